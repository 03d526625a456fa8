using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// The product, modulo a word, of a series b with a series a that becomes known one block at a time. Each block of
/// either is transformed once.
/// </summary>
/// <remarks>
/// The values of b_i + twist·b_(i−1) are kept as those of d_i, so block i of the product comes from Σ a_j d_(i−j) (see
/// <see cref="BlockTransform"/>). That sum is gathered in the place that a_i takes afterwards. It has only j &lt; i, so
/// d_0, which alone is not reduced, is never a factor.
/// </remarks>
internal sealed unsafe class RunningProduct : IDisposable
{
    /// <summary>The most blocks of a that are read side by side. Memory serves more streams badly.</summary>
    private const int Group = 8;

    private readonly Ntt _ntt;
    private readonly DigitLayout _layout;
    private readonly BlockTransform _transform;
    private readonly Recovery _recovery;
    private readonly Workspace _workspace;

    // One for each prime.
    private readonly Blocks[] _aValues;
    private readonly Blocks[] _dValues;

    private int _knownBlocks;

    /// <summary>Prepares for the blocks of a product as long as b. A block's size is a power of two.</summary>
    public RunningProduct(Ntt ntt, DigitLayout layout, Coefficients b, int size, BigInteger modulus)
    {
        (_ntt, _layout, _transform, _recovery) = (ntt, layout, new(ntt, layout, size), new(layout, modulus));
        var count = (b.Length - 1) / size + 1;
        _workspace = new(2L * sizeof(double) * layout.Primes * count * _transform.BlockPitch);
        var all = new Blocks((double*)_workspace.Start, 2 * layout.Primes * count, _transform.BlockPitch);
        _aValues = [.. Enumerable.Range(0, layout.Primes).Select(i => all.Slice(2 * i * count, count))];
        _dValues = [.. Enumerable.Range(0, layout.Primes).Select(i => all.Slice((2 * i + 1) * count, count))];
        try
        {
            for (var block = count - 1; block >= 0; block--)
            {
                Prepare(b.Skip(block * size).Take(size), block);
            }
        }
        catch (Exception failure) when (failure is OperationCanceledException or OutOfMemoryException)
        {
            Dispose();
            throw;
        }
    }

    /// <summary>About the memory that a product of a length takes.</summary>
    public static long Bytes(DigitLayout layout, int length) =>
        2L * sizeof(double) * length * layout.Primes * layout.Rows;

    /// <summary>
    /// Takes one more block of a, and fills the target from the block after it in the product of b with all so far.
    /// </summary>
    public void Append(Coefficients block, Coefficients target)
    {
        var next = ++_knownBlocks;
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual(next, _aValues[0].Count);
        using var pieces = new Pieces(block, _layout);
        var sums = Array.ConvertAll(_aValues, a => a.Slice(next, 1));
        foreach (var (index, a) in _aValues.Index())
        {
            _transform.Run(
                index,
                [new(pieces, 0, a.Slice(next - 1, 1))],
                (offset, count, _, prime) => Gather(a, _dValues[index], offset, count, prime),
                sums[index],
                sums[index]);
        }

        _transform.Recover(sums, target.Length, _recovery.Into(target));
    }

    public void Dispose() => _workspace.Dispose();

    /// <summary>Transforms a block of b, and turns the block after it into one of d.</summary>
    private void Prepare(Coefficients values, int block)
    {
        using var pieces = new Pieces(values, _layout);
        foreach (var (index, d) in _dValues.Index())
        {
            _transform.Run(index, [new(pieces, 0, d.Slice(block, 1))], Twist, default, default);

            void Twist(int offset, int count, double twist, NttPrime prime)
            {
                if (block + 1 < d.Count)
                {
                    _ntt.AddMultiple(d[block + 1] + offset, d[block] + offset, count, twist, prime);
                }
            }
        }
    }

    /// <summary>
    /// Completes the next sum at some points. The sums form batches, counted from the last, and the first few may be in
    /// none. When a batch starts, all its sums take the blocks before it. Each then needs only the blocks since.
    /// </summary>
    private void Gather(Blocks a, Blocks d, int offset, int count, NttPrime prime)
    {
        var next = _knownBlocks;
        var batchStart = a.Count - Ntt.Batch * Integers.CeilingDivide(a.Count - next, Ntt.Batch);
        var (startsBatch, isBegun) = (next == batchStart, 0 < batchStart && batchStart < next);
        var freshSums = startsBatch ? Ntt.Batch : isBegun ? 0 : 1;
        for (var i = next; i < next + freshSums; i++)
        {
            new Span<double>(a[i] + offset, count).Clear();
        }

        for (var j = isBegun ? batchStart : 0; j < next; j += Group)
        {
            var terms = Math.Min(Group, next - j);
            double* sum = a[next] + offset, x = a[j] + offset, y = d[next - j] + offset;
            if (startsBatch)
            {
                _ntt.AddProductsToBatch(sum, x, y, a.Pitch, terms, count, prime);
            }
            else
            {
                _ntt.AddProducts(sum, x, y, a.Pitch, terms, count, prime);
            }
        }
    }
}
