using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Tests.Kernel;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Families;

/// <summary>
/// Traces in two modules that differ. The even one has the generator 1, and the odd one has t and 1. Both operators
/// are U itself, and each even image is written with the second odd generator alone.
/// </summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
internal sealed class TracedModuleTests
{
    private static readonly ImmutableArray<EquationTerm> s_terms = EquationGuess.Terms(5, ModularEquation.TOf(5));

    private readonly SearchContext _context = KernelAlone.NewContext();

    [Test]
    public void OnlyTheIntegralityOfEachGeneratorIsLeftToProve()
    {
        string[] multiples = ["5", "5q f5^6/f1^6", "5"];
        Assert.That(
            Infer(s_terms).Require().Subgoals,
            Is.EqualTo(multiples.Select(x => new Vanishing(KernelAlone.SeriesOf(x), new(5)))));
    }

    [Test]
    public void TheImagesShowNoEquationWithATermMissingOrRepeated([Values] bool isRepeated) => Assert.That(
        Infer(isRepeated ? s_terms.Add(s_terms[0]) : s_terms[1..]).Require().Subgoals,
        Has.Some.InstanceOf<ModularEquation>());

    [Test]
    public void TheTraceOfEachGeneratorMustBeTrue([Values(0, 1)] int generator) => Assert.That(
        Infer(s_terms, falseTrace: (1, new(-2, generator))).Obstacle?.Reason, Does.Contain("a trace is false"));

    /// <summary>The core is in range, but the trace takes the image of t⁻¹² down to t⁻³.</summary>
    [Test]
    public void TheRelationsThatFollowMustBeInRange()
    {
        var modules = ModulesOf(new(11, []), "1");
        var zeros = modules.Core.ToImmutableDictionary(x => x, _ => Coordinates.Of([]));
        var operators = new UOperators(
            modules,
            zeros.SetItem((0, new(0, 0)), CoordinatesText.Read("g1")),
            _context.Expander.Budget,
            zeros.SetItem((1, new(-1, 0)), CoordinatesText.Read("t^-2 g1")));
        Assert.That(
            Inference.Of(operators, new RelationsRule(), _context.Kernel).Obstacle?.Reason,
            Does.Contain("out of range"));
    }

    private Modules ModulesOf(ModularEquation equation, params string[] oddGenerators)
    {
        static ModulePlan Plan(params string[] generators) =>
            new(PlainParser.ParseSeries("1").Body, [.. generators.Select(x => PlainParser.ParseSeries(x).Body)]);
        return new(equation, equation.Prime, [Plan("1"), Plan(oddGenerators)], _context.Expander);
    }

    private Outcome<Inference> Infer(ImmutableArray<EquationTerm> terms, (int, Place)? falseTrace = null)
    {
        var equation = new ModularEquation(5, terms);
        var (polynomials, modules) = (ModulesOf(equation, "1"), ModulesOf(equation, "t", "1"));
        var guess = new RelationGuess(equation.T, polynomials.Generators, -1, _context.Expander);

        // U(t^n) times a generator.
        Coordinates U(int n, int generator) => Coordinates.Of(guess.Relation(polynomials, 0, new(n, 0)).Entries
            .Select(x => (x.Place with { Generator = generator }, x.Value)));
        var relations = modules.Core.ToDictionary(
            x => x, x => x.Parity == 0 ? U(x.Place.Degree, 1) : U(x.Place.Degree + 1 - x.Place.Generator, 0));
        var traces = modules.Traced.ToImmutableDictionary(
            x => x, x => (x == falseTrace ? 2 : 1) * U(x.Place.Degree, x.Place.Generator));
        var operators = new UOperators(modules, relations, _context.Expander.Budget, traces);
        return Inference.Of(operators, new RelationsRule(), _context.Kernel);
    }
}
