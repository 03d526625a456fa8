using CongruenceCheck.Checking;
using CongruenceCheck.Rendering;
using CongruenceCheck.Search.Scan;

namespace CongruenceCheck.Cli;

/// <summary>
/// Decides the guesses of a scan that belong to this shard, and prints them as they come. JSON has a line for each
/// congruence. Text waits for the end of each step, so that it can join residues.
/// </summary>
/// <param name="scan">The scan.</param>
/// <param name="request">What was asked, in words that tell scans apart.</param>
/// <param name="session">The run.</param>
internal sealed class ScanPrinter(ScanInquiry scan, string request, Session session)
{
    private bool IsOfAList => scan.Series.Length == 0;

    public List<(ScanGuess Guess, Decision Decision)> Run()
    {
        var guesses = scan.Guesses;
        var fingerprint = ScanPlace.Fingerprint($"{scan.Series} {request}", guesses.Select(guess => guess.Claim));
        var places = Enumerable.Range(0, guesses.Count).Where(i => session.Shard.Holds(guesses[i].Claim)).ToList();
        List<(ScanGuess Guess, Decision Decision)> findings = [];
        var printed = 0;
        foreach (var (i, place) in places.Index())
        {
            var (guess, decision) = (guesses[place], scan.Decide(place));
            findings.Add((guess, decision));
            if (session.Json)
            {
                PrintJson(guess, decision, new(place + 1, guesses.Count, fingerprint));
            }
            else if (i + 1 == places.Count || !ScanText.ShareAStep(guess, guesses[places[i + 1]]))
            {
                var decisions = findings.Skip(printed).Select(finding => finding.Decision);
                var entries = ScanText.Entries(decisions, session.Terminal.Colour, withReasons: !IsOfAList);
                session.Terminal.Write(string.Join('\n', entries));
                printed = findings.Count;
            }
        }

        return findings;
    }

    private void PrintJson(ScanGuess guess, Decision decision, ScanPlace place)
    {
        var json = JsonReport.Describe(decision);
        if (guess.Hecke is var (prime, progressions))
        {
            (json["prime"], json["progressions"]) = (prime, progressions);
        }

        (session.Shard == Shard.Whole ? null : place)?.AddTo(json);
        session.Print(() => "", () => json);
    }
}
