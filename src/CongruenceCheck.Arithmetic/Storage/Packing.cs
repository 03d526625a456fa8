using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace CongruenceCheck.Arithmetic.Storage;

/// <summary>The loops that move packed integers between widths and strides.</summary>
internal static class Packing
{
    /// <summary>Widens whole vectors, and returns how many values that was.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Widen(ReadOnlySpan<sbyte> source, Span<long> target)
    {
        var i = 0;
        for (; i <= source.Length - Vector<sbyte>.Count; i += Vector<sbyte>.Count)
        {
            var values = new Vector<sbyte>(source[i..]);
            var (low, high) = (Vector.WidenLower(values), Vector.WidenUpper(values));
            ref var place = ref target.Slice(i, Vector<sbyte>.Count)[0];
            Store(Vector.WidenLower(low), ref place, 0);
            Store(Vector.WidenUpper(low), ref place, 1);
            Store(Vector.WidenLower(high), ref place, 2);
            Store(Vector.WidenUpper(high), ref place, 3);
        }

        return i;
    }

    /// <inheritdoc cref="Widen(ReadOnlySpan{sbyte}, Span{long})"/>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static int Widen(ReadOnlySpan<int> source, Span<long> target)
    {
        var i = 0;
        for (; i <= source.Length - Vector<int>.Count; i += Vector<int>.Count)
        {
            Store(new(source[i..]), ref target.Slice(i, Vector<int>.Count)[0], 0);
        }

        return i;
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Widen(ReadOnlySpan<sbyte> source, Span<int> target)
    {
        var i = 0;
        for (; i <= source.Length - Vector<sbyte>.Count; i += Vector<sbyte>.Count)
        {
            var values = new Vector<sbyte>(source[i..]);
            var (low, high) = (Vector.WidenLower(values), Vector.WidenUpper(values));
            var places = MemoryMarshal.Cast<int, Vector<int>>(target.Slice(i, Vector<sbyte>.Count));
            Vector.Widen(low, out places[0], out places[1]);
            Vector.Widen(high, out places[2], out places[3]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Narrow(ReadOnlySpan<long> source, Span<sbyte> target)
    {
        var i = 0;
        for (; i <= source.Length - Vector<sbyte>.Count; i += Vector<sbyte>.Count)
        {
            ref var place = ref MemoryMarshal.GetReference(source[i..]);
            var low = Vector.Narrow(Load(ref place, 0), Load(ref place, 1));
            Vector.Narrow(low, Vector.Narrow(Load(ref place, 2), Load(ref place, 3))).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = (sbyte)source[i];
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Narrow(ReadOnlySpan<long> source, Span<int> target)
    {
        var i = 0;
        for (; i <= source.Length - Vector<int>.Count; i += Vector<int>.Count)
        {
            Load(ref MemoryMarshal.GetReference(source[i..]), 0).CopyTo(target[i..]);
        }

        for (; i < source.Length; i++)
        {
            target[i] = (int)source[i];
        }
    }

    /// <summary>Copies values of a width in bytes, with the steps counted in values.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static void Copy(ref byte source, nint sourceStep, ref byte target, nint targetStep, int count, int width)
    {
        if (sourceStep == 1 && targetStep == 1 && (long)count * width <= int.MaxValue)
        {
            (count, width) = (1, count * width);
        }

        switch (width)
        {
            case sizeof(byte):
                Copy<byte>(ref source, sourceStep, ref target, targetStep, count);
                break;
            case sizeof(int):
                Copy<int>(ref source, sourceStep, ref target, targetStep, count);
                break;
            case sizeof(long):
                Copy<long>(ref source, sourceStep, ref target, targetStep, count);
                break;
            default:
                for (nint i = 0; i < count; i++)
                {
                    ref var place = ref Unsafe.Add(ref target, i * targetStep * width);
                    ref var value = ref Unsafe.Add(ref source, i * sourceStep * width);
                    Unsafe.CopyBlockUnaligned(ref place, ref value, (uint)width);
                }

                break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Copy<T>(ref byte source, nint sourceStep, ref byte target, nint targetStep, int count)
    {
        unchecked
        {
            for (nint from = 0, to = 0; count > 0; count--, from += sourceStep, to += targetStep)
            {
                var value = Unsafe.ReadUnaligned<T>(ref Unsafe.Add(ref source, from * Unsafe.SizeOf<T>()));
                Unsafe.WriteUnaligned(ref Unsafe.Add(ref target, to * Unsafe.SizeOf<T>()), value);
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Store(Vector<int> values, ref long target, uint index)
    {
        Vector.WidenLower(values).StoreUnsafe(ref target, 2 * index * (uint)Vector<long>.Count);
        Vector.WidenUpper(values).StoreUnsafe(ref target, (2 * index + 1) * (uint)Vector<long>.Count);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<int> Load(ref long source, uint index) => Vector.Narrow(
        Vector.LoadUnsafe(ref source, 2 * index * (uint)Vector<long>.Count),
        Vector.LoadUnsafe(ref source, (2 * index + 1) * (uint)Vector<long>.Count));
}
