using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics.X86;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>The products of transformed blocks, point by point.</summary>
internal sealed unsafe partial class Ntt<T, TVector>
{
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void MultiplyBlocks(
        double* a, double* b, nint pitch, int count, BlockLayout layout, double twist, NttPrime prime)
    {
        if (layout is { ABlocks: > 0, BBlocks: > 0, End: 1 })
        {
            MultiplyFirstBlocks((TVector*)a, (TVector*)b, count / Lanes, prime);
            return;
        }

        var (p, r, w) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal), T.Broadcast(twist));
        var (aBlocks, bBlocks, first, end) = ((nint)layout.ABlocks, (nint)layout.BBlocks, layout.First, layout.End);
        pitch /= Lanes;
        var scratch = stackalloc byte[(4 * MaxBlocks + 1) * sizeof(TVector)];
        unchecked
        {
            // Two vectors a turn hide the latency of the sums and halve the cost of the loops.
            var xs = (TVector*)(((nint)scratch + sizeof(TVector) - 1) & -sizeof(TVector));
            var ys = xs + 2 * MaxBlocks;
            for (TVector* x = (TVector*)a, y = (TVector*)b; x < a + count; x += 2, y += 2)
            {
                Gather(xs, x, aBlocks, pitch, p, r);
                Gather(ys, y, bBlocks, pitch, p, r);
                TVector before0 = default, before1 = default;
                for (nint i = Math.Max(first - 1, 0); i < end; i++)
                {
                    TVector sum0 = default, sum1 = default;
                    var low = Math.Max(0, i - bBlocks + 1);
                    var last = xs + 2 * Math.Min(i, aBlocks - 1);
                    for (TVector* u = xs + 2 * low, v = ys + 2 * (i - low); u <= last; u += 2, v -= 2)
                    {
                        sum0 = T.Add(sum0, Multiply(u[0], v[0], p, r));
                        sum1 = T.Add(sum1, Multiply(u[1], v[1], p, r));
                    }

                    (sum0, sum1) = (T.Reduce(sum0, p, r), T.Reduce(sum1, p, r));
                    if (i >= first)
                    {
                        var target = x + (i - first) * pitch;
                        target[0] = T.Add(sum0, Multiply(before0, w, p, r));
                        target[1] = T.Add(sum1, Multiply(before1, w, p, r));
                    }

                    (before0, before1) = (sum0, sum1);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddProducts(
        double* sum, double* a, double* b, nint pitch, int terms, int count, NttPrime prime)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(terms, MaxBlocks);
        var (p, r) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal));
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                var total = *(TVector*)(sum + n);
                for (nint at = 0; at < terms * pitch; at += pitch)
                {
                    TVector* x = (TVector*)(a + n + at), y = (TVector*)(b + n - at);
                    Prefetch(x, y);
                    total = T.Add(total, Multiply(*x, *y, p, r));
                }

                *(TVector*)(sum + n) = T.Reduce(total, p, r);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddProductsToBatch(
        double* sum, double* a, double* b, nint pitch, int terms, int count, NttPrime prime)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan(terms, MaxBlocks);
        var (p, r, step) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal), pitch / Lanes);
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                TVector* s = (TVector*)(sum + n), x = (TVector*)(a + n), y = (TVector*)(b + n);
                var (s0, s1, s2, s3) = (s[0], s[step], s[2 * step], s[3 * step]);
                var (y1, y2, y3) = (y[step], y[2 * step], y[3 * step]);
                for (var end = x + terms * step; x < end; x += step, y -= step)
                {
                    var (factor, y0) = (new Factor<T, TVector>(*x, r), *y);
                    Prefetch(x, y);
                    s0 = T.Add(s0, factor.Times(y0, p));
                    s1 = T.Add(s1, factor.Times(y1, p));
                    s2 = T.Add(s2, factor.Times(y2, p));
                    s3 = T.Add(s3, factor.Times(y3, p));
                    (y1, y2, y3) = (y0, y1, y2);
                }

                s[0] = T.Reduce(s0, p, r);
                s[step] = T.Reduce(s1, p, r);
                s[2 * step] = T.Reduce(s2, p, r);
                s[3 * step] = T.Reduce(s3, p, r);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddMultiple(double* sum, double* x, int count, double factor, NttPrime prime)
    {
        var (p, r, w) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal), T.Broadcast(factor));
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                var product = Multiply(*(TVector*)(x + n), w, p, r);
                *(TVector*)(sum + n) = T.Reduce(T.Add(*(TVector*)(sum + n), product), p, r);
            }
        }
    }

    /// <summary>Overwrites a_0 with c_0, which is all that one block of the result needs.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void MultiplyFirstBlocks(TVector* a, TVector* b, nint vectors, NttPrime prime)
    {
        var (p, r) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal));
        unchecked
        {
            // The product is at most 3.5·0.51 p², and its residue has size at most 0.84.
            for (nint n = 0; n < vectors; n++)
            {
                a[n] = Multiply(a[n], T.Reduce(b[n], p, r), p, r);
            }
        }
    }

    /// <summary>Asks for what lies a little further on, as the processor follows only a few streams.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Prefetch(TVector* x, TVector* y)
    {
        const int Ahead = 512;
        if (Sse.IsSupported)
        {
            Sse.Prefetch0(unchecked((byte*)x + Ahead));
            Sse.Prefetch0(unchecked((byte*)y + Ahead));
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Gather(TVector* target, TVector* source, nint blocks, nint pitch, TVector p, TVector r)
    {
        unchecked
        {
            for (var end = target + 2 * blocks; target < end; target += 2, source += pitch)
            {
                target[0] = T.Reduce(source[0], p, r);
                target[1] = T.Reduce(source[1], p, r);
            }
        }
    }
}
