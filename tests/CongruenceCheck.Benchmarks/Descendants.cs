using System.Runtime.InteropServices;

namespace CongruenceCheck.Benchmarks;

/// <summary>
/// The peak memory of the processes below this one. The system counts a process only once it has been waited for, and
/// <c>dotnet test</c> may end before the process that ran its tests. So on Linux this one adopts such orphans.
/// </summary>
internal static unsafe class Descendants
{
    public static void Adopt()
    {
        const int SetChildSubreaper = 36;
        if (OperatingSystem.IsLinux())
        {
            _ = ((delegate* unmanaged<int, long, long, long, long, int>)Export("prctl"))(SetChildSubreaper, 1, 0, 0, 0);
        }
    }

    /// <summary>The megabytes of the largest process that has ended.</summary>
    public static double Peak()
    {
        const int Children = -1;
        const int PeakField = 4;
        if (OperatingSystem.IsWindows())
        {
            return double.NaN;
        }

        SpinWait.SpinUntil(AllHaveEnded, TimeSpan.FromSeconds(5));
        var usage = stackalloc long[32];
        return ((delegate* unmanaged<int, long*, int>)Export("getrusage"))(Children, usage) == 0
            ? usage[PeakField] * (OperatingSystem.IsMacOS() ? 1 : 1024) / 1e6
            : double.NaN;
    }

    /// <summary>Waits for one child that has ended, if there is one, and says whether no child was left.</summary>
    private static bool AllHaveEnded()
    {
        const int AnyChild = -1;
        const int DoNotBlock = 1;
        return ((delegate* unmanaged<int, int*, int, int>)Export("waitpid"))(AnyChild, null, DoNotBlock) < 0;
    }

    private static nint Export(string name) => NativeLibrary.GetExport(NativeLibrary.GetMainProgramHandle(), name);
}
