using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>
/// The operand of a convolution. Each coefficient is cut into signed 32-bit pieces, and each run of
/// <see cref="Rows"/> pieces is one digit, which takes one point. Row i holds the pieces of weight 2^(32i).
/// </summary>
[SkipLocalsInit]
internal sealed unsafe class Pieces : IDisposable
{
    /// <summary>The zeros before and after each row, which let loops run in whole vectors.</summary>
    private const int Margin = 16;

    private readonly Workspace _workspace;

    public Pieces(Coefficients source, DigitLayout layout)
    {
        var (count, pieces) = (source.Profile.End, CountFor(source.Profile.Bits));
        Rows = Math.Min(pieces, layout.PiecesPerDigit);
        Length = count * layout.Points;
        Pitch = (Length / Margin + 3) * Margin;
        var wide = pieces > 2 || layout.Points > 1 ? source.Widen() : null;
        _workspace = new((long)sizeof(int) * Pitch * Rows);
        try
        {
            Workers.ForRanges(count, wide is null ? Coefficients.Chunk : 16, (long)Length * Rows, (start, end) =>
            {
                if (wide is null && Rows == 1 && source.Width <= sizeof(int))
                {
                    source.Read(start, new Span<int>(Start + start, end - start));
                }
                else if (wide is null)
                {
                    CutWords(source, start, end);
                }
                else
                {
                    CutLimbs(wide, start, end, pieces, layout.Points);
                }
            });
        }
        catch (OperationCanceledException)
        {
            Dispose();
            throw;
        }

        for (nint row = 0; row < Rows; row++)
        {
            new Span<int>(Start + row * Pitch - Margin, Margin).Clear();
            new Span<int>(Start + row * Pitch + Length, Margin).Clear();
        }
    }

    public int Rows { get; }

    public int Length { get; }

    public int Pitch { get; }

    public int* Start => (int*)_workspace.Start + Margin;

    /// <summary>How many pieces in [−2^31, 2^31) express every integer of absolute value at most 2^bits.</summary>
    public static int CountFor(long bits) => (int)((bits + 33) / 32);

    public void Dispose() => _workspace.Dispose();

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutWords(Coefficients source, int start, int end)
    {
        var words = stackalloc long[Coefficients.Chunk];
        var carry = new Vector<long>(1L << 31);
        for (; start < end; start += Coefficients.Chunk)
        {
            var count = Math.Min(Coefficients.Chunk, end - start);
            source.Read(start, new Span<long>(words, count));
            var low = Start + start;
            var high = Rows > 1 ? low + Pitch : null;
            unchecked
            {
                for (nint i = 0; i < count; i += Vector<int>.Count)
                {
                    var (x, y) = (Vector.Load(words + i), Vector.Load(words + i + Vector<long>.Count));
                    Vector.Narrow(x, y).Store(low + i);
                    if (high != null)
                    {
                        Vector.Narrow((x + carry) >>> 32, (y + carry) >>> 32).Store(high + i);
                    }
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CutLimbs(Coefficients source, int start, int end, int pieces, int points)
    {
        var (origin, rows, pitch) = ((nint)Start, Rows, (nint)Pitch);
        for (var row = 0; row < rows; row++)
        {
            new Span<int>(Start + row * pitch + start * points, (end - start) * points).Clear();
        }

        // Pieces beyond the points of a coefficient are zero, as the layout has checked.
        pieces = Math.Min(pieces, rows * points);
        unchecked
        {
            for (var n = start; n < end; n++)
            {
                var limbs = source.Row(n);
                var (point, row, carry, limb) = ((nint)n * points, 0, 0L, 0UL);
                for (var i = 0; i < pieces; i++)
                {
                    limb = (i & 1) != 0 ? limb >> 32 : i >> 1 < limbs.Length ? limbs[i >> 1] : Limbs.SignOf(limbs);
                    carry += (uint)limb;
                    ((int*)origin)[row * pitch + point] = (int)carry;
                    carry = (carry + (1L << 31)) >> 32;
                    if (++row == rows)
                    {
                        (row, point) = (0, point + 1);
                    }
                }
            }
        }
    }
}
