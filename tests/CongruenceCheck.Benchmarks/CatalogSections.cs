using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;
using static CongruenceCheck.Benchmarks.CommandSections;

namespace CongruenceCheck.Benchmarks;

/// <summary>Many rows in one process.</summary>
internal static class CatalogSections
{
    private const string CatalogTests = "tests/CongruenceCheck.CatalogTests";

    /// <summary>The 599 rows on products: congruences, families, dissections and differential equations.</summary>
    private static readonly string[] FilesOnProducts =
    [
        "andrews-sellers", "assorted-theorems", "choi-kim-lovejoy", "colored-partitions", "definitions",
        "differential-equations", "dissections", "kolberg", "misprints", "misstatements", "overpartitions", "pitfalls",
        "ramanujan", "traps", "wang-yang", "witnesses-for-eleven",
    ];

    /// <summary>Residues r with p(17303n+r) ≡ 0 (mod 13), from Atkin's congruence.</summary>
    private static readonly int[] AtkinResidues = [237, 358, 600, 1931, 2778, 4230, 8102, 16935];

    private static readonly Lazy<string[]> Test = new(() =>
    {
        Tool.Build(CatalogTests, "Debug");
        return ["dotnet", "test", CatalogTests, "--no-build", "--disable-build-servers"];
    });

    public static void FromSnapshots() => InTemporaryFolder(folder =>
    {
        var (catalog, snapshots) = (folder.CreateSubdirectory("catalog"), folder.CreateSubdirectory("snapshots"));
        foreach (var name in FilesOnProducts)
        {
            File.Copy(Repository.PathOf($"catalog/{name}.csv"), Path.Combine(catalog.FullName, $"{name}.csv"));
        }

        var (all, some) = (new SnapshotStore(Repository.PathOf("snapshots")), new SnapshotStore(snapshots.FullName));
        foreach (var row in CatalogReader.Read([catalog.FullName]).Rows.Where(RowChecker.HasSnapshot))
        {
            File.Copy(all.PathOf(row.Id), some.PathOf(row.Id));
        }

        Begin("Catalogs from their snapshots");
        Recheck("rows on products", catalog.FullName, snapshots.FullName);
        Recheck("rows, the whole catalog", Repository.PathOf("catalog"), Repository.PathOf("snapshots"));
    });

    public static void Afresh()
    {
        Begin("The whole catalog afresh");
        Report("by `dotnet test`", 360, new Job("", [.. Test.Value, "-p:Rederive=true"]));
    }

    public static void SharedExpansion() => InTemporaryFolder(folder =>
    {
        Table.Begin("Rows on one long expansion", "p(17303n+r) mod 13", "one row", "eight rows", "times the time");
        var (one, eight) = (Rows(1), Rows(AtkinResidues.Length));
        foreach (var work in new[] { "proved afresh", "re-checked" })
        {
            // The first runs write the snapshots that the second ones read.
            var (few, many) = (Child.Measure(60 * Peers.Yardstick, one), Child.Measure(60 * Peers.Yardstick, eight));
            Table.Row(
                work,
                $"{Table.Seconds(few.Seconds)}, {Table.Memory(few.Megabytes)}",
                $"{Table.Seconds(many.Seconds)}, {Table.Memory(many.Megabytes)}",
                (few.Status, many.Status) is (0, 0) ? Table.Number(many.Seconds / few.Seconds)
                    : Table.Failure("failed"));
        }

        string[] Rows(int count)
        {
            var path = Path.Combine(folder.FullName, $"rows-{count}");
            var rows = AtkinResidues.Take(count).Select(r => $"r{r},p(17303n+{r}) ≡ 0 (mod 13)");
            File.WriteAllLines($"{path}.csv", ["id,claim", .. rows]);
            return Tool.Command("check", $"{path}.csv", "--snapshots", path, "--accept");
        }
    });

    private static void Recheck(string name, string catalog, string snapshots)
    {
        var work = $"{CatalogReader.Read([catalog]).Rows.Length:#,0} {name}";
        string[] test = [.. Test.Value, $"-p:CatalogPath={catalog}", $"-p:SnapshotPath={snapshots}"];
        Report($"{work}, by `dotnet test`", 90, new Job("", test));
        Report($"{work}, by `check`", 90, new Job("", Tool.Command("check", catalog, "--snapshots", snapshots)));
    }

    private static void InTemporaryFolder(Action<DirectoryInfo> measure)
    {
        var folder = Directory.CreateTempSubdirectory("congruence-");
        try
        {
            measure(folder);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }
}
