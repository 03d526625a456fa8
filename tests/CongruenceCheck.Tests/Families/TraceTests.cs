using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Tests.Kernel;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Families;

/// <summary>Relations that follow from traces, against those that are found and proved one by one.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class TraceTests
{
    private const string Zero = "(E4(q)^3 - E6(q)^2)/(1728 q f1^24) - 1";

    private readonly SearchContext _context = KernelAlone.NewContext();

    [Test]
    public void TheRecurrenceGivesTheImagesOnBothSides([Values(2, 3, 5, 7, 13)] int prime)
    {
        var modules = ModulesOf(Equation(prime));
        var guess = new RelationGuess(modules.Equation.T, modules.Generators, -3, _context.Expander);
        var traces = guess.Traces(modules)!;
        var images = Enumerable.Range(-prime - 2, prime + 5)
            .Select(n => guess.Relation(modules, 0, new(n, 0))).ToList();
        var extended = new TraceRecurrence(modules.Equation, 1, place => traces[(1, place)])
            .Extend(images[3..^2], below: 3, above: 2);
        Assert.That(extended.Select(CoordinatesText.Write), Is.EqualTo(images.Select(CoordinatesText.Write)));
    }

    /// <summary>
    /// The generators are 1 and t/3, so t·g1 − 3·g2 stands for 0. Multiples of it leave each trace true, but make the
    /// matrices neither scalar nor commuting.
    /// </summary>
    [Test]
    public void TheGeneratorsMayBeDependent([Values(2, 3, 5)] int prime)
    {
        var honest = Operators(Equation(prime));
        var zero = CoordinatesText.Read("t g1 - 3 g2");
        Coordinates Trace(Place place) =>
            Coordinates.Of(honest.Traces![(0, place with { Generator = 0 })].Entries
                .Select(x => (x.Place with { Generator = place.Generator }, x.Value))
                .Concat(zero.Times(new(place.Degree, 7 + place.Generator), place.Generator)));

        var core = Enumerable.Range(1 - prime, prime).Select(n => honest.Image(0, new Place(n, 0)));
        var images = new TraceRecurrence(honest.Equation, 2, Trace).Extend(core, below: 2, above: 2);
        var t = honest.Equation.T;
        var span = new FormModule(honest.Modules.Group, t, [Series.One, new Rational(1, 3) * t], _context.Kernel);
        Assert.That(images[0].Entries.Select(x => x.Place.Generator), Does.Contain(1));
        Assert.That(images.Select((image, i) => span.CheckImage(prime, i - prime - 1, Series.One, image)), Is.All.Null);
    }

    /// <summary>Gamma is a function of the relations alone, so they need not be true.</summary>
    [Test]
    public void GammaIsTheLeastExcess([Values(2, 3, 5, 7, 13)] int prime, [Values] bool plain)
    {
        var (modules, random) = (ModulesOf(new(prime, []), "1", "t"), new Random(prime));
        var (alpha, beta, unit) = (modules.Equation.Alpha, modules.Equation.Beta, new Rational(-11, 17));
        using var arithmetic = plain ? Plain.Use() : null;
        for (var round = 0; round < 20; round++)
        {
            var entries = (
                from x in modules.Window
                from m in Enumerable.Range(-1, 4)
                let slopes = alpha * m - beta * x.Place.Degree
                let valuation = (int)slopes.Floor + random.Next(-1, 3 * prime)
                select (Key: x, M: m, Valuation: valuation, Excess: valuation - slopes)).ToList();
            var relations = entries
                .GroupBy(x => x.Key, x => (new Place(x.M, 0), unit * ((Rational)prime).Pow(x.Valuation)))
                .ToDictionary(row => row.Key, Coordinates.Of);
            Assert.That(
                new UOperators(modules, relations, _context.Expander.Budget).Gamma,
                Is.EqualTo(entries.GroupBy(x => x.Key.Parity, x => x.Excess).Select(excesses => excesses.Min())));
        }
    }

    /// <summary>The relations are the first and the last on each side of the core.</summary>
    [Test]
    [Category("slow")]
    public void TheRelationsThatFollowForElevenAreTrue()
    {
        var claim = KernelAlone.StatementOf("p(n) ≡ 0 (mod 11^k) when 24n ≡ 1 (mod 11^k) for k >= 1");
        var bundle = Bundle.Of(KernelAlone.Strands(claim)).Single();
        var operators = _context.Towers.Find(bundle.DemandsOn(bundle.Series!)).Operators;
        var modules = operators.Modules;
        Assert.That(operators.Traces, Is.Not.Null);
        foreach (var (parity, n, g) in new[] { (0, -50, 3), (1, -50, 0), (1, -11, 2), (0, 1, 1), (1, 4, 4) })
        {
            var span = new FormModule(
                modules.Group, modules.Equation.T, modules.Generators[1 - parity], _context.Kernel);
            var place = new Place(n, g);
            Assert.That(span.CheckImage(11, n, modules.Factor(parity, place), operators.Image(parity, place)), Is.Null);
        }

        // Without traces, a relation outside the core is checked too.
        var relations = modules.Window.ToDictionary(x => x, x => operators.Image(x.Parity, x.Place));
        relations[(0, new(-50, 0))] -= CoordinatesText.Read("g1");
        var forged = new UOperators(modules, relations, _context.Expander.Budget);
        Assert.That(Infer(forged).Obstacle?.Reason, Does.Contain("is false"));
    }

    /// <summary>The valence formula proves it with no help from a tower. For 11 and 17 that takes seconds.</summary>
    [Test]
    [Category("slow")]
    public void TheEquationThatIsFoundIsTrue([Values(2, 3, 5, 7, 13, 19)] int prime) =>
        Assert.That(TowerBuilder.Prove(Equation(prime)).Obstacle, Is.Null);

    [Test]
    public void TheImagesShowATrueEquation([Values(2, 3, 5, 7)] int prime) =>
        Assert.That(LeavesTheEquation(Operators(Equation(prime))), Is.False);

    [Test]
    public void ThePlainCheckLeavesTheEquationToItsOwnRule()
    {
        var operators = Operators(Equation(5));
        using var plain = Plain.Use();
        Assert.That(LeavesTheEquation(operators), Is.True);
    }

    [Test]
    public void ThePlainCheckUsesNoTrace()
    {
        var operators = WithTrace(0, -1, "t^9 g1");
        using var plain = Plain.Use();
        Assert.That(Infer(operators).Obstacle, Is.Null);
    }

    [Test]
    public void TheImagesShowNoFalseEquation([Range(0, 14)] int dropped) =>
        Assert.That(LeavesTheEquation(Operators(new(5, Equation(5).Terms.RemoveAt(dropped)))), Is.True);

    /// <summary>The terms that are added cancel on the images for one n, and not for the other.</summary>
    [Test]
    public void TheEquationIsTriedOnEachOfThePowers()
    {
        var honest = Operators(Equation(2));
        var u = new TraceRecurrence(honest.Equation, 1, place => honest.Traces![(1, place)])
            .Extend([honest.Image(0, new Place(-1, 0)), honest.Image(0, new Place(0, 0))], below: 2, above: 0);
        IEnumerable<EquationTerm> Terms(int j, Coordinates x, Rational factor) =>
            x.Entries.Select(entry => new EquationTerm(j, entry.Place.Degree + 3, factor * entry.Value));

        var large = BigInteger.Pow(2, 100);
        foreach (var i in new[] { 0, 1 })
        {
            var terms = Equation(2).Terms.Concat(Terms(1, u[i], large)).Concat(Terms(2, u[i + 1], -large));
            var forged = new ModularEquation(2, [.. terms]);
            Assert.That(forged.FaultInTerms(), Is.Null);
            Assert.That(LeavesTheEquation(Operators(forged)), Is.True);
        }
    }

    [Test]
    public void ATrueEquationMustStillKeepItsSlopes() =>
        Assert.That(LeavesTheEquation(Operators(new(5, [.. Equation(5).Terms, new(1, 7, 1), new(1, 7, -1)]))), Is.True);

    [Test]
    public void TheImagesOfZeroShowNoEquation()
    {
        var modules = ModulesOf(new(5, Equation(5).Terms[1..]), Zero);
        var zeros = modules.Core.ToImmutableDictionary(x => x, _ => Coordinates.Of([]));
        Assert.That(LeavesTheEquation(new(modules, zeros, _context.Expander.Budget, zeros)), Is.True);
    }

    [Test]
    public void EachTraceMustBeTrue([Values(0, 1)] int parity, [Values(-4, -1)] int n) =>
        Assert.That(Infer(WithTrace(parity, n, "t^9 g1")).Obstacle?.Reason, Does.Contain("a trace is false"));

    [Test]
    public void ATraceMustLieInItsModule() => Assert.That(
        () => WithTrace(0, -1, "g2"), Throws.InstanceOf<UnprovedException>().With.Message.Contains("out of range"));

    [Test]
    public void EachRelationOfTheCoreMustBeTrue([Values(0, 1)] int parity, [Values(-4, 0)] int n) => Assert.That(
        Infer(WithRelation(parity, n, "t^9 g1")).Obstacle?.Reason, Does.Contain("a relation of U is false"));

    [Test]
    public void ARelationOfTheCoreMustLieInItsModule([Values("g2", "t^5001 g1", "t^-5 g1")] string change) =>
        Assert.That(
            () => WithRelation(0, -1, change),
            Throws.InstanceOf<UnprovedException>().With.Message.Contains("out of range"));

    [Test]
    public void TheRelationsThatFollowCountAgainstTheBudget()
    {
        var honest = Operators(Equation(5));
        Assert.That(
            () => new UOperators(honest.Modules, Core(honest), new(20), honest.Traces),
            Throws.InstanceOf<LimitException>());
    }

    /// <summary>For 11, the polynomials in t are not closed under U.</summary>
    [Test]
    public void AModuleMayHaveNoTraces()
    {
        var modules = ModulesOf(new(11, []));
        var expander = new Expander(new(5_000));
        Assert.That(new RelationGuess(modules.Equation.T, modules.Generators, -5, expander).Traces(modules), Is.Null);
    }

    private static Dictionary<(int Parity, Place), Coordinates> Core(UOperators operators) =>
        operators.Modules.Core.ToDictionary(x => x, x => operators.Image(x.Parity, x.Place));

    private ModularEquation Equation(int prime) => _context.Towers.Builder.Equation(prime);

    /// <summary>Both modules have these generators, or else just 1, and both operators are U itself.</summary>
    private Modules ModulesOf(ModularEquation equation, params string[] generators)
    {
        var syntax = generators.DefaultIfEmpty("1").Select(x => PlainParser.ParseSeries(x).Body);
        var plan = new ModulePlan(PlainParser.ParseSeries("1").Body, [.. syntax]);
        return new(equation, equation.Prime, [plan, plan], _context.Expander);
    }

    /// <summary>True relations and traces, whatever the terms of the equation.</summary>
    private UOperators Operators(ModularEquation equation)
    {
        var modules = ModulesOf(equation);
        var guess = new RelationGuess(equation.T, modules.Generators, -1, _context.Expander);
        var relations = modules.Core.ToDictionary(x => x, x => guess.Relation(modules, x.Parity, x.Place));
        return new(modules, relations, _context.Expander.Budget, guess.Traces(modules));
    }

    private UOperators WithTrace(int parity, int n, string change)
    {
        var (honest, key) = (Operators(Equation(5)), (parity, new Place(n, 0)));
        var traces = honest.Traces!.SetItem(key, honest.Traces[key] - CoordinatesText.Read(change));
        return new(honest.Modules, Core(honest), _context.Expander.Budget, traces);
    }

    private UOperators WithRelation(int parity, int n, string change)
    {
        var honest = Operators(Equation(5));
        var relations = Core(honest);
        relations[(parity, new(n, 0))] -= CoordinatesText.Read(change);
        return new(honest.Modules, relations, _context.Expander.Budget, honest.Traces);
    }

    private Outcome<Inference> Infer(UOperators operators) =>
        Inference.Of(operators, new RelationsRule(), _context.Kernel);

    private bool LeavesTheEquation(UOperators operators) =>
        Infer(operators).Require().Subgoals.Contains(operators.Equation);
}
