using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>
/// Forms that vanish at ∞ exactly as far as the valence formula allows. Their first nonzero coefficient is the last
/// one checked, so a bound that is any smaller proves them 0.
/// </summary>
internal sealed class SharpBoundTests
{
    private static readonly Modulus[] Moduli = [Modulus.Exact, new(11), new(13, 2)];

    /// <summary>An eta quotient has no zero in the half-plane, so for it the formula is an equality.</summary>
    [Test]
    public void EtaQuotientsMeetTheBoundOnEveryGroup([Values] bool generalised, [Values] bool onGamma1)
    {
        var random = new RandomForms(1);
        for (var level = 1; level <= (onGamma1 ? 24 : 48); level++)
        {
            var form = random.Eta(level, generalised);
            var group = onGamma1 ? CongruenceSubgroup.Gamma1(level)
                : CongruenceSubgroup.Gamma0(level * random.Pick(1, 2, 3));
            var valence = Valence.Of(form, group)!;
            Assert.That(valence.LoneBound, Is.EqualTo(form.Least), group.Name);
            Assert.That(valence.CommonBound, Is.AtLeast(valence.Orbit.Min(member => member.Least)), group.Name);
            AssertNotZero(valence);
        }
    }

    /// <summary>Each is, by a classical identity, a multiple of an eta quotient; the expression hides that.</summary>
    [TestCase("E4(q)^3 - E6(q)^2", 1, 1)]
    [TestCase("(E4(q)^3 - E6(q)^2)^7", 1, 7)]
    [TestCase("E4(q) - E4(q^2)", 2, 1)]
    [TestCase("(E4(q) - E4(q^2))^5", 2, 5)]
    [TestCase("phi(q)^4 - phi(-q)^4", 4, 1)]
    [TestCase("q gf(p(7n+5))/f7^-1 - 7 q f7^4/f1^4", 7, 2)]
    [TestCase("q gf(p(5n+4)) f5", 5, 1)]
    [TestCase("D(q f5^6/f1^6)", 5, 1, false)]
    [TestCase("2 E4(q) D(E6(q)) - 3 E6(q) D(E4(q))", 1, 1)]
    public void HiddenProductsMeetTheBound(string series, int level, int firstNonzero, bool sharp = true)
    {
        var form = KernelAlone.FormOf(series);
        var valence = Valence.Of(form, CongruenceSubgroup.Gamma0(level))!;
        Assert.That(
            KernelAlone.NewExpander().LeadingTerm(form.Series).Exponent,
            Is.EqualTo((Rational)firstNonzero));
        Assert.That((int)valence.CommonBound.Floor, sharp ? Is.EqualTo(firstNonzero) : Is.GreaterThan(firstNonzero));
        AssertNotZero(valence);
        Assert.That(KernelAlone.Prove($"{series} = 0"), Is.Null);
    }

    /// <summary>The bounds of Radu's lemma, as a separate implementation of it gives them.</summary>
    [TestCase("gf(p(11n+6))", 11, 1, 4)]
    [TestCase("gf(d(25n+14)) where d = f2 f5/(f1^3 f10)", 10, 2, 29)]
    [TestCase("gf(pbar(80n+8))", 40, 2, 198)]
    [TestCase("gf(pbar(80n+8))", 10, 4, 49)]
    [TestCase("gf(pbar(135n+63))", 30, 2, 251)]
    [TestCase("gf(p(625n+599))", 5, 1, 129)]
    public void SiftsHaveTheKnownOrbitsAndBounds(string series, int level, int orbit, int lastN)
    {
        var valence = Valence.Of(KernelAlone.FormOf(series), CongruenceSubgroup.Gamma0(level))!;
        var last = valence.Orbit.Max(member => (int)(valence.CommonBound - member.Least).Floor);
        Assert.That((valence.Orbit.Length, last), Is.EqualTo((orbit, lastN)));
    }

    /// <summary>Kolberg's orbit {1, 2} of p(5n+1).</summary>
    [Test]
    public void ASubstitutionKeepsTheOrbit() => Assert.That(
        Valence.Of(KernelAlone.FormOf("a(q^2) where a = gf(p(5n+1))"), CongruenceSubgroup.Gamma0(10))!.Orbit,
        Is.EqualTo(Enumerable.Range(1, 2).Select(t => KernelAlone.FormOf($"a(q^2) where a = gf(p(5n+{t}))"))));

    [TestCase("gf(p(11n+6))", "Gamma0(5)")]
    [TestCase("f2", "Gamma0(3)")]
    [TestCase("(q,q^4;q^5)", "Gamma0(2)")]
    [TestCase("E4(q^2)", "Gamma0(1)")]
    [TestCase("2 E2(q^2) - E2(q)", "Gamma0(3)")]
    [TestCase("f1^12/f3^4 - E4(q)", "Gamma0(3)")]
    public void AFormIsRefusedOnAGroupThatIsTooLarge(string series, string group) =>
        Assert.That(Valence.Of(KernelAlone.FormOf(series), CongruenceSubgroup.Parse(group)!), Is.Null);

    [Test]
    public void AGeneratorMustPermuteTheOrbit() =>
        Assert.That(Valence.Of(new Collapsing(), CongruenceSubgroup.Gamma0(1)), Is.Null);

    [Test]
    public void OnlyEtaQuotientsTakeNegativePowers() =>
        Assert.That(() => ProductForm.Of([(EisensteinForm.E4, -1)]), Throws.InstanceOf<ArgumentOutOfRangeException>());

    [Test]
    public void FormsOfDifferentWeightsAreNotAdded() => Assert.That(
        () => SumForm.Of([new(1, EisensteinForm.E4), new(1, EisensteinForm.E6)]),
        Throws.InstanceOf<UnprovedException>());

    private static void AssertNotZero(Valence valence)
    {
        var obstacles =
            from modulus in Moduli
            from orbit in Enum.GetValues<OrbitRule>()
            let goal = new FormGoal(Component.Of(new(1, valence.Orbit[0])), modulus)
            select Inference.Of(goal, new ValenceRule(valence, orbit), new(KernelAlone.NewExpander())).Obstacle;
        Assert.That(obstacles, Is.All.InstanceOf<Obstacle.NonzeroForm>(), valence.Group.Name);
    }

    /// <summary>Claims to go to E4 under every matrix, as E4 itself does.</summary>
    private sealed class Collapsing() : Form(4, 0, [])
    {
        public override Image? Transform(Slash slash) => new(0, EisensteinForm.E4);

        public override Rational LeastOrder(CuspOrders at) => 0;

        protected override Series Expansion() => Series.One;

        protected override bool HasSameParts(Node other) => true;
    }
}
