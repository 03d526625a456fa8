using System.Text.Json.Nodes;

namespace CongruenceCheck.Mutation;

/// <summary>One change to the kernel, and the file that records what the tests have made of it.</summary>
/// <param name="Source">The path of the changed file, inside the kernel.</param>
/// <param name="Record">A file with the outcome on its first line, and then the key of each test that passed.</param>
internal sealed record Mutant(int Id, string Source, int Line, string Change, string Record)
{
    public Outcome Outcome =>
        File.Exists(Record) ? Enum.Parse<Outcome>(File.ReadLines(Record).First()) : Outcome.NotTried;

    public bool IsCaught => Outcome is Outcome.Killed or Outcome.TimedOut or Outcome.Crashed;

    public HashSet<string> Passed => File.Exists(Record) ? [.. File.ReadLines(Record).Skip(1)] : [];

    /// <summary>
    /// The mutants in Stryker's report, place by place. Those of a place are shuffled with a fixed seed, so that a
    /// run that is stopped has tried a fair sample.
    /// </summary>
    public static List<Mutant> In(string work, string[] places)
    {
        var records = Directory.CreateDirectory(Path.Combine(work, "outcomes")).FullName;
        var kernel = Path.Combine(work, "tree", "src", "CongruenceCheck.Kernel");
        var report = JsonNode.Parse(File.ReadAllText(Path.Combine(work, "reports", "mutation-report.json")))!;
        Mutant[] all =
        [
            .. from file in report["files"]!.AsObject()
               from json in file.Value!["mutants"]!.AsArray()
               where (string?)json["status"] is not ("CompileError" or "Ignored")
               let id = int.Parse((string)json["id"]!, provider: null)
               select new Mutant(
                   id,
                   Path.GetRelativePath(kernel, file.Key),
                   (int)json["location"]!["start"]!["line"]!,
                   $"{json["mutatorName"]}: {json["replacement"]}".ReplaceLineEndings(" "),
                   Path.Combine(records, $"{id}")),
        ];
        new Random(1).Shuffle(all);
        return [.. places.DefaultIfEmpty("").SelectMany(place => all.Where(x => x.IsIn(place))).Distinct()];
    }

    public void Save(Outcome outcome, IEnumerable<string> passed) =>
        File.WriteAllLines(Record, [$"{outcome}", .. passed]);

    /// <summary>Whether it is in a folder, in a file, or on a line that is written as in the report.</summary>
    private bool IsIn(string place) => $"{Source}:{Line}:".StartsWith(place, StringComparison.Ordinal);
}

internal enum Outcome
{
    Killed,

    /// <summary>It ran far too long.</summary>
    TimedOut,

    /// <summary>The process ended while it was tried: most often it was stuck in the arithmetic.</summary>
    Crashed,

    /// <summary>It passed every test that reaches it.</summary>
    Survived,

    /// <summary>It passed the tests for which there was time.</summary>
    SurvivedSoFar,
    NotReached,
    NotTried,
}
