using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// The passes of the transform. Node j of size s holds a polynomial modulo x^s − w_j², and a butterfly with w_j splits
/// it into the nodes 2j and 2j + 1 (see <see cref="RootTable"/>).
/// </summary>
/// <remarks>
/// Roots have size at most 0.56, so by <see cref="ILanes{TVector}"/> a value of size a ≤ 7 times a root has size at
/// most m(a) = 0.5 + 0.105a. Forward passes keep sizes within 3.5, and inverse passes within 1.5.
/// </remarks>
internal static unsafe class Butterflies<T, TVector>
    where T : ILanes<TVector>
    where TVector : unmanaged
{
    /// <summary>One layer on consecutive nodes, whose halves are <paramref name="step"/> vectors long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Radix2<TDirection>(TVector* x, nint step, nint first, nint nodes, RootTable table)
        where TDirection : struct
    {
        var (p, r) = (T.Broadcast(table.Prime.Value), T.Broadcast(table.Prime.Reciprocal));
        var roots = table.Roots;
        unchecked
        {
            for (var j = first; j < first + nodes; j++, x += step)
            {
                var w = new Factor<T, TVector>(T.Broadcast(roots[j]), r);
                for (var end = x + step; x < end; x++)
                {
                    if (typeof(TDirection) == typeof(Forward))
                    {
                        var (u, v) = (T.Reduce(x[0], p, r), w.Times(x[step], p));
                        x[0] = T.Add(u, v);
                        x[step] = T.Subtract(u, v);
                    }
                    else
                    {
                        var (u, v) = (x[0], x[step]);
                        x[0] = T.Reduce(T.Add(u, v), p, r);
                        x[step] = w.Times(T.Subtract(u, v), p);
                    }
                }
            }
        }
    }

    /// <summary>Three layers on consecutive nodes, on count vectors of each eighth, which is step long.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Radix8<TDirection>(TVector* x, nint step, nint count, nint first, nint nodes, RootTable table)
        where TDirection : struct
    {
        var (p, r) = (T.Broadcast(table.Prime.Value), T.Broadcast(table.Prime.Reciprocal));
        var roots = table.Roots;
        unchecked
        {
            for (var j = first; j < first + nodes; j++, x += 8 * step - count)
            {
                var w = new SevenRoots(
                    T.Broadcast(roots[j]), T.Broadcast(roots[2 * j]), T.Broadcast(roots[2 * j + 1]),
                    T.Broadcast(roots[4 * j]), T.Broadcast(roots[4 * j + 1]),
                    T.Broadcast(roots[4 * j + 2]), T.Broadcast(roots[4 * j + 3]), r);
                for (var end = x + count; x < end; x++)
                {
                    ThreeLayers<TDirection>(x, step, w, p, r);
                }
            }
        }
    }

    /// <summary>
    /// The three layers on nodes of size 8, with a node in each lane. The values stay transposed, since only products
    /// point by point and the inverse pass ever see them.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Leaves<TDirection>(TVector* start, nint first, nint nodes, RootTable table)
        where TDirection : struct
    {
        var end = (TVector*)((double*)start + 8 * nodes);
        if (typeof(TDirection) == typeof(Forward))
        {
            Transposition<T, TVector>.Unzip(start, end);
        }

        var (p, r) = (T.Broadcast(table.Prime.Value), T.Broadcast(table.Prime.Reciprocal));
        var roots = table.Roots;
        Factor<T, TVector> c1 = new(T.Broadcast(roots[1]), r), c2 = new(T.Broadcast(roots[2]), r);
        Factor<T, TVector> c3 = new(T.Broadcast(roots[3]), r);
        unchecked
        {
            TVector* topRoots = (TVector*)(roots + first), leafRoots = (TVector*)(table.LeafRoots + first);
            for (var x = start; x < end; x += 8, topRoots++, leafRoots++)
            {
                var w4 = *leafRoots;
                var w2 = new Factor<T, TVector>(w4, r).Times(w4, p);
                var w = new SevenRoots(
                    *topRoots, w2, c1.Times(w2, p), w4, c1.Times(w4, p), c2.Times(w4, p), c3.Times(w4, p), r);
                ThreeLayers<TDirection>(x, 1, w, p, r);
            }
        }

        if (typeof(TDirection) == typeof(Backward))
        {
            Transposition<T, TVector>.Zip(start, end);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void ThreeLayers<TDirection>(TVector* x, nint step, in SevenRoots w, TVector p, TVector r)
    {
        if (typeof(TDirection) == typeof(Forward))
        {
            Split(x, step, w, p, r);
        }
        else
        {
            Join(x, step, w, p, r);
        }
    }

    // The values multiplied in the three layers have sizes 3.5, 4.37 and 5.33. Each output is the reduced x0 plus one
    // product from each layer: 0.51 + 0.87 + 0.96 + 1.06 < 3.5.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Split(TVector* x, nint step, in SevenRoots w, TVector p, TVector r)
    {
        unchecked
        {
            var y = x + 4 * step;
            Split(x[3 * step], y[3 * step], w.W1, p, out var x3, out var x7);
            Split(x[2 * step], y[2 * step], w.W1, p, out var x2, out var x6);
            Split(x[step], y[step], w.W1, p, out var x1, out var x5);
            Split(T.Reduce(x[0], p, r), y[0], w.W1, p, out var x0, out var x4);

            Split(x1, x3, w.W2, p, out x1, out x3);
            Split(x5, x7, w.W3, p, out x5, out x7);
            Split(x0, x2, w.W2, p, out x0, out x2);
            Split(x4, x6, w.W3, p, out x4, out x6);

            Split(x0, x1, w.W4, p, out x[0], out x[step]);
            Split(x2, x3, w.W5, p, out x[2 * step], out x[3 * step]);
            Split(x4, x5, w.W6, p, out y[0], out y[step]);
            Split(x6, x7, w.W7, p, out y[2 * step], out y[3 * step]);
        }
    }

    // The largest value multiplied is a sum of four inputs, of size 6. Outputs that are products have size at most
    // m(3.3) < 1; x0 is at most 1.01 and x3 at most 2m(2m(3)) < 1.5; the other two sums are reduced.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Join(TVector* x, nint step, in SevenRoots w, TVector p, TVector r)
    {
        unchecked
        {
            var y = x + 4 * step;
            Join(x[0], x[step], w.W4, p, out var x0, out var x1);
            Join(x[2 * step], x[3 * step], w.W5, p, out var x2, out var x3);
            Join(y[0], y[step], w.W6, p, out var x4, out var x5);
            Join(y[2 * step], y[3 * step], w.W7, p, out var x6, out var x7);

            Join(x0, x2, w.W2, p, out x0, out x2);
            Join(x4, x6, w.W3, p, out x4, out x6);
            Join(x1, x3, w.W2, p, out x1, out x3);
            Join(x5, x7, w.W3, p, out x5, out x7);

            Join(T.Reduce(x0, p, r), T.Reduce(x4, p, r), w.W1, p, out x[0], out y[0]);
            Join(x2, x6, w.W1, p, out x2, out y[2 * step]);
            Join(x1, x5, w.W1, p, out x1, out y[step]);
            Join(x3, x7, w.W1, p, out x[3 * step], out y[3 * step]);
            x[2 * step] = T.Reduce(x2, p, r);
            x[step] = T.Reduce(x1, p, r);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Split(TVector x, TVector y, Factor<T, TVector> w, TVector p, out TVector low, out TVector high)
    {
        var product = w.Times(y, p);
        high = T.Subtract(x, product);
        low = T.Add(x, product);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Join(TVector x, TVector y, Factor<T, TVector> w, TVector p, out TVector low, out TVector high)
    {
        high = w.Times(T.Subtract(x, y), p);
        low = T.Add(x, y);
    }

    /// <summary>The roots of a node, of its two halves and of its four quarters.</summary>
    [method: MethodImpl(MethodImplOptions.AggressiveInlining)]
    private readonly struct SevenRoots(
        TVector w1, TVector w2, TVector w3, TVector w4, TVector w5, TVector w6, TVector w7, TVector r)
    {
        public readonly Factor<T, TVector> W1 = new(w1, r), W2 = new(w2, r), W3 = new(w3, r);
        public readonly Factor<T, TVector> W4 = new(w4, r), W5 = new(w5, r), W6 = new(w6, r), W7 = new(w7, r);
    }
}

/// <summary>Marks a pass from coefficients towards values.</summary>
internal readonly struct Forward;

/// <summary>Marks a pass from values towards coefficients.</summary>
internal readonly struct Backward;
