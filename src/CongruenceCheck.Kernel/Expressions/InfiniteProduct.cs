using CongruenceCheck.Arithmetic;
using Exponents = System.Collections.Immutable.ImmutableArray<(long Key, long Exponent)>;

namespace CongruenceCheck.Kernel.Expressions;

/// <summary>
/// A product of powers of f_δ, of (q^g;q^L)∞ with 0 &lt; g &lt; L, and of finitely many 1 − q^n. It is a unit of
/// ℤ[[q]] with constant term 1.
/// </summary>
internal sealed class InfiniteProduct : Node
{
    private InfiniteProduct(Exponents euler, long period, Exponents residues, Exponents binomials)
    {
        Limits.Require(binomials.Length <= Limits.Binomials, "the number of factors 1 - q^n");
        Limits.Require(AreSmall(euler) && AreSmall(residues) && AreSmall(binomials), "an exponent in a product");
        (Euler, Period, Residues, Binomials) = (euler, period, residues, binomials);
        Fingerprint = Mix(Mix(euler), period, Mix(residues), Mix(binomials));
    }

    public static InfiniteProduct One { get; } = new([], 1, [], []);

    /// <summary>The exponent of each f_δ, by rising δ.</summary>
    public Exponents Euler { get; }

    /// <summary>The least common multiple of the subscripts in <see cref="Euler"/>.</summary>
    public long EulerLevel => Integers.Lcm(Euler.Select(x => x.Key));

    /// <summary>L, or 1 when there are no residues.</summary>
    public long Period { get; }

    /// <summary>
    /// The exponent of each (q^g;q^L)∞, by rising g. Whatever is an eta quotient is in Euler instead.
    /// </summary>
    public Exponents Residues { get; }

    /// <summary>The exponent of each 1 − q^n, by rising n.</summary>
    public Exponents Binomials { get; }

    public bool IsOne => Euler.IsEmpty && Residues.IsEmpty && Binomials.IsEmpty;

    /// <summary>The greatest k for which this is visibly a series in q^k; 0 for the constant 1.</summary>
    public long Stride => Euler.Concat(Residues).Concat(Binomials)
        .Aggregate(Residues.IsEmpty ? 0 : Period, (stride, x) => Integers.Gcd(stride, x.Key));

    public static InfiniteProduct operator *(InfiniteProduct x, InfiniteProduct y) => x.IsOne ? y : y.IsOne ? x : Of(
        x.Euler.AddRange(y.Euler), [.. x.Pochhammers(), .. y.Pochhammers()], x.Binomials.AddRange(y.Binomials));

    /// <summary>∏ f_δ^r.</summary>
    public static InfiniteProduct OfEuler(params IEnumerable<(long Step, long Exponent)> euler) => Of(euler, [], []);

    /// <summary>Any such product; each Pochhammer factor has 0 &lt; Residue ≤ Step.</summary>
    public static InfiniteProduct Of(
        IEnumerable<(long Step, long Exponent)> euler,
        IEnumerable<(long Residue, long Step, long Exponent)> pochhammers,
        IEnumerable<(long Degree, long Exponent)> binomials)
    {
        List<(long, long)> etas = [.. euler];
        var symbols = pochhammers.ToList();
        etas.AddRange(symbols.Where(x => x.Residue == x.Step).Select(x => (x.Step, x.Exponent)));
        symbols.RemoveAll(x => x.Residue == x.Step);
        if (symbols.Count == 0)
        {
            return new(Collect(etas), 1, [], Collect(binomials));
        }

        var exponents = LeastPeriod(OnResidues(symbols));
        var period = exponents.Length;
        foreach (var sameGcd in Enumerable.Range(1, period - 1).GroupBy(g => Integers.Gcd(g, period)))
        {
            // By Möbius inversion, the n with gcd(n, L) = d give ∏ f_dk^μ(k) over k | L/d.
            var (divisor, exponent) = (sameGcd.Key, exponents[sameGcd.Key]);
            if (exponent != 0 && sameGcd.All(g => exponents[g] == exponent))
            {
                etas.AddRange(
                    Integers.Divisors(period / divisor).Select(k => (divisor * k, exponent * Integers.Moebius(k))));
                sameGcd.ToList().ForEach(g => exponents[g] = 0);
            }
        }

        exponents = LeastPeriod(exponents);
        return new(
            Collect(etas), exponents.Length, Collect(exponents.Select((e, g) => ((long)g, e))), Collect(binomials));
    }

    public IEnumerable<(long Residue, long Step, long Exponent)> Pochhammers() =>
        Residues.Select(x => (x.Key, Period, x.Exponent));

    public InfiniteProduct Pow(long exponent) => exponent == 0 ? One : exponent == 1 ? this : Map(x => x, exponent);

    /// <summary>q → q^k.</summary>
    public InfiniteProduct Dilate(long k) => Map(x => x * k, 1);

    /// <summary>q^k → q, for a divisor k of the stride.</summary>
    public InfiniteProduct Contract(long k) => Map(x => x / k, 1);

    /// <summary>Multiplies each residue by a unit modulo the period. That keeps its gcd with the period.</summary>
    public InfiniteProduct Permute(long unit) =>
        new(Euler, Period, Collect(Residues.Select(x => (x.Key * unit % Period, x.Exponent))), Binomials);

    /// <summary>q → −q, which sends 1 − q^n to (1 − q^2n)/(1 − q^n) for odd n.</summary>
    public InfiniteProduct Alternate()
    {
        var odd = Euler.Select(x => (Residue: x.Key, Step: x.Key, x.Exponent)).Concat(Pochhammers())
            .SelectMany(x => x.Step % 2 == 0
                ? new[] { x }
                : [(x.Residue, 2 * x.Step, x.Exponent), (x.Residue + x.Step, 2 * x.Step, x.Exponent)])
            .Where(x => x.Residue % 2 == 1)
            .Select(x => Of([], [x], []))
            .Aggregate(Of([], [], Binomials.Where(x => x.Key % 2 == 1)), (x, y) => x * y);
        return this * odd.Dilate(2) * odd.Pow(-2);
    }

    /// <summary>
    /// The part that keeps the residues from being symmetric under g → −g. It depends only on the differences
    /// e(g) − e(−g), so two products have the same one exactly when their quotient is symmetric.
    /// </summary>
    public InfiniteProduct AsymmetricPart()
    {
        var exponents = Residues.ToDictionary();
        var differences = Residues.SelectMany(x => new[] { x.Key, Period - x.Key }).Distinct()
            .Select(g => (g, Period, Excess: exponents.GetValueOrDefault(g) - exponents.GetValueOrDefault(Period - g)));
        return Of([], differences.Where(x => x.Excess > 0), []);
    }

    protected override bool HasSameParts(Node other) => other is InfiniteProduct x
        && Period == x.Period
        && Euler.SequenceEqual(x.Euler)
        && Residues.SequenceEqual(x.Residues)
        && Binomials.SequenceEqual(x.Binomials);

    private static bool AreSmall(Exponents exponents) =>
        exponents.All(x => Math.Abs(x.Exponent) <= 100 * Limits.Exponent);

    private static long Mix(Exponents exponents) =>
        exponents.IsEmpty ? 0 : MixSet(exponents.Select(x => Mix(x.Key, x.Exponent)));

    private static Exponents Collect(IEnumerable<(long Key, long Exponent)> factors)
    {
        List<(long Key, long Exponent)> sorted = [.. factors], sums = [];
        sorted.RemoveAll(x => x.Exponent == 0);
        sorted.Sort((x, y) => x.Key.CompareTo(y.Key));
        foreach (var (key, exponent) in sorted)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(key);
            if (sums is [.., var last] && last.Key == key)
            {
                sums[^1] = (key, last.Exponent + exponent);
            }
            else
            {
                sums.Add((key, exponent));
            }
        }

        sums.RemoveAll(x => x.Exponent == 0);
        return [.. sums];
    }

    private static long[] OnResidues(List<(long Residue, long Step, long Exponent)> symbols)
    {
        var period = Integers.Lcm(symbols.Select(x => x.Step));
        Limits.Require(period <= Limits.Period, "the common period of the Pochhammer symbols");
        var exponents = new long[period];
        foreach (var (residue, step, exponent) in symbols)
        {
            ArgumentOutOfRangeException.ThrowIfNegativeOrZero(residue);
            ArgumentOutOfRangeException.ThrowIfGreaterThan(residue, step);
            for (var g = residue; g < period; g += step)
            {
                exponents[g] += exponent;
            }
        }

        return exponents;
    }

    private static long[] LeastPeriod(long[] exponents) => exponents[..(int)Integers.Divisors(exponents.Length)
        .First(d => exponents.AsSpan((int)d).SequenceEqual(exponents.AsSpan(0, exponents.Length - (int)d)))];

    private InfiniteProduct Map(Func<long, long> key, long power)
    {
        Exponents Apply(Exponents factors) =>
            ImmutableArray.CreateRange(factors, x => (key(x.Key), x.Exponent * power));
        var period = Residues.IsEmpty ? 1 : key(Period);
        Limits.Require(period <= Limits.Period, "the common period of the Pochhammer symbols");
        return new(Apply(Euler), period, Apply(Residues), Apply(Binomials));
    }
}
