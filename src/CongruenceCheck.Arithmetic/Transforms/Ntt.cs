using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// The number-theoretic transform and the loops around it, at one vector width. A loop over a count that is no multiple
/// of the width reads and writes up to <see cref="Overrun"/> values beyond it.
/// </summary>
internal abstract unsafe class Ntt
{
    public const int MinSize = 64;

    /// <summary>The largest node that is finished layer by layer: 32 KB, to fit a first-level cache.</summary>
    public const int CachedSize = 4096;

    public const int Overrun = 8;

    /// <summary>The sums that take their products together, so that each factor is read once for all.</summary>
    public const int Batch = 4;

    /// <summary>The most blocks of one operand: a sum of that many products, each of size 0.55, stays exact.</summary>
    public const int MaxBlocks = 16;

    /// <summary>The widest that the hardware runs with fused multiply-add.</summary>
    public static Ntt Best { get; } = WithLanes(
        Vector512.IsHardwareAccelerated && Supports(8) ? 8
        : Supports(4) ? 4
        : AdvSimd.Arm64.IsSupported ? 2
        : 1);

    public abstract int Lanes { get; }

    public static bool Supports(int lanes) => lanes switch
    {
        8 => Avx512F.IsSupported,
        4 => Avx2.IsSupported && Fma.IsSupported,
        _ => lanes is 1 or 2,
    };

    public static Ntt WithLanes(int lanes) => lanes switch
    {
        8 => Create<Lanes512, Vector512<double>>(),
        4 => Create<Lanes256, Vector256<double>>(),
        2 => Create<Lanes128, Vector128<double>>(),
        _ => Create<ScalarLanes, double>(),
    };

    /// <summary>Writes the residues of the integers Σ pieces[i·pitch + n]·2^(32i), for n below the count.</summary>
    public abstract void Load(double* target, int* pieces, nint pitch, int pieceCount, int count, NttPrime prime);

    /// <summary>
    /// All the layers under a node, in the direction of the roots. Forward, that evaluates a polynomial at the roots of
    /// x^size − w_node²; backward, it undoes that but for a factor of the size.
    /// </summary>
    public abstract void Transform(double* data, int size, int node, RootTable roots);

    /// <summary>The top three layers under a node, on the first count values of each of its eighths.</summary>
    public abstract void Pass(double* data, int size, int count, int node, RootTable roots);

    /// <summary>
    /// At each of count points, with c_i = Σ a_j b_(i−j) over the blocks, overwrites a_0, a_1, … with
    /// c_i + twist·c_(i−1) for the blocks i of the result.
    /// </summary>
    public abstract void MultiplyBlocks(
        double* a, double* b, nint pitch, int count, BlockLayout layout, double twist, NttPrime prime);

    /// <summary>
    /// At each of count points, adds Σ a_j b_(−j) over j below the terms to sum_0, where x_j lies j pitches after x.
    /// Both b and the sum are reduced, and the sum stays so. A product has size at most 0.84, so there may be
    /// <see cref="MaxBlocks"/> terms.
    /// </summary>
    public abstract void AddProducts(
        double* sum, double* a, double* b, nint pitch, int terms, int count, NttPrime prime);

    /// <summary>The same for a batch of sums: it adds Σ a_j b_(i−j) to each sum_i.</summary>
    public abstract void AddProductsToBatch(
        double* sum, double* a, double* b, nint pitch, int terms, int count, NttPrime prime);

    /// <summary>Adds factor·x to a sum, and reduces it. The factor is a root of unity.</summary>
    public abstract void AddMultiple(double* sum, double* x, int count, double factor, NttPrime prime);

    /// <summary>Writes (x + y)·scale, of size at most 1.</summary>
    public abstract void AddRows(double* target, double* x, double* y, int count, double scale, NttPrime prime);

    /// <summary>
    /// Writes u, where x·scale ≡ u + Rv modulo the prime R² + 1, for integers u and v of absolute value below R/2.
    /// </summary>
    public abstract void Unfold(double* target, double* x, int count, double scale);

    /// <summary>
    /// Garner's step: from residues modulo a prime and the rows of earlier digits, writes the next row of digits v_i of
    /// v_0 + p_0(v_1 + p_1(v_2 + …)).
    /// </summary>
    public abstract void NextDigits(double* digits, nint pitch, double* residues, int count, NttPrime prime);

    private static Ntt<T, TVector> Create<T, TVector>()
        where T : ILanes<TVector>
        where TVector : unmanaged => new();
}
