using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic;

/// <summary>
/// A short polynomial in t and 1/t with rational coefficients, held so that sums of many products are cheap. Immutable.
/// </summary>
internal sealed class LaurentPolynomial
{
    /// <summary>The coefficient of t^(lowest + i) is numerators[i]/denominator.</summary>
    private readonly BigInteger[] _numerators;
    private readonly BigInteger _denominator;
    private readonly int _lowest;

    /// <summary>The limbs of the absolute value of each numerator.</summary>
    private readonly ulong[][] _magnitudes;
    private readonly int _mostLimbs;

    private LaurentPolynomial(int lowest, BigInteger[] numerators, BigInteger denominator)
    {
        (_lowest, _numerators, _denominator) = (lowest, numerators, denominator);
        _magnitudes = Array.ConvertAll(numerators, Magnitude);
        _mostLimbs = Array.ConvertAll(_magnitudes, limbs => limbs.Length).Append(0).Max();
    }

    /// <summary>The nonzero terms, by rising degree.</summary>
    public IEnumerable<(int Degree, Rational Value)> Terms =>
        from i in Enumerable.Range(0, _numerators.Length)
        where !_numerators[i].IsZero
        select (_lowest + i, new Rational(_numerators[i], _denominator));

    /// <summary>The sum of some terms.</summary>
    public static LaurentPolynomial Of(params IReadOnlyCollection<(int Degree, Rational Value)> terms)
    {
        var lowest = terms.Select(term => term.Degree).DefaultIfEmpty().Min();
        var denominator = Integers.Lcm(terms.Select(term => term.Value.Denominator));
        var numerators = new BigInteger[terms.Select(term => term.Degree - lowest + 1).DefaultIfEmpty().Max()];
        foreach (var (degree, value) in terms)
        {
            numerators[degree - lowest] += value.Numerator * (denominator / value.Denominator);
        }

        return new(lowest, numerators, denominator);
    }

    /// <summary>Σ X·Y. It is quickest if each X is the shorter of its pair.</summary>
    public static LaurentPolynomial SumOfProducts(params IEnumerable<(LaurentPolynomial X, LaurentPolynomial Y)> pairs)
    {
        Cancellation.Check();
        var products = pairs.Where(pair => pair.X._mostLimbs > 0 && pair.Y._mostLimbs > 0).ToList();
        if (products.Count == 0)
        {
            return Of();
        }

        var denominator = Integers.Lcm(products.Select(pair => pair.X._denominator * pair.Y._denominator));
        products = products.ConvertAll(pair => (pair.X.Over(denominator / pair.Y._denominator), pair.Y));
        var lowest = products.Min(pair => pair.X._lowest + pair.Y._lowest);
        var end = products.Max(pair => pair.X.End + pair.Y.End - 1);

        // One more limb holds the carries of fewer than 2^64 products.
        var width = products.Max(pair => pair.X._mostLimbs + pair.Y._mostLimbs) + 1;
        var (positive, negative) = (new ulong[(end - lowest) * width], new ulong[(end - lowest) * width]);
        foreach (var (x, y) in products)
        {
            var start = (x._lowest + y._lowest - lowest) * width;
            AddProduct(x, y, positive.AsSpan(start), negative.AsSpan(start), width);
        }

        BigInteger Read(ulong[] sums, int i) =>
            new(MemoryMarshal.AsBytes(sums.AsSpan(i * width, width)), isUnsigned: true);
        var numerators = Enumerable.Range(0, end - lowest).Select(i => Read(positive, i) - Read(negative, i));
        return Shortest(lowest, [.. numerators], denominator);
    }

    private int End => _lowest + _numerators.Length;

    /// <summary>Adds each product of two numerators to the sum for its degree and its sign.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void AddProduct(
        LaurentPolynomial x, LaurentPolynomial y, Span<ulong> positive, Span<ulong> negative, int width)
    {
        for (var i = 0; i < x._numerators.Length; i++)
        {
            for (var k = 0; k < y._numerators.Length; k++)
            {
                var sums = x._numerators[i].Sign == y._numerators[k].Sign ? positive : negative;
                Limbs.AddProduct(x._magnitudes[i], y._magnitudes[k], sums.Slice((i + k) * width, width));
            }
        }
    }

    /// <summary>The polynomial in lowest terms, with no zeros at its ends.</summary>
    private static LaurentPolynomial Shortest(int lowest, BigInteger[] numerators, BigInteger denominator)
    {
        var first = Math.Max(0, Array.FindIndex(numerators, x => !x.IsZero));
        var kept = numerators[first..(Array.FindLastIndex(numerators, x => !x.IsZero) + 1)];
        var common = kept.Aggregate(denominator, Integers.Gcd);
        return new(lowest + first, Array.ConvertAll(kept, x => x / common), denominator / common);
    }

    private static ulong[] Magnitude(BigInteger value)
    {
        var magnitude = BigInteger.Abs(value);
        var limbs = new ulong[(magnitude.GetBitLength() + 63) / 64];
        return value.IsZero || magnitude.TryWriteBytes(MemoryMarshal.AsBytes(limbs.AsSpan()), out _, isUnsigned: true)
            ? limbs
            : throw new OverflowException("The value is wider than its place.");
    }

    /// <summary>The same polynomial, over a multiple of its denominator.</summary>
    private LaurentPolynomial Over(BigInteger denominator)
    {
        var factor = denominator / _denominator;
        return factor.IsOne ? this : new(_lowest, Array.ConvertAll(_numerators, x => factor * x), denominator);
    }
}
