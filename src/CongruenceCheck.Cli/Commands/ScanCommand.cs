using System.CommandLine;
using System.CommandLine.Parsing;
using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;
using CongruenceCheck.Search.Scan;

namespace CongruenceCheck.Cli.Commands;

internal sealed class ScanCommand : ToolCommand
{
    /// <summary>The largest step for a list, unless --up-to gives another.</summary>
    private const int UsualStepOfAList = 100;

    private static readonly string[] s_notWithPrimes = ["--up-to", "--relations", "--families"];

    private static readonly string[] s_notWithAList =
        ["--relations", "--families", "--primes", "--out", "--shard", "--latex", "--latex-fragment", "--gp", "--html"];

    private readonly Argument<string> _series;
    private readonly Option<string> _upTo;
    private readonly Option<string> _modulus;
    private readonly Option<bool> _relations;
    private readonly Option<bool> _families;
    private readonly Option<string> _primes;
    private readonly Option<string> _list;

    public ScanCommand()
        : base(
            "scan",
            "Find and prove the congruences of a series.",
            "scan \"1/f1\" --up-to 11",
            "scan pbar --up-to 20 --relations --out overpartitions.csv",
            "scan f4/f1 --up-to 9 --mod 2 --families",
            "scan p --mod 13 --primes 100")
    {
        _series = AddText("SERIES", "The series whose coefficients are a(n).");
        _upTo = AddOption("--up-to", "M", "The largest step m of a(mn+t).");
        _modulus = AddOption("--mod", "M", "Keep only congruences modulo the divisors of M.");
        _relations = AddSwitch("--relations", "Also look for a(mn+t) ≡ ±a(m'n+t').");
        _families = AddSwitch("--families", "Also look for infinite families, and characterisations by squares.");
        _primes = AddOption("--primes", "L", "With --mod: what Hecke operators give at the primes below L.");
        _list = AddCoefficients(_series);
        AddOut(OutputKind.Catalog, "Save the results as catalog rows, in a new .csv, .tsv, .json or .jsonl file.");
        AddShard();
        AddReports();
        Validators.Add(RequireOneKindOfScan);
    }

    protected override ExitStatus Run(ParseResult arguments, Session session)
    {
        var inquiry = new Inquiry(session.Options, session.Cancellation);
        return inquiry.Answer(
            () => arguments.GetValue(_list) is { } path ? OfList(path, inquiry, arguments, session)
                : arguments.GetValue(_primes) is { } bound ? OfPrimes(bound, inquiry, arguments, session)
                : OfSteps(inquiry, arguments, session),
            session.Unanswered);
    }

    private static string Verdicts(IEnumerable<(ScanGuess Guess, Decision Decision)> findings) => string.Join(
        ", ",
        findings.CountBy(x => x.Decision.Verdict).OrderBy(x => (x.Key != Verdict.Proved, x.Key))
            .Select(x => $"{x.Value} {x.Key.Word()}")
            .DefaultIfEmpty("none in this shard"));

    private static string NoProgression(ScanRequest request) => $"No a(mn+t) with m ≤ {request.UpTo} is always a "
        + (request.Modulus.IsZero ? "multiple of a modulus." : $"multiple of a divisor of {request.Modulus}.");

    /// <summary>Writes the files that were asked for, and gives the exit status.</summary>
    private static ExitStatus Finish(
        ScanInquiry scan, List<(ScanGuess Guess, Decision Decision)> findings, string scope, Session session)
    {
        if (session.Out is { } file)
        {
            file.Text = CatalogWriter.Write(file.Name, findings.Select(x => Row(x.Guess, x.Decision, scan.Series)));
        }

        session.Reports.SaveScan(session, $"Congruences of {scan.Series} {scope}", findings.Select(x => x.Decision));
        return scan.Guesses.Count > 0 && findings.TrueForAll(x => x.Decision.Verdict == Verdict.Proved)
            ? ExitStatus.Success
            : ExitStatus.Open;
    }

    /// <summary>The id names the series by a hash, so that the scans of several series can share a catalog.</summary>
    private static CatalogRow Row(ScanGuess guess, Decision decision, string series) => new(
        $"scan-{StableHash.Of(series) % 0x10000:x4}-{Label(guess).Replace("+", "", StringComparison.Ordinal)}",
        decision.Claim,
        decision.Verdict,
        decision.Counterexample?.Index,
        Witness: null,
        Source: "congruence scan",
        Note: "",
        Tags: ["scan"],
        File: "",
        Line: 0);

    private static string Label(ScanGuess guess)
    {
        if (guess.Congruence is not var (indices, modulus, partner, start))
        {
            var kind = guess.Hecke is var (prime, _) ? $"prime{prime}" : "family";
            return $"{kind}-{StableHash.Of(guess.Claim) % 0x1000000:x6}";
        }

        var relation = partner is { } x
            ? $"{(x.IsNegated ? "-minus" : "")}{(x.Alternates ? "-alternating" : "")}-{x.Class}"
            : "";
        var late = start > 0 ? $"-from{start}" : "";
        return $"{indices}{relation}{late}-{(modulus.IsZero ? "exact" : $"mod{modulus}")}";
    }

    private void RequireOneKindOfScan(CommandResult result)
    {
        bool Has(string name) => IsGiven(name, result);
        var (kind, excluded) = Has(_list.Name) ? (_list.Name, s_notWithAList)
            : Has(_primes.Name) ? (_primes.Name, s_notWithPrimes)
            : (null, []);
        if (Array.Find(excluded, Has) is { } other)
        {
            result.AddError($"{other} does not go with {kind}. Leave one of them out.");
        }
        else if (kind is null && !Has(_upTo.Name))
        {
            result.AddError("Option '--up-to' is required, unless --primes or --coefficients is given.");
        }
        else if (kind == _primes.Name && !Has(_modulus.Name))
        {
            result.AddError("--primes needs --mod M, the modulus of the congruences.");
        }
    }

    private ScanRequest Request(ParseResult arguments) => new(
        arguments.GetValue(_upTo) is { } upTo
            ? (int)Setting.Integer(_upTo.Name, upTo, least: 1, most: ScanRequest.LargestStep)
            : UsualStepOfAList,
        arguments.GetValue(_modulus) is { } modulus ? Setting.Integer(_modulus.Name, modulus, least: 2) : 0,
        arguments.GetValue(_relations),
        arguments.GetValue(_families));

    private ExitStatus OfSteps(Inquiry inquiry, ParseResult arguments, Session session)
    {
        var request = Request(arguments);
        var scan = ScanInquiry.OfSteps(inquiry, arguments.GetValue(_series)!, request, session.Cancellation);
        var findings = new ScanPrinter(scan, $"{request.UpTo} {request.Relations}", session).Run();
        var isFamily = findings.ToLookup(x => x.Guess.Congruence is null);
        var families = !request.Families ? ""
            : scan.Guesses.Any(guess => guess.Congruence is null) ? $" Families: {Verdicts(isFamily[true])}."
            : " No family was found.";
        session.Remark(scan.Guesses.Any(guess => guess.Congruence is not null)
            ? $"Steps up to {request.UpTo}: {Verdicts(isFamily[false])}.{families}"
            : NoProgression(request) + families);
        return Finish(scan, findings, $"with steps up to {request.UpTo}", session);
    }

    private ExitStatus OfPrimes(string below, Inquiry inquiry, ParseResult arguments, Session session)
    {
        var bound = (int)Setting.Integer(_primes.Name, below, least: 3, most: HeckeScan.LargestBound);
        var modulus = (int)Setting.Integer(_modulus.Name, arguments.GetValue(_modulus)!, least: 2, most: int.MaxValue);
        var scan = ScanInquiry.OfPrimes(inquiry, arguments.GetValue(_series)!, modulus, bound);
        var findings = new ScanPrinter(scan, $"{modulus} {bound}", session).Run();
        var proved = findings.Where(finding => finding.Decision.Verdict == Verdict.Proved);
        var held = TextReport.Counted(proved.Sum(finding => finding.Guess.Hecke!.Value.Progressions), "congruence");
        session.Remark(scan.Guesses.Count == 0
            ? $"No congruence modulo {modulus} was found from the Hecke operators at the primes below {bound}."
            : $"Primes below {bound}: {Verdicts(findings)}. Those proved hold {held}.");
        return Finish(scan, findings, $"modulo {modulus} at the primes below {bound}", session);
    }

    private ExitStatus OfList(string path, Inquiry inquiry, ParseResult arguments, Session session)
    {
        NoteIdleOptions(arguments, session, "on a list", "--catalog", "--notation", "--budget");
        var (request, list) = (Request(arguments), CoefficientList.Read(path));
        var count = new ScanPrinter(ScanInquiry.OfList(inquiry, list, request), "", session).Run().Count;
        var terms = TextReport.Counted(list.Values.Count, "coefficient");
        session.Remark(count == 0
            ? $"The {terms} suggest no congruence with a step up to {request.UpTo}."
            : $"Steps up to {request.UpTo}: {count} guessed from {terms}. Nothing about a list is proved.");
        return ExitStatus.Open;
    }
}
