namespace CongruenceCheck.Arithmetic.Transforms;

/// <summary>Some blocks of points in a workspace, each a pitch after the one before.</summary>
internal readonly unsafe struct Blocks(double* start, int count, int pitch)
{
    public int Count { get; } = count;

    public int Pitch { get; } = pitch;

    public double* this[int block] => start + (long)block * Pitch;

    public Blocks Slice(int first, int length) => new(this[first], length, Pitch);
}
