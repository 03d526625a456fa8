using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Assertions that are joined by "and" hold if each does.</summary>
internal sealed record ConjunctionRule : Rule<Conjunction>
{
    protected override Outcome<IGoal[]> Reduce(Conjunction goal, ProofContext context) => Needs(goal.Parts);
}

/// <summary>A statement holds if it does for each value of one variable, whose range is finite and fixed.</summary>
internal sealed record InstancesRule(string Variable) : Rule<Statement>
{
    /// <summary>
    /// The statement with one value left for a variable; null if its own conditions exclude that value.
    /// </summary>
    public static Statement? At(Statement statement, Binder binder, BigInteger value, ProofContext context)
    {
        var scope = statement.Scope;
        bool IsOwn(Hypothesis condition) => statement.IsOwn(condition, binder);
        var own = binder with { Conditions = binder.Conditions.RemoveAll(condition => !IsOwn(condition)) };
        var single = new Binder.Listed(binder.Variable, [scope.Number(new Expr.Number(value))])
        {
            Conditions = binder.Conditions.RemoveAll(IsOwn),
        };
        return own.Allows(value, () => new(scope, [new(binder.Variable, value)], context.Expander))
            ? statement with { Binders = statement.Binders.Replace(binder, single) }
            : null;
    }

    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        var binder = goal.Binders.FirstOrDefault(x => x.Variable == Variable);
        if (binder is null || binder.Bounds.Any(bound => bound.Value.Constant is null))
        {
            return DoesNotApply("the variable has no fixed range");
        }

        var alone = goal with { Binders = [binder with { Conditions = [] }], Hypotheses = [] };
        var values = alone.Assignments(context.Expander).Select(at => at[0].Value);
        var instances = values.Select(value => At(goal, binder, value, context)).OfType<Statement>().ToList();
        return instances.Count > 0 ? Needs(instances) : Fails($"no value of {Variable} meets the conditions");
    }
}

/// <summary>What holds without some of its conditions holds with them.</summary>
/// <param name="Dropped">
/// Their places, from 1, when those on n are counted first and then those among the ranges.
/// </param>
internal sealed record DropConditionsRule(ImmutableArray<int> Dropped) : Rule<Statement>
{
    public static ImmutableArray<Hypothesis> Conditions(Statement statement) =>
        [.. statement.Hypotheses, .. statement.Binders.SelectMany(binder => binder.Conditions)];

    public Statement Stronger(Statement statement)
    {
        var dropped = Conditions(statement).Where((_, i) => Dropped.Contains(i + 1)).ToList();
        return statement with
        {
            Hypotheses = statement.Hypotheses.RemoveAll(dropped.Contains),
            Binders = ImmutableArray.CreateRange(
                statement.Binders, x => x with { Conditions = x.Conditions.RemoveAll(dropped.Contains) }),
        };
    }

    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context) =>
        Dropped.IsEmpty || Dropped.Any(place => place < 1 || place > Conditions(goal).Length)
            ? DoesNotApply("the statement has no such condition")
            : Needs(Stronger(goal));
}
