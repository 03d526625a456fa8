using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Products;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic;

/// <summary>The way into the fast method for each operation.</summary>
internal sealed class FastMethods : IMethods
{
    /// <summary>Beyond this length the history of Miller's recurrence leaves the caches, and squaring wins.</summary>
    private const int LongestByRecurrence = 30_000;

    public static FastMethods Instance { get; } = new();

    public Coefficients Reduce(Coefficients x, BigInteger modulus) => Reduction.Apply(x, modulus);

    public Coefficients Add(Coefficients x, Coefficients y, BigInteger modulus) => Termwise.Add(x, y, modulus);

    public Coefficients Subtract(Coefficients x, Coefficients y, BigInteger modulus) =>
        Termwise.Subtract(x, y, modulus);

    public Coefficients Weight(Coefficients x, BigInteger a, BigInteger b, BigInteger modulus) =>
        Termwise.Weight(x, a, b, modulus);

    public Coefficients Multiply(Coefficients x, Coefficients y, int length, BigInteger modulus) =>
        Multiplication.Multiply(x, y, length, modulus);

    public Coefficients Divide(Coefficients? a, Coefficients f, BigInteger modulus) => Division.Divide(a, f, modulus);

    public PowerSeries? Power(PowerSeries x, long exponent) =>
        x.Values.Profile.Stride is > 1 and var stride ? x.Sift(stride, 0).Pow(exponent).Dilate(stride, x.Length)
        : SuitsRecurrence(x, exponent) && LogarithmicDerivative.Power(x.Values, exponent) is { } values ? new(0, values)
        : null;

    public Coefficients Sift(Coefficients x, int step, int start) => x.Sift(step, start);

    public Coefficients Spread(Coefficients x, int step, int start, int length) => x.Spread(step, start, length);

    public int FirstNonZero(Coefficients x) => x.Profile.First;

    public PowerSeries Product(List<ProductFactor> factors, BigInteger modulus, int length) =>
        FastProduct.Expand(factors, modulus, length);

    public Coefficients GeometricSum(IEnumerable<GeometricSeries> rows, BigInteger total, int length) =>
        Sieves.GeometricSum(rows, total.GetBitLength(), length);

    public Coefficients DivisorSums(int k, int length) => Sieves.DivisorSums(k, length);

    // Small positive powers have small coefficients, for which a few squarings are cheaper.
    private static bool SuitsRecurrence(PowerSeries x, long exponent) =>
        x.Modulus.IsZero
        && x.Length <= LongestByRecurrence
        && x.Values.Profile.NonZero <= 600
        && (exponent < 0 || exponent > (x.Length <= 1000 ? 2 : 8))
        && x.Values[0].IsOne;
}
