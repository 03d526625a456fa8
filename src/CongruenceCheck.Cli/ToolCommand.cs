using System.CommandLine;
using System.CommandLine.Parsing;
using CongruenceCheck.Checking;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Cli;

/// <summary>One command of the tool. It gets the shared options, and its exceptions become messages.</summary>
internal abstract partial class ToolCommand : Command
{
    private readonly SharedOptions _shared = new();
    private readonly List<(Option<string> Option, OutputKind Kind)> _outputs = [];
    private readonly List<Argument<string>> _texts = [];
    private Option<string>? _coefficients;

    /// <param name="name">The word that selects the command.</param>
    /// <param name="description">One sentence for the help.</param>
    /// <param name="examples">Command lines for the help, each without the name of the tool.</param>
    protected ToolCommand(string name, string description, params string[] examples)
        : base(name, description)
    {
        Examples = examples;
        Options.Add(_shared.Json);
    }

    public IReadOnlyList<string> Examples { get; }

    public ExitStatus Execute(ParseResult arguments, Terminal terminal, CancellationToken cancellation)
    {
        var session = new Session(terminal, arguments.GetValue(_shared.Json), cancellation);
        try
        {
            var outputs = Outputs(arguments);
            OutputFile? Named(string option) => outputs.Find(file => file.Option == option);
            session = _shared.Configure(session, arguments) with
            {
                Reports = new(Named("--latex"), Named("--gp"), Named("--html"), Named("--latex-fragment")),
                Out = Named("--out"),
            };
            var status = Isolation.Run(_ => Run(arguments, session), timeout: null, cancellation);
            OutputFile.SaveAll(outputs);
            return status;
        }
        catch (OperationCanceledException) when (cancellation.IsCancellationRequested)
        {
            terminal.WriteError("Interrupted.");
            return ExitStatus.Interrupted;
        }
        catch (Exception thrown) when ((thrown.InnerException ?? thrown) is InvalidClaimException fault)
        {
            var text = _texts is [var only] ? arguments.GetValue(only) : null;
            return session.Refuse(fault.Message, fault.Position + 1, text);
        }
        catch (Exception fault) when (fault is FormatException or IOException or UnauthorizedAccessException
            or ArgumentException { ParamName: "path" })
        {
            return session.Refuse(fault.Message);
        }
        catch (Exception fault)
        {
            return session.NotFound(Isolation.Explain(fault));
        }
    }

    /// <summary>
    /// Does the work. For bad input, throw <see cref="FormatException"/> or <see cref="InvalidClaimException"/>.
    /// </summary>
    protected abstract ExitStatus Run(ParseResult arguments, Session session);

    /// <summary>The files and folders that the command reads or keeps, which no output may replace.</summary>
    protected virtual IEnumerable<string> Inputs(ParseResult arguments) =>
        Arguments.OfType<Argument<string[]>>().SelectMany(arguments.GetRequiredValue)
            .Concat(arguments.GetValue(_shared.Catalog) ?? [])
            .Concat(_coefficients is not null && arguments.GetValue(_coefficients) is { } list ? [list] : []);

    protected bool IsGiven(string name, CommandResult result) =>
        Options.Any(option => option.Name == name && result.GetResult(option) is { Implicit: false });

    /// <summary>Tells the user of each of these options that was given, though this run has no use for it.</summary>
    protected void NoteIdleOptions(ParseResult arguments, Session session, string where, params string[] names)
    {
        foreach (var name in names.Where(name => IsGiven(name, arguments.CommandResult)))
        {
            session.Terminal.WriteError($"note: {name} has no effect {where}.");
        }
    }

    /// <exception cref="FormatException">One of the files may not be written.</exception>
    private List<OutputFile> Outputs(ParseResult arguments)
    {
        List<OutputFile> files = [];
        foreach (var (option, kind) in _outputs)
        {
            if (arguments.GetValue(option) is { } path)
            {
                files.Add(new(option.Name, path, kind));
            }
        }

        OutputGuard.Check(files, [.. Inputs(arguments).Where(input => input.Length > 0)]);
        return files;
    }
}
