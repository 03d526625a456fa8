using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CongruenceCheck.Arithmetic.Storage;
using V = System.Runtime.Intrinsics.Vector512<double>;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Eight lanes, for AVX-512.</summary>
internal readonly unsafe struct Lanes512 : ILanes<V>
{
    private static V Rounder => Vector512.Create(WordModulus.Rounder);

    public static V Broadcast(double value) => Vector512.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Convert(int* source) => Avx512F.ConvertToVector512Double(Vector256.Load(source));

    public static V Add(V x, V y) => x + y;

    public static V Subtract(V x, V y) => x - y;

    public static V Ratio(V y, V reciprocal) => y * reciprocal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Multiply(V x, V y, V ratio, V p)
    {
        var high = x * y;
        var quotient = Avx512F.FusedMultiplyAdd(x, ratio, Rounder) - Rounder;
        return Avx512F.FusedMultiplyAddNegated(quotient, p, high) + Avx512F.FusedMultiplySubtract(x, y, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Reduce(V x, V p, V reciprocal)
    {
        return Avx512F.FusedMultiplyAddNegated(Avx512F.FusedMultiplyAdd(x, reciprocal, Rounder) - Rounder, p, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Evens(V x, V y) => Avx512F.PermuteVar8x64x2(x, Vector512.Create(0, 2, 4, 6, 8, 10, 12, 14), y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Odds(V x, V y) => Avx512F.PermuteVar8x64x2(x, Vector512.Create(1, 3, 5, 7, 9, 11, 13, 15), y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipLow(V x, V y) => Avx512F.PermuteVar8x64x2(x, Vector512.Create(0, 8, 1, 9, 2, 10, 3, 11), y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipHigh(V x, V y) => Avx512F.PermuteVar8x64x2(x, Vector512.Create(4, 12, 5, 13, 6, 14, 7, 15), y);
}
