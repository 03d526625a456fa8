using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Storage;

/// <summary>What one pass over some coefficients shows. Bounds and the choice of method rest on it.</summary>
internal sealed class Profile
{
    private readonly Coefficients _values;
    private int _stride;
    private double _norm;

    public Profile(Coefficients values)
    {
        _values = values;
        (Bits, NonZero) = values.Width switch
        {
            sizeof(sbyte) => Scan<sbyte>(values.As<sbyte>()),
            sizeof(int) => Scan<int>(values.As<int>()),
            sizeof(long) => Scan<long>(values.As<long>()),
            _ => ScanLimbs(values),
        };
        First = NonZero == 0 ? -1 : Next(0);
        End = NonZero == 0 ? 0 : FindEnd(values);
    }

    /// <summary>The least b such that every value lies in [−2^b, 2^b).</summary>
    public long Bits { get; }

    /// <summary>How many values are not zero.</summary>
    public int NonZero { get; }

    /// <summary>The index of the first value that is not zero, or −1.</summary>
    public int First { get; }

    /// <summary>The index after the last value that is not zero.</summary>
    public int End { get; }

    /// <summary>
    /// A number k such that this is a series in q^k; nearly always the greatest, and 1 for a constant.
    /// </summary>
    public int Stride => _stride > 0 ? _stride : _stride = FindStride();

    /// <summary>A bound on the sum of the absolute values, which is that sum if they are bytes and not few.</summary>
    public double Norm => _norm > 0 ? _norm
        : _norm = _values.Width == 1 && NonZero > End / 100 ? SumOfSizes(_values.As<sbyte>()) : NonZero * Math.Pow(2, Bits);

    /// <summary>The indices of the values that are not zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public int[] Support()
    {
        var support = new int[NonZero];
        for (int k = 0, i = 0; k < support.Length; k++, i++)
        {
            support[k] = i = _values.IsZeroAt(i) ? Next(i) : i;
        }

        return support;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Bits, int NonZero) Scan<T>(ReadOnlySpan<T> values)
        where T : unmanaged, IBinaryInteger<T>
    {
        var (any, zeros, i) = (0L, 0, 0);
        var anyLanes = Vector<T>.Zero;
        for (; i <= values.Length - Vector<T>.Count; i += Vector<T>.Count)
        {
            var lanes = new Vector<T>(values[i..]);
            anyLanes |= lanes ^ Vector.LessThan(lanes, Vector<T>.Zero);
            zeros += Vector.Count(lanes, T.Zero);
        }

        for (var lane = 0; lane < Vector<T>.Count; lane++)
        {
            any |= long.CreateTruncating(anyLanes[lane]);
        }

        for (; i < values.Length; i++)
        {
            var value = long.CreateTruncating(values[i]);
            any |= value ^ (value >> 63);
            zeros += value == 0 ? 1 : 0;
        }

        return (Limbs.BitLength(any), values.Length - zeros);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static (long Bits, int NonZero) ScanLimbs(Coefficients values)
    {
        var (bits, nonZero) = (0L, 0);
        for (var i = 0; i < values.Length; i++)
        {
            var row = values.Row(i);
            var length = Limbs.BitLength(row);
            bits = Math.Max(bits, length);
            nonZero += length > 0 || row[0] != 0 ? 1 : 0;
        }

        return (bits, nonZero);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static long SumOfSizes(ReadOnlySpan<sbyte> values)
    {
        var (sum, i) = (0L, 0);
        for (; i <= values.Length - Vector<sbyte>.Count; i += Vector<sbyte>.Count)
        {
            // As a byte without sign, the absolute value of −128 is right.
            var sizes = Vector.AsVectorByte(Vector.Abs(new Vector<sbyte>(values[i..])));
            sum += Vector.Sum(Vector.WidenLower(sizes) + Vector.WidenUpper(sizes));
        }

        for (; i < values.Length; i++)
        {
            sum += Math.Abs((int)values[i]);
        }

        return sum;
    }

    private static int FindEnd(Coefficients values)
    {
        var end = values.Width == 1 ? values.As<byte>().LastIndexOfAnyExcept((byte)0) + 1 : values.Length;
        while (values.IsZeroAt(end - 1))
        {
            end--;
        }

        return end;
    }

    /// <summary>The first index from start on whose value is not zero. There must be one.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private int Next(int start)
    {
        if (_values.Width == 1)
        {
            return start + _values.As<byte>()[start..].IndexOfAnyExcept((byte)0);
        }

        while (_values.IsZeroAt(start))
        {
            start++;
        }

        return start;
    }

    // The first few exponents suggest the stride, and counting the values on it confirms it.
    private int FindStride()
    {
        const int Sample = 32;
        var stride = 0L;
        for (int seen = 0, i = -1; seen < Math.Min(NonZero, Sample) && stride != 1; seen++)
        {
            i = Next(i + 1);
            stride = Integers.Gcd(stride, i);
        }

        return stride > 1 && (NonZero <= Sample || _values.Sift((int)stride, 0).Profile.NonZero == NonZero)
            ? (int)stride
            : 1;
    }
}
