using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>Divides by a series whose constant term is a unit.</summary>
internal static class Division
{
    // Up to so many terms in the divisor, the recurrence beats Newton's iteration.
    private const int MostTermsModulo = 300;
    private const int MostTermsExactly = 3000;

    /// <summary>A shorter division does not repay compiling the transforms.</summary>
    private const int ShortestByBlocks = 20_000;

    /// <summary>A division by blocks that needs more memory is left to a step of Newton's iteration.</summary>
    private const long MostBytesByBlocks = 700_000_000;

    /// <summary>The transforms in a step of Newton's iteration take at least so many bytes for each term.</summary>
    private const double LeastWorkspaceBytes = 24;

    /// <summary>a/f to the length of f. A dividend of null stands for 1; any other is at least as long as f.</summary>
    /// <exception cref="ArithmeticException">The constant term of f is not a unit.</exception>
    public static Coefficients Divide(Coefficients? a, Coefficients f, BigInteger modulus)
    {
        if (f.Length == 0)
        {
            return f;
        }

        var one = Coefficients.Of(1);
        if (f[0] != 1)
        {
            var unit = Reduction.Apply(Coefficients.Of(Integers.InverseOfUnit(f[0], modulus)), modulus);
            var monic = one.Concat(Multiplication.Multiply(f, unit, new(1, f.Length, modulus)));
            return Multiplication.Multiply(Divide(a, monic, modulus), unit, f.Length, modulus);
        }

        var stride = f.Profile.Stride;
        if (f.Profile.NonZero == 1 || (a is null && stride > 1))
        {
            return (a ?? (stride > 1 ? Divide(null, f.Sift(stride, 0), modulus) : one)).Spread(stride, 0, f.Length);
        }

        var mostTerms = modulus.IsZero ? MostTermsExactly : stride > 1 ? MostTermsModulo / 4 : MostTermsModulo;
        if (f.Profile.NonZero <= mostTerms && SparseDivision.By(f, modulus) is { } sparse)
        {
            return sparse.Divide((a ?? one).Spread(1, 0, f.Length), modulus);
        }

        return stride > 1 ? Multiplication.Multiply(a!, Divide(null, f, modulus), f.Length, modulus)
            : SuitsBlocks(f, modulus) ? BlockDivision.Divide(Ntt.Best, a, f, modulus, BlockDivision.SizeFor(f.Length))
            : ByNewton(a, f, modulus);
    }

    /// <summary>
    /// One step of Newton's iteration, which takes the dividend in as Karp and Markstein do: if g = 1/f and c = a/f to
    /// half the length, then a/f = c + g(a − fc), and only the upper half of fc is needed.
    /// </summary>
    public static Coefficients ByNewton(Coefficients? a, Coefficients f, BigInteger modulus)
    {
        // The last step takes most memory, and is better refused before all the others have run.
        var residues = new SeriesSize(f.Length, modulus.GetBitLength());
        var workspace = LeastWorkspaceBytes * Math.Min(f.Length, Multiplication.LongestPart / 2);
        Memory.Require(residues.StoredBytes + workspace);
        var (half, rest) = ((f.Length + 1) / 2, f.Length / 2);
        var inverse = Divide(null, f.Take(half), modulus);
        var low = a is null ? inverse : Multiplication.Multiply(a, inverse, half, modulus);
        var reached = Multiplication.Multiply(f, low, new(half, f.Length, modulus));
        var error = Termwise.Subtract(a?.Skip(half) ?? Coefficients.Zeros(rest), reached, modulus);
        return low.Concat(Multiplication.Multiply(inverse, error, rest, modulus));
    }

    private static bool SuitsBlocks(Coefficients f, BigInteger modulus) =>
        f.Length >= ShortestByBlocks
        && WordModulus.Fits(modulus)
        && BlockDivision.Bytes(f, modulus) <= Math.Min(MostBytesByBlocks, Memory.Limit / 4);
}
