using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;
using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Benchmarks;

/// <summary>
/// The transform's butterflies per cycle, against the same butterflies on values that stay in registers.
/// </summary>
internal static unsafe class TransformSection
{
    private const int Rounds = 200_000;
    private const double Budget = 0.15;

    private static readonly int[] SizeBits = [9, 12];

    public static void Run()
    {
        var hertz = 2.0 * 4 * Rounds / Child.Fastest(Budget, () => DependentSteps(Environment.TickCount64));
        Table.Begin(
            $"Butterflies per cycle, at {hertz / 1e9:F1} GHz",
            ["lanes", "in registers", .. SizeBits.Select(bits => $"2^{bits} points")]);
        Row<Lanes512, Vector512<double>>(hertz);
        Row<Lanes256, Vector256<double>>(hertz);
        Row<Lanes128, Vector128<double>>(hertz);
        Row<ScalarLanes, double>(hertz);
    }

    private static void Row<T, TVector>(double hertz)
        where T : ILanes<TVector>
        where TVector : unmanaged
    {
        var lanes = sizeof(TVector) / sizeof(double);
        if (Ntt.Supports(lanes))
        {
            var seconds = Child.Fastest(Budget, () => InRegisters<T, TVector>(NttPrime.At(0)));
            var ceiling = 8.0 * lanes * Rounds / hertz / seconds;
            var rates = SizeBits.Select(bits => ButterfliesPerSecond(Ntt.WithLanes(lanes), bits) / hertz);
            var cells = rates.Select(rate => $"{rate:F2} ({100 * rate / ceiling:F0}%)");
            Table.Row([$"{lanes}", $"{ceiling:F2}", .. cells]);
        }
    }

    // The time of a transform does not depend on its values, and zeros stay within the bounds of both directions.
    private static double ButterfliesPerSecond(Ntt ntt, int bits)
    {
        var (size, prime) = (1 << bits, NttPrime.At(0));
        using var workspace = new Workspace(sizeof(double) * size);
        new Span<double>(workspace.Start, size).Clear();
        return (double)size * bits / Child.Fastest(Budget, () =>
        {
            ntt.Transform((double*)workspace.Start, size, 1, prime.ForwardRoots(size));
            ntt.Transform((double*)workspace.Start, size, 1, prime.BackwardRoots(size));
        });
    }

    /// <summary>Each rotation and each exclusive or waits one cycle for the step before it.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static long DependentSteps(long seed)
    {
        var x = seed;
        for (var i = 0; i < Rounds; i++)
        {
            x = long.RotateLeft(long.RotateLeft(x, 1) ^ seed, 3) ^ seed;
            x = long.RotateLeft(long.RotateLeft(x, 5) ^ seed, 7) ^ seed;
        }

        return x;
    }

    /// <summary>
    /// Eight butterflies a round. Their products wait for nothing, so only the vector unit limits them.
    /// </summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static TVector InRegisters<T, TVector>(NttPrime prime)
        where T : ILanes<TVector>
        where TVector : unmanaged
    {
        var (p, r, w) = (T.Broadcast(prime.Value), T.Broadcast(prime.Reciprocal), T.Broadcast(prime.PieceWeights[2]));
        var inputs = prime.PieceWeights;
        var root = new Factor<T, TVector>(w, r);
        TVector a = w, b = w, c = w, d = w;
        for (var i = 0; i < 8 * Rounds; i += 2)
        {
            // Loading the inputs keeps the compiler from computing the products only once.
            var first = root.Times(T.Broadcast(inputs[i & 15]), p);
            var second = root.Times(T.Broadcast(inputs[(i & 15) + 1]), p);
            (a, b, c, d) = (T.Add(a, first), T.Subtract(b, first), T.Add(c, second), T.Subtract(d, second));
        }

        return T.Add(T.Add(a, b), T.Add(c, d));
    }
}
