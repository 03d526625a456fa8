using System.CommandLine;

namespace CongruenceCheck.Cli;

// How a command declares its arguments and options.
internal abstract partial class ToolCommand
{
    /// <summary>Adds an argument in the claim language, and the options that bound and define its work.</summary>
    protected Argument<string> AddText(string name, string description)
    {
        if (_texts.Count == 0)
        {
            AddLimits();
            AddDefinitions();
        }

        var argument = new Argument<string>(name) { Description = description };
        Arguments.Add(argument);
        _texts.Add(argument);
        return argument;
    }

    /// <summary>
    /// Adds an argument that takes any number of further series, after those of <see cref="AddText"/>.
    /// </summary>
    protected Argument<List<string>> AddMoreTexts(string name, string description)
    {
        var argument = new Argument<List<string>>(name) { Description = description, Arity = ArgumentArity.ZeroOrMore };
        Arguments.Add(argument);
        return argument;
    }

    /// <summary>Adds --coefficients. Either it or the series must be given, and not both.</summary>
    protected Option<string> AddCoefficients(Argument<string> series)
    {
        var list = AddOption("--coefficients", "FILE", "Guess from a list of numbers or an OEIS b-file.");
        series.Arity = ArgumentArity.ZeroOrOne;
        Validators.Add(result =>
        {
            if (result.GetResult(series) is { Tokens.Count: > 0 } == result.GetResult(list) is not null)
            {
                result.AddError($"Give either {series.Name} or {list.Name} FILE.");
            }
        });
        return _coefficients = list;
    }

    /// <summary>Adds an argument that takes one or more paths.</summary>
    protected Argument<string[]> AddPaths(string name, string description)
    {
        var argument = new Argument<string[]>(name) { Description = description, Arity = ArgumentArity.OneOrMore };
        argument.Validators.Add(result =>
        {
            if (result.Tokens.Any(token => token.Value.Length == 0))
            {
                result.AddError($"A {name} is empty.");
            }
        });
        Arguments.Add(argument);
        return argument;
    }

    /// <summary>Adds an option that takes a value, shown in the help as <paramref name="valueName"/>.</summary>
    protected Option<string> AddOption(string name, string valueName, string description, bool required = false)
    {
        var option = new Option<string>(name) { HelpName = valueName, Description = description, Required = required };
        Options.Add(option);
        return option;
    }

    protected Option<bool> AddSwitch(string name, string description)
    {
        var option = new Option<bool>(name) { Description = description, Arity = ArgumentArity.Zero };
        Options.Add(option);
        return option;
    }

    /// <summary>Adds --timeout and --budget, which reach <see cref="Session.Options"/>.</summary>
    protected void AddLimits()
    {
        Options.Add(_shared.Timeout);
        Options.Add(_shared.Budget);
    }

    /// <summary>Adds --catalog and --notation, which reach <see cref="Session.Options"/>.</summary>
    protected void AddDefinitions()
    {
        AddCatalog();
        Options.Add(_shared.Notation);
    }

    /// <summary>Adds --catalog alone.</summary>
    protected void AddCatalog() => Options.Add(_shared.Catalog);

    /// <summary>Adds --shard, which reaches <see cref="Session.Shard"/>.</summary>
    protected void AddShard() => Options.Add(_shared.Shard);

    /// <summary>Adds the options for reports, which reach <see cref="Session.Reports"/>.</summary>
    protected void AddReports()
    {
        AddOutput("--latex", OutputKind.Latex, "Write the theorems and their proofs in LaTeX.");
        AddOutput("--latex-fragment", OutputKind.Latex, @"Write the same as a part of a paper, for \input.");
        AddOutput("--gp", OutputKind.Gp, "Write a PARI/GP script that checks the proofs again.");
        AddOutput("--html", OutputKind.Html, "Write a report as one web page.");
    }

    /// <summary>Adds --out, which reaches <see cref="Session.Out"/>.</summary>
    protected void AddOut(OutputKind kind, string description) => AddOutput("--out", kind, description);

    private void AddOutput(string name, OutputKind kind, string description) =>
        _outputs.Add((AddOption(name, "FILE", description), kind));
}
