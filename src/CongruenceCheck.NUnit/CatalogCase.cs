using System.Reflection;
using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;
using NUnit.Framework;

namespace CongruenceCheck.NUnit;

/// <summary>One test: a row or a formula, a fault in a file, something not read, or an unused snapshot.</summary>
internal sealed record CatalogCase(string Name, IEnumerable<string> Tags, Action Run)
{
    public string Name { get; } = SafeLine(Name);

    public static IEnumerable<CatalogCase> AllIn(Assembly tests)
    {
        try
        {
            // Microsoft.Testing.Platform fails a run that has no test, but a shard may well be empty.
            var cases = All(RunSettings.Of(tests));
            return cases is [] && TestingPlatformHook.WasCalled ? [new("empty shard", [], () => { })] : cases;
        }
        catch (Exception fault) when (fault is FormatException or IOException or UnauthorizedAccessException)
        {
            return [new("settings", [], () => Assert.Fail(PlainText.Safe(fault.Message)))];
        }
    }

    private static List<CatalogCase> All(RunSettings settings)
    {
        var catalog = ClaimSources.Read(settings.Paths, settings.Options);
        var check = ClaimSources.Checker(catalog, settings.Options, settings.Snapshots);
        var home = Path.GetDirectoryName(settings.CatalogPath) ?? settings.CatalogPath;
        var isClaim = catalog.Rows.ToLookup(row => row is not FormulaRow { Entry.Claim: null });
        var owners = settings.Prune || settings.Snapshots.Store.Unused(catalog.Rows, settings.Shard).Count > 0
            ? SnapshotOwners.Read(settings.Paths, settings.Options)
            : catalog;

        return
        [
            .. catalog.Problems.Select((problem, i) =>
                new CatalogCase($"catalog-fault-{i + 1}", [], () => Report(problem, home))),
            .. catalog.Notices.Select(notice => Shortened(notice, home)).Select(notice =>
                new CatalogCase($"not read: {notice.File}", [], () => Warn(TextReport.Notice(notice)))),
            .. isClaim[true].Where(row => settings.Shard.Holds(row.Id)).Select(row =>
                new CatalogCase(row.Id, row.Tags, () => Check(row, check, home))),
            .. SkippedFormulas(isClaim[false].Cast<FormulaRow>(), home),
            .. UnusedSnapshots(owners, settings),
        ];
    }

    /// <summary>One skipped test lists the formulas that are neither claims nor definitions.</summary>
    private static IEnumerable<CatalogCase> SkippedFormulas(IEnumerable<FormulaRow> formulas, string home)
    {
        var reasons = formulas.Where(formula => formula.Entry.Name is null)
            .Select(formula => formula with { File = Path.GetRelativePath(home, formula.File) })
            .Select(formula => TextReport.Describe(FormulaChecker.Unchecked(formula))).ToList();
        return reasons is []
            ? []
            : [new("formulas that are not checked", [], () => Assert.Warn(PlainText.Safe(string.Join('\n', reasons))))];
    }

    private static CatalogProblem Shortened(CatalogProblem problem, string home) =>
        problem with { File = Path.GetRelativePath(home, problem.File) };

    /// <summary>A snapshot is deleted only when its own test runs, so listing the tests deletes none.</summary>
    private static IEnumerable<CatalogCase> UnusedSnapshots(CatalogContents catalog, RunSettings settings)
    {
        if (settings.Prune && WhyRowsMayBeUnseen(catalog, settings) is { } reason)
        {
            return [new("nothing is pruned", [], () => Warn($"Nothing is pruned: {reason}"))];
        }

        var store = settings.Snapshots.Store;
        var unused = catalog.Problems.IsEmpty ? store.Unused(catalog.Rows, settings.Shard) : [];
        return unused.Select(file => new CatalogCase($"no row uses {file}", [], () => PruneOrWarn(file)));

        void PruneOrWarn(string file)
        {
            if (settings.Prune)
            {
                store.Delete(file);
                Remark($"deleted {file}, which no row uses");
            }
            else
            {
                Assert.Warn(PlainText.Safe($"Restore the row of {file}, or run dotnet test -p:PruneSnapshots=true."));
            }
        }
    }

    /// <summary>A row that this run does not see may own a snapshot that seems unused.</summary>
    private static string? WhyRowsMayBeUnseen(CatalogContents catalog, RunSettings settings)
    {
        if (catalog.Problems.Concat(catalog.Notices).FirstOrDefault() is { } unread)
        {
            return $"{unread.File}:{unread.Line} was not read, and may use a snapshot. Mend it or move it away first.";
        }

        return settings.SnapshotsAreBorrowed
            ? "the command line names what to check, so other rows may use these snapshots. Give SnapshotPath too."
            : null;
    }

    private static void Report(CatalogProblem problem, string home)
    {
        TestContext.Out.WriteLine($"verdict: {Verdict.Invalid.Word()}");
        Fail(problem.File, problem.Line, "catalog", TextReport.Describe(Shortened(problem, home)));
    }

    private static void Check(CatalogRow row, Func<CatalogRow, CancellationToken, RowResult> check, string home)
    {
        var shown = row with { File = Path.GetRelativePath(home, row.File) };
        var result = check(shown, TestContext.CurrentContext.CancellationToken);

        // A test's output is what a TRX file keeps.
        TestContext.Out.WriteLine($"verdict: {result.Status()?.Word() ?? result.Decision.Verdict.Word()}");
        if (result.IsFailure())
        {
            Fail(row.File, row.Line, row.Id, TextReport.Describe(result));
        }

        if (result.Status() is not (null or FormulaStatus.Proved))
        {
            Warn(TextReport.Describe(result));
            return;
        }

        TestContext.Out.WriteLine(PlainText.Safe(TextReport.Describe(result)));
        foreach (var remark in result.Remarks)
        {
            Remark($"{row.Id}: {remark}");
        }
    }

    /// <summary>VSTest shows this stream at once, although the test passes.</summary>
    private static void Remark(string text) => TestContext.Error.WriteLine(SafeLine(text));

    /// <summary>Skips the test. VSTest would show only its name, so the first line is a remark too.</summary>
    private static void Warn(string text)
    {
        Remark(text.Split('\n')[0]);
        Assert.Warn(PlainText.Safe(text));
    }

    private static string SafeLine(string text) => PlainText.Safe(PlainText.OneLine(text));

    /// <summary>Fails with the row's file and line for a stack trace, which editors turn into a link.</summary>
    private static void Fail(string file, int line, string title, string message)
    {
        var safe = PlainText.Safe(message);
        if (GitHubAnnotation.For(file, line, SafeLine(title), safe, Environment.GetEnvironmentVariable) is { } command)
        {
            TestContext.Out.WriteLine(command);
        }

        throw new FailureAt(SafeLine(file), line, safe);
    }

    private sealed class FailureAt(string file, int line, string message) : AssertionException(message)
    {
        public override string StackTrace => $"   at Catalog.Row() in {file}:line {line}";
    }
}
