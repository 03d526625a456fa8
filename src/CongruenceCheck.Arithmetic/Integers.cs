namespace CongruenceCheck.Arithmetic;

/// <summary>Elementary number theory.</summary>
internal static class Integers
{
    private static readonly RecentResults s_longGcds = new(LongGcd.Of);
    private static readonly RecentResults s_longValuations = new((x, prime) => CountFactors(x, prime));
    private static readonly RecentResults s_longPowers = new((x, exponent) => BigInteger.Pow(x, (int)exponent));

    /// <summary>The residue in [0, modulus), for a positive modulus.</summary>
    public static T Mod<T>(T value, T modulus)
        where T : IBinaryInteger<T>
    {
        var remainder = value % modulus;
        return T.IsNegative(remainder) ? remainder + modulus : remainder;
    }

    /// <summary>The quotient rounded towards −∞, for a positive divisor.</summary>
    public static T FloorDivide<T>(T value, T divisor)
        where T : IBinaryInteger<T> => (value - Mod(value, divisor)) / divisor;

    /// <summary>The quotient rounded towards +∞, for a positive divisor.</summary>
    public static T CeilingDivide<T>(T value, T divisor)
        where T : IBinaryInteger<T> => -FloorDivide(-value, divisor);

    public static long Gcd(long x, long y)
    {
        while (y != 0)
        {
            (x, y) = (y, x % y);
        }

        return Math.Abs(x);
    }

    public static BigInteger Gcd(BigInteger x, BigInteger y) =>
        y.GetBitLength() > LongGcd.ShortBits && x.GetBitLength() > LongGcd.ShortBits && !Plain.IsInUse
            ? s_longGcds.Of(x, y)
            : BigInteger.GreatestCommonDivisor(x, y);

    /// <summary>A power with an exponent of at least 0.</summary>
    public static BigInteger Pow(BigInteger value, int exponent) =>
        (value.GetBitLength() - 1) * exponent > LongGcd.ShortBits
            ? s_longPowers.Of(value, exponent)
            : BigInteger.Pow(value, exponent);

    public static long Lcm(long x, long y) => x == 0 || y == 0 ? 0 : Math.Abs(x / Gcd(x, y) * y);

    public static BigInteger Lcm(BigInteger x, BigInteger y) =>
        x.IsZero || y.IsZero ? 0 : BigInteger.Abs(x / Gcd(x, y) * y);

    /// <summary>The least common multiple of a list, which is 1 if the list is empty.</summary>
    public static long Lcm(IEnumerable<long> numbers) => numbers.Aggregate(1L, Lcm);

    /// <inheritdoc cref="Lcm(IEnumerable{long})"/>
    public static BigInteger Lcm(IEnumerable<BigInteger> numbers) => numbers.Aggregate(BigInteger.One, Lcm);

    /// <summary>The inverse in [0, modulus) of a unit.</summary>
    /// <exception cref="ArithmeticException">The value shares a factor with the modulus.</exception>
    public static T InverseMod<T>(T value, T modulus)
        where T : IBinaryInteger<T>, ISignedNumber<T>
    {
        var (remainder, next, factor, nextFactor) = (modulus, Mod(value, modulus), T.Zero, T.One);
        while (!T.IsZero(next))
        {
            // Only numbers of many words take long enough to need a check.
            if (next is BigInteger large && large.GetBitLength() > 1024)
            {
                Cancellation.Check();
            }

            var quotient = remainder / next;
            (remainder, next) = (next, remainder - quotient * next);
            (factor, nextFactor) = (nextFactor, factor - quotient * nextFactor);
        }

        return remainder == T.One ? Mod(factor, modulus) : throw new ArithmeticException("The value is not a unit.");
    }

    /// <summary>The same, where the modulus 0 stands for the integers themselves, whose units are 1 and −1.</summary>
    /// <exception cref="ArithmeticException">The value is not a unit.</exception>
    public static BigInteger InverseOfUnit(BigInteger value, BigInteger modulus) =>
        !modulus.IsZero ? InverseMod(value, modulus)
        : BigInteger.Abs(value).IsOne ? value
        : throw new ArithmeticException("The value is not a unit.");

    /// <summary>The exponent of a prime in a nonzero integer.</summary>
    public static int Valuation(BigInteger value, BigInteger prime)
    {
        ArgumentOutOfRangeException.ThrowIfZero(value);
        ArgumentOutOfRangeException.ThrowIfLessThan(prime, 2);
        return value.GetBitLength() > LongGcd.ShortBits
            ? (int)s_longValuations.Of(value, prime)
            : CountFactors(value, prime);
    }

    private static int CountFactors(BigInteger value, BigInteger prime)
    {
        var (quotient, remainder) = BigInteger.DivRem(value, prime);
        if (!remainder.IsZero)
        {
            return 0;
        }

        // Passing to the square keeps the number of divisions logarithmic in the answer.
        Cancellation.Check();
        var pairs = CountFactors(quotient, prime * prime);
        return 1 + 2 * pairs + ((quotient / BigInteger.Pow(prime, 2 * pairs) % prime).IsZero ? 1 : 0);
    }

    /// <summary>The prime powers of a positive integer, by rising prime, found by trial division.</summary>
    public static ImmutableArray<(long Prime, int Exponent)> Factor(long value)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(value);
        var factors = ImmutableArray.CreateBuilder<(long, int)>();
        for (long prime = 2; prime <= value / prime; prime += prime == 2 ? 1 : 2)
        {
            var exponent = 0;
            for (; value % prime == 0; value /= prime)
            {
                exponent++;
            }

            if (exponent > 0)
            {
                factors.Add((prime, exponent));
            }
        }

        if (value > 1)
        {
            factors.Add((value, 1));
        }

        return factors.ToImmutable();
    }

    public static bool IsPrime(long value) => value > 1 && Factor(value) is [(_, 1)];

    /// <summary>The positive divisors of a positive integer, in rising order.</summary>
    public static ImmutableArray<long> Divisors(long value)
    {
        List<long> divisors = [1];
        foreach (var (prime, exponent) in Factor(value))
        {
            var added = exponent * divisors.Count;
            for (var i = 0; i < added; i++)
            {
                divisors.Add(divisors[i] * prime);
            }
        }

        return [.. divisors.Order()];
    }

    public static int Moebius(long value)
    {
        var factors = Factor(value);
        return factors.Any(factor => factor.Exponent > 1) ? 0 : 1 - 2 * (factors.Length % 2);
    }

    /// <summary>a(a−1)⋯(a−b+1)/b!, and 0 for a negative b.</summary>
    public static Rational Binomial(Rational a, int b) =>
        b < 0 ? 0 : Enumerable.Range(0, b).Aggregate(Rational.One, (product, i) => product * (a - i) / (i + 1));
}
