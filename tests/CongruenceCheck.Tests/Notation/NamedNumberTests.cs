using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;

namespace CongruenceCheck.Tests.Notation;

/// <summary>A bracket after a name is read by what the name stands for, however its definition is spelled.</summary>
public class NamedNumberTests
{
    [TestCase("2")]
    [TestCase("sum(j in 1..2, j)")]
    [TestCase("1 + prod(j in 1..3, i in 1..j, i + p(j))")]
    [TestCase("sum(d | 6, d ≡ 1 (mod 2), d)")]
    [TestCase("sum(p in 1..2, p)")]
    [TestCase(@"\sum_{j=1}^{2} j")]
    [TestCase(@"\prod_{1 \le j \le 3} (j+1)")]
    [TestCase(@"\sum_{d \mid 6} d")]
    [TestCase(@"\sqrt{4}")]
    [TestCase(@"\binom{4}{2}")]
    public void AfterANumberItIsRefusedOrAFactor(string number)
    {
        Assert.That(
            () => ClaimReader.Read($"a(3)=0 where a = {number}"),
            Throws.Exception.Message.Contains("a is a number, so this may be a product"));
        Assert.That(LeftSide(number), Is.TypeOf<Expr.Product>());
    }

    [TestCase("sum(j in 1..2, q^j)")]
    [TestCase("sum(j in 1..2, j p)")]
    [TestCase("prod(j in 1..2, f_{j})")]
    [TestCase("sum(j in 1..2, eta(24j))")]
    [TestCase(@"\sum_{j=1}^{2} x^j, x = q")]
    [TestCase(@"\sqrt{f_1}")]
    [TestCase(@"{4 \brack 2}")]
    public void AfterASeriesItIsAnIndex(string series) => Assert.That(LeftSide(series), Is.TypeOf<Expr.Coefficient>());

    private static Expr LeftSide(string body) => ClaimReader.ReadClaim($"a(1+2) = 0 where a = {body}").Sides[0];
}
