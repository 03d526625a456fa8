using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Rebuilds coefficients from their mixed-radix digits v_i, as v_0 + p_0(v_1 + p_1(v_2 + …)).</summary>
[SkipLocalsInit]
internal sealed unsafe class Recovery
{
    private readonly DigitLayout _layout;
    private readonly WordModulus _modulus;

    /// <summary>The residues of 1, p_0, p_0p_1, …; none unless the modulus is a word.</summary>
    private readonly long[] _weights = [];

    public Recovery(DigitLayout layout, BigInteger modulus)
    {
        _layout = layout;
        if (WordModulus.Fits(modulus))
        {
            (_modulus, _weights) = (new((long)modulus), new long[layout.Primes]);
            var weight = BigInteger.One;
            for (var i = 0; i < _weights.Length; weight *= layout.Prime(i++).Value)
            {
                _weights[i] = _modulus.Reduce((long)(weight % modulus));
            }
        }
    }

    /// <summary>Writes residues if the modulus is a word, and else the integers themselves, in whole limbs.</summary>
    public BlockTransform.Sink Into(Coefficients target) => _weights.Length > 0
        ? (first, count, digits, pitch) => WriteResidues(target, first, count, digits, pitch)
        : (first, count, digits, pitch) => WriteIntegers(target, first, count, digits, pitch);

    private void WriteResidues(Coefficients target, int first, int count, double* digits, int pitch)
    {
        var words = stackalloc long[Coefficients.Chunk];
        for (var done = 0; done < count; done += Coefficients.Chunk)
        {
            var run = Math.Min(Coefficients.Chunk, count - done);
            if (_weights.Length == 1)
            {
                ReduceDigit(words, digits + done, run);
            }
            else
            {
                ReduceDigits(words, digits + done, pitch, run);
            }

            target.Write(first + done, new(words, run));
        }
    }

    // A digit v is at most about 2^48, so doubles give v/m to within 1/(8m), and v/m is at least 1/(2m) from half an
    // integer unless it is one. A quotient other than 0 has m < 2^50, and then its product with m is exact.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceDigit(long* words, double* digits, int count)
    {
        var (m, reciprocal) = (new Vector<double>(_modulus.Value), new Vector<double>(1.0 / _modulus.Value));
        unchecked
        {
            for (nint n = 0; n < count; n += Vector<long>.Count)
            {
                var digit = Vector.Load(digits + n);
                WordModulus.Nearest(digit - Vector.Round(digit * reciprocal) * m).Store(words + n);
            }
        }
    }

    // There are at most four digits v, each at most about 2^48, with weights |c| ≤ m/2. So doubles give Σ vc/m to
    // within 7/16, the remainder lies in (−m, m), and it can be computed modulo 2^64.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void ReduceDigits(long* words, double* digits, int pitch, int count)
    {
        var ratios = stackalloc double[_weights.Length];
        var (weights, m) = (_weights, new Vector<long>(_modulus.Value));
        for (var i = 0; i < weights.Length; i++)
        {
            ratios[i] = (double)weights[i] / _modulus.Value;
        }

        unchecked
        {
            for (nint n = 0; n < count; n += Vector<long>.Count)
            {
                var source = digits + n;
                var digit = Vector.Load(source);
                var (quotient, sum) = (digit * ratios[0], WordModulus.Nearest(digit));
                for (var i = 1; i < weights.Length; i++)
                {
                    digit = Vector.Load(source += pitch);
                    quotient += digit * ratios[i];
                    sum += WordModulus.Nearest(digit) * new Vector<long>(weights[i]);
                }

                var remainder = sum - WordModulus.Nearest(quotient) * m;
                WordModulus.Balance(remainder, m).Store(words + n);
            }
        }
    }

    // Horner's rule in the primes, on whole coefficients in two's complement.
    private void WriteIntegers(Coefficients target, int first, int count, double* digits, int pitch)
    {
        fixed (ulong* rows = target.Row(first))
        {
            var width = target.LimbCount;
            var end = rows + count * width;
            if (_layout.Points > 1)
            {
                new Span<ulong>(rows, count * width).Clear();
            }

            for (var i = _layout.Primes - 1; i >= 0; i--)
            {
                var prime = (ulong)_layout.Prime(i).Value;
                if (_layout.Points > 1)
                {
                    AddDigits(rows, end, width, digits + i * pitch, prime);
                }
                else if (i == _layout.Primes - 1)
                {
                    SetDigit(rows, end, width, digits + i * pitch);
                }
                else
                {
                    AddDigit(rows, end, width, digits + i * pitch, prime);
                }
            }
        }
    }

    /// <summary>Makes each coefficient its digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void SetDigit(ulong* row, ulong* end, nint width, double* digit)
    {
        unchecked
        {
            for (; row < end; row += width, digit++)
            {
                var value = double.ConvertToIntegerNative<long>(*digit);
                row[0] = (ulong)value;
                for (nint limb = 1; limb < width; limb++)
                {
                    row[limb] = (ulong)(value >> 63);
                }
            }
        }
    }

    /// <summary>Multiplies each coefficient by a prime, and adds its digit.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    private static void AddDigit(ulong* row, ulong* end, nint width, double* digit, ulong prime)
    {
        unchecked
        {
            for (; row < end; row += width, digit++)
            {
                MultiplyAdd(row, row + width, prime, double.ConvertToIntegerNative<long>(*digit));
            }
        }
    }

    /// <summary>The same with a digit for each point, which enters at its own limb.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddDigits(ulong* row, ulong* end, nint width, double* digit, ulong prime)
    {
        var (points, spacing) = (_layout.Points, _layout.PiecesPerDigit / 2);
        unchecked
        {
            for (; row < end; row += width)
            {
                var (carry, done) = (0L, (nint)0);
                for (var left = points - 1; left >= 0; left--)
                {
                    carry += double.ConvertToIntegerNative<long>(*digit++);
                    var next = left == 0 ? width : Math.Min(done + spacing, width);
                    (carry, done) = (MultiplyAdd(row + done, row + next, prime, carry), next);
                }
            }
        }
    }

    /// <summary>Multiplies some limbs by a prime and adds a carry, which may be negative. Returns the next.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long MultiplyAdd(ulong* limb, ulong* end, ulong prime, long carry)
    {
        unchecked
        {
            for (; limb < end; limb++)
            {
                var low = *limb * prime + (ulong)carry;
                var high = (long)Limbs.MultiplyHigh(*limb, prime) + (carry >> 63);
                carry = high + Unsafe.BitCast<bool, byte>(low < (ulong)carry);
                *limb = low;
            }
        }

        return carry;
    }
}
