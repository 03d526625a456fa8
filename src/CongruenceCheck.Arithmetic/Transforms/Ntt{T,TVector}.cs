using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>The transform on one kind of vector.</summary>
[SkipLocalsInit]
internal sealed unsafe class Ntt<T, TVector> : Ntt
    where T : ILanes<TVector>
    where TVector : unmanaged
{
    public override int Lanes => sizeof(TVector) / sizeof(double);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Load(double* target, int* pieces, nint pitch, int pieceCount, int count, NttPrime prime)
    {
        var (p, r) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal));
        var weights = prime.PieceWeights;
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                // Each product has size below 0.501, and there are fewer than MaxPieces.
                var sum = T.Convert(pieces + n);
                for (var i = 1; i < pieceCount; i++)
                {
                    sum = T.Add(sum, T.Multiply(T.Convert(pieces + i * pitch + n), T.Broadcast(weights[i]), p, r));
                }

                *(TVector*)(target + n) = T.Reduce(sum, p, r);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Transform(double* data, int size, int node, RootTable roots)
    {
        if (roots.IsForward)
        {
            Layers<Forward>((TVector*)data, size, node, 1, roots);
        }
        else
        {
            Layers<Backward>((TVector*)data, size, node, 1, roots);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Pass(double* data, int size, int count, int node, RootTable roots)
    {
        if (roots.IsForward)
        {
            Butterflies<T, TVector>.Radix8<Forward>((TVector*)data, size / 8 / Lanes, count / Lanes, node, 1, roots);
        }
        else
        {
            Butterflies<T, TVector>.Radix8<Backward>((TVector*)data, size / 8 / Lanes, count / Lanes, node, 1, roots);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void MultiplyBlocks(
        double* a, double* b, nint pitch, int count, BlockLayout layout, double twist, NttPrime prime)
    {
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
                        sum0 = T.Add(sum0, T.Multiply(u[0], v[0], p, r));
                        sum1 = T.Add(sum1, T.Multiply(u[1], v[1], p, r));
                    }

                    (sum0, sum1) = (T.Reduce(sum0, p, r), T.Reduce(sum1, p, r));
                    if (i >= first)
                    {
                        var target = x + (i - first) * pitch;
                        target[0] = T.Add(sum0, T.Multiply(before0, w, p, r));
                        target[1] = T.Add(sum1, T.Multiply(before1, w, p, r));
                    }

                    (before0, before1) = (sum0, sum1);
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddProducts(double* sum, double* a, double* b, nint pitch, int terms, int count, NttPrime prime)
    {
        // Memory serves a few streams best. A product has size at most 0.84, so a group of them adds up exactly.
        const int Group = 4;
        var (p, r) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal));
        unchecked
        {
            for (; terms > 0; terms -= Group, a += Group * pitch, b -= Group * pitch)
            {
                var end = Math.Min(terms, Group) * pitch;
                for (nint n = 0; n < count; n += 2 * Lanes)
                {
                    var target = (TVector*)(sum + n);
                    var (sum0, sum1) = (target[0], target[1]);
                    for (nint at = 0; at < end; at += pitch)
                    {
                        TVector* u = (TVector*)(a + n + at), v = (TVector*)(b + n - at);
                        sum0 = T.Add(sum0, T.Multiply(u[0], v[0], p, r));
                        sum1 = T.Add(sum1, T.Multiply(u[1], v[1], p, r));
                    }

                    target[0] = T.Reduce(sum0, p, r);
                    target[1] = T.Reduce(sum1, p, r);
                }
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
                var product = T.Multiply(*(TVector*)(x + n), w, p, r);
                *(TVector*)(sum + n) = T.Reduce(T.Add(*(TVector*)(sum + n), product), p, r);
            }
        }
    }

    // |u + Rv| is at most (p − R)/2, so it is the reduced residue. Its quotient by R is at least 1/R from half an integer.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void Unfold(double* target, double* x, int count, double scale)
    {
        var (p, r) = (T.Broadcast(NttPrime.Folding.Value), T.Broadcast(NttPrime.Folding.Reciprocal));
        var (radix, reciprocal) = (T.Broadcast(NttPrime.FoldingRadix), T.Broadcast(1.0 / NttPrime.FoldingRadix));
        var factor = T.Broadcast(scale);
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                var both = T.Reduce(T.Multiply(*(TVector*)(x + n), factor, p, r), p, r);
                *(TVector*)(target + n) = T.Reduce(both, radix, reciprocal);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void AddRows(double* target, double* x, double* y, int count, double scale, NttPrime prime)
    {
        var (p, r, factor) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal), T.Broadcast(scale));
        unchecked
        {
            for (nint n = 0; n < count; n += Lanes)
            {
                *(TVector*)(target + n) = T.Multiply(T.Add(*(TVector*)(x + n), *(TVector*)(y + n)), factor, p, r);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override void NextDigits(double* digits, nint pitch, double* residues, int count, NttPrime prime)
    {
        var (p, r) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal));
        unchecked
        {
            var target = digits + prime.EarlierInverses.Length * pitch;
            foreach (var inverse in prime.EarlierInverses)
            {
                var factor = T.Broadcast(inverse);
                for (nint n = 0; n < count; n += Lanes)
                {
                    var difference = T.Subtract(*(TVector*)(residues + n), *(TVector*)(digits + n));
                    *(TVector*)(target + n) = T.Multiply(difference, factor, p, r);
                }

                residues = target;
                digits += pitch;
            }

            for (nint n = 0; n < count; n += Lanes)
            {
                *(TVector*)(target + n) = T.Reduce(*(TVector*)(residues + n), p, r);
            }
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

    /// <summary>All the layers under some consecutive nodes of one size.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Layers<TDirection>(TVector* x, int size, int first, int nodes, RootTable roots)
        where TDirection : struct
    {
        if (size == 8)
        {
            Butterflies<T, TVector>.Leaves<TDirection>(x, first, nodes, roots);
            return;
        }

        var radix = BitOperations.Log2((uint)size) % 3 == 0 ? 8 : 2;
        var step = size / radix / Lanes;
        if (typeof(TDirection) == typeof(Backward))
        {
            Layers<TDirection>(x, size / radix, radix * first, radix * nodes, roots);
        }

        if (radix == 8)
        {
            Butterflies<T, TVector>.Radix8<TDirection>(x, step, step, first, nodes, roots);
        }
        else
        {
            Butterflies<T, TVector>.Radix2<TDirection>(x, step, first, nodes, roots);
        }

        if (typeof(TDirection) == typeof(Forward))
        {
            Layers<TDirection>(x, size / radix, radix * first, radix * nodes, roots);
        }
    }
}
