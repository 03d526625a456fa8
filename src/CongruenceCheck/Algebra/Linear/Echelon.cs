using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Algebra;

/// <summary>Gaussian elimination modulo a prime below 2^50, on vectors of residues that arrive one at a time.</summary>
internal sealed class Echelon(long prime)
{
    private readonly double _reciprocal = prime is > 1 and < 1L << 50
        ? 1.0 / prime
        : throw new ArgumentOutOfRangeException(nameof(prime));

    /// <summary>
    /// Each row is 1 at its pivot and 0 at the earlier pivots, and is a combination of the vectors added.
    /// </summary>
    private readonly List<(int Pivot, long[] Values, long[] Combination)> _rows = [];

    /// <summary>How many vectors were added.</summary>
    public int Count { get; private set; }

    /// <summary>
    /// Adds a vector. If it depends on the earlier ones, the result has a coefficient for each vector so far, the
    /// last being 1, with which they sum to 0; otherwise it is null. These results are a basis of the null space.
    /// </summary>
    public long[]? Add(ReadOnlySpan<long> vector)
    {
        var combination = new long[++Count];
        combination[^1] = 1;
        var values = Reduce(vector, combination);
        var pivot = Array.FindIndex(values, value => value != 0);
        if (pivot < 0)
        {
            return combination;
        }

        var inverse = (long)Integers.InverseMod<BigInteger>(values[pivot], prime);
        _rows.Add((pivot, Scale(values, inverse), Scale(combination, inverse)));
        return null;
    }

    /// <summary>
    /// Coefficients with which the vectors added sum to this one; null if there are none. A combination of the first
    /// k vectors may be given by its first <see cref="Reach"/>(k) entries alone.
    /// </summary>
    public long[]? Solve(ReadOnlySpan<long> vector)
    {
        var combination = new long[Count];
        return Reduce(vector, combination).AsSpan().ContainsAnyExcept(0) ? null : Scale(combination, prime - 1);
    }

    /// <summary>How many leading entries tell the combinations of the first so many vectors apart.</summary>
    public int Reach(int count) => _rows.Take(count).Select(row => row.Pivot + 1).Append(0).Max();

    /// <summary>
    /// The vector modulo the span, scaled to begin with 1: two vectors that are then proportional agree.
    /// </summary>
    public long[] Direction(ReadOnlySpan<long> vector)
    {
        var values = Reduce(vector, combination: null);
        var first = Array.Find(values, value => value != 0);
        return first == 0 ? values : Scale(values, (long)Integers.InverseMod<BigInteger>(first, prime));
    }

    private long[] Reduce(ReadOnlySpan<long> vector, long[]? combination)
    {
        Cancellation.Check();
        var values = vector.ToArray();
        foreach (var (pivot, row, origin) in _rows)
        {
            var multiple = pivot < values.Length ? values[pivot] : 0;
            if (multiple != 0)
            {
                Subtract(values.AsSpan(pivot), multiple, row.AsSpan(pivot, values.Length - pivot));
                Subtract(combination, multiple, combination is null ? [] : origin);
            }
        }

        return values;
    }

    private long[] Scale(long[] values, long factor) => Array.ConvertAll(values, value => Multiply(value, factor));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<long> Lifted(Vector<long> x) => x + (Vector.Create(prime) & (x >> 63));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Subtract(Span<long> target, long multiple, ReadOnlySpan<long> source)
    {
        var (i, factor, p) = (0, new Vector<double>(multiple), new Vector<double>(prime));
        for (; i + Vector<long>.Count <= source.Length; i += Vector<long>.Count)
        {
            // Fused operations give the product's rounding error, and the remainder of the rounded product, exactly.
            var entries = WordModulus.ToDouble(new(source[i..]));
            var high = entries * factor;
            var quotients = WordModulus.ToDouble(WordModulus.Nearest(high * _reciprocal));
            var products =
                Vector.FusedMultiplyAdd(entries, factor, -high) + Vector.FusedMultiplyAdd(quotients, -p, high);
            Lifted(new Vector<long>(target[i..]) - Lifted(WordModulus.Nearest(products))).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            var difference = target[i] - Multiply(multiple, source[i]);
            target[i] = difference + (prime & (difference >> 63));
        }
    }

    /// <summary>
    /// The quotient is rounded in floating point, so the remainder is small and its low 64 bits settle it.
    /// </summary>
    private long Multiply(long x, long y)
    {
        var quotient = double.ConvertToIntegerNative<long>((double)x * y * _reciprocal + 0.5);
        var remainder = unchecked(x * y - quotient * prime);
        return remainder + (prime & (remainder >> 63));
    }
}
