using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Rearranges each run of eight vectors, which holds as many nodes of size 8 as there are lanes.</summary>
internal static unsafe class Transposition<T, TVector>
    where T : ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>Puts value i of each node in vector i, with a node in each lane.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Unzip(TVector* x, TVector* end)
    {
        unchecked
        {
            for (; x < end; x += 8)
            {
                var (x0, x1, x2, x3, x4, x5, x6, x7) = (x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
                Unzip(ref x0, ref x1, ref x2, ref x3, ref x4, ref x5, ref x6, ref x7);
                Unzip(ref x0, ref x2, ref x4, ref x6, ref x1, ref x3, ref x5, ref x7);
                Unzip(ref x0, ref x4, ref x1, ref x5, ref x2, ref x6, ref x3, ref x7);
                (x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]) = (x0, x1, x2, x3, x4, x5, x6, x7);
            }
        }
    }

    /// <summary>Puts the values of each node side by side again.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization | MethodImplOptions.NoInlining)]
    public static void Zip(TVector* x, TVector* end)
    {
        unchecked
        {
            for (; x < end; x += 8)
            {
                var (x0, x1, x2, x3, x4, x5, x6, x7) = (x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]);
                Zip(ref x0, ref x4, ref x1, ref x5, ref x2, ref x6, ref x3, ref x7);
                Zip(ref x0, ref x2, ref x4, ref x6, ref x1, ref x3, ref x5, ref x7);
                Zip(ref x0, ref x1, ref x2, ref x3, ref x4, ref x5, ref x6, ref x7);
                (x[0], x[1], x[2], x[3], x[4], x[5], x[6], x[7]) = (x0, x1, x2, x3, x4, x5, x6, x7);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Unzip(
        ref TVector a, ref TVector b, ref TVector c, ref TVector d,
        ref TVector e, ref TVector f, ref TVector g, ref TVector h)
    {
        (a, b) = (T.Evens(a, b), T.Odds(a, b));
        (c, d) = (T.Evens(c, d), T.Odds(c, d));
        (e, f) = (T.Evens(e, f), T.Odds(e, f));
        (g, h) = (T.Evens(g, h), T.Odds(g, h));
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Zip(
        ref TVector a, ref TVector b, ref TVector c, ref TVector d,
        ref TVector e, ref TVector f, ref TVector g, ref TVector h)
    {
        (a, b) = (T.ZipLow(a, b), T.ZipHigh(a, b));
        (c, d) = (T.ZipLow(c, d), T.ZipHigh(c, d));
        (e, f) = (T.ZipLow(e, f), T.ZipHigh(e, f));
        (g, h) = (T.ZipLow(g, h), T.ZipHigh(g, h));
    }
}
