using System.Text;
using CongruenceCheck.Catalog;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Manuscripts;
using CongruenceCheck.Notation;
using CongruenceCheck.Notation.Systems;

namespace CongruenceCheck.Fuzz;

/// <summary>What must hold for any input at all. An exception that leaves a target is a finding.</summary>
internal static class Targets
{
    public static ProverOptions Small { get; } = new() { Budget = 2_000, Timeout = TimeSpan.FromMilliseconds(200) };

    public static void Run(string target, byte[] input)
    {
        var text = Encoding.UTF8.GetString(input);
        switch (target)
        {
            case "claim":
                Array.ForEach(Enum.GetValues<SourceNotation>(), notation => Claim(text, notation));
                break;
            case "witness":
                Witness(text);
                break;
            case "catalog":
                InScratchFile("rows", input, Catalog);
                break;
            case "manuscript":
                InScratchFile("paper.tex", input, Paper);
                break;
            default:
                throw new ArgumentException("The targets are claim, witness, catalog and manuscript.", nameof(target));
        }
    }

    /// <summary>A text is refused at a place inside it, or both parsers read its plain form back unchanged.</summary>
    private static void Claim(string text, SourceNotation notation)
    {
        string plain;
        try
        {
            plain = SourceReader.Claim(text, new() { Notation = notation }).Text;
        }
        catch (InvalidClaimException refusal) when (refusal.Position >= 0 && refusal.Position <= text.Length)
        {
            return;
        }

        Require(Printer.Print(PlainParser.ParseClaim(plain)) == plain, $"The kernel reads {plain} as another claim.");
        Require(ClaimReader.Read(plain).Text == plain, $"{plain} reads back as another claim.");
    }

    /// <summary>A witness is rejected, or gives a verdict that a fresh search does not contradict.</summary>
    private static void Witness(string text)
    {
        if (Prover.Recheck(text, Small) is { Verdict: Verdict.Proved or Verdict.Refuted } accepted)
        {
            var searched = Prover.Decide(accepted.Claim, Small).Verdict;
            Require(searched == Verdict.Open || searched == accepted.Verdict, $"Search finds it {searched}.");
        }
    }

    /// <summary>A file gives rows or problems, and its rows survive being written and read again.</summary>
    private static void Catalog(string path)
    {
        var read = CatalogReader.Read([path]);
        Require(read.Rows.Length + read.Problems.Length > 0, "The file gave neither a row nor a problem.");
        File.WriteAllText(path, CatalogWriter.Write(path, read.Rows));
        var again = CatalogReader.Read([path]);
        Require(again.Rows.Select(Essence).SequenceEqual(read.Rows.Select(Essence)), "A row changed in writing.");
    }

    /// <summary>Each entry has an id and a line, and either a reason or a claim that the kernel reads back.</summary>
    private static void Paper(string path)
    {
        var entries = Manuscript.Read(path).Entries;
        Require(entries.DistinctBy(entry => entry.Id).Count() == entries.Length, "Two entries share an id.");
        foreach (var entry in entries)
        {
            Require(entry.Place is { File: not null, Line: > 0 }, $"{entry.Id} has no line.");
            Require(entry.Claim is null != entry.Skipped is null, $"{entry.Id} is not either a claim or skipped.");
            Require(
                entry.Claim is null || Printer.Print(PlainParser.ParseClaim(entry.Claim)) == entry.Claim,
                $"The kernel reads {entry.Claim} as another claim.");
        }
    }

    private static void InScratchFile(string name, byte[] input, Action<string> target)
    {
        var folder = Directory.CreateTempSubdirectory("congruence-fuzz-");
        try
        {
            var path = Path.Join(folder.FullName, name);
            File.WriteAllBytes(path, input);
            target(path);
        }
        finally
        {
            folder.Delete(recursive: true);
        }
    }

    private static object Essence(CatalogRow row) =>
        (row.Id, row.Claim.ReplaceLineEndings(""), row.Expect, row.Index, row.Witness, row.Notation);

    private static void Require(bool holds, string finding)
    {
        if (!holds)
        {
            throw new InvalidOperationException(finding);
        }
    }
}
