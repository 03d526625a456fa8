using System.Runtime.CompilerServices;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Takes blocks of one size to their values, has those multiplied, and takes the products back.</summary>
/// <remarks>
/// Cut a and b into blocks of size s, and let c_i = Σ a_j b_(i−j) = l_i + x^s h_i. Block i of ab is l_i + h_(i−1).
/// Modulo x^s − w, the sum c_i + c_(i−1)/w is that block plus w·h_i + l_(i−1)/w. Call 1/w the twist.
/// <list type="bullet">
/// <item>Usually there is a row of points for w = 1 and one for w = −1, and their mean is the block.</item>
/// <item>
/// A folded layout has one row, modulo the prime R² + 1, with w = ±R. The sum is then the block plus w·(h_i − l_(i−1)).
/// Coefficient t of h_i takes only the places above t of a block of b, and that of l_(i−1) only the others. So no
/// coefficient of b is a factor twice in one of h_i − l_(i−1), or in one of the block; nor is one of a. Both are then
/// below R/2 in absolute value (see <see cref="DigitLayout.Fold"/>), and the block is the lowest digit in base R.
/// </item>
/// </list>
/// All the blocks go down the tree of nodes together, so that a small node is evaluated, multiplied and interpolated
/// while in cache.
/// </remarks>
internal sealed unsafe class BlockTransform(Ntt ntt, DigitLayout layout, int size)
{
    /// <summary>The columns that are loaded and take their first layers at a time.</summary>
    private const int Strip = 512;

    /// <summary>The node that holds a polynomial modulo x^s − w_1, where w_1² = −1.</summary>
    private const int FoldedNode = 2;

    private readonly int _rows = layout.Rows;
    private readonly int _firstNode = layout.IsFolded ? FoldedNode : 0;
    private readonly int _parts = size >= 8 * Ntt.MinSize ? 8 : 1;

    /// <summary>Multiplies the values at some points, which lie at an offset from the start of each block.</summary>
    public delegate void Multiplier(int offset, int count, double twist, NttPrime prime);

    /// <summary>Takes a run of coefficients of the result, as a row of mixed-radix digits for each prime.</summary>
    public delegate void Sink(int first, int count, double* digits, int pitch);

    /// <summary>The distance between rows in memory. The gap spreads them over the sets of the caches.</summary>
    public int RowPitch => size + 17 * Ntt.Overrun;

    public int BlockPitch => _rows * RowPitch;

    /// <summary>
    /// Works modulo the prime of an index. It loads and evaluates the inputs, calls the multiplier for every point,
    /// interpolates the products that this leaves, and writes one row of residues for each.
    /// </summary>
    public void Run(int index, Input[] inputs, Multiplier multiply, Blocks products, Blocks residues)
    {
        // The folded node is a half of node 1, so its roots are those of twice the size.
        var (prime, tableSize) = (layout.Prime(index), layout.IsFolded ? 2 * size : size);
        var (forward, backward) = (prime.ForwardRoots(tableSize), prime.BackwardRoots(tableSize));
        var (part, points) = (size / _parts, (long)size * _rows * Math.Max(1, products.Count));
        var work = new Work(inputs, multiply, products, forward, backward);
        Workers.ForRanges(part, Strip, 2 * points, (start, end) => Begin(work, start, end));
        Workers.For(_rows * _parts, 8 * points, node => Descend(work, _firstNode * _parts + node, part));
        if (products.Count > 0)
        {
            Workers.ForRanges(part, Strip, points, (start, end) => Finish(work, residues, start, end));
        }

        // The passes point into the tables, which another thread may meanwhile replace by larger ones.
        GC.KeepAlive(work);
    }

    /// <summary>Hands the first coefficients to the sink, from several threads, given the residues by prime.</summary>
    public void Recover(Blocks[] residues, int count, Sink sink)
    {
        var atOnce = Math.Max(1, Ntt.CachedSize / 4 / layout.Primes / layout.Points);
        var pitch = (atOnce * layout.Points / Ntt.Overrun + 2) * Ntt.Overrun;
        Workers.ForRanges(count, atOnce, 4L * count * layout.Points * layout.Primes, (start, end) =>
        {
            using var scratch = new Workspace((long)sizeof(double) * pitch * layout.Primes);
            for (var first = start; first < end; first += atOnce)
            {
                var taken = Math.Min(atOnce, end - first);
                WriteDigits(residues, first * layout.Points, taken * layout.Points, (double*)scratch.Start, pitch);
                sink(first, taken, (double*)scratch.Start, pitch);
            }
        });
    }

    /// <summary>Loads some columns of every block, and takes them through the top layers.</summary>
    private void Begin(Work work, int start, int end)
    {
        foreach (var (source, origin, blocks) in work.Inputs)
        {
            for (var block = 0; block < blocks.Count; block++)
            {
                for (var column = start; column < end; column += Strip)
                {
                    var count = Math.Min(Strip, end - column);
                    for (var row = 0; row < _rows; row++)
                    {
                        var target = blocks[block] + row * RowPitch;
                        for (var at = column; at < size; at += size / _parts)
                        {
                            Load(target + at, source, origin + block * size + at, count, work.Forward.Prime);
                        }

                        if (_parts > 1)
                        {
                            ntt.Pass(target + column, size, count, _firstNode + row, work.Forward);
                        }
                    }
                }
            }
        }
    }

    // Strips of other threads lie next to this one, so nothing may be written beyond it. The pieces have margins.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Load(double* target, Pieces source, int start, int count, NttPrime prime)
    {
        var first = Math.Clamp(-start & -Ntt.Overrun, 0, count);
        var end = Math.Clamp((source.Length - start + Ntt.Overrun - 1) & -Ntt.Overrun, first, count);
        new Span<double>(target, first).Clear();
        var pieces = unchecked(source.Start + start + first);
        ntt.Load(target + first, pieces, source.Pitch, source.Rows, end - first, prime);
        new Span<double>(target + end, count - end).Clear();
    }

    /// <summary>Multiplies within a node of every block.</summary>
    private void Descend(Work work, int node, int nodeSize)
    {
        var (top, place) = Math.DivRem(node, size / nodeSize);
        var (offset, cached) = ((top - _firstNode) * RowPitch + place * nodeSize, nodeSize <= Ntt.CachedSize);
        foreach (var input in work.Inputs)
        {
            Advance(input.Blocks, work.Forward);
        }

        if (cached)
        {
            work.Multiply(offset, nodeSize, work.Backward.Square(top), work.Forward.Prime);
        }

        for (var child = 8 * node; child < 8 * node + 8 && !cached; child++)
        {
            Cancellation.Check();
            Descend(work, child, nodeSize / 8);
        }

        Advance(work.Products, work.Backward);

        void Advance(Blocks blocks, RootTable roots)
        {
            for (var block = 0; block < blocks.Count; block++)
            {
                if (cached)
                {
                    ntt.Transform(blocks[block] + offset, nodeSize, node, roots);
                }
                else
                {
                    ntt.Pass(blocks[block] + offset, nodeSize, nodeSize / 8, node, roots);
                }
            }
        }
    }

    /// <summary>Takes some columns of the products back through the top layers, and writes residues.</summary>
    private void Finish(Work work, Blocks residues, int start, int end)
    {
        var prime = work.Backward.Prime;
        var scale = prime.InverseOfPowerOfTwo((long)_rows * size);
        for (var block = 0; block < work.Products.Count; block++)
        {
            var product = work.Products[block];
            for (var column = start; column < end; column += Strip)
            {
                var count = Math.Min(Strip, end - column);
                for (var row = 0; row < _rows && _parts > 1; row++)
                {
                    ntt.Pass(product + row * RowPitch + column, size, count, _firstNode + row, work.Backward);
                }

                for (var at = column; at < size; at += size / _parts)
                {
                    if (layout.IsFolded)
                    {
                        ntt.Unfold(residues[block] + at, product + at, count, scale);
                    }
                    else
                    {
                        ntt.AddRows(residues[block] + at, product + at, product + RowPitch + at, count, scale, prime);
                    }
                }
            }
        }
    }

    private void WriteDigits(Blocks[] residues, int firstPoint, int points, double* digits, int pitch)
    {
        for (var done = 0; done < points;)
        {
            var (block, offset) = Math.DivRem(firstPoint + done, size);
            var run = Math.Min(points - done, size - offset);
            for (var index = 0; index < layout.Primes; index++)
            {
                ntt.NextDigits(digits + done, pitch, residues[index][block] + offset, run, layout.Prime(index));
            }

            done += run;
        }
    }

    /// <summary>Blocks that are to hold a source from an origin on. It is zero outside its length.</summary>
    public readonly record struct Input(Pieces Source, int Origin, Blocks Blocks);

    private sealed record Work(
        Input[] Inputs, Multiplier Multiply, Blocks Products, RootTable Forward, RootTable Backward);
}
