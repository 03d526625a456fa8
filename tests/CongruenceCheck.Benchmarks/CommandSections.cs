using System.Globalization;
using System.Text.RegularExpressions;
using CongruenceCheck.Catalog;

namespace CongruenceCheck.Benchmarks;

/// <summary>Whole commands, start-up included, in yardsticks.</summary>
internal static class CommandSections
{
    public static void Proofs()
    {
        var rows = CatalogReader.Read([Repository.PathOf("catalog")]).Rows;
        var families = rows.Where(row => row.Tags is ["family", _, ..] && row.Expect == Verdict.Proved
            && row.Tags[1] is "ramanujan" or "andrews-sellers" or "choi-kim-lovejoy" or "wang-yang").ToList();
        var eleven = families.Single(row => row.Id == "ram-family-11");
        var witness = Path.GetTempFileName();
        Begin("Proofs");

        // The first run of a new build also records which methods to compile ahead.
        foreach (var run in new[] { "first run of a new build", "a later run" })
        {
            Report($"`prove \"p(5n+4) ≡ 0 (mod 5)\"`, {run}", 3, Prove("p(5n+4) ≡ 0 (mod 5)"));
        }

        Report(
            "a `congruence` row with a step up to 625",
            6,
            [.. rows.Where(row => row.Tags is ["congruence", ..] && Step(row.Claim) <= 625).Select(Prove)]);
        Report("Atkin's p(17303n+237) ≡ 0 (mod 13)", 60, Prove("p(17303n+237) ≡ 0 (mod 13)"));
        Report(
            "50 cases of Andrews–Sellers",
            3,
            Prove("cphi2(n) ≡ 0 (mod 5^k) when 12n ≡ 1 (mod 5^k) for k in 1..50"));
        Report("a family of the papers, for all k", 6, [.. families.Where(row => row != eleven).Select(Prove)]);
        Report("powers of 11", 120, new Job("", Tool.Command("prove", eleven.Claim, "--out", witness)));
        Report("powers of 11, re-checked", 30, new Job("", Tool.Command("recheck", witness)));
        File.Delete(witness);
    }

    public static void Primes()
    {
        string[] files = ["all-primes.csv", "parameters.csv", "densities.csv", "prime-traps.csv"];
        var rows = CatalogReader.Read([Repository.PathOf("catalog")]).Rows
            .Where(row => files.Contains(Path.GetFileName(row.File)));
        Begin("Primes, parameters and densities");
        Report("Ono's p(59⁴·13n+111247) ≡ 0 (mod 13)", 6, Prove("p(59^4*13n+111247) ≡ 0 (mod 13)"));
        Report("Atkin's p(206839n+2623) ≡ 0 (mod 17)", 6, Prove("p(206839n+2623) ≡ 0 (mod 17)"));
        foreach (var alike in rows.GroupBy(row => row.Expect == Verdict.Proved))
        {
            Report(alike.Key ? "a true row of these kinds" : "a false one", 20, [.. alike.Select(Prove)]);
        }
    }

    public static void Sums()
    {
        Begin("Sums");
        foreach (var (name, series, exponent) in new[]
        {
            ("Σ q^(n²)/(q;q)_n", "sum(n >= 0, q^(n^2)/(q;q)_n)", 5),
            ("the mock theta function f(q)", "sum(n >= 0, q^(n^2)/(-q;q)_n^2)", 5),
            ("σ₃", "sigma3", 7),
            ("Σ q^(m²+mn+n²)", "sum(m in Z, n in Z, q^(m^2+m n+n^2))", 7),
        })
        {
            // Only the last coefficient is printed, but all are computed.
            var last = $"a(n+{Math.Pow(10, exponent) - 1:F0}) where a = {series}";
            var command = Tool.Command("expand", last, "--terms", "1", "--mod", "1000000007");
            Report($"{name} modulo a word, 10^{exponent} terms", 10, new Job("", command));
        }

        var rows = CatalogReader.Read([Repository.PathOf("catalog")]).Rows;
        Job[] RowsOf(params string[] files) =>
            [.. rows.Where(row => files.Contains(Path.GetFileName(row.File))).Select(Prove)];
        Report("a row on modular sums or roots", 20, RowsOf("lambert-series.csv", "theta-series.csv", "roots.csv"));
        Report("a hypergeometric row or a fraction", 20, RowsOf("hypergeometric.csv", "continued-fractions.csv"));
        Report("a row on mock theta functions or ranks", 20, RowsOf("mock-theta.csv", "ranks.csv"));
    }

    public static void Searches()
    {
        var listed = File.ReadLines(Repository.PathOf("tests/CongruenceCheck.Benchmarks/searches.txt"))
            .Where(line => !line.StartsWith('#'))
            .Select(line => line.Split(" | "))
            .ToLookup(cells => cells[1], cells => new Job(cells[0], Tool.Command(cells[1..])));
        Begin("Searches");
        Report("a derivation of the papers", 30, [.. listed["derive"]]);
        Report("`derive` d₂(81n+8)", 30, Derive("d2(81n+8) where d2 = f2^2/f1^7"));
        Report("`derive` d₂(243n+71)", 90, Derive("d2(243n+71) where d2 = f2^2/f1^7"));
        Report("`derive` p(3125n+2474)", 90, Derive("p(3125n+2474)"));
        Report("a differential equation, guessed and proved", 9, [.. listed["ode"]]);
        Report("`scan \"1/f1\" --up-to 125`", 30, new Job("", Tool.Command("scan", "1/f1", "--up-to", "125")));
        Families();
        WeaversTable();
    }

    /// <summary>Each of these scans leaves a family open, and so has the exit status 3.</summary>
    private static void Families()
    {
        string[] scanned = ["f2 f5^2/(f1^2 f10)", "f4/f1", "pbar", "1/f1"];
        foreach (var series in scanned)
        {
            var command = Tool.Command("scan", series, "--up-to", "50", "--families");
            Report($"`scan \"{series}\" --up-to 50 --families`", 60, new Job("", command, Status: 3));
        }
    }

    /// <summary>
    /// For each modulus, the table has the primes whose test reads no p(n) past n = 7,500,000. The six scans together
    /// must prove all of it.
    /// </summary>
    private static void WeaversTable()
    {
        const int Claims = 167;
        const int Congruences = 76_065;
        (int Modulus, int Bound)[] scans = [(13, 1122), (17, 1230), (19, 1377), (23, 2798), (29, 572), (31, 585)];
        var runs = scans.Select(x => Tool.Command("scan", "p", "--mod", $"{x.Modulus}", "--primes", $"{x.Bound}"))
            .Select(command => Child.Measure(30 * Peers.Yardstick, command))
            .ToList();
        var totals = runs.Select(run => Regex.Match(run.Output, @"(\d+) proved\. Those proved hold (\d+)")).ToList();
        double Total(int group) => totals.Where(match => match.Success).Sum(match => Read(match.Groups[group]));
        Table.Row(
            "Weaver's table, by six runs of `scan p --mod M --primes L`",
            Table.Number(runs.Sum(run => run.Seconds) / Peers.Yardstick),
            Total(1) == Claims && Total(2) == Congruences
                ? Table.Memory(runs.Max(run => run.Megabytes))
                : Table.Failure($"{Total(1)} claims with {Total(2)} congruences"));
    }

    public static void Begin(string title) => Table.Begin(title, "work", "yardsticks", "peak memory");

    private static Job Derive(string progression) => new("", Tool.Command("derive", progression));

    private static Job Prove(string claim) => new("", Tool.Command("prove", claim));

    private static Job Prove(CatalogRow row) => new(
        row.Id,
        Tool.Command("prove", "--catalog", "catalog/definitions.csv", "--", row.Claim),
        row.Expect switch
        {
            Verdict.Proved => 0,
            Verdict.Refuted => 1,
            Verdict.Invalid => 2,
            _ => 3,
        });

    /// <summary>The largest factor of n that is written as a number or a power.</summary>
    private static double Step(string claim) => Regex.Matches(claim, @"(\d+)(?:\^(\d+))?[ *]*n\b")
        .Select(match => Math.Pow(Read(match.Groups[1]), match.Groups[2].Success ? Read(match.Groups[2]) : 1))
        .DefaultIfEmpty(1)
        .Max();

    private static double Read(Group digits) => double.Parse(digits.Value, CultureInfo.InvariantCulture);

    /// <summary>Runs each job, stopping it after so many yardsticks, and reports the slowest and the largest.</summary>
    public static void Report(string work, double patience, params Job[] jobs)
    {
        var timeout = patience * Peers.Yardstick;
        var runs = jobs.Select(job => (Job: job, Run: Child.Measure(timeout, job.Command))).ToList();
        var failed = runs.Where(x => x.Run.Status != x.Job.Status)
            .Select(x => x.Job.Name + (x.Run.Status == Run.TimedOut ? " was stopped" : $" exited {x.Run.Status}"))
            .ToList();
        var times = runs.Select(x => x.Run.Seconds / Peers.Yardstick).Order().ToList();
        var (peak, slowest) = (runs.Max(x => x.Run.Megabytes), runs.MaxBy(x => x.Run.Seconds).Job.Name);
        Table.Row(
            jobs.Length == 1 ? work : $"{work}: the slowest of {jobs.Length}, `{slowest}`",
            Table.Number(times[^1]) + (jobs.Length == 1 ? "" : $" (median {Table.Number(times[times.Count / 2])})"),
            failed.Count > 0 ? Table.Failure(string.Join("; ", failed).Trim()) : Table.Memory(peak));
    }

    public sealed record Job(string Name, string[] Command, int Status = 0);
}
