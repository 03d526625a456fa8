namespace CongruenceCheck.Arithmetic;

/// <summary>
/// The gcd of very long numbers, in steps between which it can be cancelled. The runtime's own takes seconds for a
/// million bits. As in Lehmer's method, the leading bits choose a matrix; since its determinant is ±1, the gcd stays
/// the same whichever is chosen.
/// </summary>
internal static class LongGcd
{
    /// <summary>The runtime takes a few milliseconds for numbers of so many bits.</summary>
    public const int ShortBits = 50_000;

    private const int LeadingBits = 8_192;

    public static BigInteger Of(BigInteger x, BigInteger y)
    {
        var (larger, smaller) = ByMagnitude(x, y);
        while (smaller.GetBitLength() > ShortBits)
        {
            Cancellation.Check();
            var shortened = Shorten(larger, smaller);
            if (shortened.Smaller.IsZero)
            {
                return shortened.Larger;
            }

            if (shortened.Smaller < smaller)
            {
                (larger, smaller) = shortened;
            }

            (larger, smaller) = (smaller, larger % smaller);
        }

        return smaller.IsZero ? larger : BigInteger.GreatestCommonDivisor(smaller, larger % smaller);
    }

    /// <summary>Takes those steps of Euclid's algorithm that halve the leading bits.</summary>
    private static (BigInteger Larger, BigInteger Smaller) Shorten(BigInteger larger, BigInteger smaller)
    {
        var shift = (int)larger.GetBitLength() - LeadingBits;
        var (x, y) = (larger >> shift, smaller >> shift);
        var (a, b, c, d) = (BigInteger.One, BigInteger.Zero, BigInteger.Zero, BigInteger.One);
        while (y.GetBitLength() > LeadingBits / 2)
        {
            var (quotient, remainder) = BigInteger.DivRem(x, y);
            (x, y) = (y, remainder);
            (a, b, c, d) = (c, d, a - quotient * c, b - quotient * d);
        }

        return ByMagnitude(a * larger + b * smaller, c * larger + d * smaller);
    }

    private static (BigInteger Larger, BigInteger Smaller) ByMagnitude(BigInteger x, BigInteger y)
    {
        (x, y) = (BigInteger.Abs(x), BigInteger.Abs(y));
        return x >= y ? (x, y) : (y, x);
    }
}
