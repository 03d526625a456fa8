namespace CongruenceCheck.Arithmetic;

/// <summary>Weight·q^First/(1 − q^Step), with First ≥ 0 and Step ≥ 1.</summary>
internal readonly record struct GeometricSeries(BigInteger Weight, long First, long Step)
{
    /// <summary>The exact sum of series whose weights, in absolute value, add up to at most a total.</summary>
    public static PowerSeries Sum(IEnumerable<GeometricSeries> rows, BigInteger total, int length) =>
        new(0, IMethods.InUse.GeometricSum(rows, total, length));
}
