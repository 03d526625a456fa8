using System.ComponentModel;
using System.Diagnostics;
using System.Globalization;
using System.Text.Json;
using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Benchmarks;

/// <summary>
/// Measures in fresh processes. The system reports one peak for all the children of a process, so each program runs
/// under a copy of this one that has no other child.
/// </summary>
internal static class Child
{
    public const string Flag = "--child";

    /// <summary>The command that runs this program as a child.</summary>
    public static string[] Self => ["dotnet", typeof(Child).Assembly.Location, Flag];

    public static Run Measure(double timeoutSeconds, params string[] command)
    {
        var watcher = Start([.. Self, "watch", $"{timeoutSeconds}", .. command], double.PositiveInfinity);
        return watcher.Status == 0
            ? JsonSerializer.Deserialize<Run>(watcher.Output)!
            : throw new InvalidOperationException($"Could not measure {command[0]}: {watcher.Output}");
    }

    /// <summary>Runs a program with no shell. Its output includes its errors only if it fails.</summary>
    public static Run Start(string[] command, double timeoutSeconds)
    {
        var start = new ProcessStartInfo(command[0], command[1..])
        {
            WorkingDirectory = Repository.Root,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        try
        {
            var clock = Stopwatch.StartNew();
            using var process = Process.Start(start)!;
            process.StandardInput.Close();
            var (output, error) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            if (!process.WaitForExit((int)Math.Min(1000 * timeoutSeconds, int.MaxValue)))
            {
                process.Kill(entireProcessTree: true);
                process.WaitForExit();
                return new(Run.TimedOut, timeoutSeconds, 0, "");
            }

            var seconds = clock.Elapsed.TotalSeconds;
            return new(process.ExitCode, seconds, 0, output.Result + (process.ExitCode == 0 ? "" : error.Result));
        }
        catch (Win32Exception missing)
        {
            return new(127, 0, 0, missing.Message);
        }
    }

    public static int Serve(string[] request)
    {
        Console.WriteLine(request switch
        {
            ["watch", var timeout, .. var command] =>
                Watch(command, double.Parse(timeout, CultureInfo.InvariantCulture)),
            ["ours", var threads, var work] => Ours(int.Parse(threads, CultureInfo.InvariantCulture), Read(work)),
            ["flint", var library, var work] => new Flint(library).Time(Read(work)),
            _ => throw new ArgumentException("Unknown request.", nameof(request)),
        });
        return 0;
    }

    /// <summary>The least time of as many runs as fit a budget, and of at least one.</summary>
    public static double Fastest(double budgetSeconds, Action work)
    {
        var (total, least) = (0.0, double.MaxValue);
        do
        {
            var start = Stopwatch.GetTimestamp();
            work();
            var seconds = Stopwatch.GetElapsedTime(start).TotalSeconds;
            (total, least) = (total + seconds, Math.Min(least, seconds));
        }
        while (total < budgetSeconds);
        return least;
    }

    /// <summary>The least time of a first run and of three seconds of further ones, which are warm.</summary>
    public static double FastestExpansion(Action work) => Math.Min(Fastest(0, work), Fastest(3, work));

    private static string Watch(string[] command, double timeoutSeconds)
    {
        Descendants.Adopt();
        return JsonSerializer.Serialize(Start(command, timeoutSeconds) with { Megabytes = Descendants.Peak() });
    }

    private static Expansion Read(string work) => JsonSerializer.Deserialize<Expansion>(work)!;

    private static string Ours(int threads, Expansion work)
    {
        Workers.Threads = threads;
        var series = (work with { Length = Math.Min(work.Length / 10, 100_000) }).Expand();

        void Expand()
        {
            series = PowerSeries.Zero(0, 0);
            GC.Collect();
            series = work.Expand();
        }

        // The longest are there for the memory of one expansion, to which a repeat would add its idle workspaces.
        var seconds = work.Length > 10_000_000 ? Fastest(0, Expand) : FastestExpansion(Expand);
        if (work is { F1: -1, F2: 0, Modulus: > 0 } && !InvertsEuler(series))
        {
            throw new InvalidOperationException($"The expansion of {work} is wrong.");
        }

        var residues = work.Modulus == 0 ? series.Reduce(Expansion.ChecksumPrime) : series;
        return $"{seconds} {Expansion.Checksum(work.Length, n => (ulong)residues[n])}";
    }

    /// <summary>Whether Euler's pentagonal recurrence holds at a hundred places, the last among them.</summary>
    private static bool InvertsEuler(PowerSeries series) => series[0].IsOne && Enumerable.Range(0, 100).All(i =>
    {
        var n = series.Length - 1 - i * (series.Length / 101);
        var terms = SparseTerms.Below(n + 1, SparseTerms.Euler);
        var sum = terms.Aggregate(BigInteger.Zero, (total, x) => total + x.Coefficient * series[n - x.Exponent]);
        return (sum % series.Modulus).IsZero;
    });
}
