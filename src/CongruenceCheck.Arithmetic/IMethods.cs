using CongruenceCheck.Arithmetic.Products;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic;

/// <summary>
/// The operations on coefficients that have a fast method and a plain twin. A modulus of 0 means exact integers, and
/// residues are balanced. The result of two operands has the lesser length.
/// </summary>
internal interface IMethods
{
    static IMethods InUse => Plain.IsInUse ? PlainMethods.Instance : FastMethods.Instance;

    Coefficients Reduce(Coefficients x, BigInteger modulus);

    Coefficients Add(Coefficients x, Coefficients y, BigInteger modulus);

    Coefficients Subtract(Coefficients x, Coefficients y, BigInteger modulus);

    /// <summary>Coefficient i times a·i + b.</summary>
    Coefficients Weight(Coefficients x, BigInteger a, BigInteger b, BigInteger modulus);

    /// <summary>The first coefficients of the product of two polynomials.</summary>
    Coefficients Multiply(Coefficients x, Coefficients y, int length, BigInteger modulus);

    /// <summary>a/f to the length of f. A dividend of null stands for 1; any other is at least as long as f.</summary>
    /// <exception cref="ArithmeticException">The constant term of f is not a unit.</exception>
    Coefficients Divide(Coefficients? a, Coefficients f, BigInteger modulus);

    /// <summary>A power of a series that is not empty, if there is a quicker way to it than squaring.</summary>
    PowerSeries? Power(PowerSeries x, long exponent);

    /// <summary>The values at start, start + step, ….</summary>
    Coefficients Sift(Coefficients x, int step, int start);

    /// <summary>Zeros of the given length, but for the values at start, start + step, ….</summary>
    Coefficients Spread(Coefficients x, int step, int start, int length);

    /// <summary>The index of the first value that is not zero, or −1.</summary>
    int FirstNonZero(Coefficients x);

    /// <summary>The product of factors that all start below the length.</summary>
    PowerSeries Product(List<ProductFactor> factors, BigInteger modulus, int length);

    /// <summary>See <see cref="GeometricSeries.Sum"/>.</summary>
    Coefficients GeometricSum(IEnumerable<GeometricSeries> rows, BigInteger total, int length);

    /// <summary>0, and then the sums σ_k(n) of the k-th powers of the divisors of n = 1, 2, ….</summary>
    Coefficients DivisorSums(int k, int length);
}
