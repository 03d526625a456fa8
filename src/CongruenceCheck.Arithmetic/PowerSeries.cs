using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic;

/// <summary>The first coefficients of a power series over Z (modulus 0) or Z/modulus. Immutable.</summary>
internal sealed class PowerSeries
{
    /// <summary>Takes over values that are exact, or balanced residues: of absolute value at most modulus/2.</summary>
    public PowerSeries(BigInteger modulus, Coefficients values)
    {
        if (modulus.Sign < 0 || modulus.IsOne)
        {
            throw new ArgumentOutOfRangeException(nameof(modulus), modulus, "A modulus is 0 or at least 2.");
        }

        (Modulus, Values) = (modulus, values);
    }

    /// <summary>The prime, of 49 bits, modulo which products are cheapest.</summary>
    public static BigInteger FastPrime => NttPrime.ValueAt(0);

    public BigInteger Modulus { get; }

    public Coefficients Values { get; }

    public int Length => Values.Length;

    /// <summary>The memory that this series keeps alive, which includes all of a series that it is a part of.</summary>
    public long EstimatedBytes => 128 + Values.StoredBytes;

    private static IMethods Methods => IMethods.InUse;

    /// <summary>A coefficient: exact, or its residue in [0, Modulus).</summary>
    public BigInteger this[int i] =>
        Values[i] is var value && value.Sign < 0 && !Modulus.IsZero ? value + Modulus : value;

    public static PowerSeries operator +(PowerSeries x, PowerSeries y) =>
        x.With(Methods.Add(x.Values, y.Values, CommonModulus(x, y)));

    public static PowerSeries operator -(PowerSeries x, PowerSeries y) =>
        x.With(Methods.Subtract(x.Values, y.Values, CommonModulus(x, y)));

    public static PowerSeries operator -(PowerSeries x) => Zero(x.Modulus, x.Length) - x;

    public static PowerSeries operator *(PowerSeries x, PowerSeries y) =>
        x.With(Methods.Multiply(x.Values, y.Values, Math.Min(x.Length, y.Length), CommonModulus(x, y)));

    /// <summary>The quotient, which is cheaper than the product with the inverse.</summary>
    /// <exception cref="ArithmeticException">The constant term of the divisor is not a unit.</exception>
    public static PowerSeries operator /(PowerSeries x, PowerSeries y) =>
        x.With(Methods.Divide(x.Values, y.Values.Take(x.Length), CommonModulus(x, y)));

    public static PowerSeries FromCoefficients(BigInteger modulus, ReadOnlySpan<BigInteger> c) =>
        new PowerSeries(0, Coefficients.From(c)).Reduce(modulus);

    /// <summary>The exact series with the given coefficient at each index.</summary>
    public static PowerSeries Tabulate(int length, Func<int, BigInteger> coefficient)
    {
        var values = new BigInteger[length];
        for (var i = 0; i < length; i++)
        {
            Cancellation.Check();
            values[i] = coefficient(i);
        }

        return FromCoefficients(0, values);
    }

    /// <summary>The sum of some terms. Repeated exponents add up, and those past the length are dropped.</summary>
    public static PowerSeries FromTerms(
        BigInteger modulus, int length, IEnumerable<(int Exponent, BigInteger Coefficient)> terms)
    {
        var (exponents, sums, places) = (new List<int>(), new List<BigInteger>(), new Dictionary<int, int>());
        foreach (var (exponent, coefficient) in terms)
        {
            if (places.TryGetValue(exponent, out var place))
            {
                sums[place] += coefficient;
            }
            else if (exponent < length)
            {
                places[exponent] = sums.Count;
                exponents.Add(exponent);
                sums.Add(coefficient);
            }
        }

        var packed = FromCoefficients(modulus, sums.ToArray()).Values;
        var values = Coefficients.Zeros(length, packed.Profile.Bits);
        for (var i = 0; i < packed.Length; i++)
        {
            values.Set(exponents[i], packed[i]);
        }

        return new(modulus, values);
    }

    public static PowerSeries Zero(BigInteger modulus, int length) => new(modulus, Coefficients.Zeros(length));

    public static PowerSeries One(BigInteger modulus, int length) =>
        new(modulus, Methods.Spread(Coefficients.Of(1), 1, 0, length));

    public bool IsZeroAt(int i) => Values.IsZeroAt(i);

    public PowerSeries Scale(BigInteger factor) =>
        factor.IsOne ? this : With(Methods.Multiply(Values, Constant(factor), Length, Modulus));

    /// <exception cref="ArithmeticException">The constant term is not a unit.</exception>
    public PowerSeries Inverse() => With(Methods.Divide(null, Values, Modulus));

    /// <exception cref="ArithmeticException">The exponent is negative and the constant term is not a unit.</exception>
    public PowerSeries Pow(long exponent)
    {
        if (exponent is >= -1 and <= 1 || Length == 0)
        {
            return exponent == 0 ? One(Modulus, Length) : exponent > 0 ? this : Inverse();
        }

        if (Methods.Power(this, exponent) is { } power)
        {
            return power;
        }

        // Sparse series are cheap to square, but exact inverses are cheap only while they are sparse.
        var magnitude = (ulong)BigInteger.Abs(exponent);
        return exponent > 0 ? BySquaring(magnitude)
            : Modulus.IsZero ? Inverse().BySquaring(magnitude)
            : BySquaring(magnitude).Inverse();
    }

    /// <summary>The first coefficients, at most Length of them, in the same memory.</summary>
    public PowerSeries Truncate(int length) => length == Length ? this : With(Values.Slice(0, length));

    /// <summary>A copy in memory of its own, whose size depends only on the coefficients.</summary>
    public PowerSeries Compact()
    {
        var copy = Coefficients.Uninitialized(Length, Values.Profile.Bits);
        copy.Place(Values, 1, 0);
        return With(copy);
    }

    /// <summary>The product with q^k, for k ≥ 0, which is known to k more terms.</summary>
    public PowerSeries Shift(int k)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(k);
        return With(Methods.Spread(Values, 1, k, Length + k));
    }

    /// <summary>The polynomial of these coefficients, to any length.</summary>
    public PowerSeries Pad(int length) => With(Methods.Spread(Values, 1, 0, length));

    /// <summary>The coefficients after the first k, in the same memory.</summary>
    public PowerSeries Drop(int k) => With(Values.Slice(k, Length - k));

    /// <summary>The series with q^k for q, to a length of at most k·Length.</summary>
    public PowerSeries Dilate(int k, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(k);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, (long)k * Length);
        return With(Methods.Spread(Values, k, 0, length));
    }

    /// <summary>The series of the coefficients t, t + m, t + 2m, … below Length.</summary>
    public PowerSeries Sift(int m, int t)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(m);
        ArgumentOutOfRangeException.ThrowIfNegative(t);
        return With(Methods.Sift(Values, m, t));
    }

    /// <summary>The series with coefficient i multiplied by a·i + b.</summary>
    public PowerSeries Weighted(BigInteger a, BigInteger b) =>
        With(Methods.Weight(Values, Constant(a)[0], Constant(b)[0], Modulus));

    /// <summary>The residues of an exact series, or those modulo a divisor of Modulus.</summary>
    public PowerSeries Reduce(BigInteger modulus) =>
        modulus == Modulus ? this
        : modulus > 1 && (Modulus % modulus).IsZero ? new(modulus, Methods.Reduce(Values, modulus))
        : throw new ArgumentOutOfRangeException(nameof(modulus), modulus, $"Not a modulus that divides {Modulus}.");

    /// <summary>The index of the first coefficient that is not zero, or −1.</summary>
    public int FirstNonZero() => Methods.FirstNonZero(Values);

    /// <summary>The gcd of the coefficients as the indexer gives them; 0 if all vanish.</summary>
    public BigInteger Content()
    {
        var content = BigInteger.Zero;
        for (var i = 0; i < Length && !content.IsOne; i++)
        {
            if (!IsZeroAt(i))
            {
                Cancellation.Check();
                content = Integers.Gcd(content, this[i]);
            }
        }

        return content;
    }

    /// <exception cref="ArithmeticException">The series is not exact, or a coefficient is no multiple of d.</exception>
    public PowerSeries DivideExactly(BigInteger d)
    {
        if (!Modulus.IsZero || d.IsZero)
        {
            throw new ArithmeticException("Only an exact series is divided, and not by zero.");
        }

        if (d.IsOne)
        {
            return this;
        }

        var quotients = Coefficients.Zeros(Length, Math.Max(0, Values.Profile.Bits + 2 - d.GetBitLength()));
        foreach (var i in Enumerable.Range(0, Length).Where(i => !IsZeroAt(i)))
        {
            Cancellation.Check();
            var (quotient, remainder) = BigInteger.DivRem(Values[i], d);
            quotients.Set(i, remainder.IsZero ? quotient : throw new ArithmeticException("The division is not exact."));
        }

        return With(quotients);
    }

    private static BigInteger CommonModulus(PowerSeries x, PowerSeries y) =>
        x.Modulus == y.Modulus ? x.Modulus : throw new ArgumentException("The series have different moduli.");

    private PowerSeries With(Coefficients values) => new(Modulus, values);

    private Coefficients Constant(BigInteger value) => Methods.Reduce(Coefficients.Of(value), Modulus);

    private PowerSeries BySquaring(ulong exponent)
    {
        var power = this;
        for (var bit = BitOperations.Log2(exponent) - 1; bit >= 0; bit--)
        {
            power *= power;
            power = (exponent >> bit & 1) == 0 ? power : power * this;
        }

        return power;
    }
}
