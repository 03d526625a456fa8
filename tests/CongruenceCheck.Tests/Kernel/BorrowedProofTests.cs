using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;
using CongruenceCheck.Witnesses;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>
/// The rules and certificates of a stored proof are applied to claims that differ from its own by one slip. So each
/// kind of rule meets claims for which search would not propose it. What it accepts must have no counterexample.
/// </summary>
internal sealed class BorrowedProofTests
{
    private const int NeighboursInABatch = 3;
    private const string Confirmed = "accepted, and no counterexample";
    private const string Refused = "refused";

    /// <summary>A proof that needs more terms is passed over.</summary>
    private static readonly ProverOptions s_options = new() { Budget = 20_000 };

    [Test]
    [Category("slow")]
    public void AFewNeighboursOfEachFrozenRowAreAcceptedOnlyIfTrue([Seeds(0)] int batch)
    {
        var folders = Directory.GetDirectories(Repository.PathOf("tests/CongruenceCheck.Tests/Frozen"), "format-1-*");
        var tally = Run(folders.SelectMany(folder => Directory.GetFiles(Path.Combine(folder, "snapshots"))), batch);
        Assert.That(tally.GetValueOrDefault(Confirmed), Is.Positive);
        Assert.That(tally.GetValueOrDefault(Refused), Is.Positive);
    }

    [Test]
    [Explicit("It takes minutes.")]
    public void SoAreThoseOfEachRowOfTheCatalog([Seeds(0)] int batch) => Assert.That(
        Run(Directory.GetFiles(Repository.PathOf("snapshots")), batch).GetValueOrDefault(Confirmed), Is.AtLeast(50));

    private static Dictionary<string, int> Run(IEnumerable<string> witnesses, int batch)
    {
        List<(string Claim, string Outcome)> outcomes = [];
        foreach (var theorem in witnesses.Order(StringComparer.Ordinal).Select(TheoremIn).OfType<Theorem>())
        {
            var neighbours = Neighbours.Of(theorem.Claim.Text).ToArray();
            new Random(1).Shuffle(neighbours);
            var taken = neighbours.Skip(batch * NeighboursInABatch).Take(NeighboursInABatch);
            outcomes.AddRange(taken.Select(text => (text, Try(theorem.Proof, text))));
        }

        var tally = outcomes.CountBy(x => x.Outcome).ToDictionary();
        TestContext.Out.WriteLine(string.Join('\n', tally.OrderBy(x => x.Key).Select(x => $"{x.Value} {x.Key}")));
        Assert.That(outcomes.Where(x => x.Outcome.StartsWith("WRONG", StringComparison.Ordinal)), Is.Empty);
        return tally;
    }

    private static Theorem? TheoremIn(string file)
    {
        var witness = File.ReadAllText(file);
        return Witness.ClaimOf(witness) is { } claim
            ? Outcome.Of(() => Witness.Check(new(claim), witness, new(s_options))).Value?.Finding.Judgement as Theorem
            : null;
    }

    private static string Try(Proof proof, string text)
    {
        using var backstop = new CancellationTokenSource(TimeSpan.FromSeconds(3));
        using var scope = Cancellation.Use(backstop.Token);
        try
        {
            var (claim, context) = (KernelAlone.Read(text), new SearchContext(s_options) { IsBrief = true });
            return KernelAlone.Borrow(proof, claim.Goal, context).Failed ? Refused
                : KernelAlone.IsRefuted(claim) ? "WRONG: accepted"
                : Confirmed;
        }
        catch (OperationCanceledException)
        {
            return "stopped after 3 s";
        }
        catch (Exception fault) when (fault is InvalidClaimException or FormatException)
        {
            return "invalid";
        }
        catch (Exception fault) when (fault is UnprovedException or OverflowException)
        {
            return "past a limit";
        }
    }
}
