namespace CongruenceCheck.Arithmetic;

/// <summary>E2, E4 and E6: E_k = 1 − (2k/B_k) Σ σ_(k−1)(n) q^n.</summary>
internal static class EisensteinSeries
{
    public static PowerSeries Expand(int weight, BigInteger modulus, int length)
    {
        var factor = weight switch
        {
            2 => -24,
            4 => 240,
            6 => -504,
            _ => throw new ArgumentOutOfRangeException(nameof(weight), weight, "The weight is 2, 4 or 6."),
        };
        var sums = new PowerSeries(0, IMethods.InUse.DivisorSums(weight - 1, length));
        return sums.Reduce(modulus).Scale(factor) + PowerSeries.One(modulus, length);
    }
}
