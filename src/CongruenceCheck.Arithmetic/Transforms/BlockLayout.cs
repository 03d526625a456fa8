namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// How the operands of a convolution are cut into blocks whose size is a power of two. Any number of blocks will do, so
/// a length just above a power of two does not pay double.
/// </summary>
/// <param name="Size">The points in a block.</param>
/// <param name="Lead">The zeros put before a, so that the wanted part of the result starts a block.</param>
/// <param name="ABlocks">The blocks of a.</param>
/// <param name="BBlocks">The blocks of b.</param>
/// <param name="First">The first wanted block of the result.</param>
/// <param name="End">The block after the last wanted one.</param>
internal readonly record struct BlockLayout(int Size, int Lead, int ABlocks, int BBlocks, int First, int End)
{
    public int ResultBlocks => End - First;

    /// <summary>The cheapest layout for the coefficients [from, to) of a product.</summary>
    public static BlockLayout Choose(int aLength, int bLength, int from, int to, bool transformsB)
    {
        var (best, least) = (default(BlockLayout), double.MaxValue);
        for (var bits = BitOperations.Log2(Ntt.MinSize); bits < 30 && (1 << bits) / 4 <= to + Ntt.MinSize; bits++)
        {
            var size = 1 << bits;
            var lead = -from & (size - 1);
            var layout = new BlockLayout(
                size, lead, Blocks(aLength, lead), Blocks(bLength, 0), Blocks(from, lead), Blocks(to, lead));
            if (Math.Max(layout.ABlocks, layout.BBlocks) > Ntt.MaxBlocks)
            {
                continue;
            }

            // In units of one layer of butterflies, as measured.
            var transforms = layout.ABlocks + (transformsB ? layout.BBlocks : 0) + layout.ResultBlocks;
            var cost = (size + 64.0) * (transforms * (bits + 5.0) + 5 * layout.Products());
            if (cost < least)
            {
                (best, least) = (layout, cost);
            }

            int Blocks(long length, int zeros) => (int)((length + zeros + size - 1) >> bits);
        }

        return best;
    }

    private int Products()
    {
        var products = 0;
        for (var i = Math.Max(First - 1, 0); i < End; i++)
        {
            products += Math.Max(0, Math.Min(i, ABlocks - 1) - Math.Max(0, i - BBlocks + 1) + 1);
        }

        return products;
    }
}
