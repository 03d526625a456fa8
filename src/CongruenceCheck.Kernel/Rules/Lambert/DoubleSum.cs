using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>The positive n ≡ Residue (mod Modulus), each with the weight n^Power.</summary>
/// <param name="Power">At least 0.</param>
/// <param name="Residue">From 1 to the modulus.</param>
/// <param name="Modulus">At least 1.</param>
internal readonly record struct WeightedClass(int Power, long Residue, long Modulus)
{
    public static WeightedClass Of(int power, long residue, long modulus) =>
        new(power, Integers.Mod(residue - 1, modulus) + 1, modulus);

    public WeightedClass Negated => Of(Power, -Residue, Modulus);

    /// <summary>The class of n/d, for a common divisor d of the residue and the modulus.</summary>
    public WeightedClass Over(long d) => new(Power, Residue / d, Modulus / d);
}

/// <summary>
/// Σ n^i m^j q^(Scale·nm), where n and m run through two weighted classes. Each residue is prime to its modulus. The
/// denominator of the scale divides both moduli, so the exponents differ by integers.
/// </summary>
internal readonly record struct DoubleSum(WeightedClass N, WeightedClass M, Rational Scale)
{
    /// <summary>The t of the form G_k(r,s;t) that holds this sum.</summary>
    public long Level => (long)(Scale * N.Modulus * M.Modulus).Numerator;

    /// <summary>The first exponent.</summary>
    public Rational Least => Scale * N.Residue * M.Residue;

    /// <summary>The sum over the classes of −n and −m.</summary>
    public DoubleSum Mirror => new(N.Negated, M.Negated, Scale);

    /// <summary>The same series, with the names n and m exchanged.</summary>
    public DoubleSum Exchanged => new(M, N, Scale);

    /// <summary>Of the two names of this series, the one in which n has the higher power, or the later class.</summary>
    public DoubleSum Ordered =>
        (N.Power, N.Modulus, N.Residue).CompareTo((M.Power, M.Modulus, M.Residue)) >= 0 ? this : Exchanged;

    /// <summary>
    /// The sum over any two classes, as an integer times a double sum. What a residue shares with its modulus moves
    /// into the scale.
    /// </summary>
    public static (BigInteger Factor, DoubleSum Sum) Of(WeightedClass n, WeightedClass m, Rational scale)
    {
        var (g, h) = (Integers.Gcd(n.Residue, n.Modulus), Integers.Gcd(m.Residue, m.Modulus));
        return (
            BigInteger.Pow(g, n.Power) * BigInteger.Pow(h, m.Power),
            new(n.Over(g), m.Over(h), scale * g * h));
    }

    /// <summary>How a claim would write q^(−Least) times this sum.</summary>
    public string Text()
    {
        static string Times(Rational factor, string index) => factor == 1 ? index : $"{factor}*{index}";
        static string Weight(WeightedClass x, string index) =>
            x.Power == 0 ? "" : $"({Times(x.Modulus, index)} + {x.Residue}){(x.Power == 1 ? "" : $"^{x.Power}")}*";

        var row = $"{Weight(N, "n")}{Weight(M, "m")}q^({Times(Scale * N.Modulus * M.Residue, "n")})";
        var ratio = $"({Times(Level, "n")} + {Scale * M.Modulus * N.Residue})";
        return M.Power == 0 ? $"sum(n >= 0, {row}/(1 - q^{ratio}))" : $"sum(n >= 0, m >= 0, {row}*q^({ratio}*m))";
    }

    /// <summary>The first coefficients, from the exponent Least on; modulus 0 means exactly.</summary>
    public PowerSeries Expand(int count, BigInteger modulus)
    {
        if (N.Power < M.Power)
        {
            return Exchanged.Expand(count, modulus);
        }

        // With the scale u/v, the term for n and m is at the u·i-th place, where nm = (its first value) + v·i.
        var spacing = (int)BigInteger.Min(Scale.Numerator, count);
        var series = WithoutCommonPower(Integers.CeilingDivide(count, spacing), modulus);
        for (var power = 0; power < M.Power; power++)
        {
            series = series.Weighted(Scale.Denominator, N.Residue * M.Residue);
        }

        return series.Dilate(spacing, count);
    }

    /// <summary>Σ n^(i−j) q^(nm/v), from its first exponent on, where v is the denominator of the scale.</summary>
    private PowerSeries WithoutCommonPower(int count, BigInteger modulus)
    {
        var (v, power) = ((long)Scale.Denominator, N.Power - M.Power);
        var (first, step, rowStep, spacing) = (N.Residue, N.Modulus, N.Modulus / v * M.Residue, M.Modulus / v);
        var rows = (int)((count - 1) / rowStep + 1);
        BigInteger Weight(long n) => modulus.IsZero ? BigInteger.Pow(n, power) : BigInteger.ModPow(n, power, modulus);
        GeometricSeries Row(int row) => new(Weight(first + row * step), row * rowStep, spacing * (first + row * step));

        var largest = modulus.IsZero ? Weight(first + rows * step) : modulus;
        return GeometricSeries.Sum(Enumerable.Range(0, rows).Select(Row), rows * largest, count).Reduce(modulus);
    }
}
