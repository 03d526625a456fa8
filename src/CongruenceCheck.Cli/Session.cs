using System.Text.Json.Nodes;
using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;

namespace CongruenceCheck.Cli;

/// <summary>One run of a command: what the shared options ask for, and the ways to answer.</summary>
/// <param name="Terminal">The streams.</param>
/// <param name="Json">Whether results are printed as JSON.</param>
/// <param name="Cancellation">Set by Ctrl-C.</param>
internal sealed record Session(Terminal Terminal, bool Json, CancellationToken Cancellation)
{
    /// <summary>The budget, the timeout, the definitions, the notation, and the receiver of progress.</summary>
    public ProverOptions Options { get; init; } = new();

    public Shard Shard { get; init; } = Shard.Whole;

    public ReportFiles Reports { get; init; } = new();

    /// <summary>The file that --out names, if any. It is written when the command has ended well.</summary>
    public OutputFile? Out { get; init; }

    /// <summary>Runs work under --timeout. When time runs out, the command ends as open.</summary>
    public T Bounded<T>(Func<CancellationToken, T> work) => Isolation.Run(work, Options.Timeout, Cancellation);

    /// <summary>Prints one result, in the form that was asked for.</summary>
    public void Print(Func<string> text, Func<JsonObject> json) => Terminal.Write(Json ? JsonLine(json()) : text());

    /// <summary>Prints a line for people, which goes to standard error under --json.</summary>
    public void Remark(string text)
    {
        if (Json)
        {
            Terminal.WriteError(text);
        }
        else
        {
            Terminal.Write(text);
        }
    }

    /// <summary>Says that a search found nothing, and why.</summary>
    public ExitStatus NotFound(string reason)
    {
        Print(
            () => $"{TextReport.Word(Verdict.Open, Terminal.Colour)}: {reason}",
            () => JsonReport.Reason(Verdict.Open, reason));
        return ExitStatus.Open;
    }

    /// <summary>Says why a search has no answer: its input is invalid, or it found nothing.</summary>
    public ExitStatus Unanswered(Decision failure) => failure.Verdict == Verdict.Invalid
        ? Refuse(failure.Reason!, failure.Column, failure.Claim)
        : NotFound(failure.Reason!);

    /// <summary>
    /// Prints and reports the claim that a search found. What follows from it is added if it is proved.
    /// </summary>
    public ExitStatus Answer(
        Decision decision, Func<IEnumerable<string>>? details = null, Action<JsonObject>? addKeys = null)
    {
        if (decision.Verdict == Verdict.Invalid || decision.Claim.Length == 0)
        {
            return Unanswered(decision);
        }

        var isProved = decision.Verdict == Verdict.Proved;
        Print(
            () => TextReport.Describe(decision, Terminal.Colour)
                + TextReport.Indented(isProved ? details?.Invoke() ?? [] : []),
            () =>
            {
                var json = JsonReport.Describe(decision);
                (isProved ? addKeys : null)?.Invoke(json);
                return json;
            });
        Reports.Save(this, decision);
        return ExitStatuses.Of(decision);
    }

    /// <summary>Says that the input is invalid, and points at the column of the text if both are known.</summary>
    public ExitStatus Refuse(string reason, int? column = null, string? text = null)
    {
        if (Json)
        {
            Terminal.Write(JsonLine(JsonReport.Reason(Verdict.Invalid, reason, column)));
        }
        else
        {
            Terminal.WriteError(TextReport.Invalid(reason, column, text));
        }

        return ExitStatus.Invalid;
    }

    private string JsonLine(JsonObject result)
    {
        if (Shard != Shard.Whole)
        {
            result["shard"] = Shard.ToString();
        }

        return JsonReport.Line(result);
    }
}
