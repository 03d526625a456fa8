using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Rules.Appell;
using CongruenceCheck.Kernel.Rules.HeckeSums;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Search.Appell;

/// <summary>
/// Proposes to write the sums of a goal in Appell sums m, and then to split those until their coefficients vanish.
/// </summary>
internal static class AppellSearch
{
    private const int TermsSeen = 24;
    private const int MostParts = 32;

    public static IEnumerable<RewritingRule> Rules(Vanishing goal, SearchContext context)
    {
        var rule = OnSites(new HeckeSumRule([]), IsDouble, goal, context)
            ?? OnSites(new AppellRule([]), series => IsAppellSum(series, context), goal, context);
        var places = Places(goal.Series);
        if ((rule is null && places.Count == 0) || OpaquePartsSeemToVanish(goal, context))
        {
            yield break;
        }

        if (rule is not null)
        {
            yield return rule;
        }
        else if (Splittings(places).FirstOrDefault(split => Serves(split, goal, context)) is { } split)
        {
            yield return split;
        }
        else if (goal.Series.Subexpressions().OfType<SpecialSeries>().All(x => IsSettled(x, context)))
        {
            throw new HypothesisException(
                "the sums were written in Appell sums, but no splitting of those was found in which they cancel or "
                + "miss the progression");
        }
    }

    private static bool IsSettled(SpecialSeries series, SearchContext context) =>
        series is AppellSeries || context.Kernel.Clearing.Close(series) is not null;

    /// <summary>
    /// The rule at all sums of a kind that it reads and that are not yet reduced; null if there are none.
    /// </summary>
    private static SumsRule? OnSites(
        SumsRule rule, Func<IndexedSeries, bool> isOfKind, Vanishing goal, SearchContext context)
    {
        bool Changes(IndexedSeries sum) =>
            Outcome.Of(() => rule.ValueOf(sum, new(context.Expander))).Value is { } value && !value.Equals(sum);
        var sites = SumSites.Of(goal).Index().Where(x => isOfKind(x.Item) && Changes(x.Item)).Select(x => x.Index + 1);
        return sites.ToImmutableArray() is [_, ..] found ? rule with { Sites = found } : null;
    }

    private static bool IsDouble(IndexedSeries series) =>
        series.Template.Syntax is Expr.IndexedSum sum && HeckeTerm.HoldsSum(sum.Term);

    /// <summary>Whether a sum has a denominator, or is a one-sided theta sum with no closed form.</summary>
    private static bool IsAppellSum(IndexedSeries series, SearchContext context) =>
        AppellSum.Of(series).Value is { } sum && (sum.HasDenominator || context.Kernel.Clearing.Close(series) is null);

    /// <summary>For each place of an m, its outer base and the product of the steps of the sifts around it.</summary>
    private static HashSet<(Rational Base, long Step)> Places(Series whole)
    {
        HashSet<(Rational, long)> places = [];
        HashSet<(Series, Rational, long)> seen = [];
        Visit(whole, 1, 1);
        return places;

        void Visit(Series series, Rational scale, long step)
        {
            if (series is AppellSeries m)
            {
                places.Add((m.Base * scale, step));
            }

            foreach (var operand in seen.Add((series, scale, step)) ? series.Operands : [])
            {
                Visit(operand, scale * SplitRule.Scale(series), step * (series is Sift sift ? sift.Step : 1));
            }
        }
    }

    /// <summary>
    /// Sums can cancel only if their bases differ by a square. So each such class gets its least common base, times
    /// the square of a number that helps it through the sifts.
    /// </summary>
    private static IEnumerable<SplitRule> Splittings(HashSet<(Rational Base, long Step)> places)
    {
        static long SquareFree(Rational x) => Integers.Factor((long)(x.Numerator * x.Denominator))
            .Where(factor => factor.Exponent % 2 == 1).Aggregate(1L, (product, factor) => product * factor.Prime);
        static Rational Lcm(Rational x, Rational y) => x * y / Rational.Gcd(x, y);

        var bases = places.Select(x => x.Base).GroupBy(SquareFree).Select(alike => alike.Aggregate(Lcm)).Order();
        var step = Integers.Lcm(places.Select(x => x.Step));
        return Enumerable.Range(1, MostParts).Where(n => 2 * step % n == 0)
            .Select(n => new SplitRule([.. bases.Select(x => n * n * x)]));
    }

    private static bool Serves(SplitRule rule, Vanishing goal, SearchContext context) =>
        Inference.Of(goal, rule, context.Kernel).Value is { Subgoals: [Vanishing split] }
        && OpaquePartsSeemToVanish(split, context);

    /// <summary>Whether each form that multiplies an opaque series starts as the goal needs.</summary>
    private static bool OpaquePartsSeemToVanish(Vanishing goal, SearchContext context)
    {
        bool SeemsToVanish(FormGoal form) => context.Expander.FirstNonMultiple(
            form.Term.Series,
            form.Term.Series.Least + TermsSeen,
            form.Modulus.IsExact ? new(PowerSeries.FastPrime) : form.Modulus) is null;

        return Inference.Of(goal, new ComponentsRule(), context.Kernel).Value is { } components
            && components.Subgoals.OfType<FormGoal>().Where(x => !x.Component.Opaque.Equals(Series.One))
                .All(SeemsToVanish);
    }
}
