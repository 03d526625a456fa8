using CongruenceCheck.Arithmetic.Products;

namespace CongruenceCheck.Arithmetic;

/// <summary>Expands infinite products.</summary>
internal static class ProductExpansion
{
    /// <summary>
    /// The product of all f_Step^Exponent, (q^Residue;q^Step)^Exponent with 0 &lt; Residue &lt; Step, and
    /// (1 − q^Degree)^Exponent. Steps and degrees are positive, and may far exceed the length.
    /// </summary>
    public static PowerSeries Expand(
        IEnumerable<(long Step, long Exponent)> euler,
        IEnumerable<(long Residue, long Step, long Exponent)> pochhammer,
        IEnumerable<(long Degree, long Exponent)> binomials,
        BigInteger modulus,
        int length)
    {
        var factors = new List<ProductFactor>();
        foreach (var (step, exponent) in euler)
        {
            factors.Add(new(step, step, exponent));
        }

        foreach (var (residue, step, exponent) in pochhammer)
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(residue, step);
            factors.Add(new(residue, step, exponent));
        }

        foreach (var (degree, exponent) in binomials)
        {
            factors.Add(new(degree, 0, exponent));
        }

        foreach (var factor in factors)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(factor.First);
        }

        factors.RemoveAll(factor => factor.Exponent == 0 || factor.First >= length);
        return factors.Count == 0 ? PowerSeries.One(modulus, length) : IMethods.InUse.Product(factors, modulus, length);
    }
}
