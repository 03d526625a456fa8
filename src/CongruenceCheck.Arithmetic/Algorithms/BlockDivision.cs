using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>
/// Divides modulo a word, one block of the quotient at a time. If g = 1/f to the size of a block, and c is a/f up to
/// some block, then the next block is the start of g times that block of a − fc.
/// </summary>
/// <remarks>
/// A block takes five transforms, where Newton's iteration takes six or more for as many terms, and they are short
/// enough to stay in cache. Three of them serve fc, and need few primes if f has small terms.
/// </remarks>
internal static class BlockDivision
{
    /// <summary>More blocks would make the products of their values cost more than shorter transforms save.</summary>
    private const int MostBlocks = 24;

    /// <summary>The size of a block for a quotient of a length.</summary>
    public static int SizeFor(int length) =>
        (int)BitOperations.RoundUpToPowerOf2((uint)Math.Max(Ntt.MinSize, (length - 1) / MostBlocks + 1));

    /// <summary>About the memory that a division by f takes.</summary>
    public static long Bytes(Coefficients f, BigInteger modulus) =>
        RunningProduct.Bytes(DigitLayout.ForResidues(f, modulus), f.Length);

    /// <summary>a/f, for f(0) = 1 and f longer than a block. A dividend of null stands for 1.</summary>
    public static Coefficients Divide(Ntt ntt, Coefficients? a, Coefficients f, BigInteger modulus, int size)
    {
        var inverse = Division.Divide(null, f.Take(size), modulus);
        var negated = Termwise.Subtract(Coefficients.Zeros(size), inverse, modulus);
        var layout = DigitLayout.ForResidues(negated, modulus);
        using var byNegated =
            new TransformProduct(ntt, layout, new(0, size, modulus), 0, size, negated, Convolution.Use.Repeatedly);
        using var byDivisor = new RunningProduct(ntt, DigitLayout.ForResidues(f, modulus), f, size, modulus);

        var bits = new WordModulus((long)modulus).Bits;
        var quotient = Coefficients.Uninitialized(f.Length, bits);
        var spare = Coefficients.Uninitialized(size + 1, bits);
        quotient.Place(a is null ? inverse : Multiplication.Multiply(a, inverse, size, modulus), 1, 0);
        for (var start = size; start < f.Length; start += size)
        {
            // The spare is longer than a block, so each slice is a new object, with no profile of earlier contents.
            var reached = spare.Slice(0, Math.Min(size, f.Length - start));
            byDivisor.Append(quotient.Slice(start - size, size), reached);
            var excess = a is null ? reached : Termwise.Subtract(reached, a.Skip(start), modulus);
            byNegated.Times(excess, quotient.Slice(start, reached.Length));
        }

        return quotient;
    }
}
