using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Products;

/// <summary>
/// A product Π f_d^(e_d) that is being rewritten into a cheaper one with the same first coefficients.
/// </summary>
internal sealed class EtaPowers(int length)
{
    /// <summary>Up to this modulus, a positive exponent below it is cheaper than a smaller negative one.</summary>
    private const int LargestSmallModulus = 13;

    /// <summary>
    /// Up to this prime, f^(p−1)/f_p is cheaper than 1/f, once the series is too long for a recurrence.
    /// </summary>
    private const int LargestPrimeWithoutDivision = 7;
    private const int LongestByRecurrence = 1 << 15;

    // Jacobi's triple product for φ(−q), ψ(q), φ(q), ψ(−q), f(q), f(q, q²), f(−q, −q⁵) and f(q, q⁵), then three limits
    // of the quintuple product. An array holds the exponents of f1, f2, f3, ….
    private static readonly (Theta Series, int[] Exponents)[] Thetas =
    [
        (new(-1, -1), [2, -1]),
        (new(1, 3), [-1, 2]),
        (new(1, 1), [-2, 5, 0, -2]),
        (new(-1, -3), [1, -1, 0, 1]),
        (new(1, -2), [-1, 3, 0, -1]),
        (new(1, 2), [-1, 1, 2, 0, 0, -1]),
        (new(-1, -5), [1, -1, -1, 0, 0, 2]),
        (new(1, 5), [-1, 2, 1, -1, 0, -1, 0, 0, 0, 0, 0, 1]),
        (new(2, 1, 6), [5, -2]),
        (new(-5, -1, 3), [-2, 5]),
        (new(5, 1, 3), [2, -1, 0, 2]),
    ];

    private SortedList<long, long> _exponents = [];

    /// <summary>Multiplies by f_step^exponent, which is 1 if the step is not below the length.</summary>
    public void Multiply(long step, long exponent)
    {
        if (step < length)
        {
            _exponents[step] = ExponentAt(step) + exponent;
        }
    }

    /// <summary>Rewrites the product, which is used up, as powers of sparse series.</summary>
    public List<SparsePower> ToSparsePowers(BigInteger modulus)
    {
        ReduceExponents(modulus);
        return Split();
    }

    private List<SparsePower> Split()
    {
        var powers = new List<SparsePower>();
        while (TakeTheta() is { } theta)
        {
            powers.Add(theta);
        }

        foreach (var (step, exponent) in _exponents)
        {
            powers.Add(new(Theta.Jacobi, (int)step, exponent / 3));
            powers.Add(new(Theta.Euler, (int)step, exponent % 3));
        }

        return powers;
    }

    private long ExponentAt(long step) => _exponents.TryGetValue(step, out var exponent) ? exponent : 0;

    // f_d^m ≡ f_dp^(m/p) modulo a power m of a prime p.
    private void ReduceExponents(BigInteger modulus)
    {
        var reach = (double)LargestSmallModulus;
        foreach (var exponent in _exponents.Values)
        {
            reach = Math.Max(reach, 2 * Math.Abs((double)exponent));
        }

        if (modulus.IsZero || modulus > (long)Math.Min(reach, int.MaxValue)
            || Integers.Factor((long)modulus) is not [var (p, a)])
        {
            return;
        }

        var m = (long)modulus;
        for (var i = 0; i < _exponents.Count; i++)
        {
            var (step, exponent) = (_exponents.Keys[i], _exponents.Values[i]);
            var kept = m > LargestSmallModulus ? new WordModulus(m).Reduce(exponent) : exponent % m;
            _exponents[step] = kept;
            Multiply(step * p, (exponent / m + (exponent % m - kept) / m) * (m / p));
        }

        // Modulo 2, a cube is as sparse as a first power, and skips every other step.
        var period = p == 2 ? 4 : p;
        for (var i = 0; i < _exponents.Count && a == 1 && p <= LargestPrimeWithoutDivision; i++)
        {
            var (step, exponent) = (_exponents.Keys[i], _exponents.Values[i]);
            if (exponent < 0 && length / step > LongestByRecurrence)
            {
                _exponents[step] = Integers.Mod(exponent, period);
                Multiply(step * period, Integers.FloorDivide(exponent, period));
            }
        }
    }

    /// <summary>Divides out the power of a theta function that saves most work, if any saves some.</summary>
    private SparsePower? TakeTheta()
    {
        var (best, bestShape, bestSaving) = ((SparsePower?)null, Array.Empty<int>(), 0.25);
        foreach (var (step, own) in _exponents)
        {
            foreach (var (series, shape) in Thetas)
            {
                // The powers worth trying are ±1, and those that nearly cancel one of the factors.
                for (var i = -2; i < shape.Length && own != 0 && Math.Abs(own) < 100; i++)
                {
                    var power = i < 0 ? 2 * i + 3 : shape[i] == 0 ? 0 : ExponentAt((i + 1) * step) / shape[i];
                    var saving = Math.Abs(power) is > 0 and < 100 ? Saving(step, shape, power) : 0;
                    if (saving > bestSaving)
                    {
                        (best, bestShape, bestSaving) = (new(series, (int)step, power), shape, saving);
                    }
                }
            }
        }

        for (var i = 0; i < bestShape.Length; i++)
        {
            Multiply((i + 1L) * best!.Step, -bestShape[i] * best.Exponent);
        }

        return best;
    }

    private double Saving(long step, int[] shape, long power)
    {
        var saving = -Cost(step, 3 * power);
        for (var i = 0; i < shape.Length; i++)
        {
            var exponent = ExponentAt((i + 1) * step);
            saving += Cost((i + 1) * step, exponent) - Cost((i + 1) * step, exponent - shape[i] * power);
        }

        return saving;
    }

    /// <summary>
    /// Roughly the work for f_step^exponent, in sparse factors. Dividing costs more than multiplying.
    /// </summary>
    private static double Cost(long step, long exponent)
    {
        var factors = Math.Abs(exponent / 3) + Math.Abs(exponent % 3);
        var work = factors <= 2 ? factors : 1 + Math.Log2(factors);
        return work * (exponent < 0 ? 2 : 1) * (1 + 1.0 / step);
    }
}
