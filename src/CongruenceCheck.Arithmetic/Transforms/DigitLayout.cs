using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// Kronecker substitution: each coefficient is a polynomial of digits and takes a fixed number of points, and enough
/// primes are used to recover every sum of products of digits.
/// </summary>
/// <param name="PiecesPerDigit">The 32-bit pieces in a digit; even unless a coefficient is one digit.</param>
/// <param name="Points">The points of a coefficient.</param>
/// <param name="Primes">The number of primes.</param>
/// <param name="Cost">The estimated cycles for each coefficient of the product.</param>
internal readonly record struct DigitLayout(int PiecesPerDigit, int Points, int Primes, double Cost)
{
    /// <summary>Whether the sums are so small that half the transforms do: see <see cref="BlockTransform"/>.</summary>
    public bool IsFolded { get; private init; }

    /// <summary>The transforms that a block takes for each prime.</summary>
    public int Rows => IsFolded ? 1 : 2;

    /// <summary>The layout for the product of two series with a bound. Residues must be balanced.</summary>
    public static DigitLayout Choose(Coefficients a, Coefficients b, ProductBound bound, BigInteger modulus) =>
        Fold(b, Largest(bound.ABits, modulus)) ?? Fold(a, Largest(bound.BBits, modulus)) ?? Choose(bound, modulus);

    /// <summary>The layout for the products of b with any balanced residues modulo a word.</summary>
    public static DigitLayout ForResidues(Coefficients b, BigInteger modulus)
    {
        var (aBits, bBits) = (new WordModulus((long)modulus).Bits, b.Profile.Bits);
        return Fold(b, Largest(aBits, modulus)) ?? Choose(new(aBits, bBits, aBits + bBits, b.Profile.NonZero), modulus);
    }

    /// <summary>
    /// The folded layout, if Σ |b_j| times the largest absolute value in the other operand is below R/2.
    /// </summary>
    public static DigitLayout? Fold(Coefficients b, double largest)
    {
        const double Limit = NttPrime.FoldingRadix / 2;

        // The count of terms is known already, and rules out most operands.
        return largest * Math.Max(1, b.Profile.NonZero) < Limit && largest * b.Profile.Norm < Limit
            ? new(1, 1, 1, 12) { IsFolded = true }
            : null;
    }

    public static DigitLayout Choose(ProductBound bound, BigInteger modulus)
    {
        if (modulus == NttPrime.ValueAt(0))
        {
            return Whole(bound, 1);
        }

        var primes = NttPrime.CountFor(bound.Bits);
        var best = primes <= NttPrime.MaxCount ? Whole(bound, (int)primes) : new(0, 0, 0, double.MaxValue);
        for (var pieces = 2; pieces <= 10 && !WordModulus.Fits(modulus); pieces += 2)
        {
            if (Split(bound, pieces) is { } layout && layout.Cost < best.Cost)
            {
                best = layout;
            }
        }

        return best;
    }

    /// <summary>The layout with digits of an even number of pieces, unless it needs too many primes.</summary>
    public static DigitLayout? Split(ProductBound bound, int pieces)
    {
        var digitBits = 32 * pieces;
        var (aDigits, bDigits) = (Digits(bound.ABits), Digits(bound.BBits));

        // Only pairs of coefficients that meet in the wanted part of the product need room: others land beyond it.
        var points = Math.Min(aDigits + bDigits - 1, (bound.PairBits + 2) / digitBits + 1);

        // A digit is below 2^(digitBits−1)·(1 + 2^−31), which the margin of CountFor allows for.
        var terms = bound.Terms * Math.Min(aDigits, bDigits);
        var bits = Math.Min(bound.ABits, digitBits - 1) + Math.Min(bound.BBits, digitBits - 1) + Limbs.BitLength(terms);
        var primes = NttPrime.CountFor(bits);
        return primes > NttPrime.MaxCount ? null : Priced(bound, pieces, (int)points, (int)primes);

        long Digits(long height) => (Pieces.CountFor(height) + pieces - 1) / pieces;
    }

    public NttPrime Prime(int index) => IsFolded ? NttPrime.Folding : NttPrime.At(index);

    /// <summary>A bound on balanced residues, or on integers for the modulus 0, of at most so many bits.</summary>
    private static double Largest(long bits, BigInteger modulus) =>
        Math.Min(Math.Pow(2, bits), WordModulus.Fits(modulus) ? (long)modulus / 2 : double.MaxValue);

    private static DigitLayout Whole(ProductBound bound, int primes) =>
        Priced(bound, Pieces.CountFor(Math.Max(bound.ABits, bound.BBits)), 1, primes);

    private static DigitLayout Priced(ProductBound bound, int pieces, int points, int primes) => new(
        pieces,
        points,
        primes,
        primes * (points * (20 + pieces + 0.2 * primes) + (bound.Bits > 64 ? bound.Bits / 20.0 + 8 : 0)));
}
