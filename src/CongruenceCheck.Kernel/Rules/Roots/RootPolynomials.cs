using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using RootTerms = System.Collections.Immutable.ImmutableArray<CongruenceCheck.Kernel.Rules.RootTerm>;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// A series times a radical, which is a product of roots of distinct series with exponents in (0, 1).
/// </summary>
internal readonly record struct RootTerm(Series Coefficient, Series Radical)
{
    public static Series Total(IEnumerable<RootTerm> terms) => Sum.Of(terms.Select(x => x.Coefficient * x.Radical));
}

/// <summary>
/// Multiplies a series out in its roots, by the laws of exponents. A root in a divisor stays in the coefficient, and
/// so does one that cannot leave a sift.
/// </summary>
internal sealed class RootPolynomials(Expander expander)
{
    /// <summary>The most distinct radicals in one series.</summary>
    public const int MostTerms = 64;

    private readonly Dictionary<Series, RootTerms> _known = [];
    private readonly Substitutions _substitutions = new(expander);

    /// <summary>Terms with distinct radicals that add up to the series.</summary>
    public RootTerms Of(Series series) => _known.Remember(series, () => series switch
    {
        _ when !Root.IsIn(series) => [new(series, Series.One)],

        // A substitution can turn the series under a root sign into a product, whose factors must come apart first.
        Root x => Root.OfUnit(x.Operand, x.Exponent, expander) is var split && split.Equals(x) ? Reduce(x) : Of(split),
        Sum x => Collect(x.Operands.SelectMany(term => Of(term))),
        Product x => x.Factors.Select(factor => Power(factor.Base, factor.Exponent)).Aggregate(Of(x.Head), Multiply),
        Dilation x => Collect(Of(x.Operand).SelectMany(term => Dilate(term, x.Step))),
        Sift x => Collect(Of(x.Operand).SelectMany(term => SiftOf(term, x))),
        Tail x => Of(x.Operand - Clearing.NegativeTerms(x.Operand, expander)),
        Derivative x => Collect(Of(x.Operand).SelectMany(term => Differentiate(term))),
        _ => [new(series, Series.One)],
    });

    /// <summary>Each series under a root sign in a product of roots, with its exponent.</summary>
    public static IEnumerable<(Series Unit, Rational Exponent)> Factors(Series roots) => Product.Split(roots).Factors
        .GroupBy(x => ((Root)x.Base).Operand, x => ((Root)x.Base).Exponent * x.Exponent)
        .Select(x => (x.Key, Rational.Sum(x)));

    private static RootTerms Collect(IEnumerable<RootTerm> terms)
    {
        RootTerms collected =
        [
            .. terms.GroupBy(term => term.Radical, term => term.Coefficient)
                .Select(alike => new RootTerm(Sum.Of(alike), alike.Key))
                .Where(term => !term.Coefficient.IsZero),
        ];
        Limits.Require(collected.Length <= MostTerms, "the number of distinct products of roots");
        return collected;
    }

    private RootTerms Power(Series series, long exponent) =>
        exponent == 1 || !Root.IsIn(series) ? Of(series.Pow(exponent))
        : Multiply(Of(series.Pow(exponent / 2)), Of(series.Pow(exponent - exponent / 2)));

    private RootTerms Multiply(RootTerms left, RootTerms right) => Collect(
        from x in left
        from y in right
        from reduced in Reduce(x.Radical * y.Radical)
        select reduced with { Coefficient = x.Coefficient * y.Coefficient * reduced.Coefficient });

    /// <summary>
    /// Joins the roots of one series, and those of all infinite products, and takes whole powers out.
    /// </summary>
    private RootTerms Reduce(Series roots)
    {
        var isProduct = Factors(roots).ToLookup(x => x.Unit is Monomial);
        var index = Integers.Lcm(isProduct[true].Select(x => (long)x.Exponent.Denominator));
        var joined = isProduct[true].Aggregate(
            InfiniteProduct.One,
            (all, x) => all * ((Monomial)x.Unit).Factors.Pow((long)(x.Exponent * index).Numerator));
        var split = ProductRoots.Split(joined, new(1, index));

        Series whole = Monomial.Of(split.Whole);
        var radical = Root.OfUnit(Monomial.Of(split.Radicand), new(1, split.Index), expander);
        foreach (var (unit, exponent) in isProduct[false])
        {
            whole *= Root.OfUnit(unit, exponent.Floor, expander);
            radical *= Root.OfUnit(unit, exponent.FractionalPart, expander);
        }

        // What comes out from under a root sign may hold roots of its own.
        return Root.IsIn(whole) && Of(whole).Any(term => !term.Radical.Equals(Series.One))
            ? Multiply(Of(whole), [new(Series.One, radical)])
            : [new(whole, radical)];
    }

    private RootTerms Dilate(RootTerm term, long step) =>
        Multiply([new(term.Coefficient.Dilate(step), Series.One)], Of(term.Radical.Dilate(step)));

    /// <summary>A sift by m passes over a series in q^m.</summary>
    private RootTerms SiftOf(RootTerm term, Sift sift) =>
        term.Coefficient.HasWholeExponents
        && _substitutions.Contract(term.Radical, sift.Step) is { HasWholeExponents: true } radical
            ? Multiply([new(Sift.Of(term.Coefficient, sift.Step, sift.Offset), Series.One)], Of(radical))
            : [new(Sift.Of(term.Coefficient * term.Radical, sift.Step, sift.Offset), Series.One)];

    /// <summary>D(U^x) = U^x · x·D(U)/U.</summary>
    private RootTerms Differentiate(RootTerm term)
    {
        var logarithmic = Factors(term.Radical)
            .Select(x => x.Exponent * Derivative.Of(x.Unit) * Reciprocal.Of(x.Unit, expander));
        return Multiply([term], Of(Sum.Of(logarithmic)))
            .Add(term with { Coefficient = Derivative.Of(term.Coefficient) });
    }
}
