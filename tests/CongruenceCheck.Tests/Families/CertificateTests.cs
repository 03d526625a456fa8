using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Tests.Kernel;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Families;

/// <summary>
/// For each check, a certificate that passes every check before it and that this one rejects. Most are Watson's
/// certificate for p(n) modulo powers of 5 or 7, written out, with one thing changed.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class CertificateTests
{
    private const string Five = "p(n) ≡ 0 (mod 5^k) when 24n ≡ 1 (mod 5^k) for k >= 1";
    private const string Seven = "p(n) ≡ 0 (mod 7^k) when 24n ≡ 1 (mod 7^k) for k >= 1";
    private const string Overpartitions = "pbar(9^k (27n+18)) ≡ 0 (mod 3) for k >= 0";

    /// <summary>A fifth of the corners of Ω, from t⁴ down to t².</summary>
    private static readonly string[] Fifths = ["3125 t^4 g1", "625 t^3 g1", "25 t^2 g1"];

    private static readonly ImmutableArray<EquationTerm> Equation = EquationGuess.Terms(5, ModularEquation.TOf(5));

    private readonly SearchContext _context = KernelAlone.NewContext();

    /// <summary>L₀ = 1, and then each L_K/5^K is a combination of t and of terms that are far more divisible.</summary>
    private static LatticeRule Watson => Lattices(1, 0, [], [], ["t g1"]);

    [Test]
    public void WatsonsCertificateIsAccepted() => Assert.That(Fault(Five, Watson), Is.Null);

    /// <summary>Watson, "Ramanujans Vermutung über Zerfällungsanzahlen", 1938.</summary>
    [Test]
    public void TheModularEquationHasThePrintedCoefficients() => Assert.That(
        Equation.Where(term => term.J == 1).Select(term => term.C),
        Is.EqualTo(new Rational[] { 63 * 25, 52 * 3125, 63 * 78125, 6 * 9765625, 244140625 }));

    /// <summary>D is ℓ times the order of t at ∞, which is (ℓ − 1)/gcd(ℓ − 1, 12).</summary>
    [TestCase(11, 55)]
    [TestCase(13, 13)]
    [TestCase(17, 68)]
    [TestCase(19, 57)]
    public void TheOrderOfAnEquationCountsTheOrderOfT(int prime, int order) =>
        Assert.That(new ModularEquation(prime, []).Order, Is.EqualTo(order));

    [TestCase(0, 0, 1, "a power of t in the modular")]
    [TestCase(1, 7, 1, "below its slopes")]
    [TestCase(1, 0, 5, "below its slopes")]
    public void EachTermOfAnEquationMustKeepItsBounds(int j, int m, int c, string fault) => AssertFault(
        () => TowerBuilder.Prove(new(5, [.. Equation, new(j, m, c), new(j, m, -c)])).Require(), fault);

    [Test]
    public void AnEquationMustBeTrue() =>
        AssertFault(() => TowerBuilder.Prove(new(5, Equation[1..])).Require(), "vanish");

    [Test]
    public void TheModulusMustBeAPowerOfAPrime() => AssertFault(() => _ = new ModularEquation(4, Equation), "primes");

    [TestCase("5/f1")]
    [TestCase("q/f1")]
    [TestCase("1/f1 + 5")]
    [TestCase("1/(f1*(q;q^5))")]
    public void PMustBeAnEtaProduct(string product) =>
        AssertFault(() => ModulesOf(even: Module(product, ["1"])), "P must be a product");

    [Test]
    public void TheProductsMustGiveWholeExponents() =>
        AssertFault(() => ModulesOf(odd: Module("1/f1", ["t"])), "whole exponents");

    [Test]
    public void AGeneratorMustBeIntegral() => AssertFault(() => Operators(odd: Module("1/f5", ["t/5"])), "vanish");

    /// <summary>The relations are true, and do not use the further generator.</summary>
    [TestCase("q f2^24/f1^24", "no multiplier")]
    [TestCase("E4(q)", "wrong weight")]
    public void AGeneratorMustBeAFormOfTheWeightOfTheImages(string generator, string fault)
    {
        var honest = Operators();
        var modules = ModulesOf(odd: Module("1/f5", ["t", generator]));
        var forged = WithRelations(modules, (parity, place) => honest.Image(parity, place with { Generator = 0 }));
        Assert.That(Inference.Of(forged, new RelationsRule(), _context.Kernel).Obstacle?.Reason, Does.Contain(fault));
    }

    /// <summary>The term that is added lies beyond every other, so only a bound that counts it can see it.</summary>
    [Test]
    public void ARelationMustBeTrue()
    {
        var honest = Operators();
        var forged = WithRelations(honest.Modules, (parity, place) => honest.Image(parity, place) - Vector("t^40 g1"));
        var inference = Inference.Of(forged, new RelationsRule(), _context.Kernel);
        Assert.That(inference.Obstacle?.Reason, Does.Contain("is false"));
    }

    /// <summary>The sides differ at the last exponent of the bound, or at the first.</summary>
    [TestCase("E4(q)", "E4(q) + q^2 f5^10/f1^2", "g1", "is false")]
    [TestCase("E4(q)", "E4(q)", "2 g1", "is false")]
    [TestCase("1", "1", "2 g1", "is false")]
    [TestCase("f1^12/(q^2 f5^12)", "1", "t^-2 g1 + t^-1 g1", "is false")]
    [TestCase("f1^5/f5", "f1^5/f5", "g1", "no multiplier")]
    public void ARelationIsCheckedThroughItsWholeBound(string image, string generator, string vector, string fault) =>
        AssertFault(
            () =>
            {
                var module = new FormModule(
                    CongruenceSubgroup.Gamma0(5),
                    ModularEquation.TOf(5),
                    [KernelAlone.SeriesOf(generator)],
                    _context.Kernel);
                if (module.CheckImage(5, 0, KernelAlone.SeriesOf(image).Dilate(5), Vector(vector)) is { } obstacle)
                {
                    throw obstacle.AsException();
                }
            },
            fault);

    /// <summary>U(t⁻²) = 54 at t⁰ has the excess −2β = −1, which is the least.</summary>
    [Test]
    public void TheSlopeOfTheRelationsCountsTheirN()
    {
        var operators = Operators(odd: Module("1/f5", ["1"]));
        var excesses = Enumerable.Range(-4, 5).SelectMany(n => operators.Image(1, Vector($"t^{n} g1")).Entries.Select(
            x => x.Value.Valuation(5) - new Rational(5 * x.Place.Degree - n, 2)));
        Assert.That(operators.Gamma[1], Is.EqualTo(excesses.Min()).And.AtMost((Rational)(-1)));
    }

    /// <summary>U(1) = 1 is t⁻¹ times the generator t.</summary>
    [Test]
    public void ARelationMustNotLowerTheDegree() =>
        AssertFault(() => Operators(even: Module("1/f1", ["t"]), odd: Module("1/f5", ["1"])), "out of range");

    [Test]
    public void TheTowerMustHaveThePrimeOfTheModulus() =>
        Assert.That(Fault(Five, goal => TowerOf(goal, prime: 7), Watson), Does.Contain("another prime"));

    /// <summary>
    /// This series is t/f1, which lies in the even module too, and is far from divisible in the same way.
    /// </summary>
    [Test]
    public void TheTowerMustHaveTheSeriesOfTheClaim() => Assert.That(
        Fault(
            Five.Replace("p(n)", "a(n)", StringComparison.Ordinal) + " where a = q f5^6/f1^7",
            _ => Partitions(),
            Watson),
        Does.Contain("another series"));

    [Test]
    public void TheSeedMustBeTrue()
    {
        var honest = Partitions();
        var forged = new Tower(honest.Series, honest.Operators, 0, 0, 5 * honest.Seed, null);
        Assert.That(Fault(Five, _ => forged, Watson), Does.Contain("vanish"));
    }

    /// <summary>This series is t⁻¹/f1.</summary>
    [Test]
    public void TheSeedMustHaveNoPole() => Assert.That(
        Fault(Five.Replace("p(n)", "a(n)", StringComparison.Ordinal) + " where a = f1^5/(q f5^6)", Watson),
        Does.Contain("out of range"));

    [Test]
    public void OnlyUnclaimedTermsMayBeCut() =>
        Assert.That(Fault(Five, goal => TowerOf(goal, from: 1), Watson), Does.Contain("cut off"));

    [TestCase("p(5n+4) ≡ 0 (mod 5^k) for k >= 1")]
    [TestCase("p(5^k n + 4) ≡ 0 (mod 5^k) for k >= 1")]
    public void TheProgressionsMustFollowTheCases(string claim) =>
        Assert.That(Fault(claim, Watson), Does.Contain("do not follow"));

    /// <summary>Case 1 is 5n + 4, case 2 is 25n + 24, and Watson's extra power holds on 125n + 74 alone.</summary>
    [TestCase("p(n) ≡ 0 (mod 5^k) when 24n ≡ 1 (mod 5^k) for k in 1..4", 0, true)]
    [TestCase("p(n) ≡ 0 (mod 5^(k+1)) when 24n ≡ 1 (mod 5^k) for k in 2..3", 0, false)]
    [TestCase("p(125n+74) ≡ 0 (mod 125)", 0, true)]
    [TestCase("p(125n+49) ≡ 0 (mod 125)", 0, false)]
    [TestCase("p(n) ≡ 0 (mod 5) when 24n ≡ 1 (mod 5) for n >= 6", 2, true)]
    [TestCase("p(5n+4) ≡ 0 (mod 25)", 2, false)]
    [TestCase("p(n) ≡ 0 (mod 5) when 24n ≡ 1 (mod 5^k) for k >= 0", 1, false)]
    public void EachCaseMustHoldInOrBeforeTheTower(string claim, int start, bool holds)
    {
        foreach (var byTerms in new[] { false, true })
        {
            var fault = Fault(claim, goal => goal switch
            {
                Bundle => new DemandsRule(byTerms),
                DemandsGoal demands => new TowerRule(TowerOf(demands, start: start)),
                TowerGoal { Demands.Endless: true } => Watson,
                _ => null,
            });
            Assert.That(fault, holds ? Is.Null : Does.Contain("vanish"));
        }
    }

    [Test]
    public void AFamilyNeedsOneStride([Values(0, 2)] int count) => Assert.That(
        KernelAlone.Refusal(new StrandsRule([.. Enumerable.Repeat(2, count)]), Five), Does.Contain("one stride"));

    [Test]
    public void AFamilyMustSaySomething() =>
        Assert.That(Fault("p(5^k n) ≡ 0 (mod 1) for k >= 1", Watson), Does.Contain("says nothing"));

    [TestCase(1, 25, 24, "5j+5")]
    [TestCase(2, 5, 24, null)]
    [TestCase(2, 25, 4, null)]
    public void IndicesMustLieInTheirCase(int @case, int step, int offset, string? exponents) =>
        Assert.That(Partitions().In(@case, Indices.Fixed(step, offset))?.Exponents.ToString(), Is.EqualTo(exponents));

    /// <summary>
    /// The first demand asks 1, 3, … of the cases 1, 3, …, and the second 4 of the cases 2, 6, …. So E(K) is K + 2.
    /// </summary>
    [Test]
    public void TheScheduleMeetsTheGreatestDemand()
    {
        var schedule = new Schedule(
            Partitions(), [new(new(5, 4, 25, -1, null), 1, 2), new(new(25, 24, 625, -26, null), 4, 0)], loop: 3);
        Assert.That(Enumerable.Range(0, 9).Select(schedule.Exponent), Is.EqualTo(Enumerable.Range(2, 9)));
        Assert.That(string.Concat(Enumerable.Range(0, 9).Select(schedule.State)), Is.EqualTo("012345634"));
        Assert.That(
            schedule.Tests.SelectMany(state => state.Select(test => (state.Key, test.Exponent))),
            Is.EquivalentTo(new[] { (1, -2), (3, -2), (5, -2), (2, 0), (6, -4) }));
    }

    [TestCase(2, true)]
    [TestCase(3, false)]
    public void AVectorPassesJustToThePowerThatItHas(int exponent, bool holds)
    {
        var goal = new VectorGoal(Partitions(), new(0, Progression.All), Vector("25 g1"), exponent);
        Assert.That(_context.Proofs.Prove(goal).Failed, Is.EqualTo(!holds));
    }

    [Test]
    public void OmegaMustBeIntegral() => Assert.That(
        Fault(Five.Replace("mod 5^k) when", "mod 5^(k+1)) when", StringComparison.Ordinal),
            Lattices(1, -2, [], [], [])),
        Does.Contain("not integral"));

    [Test]
    public void EachStateMustHaveItsRows() =>
        Assert.That(Fault(Five, Lattices(1, 1, ["g1"], ["g1"])), Does.Contain("do not match"));

    [Test]
    public void NoRowMayBeZero() =>
        Assert.That(Fault(Five, Lattices(1, 1, ["g1"], ["g1", "0"], ["t g1"])), Does.Contain("zero"));

    [TestCase("t^-1 g1")]
    [TestCase("g2")]
    public void ARowMustLieInTheModule(string row) => Assert.That(
        Fault(Five, Lattices(1, 1, ["g1"], ["g1", row], ["t g1"])), Does.Contain("out of range"));

    [Test]
    public void TheSeedMustLieInTheFirstLattice() =>
        Assert.That(Fault(Five, Lattices(1, 1, [], ["g1"], ["t g1"])), Does.Contain("seed is not"));

    [Test]
    public void AMultipleOfARowMustBeIntegral() =>
        Assert.That(Fault(Five, Lattices(1, 1, ["5 g1"], ["g1"], ["t g1"])), Does.Contain("seed is not"));

    [Test]
    public void TheImageOfARowMustLieInTheNextLattice() =>
        Assert.That(Fault(Five, Lattices(1, 0, [], [], ["t g1", "(1/5) g1"])), Does.Contain("of a row"));

    /// <summary>With no rows, only the head stands between Ω and Ramanujan's false conjecture.</summary>
    [Test]
    public void TheImageOfTheHeadMustLieInTheNextLattice() =>
        Assert.That(
            Fault(Seven, goal => TowerOf(goal, prime: 7), Lattices(1, 0, [], [], [])),
            Does.Contain("image of a head vector"));

    [Test]
    public void TheRowsMustBeIntegral() => Assert.That(
        Fault(Five.Replace("mod 5^k) when", "mod 5^(k+1)) when", StringComparison.Ordinal),
            Lattices(1, 0, ["(1/5) g1"], [.. Fifths, "5 t g1", "(1/5) g1"], [.. Fifths, "(1/5) t g1", "(1/5) g1"])),
        Does.Contain("vanish"));

    [Test]
    public void ARecurrenceIsAccepted() => Assert.That(Fault(Overpartitions, new InductionRule([1], 3)), Is.Null);

    [TestCase(-1, 3)]
    [TestCase(1, 1)]
    public void ARecurrenceMustBeTrue(int factor, int modulus) =>
        Assert.That(Fault(Overpartitions, new InductionRule([factor], modulus)), Does.Contain("vanish"));

    [Test]
    public void ARecurrenceMustStartWell() => Assert.That(
        Fault("pbar(9^k (27n+9)) ≡ 0 (mod 3) for k >= 0", new InductionRule([1], 3)), Does.Contain("vanish"));

    [Test]
    public void ARecurrenceMustGainAsTheModulusDoes() => Assert.That(
        Fault("a(9^k n + (9^k-1)/8) ≡ 0 (mod 9^k) for k >= 0 where a = f1^3", new InductionRule([-3], 1)),
        Does.Contain("gains less"));

    /// <summary>The modulus gains 3 a step, so T(j) needs the factor 9 and T(j+1) the factor 3.</summary>
    [TestCase(3, 3, "gains less")]
    [TestCase(9, 1, "gains less")]
    [TestCase(9, 3, "vanish")]
    public void EachFactorOfARecurrenceMustGainItsOwnSteps(int first, int second, string fault) => Assert.That(
        Fault("a(9^k n + (9^k-1)/8) ≡ 0 (mod 3^k) for k >= 0 where a = f1^3", new InductionRule([first, second], 1)),
        Does.Contain(fault));

    /// <summary>The factor 0 would do modulo the first modulus, 3.</summary>
    [Test]
    public void AGrowingModulusNeedsAnExactRecurrence() => Assert.That(
        Fault("a(9^k n + (9^k-1)/8) ≡ 0 (mod 3^(5k-4)) for k >= 1 where a = f1^3", new InductionRule([0], 1)),
        Does.Contain("vanish"));

    private static Coordinates Vector(string text) => CoordinatesText.Read(text);

    private static ModulePlan Module(string product, string[] generators) =>
        new(PlainParser.ParseSeries(product).Body, [.. generators.Select(x => PlainParser.ParseSeries(x).Body)]);

    private static LatticeRule Lattices(int loop, int depth, params string[][] rows) =>
        new(loop, depth, [.. rows.Select(state => state.Select(Vector).ToImmutableArray())]);

    private static void AssertFault(Action action, string reason) =>
        Assert.That(action, Throws.InstanceOf<UnprovedException>().With.Message.Contains(reason));

    private static UOperators WithRelations(Modules modules, Func<int, Place, Coordinates> image) =>
        new(
            modules,
            modules.Window.ToDictionary(x => x, x => image(x.Parity, x.Place)),
            new(ProverOptions.DefaultBudget));

    private Modules ModulesOf(long prime = 5, ModulePlan? even = null, ModulePlan? odd = null) => new(
        _context.Towers.Builder.Equation(prime),
        prime,
        [even ?? Module("1/f1", ["1"]), odd ?? Module($"1/f{prime}", ["t"])],
        _context.Expander);

    private UOperators Operators(long prime = 5, ModulePlan? even = null, ModulePlan? odd = null) =>
        _context.Towers.Builder.Operators(ModulesOf(prime, even, odd)).Require();

    private Tower TowerOf(DemandsGoal goal, long prime = 5, int start = 0, long? from = null) =>
        _context.Towers.Builder.Tower(goal.Series, Operators(prime), start, Math.Sign(start), from);

    private Tower Partitions() => _context.Towers.Builder.Tower(KernelAlone.SeriesOf("p"), Operators(), 0, 0, null);

    private string? Fault(string claim, LatticeRule lattices) => Fault(claim, goal => TowerOf(goal), lattices);

    private string? Fault(string claim, Func<DemandsGoal, Tower> tower, LatticeRule lattices) =>
        Fault(claim, goal => goal switch
        {
            Bundle => new DemandsRule(ByTerms: false),
            DemandsGoal demands => new TowerRule(tower(demands)),
            TowerGoal => lattices,
            _ => null,
        });

    private string? Fault(string claim, InductionRule induction) =>
        Fault(claim, goal => goal switch { Bundle => new EachStrandRule(), Strand => induction, _ => null });

    /// <summary>Why the given rules do not prove a family. A goal for which none is given is left to search.</summary>
    private string? Fault(string claim, Func<IGoal, Rule?> given)
    {
        Outcome<Proof> Prove(IGoal goal) =>
            given(goal) is { } rule ? _context.Apply(rule, goal, Prove) : _context.Proofs.Prove(goal);

        var statement = KernelAlone.StatementOf(claim);
        return StrideSearch.Rule(statement, _context.Kernel).Then(rule => _context.Apply(rule, statement, Prove))
            .Obstacle?.Reason;
    }
}
