using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Hypergeometric;

/// <summary>A simple term in k, times at most one reduced inner sum.</summary>
/// <param name="Outer">The simple term.</param>
/// <param name="Inner">The inner sum, if there is one.</param>
/// <param name="Regular">From this k on, the range that was written for the inner index does not run backwards.</param>
internal sealed record HeckeTerm(SimpleTerm Outer, InnerSum? Inner = null, long Regular = HypergeometricTerm.Always)
{
    private const string InnerIndex = "j";

    /// <summary>The variable of an inner sum.</summary>
    public static IndexPolynomial J { get; } = IndexPolynomial.Variable(InnerIndex);

    public static HeckeTerm operator -(HeckeTerm x) => x with { Outer = x.Outer with { Weight = -x.Outer.Weight } };

    public static HeckeTerm operator *(HeckeTerm x, HeckeTerm y) => x.Inner is null || y.Inner is null
        ? new(x.Outer * y.Outer, x.Inner ?? y.Inner, Math.Max(x.Regular, y.Regular))
        : throw new HypothesisException("a term holds a product of two inner sums");

    public static bool HoldsSum(Expr expr) => expr.Nodes().Any(node => node is Expr.IndexedSum);

    /// <summary>Terms whose sum is a part of a template, for a reader whose variable is k.</summary>
    /// <exception cref="HypothesisException">It has no such form.</exception>
    public static List<HeckeTerm> Read(TermReader reader, Expr expr) => expr switch
    {
        _ when !HoldsSum(expr) => [.. reader.Read(expr).Select(term => new HeckeTerm(term))],
        Expr.Negation x => Read(reader, x.Operand).ConvertAll(term => -term),
        Expr.Sum x => [.. x.Terms.SelectMany(term => Read(reader, term))],
        Expr.Product x => x.Factors.Select(factor => Read(reader, factor)).Aggregate(Multiply),
        Expr.Quotient x when !HoldsSum(x.Denominator) =>
            Multiply(Read(reader, x.Numerator), Read(reader, x with { Numerator = new Expr.Number(1) })),
        Expr.IndexedSum { Range: { First: { } first, Last: { } last, Conditions: [] } } x =>
            ReadSum(reader.With(x.Range.Index, J), x.Term, Bound(reader, first), Bound(reader, last) + 1),
        _ => throw TermReader.Unread(expr, "is not a multiple of a sum over a finite range without conditions"),
    };

    /// <summary>The sum of a part over start ≤ j &lt; end, for a reader whose variables are k and j.</summary>
    /// <exception cref="HypothesisException">The range does not grow with k, or the part has no such form.</exception>
    public static List<HeckeTerm> ReadSum(TermReader reader, Expr expr, IndexPolynomial start, IndexPolynomial end)
    {
        if (end - start is not { Degree: 1, Leading.Sign: > 0 } length)
        {
            throw new HypothesisException("the range of an inner sum does not grow");
        }

        var regular = (long)(-length.ConstantTerm / length.Leading).Ceiling;
        return
        [
            .. from term in reader.Read(expr).SelectMany(x => x.MultipliedOut())
               let shear = Shear(term.Exponent)
               let product = Separate(term with
               {
                   Exponent = term.Exponent.With(InnerIndex, J + shear),
                   Sign = term.Sign.With(InnerIndex, J + shear),
               })
               from part in product.Inner.UpTo(end - shear).Concat(product.Inner.UpTo(start - shear).Select(x => -x))
               select new HeckeTerm(product.Outer, Regular: regular) * part,
        ];
    }

    /// <summary>The simple term, with its sign in its weight.</summary>
    /// <exception cref="HypothesisException">The sign depends on k.</exception>
    public SimpleTerm WithoutSign() =>
        Outer.Sign.ConstantTerm is { IsInteger: true } sign && (Outer.Sign.Spacing / 2).IsInteger
            ? Outer with { Sign = 0, Weight = sign.Numerator.IsEven ? Outer.Weight : -Outer.Weight }
            : throw new HypothesisException("a term changes its sign");

    private static List<HeckeTerm> Multiply(List<HeckeTerm> left, List<HeckeTerm> right)
    {
        Limits.Require((long)left.Count * right.Count <= SimpleTerm.MostTerms, "the number of parts of a term");
        return [.. left.SelectMany(_ => right, (x, y) => x * y)];
    }

    private static IndexPolynomial Bound(TermReader reader, Expr bound) =>
        reader.Polynomial(bound) is { Degree: <= 1, Denominator.IsOne: true } linear
            ? linear
            : throw TermReader.Unread(bound, "is not linear in the outer index");

    /// <summary>
    /// A whole multiple of k by which j is shifted, to free an exponent of the product jk if that can be.
    /// </summary>
    private static IndexPolynomial Shear(IndexPolynomial exponent) =>
        exponent.In(InnerIndex) is [_, { Degree: 1 } linear, { Constant: { } square }]
        && (linear - linear.ConstantTerm) * (-1 / (2 * square)) is { Denominator.IsOne: true } shear
            ? shear
            : 0;

    /// <summary>A term in k and j as a term in k times the term of an inner sum.</summary>
    private static (SimpleTerm Outer, InnerSum Inner) Separate(SimpleTerm term)
    {
        var sign = term.Sign.With(InnerIndex, 0);
        var change = term.Sign.With(InnerIndex, 1) - sign;
        var isPlain = term is { Binomials: [], Symbols: [] } && term.Weight.In(InnerIndex).Length == 1
            && (term.Sign - sign - change * J).IsEvenValued;
        return isPlain
            && change.Constant is { IsInteger: true, Numerator.IsEven: var isConstant }
            && term.Exponent.In(InnerIndex) is [var rest, { Constant: { } linear }, { Constant: { Sign: < 0 } square }]
            && (-2 * square, linear + square) is ({ IsInteger: true } @base, { IsInteger: true } first)
                ? (term with { Exponent = rest, Sign = sign },
                    new((long)@base.Numerator, (long)first.Numerator, !isConstant))
                : throw new HypothesisException(
                    "the term of an inner sum is not (±1)^j q^(Bj − Cj²), with C > 0, times a factor without j");
    }
}
