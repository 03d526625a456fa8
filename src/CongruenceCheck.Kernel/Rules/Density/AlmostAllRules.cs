using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>What holds for all n holds for almost all n.</summary>
internal sealed record EveryNRule : Rule<AlmostAll>
{
    protected override Outcome<IGoal[]> Reduce(AlmostAll goal, ProofContext context) => Needs(goal.Statement);
}

/// <summary>The goal that one comparison of a case holds for almost all n of its progression.</summary>
internal sealed record LacunaryCase(Case Case, Comparison Comparison, Moduli Moduli)
    : Lacunary(Comparison.Difference, Moduli);

/// <summary>
/// A finite union of sets of density 0 has density 0. So each residue class of n, each comparison and each prime of the
/// modulus may be taken alone. The conditions on n must pick out residue classes, which have positive density.
/// </summary>
internal sealed record DensityCasesRule : Rule<AlmostAll>
{
    protected override Outcome<IGoal[]> Reduce(AlmostAll goal, ProofContext context)
    {
        var statement = goal.Statement;
        var body = (Body.OfSequences)statement.Body;
        var numbers = statement.Hypotheses.SelectMany(hypothesis => hypothesis.Numbers).Append(body.Start);
        var parts = body.Sides.SelectMany(side => side.Parts()).Concat(numbers.Select(number => number.Syntax));
        if (parts.Any(part => Orthant.Varies(statement, part)))
        {
            return DoesNotApply("an endless variable stands outside the modulus");
        }

        // With no modulus, the rule for cases gives one goal for each comparison.
        return new CasesRule().Reduce(Orthant.Bounded(statement), context).Then(cases => Needs(
            from exact in cases.Cast<CaseGoal>()
            from moduli in new Orthant(statement, exact.Case.At, context.Expander).ModuliNeeded()
            select new LacunaryCase(exact.Case, exact.Comparison, moduli)));
    }
}
