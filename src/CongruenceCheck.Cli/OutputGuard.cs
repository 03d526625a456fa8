using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;

namespace CongruenceCheck.Cli;

/// <summary>Refuses, before any work is done, an output that would cost the user a file.</summary>
internal static class OutputGuard
{
    private const string Mend = "Give the output a name of its own.";

    /// <param name="outputs">All the files that the run is asked to write.</param>
    /// <param name="inputs">The files and folders that it reads.</param>
    /// <exception cref="FormatException">An output is refused.</exception>
    public static void Check(IReadOnlyList<OutputFile> outputs, IReadOnlyList<string> inputs)
    {
        foreach (var (i, output) in outputs.Index())
        {
            if ((BadPath(output) ?? Clash(output, outputs.Take(i), inputs) ?? Loss(output)) is { } fault)
            {
                throw new FormatException($"{output.Option} {output.Name}: {fault}");
            }

            if (!output.IsWrittenInPlace)
            {
                output.RequireWritableFolder();
            }
        }
    }

    private static string? BadPath(OutputFile output) => output.Name switch
    {
        var path when string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path)
            => "give the name of a file.",
        var path when !Directory.Exists(Path.GetDirectoryName(RealPath.Of(path))) => "its folder does not exist.",
        var path when output.Kind == OutputKind.Catalog && CatalogFile.Extension(path) is (".xlsx" or ".xls" or ".ods")
            => "rows are saved as .csv, .tsv, .json or .jsonl. Choose one of those.",
        _ => null,
    };

    /// <summary>What else of this run has that path.</summary>
    private static string? Clash(OutputFile output, IEnumerable<OutputFile> others, IReadOnlyList<string> inputs)
    {
        var path = output.Name;
        var real = RealPath.Of(path);
        if (others.FirstOrDefault(other => RealPath.IsWithin(path, other.Name)) is { } earlier)
        {
            return $"another report goes there, from {earlier.Option}. Give each a name of its own.";
        }

        // A shell has made the file for > before the tool starts.
        if (OperatingSystem.IsLinux() && !output.IsOpenStream && Path.GetDirectoryName(real) != "/dev"
            && (real == RealPath.Of("/dev/stdout") || real == RealPath.Of("/dev/stderr")))
        {
            return $"what the tool prints goes there. {Mend}";
        }

        var isCatalogName = HasCatalogName(path) || HasCatalogName(real);
        if (isCatalogName && output.Kind is (OutputKind.Latex or OutputKind.Gp or OutputKind.Html))
        {
            return $"that is the name of a catalog or of its results. {Mend}";
        }

        var wouldBeRead = HasSnapshotName(real)
            || real.EndsWith(SnapshotStore.ReceivedSuffix, StringComparison.Ordinal)
            || (isCatalogName && output.Kind != OutputKind.Catalog);
        return inputs.Any(input => RealPath.IsWithin(path, input) && (wouldBeRead || !Directory.Exists(input)))
            ? $"this run reads that path, as a catalog or another input. {Mend}"
            : null;
    }

    /// <summary>What the existing file is, if it may not be replaced.</summary>
    private static string? Loss(OutputFile output)
    {
        if (!output.HoldsData)
        {
            return null;
        }

        var real = RealPath.Of(output.Name);
        var written = EarlierOutput.KindOf(real);
        return output.Kind switch
        {
            OutputKind.Catalog => "it exists, and a catalog replaces no file. Remove it, or give another name.",
            _ when new FileInfo(real).IsReadOnly => $"it is read-only. {Mend}",
            _ when HasSnapshotName(output.Name) || HasSnapshotName(real) =>
                $"that file is a snapshot, which only check --accept or dotnet test replaces. {Mend}",
            var kind when kind == written => null,
            _ when HasCatalogName(real) || UnreadFiles.LooksLikeACatalog(real) => $"that file is a catalog. {Mend}",
            _ when written is not null => $"that file is an earlier output of another kind. {Mend}",
            _ when CatalogFile.Extension(real) == ".tex" || EarlierOutput.IsLatex(real) =>
                "that file is a manuscript: the tool did not write it, or it was edited since. " + Mend,
            var kind when UsualExtensions(kind).Contains(CatalogFile.Extension(real)) => null,
            _ => "that file exists, and the tool did not write it. Remove it, or give another name.",
        };
    }

    private static string[] UsualExtensions(OutputKind kind) => kind switch
    {
        OutputKind.Witness => [".txt"],
        OutputKind.Gp => [".gp"],
        OutputKind.Html => [".html", ".htm"],
        _ => [],
    };

    private static bool HasSnapshotName(string path) =>
        path.EndsWith(SnapshotStore.VerifiedSuffix, StringComparison.OrdinalIgnoreCase);

    private static bool HasCatalogName(string path) =>
        CatalogFile.Extension(path) is ".csv" or ".tsv" or ".json" or ".jsonl" or ".xlsx";
}
