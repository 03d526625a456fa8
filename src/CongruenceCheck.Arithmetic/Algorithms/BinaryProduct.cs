using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic.Algorithms;

/// <summary>
/// The product a(q)·b(q^k) modulo 2, for a sparse a. With b packed in bits, a term q^(r+kj) of a adds b, shifted by j
/// bits, to the residue class r of the product, and to add is to take the exclusive or.
/// </summary>
internal static class BinaryProduct
{
    /// <summary>The bytes of a class that are gathered at a time, to stay in a first-level cache.</summary>
    private const int Tile = 1 << 13;

    /// <summary>The estimated cycles.</summary>
    public static double Cost(Profile a, int k, int length) => a.NonZero * (length / 256.0 / k + 100) + 4.0 * length;

    /// <summary>The first coefficients, for an a of balanced residues that is no longer than the product.</summary>
    public static Coefficients Multiply(Coefficients a, Coefficients b, int k, int length)
    {
        var rows = (length - 1) / k + 1;
        var (bytes, narrow) = ((rows - 1) / 8 + 1, b.Take(rows).Resize(1));

        // A shift is whole bytes and 0 to 7 bits, so eight copies of b serve all.
        var shifted = new byte[8][];
        Workers.For(8, rows, bits => shifted[bits] = Pack(narrow.As<byte>(), bits, bytes));

        var classes = a.Profile.Support().ToLookup(exponent => exponent % k, exponent => exponent / k);
        var result = Coefficients.Zeros(length);
        Workers.For((bytes - 1) / Tile + 1, (long)Cost(a.Profile, k, length), tile =>
        {
            var start = tile * Tile;
            var sum = new byte[Math.Min(Tile, bytes - start)];
            foreach (var shifts in classes)
            {
                sum.AsSpan().Clear();
                foreach (var shift in shifts.TakeWhile(shift => shift / 8 < start + sum.Length))
                {
                    var lead = shift / 8 - start;
                    Add(sum.AsSpan(Math.Max(lead, 0)), shifted[shift % 8].AsSpan(Math.Max(-lead, 0)));
                }

                Unpack(sum, result.Skip(8 * start * k).Skip(shifts.Key).As<byte>(), k);
            }
        });
        return result;
    }

    /// <summary>So many bytes of the lowest bits of the values, after 0 to 7 zero bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static byte[] Pack(ReadOnlySpan<byte> values, int zeros, int bytes)
    {
        // The product moves the lowest bit of byte i to bit 56 + i. No two bits meet anywhere, so nothing carries.
        const ulong LowestBits = 0x0101_0101_0101_0101, Gather = 0x0102_0408_1020_4080;
        var packed = new byte[bytes];
        for (var (i, first) = (0, -zeros); i < bytes && first < values.Length; i++, first += 8)
        {
            if (first >= 0 && first <= values.Length - 8)
            {
                var eight = BinaryPrimitives.ReadUInt64LittleEndian(values[first..]);
                packed[i] = (byte)(unchecked((eight & LowestBits) * Gather) >> 56);
                continue;
            }

            for (var n = Math.Max(first, 0); n < first + 8 && n < values.Length; n++)
            {
                packed[i] |= (byte)((values[n] & 1) << (n - first));
            }
        }

        return packed;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static unsafe void Add(Span<byte> sum, ReadOnlySpan<byte> term)
    {
        var (lanes, count) = (Vector<byte>.Count, (nint)sum.Length);
        fixed (byte* x = sum, y = term[..sum.Length])
        {
            unchecked
            {
                nint i = 0;
                for (; i <= count - 2 * lanes; i += 2 * lanes)
                {
                    (Vector.Load(x + i) ^ Vector.Load(y + i)).Store(x + i);
                    (Vector.Load(x + i + lanes) ^ Vector.Load(y + i + lanes)).Store(x + i + lanes);
                }

                for (; i < count; i++)
                {
                    x[i] ^= y[i];
                }
            }
        }
    }

    /// <summary>Writes the bits at 0, step, 2·step, …, as far as there is room.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void Unpack(ReadOnlySpan<byte> packed, Span<byte> values, int step)
    {
        var count = Math.Min(8 * packed.Length, Integers.CeilingDivide(values.Length, step));
        unchecked
        {
            for (var n = 0; n < count; n++)
            {
                values[n * step] = (byte)((packed[n >> 3] >> (n & 7)) & 1);
            }
        }
    }
}
