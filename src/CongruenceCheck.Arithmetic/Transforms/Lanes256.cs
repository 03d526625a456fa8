using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.X86;
using CongruenceCheck.Arithmetic.Storage;
using V = System.Runtime.Intrinsics.Vector256<double>;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Four lanes, for AVX2 with fused multiply-add.</summary>
internal readonly unsafe struct Lanes256 : ILanes<V>
{
    private static V Rounder => Vector256.Create(WordModulus.Rounder);

    public static V Broadcast(double value) => Vector256.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Convert(int* source) => Avx.ConvertToVector256Double(Vector128.Load(source));

    public static V Add(V x, V y) => x + y;

    public static V Subtract(V x, V y) => x - y;

    public static V Ratio(V y, V reciprocal) => y * reciprocal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Multiply(V x, V y, V ratio, V p)
    {
        var high = x * y;
        var quotient = Fma.MultiplyAdd(x, ratio, Rounder) - Rounder;
        return Fma.MultiplyAddNegated(quotient, p, high) + Fma.MultiplySubtract(x, y, high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Reduce(V x, V p, V reciprocal)
    {
        return Fma.MultiplyAddNegated(Fma.MultiplyAdd(x, reciprocal, Rounder) - Rounder, p, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Evens(V x, V y) => Avx2.Permute4x64(Avx.UnpackLow(x, y), 0b11_01_10_00);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Odds(V x, V y) => Avx2.Permute4x64(Avx.UnpackHigh(x, y), 0b11_01_10_00);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipLow(V x, V y) => Avx.Permute2x128(Avx.UnpackLow(x, y), Avx.UnpackHigh(x, y), 0x20);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipHigh(V x, V y) => Avx.Permute2x128(Avx.UnpackLow(x, y), Avx.UnpackHigh(x, y), 0x31);
}
