using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>What holds without a variable, and does not mention it, holds for each value of it.</summary>
internal sealed record UnusedVariableRule(string Variable) : Rule<Statement>
{
    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        var others = goal.Binders.RemoveAll(binder => binder.Variable == Variable);
        var conditions = goal.Hypotheses.Concat(others.SelectMany(binder => binder.Conditions));
        var numbers = conditions.SelectMany(x => x.Numbers).Concat(others.SelectMany(x => x.Bounds));
        var body = goal.Body is Body.OfSequences sequences
            ? sequences.Sides.SelectMany(side => side.Parts()).Append(sequences.Start.Syntax)
            : ((Body.OfSeries)goal.Body).Sides;
        var expressions = numbers.Append(goal.Modulus).OfType<Quantity>().Select(x => x.Syntax).Concat(body);
        return others.Length == goal.Binders.Length || expressions.Any(x => goal.Scope.DependsOn(x, Variable))
            ? DoesNotApply($"{Variable} is no variable that the statement leaves unused")
            : Needs(goal with { Binders = others });
    }
}
