using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Products;

/// <summary>Expands an infinite product by a recurrence if it is short, and else through sparse series.</summary>
internal static class FastProduct
{
    private const int LongestByRecurrence = 4000;

    /// <summary>The product of factors that all start below the length.</summary>
    public static PowerSeries Expand(List<ProductFactor> factors, BigInteger modulus, int length) =>
        (SuitsRecurrence(factors, modulus, length) ? ByRecurrence(factors, length)?.Reduce(modulus) : null)
        ?? BySparseSeries(factors, modulus, length);

    /// <summary>
    /// The exact product in quadratic time, whatever its factors; null if the exponents are too large.
    /// </summary>
    public static PowerSeries? ByRecurrence(List<ProductFactor> factors, int length)
    {
        var powers = new long[length];
        foreach (var (first, step, exponent) in factors)
        {
            for (var d = first; d < length; d += step == 0 ? length : Math.Min(step, length))
            {
                if (exponent is < int.MinValue or > int.MaxValue || Math.Abs(powers[d] += exponent) > int.MaxValue)
                {
                    return null;
                }
            }
        }

        return LogarithmicDerivative.Product(powers) is { } values ? new(0, values) : null;
    }

    /// <summary>The product of factors that all start below the length, through theta functions where it can.</summary>
    public static PowerSeries BySparseSeries(List<ProductFactor> factors, BigInteger modulus, int length)
    {
        var (eta, thetas, rest) = (new EtaPowers(length), new List<SparsePower>(), new List<ProductFactor>());
        var unpaired = new Dictionary<(long First, long Step), long>();
        foreach (var factor in factors)
        {
            var (first, step, exponent) = factor;
            if (first == step)
            {
                eta.Multiply(step, exponent);
            }
            else if (step - first == first)
            {
                eta.Multiply(first, exponent);
                eta.Multiply(step, -exponent);
            }
            else if (step == 0 || step >= length - first)
            {
                rest.Add(factor with { Step = 0 });
            }
            else
            {
                unpaired[(first, step)] = unpaired.GetValueOrDefault((first, step)) + exponent;
            }
        }

        foreach (var ((first, step), exponent) in unpaired)
        {
            // (q^g, q^(δ−g), q^δ; q^δ) = f(−q^g, −q^(δ−g)), taken as often as both residues allow.
            var mirror = unpaired.GetValueOrDefault((step - first, step));
            var shared = Math.Clamp(exponent, Math.Min(mirror, 0), Math.Max(mirror, 0));
            rest.Add(new(first, step, exponent - shared));
            if (first < step - first)
            {
                var common = Integers.Gcd(first, step);
                thetas.Add(new(new(-first / common, (first - step) / common), (int)common, shared));
                eta.Multiply(step, -shared);
            }
        }

        thetas.AddRange(eta.ToSparsePowers(modulus));
        var product = new SparseProduct(modulus, length).Expand(thetas);
        foreach (var (first, step, exponent) in rest.FindAll(factor => factor.Step != 0 && factor.Exponent != 0))
        {
            product *= EulerSum.Expand((int)first, (int)step, modulus, length).Pow(exponent);
        }

        return BinomialProduct.Multiply(product, rest.FindAll(factor => factor.Step == 0));
    }

    // The recurrence costs length/2 operations on each digit, and each further sparse factor a few hundred.
    private static bool SuitsRecurrence(List<ProductFactor> factors, BigInteger modulus, int length)
    {
        var (weight, size) = (0.0, 0.0);
        foreach (var (first, step, exponent) in factors)
        {
            var magnitude = Math.Abs((double)exponent);
            weight += step == 0 ? 50 : first != step ? 1000 : Math.Min(60 * magnitude, 500);
            size += magnitude / Math.Max(1, step);
        }

        return modulus.IsZero
            ? length <= Math.Clamp(weight - 400, 200, LongestByRecurrence)
            : length <= Math.Min(weight, WordModulus.Fits(modulus) ? 200 : 1000) && size <= 500;
    }
}
