using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Roots;

/// <summary>Proposes the next step that brings a goal nearer to one without roots and fractional dilations.</summary>
internal static class RootsSearch
{
    private const int TermsSeen = 60;

    /// <summary>A product under a root sign is sought with a pattern of at most so many exponents.</summary>
    private const int LongestPattern = 600;

    public static IEnumerable<RewritingRule> Rules(Vanishing goal, SearchContext context)
    {
        RootRule? next = Rescale(goal);
        if (Root.IsIn(goal.Series))
        {
            next ??= Radicand(goal, context);
            next ??= Frobenius(goal, context);
            next ??= Collect(goal, context);
            next ??= Raise(goal, context);
        }

        return next is null ? [] : [next];
    }

    private static RescaleRule? Rescale(Vanishing goal)
    {
        var power = goal.Series.Grain == 1 ? 1 : Integers.Lcm(
            goal.Series.Subexpressions().Where(part => part is FractionalDilation or Root).Select(part => part.Grain));
        return power > 1 ? new RescaleRule(power) : null;
    }

    /// <summary>Seeks a product for a series under a root sign, or for its numerator. Inner ones come first.</summary>
    private static RadicandRule? Radicand(Vanishing goal, SearchContext context)
    {
        var proposals =
            from site in RootRule.Sites(goal).Index().DistinctBy(site => site.Item.Operand)
            let radicand = RadicandRule.Radicand(site.Item)
            where radicand is not null
            orderby radicand.Subexpressions().Count(part => part is Root)
            from divisors in new[] { Series.One, RadicandRule.OverDivisors(radicand) }.Distinct()
            let numerator = radicand * Reciprocal.Of(divisors, context.Expander)
            let product = ProductRecogniser.Recognise(numerator, context.Expander, LongestPattern)
            where product is { Factors.Binomials.IsEmpty: true }
            select new RadicandRule(site.Index + 1, Build.Defined(Build.Of(product)), !divisors.Equals(Series.One));
        return proposals.FirstOrDefault();
    }

    /// <summary>Makes a root under a sift a series in so high a power of q that the sift passes over it.</summary>
    private static RootFrobeniusRule? Frobenius(Vanishing goal, SearchContext context)
    {
        if (goal.Modulus.IsExact)
        {
            return null;
        }

        var (prime, substitutions) = ((long)goal.Modulus.Base, new Substitutions(context.Expander));
        var proposals =
            from sift in goal.Series.Subexpressions().OfType<Sift>()
            from root in sift.Subexpressions().OfType<Root>()
            let wanted = (long)BigInteger.Pow(prime, Integers.Valuation(sift.Step, prime))
            let present = Integers.Divisors(wanted).Last(k => k == 1 || substitutions.Contract(root, k) is not null)
            let step = wanted / present
            let precision = new Rewrite(goal, root, root, context.Expander).Precision
            where step > 1 && !precision.IsExact
            let whole = Nearest(root.Exponent, step * BigInteger.Pow(prime, Math.Max(0, precision.Exponent - 1)))
            where whole is not null
            select new RootFrobeniusRule(RootRule.Sites(goal).IndexOf(root) + 1, whole.Value, step);
        return proposals.FirstOrDefault();
    }

    /// <summary>A small integer that is congruent to an exponent. A negative one costs more, by its poles.</summary>
    private static long? Nearest(Rational exponent, BigInteger modulus)
    {
        var residue = exponent.Mod(modulus);
        var nearest = 4 * residue > 3 * modulus ? residue - modulus : residue;
        return nearest is { } whole && BigInteger.Abs(whole) <= Limits.Exponent ? (long)whole : null;
    }

    private static CollectRootsRule? Collect(Vanishing goal, SearchContext context) =>
        CollectRootsRule.Result(goal, context.Kernel).Equals(goal.Series) ? null : new CollectRootsRule();

    /// <summary>Where radicals cancel one another, a power removes a root, or the terms fall into two groups.</summary>
    private static RootRule? Raise(Vanishing goal, SearchContext context)
    {
        var probe = goal.Modulus.IsExact ? new(PowerSeries.FastPrime) : goal.Modulus;
        bool LooksZero(Series series) =>
            context.Expander.FirstNonMultiple(series, series.Least + TermsSeen, probe) is null;

        var terms = RootRule.Terms(goal.Series, context.Kernel);
        if (terms.Length < 2
            || terms.All(term => LooksZero(term.Coefficient))
            || !LooksZero(goal.Series)
            || RadicalGrades.Split(terms) is not var (named, power))
        {
            return null;
        }

        return LooksZero(RootRule.Sides(goal, named, context.Kernel).Left)
            ? new SeparateRule(named)
            : new RaiseRule(named, power);
    }
}
