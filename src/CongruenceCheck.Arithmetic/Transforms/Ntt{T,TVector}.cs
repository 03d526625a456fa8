using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>The transform on one kind of vector.</summary>
[SkipLocalsInit]
internal sealed unsafe partial class Ntt<T, TVector> : Ntt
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
                    sum = T.Add(sum, Multiply(T.Convert(pieces + i * pitch + n), T.Broadcast(weights[i]), p, r));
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

    // |u + Rv| is at most (p − R)/2, so it is the reduced residue.
    // Its quotient by R is at least 1/R from half an integer, so rounding that gives v.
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
                var both = T.Reduce(Multiply(*(TVector*)(x + n), factor, p, r), p, r);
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
                *(TVector*)(target + n) = Multiply(T.Add(*(TVector*)(x + n), *(TVector*)(y + n)), factor, p, r);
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
                    *(TVector*)(target + n) = Multiply(difference, factor, p, r);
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
    private static TVector Multiply(TVector x, TVector y, TVector p, TVector r) => T.Multiply(x, y, T.Ratio(y, r), p);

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
