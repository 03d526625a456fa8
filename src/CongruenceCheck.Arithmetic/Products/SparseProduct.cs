namespace CongruenceCheck.Arithmetic.Products;

/// <summary>
/// Multiplies powers of sparse series. A series in q^k is kept as one in q, k times shorter, while it can be.
/// </summary>
internal sealed class SparseProduct(BigInteger modulus, int length)
{
    /// <summary>Up to this exponent, dividing an exact series again and again beats a power and a product.</summary>
    private const int MostDivisions = 3;

    public PowerSeries Expand(List<SparsePower> powers)
    {
        powers.RemoveAll(power => power.Exponent == 0);
        powers.Sort((x, y) => x.Step != y.Step ? y.Step.CompareTo(x.Step) : y.Exponent.CompareTo(x.Exponent));
        var product = modulus.IsZero ? Exactly(powers) : Modulo(powers);
        return product is null ? PowerSeries.One(modulus, length) : At(product, 1);
    }

    // Exact inverses are large, so no product is ever inverted: negative powers come from sparse series directly.
    private Dilated? Exactly(List<SparsePower> powers)
    {
        var product = Positive(powers.FindAll(power => power.Exponent is > 0 and <= 8), []);
        foreach (var power in powers)
        {
            if (power.Exponent is > 8 or < -MostDivisions)
            {
                product = Times(product, new Dilated(Base(power).Series.Pow(power.Exponent), power.Step));
            }
        }

        foreach (var power in powers)
        {
            for (var left = power.Exponent; left is < 0 and >= -MostDivisions; left++)
            {
                product = Over(product, Base(power));
            }
        }

        return product;
    }

    private Dilated? Modulo(List<SparsePower> powers)
    {
        var negative = powers.FindAll(power => power.Exponent < 0);
        var positive = powers.FindAll(power => power.Exponent > 0);
        var denominator = Positive(negative.ConvertAll(power => power with { Exponent = -power.Exponent }), []);

        if (denominator is null)
        {
            return Positive(positive, []);
        }

        // A short denominator is inverted at its own length, and joins the other short factors first.
        return positive.Exists(power => power.Step % denominator.Step != 0)
            ? Positive(positive, [Over(null, denominator)])
            : Over(Positive(positive, []), denominator);
    }

    /// <summary>The product of positive powers, given by falling step, and of some dense factors.</summary>
    private Dilated? Positive(List<SparsePower> powers, List<Dilated> factors)
    {
        var singles = powers.FindAll(power => power.Exponent % 2 == 1).ConvertAll(Base);
        var squared = powers.FindAll(power => power.Exponent > 1);
        for (int start = 0, end = 0; start < squared.Count; start = end)
        {
            while (end < squared.Count && squared[end].Step == squared[start].Step)
            {
                end++;
            }

            factors.Add(EvenPowers(squared.GetRange(start, end - start)));
        }

        // Modulo 2, a sparse factor is cheap whatever it multiplies.
        factors.AddRange(modulus == 2 ? singles : InPairs(singles));
        factors.Sort((x, y) => y.Step.CompareTo(x.Step));
        return Times(null, factors);
    }

    /// <summary>The product of the even parts of some powers, which share their squarings.</summary>
    private Dilated EvenPowers(List<SparsePower> powers)
    {
        var (bases, product) = (powers.ConvertAll(Base), (Dilated?)null);
        for (var bit = 62; bit > 0; bit--)
        {
            var chosen = new List<Dilated>();
            for (var i = 0; i < powers.Count; i++)
            {
                if ((powers[i].Exponent >> bit & 1) != 0)
                {
                    chosen.Add(bases[i]);
                }
            }

            product = Times(product is null ? null : Times(product, product), InPairs(chosen));
        }

        return Times(product, product!);
    }

    /// <summary>Two sparse series multiply without a transform. The pairs start at the end, with the longest.</summary>
    private IEnumerable<Dilated> InPairs(List<Dilated> sparse)
    {
        for (var i = sparse.Count - 1; i >= 0; i -= 2)
        {
            yield return Times(i > 0 ? sparse[i - 1] : null, sparse[i]);
        }
    }

    private Dilated? Times(Dilated? product, IEnumerable<Dilated> factors)
    {
        foreach (var factor in factors)
        {
            product = Times(product, factor);
        }

        return product;
    }

    private Dilated Times(Dilated? x, Dilated y)
    {
        var step = (int)Integers.Gcd(x?.Step ?? 0, y.Step);
        return x is null ? y : new(At(x, step) * At(y, step), step);
    }

    private Dilated Over(Dilated? x, Dilated y)
    {
        var step = (int)Integers.Gcd(x?.Step ?? 0, y.Step);
        return new(x is null ? y.Series.Inverse() : At(x, step) / At(y, step), step);
    }

    private Dilated Base(SparsePower power) => new(power.Series.Expand(modulus, LengthAt(power.Step)), power.Step);

    private PowerSeries At(Dilated x, int step) => x.Series.Dilate(x.Step / step, LengthAt(step));

    private int LengthAt(int step) => (length - 1) / step + 1;

    private sealed record Dilated(PowerSeries Series, int Step);
}
