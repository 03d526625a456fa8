using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// A prime c·2^32 + 1 just below 2^49, with the constants that transforms modulo it need. Those with an index are the
/// largest.
/// </summary>
internal sealed class NttPrime
{
    public const int TwoAdicity = 32;

    public const int MaxCount = 16;

    /// <summary>The most 32-bit pieces of an integer that <see cref="MaxCount"/> primes can recover.</summary>
    public const int MaxPieces = 25;

    /// <summary>The largest multiple R of 2^16 for which R² + 1 is a prime below 2^49.</summary>
    public const long FoldingRadix = 359 << 16;

    private const int Bits = 49;

    private static readonly NttPrime?[] Known = new NttPrime?[MaxCount];

    private readonly long _root;
    private RootTable? _forward;
    private RootTable? _backward;

    private NttPrime(long value, int index)
    {
        Value = value;
        Reciprocal = 1.0 / Value;
        var nonResidue = 3L;
        while (Power(nonResidue, (Value - 1) / 2) == 1)
        {
            nonResidue++;
        }

        _root = Power(nonResidue, Value >> TwoAdicity);
        PieceWeights = new double[MaxPieces];
        PieceWeights[0] = 1;
        for (var i = 1; i < MaxPieces; i++)
        {
            PieceWeights[i] = Multiply(PieceWeights[i - 1], 1L << 32);
        }

        EarlierInverses = new double[index];
        for (var i = 0; i < index; i++)
        {
            EarlierInverses[i] = Balance(Power(ValueAt(i), Value - 2));
        }
    }

    /// <summary>The prime R² + 1, which is always used alone.</summary>
    public static NttPrime Folding => field ??= new(FoldingRadix * FoldingRadix + 1, 0);

    public long Value { get; }

    public double Reciprocal { get; }

    /// <summary>2^(32i) modulo this prime.</summary>
    public double[] PieceWeights { get; }

    /// <summary>The inverses of the primes before this one, modulo this one.</summary>
    public double[] EarlierInverses { get; }

    private static ReadOnlySpan<int> Cofactors =>
    [
        131070, 131068, 131047, 131041, 131023, 131005, 130966, 130962,
        130956, 130948, 130935, 130923, 130906, 130902, 130896, 130885,
    ];

    public static long ValueAt(int index) => ((long)Cofactors[index] << TwoAdicity) + 1;

    // Threads that race here build equal objects, and so do those that race for a table.
    public static NttPrime At(int index) => Known[index] ??= new(ValueAt(index), index);

    /// <summary>How many primes recover every integer of absolute value at most 1.5·2^bits.</summary>
    /// <remarks>
    /// The product P of the first k primes exceeds 0.95·2^(49k). Digits of size at most 0.51 give a number below 0.52P,
    /// which is congruent to the integer, and so equals it if that is below 0.48P &gt; 1.5·2^(49k−2).
    /// </remarks>
    public static long CountFor(long bits) => (bits + 2 + Bits - 1) / Bits;

    public RootTable ForwardRoots(int size) =>
        _forward is { } table && table.Size >= size ? table : _forward = new(this, _root, size, isForward: true);

    public RootTable BackwardRoots(int size) =>
        _backward is { } table && table.Size >= size
            ? table
            : _backward = new(this, Power(_root, Value - 2), size, isForward: false);

    /// <summary>The inverse of a power of two up to 2^32, since −(p − 1) ≡ 1.</summary>
    public double InverseOfPowerOfTwo(long power) => -((Value - 1) / power);

    public double Balance(long residue) => residue > Value / 2 ? residue - Value : residue;

    /// <summary>The reduced product of two residues of size at most 2.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public double Multiply(double x, double y) =>
        ScalarLanes.Reduce(ScalarLanes.Multiply(x, y, y * Reciprocal, Value), Value, Reciprocal);

    private long Power(long x, long exponent) => (long)BigInteger.ModPow(x, exponent, Value);
}
