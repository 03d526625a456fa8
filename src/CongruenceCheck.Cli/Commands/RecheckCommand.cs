using System.CommandLine;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;

namespace CongruenceCheck.Cli.Commands;

internal sealed class RecheckCommand : ToolCommand
{
    private readonly Argument<string[]> _files;
    private readonly Option<bool> _plain;

    public RecheckCommand()
        : base("recheck", "Check saved witnesses, with no search.", "recheck snapshots/ram-p-5n4.verified.txt")
    {
        _files = AddPaths("FILE", "A witness, or a folder of snapshots.");
        _plain = AddSwitch("--plain", "Use only schoolbook arithmetic, which is slow but easy to read.");
        AddLimits();
    }

    protected override ExitStatus Run(ParseResult arguments, Session session)
    {
        var files = arguments.GetRequiredValue(_files).SelectMany(FilesAt).ToList();
        using var arithmetic = arguments.GetValue(_plain) ? Plain.Use() : null;
        var decisions = Jobs.Map(
            files, Environment.ProcessorCount, file => Recheck(file, session), session.Cancellation);
        var statuses = new HashSet<ExitStatus>();
        foreach (var (file, decision) in files.Zip(decisions))
        {
            session.Print(
                () => $"{TextReport.OneLine(file)}  {TextReport.Describe(decision, session.Terminal.Colour)}",
                () =>
                {
                    var json = JsonReport.Describe(decision);
                    json["file"] = file;
                    return json;
                });
            statuses.Add(ExitStatuses.Of(decision));
        }

        return ExitStatuses.Worst(statuses);
    }

    private static IEnumerable<string> FilesAt(string path)
    {
        if (!Directory.Exists(path))
        {
            return [path];
        }

        return Directory.GetFiles(path, "*" + SnapshotStore.VerifiedSuffix) is [_, ..] files
            ? files.Order(StringComparer.Ordinal)
            : throw new FormatException($"The folder {path} holds no {SnapshotStore.VerifiedSuffix} file.");
    }

    private static Decision Recheck(string file, Session session)
    {
        try
        {
            var stored = WitnessText.Read(file);
            var decision = session.Bounded(_ => Prover.Recheck(stored, session.Options, session.Cancellation));
            return decision.Witness is not { } witness || WitnessText.Confirms(decision, stored)
                ? decision
                : new Decision(Verdict.Open, decision.Claim)
                {
                    WitnessRejected = true,
                    Reason = "it differs from the witness that the kernel computes\n"
                        + WitnessText.Diff(stored, WitnessText.Normalise(witness)),
                };
        }
        catch (Exception fault) when (!session.Cancellation.IsCancellationRequested)
        {
            var verdict = fault is IOException or UnauthorizedAccessException ? Verdict.Invalid : Verdict.Open;
            return new Decision(verdict, "") { Reason = Isolation.Explain(fault) };
        }
    }
}
