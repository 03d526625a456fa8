using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Hypergeometric;

/// <summary>
/// A rational function of q, N and J, as a polynomial times powers of other polynomials. It is not in lowest terms:
/// only factors that are equal cancel. Each factor has 1 as its least term.
/// </summary>
internal sealed class RationalFunction
{
    private const int HighestPower = 1_000;

    private RationalFunction(Laurent rest, IEnumerable<(Laurent Base, long Exponent)> factors)
    {
        Rest = rest;
        Factors = rest.IsZero ? [] :
        [
            .. factors.GroupBy(x => x.Base, x => x.Exponent)
                .Select(x => (Base: x.Key, Exponent: x.Sum()))
                .Where(x => x.Exponent != 0),
        ];
    }

    public static RationalFunction Zero { get; } = Laurent.Zero;

    public static RationalFunction One { get; } = Laurent.One;

    /// <summary>The polynomial that the factors multiply.</summary>
    public Laurent Rest { get; }

    public ImmutableArray<(Laurent Base, long Exponent)> Factors { get; }

    public bool IsZero => Rest.IsZero;

    public bool HoldsN => Rest.HoldsN || Factors.Any(x => x.Base.HoldsN);

    public bool HoldsJ => Rest.HoldsJ || Factors.Any(x => x.Base.HoldsJ);

    /// <summary>
    /// The same function with the rest as one more factor, so that only a single term is left outside.
    /// </summary>
    public RationalFunction Factored => new RationalFunction(Laurent.One, Factors) * Power(Rest, 1);

    /// <summary>The rest and the positive powers, multiplied out.</summary>
    public Laurent Numerator => Expand(Rest, Factors);

    /// <summary>The negative powers, multiplied out.</summary>
    public Laurent Denominator => Expand(Laurent.One, Factors.Select(x => (x.Base, -x.Exponent)));

    public static implicit operator RationalFunction(Laurent polynomial) =>
        polynomial.Count == 2 ? Power(polynomial, 1) : new(polynomial, []);

    public static implicit operator RationalFunction(Unit unit) => new(unit, []);

    public static RationalFunction operator *(RationalFunction x, RationalFunction y) =>
        new(x.Rest * y.Rest, x.Factors.Concat(y.Factors));

    public static RationalFunction operator /(RationalFunction x, RationalFunction y) => x * y.Pow(-1);

    public static RationalFunction operator -(RationalFunction x) => new(-x.Rest, x.Factors);

    public static RationalFunction operator -(RationalFunction x, RationalFunction y) => x + -y;

    /// <summary>The least power of each factor stays outside, and the rest is multiplied out.</summary>
    public static RationalFunction operator +(RationalFunction x, RationalFunction y)
    {
        if (x.IsZero || y.IsZero)
        {
            return x.IsZero ? y : x;
        }

        var excess = new RationalFunction(Laurent.One, x.Factors.Concat(y.Inverses)).Factors;
        var sum = Expand(x.Rest, excess) + Expand(y.Rest, excess.Select(f => (f.Base, -f.Exponent)));
        return sum * new RationalFunction(Laurent.One, y.Factors.Concat(excess.Where(f => f.Exponent < 0)));
    }

    private IEnumerable<(Laurent Base, long Exponent)> Inverses => Factors.Select(x => (x.Base, -x.Exponent));

    public static RationalFunction Sum(IEnumerable<RationalFunction> terms) => terms.Aggregate(Zero, (x, y) => x + y);

    public static RationalFunction Product(IEnumerable<RationalFunction> factors) =>
        factors.Aggregate(One, (x, y) => x * y);

    /// <summary>1 − x.</summary>
    public static RationalFunction OneMinus(Laurent x) => Laurent.One - x;

    /// <summary>A power of a polynomial, which stays a factor.</summary>
    /// <exception cref="HypothesisException">It is a negative power of 0.</exception>
    public static RationalFunction Power(Laurent polynomial, long exponent)
    {
        Limits.Require(Math.Abs(exponent) <= HighestPower, "a power in a hypergeometric term");
        if (polynomial.IsZero)
        {
            return exponent < 0 ? throw new HypothesisException("a rational function is taken at a pole")
                : new(exponent == 0 ? Laurent.One : polynomial, []);
        }

        var (unit, coefficient) = polynomial.Least;
        Limits.Require(Limits.Bits(coefficient) * Math.Abs(exponent) <= Limits.ConstantBits, "the size of a constant");
        var monic = polynomial * new Laurent((unit.Pow(-1), 1 / coefficient));
        var head = new Laurent((unit.Pow(exponent), coefficient.Pow((int)exponent)));
        return new(head, monic.Count > 1 ? [(monic, exponent)] : []);
    }

    /// <summary>A series as a rational function of q; null unless its expression shows it to be one.</summary>
    public static RationalFunction? Of(Series series)
    {
        var parts = series.Operands.Select(Of).OfType<RationalFunction>().ToList();
        return parts.Count < series.Operands.Length ? null : series switch
        {
            Monomial { Factors: { Euler: [], Residues: [] }, Least.IsInteger: true } x =>
                new Laurent((Unit.PowerOfQ((long)x.Least.Numerator), x.Coefficient))
                * Product(x.Factors.Binomials.Select(y => OneMinus(Unit.PowerOfQ(y.Key)).Pow(y.Exponent))),
            Expressions.Sum => Sum(parts),
            Expressions.Product x => parts[0] * Product(x.Factors.Select((y, i) => parts[i + 1].Pow(y.Exponent))),
            Reciprocal => parts[0].Pow(-1),
            _ => null,
        };
    }

    public RationalFunction Pow(long exponent) => exponent == 1 ? this
        : Factors.Aggregate(Power(Rest, exponent), (product, x) => product * Power(x.Base, x.Exponent * exponent));

    /// <summary>Puts units for N and J.</summary>
    /// <exception cref="HypothesisException">A factor of the denominator becomes 0.</exception>
    public RationalFunction At(Unit n, Unit j) =>
        Factors.Aggregate((RationalFunction)Rest.At(n, j), (x, y) => x * Power(y.Base.At(n, j), y.Exponent));

    public RationalFunction AtN(Unit n) => At(n, Unit.J);

    public RationalFunction AtJ(Unit j) => At(Unit.N, j);

    /// <summary>The series of a function of q alone.</summary>
    public Series ToSeries(Expander expander)
    {
        Series Polynomial(Laurent x) => x.AsBinomial is { OfQ: > 0 } y
            ? Binomial(y)
            : Expressions.Sum.Of(
                x.Terms.OrderBy(t => t.Unit.OfQ).Select(t => t.Coefficient * Series.PowerOfQ(t.Unit.OfQ)));

        return HoldsN || HoldsJ
            ? throw new HypothesisException("a function that must hold only q holds an index")
            : Factors.Aggregate(Polynomial(Rest), (product, x) => product
                * (x.Exponent > 0 ? Polynomial(x.Base) : Reciprocal.Of(Polynomial(x.Base), expander))
                    .Pow(Math.Abs(x.Exponent)));
    }

    /// <summary>1 − x for x = ±q^k with k > 0, where 1 + q^k = (1 − q^2k)/(1 − q^k).</summary>
    private static Monomial Binomial(Unit x) =>
        Monomial.Of(InfiniteProduct.Of([], [], x.IsNegative ? [(2 * x.OfQ, 1), (x.OfQ, -1)] : [(x.OfQ, 1)]));

    /// <summary>A polynomial times those of the factors whose exponent is positive.</summary>
    private static Laurent Expand(Laurent polynomial, IEnumerable<(Laurent Base, long Exponent)> factors) => factors
        .Where(x => x.Exponent > 0)
        .SelectMany(x => Enumerable.Repeat(x.Base, (int)x.Exponent))
        .Aggregate(polynomial, (product, factor) => product * factor);
}
