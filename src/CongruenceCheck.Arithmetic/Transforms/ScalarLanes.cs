using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>One lane, for hardware without fused multiply-add: remainders are taken in integers modulo 2^64.</summary>
internal readonly unsafe struct ScalarLanes : ILanes<double>
{
    private const double Rounder = WordModulus.Rounder;

    public static double Broadcast(double value) => value;

    public static double Convert(int* source) => *source;

    public static double Add(double x, double y) => x + y;

    public static double Subtract(double x, double y) => x - y;

    public static double Ratio(double y, double reciprocal) => y * reciprocal;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Multiply(double x, double y, double ratio, double p) =>
        unchecked(Whole(x) * Whole(y) - Whole(x * ratio + Rounder - Rounder) * Whole(p));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static double Reduce(double x, double p, double reciprocal) => x - (x * reciprocal + Rounder - Rounder) * p;

    public static double Evens(double x, double y) => x;

    public static double Odds(double x, double y) => y;

    public static double ZipLow(double x, double y) => x;

    public static double ZipHigh(double x, double y) => y;

    private static long Whole(double x) => double.ConvertToIntegerNative<long>(x);
}
