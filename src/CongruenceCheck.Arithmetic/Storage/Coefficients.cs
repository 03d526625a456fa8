using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CongruenceCheck.Arithmetic.Storage;

/// <summary>
/// Signed integers packed in little-endian two's complement, all of one width: 1 byte, 4 bytes or some 64-bit limbs.
/// Whoever allocates them fills them, and from then on nobody writes to them.
/// </summary>
internal sealed class Coefficients
{
    /// <summary>How many values a loop reads as words at a time, on the stack.</summary>
    public const int Chunk = 1024;

    /// <summary>The runtime clears an array on one thread, and before it can be given huge pages.</summary>
    private const int ShortestClearedByAll = 1 << 16;

    private readonly long[] _store;
    private readonly nint _offset;
    private Profile? _profile;

    private Coefficients(long[] store, nint offset, int length, int width) =>
        (_store, _offset, Length, Width) = (store, offset, length, width);

    public int Length { get; }

    /// <summary>The bytes of one value.</summary>
    public int Width { get; }

    public int LimbCount => Width / sizeof(ulong);

    public long StoredBytes => sizeof(long) * (long)_store.Length;

    public Profile Profile => _profile ??= new(this);

    private long Capacity => 8L * Width - 1;

    public BigInteger this[int i] => Width <= sizeof(long) ? Word(i) : new BigInteger(Bytes(i));

    /// <summary>Zeros, with room for values in [−2^bits, 2^bits).</summary>
    public static Coefficients Zeros(int length, long bits = 0) => length < ShortestClearedByAll
        ? new(new long[Reserve(length, bits)], 0, length, WidthFor(bits))
        : Uninitialized(length, bits).Clear();

    /// <summary>Room for values in [−2^bits, 2^bits).</summary>
    public static Coefficients Uninitialized(int length, long bits) =>
        new(HugePages.Request(GC.AllocateUninitializedArray<long>(Reserve(length, bits))), 0, length, WidthFor(bits));

    public static Coefficients From(ReadOnlySpan<BigInteger> values)
    {
        var bits = 0L;
        foreach (var value in values)
        {
            bits = Math.Max(bits, value.GetBitLength());
        }

        var result = Uninitialized(values.Length, bits);
        for (var i = 0; i < values.Length; i++)
        {
            result.Set(i, values[i]);
        }

        return result;
    }

    public static Coefficients Of(BigInteger value) => From(new(in value));

    public void Set(int i, BigInteger value)
    {
        var bytes = Bytes(i);
        if (!value.TryWriteBytes(bytes, out var written))
        {
            throw new OverflowException("The value is wider than its place.");
        }

        bytes[written..].Fill(value.Sign < 0 ? byte.MaxValue : byte.MinValue);
    }

    /// <summary>A value that is known to fit a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public long Word(int i) => Width switch
    {
        sizeof(sbyte) => Unsafe.As<byte, sbyte>(ref At(i)),
        sizeof(int) => Unsafe.As<byte, int>(ref At(i)),
        _ => Unsafe.As<byte, long>(ref At(i)),
    };

    /// <summary>The limbs of a value. The width must be whole limbs: see <see cref="Widen"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Span<ulong> Row(int i) => MemoryMarshal.CreateSpan(ref Unsafe.As<byte, ulong>(ref At(i)), Width >> 3);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsZeroAt(int i) => Word(i) == 0 && (Width <= sizeof(long) || Limbs.BitLength(Row(i)) == 0);

    /// <summary>All the values, where the type has their width.</summary>
    public Span<T> As<T>()
        where T : unmanaged
    {
        ArgumentOutOfRangeException.ThrowIfNotEqual(Unsafe.SizeOf<T>(), Width);
        return Length == 0 ? [] : MemoryMarshal.CreateSpan(ref Unsafe.As<byte, T>(ref At(0)), Length);
    }

    /// <summary>Reads values that are known to fit a word.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Read(int start, Span<long> words)
    {
        var done = Width switch
        {
            sizeof(sbyte) => Packing.Widen(As<sbyte>().Slice(start, words.Length), words),
            sizeof(int) => Packing.Widen(As<int>().Slice(start, words.Length), words),
            sizeof(long) => As<long>().Slice(start, words.Length).TryCopyTo(words) ? words.Length : 0,
            _ => 0,
        };
        for (; done < words.Length; done++)
        {
            words[done] = Word(start + done);
        }
    }

    /// <summary>Reads values whose width is at most that of an int.</summary>
    public void Read(int start, Span<int> values)
    {
        if (Width == sizeof(sbyte))
        {
            Packing.Widen(As<sbyte>().Slice(start, values.Length), values);
        }
        else
        {
            As<int>().Slice(start, values.Length).CopyTo(values);
        }
    }

    /// <summary>Writes words that fit the width, which must be at most a word.</summary>
    public void Write(int start, ReadOnlySpan<long> words)
    {
        switch (Width)
        {
            case sizeof(sbyte):
                Packing.Narrow(words, As<sbyte>().Slice(start, words.Length));
                break;
            case sizeof(int):
                Packing.Narrow(words, As<int>().Slice(start, words.Length));
                break;
            default:
                words.CopyTo(As<long>()[start..]);
                break;
        }
    }

    /// <summary>A part, which shares the memory.</summary>
    public Coefficients Slice(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length - start);
        return length == Length ? this : new(_store, _offset + (nint)start * Width, length, Width);
    }

    public Coefficients Take(int length) => Slice(0, Math.Min(length, Length));

    public Coefficients Skip(int count) => count >= Length ? Slice(0, 0) : Slice(count, Length - count);

    /// <summary>The values at start, start + step, ….</summary>
    public Coefficients Sift(int step, int start)
    {
        if (step == 1 || start >= Length)
        {
            return Skip(start);
        }

        var result = Uninitialized((Length - start - 1) / step + 1, Capacity);
        result.Copy(1, Skip(start), step, result.Length);
        return result;
    }

    /// <summary>Zeros of the given length, but for these values at start, start + step, ….</summary>
    public Coefficients Spread(int step, int start, int length)
    {
        if (step == 1 && start == 0 && length <= Length)
        {
            return Take(length);
        }

        var result = Zeros(length, Capacity);
        result.Place(this, step, start);
        return result;
    }

    public Coefficients Concat(Coefficients rest)
    {
        var result = Uninitialized(Length + rest.Length, Math.Max(Capacity, rest.Capacity));
        result.Place(this, 1, 0);
        result.Place(rest, 1, Length);
        return result;
    }

    /// <summary>Writes values that fit this width at start, start + step, …, as far as there is room.</summary>
    public void Place(Coefficients values, int step, int start)
    {
        if (start < Length && values.Length > 0)
        {
            var source = values.Take((Length - start - 1) / step + 1).Resize(Capacity);
            Skip(start).Copy(step, source, 1, source.Length);
        }
    }

    /// <summary>The same values in whole limbs.</summary>
    public Coefficients Widen() => Resize(Math.Max(Capacity, 63));

    /// <summary>The same values, which must lie in [−2^bits, 2^bits), in the width for that range.</summary>
    public Coefficients Resize(long bits)
    {
        if (WidthFor(bits) == Width)
        {
            return this;
        }

        var result = Uninitialized(Length, bits);
        if (result.Width > sizeof(long))
        {
            Widen().CopyRows(result);
            return result;
        }

        var words = new long[Math.Min(Length, Chunk)];
        for (var start = 0; start < Length; start += Chunk)
        {
            var run = words.AsSpan(0, Math.Min(Chunk, Length - start));
            Read(start, run);
            result.Write(start, run);
        }

        return result;
    }

    private static int WidthFor(long bits) => bits < 8 ? 1 : bits < 32 ? 4 : (int)(bits / 64 + 1) * sizeof(long);

    /// <summary>Makes room for so many values, and gives the number of words that they take.</summary>
    private static int Reserve(int length, long bits)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        var bytes = (long)length * WidthFor(bits);
        Memory.MakeRoom(bytes);
        return (int)((bytes + 7) / 8);
    }

    private Coefficients Clear()
    {
        Workers.ForRanges(_store.Length, Chunk, _store.Length, (start, end) => _store.AsSpan(start..end).Clear());
        return this;
    }

    /// <summary>Writes at the first multiples of a step the source's values at those of another.</summary>
    private void Copy(int step, Coefficients source, int sourceStep, int count) =>
        Workers.ForRanges(count, Chunk, (long)count * (1 + LimbCount) / 2, (start, end) => Packing.Copy(
            ref source.At(start * sourceStep), sourceStep, ref At(start * step), step, end - start, Width));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void CopyRows(Coefficients target)
    {
        for (var i = 0; i < Length; i++)
        {
            Limbs.Copy(Row(i), target.Row(i));
        }
    }

    private Span<byte> Bytes(int i) => MemoryMarshal.CreateSpan(ref At(i), Width);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ref byte At(int i)
    {
        unchecked
        {
            if ((uint)i >= (uint)Length)
            {
                ThrowOutOfRange(i);
            }

            ref var origin = ref Unsafe.As<long, byte>(ref MemoryMarshal.GetArrayDataReference(_store));
            return ref Unsafe.Add(ref origin, _offset + (nint)i * Width);
        }
    }

    private static void ThrowOutOfRange(int i) =>
        throw new ArgumentOutOfRangeException(nameof(i), i, "The coefficient is not known.");
}
