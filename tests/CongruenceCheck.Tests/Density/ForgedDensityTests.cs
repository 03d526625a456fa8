using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Density;

/// <summary>Certificates that search would never propose. Each must meet the check that it is made for.</summary>
public class ForgedDensityTests
{
    private const string Whole = "lacunary  mod 2\n  ";

    [TestCase("p(n) ≡ 0 (mod 2)", "always    x\ngoal      x\n  valence   Gamma0(1)\n  checked   x", "does not")]
    [TestCase("p(n) ≡ 0 (mod 2)", "quotients x", "pole")]
    [TestCase("p(n) ≡ 0 (mod 2)", Whole + "serre     x\n  cusps     Gamma0(1)", "at infinity")]
    [TestCase("p(n) ≡ 0 (mod 2)", Whole + "parts     x", "no sum")]
    [TestCase(
        "p(n) ≡ 0 (mod 2)",
        Whole + "agrees    0\n  lemma     x\n    valence   Gamma0(1)\n    checked   x",
        "does not")]
    [TestCase("tau(n) ≡ 0 (mod 3)", Whole + "times     x", "power of 2")]
    [TestCase(
        "pbar(n) ≡ 0 (mod 4)",
        Whole + "times     x\n  lemma     x\n    valence   Gamma0(2)\n    checked   x",
        "does not")]
    [TestCase("ped(n) ≡ 0 (mod 3)", Whole + "serre     x\n  cusps     Gamma0(3)", "every generator")]
    [TestCase("ped(n) ≡ 0 (mod 3)", Whole + "serre     x\n  cusps     Gamma0(36)", "pole")]
    [TestCase("ped(n) ≡ 0 (mod 3)", Whole + "serre     x\n  cusps     Gamma1(12)", "pole")]
    public void AForgedWitnessIsRejected(string statement, string proof, string reason)
    {
        var claim = KernelAlone.Read(statement + " for almost all n");
        var witness = $"witness 1\nclaim     {claim.Text}\nverdict   proved\n{proof}\n";
        Assert.That(Witness.Check(claim, witness, KernelAlone.NewContext()).Obstacle?.Reason, Does.Contain(reason));
    }

    [Test]
    public void TheOrbitMustBeThatOfTheForm()
    {
        var other = Valence.Of(KernelAlone.FormOf("f1^24"), CongruenceSubgroup.Gamma0(1))!;
        var goal = new NoPoles(Component.Of(new(1, KernelAlone.FormOf("1/f1^24"))), 2);
        Assert.That(Reduce(goal, new CuspsRule(other)).Obstacle?.Reason, Does.Contain("another form"));
    }

    /// <summary>The product over n ≡ ±2 (mod 5) has no pole at ∞, but Γ₀(5) takes it to a form that has one.</summary>
    [Test]
    public void EveryMemberOfAnOrbitCounts()
    {
        var form = KernelAlone.FormOf("1/(q^2,q^3;q^5)");
        var valence = Valence.Of(form, CongruenceSubgroup.Gamma0(5))!;
        Assert.That(form.Least.Sign, Is.Positive);
        Assert.That(Reduce(new NoPoles(Component.Of(new(1, form)), 5), new CuspsRule(valence)).Failed);
    }

    /// <summary>Ligozat's order is exact, so rounding up to an exponent that can occur must not move it.</summary>
    [Test]
    public void APoleOfAnEtaQuotientKeepsItsOrder([Values(-13, -4, -1, 2)] int r, [Values(-7, -2, 3)] int s)
    {
        var valence = Valence.Of(KernelAlone.FormOf($"f1^({r}) f2^({s})"), CongruenceSubgroup.Gamma0(4))!;
        var (atZero, atHalf) = (new Rational(2 * r + s, 48), new Rational(r + 2 * s, 24));
        Assert.That(
            new CuspsRule(valence).Orders(prime: null).Select(x => (x.Cusp?.Denominator, x.Order)),
            Is.EquivalentTo(new (long?, Rational)[] { (null, atHalf), (1, atZero), (2, atHalf) }));
    }

    [TestCase("E4(q)/4", 3)]
    [TestCase("4 E4(q)", -1)]
    public void AMultipleMovesTheModulus(string series, int exponent)
    {
        var goal = new Lacunary(KernelAlone.SeriesOf(series), Moduli.Only(new(2)));
        var part = (Lacunary)Reduce(goal, new LacunaryPartsRule()).Value!.Subgoals.Single();
        Assert.That(part.Moduli.Common, Is.EqualTo(new Modulus(2, exponent)));
    }

    [TestCase("E4(q)/f1")]
    [TestCase("E4(q) E6(q)")]
    [TestCase("E4(q)^2")]
    [TestCase("1/E4(q)")]
    [TestCase("D(q^(1/2) E4(q))")]
    public void OtherOperationsHaveNoParts(string series) => Assert.That(
        Reduce(new Lacunary(KernelAlone.SeriesOf(series), Moduli.Only(new(2))), new LacunaryPartsRule()).Failed);

    [Test]
    public void ALemmaForEveryPowerMustBeExact()
    {
        var rule = new LacunaryLemmaRule(PlainParser.ParseSeries("1"));
        var subgoals = Reduce(new Lacunary(KernelAlone.SeriesOf("f2/f1^2"), Moduli.PowersOf(2)), rule).Value!.Subgoals;
        Assert.That(((Vanishing)subgoals[0]).Modulus, Is.EqualTo(Modulus.Exact));
    }

    /// <summary>Each product that is taken for a theta series has only exponents e with step·e + 1 a square.</summary>
    [TestCase("f1^3", 8)]
    [TestCase("f1^5/f2^2", 24)]
    [TestCase("f1^2 f4^2/f2", 3)]
    [TestCase("f2^9/(f1^3 f4^3)", 8)]
    [TestCase("f2^13/(f1^5 f4^5)", 24)]
    [TestCase("f2^5/f1^2", 3)]
    public void TheThetaSeriesOfWeightThreeHalvesLiveOnSquares(string text, int step)
    {
        var series = KernelAlone.SeriesOf(text);
        var coefficients = KernelAlone.NewExpander().Expand(series, 500, 0);
        Assert.That(SerreRule.IsTheta(new Grading().Of(series).Single()));
        Assert.That(
            Enumerable.Range(0, 500).Where(e => !coefficients[e].IsZero).Select(e => Math.Sqrt(step * e + 1) % 1),
            Is.All.Zero);
    }

    private static Outcome<Inference> Reduce(IGoal goal, Rule rule) =>
        Inference.Of(goal, rule, new(KernelAlone.NewExpander()));
}
