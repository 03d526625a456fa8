using System.CommandLine;
using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;
using CongruenceCheck.Manuscripts;
using CongruenceCheck.Rendering;

namespace CongruenceCheck.Cli.Commands;

internal sealed class CheckCommand : ToolCommand
{
    private const int MostJobs = 1024;
    private const int UnusedShown = 10;

    private readonly Argument<string[]> _paths;
    private readonly Option<string> _filter;
    private readonly Option<string> _snapshots;
    private readonly Option<bool> _accept;
    private readonly Option<bool> _rederive;
    private readonly Option<string> _jobs;
    private readonly Option<bool> _prune;
    private readonly Option<bool> _showClaims;

    public CheckCommand()
        : base(
            "check",
            "Decide every claim of a manuscript, or every row of a catalog.",
            "check paper.tex",
            "check catalog",
            "check catalog --snapshots snapshots --shard 2/8 --json")
    {
        _paths = AddPaths("PATH", "A .tex, .csv, .tsv, .json, .jsonl or .xlsx file, or a folder.");
        AddLimits();
        AddDefinitions();
        AddShard();
        _filter = AddOption("--filter", "TEXT", "Only the rows that have this tag, or this text in their id.");
        _snapshots = AddOption("--snapshots", "FOLDER", "Use and keep snapshots there, as dotnet test does.");
        _accept = AddSwitch("--accept", "Write each snapshot that is missing or differs.");
        _rederive = AddSwitch("--rederive", "Search afresh although a row has a snapshot.");
        _prune = AddSwitch("--prune", "Delete the snapshots that no row uses.");
        _showClaims = AddSwitch("--show-claims", "Show how each row was read, also if it passes.");
        _jobs = AddOption("--jobs", "N", "Check N rows at once. [default: the number of cores]");
        AddReports();
    }

    protected override IEnumerable<string> Inputs(ParseResult arguments) =>
        base.Inputs(arguments).Append(arguments.GetValue(_snapshots) ?? "");

    protected override ExitStatus Run(ParseResult arguments, Session session)
    {
        var policy = Policy(arguments, session);
        var jobs = arguments.GetValue(_jobs) is { } text
            ? (int)Setting.Integer(_jobs.Name, text, least: 1, most: MostJobs)
            : Environment.ProcessorCount;
        var paths = arguments.GetRequiredValue(_paths);
        if (Array.TrueForAll(paths, Manuscript.IsAt))
        {
            NoteIdleOptions(arguments, session, "on a manuscript", "--notation");
        }

        var catalog = ClaimSources.Read(paths, session.Options);
        var rows = Filtered(catalog, arguments.GetValue(_filter));
        var fingerprint = session.Shard == Shard.Whole ? null : RowPlace.Fingerprint(rows, catalog.Definitions);
        var mine = rows.Index().Where(entry => session.Shard.Holds(entry.Item.Id)).ToList();

        var printer = new CatalogPrinter(session, catalog.Notices, arguments.GetValue(_showClaims));
        foreach (var problem in catalog.Problems)
        {
            printer.Add(problem);
        }

        var check = ClaimSources.Checker(catalog, session.Options with { Progress = null }, policy);
        var results = Jobs.Map(mine, jobs, entry => check(entry.Item, session.Cancellation), session.Cancellation);
        ShowProgress();
        foreach (var (entry, result) in mine.Zip(results))
        {
            printer.Add(result, fingerprint is null ? null : new(entry.Index + 1, rows.Count, fingerprint));
            ShowProgress();
        }

        if (policy is not null && arguments.GetValue(_prune))
        {
            Prune(policy.Store, paths, session);
        }
        else if (policy is not null && policy.Store.Unused(catalog.Rows, session.Shard) is [_, ..])
        {
            ListUnused(policy.Store, paths, session);
        }

        session.Reports.Save(session, printer.Results, catalog.Problems, catalog.Notices);
        return printer.Finish();

        void ShowProgress()
        {
            var done = printer.Results.Count;
            session.Terminal.Report(done < mine.Count ? $"row {done + 1} of {mine.Count}: {mine[done].Item.Id}" : "");
        }
    }

    private static List<CatalogRow> Filtered(CatalogContents catalog, string? filter)
    {
        List<CatalogRow> rows =
        [
            .. catalog.Rows.Where(row =>
                filter is null || row.Id.Contains(filter, StringComparison.Ordinal) || row.Tags.Contains(filter)),
        ];
        return rows.Count > 0 || filter is null || !catalog.Problems.IsEmpty
            ? rows
            : throw new FormatException($"No row has the tag '{filter}', or that text in its id.");
    }

    /// <summary>A snapshot that no named file uses may belong to a file beside it.</summary>
    private static void ListUnused(SnapshotStore store, string[] paths, Session session)
    {
        if (SnapshotOwners.Read(paths, session.Options) is { Problems.IsEmpty: true } catalog)
        {
            List("No row uses these snapshots:", store.Unused(catalog.Rows, session.Shard), session);
        }
    }

    private static void Prune(SnapshotStore store, string[] paths, Session session)
    {
        var catalog = SnapshotOwners.Read(paths, session.Options);
        if (catalog.Problems.Concat(catalog.Notices).FirstOrDefault() is { } unread)
        {
            session.Remark($"Nothing was pruned: {unread.File}:{unread.Line} was not read, and may use a snapshot.");
        }
        else
        {
            List("Deleted these snapshots, which no row uses:", store.Prune(catalog.Rows, session.Shard), session);
        }
    }

    private static void List(string heading, IReadOnlyList<string> names, Session session)
    {
        if (names.Count > 0)
        {
            string[] more = names.Count > UnusedShown ? [$"… and {names.Count - UnusedShown} more"] : [];
            session.Remark(heading + TextReport.Indented(names.Take(UnusedShown).Concat(more)));
        }
    }

    private SnapshotPolicy? Policy(ParseResult arguments, Session session)
    {
        var (accept, rederive) = (arguments.GetValue(_accept), arguments.GetValue(_rederive));
        var prune = arguments.GetValue(_prune);
        if (prune && arguments.GetValue(_filter) is not null)
        {
            throw new FormatException("--prune looks at the whole catalog. Run it without --filter.");
        }

        if (arguments.GetValue(_snapshots) is not { } folder)
        {
            return accept || prune
                ? throw new FormatException($"{(accept ? _accept : _prune).Name} needs --snapshots FOLDER.")
                : null;
        }

        return new(new SnapshotStore(folder), "run this command with --accept")
        {
            Accept = accept,
            Rederive = rederive,
            InCI = SnapshotPolicy.MeansCI(session.Terminal.Variable("CI")),
        };
    }
}
