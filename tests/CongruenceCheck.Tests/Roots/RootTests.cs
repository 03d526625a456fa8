using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Roots;

/// <summary>What roots and fractional dilations mean, and the hypotheses of their rules.</summary>
internal sealed class RootTests
{
    private const int Length = 25;

    /// <summary>
    /// Each is a goal that does not hold, with the rule that would prove it if a hypothesis were dropped.
    /// </summary>
    private static IEnumerable<object[]> Forgeries =>
    [
        ["(1 + 2q + q^2)^(1/2) + 1 + q", 0, new RaiseRule([1], 2)],
        ["(1 + 2q)^(1/2) - 1", 2, new RaiseRule([1], 2)],
        ["(1 + 3q)^(1/2) + 1", 3, new RaiseRule([1], 2)],
        ["((1 + 3q)^(1/2) - 1)/3", 3, new RaiseRule([1], 2)],
        ["(1 + 3q)^(1/2) - 1", 0, new SeparateRule([1])],
        ["(1 + q^30)^(1/2) - 1", 0, new RadicandRule(1, PlainParser.ParseSeries("1"))],
        ["U(5, f1^(1/2)/q)", 5, new RootFrobeniusRule(1, 0, 5)],
        ["U(5, f1^(1/2)/q^2)/5", 5, new RootFrobeniusRule(1, 3, 5)],
        ["U(3, f1^(1/2)/q^2)", 5, new RootFrobeniusRule(1, 3, 3)],
        ["U(5, (1 + q/5)^(1/2)/q^4)", 5, new RootFrobeniusRule(1, 3, 5)],
        ["U(5, f1^(1/2)/q^2)", 0, new RootFrobeniusRule(1, 3, 5)],
    ];

    /// <summary>For Y = A^x, the equation A·D(Y) = x·D(A)·Y gives each coefficient from the earlier ones.</summary>
    [Test]
    public void ARootHasTheCoefficientsOfItsRecurrence([Seeds(1, 15)] int seed)
    {
        var random = new Random(seed);
        var (index, first) = (random.Next(2, 6), random.Next(1, 4));
        var x = new Rational(1 + index * random.Next(-2, 2), index);
        Rational[] a =
            [BigInteger.Pow(first, index), .. Enumerable.Range(0, 4).Select(_ => (Rational)random.Next(-5, 6))];
        List<Rational> y = [((Rational)first).Pow((int)x.Numerator)];
        for (var n = 1; n < Length; n++)
        {
            var terms = Enumerable.Range(1, Math.Min(n, 4)).Select(k => (x * k - (n - k)) * a[k] * y[n - k]);
            y.Add(Rational.Sum(terms) / (n * a[0]));
        }

        var root = KernelAlone.SeriesOf($"({string.Join(" + ", a.Select((c, k) => $"({c}) q^{k}"))})^({x})");
        var exact = KernelAlone.NewExpander().Expand(root, Length, 0);
        var residues = KernelAlone.NewExpander().Expand(root, Length, 49);
        Assert.That(y.Select((_, n) => exact[n]), Is.EqualTo(y));
        Assert.That(y.Select((_, n) => residues[n].Mod(49)), Is.EqualTo(y.Select(c => c.Mod(49))));
    }

    [TestCase("(9/4)^(1/2) = 3/2", Verdict.Proved)]
    [TestCase("(-8)^(2/3) f1 = 4 f1", Verdict.Proved)]
    [TestCase("p(25^(1/2) n + 4) ≡ 0 (mod 5)", Verdict.Proved)]
    [TestCase("f1^(1/3) f1^(2/3) = f1", Verdict.Proved)]
    [TestCase("(1 + q)^(1/2) (1 - q)^(1/2) = (1 - q^2)^(1/2)", Verdict.Proved)]
    [TestCase("1/(1 + (1 - 4q)^(1/2)) = (1 - (1 - 4q)^(1/2))/(4q)", Verdict.Proved)]
    [TestCase("(q^(1/2);q^(1/2))_2 = (1 - q^(1/2)) (1 - q)", Verdict.Proved)]
    [TestCase("t(q^6) = f2^2 f3/f4 where t = phi(-q^(1/3)) (q^(1/2);q^(1/2))", Verdict.Proved)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f1^(5k/2 - 1)", Verdict.Proved)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = (f1^(10k))^(1/2)/f1", Verdict.Open)]
    [TestCase("(-8)^(1/3) f1 = -2 f1", Verdict.Invalid)]
    [TestCase("(2 f1)^(1/2) = 1", Verdict.Invalid)]
    [TestCase("(-q)^(1/2) = 1", Verdict.Invalid)]
    [TestCase("(phi(-q) - phi(q))^(1/2) = 1", Verdict.Invalid)]
    [TestCase("0^(-1/2) = 1", Verdict.Invalid)]
    [TestCase("a(2n+1) = 0 where a = phi(q^(1/2))", Verdict.Invalid)]
    [TestCase("t(-q) = 1 where t = phi(q^(1/2))", Verdict.Invalid)]
    [TestCase("phi(q^(-1/2)) = 1", Verdict.Invalid)]
    public void AClaimHasItsVerdict(string claim, Verdict verdict) =>
        Assert.That(Prover.Decide(claim).Verdict, Is.EqualTo(verdict));

    /// <summary>The derivatives cancel only once the sift has replaced q² by q under the root sign.</summary>
    [TestCase("f1 (1 + q)", true)]
    [TestCase("1 + q", false)]
    public void AProductThatAppearsUnderARootSignIsKept(string value, bool holds) => Assert.That(
        KernelAlone.Prove(
            $"U(2, (D(E4(q^2)) - 2 v(q^2) + f2^2 (1 + q^2))^(1/2)) (1 + q)^(1/2) = {value} where v = D(E4(q))"),
        holds ? Is.Not.Null : Is.Null);

    [Test]
    public void IndependentRootsAreSeparated()
    {
        var decision = Prover.Decide(
            "f1^(1/2) ((1 + 2q + q^2)^(1/2) - 1 - q) = (4 + 4q + q^2)^(1/2) - 2 - q");
        Assert.That(decision.Witness, Does.Contain("separate"));
        Assert.That(Prover.Recheck(decision.Witness!).Verdict, Is.EqualTo(Verdict.Proved));
    }

    [TestCase("(1 + 2q + q^2 + q^500)^(1/2) = 1 + q")]
    [TestCase("D(eta(1/2)) = E2(q^(1/2)) eta(1/2)/24")]
    [TestCase("a(7n+6) ≡ 0 (mod 343) where a = f1^(1/5)")]
    [TestCase("a(n) ≡ 0 (mod 3) for n >= 1 where a = (E4(q) + q^300)^(1/4)")]
    [TestCase("(E4(q))^(1/8) ≡ 1 (mod 4)")]
    public void AFalseClaimIsNotProved(string claim) => Assert.That(KernelAlone.Prove(claim), Is.Null);

    [TestCaseSource(nameof(Forgeries))]
    public void AForgedCertificateFails(string series, int prime, object rule)
    {
        var context = new SearchContext(new() { Budget = 20_000 });
        var goal = new Vanishing(KernelAlone.SeriesOf(series), new(prime));
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(goal.Series, 30, goal.Modulus), Is.Not.Null);
        Assert.That(Outcome.Of(() => context.Apply((Rule)rule, goal, context.Proofs.Prove)).Failed);
    }
}
