using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>A sum whose first index has no end.</summary>
internal sealed class Summation : IndexedSeries
{
    /// <summary>A lattice of this rank has so many points that products of theta series are the faster way.</summary>
    private const int HighRank = 3;

    private static readonly ConditionalWeakTable<Expander, Dictionary<Template, Series>> s_known = [];

    private readonly ExpansionPlan? _plan;
    private readonly Series? _closedForm;

    private Summation(Template template, StoppingRule rule, long grain)
        : base(template, rule.Least, grain)
    {
        var nest = Nest((Expr.Indexed)template.Syntax);
        (Rule, Ranges, Term) = (rule, [.. nest.Select(x => x.Range)], nest[^1].Term);
        _closedForm = ChainSums.Close(this) ?? (Ranges.Length >= HighRank ? Outcome.Of(AsThetaProducts).Value : null);
        _plan = _closedForm is null ? ExpansionPlan.Of(this) : null;
        Cost = new(grain * Slowness(), 0);
    }

    public StoppingRule Rule { get; }

    /// <summary>The ranges of its indices #0, #1, …, as parts of the template.</summary>
    public ImmutableArray<IndexRange> Ranges { get; }

    /// <summary>What is summed over all of them.</summary>
    public Expr Term { get; }

    /// <summary>The work on one claim meets the same sum many times, and plans it once.</summary>
    public static Series Of(Template template) => s_known.GetOrCreateValue(template.Expander).Remember(
        template,
        () => StoppingRule.Of(template) is { Exponents.Step: var step } rule
            ? new Summation(template, rule, (long)step.Denominator)
            : Zero);

    /// <summary>The term at indices within the bounds; 0 if a condition leaves it out.</summary>
    public Series TermAt(params IEnumerable<BigInteger> indices)
    {
        var evaluator = Template.At(Template.Expander, indices);
        return Ranges.All(range => evaluator.Meets(range.Conditions)) ? evaluator.Evaluate(Term) : Zero;
    }

    public override Truncation Expand(int count, BigInteger modulus, Expander expander) =>
        _closedForm is { } closed
            ? expander.Window(closed, Least, Grain, count, modulus)
            : _plan?.Expand(count, modulus, expander) ?? ExpandTermByTerm(count, modulus, expander);

    /// <summary>The plain twin of the plan: it evaluates and expands each term that the stopping rule leaves.</summary>
    public Truncation ExpandTermByTerm(int count, BigInteger modulus, Expander expander) =>
        ExpandTerms(Rule.IndicesThrough(Least + new Rational(count - 1, Grain)), count, modulus, expander);

    /// <summary>The sum of the terms at some values of the first index.</summary>
    public Truncation ExpandTerms(IEnumerable<BigInteger> indices, int count, BigInteger modulus, Expander expander) =>
        indices.Select(index => Template.TermAt(index, expander)).OfType<Series>().Where(term => !term.IsZero)
            .Select(term => expander.Window(term, Least, Grain, count, modulus))
            .Aggregate(new Truncation(1, PowerSeries.Zero(modulus, count)), (total, term) => total + term);

    private Outcome<Series> AsThetaProducts() =>
        ThetaSums.Close(this) is { } closed ? closed : new Obstacle.NotApplicable("the sum is not over a lattice");

    /// <summary>
    /// How many terms of a product a coefficient is worth, so that searches stop sooner in a slow sum.
    /// </summary>
    private double Slowness() => (_plan, Ranges.Length) switch
    {
        _ when _closedForm is not null => 5,
        (null, 1) => OneByOne,
        (null, _) => 3 * OneByOne,
        ({ Growth: > 2 }, _) => 3 * OneByOne,
        ({ Growth: > 1.5 }, var indices) => indices == 1 ? 30 : OneByOne,
        ({ Growth: > 1 }, _) => 5,
        _ => 1,
    };
}
