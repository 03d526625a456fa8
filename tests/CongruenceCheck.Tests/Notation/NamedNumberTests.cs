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

    [TestCase("a(3) = 0 where a = 2")]
    [TestCase("a(3) = 0 where a = sum(j in 1..2, j)")]
    [TestCase("a(3) = 0 where a = 2 b, b = prod(j in 1..3, i in 1..j, i + p(j))")]
    [TestCase("a(k) = 0 for k in 1..2 where a = sum(d | 6, d)")]
    [TestCase("a(3) > 1 where a = sum(j in 1..2, j)")]
    [TestCase("sum(i in 1..3, a(i) q^i) = 0 where a = sum(j in 1..2, j)")]
    public void ThePlainFormIsRefusedToo(string claim)
    {
        var decision = Prover.Decide(claim);
        Assert.That(decision.Verdict, Is.EqualTo(Verdict.Invalid), decision.Reason);
        Assert.That(decision.Reason, Does.Contain("may be a product"));
    }

    [Test]
    public void ASumThatHoldsQHasCoefficients() =>
        Assert.That(Prover.Decide("a(2) = 2 where a = sum(j in 1..3, j q^j)").Verdict, Is.EqualTo(Verdict.Proved));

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
