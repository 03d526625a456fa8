using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search.Characterisations;
using CongruenceCheck.Search.Density;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Search.Levels;
using CongruenceCheck.Search.Primes;
using CongruenceCheck.Search.Rewriting;
using CongruenceCheck.Search.Statements;

namespace CongruenceCheck.Search;

/// <summary>
/// Seeks a proof depth first: for each goal it tries the rules that the searches propose, best guess first, until all
/// subgoals of one are proved.
/// </summary>
internal sealed class ProofSearch(SearchContext context)
{
    /// <summary>A goal whose sifts are shorter than this is quicker to prove than to size.</summary>
    private const int StepWorthSizing = 24;

    private const string NotOneForm = "the two sides do not make one modular form: parts that differ in weight, in a "
        + "stray power of q or in a product that is not modular do not vanish separately";

    private const string OpaqueRemains = "a sum, fraction or root that no rule turns into a modular form is left";

    private readonly RewritingSearch _rewriting = new(context);
    private readonly ValenceSearch _valence = new(context);
    private readonly Dictionary<IGoal, Outcome<Proof>> _statements = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<Tower, Outcome<Proof>> _towers = [];

    /// <summary>
    /// Proves a claim that was built. The kernel reads it from its text, so what is proved is what is shown.
    /// </summary>
    public Outcome<Theorem> Prove(Claim claim) => Outcome.Of(() => Prove(new PlainClaim(Printer.Print(claim))));

    public Outcome<Theorem> Prove(PlainClaim claim) =>
        Prove(claim.Goal).Then<Theorem>(proof => new Theorem(claim, proof));

    public Outcome<Proof> Prove(IGoal goal) => Prove(goal, default);

    /// <summary>
    /// The first proof that is found. Without one, the first obstacle counts; but a form that did not vanish gives way
    /// to a later attempt that only the budget, or the bounds of a brief search, stopped.
    /// </summary>
    private static Outcome<Proof> FirstThatWorks(IEnumerable<Outcome<Proof>> attempts)
    {
        Obstacle? obstacle = null;
        foreach (var attempt in attempts)
        {
            if (!attempt.Failed)
            {
                return attempt;
            }

            var roomWouldHelp =
                attempt.Obstacle is Obstacle.PastLimit { Cause: OverBudgetException or TooDearException };
            if (obstacle is null || (obstacle is Obstacle.NonzeroForm && roomWouldHelp))
            {
                obstacle = attempt.Obstacle;
            }
        }

        return obstacle ?? new Obstacle.NotApplicable("no rule applies to this goal");
    }

    private static double LongestStep(IGoal goal) => goal switch
    {
        Vanishing x => x.Series.Cost.PerUnit,
        Strand { Endless: false } x => x.Terms.Select(term => (double)term.Indices.Step).Append(0).Max(),
        _ => 0,
    };

    private Outcome<Proof> Prove(IGoal goal, Depth depth) => Outcome.Of(() => goal switch
    {
        Statement statement => FirstThatWorks(
            StatementSearch.Methods(statement, context).SelectMany(plans => FollowEach(plans, goal, depth))),
        AlmostAll almostAll => new DensitySearch(context).Prove(almostAll),
        Tower tower => _towers.Remember(tower, () => Follow([new SeedRule()], tower, depth)),
        UOperators operators => context.Towers.Builder.ProofOf(operators),
        VectorGoal vector => context.Towers.Builder.Prove(vector, lemma => Prove(lemma, depth.OfLemma)),
        _ => FirstThatWorks(FollowEach(Candidates(goal, depth).Select(rule => new[] { rule }), goal, depth)),
    });

    /// <summary>The rules to try for a goal. A new search is called from here.</summary>
    private IEnumerable<Rule> Candidates(IGoal goal, Depth depth) => goal switch
    {
        PrimeGoal prime => LawsSearch.Rules(prime, context),
        SquaresGoal squares => SquaresSearch.Rules(squares, context),
        Conjunction => [new ConjunctionRule()],
        Vanishing vanishing => _rewriting.Rules(vanishing, depth.Rewrites),
        FormGoal form => _valence.Rules(form),
        Bundle bundle => BundleSearch.Rules(bundle, context),
        Strand { Endless: false } => [new SingleCaseRule()],
        Strand strand => InductionSearch.Rules(strand, context.Expander),
        DemandsGoal demands => [new TowerRule(context.Towers.Find(demands))],
        TowerGoal { Demands.Endless: false } => [new IterationRule()],
        TowerGoal tower => LatticeSearch.Rules(tower, context.Expander),
        _ => [],
    };

    /// <summary>Follows each plan of one method. If its search meets an obstacle, that ends the method.</summary>
    private IEnumerable<Outcome<Proof>> FollowEach(IEnumerable<IReadOnlyList<Rule>> plans, IGoal goal, Depth depth)
    {
        using var next = plans.GetEnumerator();
        while (true)
        {
            var plan = Outcome.Of<Rule[]>(() => next.MoveNext() ? [.. next.Current] : Array.Empty<Rule>());
            if (plan.Value is [])
            {
                yield break;
            }

            yield return plan.Then(rules => Outcome.Of(() => Follow(rules, goal, depth)));
            if (plan.Failed)
            {
                yield break;
            }
        }
    }

    /// <summary>Applies rules in a row, and seeks a proof of each subgoal that the last one leaves.</summary>
    private Outcome<Proof> Follow(IReadOnlyList<Rule> rules, IGoal goal, Depth depth) =>
        context.Apply(rules, goal, (subgoal, inference) => ProveSubgoal(subgoal, inference, depth));

    private Outcome<Proof> ProveSubgoal(IGoal subgoal, Inference inference, Depth depth)
    {
        var hasSeveralCases = inference is { Rule: CasesRule or EachStrandRule, Subgoals.Length: > 1 };
        var isFirst = ReferenceEquals(subgoal, inference.Subgoals[0]);
        if (hasSeveralCases && isFirst && LimitOfAnyCase(inference, depth) is { } limit)
        {
            return limit;
        }

        // The greatest value of a variable is the likeliest to be out of reach, so no time is spent before it.
        var isFirstInstance = inference.Rule is InstancesRule && isFirst;
        if (isFirstInstance && ProveInstead(inference.Subgoals[^1], depth).Obstacle is { } last)
        {
            return last;
        }

        if (inference.Rule is InstancesRule or DropConditionsRule or UnusedVariableRule)
        {
            return ProveInstead(subgoal, depth);
        }

        var outcome = Prove(subgoal, depth.Of(subgoal, inference));
        return subgoal is FormGoal form && outcome.Obstacle is Obstacle.NonzeroForm nonzero
            ? nonzero with { Reason = WhyNotZero(form, [.. inference.Subgoals.OfType<FormGoal>()]) ?? nonzero.Reason }
            : outcome;
    }

    /// <summary>Why one component of a true claim may not vanish; null if it is the only one, and modular.</summary>
    private static string? WhyNotZero(FormGoal form, List<FormGoal> components)
    {
        static bool IsOpaque(FormGoal goal) => !goal.Component.Opaque.Equals(Series.One);
        return IsOpaque(form) ? $"{OpaqueRemains}, and its coefficient does not vanish"
            : components.Exists(IsOpaque) ? $"{OpaqueRemains}, and the terms without it do not vanish alone"
            : components.Count > 1 ? NotOneForm
            : null;
    }

    /// <summary>
    /// Proves a statement that the user did not write. If it has no meaning, the claim may still have one.
    /// </summary>
    private Outcome<Proof> ProveInstead(IGoal statement, Depth depth)
    {
        try
        {
            return _statements.Remember(statement, () => Prove(statement, depth));
        }
        catch (InvalidClaimException invalid)
        {
            return new Obstacle.NotApplicable(invalid.Message);
        }
    }

    /// <summary>
    /// Sizes all cases before any is proved, the longest first: the limit that one of them is sure to meet, if any.
    /// </summary>
    private Obstacle.PastLimit? LimitOfAnyCase(Inference cases, Depth depth)
    {
        var worthSizing = cases.Subgoals.Where(goal => LongestStep(goal) >= StepWorthSizing);
        return FirstLimit(worthSizing.OrderByDescending(LongestStep), cases, depth);
    }

    private Obstacle.PastLimit? FirstLimit(IEnumerable<IGoal> subgoals, Inference inference, Depth depth) => subgoals
        .Select(subgoal => LimitOf(subgoal, depth.Of(subgoal, inference)))
        .FirstOrDefault(limit => limit is not null);

    /// <summary>
    /// The limit that stops the first way to prove a goal, if every way is stopped. No form is checked.
    /// </summary>
    private Obstacle.PastLimit? LimitOf(IGoal goal, Depth depth)
    {
        try
        {
            if (goal is FormGoal form)
            {
                _valence.RequireRoomFor(form);
                return null;
            }

            Obstacle? first = null;
            foreach (var rule in Candidates(goal, depth))
            {
                var step = Inference.Of(goal, rule, context.Kernel);
                var obstacle = step.Failed ? step.Obstacle : FirstLimit(step.Value.Subgoals, step.Value, depth);
                if (obstacle is null)
                {
                    return null;
                }

                first ??= obstacle;
            }

            return first as Obstacle.PastLimit;
        }
        catch (UnprovedException fault)
        {
            return fault.Obstacle as Obstacle.PastLimit;
        }
    }

    /// <summary>How many rewrites led to a goal, and how many lemmas it lies within.</summary>
    private readonly record struct Depth(int Rewrites, int Lemmas)
    {
        public Depth OfLemma =>
            Lemmas < Limits.LemmaDepth - 2 ? new(0, Lemmas + 1) : throw Limits.Past("the nesting of lemmas");

        public Depth Of(IGoal subgoal, Inference inference)
        {
            if (inference.Rule is RewritingRule && ReferenceEquals(subgoal, inference.Subgoals[^1]))
            {
                return this with { Rewrites = Rewrites + 1 };
            }

            return subgoal is Vanishing ? OfLemma : this;
        }
    }
}
