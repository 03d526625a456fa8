using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Appell;

/// <summary>The rule that puts another series for one progression of a claim's series.</summary>
internal sealed class RestateTests
{
    /// <summary>Its odd part is 1/f1, and its even part is no modular form.</summary>
    private const string Mixed = " where a = q/f2 + sum(n in Z, q^(2n^2)/(1 + q^(4n+2)))";

    [TestCase("a(2n+1) = 0", 2, 1, true)]
    [TestCase("a(2n+1) = a(n)", 2, 1, false)]
    [TestCase("a(2n+1) = 0", 2, 0, false)]
    [TestCase("a(2n+1) = 0", 4, 1, false)]
    [TestCase("a(2n + k*(k+1)) = 0 for k >= 0", 2, 0, true)]
    [TestCase("a(2n + k*(k-1)/2) = 0 for k >= 0", 2, 0, false)]
    [TestCase("a(2n + (7*5^(2k-1) + 1)/12) = 0 for k >= 1", 2, 1, true)]
    [TestCase("a(2n + (5^k - 1)/4) = 0 for k >= 0", 2, 0, false)]
    [TestCase("a(2n + 2^k) = 0 for k >= 1", 2, 0, true)]
    [TestCase("a(2n + 2^k) = 0 for k >= 0", 2, 0, false)]
    [TestCase("a(2n + 2^k) = 0 for k in {0,1}", 2, 0, false)]
    [TestCase("a(3n + 4^k - 2^k - 2) = 0 for k >= 1", 3, 0, false)]
    [TestCase("a(2n + floor(k/3)) = 0 for k >= 0", 2, 0, false)]
    [TestCase("a(2n + l) = 0 for l in primes >= 3", 2, 1, true)]
    [TestCase("a(2n + l) = 0 for l in primes >= 2", 2, 1, false)]
    [TestCase("a(2n + (l^(2k) - 1)/12) = 0 for l in primes >= 5, k >= 0", 2, 0, true)]
    [TestCase("a(2n + (l^(2k) - 1)/24) = 0 for l in primes >= 5, k >= 0", 2, 0, false)]
    [TestCase("a(4n + l^k) = 0 for l in primes >= 5, k >= 0", 4, 1, false)]
    [TestCase("a(7n + 2^l) = 0 for l in primes >= 5", 7, 2, false)]
    [TestCase("a(3n + 2^l - 2l) = 0 for l in primes >= 5", 3, 0, false)]
    [TestCase("a(2n + 2 + 2^(2-k)) = 0 for k >= 0", 2, 0, false)]
    [TestCase("a(2n + 2k + 2^(4-k)) = 0 for k >= 0", 2, 0, false)]
    public void TheIndicesMustLieInTheProgression(string claim, int step, int residue, bool lie)
    {
        var outcome = Apply(claim + Mixed, new("a", step, residue, Syntax("1/f1"), IsExact: true));
        Assert.That(outcome.Obstacle?.Reason, lie ? Is.Null : Does.Contain("not shown"));
    }

    [TestCase("3*a(n) ≡ 0 (mod 2)", null)]
    [TestCase("a(n)/3 ≡ 0 (mod 2)", null)]
    [TestCase("a(n)/2 ≡ 0 (mod 2)", "denominator")]
    [TestCase("2^(k-1)*a(n) ≡ 0 (mod 2) for k >= 0", "denominator")]
    [TestCase("a(n) ≡ 0 (mod 2^k) for k >= 1", "fixed modulus")]
    [TestCase("a(n) = 0", "fixed modulus")]
    public void ACongruentSeriesMayNotBeDivided(string claim, string? reason)
    {
        var outcome = Apply(claim + " where a = 2/f1", new("a", 1, 0, Syntax("0"), IsExact: false));
        Assert.That(outcome.Obstacle?.Reason, reason is null ? Is.Null : Does.Contain(reason));
    }

    [TestCase("a(n) = 0 for k >= 1 where a = f1^k", "a", 1, "f1", "range variable")]
    [TestCase("a(n) = 0 for k >= 1 where a = f1", "a", 1, "f1^k", "range variable")]
    [TestCase("a(n) = 0 where a = f1", "p", 1, "f1", "whose coefficients")]
    [TestCase("a(n) = 0 where a = f1", "a", 0, "f1", "whose coefficients")]
    [TestCase("a = f2 where a = f1", "a", 1, "f1", "whose coefficients")]
    public void AForgedCertificateIsRejected(string claim, string name, int step, string series, string reason) =>
        Assert.That(Apply(claim, new(name, step, 0, Syntax(series), true)).Obstacle?.Reason, Does.Contain(reason));

    [Test]
    public void AWrongSeriesLeavesAFalseLemmaForEachPrime()
    {
        var rule = new RestateRule("a", 2, 1, Syntax("f1"), IsExact: false);
        var lemmas = Apply("a(2n+1) ≡ 0 (mod 6)" + Mixed, rule).Value!.Subgoals.OfType<Vanishing>().ToList();
        var failures = lemmas.Select(x => KernelAlone.NewExpander().FirstNonMultiple(x.Series, 9, x.Modulus)?.Floor);

        // p(n) less the coefficient of f1 is 0, 2, 3, ….
        Assert.That(failures, Is.EqualTo(new BigInteger[] { 2, 1 }));
    }

    /// <summary>The lemma holds at the right power of q only, and a power below 1 is refused.</summary>
    [TestCase(3, true)]
    [TestCase(1, false)]
    [TestCase(2, false)]
    [TestCase(0, null)]
    public void TheNewSeriesIsTakenAtThePowerGiven(int dilation, bool? lemmaHolds)
    {
        var rule = new RestateRule("a", 2, 1, Syntax("1/f1"), IsExact: true) { Dilation = dilation };
        var lemma = Apply("a(10n+5) ≡ 0 (mod 5) where a = q/f6", rule).Value?.Subgoals.OfType<Vanishing>().Single();
        Assert.That(
            lemma is null ? null : (bool?)(KernelAlone.NewExpander().ProbeNonZero(lemma.Series, 20) is null),
            Is.EqualTo(lemmaHolds));
    }

    /// <summary>a(6n + 1) is b(n), so a(30n + 25) is b(5n + 4).</summary>
    [Test]
    public void TheNewIndexIsDividedByTheStepAndThePower()
    {
        var rule = new RestateRule("a", 2, 1, Syntax("1/f1"), IsExact: true) { Dilation = 3 };
        var restated = (Statement)Apply("a(30n+25) ≡ 0 (mod 5) where a = q/f6", rule).Value!.Subgoals[^1];
        var (step, offset) = DescentRule.Coefficients(restated).Single().Index.Value.LinearIn(Unknown.N)!.Value;
        Assert.That(new[] { step.Constant, offset.Constant }, Is.EqualTo(new Rational?[] { 5, 4 }));
    }

    [TestCase("a(2*5^k n + 2*r + 1) ≡ 0 (mod 5) for k >= 1, r in {4}", Verdict.Proved)]
    [TestCase("a(2*25^k n + (23*25^k + 13)/12) ≡ 0 (mod 25^k) for k >= 1", Verdict.Proved)]
    [TestCase("a(2*25^k n + (23*25^k + 13)/12) ≡ 0 (mod 125^k) for k >= 1", Verdict.Open)]
    public void AFamilyMayBeAboutASum(string claim, Verdict verdict) =>
        Assert.That(KernelAlone.Prove(claim + Mixed) is not null, Is.EqualTo(verdict == Verdict.Proved));

    /// <summary>The odd part of the series is 1/f1, so this is Ramanujan's family.</summary>
    [Test]
    public void AFamilyMovesToAProgressionOfLowerLevel()
    {
        const string Claim = "a(2*25^k n + (23*25^k + 13)/12) ≡ 0 (mod 25^k) for k >= 1 where a = q/f2";
        Assert.That(Prover.Decide(Claim).Witness, Does.Contain("gf(a(2n+1)) = 1/f1"));
    }

    private static Expr Syntax(string text) => PlainParser.ParseSeries(text).Body;

    private static Outcome<Inference> Apply(string claim, RestateRule rule) =>
        Inference.Of(new PlainClaim(claim).Goal, rule, KernelAlone.NewContext().Kernel);
}
