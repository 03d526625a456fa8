using CongruenceCheck.Arithmetic.Products;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic;

/// <summary>The plain twin of each operation: its definition, on arrays of the runtime's big integers.</summary>
internal sealed class PlainMethods : IMethods
{
    public static PlainMethods Instance { get; } = new();

    public Coefficients Reduce(Coefficients x, BigInteger modulus) => Tabulate(x.Length, i => x[i], modulus);

    public Coefficients Add(Coefficients x, Coefficients y, BigInteger modulus) =>
        Tabulate(Math.Min(x.Length, y.Length), i => x[i] + y[i], modulus);

    public Coefficients Subtract(Coefficients x, Coefficients y, BigInteger modulus) =>
        Tabulate(Math.Min(x.Length, y.Length), i => x[i] - y[i], modulus);

    public Coefficients Weight(Coefficients x, BigInteger a, BigInteger b, BigInteger modulus) =>
        Tabulate(x.Length, i => x[i] * (a * i + b), modulus);

    public Coefficients Multiply(Coefficients x, Coefficients y, int length, BigInteger modulus)
    {
        var (left, right) = (Terms(x), Terms(y));
        Plain.RequireFewSteps((double)left.Count * right.Count / 2);
        var sums = new BigInteger[length];
        foreach (var (i, u) in left)
        {
            Cancellation.Check();
            for (var k = 0; k < right.Count && right[k].Exponent < length - i; k++)
            {
                sums[i + right[k].Exponent] += u * right[k].Value;
            }
        }

        return Tabulate(length, n => sums[n], modulus);
    }

    // f_0 c_n = a_n − Σ f_k c_(n−k), over k ≥ 1.
    public Coefficients Divide(Coefficients? a, Coefficients f, BigInteger modulus)
    {
        var (terms, quotient) = (Terms(f), new BigInteger[f.Length]);
        Plain.RequireFewSteps((double)terms.Count * f.Length / 2);
        var unit = f.Length == 0 ? 1 : Integers.InverseOfUnit(f[0], modulus);
        for (var n = 0; n < f.Length; n++)
        {
            Cancellation.Check();
            var rest = a is not null ? a[n] : n == 0 ? BigInteger.One : BigInteger.Zero;
            for (var k = 1; k < terms.Count && terms[k].Exponent <= n; k++)
            {
                rest -= terms[k].Value * quotient[n - terms[k].Exponent];
            }

            quotient[n] = Balanced(rest * unit, modulus);
        }

        return Coefficients.From(quotient);
    }

    public PowerSeries? Power(PowerSeries x, long exponent) => null;

    public Coefficients Sift(Coefficients x, int step, int start) =>
        Tabulate(start < x.Length ? (x.Length - start - 1) / step + 1 : 0, i => x[start + step * i], 0);

    public Coefficients Spread(Coefficients x, int step, int start, int length) => Tabulate(
        length, n => n >= start && Math.DivRem(n - start, step) is (var i, 0) && i < x.Length ? x[i] : 0, 0);

    public int FirstNonZero(Coefficients x) => Enumerable.Range(0, x.Length).FirstOrDefault(i => !x[i].IsZero, -1);

    public PowerSeries Product(List<ProductFactor> factors, BigInteger modulus, int length) => factors.Aggregate(
        PowerSeries.One(modulus, length),
        (product, factor) => product * Binomials(factor, modulus, length).Pow(factor.Exponent));

    public Coefficients GeometricSum(IEnumerable<GeometricSeries> rows, BigInteger total, int length) =>
        Sum(rows, length);

    public Coefficients DivisorSums(int k, int length) =>
        Sum(Enumerable.Range(1, length).Select(d => new GeometricSeries(BigInteger.Pow(d, k), d, d)), length);

    private static Coefficients Sum(IEnumerable<GeometricSeries> rows, int length)
    {
        var sums = new BigInteger[length];
        foreach (var (weight, first, step) in rows)
        {
            Cancellation.Check();
            for (var n = first; n < length; n += step)
            {
                sums[n] += weight;
            }
        }

        return Coefficients.From(sums);
    }

    /// <summary>The first power of a factor, one binomial 1 − q^d at a time.</summary>
    private static PowerSeries Binomials(ProductFactor factor, BigInteger modulus, int length)
    {
        var step = factor.Step == 0 ? length : Math.Min(factor.Step, length);
        Plain.RequireFewSteps((double)length * length / step / 2);
        var c = new BigInteger[length];
        c[0] = 1;
        for (var d = factor.First; d < length; d += step)
        {
            Cancellation.Check();
            for (var n = length - 1; n >= d; n--)
            {
                c[n] = c[n - d].IsZero ? c[n] : Balanced(c[n] - c[n - d], modulus);
            }
        }

        return PowerSeries.FromCoefficients(modulus, c);
    }

    /// <summary>The values that are not zero, by rising exponent.</summary>
    private static List<(int Exponent, BigInteger Value)> Terms(Coefficients x) =>
        [.. Enumerable.Range(0, x.Length).Where(i => !x[i].IsZero).Select(i => (i, x[i]))];

    private static Coefficients Tabulate(int length, Func<int, BigInteger> value, BigInteger modulus) =>
        PowerSeries.Tabulate(length, i => Balanced(value(i), modulus)).Values;

    private static BigInteger Balanced(BigInteger value, BigInteger modulus)
    {
        var residue = modulus.IsZero ? value : Integers.Mod(value, modulus);
        return residue + residue > modulus ? residue - modulus : residue;
    }
}
