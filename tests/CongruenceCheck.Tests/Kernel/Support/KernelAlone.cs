using CongruenceCheck.Catalog;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Counterexamples;
using CongruenceCheck.Search.Families;
using CongruenceCheck.Search.Points;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>
/// The kernel and the search for proofs, with no search for counterexamples to shield it from false claims.
/// </summary>
internal static class KernelAlone
{
    public static CatalogContents Catalog { get; } = CatalogReader.Read([Repository.PathOf("catalog")]);

    public static Expander NewExpander() => new(new(ProverOptions.DefaultBudget));

    public static SearchContext NewContext() => new(new());

    public static PlainClaim Read(string claim, ProverOptions? options = null) => new(Prover.Parse(claim, options));

    public static Statement StatementOf(string claim) => Read(claim).Statement;

    /// <summary>
    /// The theorem; null if there is no proof. Text that is no claim throws, so that a slip fails its test.
    /// </summary>
    public static Theorem? Prove(string claim, ProverOptions? options = null) =>
        new SearchContext(options ?? new()).Proofs.Prove(Read(claim, options)).Value;

    /// <summary>Why a rule does not apply to a claim; null if it does.</summary>
    public static string? Refusal(Rule rule, string claim) =>
        Inference.Of(Read(claim).Goal, rule, NewContext().Kernel).Obstacle?.Reason;

    /// <summary>Follows a proof as far as the goals are of its kinds. Search takes over there, and for forms.</summary>
    public static Outcome<Proof> Borrow(Proof? proof, IGoal goal, SearchContext context) =>
        goal is FormGoal || proof?.Goal.GetType() != goal.GetType()
            ? context.Proofs.Prove(goal)
            : context.Apply(proof.Rule, goal, (subgoal, inference) => Borrow(
                proof.Premises.ElementAtOrDefault(inference.Subgoals.IndexOf(subgoal)), subgoal, context));

    /// <summary>Whether a counterexample is found. That search only expands series, and uses no rule.</summary>
    public static bool IsRefuted(PlainClaim claim) => claim.Parts.Index().Any(part =>
    {
        var context = new SearchContext(new() { Budget = 20_000 });
        IRefuter refuter = StatementShapes.HasFewCases(part.Item)
            ? new CaseRefuter(claim, part.Index, context)
            : new PointRefuter(claim, part.Index, context);
        return !(refuter.Glance() ?? refuter.Search(new Obstacle.NotApplicable("no proof was sought"))).Failed;
    });

    public static void AssertRefuted(string claim) => Assert.That(IsRefuted(Read(claim)), $"{claim} seems to be true");

    /// <summary>The strands of a family, at the least strides.</summary>
    /// <exception cref="UnprovedException">The rules for families do not read it.</exception>
    public static List<Strand> Strands(Statement statement)
    {
        var context = new ProofContext(NewExpander());
        var inference = StrideSearch.Rule(statement, context).Then(rule => Inference.Of(statement, rule, context));
        return [.. inference.Require().Subgoals.Cast<Bundle>().SelectMany(bundle => bundle.Strands)];
    }

    public static Series SeriesOf(string text) => Evaluator.Evaluate(ClaimReader.ReadSeries(text), NewExpander());

    /// <summary>The one form that a series is a multiple of, up to a power of q.</summary>
    public static Form FormOf(string text) =>
        new Grading().Of(new Clearing(NewExpander()).Of(SeriesOf(text)).Numerator).Single().Term.Form;
}
