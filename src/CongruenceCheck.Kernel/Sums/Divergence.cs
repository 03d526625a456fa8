using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>
/// Seeks the reason why a sum or product has no value: an undefined term, or a line of indices along which infinitely
/// many terms have exact orders below one bound. It can only make a claim invalid, so no proof rests on it.
/// </summary>
internal static class Divergence
{
    private const int TermsTried = 40;
    private const int MostLines = 600;

    /// <exception cref="InvalidClaimException">A reason was found.</exception>
    public static void Refuse(Template template)
    {
        var nest = IndexedSeries.Nest((Expr.Indexed)template.Syntax);
        var first = StoppingRule.First(template);
        foreach (var i in Enumerable.Range(0, nest.Length == 1 ? TermsTried : 3))
        {
            var index = first + i ?? (i % 2 == 0 ? i / 2 : -(i + 1) / 2);
            Try(template, index);
        }

        if (Lines(template, nest).Take(MostLines).Any(line => Stalls(template, nest, line)))
        {
            throw new InvalidClaimException(
                (nest[0] is Expr.IndexedSum
                    ? "this sum does not converge as a series in q: infinitely many of its terms begin"
                    : "this product does not converge as a series in q: infinitely many of its factors differ from 1")
                + " below one power of q; check its exponents and ranges",
                template.Syntax.Position)
            {
                IsDivergence = true,
            };
        }
    }

    private static void Try(Template template, BigInteger index)
    {
        try
        {
            template.TermAt(index, template.Expander);
        }
        catch (UnprovedException fault) when (fault is not VanishingDivisorException)
        {
            // A term that is too large shows nothing.
        }
    }

    /// <summary>Each index as a + bx, for small a and for b a small multiple of its period.</summary>
    private static IEnumerable<ImmutableArray<IndexPolynomial>> Lines(
        Template template, ImmutableArray<Expr.Indexed> nest)
    {
        var period = Integers.Lcm(nest.Select(x => IndexPeriods.Of(template, nest[0], x.Range.Index)));
        int[] slopes = nest.Length <= 3 ? [1, -1, 0, 2, -2] : [1, -1, 0];
        var directions = nest.Aggregate<Expr.Indexed, IEnumerable<ImmutableArray<int>>>(
            [[]], (all, _) => all.SelectMany(_ => slopes, (direction, slope) => direction.Add(slope)));
        return
            from start in Enumerable.Range(0, (int)period + 1)
            from direction in directions
            where direction.Any(slope => slope != 0)
            select ImmutableArray.CreateRange(direction, slope => start + slope * period * Domain.X);
    }

    private static bool Stalls(
        Template template, ImmutableArray<Expr.Indexed> nest, ImmutableArray<IndexPolynomial> line) =>
        Outcome.Of(() => Order(template, nest, line)).Value is { Degree: 0 } or { Leading.Sign: < 0 };

    /// <summary>The exact order of the term, at all points of a line from some point on.</summary>
    private static Outcome<IndexPolynomial> Order(
        Template template, ImmutableArray<Expr.Indexed> nest, ImmutableArray<IndexPolynomial> line)
    {
        var estimator = Estimator.On(template, line[0], new(template, isFine: false));
        foreach (var (range, index) in nest.Select(x => x.Range).Zip(line))
        {
            estimator = estimator with { Reader = estimator.Reader.With(range.Index, index) };
            var isMember = range.DivisorOf is null
                && (range.First is null || estimator.Domain.IsNonNegative(index - estimator.Polynomial(range.First)))
                && (range.Last is null || estimator.Domain.IsNonNegative(estimator.Polynomial(range.Last) - index))
                && range.Conditions.All(condition => estimator.Reader.Meets(condition) == true);
            if (!isMember)
            {
                return new Obstacle.NotApplicable("the line leaves the ranges");
            }
        }

        return estimator.Dominant(estimator.Of(nest[^1].Term) + StoppingRule.Offset(nest[0])) is var (_, order, _)
            ? order
            : new Obstacle.NotApplicable("the order is not known");
    }
}
