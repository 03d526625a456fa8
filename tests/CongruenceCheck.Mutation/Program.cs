using System.Diagnostics;
using CongruenceCheck.Mutation;

// The arguments are the working folder, the seconds for each mutant, and any places in the kernel.
// A worker is this program again, with its share of the mutants named in the environment.
const string ShareVariable = "MUTATION_SHARE";
var (work, allowance) = (args[0], double.Parse(args[1], provider: null));
var mutants = Mutant.In(work, args[2..]);
var startMark = Path.Combine(work, "started");
bool IsWaiting(Mutant mutant) =>
    !mutant.IsCaught && File.GetLastWriteTimeUtc(mutant.Record) < File.GetLastWriteTimeUtc(startMark);
List<Mutant> Waiting(int share, int shares) => mutants.FindAll(x => x.Id % shares == share && IsWaiting(x));

if (Environment.GetEnvironmentVariable(ShareVariable)?.Split('/').Select(int.Parse).ToList() is [var mine, var all])
{
    var tests = KernelTest.Load(Path.Combine(work, $"coverage-{mine}"));
    var worker = new Worker(new(tests, Mutant.In(work, [])), allowance);
    Waiting(mine, all).ForEach(worker.Try);
    return;
}

MutantSwitch.Install(
    Path.Combine(work, "kernel.dll"), Path.Combine(AppContext.BaseDirectory, "CongruenceCheck.Kernel.dll"));
File.WriteAllText(startMark, $"{DateTime.UtcNow:O}");
Parallel.For(0, Environment.ProcessorCount, share => Finish(share, Environment.ProcessorCount));

foreach (var mutant in mutants.Where(x => !x.IsCaught).OrderBy(x => (x.Source, x.Line)))
{
    Console.WriteLine($"{mutant.Source}:{mutant.Line}: {mutant.Outcome}: {mutant.Change}");
}

var counts = mutants.CountBy(x => x.Outcome).OrderBy(x => x.Key).Select(x => $"{x.Value} {x.Key}");
Console.WriteLine($"{mutants.Count} mutants: {string.Join(", ", counts)}");

// Starts a new worker whenever a mutant has ended the last one.
void Finish(int share, int shares)
{
    while (Waiting(share, shares).Count is > 0 and var count)
    {
        var start = new ProcessStartInfo("dotnet", [typeof(Worker).Assembly.Location, .. args]);
        start.Environment[ShareVariable] = $"{share}/{shares}";
        start.Environment["DOTNET_GCHeapHardLimit"] = "0x100000000";
        start.Environment["DOTNET_PROCESSOR_COUNT"] = "1";
        using var process = Process.Start(start)!;
        process.WaitForExit();
        if (Waiting(share, shares).Count == count)
        {
            throw new InvalidOperationException("A worker tried no mutant.");
        }
    }
}
