using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>The sums that add one number at every place of a progression, in limbs.</summary>
internal static class Sieves
{
    /// <summary>The sum of geometric series whose weights, in absolute value, add up to less than 2^bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Coefficients GeometricSum(IEnumerable<GeometricSeries> rows, long bits, int length)
    {
        var (sums, limbs) = (Coefficients.Zeros(length, Math.Max(bits, 63)), Coefficients.Zeros(1, Math.Max(bits, 63)));
        foreach (var (weight, first, step) in rows)
        {
            Cancellation.Check();
            limbs.Set(0, weight);
            for (var n = first; n < length; n += step)
            {
                Limbs.Add(sums.Row((int)n), limbs.Row(0), sums.Row((int)n));
            }
        }

        return sums;
    }

    // Σ σ_k(n)/n^s = ζ(s) Π 1/(1 − p^k/p^s), taken one prime at a time. And σ_k(n) ≤ n^k (1 + log n) < 32 n^k.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static Coefficients DivisorSums(int k, int length)
    {
        var sums = Coefficients.Zeros(length, Math.Max(k * Limbs.BitLength(length) + 5, 63));
        for (var n = 1; n < length; n++)
        {
            sums.Row(n)[0] = 1;
        }

        for (var p = 2; p < length; p++)
        {
            // No smaller prime has touched a prime.
            if (Limbs.BitLength(sums.Row(p)) > 1)
            {
                continue;
            }

            Cancellation.Check();
            var power = Coefficients.Of(BigInteger.Pow(p, k)).Widen().Row(0);
            for (int n = 1, last = (length - 1) / p; n <= last; n++)
            {
                Limbs.AddProduct(sums.Row(n), power, sums.Row(n * p));
            }
        }

        return sums;
    }
}
