namespace CongruenceCheck.Arithmetic;

/// <summary>Roots of rational numbers and of power series.</summary>
internal static class Radicals
{
    /// <summary>The positive r-th root of x^s, for the exponent s/r; null if it is not a rational number.</summary>
    /// <exception cref="OverflowException">The result has more bits than are allowed.</exception>
    public static Rational? Power(Rational x, Rational exponent, long mostBits)
    {
        var (above, below) = (BigInteger.Abs(x.Numerator), x.Denominator);
        if (x.IsZero
            || (x.Sign < 0 && !exponent.Numerator.IsEven)
            || Root(above, exponent.Denominator) is not { } numerator
            || Root(below, exponent.Denominator) is not { } denominator)
        {
            return null;
        }

        var bits = (BigInteger.Max(numerator, denominator).GetBitLength() - 1) * BigInteger.Abs(exponent.Numerator);
        return bits.IsZero ? 1
            : bits <= mostBits ? new Rational(numerator, denominator).Pow((int)exponent.Numerator)
            : throw new OverflowException();
    }

    /// <summary>The floor of the root of a positive integer, by Newton's method from above.</summary>
    public static BigInteger FloorOfRoot(BigInteger x, int index)
    {
        var root = BigInteger.One << (int)Integers.CeilingDivide(x.GetBitLength(), index);
        while (((index - 1) * root + x / BigInteger.Pow(root, index - 1)) / index is var next && next < root)
        {
            Cancellation.Check();
            root = next;
        }

        return root;
    }

    /// <summary>
    /// U^(−1/r) for a series U with constant term 1, by Newton's iteration Y → Y + Y(1 − U·Y^r)/r. The index r must be
    /// prime to the modulus; or the series must be exact, and its root have integer coefficients.
    /// </summary>
    public static PowerSeries InverseRoot(PowerSeries unit, long index)
    {
        if (unit.Length == 1)
        {
            return unit;
        }

        var half = (unit.Length + 1) / 2;
        var root = InverseRoot(unit.Truncate(half), index);
        var padded = root.Pad(unit.Length);
        var excess = (unit * padded.Pow(index)).Drop(half) * root;
        var correction = unit.Modulus.IsZero
            ? excess.DivideExactly(index)
            : excess.Scale(Integers.InverseMod(index, unit.Modulus));
        return padded - correction.Shift(half);
    }

    private static BigInteger? Root(BigInteger x, BigInteger index) =>
        x.IsOne ? x
        : index >= x.GetBitLength() ? null
        : FloorOfRoot(x, (int)index) is var root && BigInteger.Pow(root, (int)index) == x ? root
        : null;
}
