namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Part of the products of integer sequences with one sequence b, modulo each prime of a layout.</summary>
internal sealed unsafe class Convolution : IDisposable
{
    private readonly Ntt _ntt;
    private readonly Pieces _b;
    private readonly BlockLayout _blocks;
    private readonly BlockTransform _transform;
    private readonly Workspace _workspace;

    /// <summary>The values of a, which those of the product then replace.</summary>
    private readonly Blocks _aValues;

    // One for each prime.
    private readonly Blocks[] _bValues;
    private readonly Blocks[] _residues;

    private bool _isBTransformed;

    /// <summary>Prepares for the coefficients [from, to) of products with sequences that end by aEnd.</summary>
    public Convolution(Ntt ntt, DigitLayout layout, int aEnd, Pieces b, int from, int to, Use use)
    {
        var (points, primes) = (layout.Points, layout.Primes);
        (_ntt, _b, _isBTransformed) = (ntt, b, use == Use.Square);
        _blocks = BlockLayout.Choose(aEnd * points, b.Length, from * points, to * points, use == Use.Once);
        _transform = new(ntt, layout, _blocks.Size);

        var (blockPitch, rowPitch) = (_transform.BlockPitch, _transform.RowPitch);
        var (aBlocks, bBlocks) = (Math.Max(_blocks.ABlocks, _blocks.ResultBlocks), _blocks.BBlocks);
        var blocks = aBlocks + use switch { Use.Square => 0, Use.Once => bBlocks, _ => bBlocks * primes };
        var rows = (primes - 1) * _blocks.ResultBlocks;
        _workspace = new(sizeof(double) * ((long)blocks * blockPitch + (long)rows * rowPitch));

        _aValues = new((double*)_workspace.Start, aBlocks, blockPitch);
        var spareRows = new Blocks(_aValues[blocks], rows, rowPitch);
        (_bValues, _residues) = (new Blocks[primes], new Blocks[primes]);
        for (var i = 0; i < primes; i++)
        {
            var first = use switch { Use.Square => 0, Use.Once => aBlocks, _ => aBlocks + bBlocks * i };
            _bValues[i] = _aValues.Slice(first, bBlocks);

            // Nothing overwrites the residues modulo the last prime, so they stay where they were computed.
            _residues[i] = i == primes - 1 ? _aValues : spareRows.Slice(i * _blocks.ResultBlocks, _blocks.ResultBlocks);
        }
    }

    public enum Use
    {
        /// <summary>One product.</summary>
        Once,

        /// <summary>One product, with b itself, from coefficient 0.</summary>
        Square,

        /// <summary>Several products, which share the transforms of b.</summary>
        Repeatedly,
    }

    /// <summary>Multiplies, and hands the first wanted coefficients to the sink.</summary>
    public void Run(Pieces a, int length, BlockTransform.Sink sink)
    {
        foreach (var (index, bValues) in _bValues.Index())
        {
            _transform.Run(
                index,
                [
                    new(a, -_blocks.Lead, _aValues.Slice(0, _blocks.ABlocks)),
                    new(_b, 0, bValues.Slice(0, _isBTransformed ? 0 : bValues.Count)),
                ],
                (offset, count, twist, prime) => _ntt.MultiplyBlocks(
                    _aValues[0] + offset, bValues[0] + offset, _aValues.Pitch, count, _blocks, twist, prime),
                _aValues.Slice(0, _blocks.ResultBlocks),
                _residues[index]);
        }

        _isBTransformed = true;
        _transform.Recover(_residues, length, sink);
    }

    public void Dispose() => _workspace.Dispose();
}
