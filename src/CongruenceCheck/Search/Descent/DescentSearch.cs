using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search.Families;

namespace CongruenceCheck.Search.Descent;

/// <summary>
/// Proposes how to remove one endless variable from the indices of a statement. An inclusion and a split of the modulus
/// leave statements that are true if this one is, so nothing else is tried after them.
/// </summary>
internal static class DescentSearch
{
    private const int LongestStride = 12;
    private const int RecurrencesTried = 2;

    public static IEnumerable<IReadOnlyList<Rule>> Plans(Statement statement, SearchContext context)
    {
        if (statement.Body is not Body.OfSequences)
        {
            yield break;
        }

        var variables = statement.EndlessBinders().Select(binder => binder.Variable)
            .Where(j => IndicesAndConditions(statement).Any(x => statement.Scope.DependsOn(x.Syntax, j))).ToList();
        var inclusions =
            from stride in Enumerable.Range(1, LongestStride)
            from j in variables
            select new InclusionRule(j, stride);
        if (inclusions.FirstOrDefault(rule => !Inference.Of(statement, rule, context.Kernel).Failed) is { } inclusion)
        {
            yield return [inclusion];
            yield break;
        }

        var growing = variables.Where(j => RatioOf(j, statement) > 1).OrderBy(j => RatioOf(j, statement)).ToList();
        if (variables.Count < 2 || growing.Count == 0)
        {
            yield break;
        }

        if (PrimePartsRule.Parts(statement).Count > 1)
        {
            yield return [new PrimePartsRule()];
            yield break;
        }

        var found = growing.Select(j => Outcome.Of<List<RecurrenceRule>>(() => Recurrences(j, statement, context)));
        Obstacle? obstacle = null;
        foreach (var rules in found)
        {
            obstacle ??= rules.Obstacle;
            foreach (var rule in rules.Value ?? [])
            {
                yield return [rule];
            }
        }

        throw new UnprovedException(
            $"several variables have endless ranges, and none was removed by induction: {obstacle?.Reason}");
    }

    private static IEnumerable<Quantity> IndicesAndConditions(Statement statement) => DescentRule
        .Coefficients(statement).Select(coefficient => coefficient.Index)
        .Concat(statement.Hypotheses.SelectMany(hypothesis => hypothesis.Numbers));

    /// <summary>The greatest b for which b^j stands in an index or a condition.</summary>
    private static Rational RatioOf(string j, Statement statement) => IndicesAndConditions(statement)
        .SelectMany(number => number.Value.Terms, (_, term) => term.PowerOf(new Unknown.Variable(j)).Base)
        .Append(1).Max();

    /// <exception cref="UnprovedException">The kernel refuses induction on j, or no recurrence is seen.</exception>
    private static List<RecurrenceRule> Recurrences(string j, Statement statement, SearchContext context)
    {
        Inference.Of(statement, new RecurrenceRule(j, new([1], 1)), context.Kernel).Require();
        var terms = RecurrenceRule.TermsOf(statement, j, context.Kernel);
        var strand = new Strand([.. terms], RecurrenceRule.ModulusOf(statement), 0, [], (j, 1), Progression.All);
        var recurrences = InductionSearch.Rules(strand, context.Expander).Take(RecurrencesTried);
        return [.. recurrences.Select(recurrence => new RecurrenceRule(j, recurrence))];
    }
}
