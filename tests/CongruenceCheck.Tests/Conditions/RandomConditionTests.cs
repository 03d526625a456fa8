using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Points;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Conditions;

/// <summary>Seeded claims with conditions, symbols and fractional steps, against the slow oracle.</summary>
internal sealed class RandomConditionTests
{
    private const int LastN = 40;

    private static readonly string[] s_ranges =
    [
        "m in primes", "m in primes >= 5, m ≡ {1,3} (mod 8)", "m in primes, kronecker(-3,m) != 1", "m in {2,3,5}",
        "m >= 1, gcd(m,6) = 1", "m >= 2, m is not a square", "m in 2..9, m ≢ 0 (mod 3)",
        "m in primes, pbar(m) ≡ 0 (mod 8)",
    ];

    private static readonly string[] s_laterRanges =
        ["j in 0..m-1", "j in 1..m, kronecker(j,m) = 1", "j >= 0, j ≡ 1 (mod m)", "j in {0,m}", "j in 0..3, j != m"];

    private static readonly string[] s_conditions =
    [
        "n ≢ 0 (mod m)", "8n+1 is a square", "n/2 is not a square", "kronecker(n,m) = -1", "n ≡ {1,2} (mod 4)",
        "3n+j ≡ 1 (mod 5)", "gcd(n,6) = 1", "n ≡ 1 (mod 2) and 2n ≡ 1 (mod 3)", "n^2 ≡ 1 (mod 8)", "n != j",
    ];

    private static readonly string[] s_periodicConditions =
        ["kronecker(n,m) = -1", "kronecker(n,m) != 1", "n ≡ {2,3} (mod 4)", "gcd(n,6) != 1", "n^2 ≡ 4 (mod 5)"];

    private static readonly string[] s_terms =
    [
        "a(m n + j)", "a(n/m)", "a((n+j)/2)", "kronecker(n,m) a(n)", "m a(n+j)", "(-1)^n a(2n+1)", "a(m) a(n)",
        "gcd(n,4) a(n)", "a(n)/2", "2", "n a(n)",
    ];

    private static readonly string[] s_relations = ["≡ 0 (mod 2)", "≡ 0 (mod 4)", "≡ 0 (mod m)", "= 0", ">= 0", "< 9"];
    private static readonly string[] s_series = ["phi(q)", "f1^3", "psi(q)^2", "f1^m", "2 f2/3", "f1/q"];

    [Test]
    public void TheFastSearchSeesEachCaseAsTheOracleDoes([Seeds(0)] int batch)
    {
        var (holding, failing) = (0, 0);
        foreach (var claim in Generators(batch, 120).Select(random => KernelAlone.Read(AnyClaim(random))))
        {
            var expander = KernelAlone.NewExpander();
            var effort = new Effort(Steps: 900, Terms: 40_000, Values: 4_000);
            var round = new Round(claim.Statements[0], claim.Syntax.Assertions[0].Relation, effort, expander);
            var cases = round.Cases.Where(x => x.At.All(y => y.Value <= 7)).ToList();
            static Dictionary<string, int> Values(QuickValues x) => x.At.ToDictionary(y => y.Key, y => (int)y.Value);
            var expected = SlowOracle.Cases(claim.Syntax, _ => 7).Where(at => at.Values.All(value => value <= 7));
            Assert.That(cases.Select(Values), Is.EquivalentTo(expected), claim.Text);
            foreach (var values in cases.Take(3))
            {
                var first = new SlowOracle(claim.Syntax, Values(values)).FirstFailure(LastN);
                var found = round.Check(values).Failure;
                Assert.That(found <= LastN ? found : null, Is.EqualTo(first), claim.Text);
                var confirmed = Enumerable.Range(0, (int)(first?.Floor ?? 8) + 1)
                    .Where(n => !Refutation.AtPoint(claim, 0, values.At, n, expander).Failed);
                Assert.That(confirmed, Is.EqualTo(first is { } n ? new[] { (int)n.Floor } : []), claim.Text);
                (holding, failing) = first is null ? (holding + 1, failing) : (holding, failing + 1);
            }
        }

        Assert.That(Math.Min(holding, failing), Is.AtLeast(30));
    }

    /// <summary>The kernel goes alone here, so that no counterexample keeps a false claim from it.</summary>
    [Test]
    [Category("slow")]
    public void WhatIsProvedWithConditionsHolds([Seeds(0)] int batch)
    {
        var (proved, context) = (0, SharedContext());
        foreach (var random in Generators(batch, 150))
        {
            var term = Pick(
                random, ["a(n)", "a(n/2)", "kronecker(n,3) a(n)", "a((n+1)/3)", "(kronecker(n,5) - 1) a(n)"]);
            var condition = Pick(random, s_periodicConditions);
            var text = $"{term} ≡ 0 (mod {Pick(random, ["2", "4"])}) when {condition} "
                + $"for m in 3..{random.Next(3, 6)}, m != 4, n >= {random.Next(2)} where a = phi(q)";
            if (ProveIfValid(text, context) is { } claim)
            {
                var failures = SlowOracle.Cases(claim, _ => 0)
                    .Select(at => new SlowOracle(claim, at).FirstFailure(300));
                Assert.That(failures, Is.Not.Empty.And.All.Null, text);
                proved++;
            }
        }

        Assert.That(proved, Is.InRange(30, 140));
    }

    [Test]
    [Category("slow")]
    public void WhatIsProvedOfAFamilyHolds([Seeds(0)] int batch)
    {
        var (proved, context) = (0, SharedContext());
        foreach (var random in Generators(batch, 150))
        {
            var factor = Pick(random, ["", "", "kronecker(n,3) ", "(kronecker(n,5) - 1) ", "gcd(n,2) "]);
            var (power, d) = (Pick(random, ["3^k", "2^k", "4^k"]), random.Next(1, 5));
            var index = Pick(random, [$"{power} (3n+1)/{d}", $"({power} n + 2)/{d}", $"{power} (4n+3)/{d}"]);
            var right = Pick(random, ["0", "0", $"a(({index})/{power})"]);
            var condition = Pick(random, ["", ", k ≡ 1 (mod 2)", ", k ≡ 0 (mod 2)", ", gcd(k,3) = 1"]);
            var text = $"{factor}a({index}) ≡ {right} (mod 4) for k >= {random.Next(2)}{condition} where a = phi(q)";
            if (ProveIfValid(text, context) is { } claim)
            {
                var failures = SlowOracle.Cases(claim, _ => 4).Select(at => new SlowOracle(claim, at).FirstFailure(25));
                Assert.That(failures, Is.Not.Empty.And.All.Null, text);
                proved++;
            }
        }

        Assert.That(proved, Is.InRange(15, 120));
    }

    private static IEnumerable<Random> Generators(int batch, int count) =>
        Enumerable.Range(batch * count, count).Select(seed => new Random(seed));

    /// <summary>The claims of a test are about one series, so they can share its expansions and towers.</summary>
    private static SearchContext SharedContext() => new(new() { Budget = 3_000 });

    private static Claim? ProveIfValid(string text, SearchContext context)
    {
        try
        {
            return context.Proofs.Prove(KernelAlone.Read(text)).Value?.Claim.Syntax;
        }
        catch (InvalidClaimException)
        {
            return null;
        }
    }

    private static string Pick(Random random, string[] choices) => choices[random.Next(choices.Length)];

    private static string AnyClaim(Random random)
    {
        var side = Pick(random, s_terms[..^2]) + (random.Next(2) == 0 ? "" : $" - {Pick(random, s_terms)}");
        return $"{side} {Pick(random, s_relations)} when {Pick(random, s_conditions)} "
            + $"for {Pick(random, s_ranges)}, {Pick(random, s_laterRanges)} where a = {Pick(random, s_series)}";
    }
}
