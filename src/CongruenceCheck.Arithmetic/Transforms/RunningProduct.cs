using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// The product, modulo a word, of a series b with a series a that becomes known one block at a time. Each block of
/// either is transformed once.
/// </summary>
/// <remarks>
/// The values of b_i + twist·b_(i−1) are kept as those of d_i, so block i of the product comes from Σ a_j d_(i−j) (see
/// <see cref="BlockTransform"/>). That sum is gathered in the place that a_i takes afterwards.
/// </remarks>
internal sealed unsafe class RunningProduct : IDisposable
{
    /// <summary>The sums that are begun together, so that the earlier blocks are read from memory once for all.</summary>
    private const int Batch = 4;

    /// <summary>The points of a batch that are gathered at a time, to stay in a second-level cache.</summary>
    private const int Strip = 1024;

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

    /// <summary>Completes the next sum at some points. The first of a batch also begins the others.</summary>
    private void Gather(Blocks a, Blocks d, int offset, int count, NttPrime prime)
    {
        var next = _knownBlocks;
        var batchStart = next - (next - 1) % Batch;
        var (firstTerm, end) = next == batchStart ? (0, Math.Min(next + Batch, a.Count)) : (batchStart, next + 1);
        for (var at = offset; at < offset + count; at += Strip)
        {
            var points = Math.Min(Strip, offset + count - at);
            for (var i = next; i < end; i++)
            {
                if (firstTerm == 0)
                {
                    new Span<double>(a[i] + at, points).Clear();
                }

                _ntt.AddProducts(
                    a[i] + at, a[firstTerm] + at, d[i - firstTerm] + at, a.Pitch, next - firstTerm, points, prime);
            }
        }
    }
}
