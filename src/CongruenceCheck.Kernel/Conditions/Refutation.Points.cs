using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;
using Assignment = System.Collections.Immutable.ImmutableArray<
    System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>>;

namespace CongruenceCheck.Kernel;

/// <summary>The constant terms of the comparison are the values of two sides at one n, and they fail there.</summary>
internal sealed record PointEvidence(Comparison Comparison, Modulus Modulus) : Evidence;

// Refutation at one n, which needs no progression: for any conditions on n, and for inequalities.
internal sealed partial class Refutation
{
    /// <summary>Checks that an assertion fails at one n. If it compares two numbers, n is 0.</summary>
    public static Outcome<Refutation> AtPoint(
        PlainClaim claim, int part, Assignment at, BigInteger n, Expander expander)
    {
        var isClaimed = part >= 0 && part < claim.Parts.Length && !claim.Syntax.IsForAlmostAllN;
        if (!isClaimed || claim.Statements[part] is var statement && !statement.Admits(at, expander))
        {
            return new Obstacle.FailedHypothesis("the claim has no such case");
        }

        var evaluator = new Evaluator(statement.Scope, at, expander);
        var point = new Point(evaluator, n);
        var sequences = statement.Body as Body.OfSequences;
        var isInRange = sequences is null ? n.IsZero : n >= evaluator.Integer(sequences.Start);
        if (!isInRange || !statement.Hypotheses.All(point.Meets))
        {
            return new Obstacle.FailedHypothesis("the claim is not about this n");
        }

        List<Series> sides = sequences is null
            ? [.. ((Body.OfSeries)statement.Body).Sides.Select(point.AsConstantTerm)]
            : [.. sequences.Sides.Select(point.AsConstantTerm)];
        var (modulus, relation) = (evaluator.ModulusOf(statement.Modulus), claim.Syntax.Assertions[part].Relation);
        var failing = Case.Compare(sides, sequences is null ? null : new(1, n))
            .FirstOrDefault(comparison => !Holds(comparison.Difference, relation, modulus, expander));
        return failing is null
            ? new Obstacle.FailedHypothesis("the claim does not fail there")
            : new Refutation(claim, part, at, n, new PointEvidence(failing, modulus));
    }

    private static bool Holds(Series difference, Relation relation, Modulus modulus, Expander expander) =>
        relation == Relation.Equal
            ? expander.FirstNonMultiple(difference, 0, modulus) is null
            : relation.Allows(expander.Coefficient(difference, 0).Sign);
}

internal static class Orders
{
    /// <summary>Whether x stands in the relation to y, given the sign of x − y.</summary>
    public static bool Allows(this Relation relation, int sign) => relation switch
    {
        Relation.Less => sign < 0,
        Relation.AtMost => sign <= 0,
        Relation.Greater => sign > 0,
        Relation.AtLeast => sign >= 0,
        _ => sign == 0,
    };
}
