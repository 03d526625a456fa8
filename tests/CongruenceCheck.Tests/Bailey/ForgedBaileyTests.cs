using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>
/// Certificates for the Bailey step and for chains, each right but for what one check is meant to stop.
/// </summary>
internal sealed class ForgedBaileyTests
{
    private const string RogersRamanujan = "sum(n >= 0, q^(n^2)/(q;q)_n)";
    private const string Link = "q^((m + n)^2 + n^2)/((q;q)_m (q;q)_n)";
    private const string InTotals = "q^(m^2 + n^2)/((q;q)_(m-n) (q;q)_n)";

    private static readonly Lazy<ChainRule> s_chain = new(() => Found<ChainRule>($"sum(m >= 0, n >= 0, {Link})"));

    /// <summary>The pair with Q = c = q and β_j = 1/(q;q)_j.</summary>
    private static BaileyPair Pair => s_chain.Value.Pair;

    private static IEnumerable<TestCaseData> FalseRows => KernelAlone.Catalog.Rows
        .Where(row => row.Expect == Verdict.Refuted && row.Tags.Intersect(["hypergeometric", "fraction"]).Any())
        .Select(row => new TestCaseData(row.Claim).SetArgDisplayNames(row.Id));

    [TestCaseSource(nameof(FalseRows))]
    [TestCase($"sum(m >= 0, n >= 0, {Link}) = (q^2,q^5,q^7;q^7)/f1")]
    [TestCase($"sum(m >= 0, n >= 1, {Link}) = (q^3,q^4,q^7;q^7)/f1")]
    [TestCase($"sum(m >= 0, n in 0..20, {Link}) = (q^3,q^4,q^7;q^7)/f1")]
    [Category("slow")]
    public void AFalseClaimIsNotProved(string claim) => Assert.That(KernelAlone.Prove(claim), Is.Null);

    [Test]
    public void TheTruePairIsAccepted() => AssertKept(new BaileyRule(1, 0, Pair), RogersRamanujan);

    [TestCase("sum(n >= 2, q^((n-2)^2)/(q;q)_(n-2))", 2)]
    [TestCase("sum(n >= -3, q^((n+3)^2)/(q;q)_(n+3))", -3)]
    [TestCase("sum(n >= 2, q^(n^2)/(q;q)_n)", 0)]
    public void TheSumMayStartElsewhere(string sum, int first) => AssertKept(new BaileyRule(1, first, Pair), sum);

    [TestCase(RogersRamanujan, 0, 0, "no such site")]
    [TestCase(RogersRamanujan, 2, 0, "no such site")]
    [TestCase(RogersRamanujan, 1, 1, "ratio")]
    [TestCase("sum(n >= 0, n != 40, q^(n^2)/(q;q)_n)", 1, 0, "from some start on")]
    [TestCase("sum(n in Z, q^(n^2)/(-q;q)_n)", 1, 0, "from some start on")]
    [TestCase("sum(n >= 0, q^(n^2) (1 - q^(n+300))/(q;q)_n)", 1, 0, "ratio")]
    [TestCase("sum(n >= 0, (-1)^(n(n-1)/2) q^(n^2)/(q;q)_n)", 1, 0, "ratio")]
    [TestCase("sum(n >= 0, q^(n^2)/prod(j in 1..n, 1 - q^(j + (j-1)(j-2))))", 1, 0, "not a polynomial")]
    [TestCase("sum(n >= 0, q^(n^2)/prod(j in 1..n, j != 40, 1 - q^j))", 1, 0, "not a polynomial")]
    [TestCase("sum(n >= 0, q^(n^2) prod(j in 1..n, 2 - q^j))", 1, 0, "not a polynomial")]
    [TestCase("sum(n >= 100, q^(n^2)/(q;q)_n)", 1, 0, "limits")]
    public void TheSumMustHaveTheTermsOfThePair(string sum, int site, int first, string reason) =>
        Assert.That(Refusal(new BaileyRule(site, first, Pair), sum), Does.Contain(reason));

    [TestCase("1", "0", "0", "q", "positive order")]
    [TestCase("q*N", "0", "0", "q", "functions of q")]
    [TestCase("q", "0", "J", "q", "functions of q")]
    [TestCase("q", "-1", "0", "q", "z must")]
    [TestCase("q", "2*q", "0", "q", "z must")]
    [TestCase("q", "0", "0", "2*q", "c must")]
    [TestCase("q", "0", "0", "q^(-3)", "(c)∞ is 0")]
    [TestCase("q", "0", "0", "0", "factor of w")]
    [TestCase("q", "0", "q^5", "q", "factor of w")]
    [TestCase("q", "0", "q^(-2)", "q", "factor of d")]
    [TestCase("q", "0", "2*q", "q", "split")]
    [TestCase("q", "q", "q^5", "q", "split")]
    public void TheLemmaHasItsHypotheses(string q, string z, string s, string c, string reason) => AssertRefused(
        Pair with { Lemma = new(Polynomial(q).AsUnit!.Value, Polynomial(z), Polynomial(s), Polynomial(c)) }, reason);

    [TestCase("J", "1/(1 - q*J)", "1", "wrong variables")]
    [TestCase("1", "1/(1 - q*N)", "1", "wrong variables")]
    [TestCase("1", "1/(1 - q*J)", "N", "wrong variables")]
    [TestCase("0", "1/(1 - q*J)", "1", "ends")]
    [TestCase("1", "1/(1 - q*J)", "0", "ends")]
    [TestCase("1", "(q^9 - J)/(1 - q*J)", "1", "ends")]
    [TestCase("1", "1/(q^9 - J)", "1", "pole")]
    [TestCase("1", "1/(1 + q*J)", "1", "does not telescope")]
    [TestCase("2", "1/(1 - q*J)", "1", "wrong at n = 0")]
    public void BetaHasItsHypotheses(string seed, string ratio, string weight, string reason) =>
        AssertRefused(Pair with { Beta = new(Function(seed), Function(ratio), Polynomial(weight), 0) }, reason);

    [Test]
    public void AnExcessMustCancelInTheTelescope() =>
        AssertRefused(Pair with { Beta = Pair.Beta with { Excess = 1 } }, "leaves a term");

    /// <summary>Every multiple of a certificate telescopes, but not every one determines the next value.</summary>
    [TestCase("0", "must not be 0")]
    [TestCase("J", "free of J")]
    [TestCase("q^100 - N", "limits")]
    public void TheRecurrenceMustDetermineT(string factor, string reason)
    {
        var (multiple, (recurrence, x)) = (Polynomial(factor), Pair.Certificate);
        AssertRefused(Pair with { Certificate = new([.. recurrence.Select(e => e * multiple)], x * multiple) }, reason);
    }

    [Test]
    public void NoCoefficientOfARecurrenceMayHoldJ() =>
        AssertRefused(Pair with { Certificate = new([Polynomial("J"), Laurent.One], Laurent.One) }, "free of J");

    /// <summary>With γ_j = 2q^j and the weight 1 + q^j, β_0 is 2·(2 + 5).</summary>
    [Test]
    public void TheExcessBelongsToTheFirstValueOfBeta()
    {
        var values = new Beta(Function("2"), Function("q"), Polynomial("1 + J"), 5).Values(Unit.PowerOfQ(1), 3);
        string[] expected = ["14", "2*q + 2*q^2", "2*q^2 + 2*q^4"];
        Assert.That(values.Zip(expected, (value, text) => (value - Function(text)).IsZero), Is.All.True);
    }

    [Test]
    public void TheOrderOfARecurrenceIsLimited() =>
        AssertRefused(Pair with { Certificate = new([.. Enumerable.Repeat(Laurent.One, 12)], Laurent.One) }, "limits");

    /// <summary>Rogers's formula gives 2 at n = 0, where T is 1.</summary>
    [TestCase("1", 1, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", null)]
    [TestCase(null, 1, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", "wrong at n = 0")]
    [TestCase("2", 1, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", "wrong at n = 0")]
    [TestCase("1", 1, 0, "2*(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", "wrong at n = 1")]
    [TestCase("1", 1, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k) + (q^(k-5);q)_6*q^(k^2)", "does not satisfy")]
    [TestCase("1", 1, 1, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", "residue")]
    [TestCase("1", 0, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)", "residue")]
    [TestCase("1", 1, 0, "(-1)^k*q^(k*(5k-1)/2)*(1 + q^k)*(1 - q^(k-7))/(1 - q^(k-7))", "divisor is 0")]
    [TestCase("1", 1, 0, "(-1)^k", "no meaning")]
    public void TheFormulaMustBeT(string? early, int period, int residue, string term, string? reason)
    {
        var formula = new PairFormula(early is null ? [] : [Function(early)], period, [(residue, Syntax(term))]);
        var refusal = Refusal(new BaileyRule(1, 0, Pair with { T = formula }), RogersRamanujan);
        Assert.That(refusal, reason is null ? Is.Null : Does.Contain(reason));
    }

    [TestCase($"sum(m >= 1, n >= 0, {Link})", true, "ranges")]
    [TestCase($"sum(m >= 0, n >= 1, {Link})", true, "ranges")]
    [TestCase($"sum(m >= 0, n in 0..m, {Link})", true, "ranges")]
    [TestCase($"sum(m >= 0, n in 0..40, {Link})", true, "ranges")]
    [TestCase($"sum(m >= 0, m != 40, n >= 0, {Link})", true, "ranges")]
    [TestCase("sum(m >= 0, n >= -1, q^((m + n)^2 + n^2)/(q;q)_m)", true, "ranges")]
    [TestCase($"sum(m >= 0, n in 0..m-1, {InTotals})", false, "ranges")]
    [TestCase($"sum(m >= 0, n in 0..m, {InTotals})", false, null)]
    [TestCase($"sum(m >= 0, n >= 0, {InTotals})", false, null)]
    [TestCase($"sum(m >= 0, n >= 0, q^m {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, (-1)^(m*n) {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, (m + 1) {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, (1 + q^(m+300)) {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, (q^300;q)_m {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, (1 + (q^300;q)_m) {Link})", true, "not the links")]
    [TestCase($"sum(m >= 0, n >= 0, q^n {Link})", true, "ratio")]
    public void AChainMustBeTheSum(string sum, bool isInDifferences, string? reason)
    {
        var rule = s_chain.Value with { Chain = new([1, 2], isInDifferences, Lowered: 0) };
        Assert.That(Refusal(rule, sum), reason is null ? Is.Null : Does.Contain(reason));
    }

    /// <summary>The extra factor is 2 at n = 0, and then 1.</summary>
    [Test]
    public void TheFirstTermOfAChainIsNoException()
    {
        var sum = $"sum(n >= 0, m >= 0, ((1 + q^n) (q^n;q)_n/((-q;q)_n (q;q^2)_n)) {Link})";
        var rule = s_chain.Value with { Chain = new([2, 1], IsInDifferences: true, Lowered: 0) };
        Assert.That(Refusal(rule, sum), Does.Contain("first term"));
    }

    [TestCase(new[] { 2, 2 }, 0, "0", "each index once")]
    [TestCase(new[] { 2 }, 0, "0", "each index once")]
    [TestCase(new[] { 1, 2 }, 2, "0", "not so many")]
    [TestCase(new[] { 1, 2 }, -1, "0", "not so many")]
    [TestCase(new[] { 1, 2 }, 1, "0", "not the links")]
    [TestCase(new[] { 1, 2 }, 0, "-q", "z = s = 0")]
    public void AChainHasItsHypotheses(int[] places, int lowered, string s, string reason)
    {
        var pair = Pair with { Lemma = Pair.Lemma with { S = Polynomial(s) } };
        var rule = new ChainRule(1, new([.. places], IsInDifferences: true, lowered), pair);
        Assert.That(Refusal(rule, $"sum(m >= 0, n >= 0, {Link})"), Does.Contain(reason));
    }

    private static void AssertRefused(BaileyPair pair, string reason) =>
        Assert.That(Refusal(new BaileyRule(1, 0, pair), RogersRamanujan), Does.Contain(reason));
}
