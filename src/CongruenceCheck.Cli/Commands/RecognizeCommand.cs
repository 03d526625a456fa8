using System.CommandLine;
using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;

namespace CongruenceCheck.Cli.Commands;

internal sealed class RecognizeCommand : ToolCommand
{
    private readonly Argument<string> _series;
    private readonly Option<string> _list;
    private readonly Option<string> _modulus;

    public RecognizeCommand()
        : base(
            "recognize",
            "Write a series as one product, or modulo M also as a sum of theta series.",
            "recognize \"gf(p(5n+4))\"",
            "recognize \"f4/f1\" --mod 2",
            "recognize --coefficients b000041.txt")
    {
        _series = AddText("SERIES", "The series.");
        _list = AddCoefficients(_series);
        _modulus = AddOption("--mod", "M", "Find a congruence modulo M.");
        AddReports();
    }

    protected override ExitStatus Run(ParseResult arguments, Session session)
    {
        var modulus = Setting.Modulus("--mod", arguments.GetValue(_modulus));
        if (arguments.GetValue(_list) is not { } path)
        {
            var series = arguments.GetRequiredValue(_series);
            return session.Answer(Prover.Recognize(series, modulus, session.Options, session.Cancellation));
        }

        NoteIdleOptions(arguments, session, "on a list", "--catalog", "--notation");
        var list = CoefficientList.Read(path);
        var guess = Prover.RecognizeCoefficients(list, modulus, session.Options, session.Cancellation);
        if (guess.Claim.Length == 0)
        {
            return session.Unanswered(guess);
        }

        session.Print(
            () => $"guess: {guess.Claim}{TextReport.Indented([guess.Reason!])}", () => JsonReport.Describe(guess));
        session.Reports.Save(session, guess);
        return ExitStatus.Open;
    }
}
