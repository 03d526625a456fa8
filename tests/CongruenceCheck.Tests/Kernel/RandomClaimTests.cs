using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;
using CongruenceCheck.Search;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>Whatever is proved holds to 20 times its bound, and whatever is refuted fails where it says.</summary>
internal sealed class RandomClaimTests
{
    private const int Margin = 20;

    /// <summary>A small budget keeps each proof short enough for the oracle to go 20 times as far.</summary>
    private static readonly ProverOptions Options = new() { Budget = 400 };

    [Test]
    [Category("slow")]
    public void AQuickRunAgreesWithTheOracle([Seeds(0)] int batch)
    {
        var tally = Run(500 * batch, 500);
        Assert.That(tally.GetValueOrDefault("proved and confirmed"), Is.AtLeast(100));
        Assert.That(tally.GetValueOrDefault("refuted and confirmed"), Is.AtLeast(200));
    }

    [Test]
    [Explicit("It takes many minutes.")]
    public void AHundredThousandAgreeWithTheOracle() =>
        Assert.That(Run(1_000, 100_000).GetValueOrDefault("proved and confirmed"), Is.AtLeast(20_000));

    private static Dictionary<string, int> Run(int firstSeed, int count)
    {
        var outcomes = Enumerable.Range(firstSeed, count).Select(seed => new RandomClaims(seed).Next())
            .Select((claim, i) => (Claim: claim, Outcome: Outcome(claim, reckless: i % 10 == 0))).ToList();
        var tally = outcomes.CountBy(x => x.Outcome).ToDictionary();
        TestContext.Out.WriteLine(string.Join('\n', tally.OrderBy(x => x.Key).Select(x => $"{x.Value} {x.Key}")));
        Assert.That(outcomes.Where(x => x.Outcome.StartsWith("WRONG", StringComparison.Ordinal)), Is.Empty);
        return tally;
    }

    private static string Outcome(string text, bool reckless)
    {
        var verdict = "proved";
        using var backstop = new CancellationTokenSource(TimeSpan.FromSeconds(10));
        using var scope = Cancellation.Use(backstop.Token);
        try
        {
            // The kernel goes first and alone, so that no counterexample keeps a false claim from it.
            var claim = KernelAlone.Read(text);
            if (KernelAlone.Prove(text, Options) is { } theorem)
            {
                return Holds(theorem) ? "proved and confirmed" : "WRONG: proved";
            }

            verdict = "refuted";
            var found = (Refutation)Decider.Decide(claim, new(Options)).Require().Judgement;
            if (reckless && RecklessSearch.Proves(text))
            {
                return "WRONG: proved on reckless advice";
            }

            var oracle = new SlowOracle(claim.Syntax, found.At.ToDictionary(x => x.Key, x => (int)x.Value));
            return oracle.FirstFailure((int)found.Index.Ceiling) == found.Index
                ? "refuted and confirmed"
                : "WRONG: refuted";
        }
        catch (OperationCanceledException)
        {
            return "stopped after 10 s";
        }
        catch (NotSupportedException)
        {
            return $"{verdict}, beyond the oracle";
        }
        catch (Exception fault) when (fault is UnprovedException or InvalidClaimException or FormatException)
        {
            return fault is UnprovedException ? "open" : "invalid";
        }
    }

    private static bool Holds(Theorem theorem)
    {
        var checks = theorem.Proof.Steps().Select(ValenceCheck.Of).OfType<ValenceCheck>();
        var bound = checks.Select(check => (int)(check.Bound - check.Term.Form.Least).Ceiling).Append(3).Max();
        var (claim, statement, expander) = (theorem.Claim.Syntax, theorem.Claim.Statement, KernelAlone.NewExpander());
        var best = theorem.Proof.BestModulus() is { } modulus
            ? claim.WithFirst(claim.First with { Modulus = modulus.IsZero ? null : new Expr.Number(modulus) })
            : claim;
        return statement.Assignments(expander).All(at =>
        {
            var step = Case.Of(statement, at, expander).Comparisons.Max(x => (int?)x.Values?.Step) ?? 1;
            return new[] { claim, best }.Distinct().All(
                each => new SlowOracle(each, at.ToDictionary(x => x.Key, x => (int)x.Value))
                    .FirstFailure(Margin * bound * step) is null);
        });
    }
}
