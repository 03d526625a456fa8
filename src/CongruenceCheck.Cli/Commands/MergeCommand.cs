using System.CommandLine;
using CongruenceCheck.Rendering;

namespace CongruenceCheck.Cli.Commands;

internal sealed class MergeCommand : ToolCommand
{
    private readonly Argument<string[]> _reports;

    public MergeCommand()
        : base("merge", "Join the reports of all the shards of a check or a scan.", "merge shard-1.jsonl shard-2.jsonl")
    {
        _reports = AddPaths("FILE", "What one shard printed with --json.");
        AddLimits();
        AddReports();
    }

    protected override ExitStatus Run(ParseResult arguments, Session session)
    {
        NoteIdleOptions(arguments, session, "on merge, which searches for nothing", "--timeout");
        var reports = ShardReports.Read(arguments.GetRequiredValue(_reports));
        var problems = reports.Problems.Select(ReportedJson.Problem).ToList();
        var notices = reports.Notices.Select(ReportedJson.Notice).Distinct().ToList();
        var results = reports.Rows.Select(ReportedJson.Row).ToList();
        var findings = reports.Findings.Select(ReportedJson.Decision).ToList();

        // A scan whose guess is refuted has only failed to find something.
        var statuses = findings.ConvertAll(
            finding => finding.Verdict == Verdict.Refuted ? ExitStatus.Open : ExitStatuses.Of(finding));
        var lines = session.Json
            ? reports.Findings.Select(JsonReport.Line)
            : ScanText.Entries(findings, session.Terminal.Colour, withReasons: true);
        foreach (var line in lines)
        {
            session.Terminal.Write(line);
        }

        if (results.Count + problems.Count > 0)
        {
            var printer = new CatalogPrinter(session, notices);
            problems.ForEach(printer.Add);
            results.ForEach(result => printer.Add(result));
            session.Reports.Save(session, results, problems, notices);
            statuses.Add(printer.Finish());
        }
        else
        {
            session.Reports.SaveScan(session, "The congruences that a scan found", findings);
        }

        foreach (var path in reports.Doubtful)
        {
            session.Terminal.WriteError(
                $"{path} is empty. Its shard found nothing, or it failed: these reports do not say how many "
                + "findings the scan has. Run the shards again with this version to be sure.");
        }

        return ExitStatuses.Worst(statuses);
    }
}
