using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// Roots of unity in bit-reversed order: w_(2^k) has order 2^(k+2), and w_j is the product of these over the bits of j.
/// So w_2j² = w_j and w_(2j+1)² = −w_j, and one table serves every smaller transform.
/// </summary>
internal sealed unsafe class RootTable
{
    // Pinned, so the pointers into them hold while the table is alive.
    private readonly double[] _roots;
    private readonly double[] _leafRoots;

    public RootTable(NttPrime prime, long rootOfTopOrder, int size, bool isForward)
    {
        // ofOrder[k] has order 2^k.
        var ofOrder = new double[NttPrime.TwoAdicity + 1];
        ofOrder[^1] = prime.Balance(rootOfTopOrder);
        for (var k = ofOrder.Length - 1; k > 0; k--)
        {
            ofOrder[k - 1] = prime.Multiply(ofOrder[k], ofOrder[k]);
        }

        (Prime, Size, IsForward) = (prime, size, isForward);
        _roots = Products(prime, ofOrder, 2, size / 4);
        _leafRoots = Products(prime, ofOrder, 4, size / 4);
    }

    public NttPrime Prime { get; }

    /// <summary>Whether these are the roots that evaluate, or their inverses, which interpolate.</summary>
    public bool IsForward { get; }

    /// <summary>The largest size of the nodes 0 and 1 that the table serves.</summary>
    public int Size { get; }

    /// <summary>w_j, for the nodes of size 8 and more.</summary>
    public double* Roots => (double*)Unsafe.AsPointer(ref _roots[0]);

    /// <summary>w_4j, from which the six roots under the node j of size 8 follow.</summary>
    public double* LeafRoots => (double*)Unsafe.AsPointer(ref _leafRoots[0]);

    /// <summary>w_j².</summary>
    public double Square(int node) => node % 2 == 0 ? _roots[node / 2] : -_roots[node / 2];

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Products(NttPrime prime, double[] ofOrder, int order, int count)
    {
        var products = GC.AllocateUninitializedArray<double>(count, pinned: true);
        products[0] = 1;
        for (var known = 1; known < count; known *= 2, order++)
        {
            for (var j = 0; j < known; j++)
            {
                products[known + j] = prime.Multiply(products[j], ofOrder[order]);
            }
        }

        return products;
    }
}
