using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CongruenceCheck.Arithmetic.Storage;
using V = System.Runtime.Intrinsics.Vector128<double>;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Two lanes, in portable operations: the width of Arm's NEON.</summary>
internal readonly unsafe struct Lanes128 : ILanes<V>
{
    private static V Rounder => Vector128.Create(WordModulus.Rounder);

    public static V Broadcast(double value) => Vector128.Create(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Convert(int* source) => Vector128.Create((double)source[0], source[1]);

    public static V Add(V x, V y) => x + y;

    public static V Subtract(V x, V y) => x - y;

    public static V Ratio(V y, V reciprocal) => y * reciprocal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Multiply(V x, V y, V ratio, V p)
    {
        var high = x * y;
        var quotient = Vector128.FusedMultiplyAdd(x, ratio, Rounder) - Rounder;
        return Vector128.FusedMultiplyAdd(quotient, -p, high) + Vector128.FusedMultiplyAdd(x, y, -high);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Reduce(V x, V p, V reciprocal)
    {
        return Vector128.FusedMultiplyAdd(Vector128.FusedMultiplyAdd(x, reciprocal, Rounder) - Rounder, -p, x);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Evens(V x, V y) => x.WithElement(1, y.GetElement(0));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V Odds(V x, V y) => y.WithElement(0, x.GetElement(1));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipLow(V x, V y) => Evens(x, y);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static V ZipHigh(V x, V y) => Odds(x, y);
}
