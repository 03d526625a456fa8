using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>Forged certificates for the rules that rest on the q-binomial theorem, and for parting.</summary>
internal sealed class ForgedExchangeTests
{
    private const string Lebesgue = "sum(n >= 0, q^(n(n+1)/2) (-q;q)_n/(q;q)_n)";
    private const string Term = "q^(m + m*n + n^2)/((q;q)_m (q;q)_n)";

    private static BinomialSeries Euler => new(1, Laurent.Zero, Polynomial("-q"));

    [TestCase(1, "-q", "0", 1, null)]
    [TestCase(0, "-q", "0", 1, "base")]
    [TestCase(1, "-q*N", "0", 1, "base")]
    [TestCase(1, "-q", "2", 1, "base")]
    [TestCase(1, "-1", "0", 1, "does not converge")]
    [TestCase(1, "q^3", "q", 1, "ends")]
    [TestCase(1, "0", "0", 1, "is 0")]
    [TestCase(1, "-q", "q^(-2)", 1, "V(1)")]
    [TestCase(1, "-q", "0", 0, "h must")]
    [TestCase(1, "-q", "0", 100, "limits")]
    [TestCase(1, "-q", "0", 2, "ratio")]
    [TestCase(1, "-q", "q^300", 1, "ratio")]
    public void HeineNeedsTwoSeriesWithTheRatioOfTheSum(int step, string z, string s, int power, string? reason)
    {
        BinomialSeries v = new(step, Polynomial(z), Polynomial(s));
        Assert.That(
            Refusal(new HeineRule(1, 0, Euler, v, power), Lebesgue), reason is null ? Is.Null : Does.Contain(reason));
    }

    [Test]
    public void HeinesSumMayStartElsewhere() => AssertKept(
        new HeineRule(1, 2, Euler, new(1, Polynomial("-q"), Laurent.Zero), 1),
        "sum(n >= 3, q^((n-2)*(n-1)/2) (-q;q)_(n-2)/(q;q)_(n-2))");

    [Test]
    public void HeineChecksTheFirstSeriesToo() => Assert.That(
        Refusal(new HeineRule(1, 0, new(1, Laurent.One, Laurent.Zero), Euler, 1), Lebesgue), Does.Contain("converge"));

    [TestCase($"sum(m >= 0, n >= 0, {Term})", 1, 1, null)]
    [TestCase($"sum(m >= 0, n >= 0, {Term})", 3, 1, "one of its indices")]
    [TestCase(Lebesgue, 1, 1, "multiple sum")]
    [TestCase($"sum(m >= 1, n >= 0, {Term})", 1, 1, "all values")]
    [TestCase($"sum(m >= 0, m != 40, n >= 0, {Term})", 1, 1, "all values")]
    [TestCase($"sum(n >= 0, m in 0..40, {Term})", 2, 1, "all values")]
    [TestCase($"sum(n >= 0, m >= n, {Term})", 2, 1, "all values")]
    [TestCase($"sum(m >= 0, n in 0..m, {Term})", 1, 1, "all values")]
    [TestCase($"sum(m >= 0, n >= 0, {Term})", 1, 2, "does not depend")]
    [TestCase($"sum(m >= 0, n >= 0, (-1)^m {Term})", 1, 1, "does not depend")]
    [TestCase($"sum(m >= 0, n >= 0, (q^(m+300);q) {Term})", 1, 1, "does not depend")]
    [TestCase($"sum(m >= 0, n >= 0, (1 + n + q^(m+300)) {Term})", 1, 1, "does not depend")]
    public void AnInnerSumMustBeTheBinomialSeries(string sum, int place, int slope, string? reason)
    {
        var rule = new InnerSumRule(1, place, new(1, Polynomial("q"), Laurent.Zero), [slope]);
        Assert.That(Refusal(rule, sum), reason is null ? Is.Null : Does.Contain(reason));
    }

    [Test]
    public void AnInnerSeriesMustConverge() => Assert.That(
        Refusal(new InnerSumRule(1, 1, new(1, Laurent.One, Laurent.Zero), [1]), $"sum(m >= 0, n >= 0, {Term})"),
        Does.Contain("converge"));

    [Test]
    public void APartingMayNotDivideByZero() =>
        Assert.That(Refusal(new PartingRule(1, new(false, -7, 1)), Lebesgue), Does.Contain("divisor is 0"));
}
