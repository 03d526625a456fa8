namespace CongruenceCheck.Arithmetic.Storage;

/// <summary>A proven bound on the wanted coefficients of a product, read off the operands themselves.</summary>
/// <param name="ABits">Every |a_i| is at most 2^ABits.</param>
/// <param name="BBits">Every |b_j| is at most 2^BBits.</param>
/// <param name="PairBits">The bit lengths of a_i and b_j add up to at most this, if i + j is below the end.</param>
/// <param name="Terms">The most nonzero products in one coefficient.</param>
internal readonly record struct ProductBound(long ABits, long BBits, long PairBits, long Terms)
{
    /// <summary>Every wanted coefficient has absolute value below 2^Bits.</summary>
    public long Bits => PairBits + Limbs.BitLength(Terms);

    /// <summary>
    /// The bound below an end. Coefficients usually grow, and the late ones of one operand meet only the early ones of
    /// the other.
    /// </summary>
    public static ProductBound Of(Coefficients a, Coefficients b, int end)
    {
        var (x, y) = (a.Profile, b.Profile);
        return new(x.Bits, y.Bits, x.PairBits(y, end), Math.Min(x.NonZero, y.NonZero));
    }
}
