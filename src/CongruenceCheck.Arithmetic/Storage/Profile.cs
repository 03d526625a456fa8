using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Storage;

/// <summary>What one pass over some coefficients shows. Bounds and the choice of method rest on it.</summary>
internal sealed class Profile
{
    /// <summary>The values are scanned in at most so many runs of one length.</summary>
    private const int MostRuns = 64;

    private readonly Coefficients _values;
    private readonly int _runLength;

    /// <summary>For each run, the bits of the values up to its end.</summary>
    private readonly long[] _bits;

    private int _stride;
    private double _norm;

    public Profile(Coefficients values)
    {
        // Only values of several limbs grow enough for short runs to show it.
        _runLength = Math.Max(values.Length / MostRuns + 1, values.LimbCount > 1 ? 16 : 1 << 16);
        (_values, _bits) = (values, new long[values.Length / _runLength + 1]);
        var nonZero = 0;
        Workers.For(_bits.Length, (long)values.Length * values.Width / 8, run =>
        {
            (_bits[run], var count) = Scan(values.Skip(run * _runLength).Take(_runLength));
            Interlocked.Add(ref nonZero, count);
        });
        for (var run = 1; run < _bits.Length; run++)
        {
            _bits[run] = Math.Max(_bits[run], _bits[run - 1]);
        }

        NonZero = nonZero;
        First = NonZero == 0 ? -1 : Next(0);
        End = NonZero == 0 ? 0 : FindEnd(values);
    }

    /// <summary>The least b such that every value lies in [−2^b, 2^b).</summary>
    public long Bits => _bits[^1];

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
    public double Norm => _norm > 0 ? _norm : _norm = FindNorm();

    /// <summary>A bound on the bits of value i plus those of the other's value j, for i + j below an end.</summary>
    public long PairBits(Profile other, int end)
    {
        var largest = 0L;
        for (var run = 0; run < _bits.Length && run * _runLength < end; run++)
        {
            var otherRun = Math.Min((end - 1 - run * _runLength) / other._runLength, other._bits.Length - 1);
            largest = Math.Max(largest, _bits[run] + other._bits[otherRun]);
        }

        return largest;
    }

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

    private static (long Bits, int NonZero) Scan(Coefficients values) => values.Width switch
    {
        sizeof(sbyte) => Scan<sbyte>(values.As<sbyte>()),
        sizeof(int) => Scan<int>(values.As<int>()),
        sizeof(long) => Scan<long>(values.As<long>()),
        _ => ScanLimbs(values),
    };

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

        if (_values.Width == sizeof(int))
        {
            return start + _values.As<int>()[start..].IndexOfAnyExcept(0);
        }

        while (_values.IsZeroAt(start))
        {
            start++;
        }

        return start;
    }

    private double FindNorm() =>
        _values.Width == 1 && NonZero > End / 100 ? SumOfSizes(_values.As<sbyte>()) : NonZero * Math.Pow(2, Bits);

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
