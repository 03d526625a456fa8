using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Arithmetic;

/// <summary>
/// The memory that this process may use. The system would grant more than it has and end the process later, so large
/// needs are compared with the limit first.
/// </summary>
internal static class Memory
{
    /// <summary>A smaller need is not worth a question to the runtime.</summary>
    private const long SmallestChecked = 4 << 20;

    /// <summary>Asks those who keep results only to save time to let them go.</summary>
    public static event Action? Shortage;

    /// <summary>The machine's memory, or the runtime's share of a container's, or the limit set for the heap.</summary>
    public static long Limit { get; } = GC.GetGCMemoryInfo().TotalAvailableMemoryBytes;

    /// <exception cref="InsufficientMemoryException">So many bytes are more than the limit.</exception>
    public static void Require(double bytes)
    {
        if (bytes > Limit)
        {
            throw new InsufficientMemoryException(
                $"this needs at least {Describe(bytes)} of memory, and only {Describe(Limit)} may be used here");
        }
    }

    /// <summary>
    /// Makes sure that so many more bytes fit beside the managed heap and the workspaces, which the runtime does not
    /// count. If they do not, it first gives back all that is not in use.
    /// </summary>
    /// <exception cref="InsufficientMemoryException">They still do not fit.</exception>
    public static void MakeRoom(long bytes)
    {
        if (bytes < SmallestChecked)
        {
            return;
        }

        var heap = Math.Max(GC.GetTotalMemory(forceFullCollection: false), GC.GetGCMemoryInfo().TotalCommittedBytes);
        if (bytes + heap + Workspace.TouchedBytes > Limit)
        {
            Shortage?.Invoke();
            Workspace.ReleaseIdle();
            GC.Collect(GC.MaxGeneration, GCCollectionMode.Aggressive, blocking: true, compacting: true);
            Require(bytes + GC.GetTotalMemory(forceFullCollection: false) + Workspace.TouchedBytes);
        }
    }

    /// <summary>Such as "576 MB" or "4.8 GB".</summary>
    public static string Describe(double bytes) => bytes < 1e9
        ? $"{SeriesSize.Describe(Math.Ceiling(bytes / 1e6))} MB"
        : $"{SeriesSize.Describe(bytes / 1e9)} GB";
}
