using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Sums.FirstTerms;

namespace CongruenceCheck.Tests.Sums;

/// <summary>Sums, products and fractions of shapes that papers seldom print, against finite ones.</summary>
internal sealed class UnusualTermTests
{
    [Test]
    public void AnExponentialMayFirstFallBehindAPolynomial() => AssertAgrees("sum", "q^(2^n-5n)", lastIndex: 8);

    [Test]
    public void ASubstitutionKeepsTheFirstCoefficient() =>
        AssertAgrees("sum", "a(q^n) - q^n/2", where: " where a = 2q + q^2");

    [Test]
    public void AFractionalPowerOfMinusQIsNoSeries() =>
        AssertNoSeries("sum(n >= 0, q^n*a(-q^(n+1))) where a = q^(1/2)");

    /// <summary>The factor is (1 − x³)/(1 − x), but for n = 5.</summary>
    [Test]
    public void AFactorIsEvaluatedWhereItsBinomialsVanish() =>
        AssertAgrees("prod", "1 + q^((n-5)/4) + q^((n-5)/2)", lastIndex: 64);

    /// <summary>Each symbol is 0 for even n only.</summary>
    [TestCase("sum(n >= 0, q^(n^2)*(q^(-n);-q))")]
    [TestCase("sum(n >= 0, q^(n^2)*(q^(-n);q^2))")]
    public void ASymbolThatIsSometimesZeroIsNotEstimated(string sum) =>
        Assert.That(() => Evaluate(sum), Throws.TypeOf<HypothesisException>());

    [TestCase("sum(n >= 3, d | n, d*q^n)", "sum(n in 3..9, d | n, d*q^n)")]
    [TestCase("sum(n in 0..2, q^n + q^n/(q;q)_(-1))", "1 + q + q^2")]
    [TestCase("sum(n in 1..0, q^n*(1/(q - q)))", "0")]
    [TestCase("sum(n in 1..2, j in 0..n, i in 0..j, zeta(2)^i*q^n)", "q + 2q^2")]
    [TestCase("sum(k in 1..2, q^k*gf(p(n+k)))", "2/f1 - 2 - q")]
    [TestCase("prod(n >= 1, n != {2,3}, 1 - q^n)", "f1/(q^2;q)_2")]
    [TestCase("prod(n >= 1, n != {2,n^2-6}, 1 - q^n)", "f1/(q^2;q)_2")]
    public void ItHasItsValue(string text, string value) => AssertEqual(Evaluate(text), Evaluate(value));

    [Test]
    public void AnUnknownNameInATermIsAFault() =>
        Assert.That(() => Evaluate("sum(n in 0..2, q^n*unknown)"), Throws.TypeOf<InvalidClaimException>());

    [Test]
    public void AConditionOnOneIndexLeavesOutATerm() =>
        Assert.That(((Summation)Evaluate("sum(m >= 1, n >= 1, n != 2, q^(m*n))")).TermAt(1, 2).IsZero);

    [Test]
    public void AProductIsWrittenWithEachEarlyFactorOnce()
    {
        var (product, syntax) = (Evaluate("prod(n >= -2, 1 + 2q^n)"), new SeriesSyntax());
        var written = syntax.Write(product);
        var again = Evaluator.Evaluate(new(written, [.. syntax.Definitions]), KernelAlone.NewExpander());
        AssertEqual(again, Evaluate("prod(n in -2..12, 1 + 2q^n)"));
    }

    [TestCase("q^(n/2)", "1")]
    [TestCase("q^((n-3)^2-2)", "1 + q")]
    [TestCase("q^(n+2)", "(1 + (-1)^n)/2 + q")]
    [TestCase("q^(3-2n)", "q^(-n)")]
    public void AFractionAgreesWithALateConvergent(string numerator, string denominator) => AssertEqual(
        Evaluate($"cf(n >= 1, {numerator}, {denominator})"), Convergent(numerator, denominator, terms: 12));
}
