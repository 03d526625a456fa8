using System.Diagnostics;
using System.Runtime.ExceptionServices;

namespace CongruenceCheck.Arithmetic;

/// <summary>Shares a loop among the cores when it is long enough to repay that. Results never depend on it.</summary>
internal static class Workers
{
    private const long LeastSharedCycles = 100_000;
    private const long CyclesPerRange = 200_000;

    /// <summary>How long a thread stays awake while others finish a loop.</summary>
    private static readonly TimeSpan s_longestWait = TimeSpan.FromMilliseconds(1);

    /// <summary>The most threads that one operation uses.</summary>
    public static int Threads { get; set; } = Environment.ProcessorCount;

    /// <summary>Runs tasks that together take roughly the given cycles, and watches for cancellation.</summary>
    public static void For(int count, long cycles, Action<int> task)
    {
        if (count > 1 && Threads > 1 && cycles >= LeastSharedCycles)
        {
            Share(count, task);
            return;
        }

        for (var i = 0; i < count; i++)
        {
            Cancellation.Check();
            task(i);
        }
    }

    /// <summary>Covers [0, total) with ranges that start at multiples of the granule.</summary>
    public static void ForRanges(int total, int granule, long cycles, Action<int, int> range)
    {
        var granules = ((long)total + granule - 1) / granule;
        var wanted = cycles < LeastSharedCycles ? 1 : Threads * (1 + cycles / CyclesPerRange);
        var count = (int)Math.Min(granules, wanted);
        For(count, cycles, i => range(Edge(i), Edge(i + 1)));

        int Edge(int i) => (int)Math.Min(total, granules * i / count * granule);
    }

    private static void Share(int count, Action<int> task)
    {
        var (next, done) = (-1, 0);
        try
        {
            var threads = Math.Min(Threads, count);
            Parallel.For(0, threads, _ =>
            {
                for (int i; (i = Interlocked.Increment(ref next)) < count;)
                {
                    Cancellation.Check();
                    task(i);
                    Interlocked.Increment(ref done);
                }

                // Another loop usually follows at once, and waking a thread would cost a good part of it.
                var idleSince = Stopwatch.GetTimestamp();
                while (Volatile.Read(ref done) < count && Stopwatch.GetElapsedTime(idleSince) < s_longestWait)
                {
                    Thread.Yield();
                }
            });
        }
        catch (AggregateException failure)
        {
            ExceptionDispatchInfo.Throw(failure.InnerExceptions[0]);
        }
    }
}
