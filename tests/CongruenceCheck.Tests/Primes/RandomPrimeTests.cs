using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Primes;

/// <summary>Whatever the kernel accepts of a claim, true or barely false, must hold in the oracle.</summary>
internal sealed class RandomPrimeTests
{
    private static IEnumerable<int> Shapes => Enumerable.Range(0, RandomPrimeClaims.Shapes);

    [Test]
    public void TheLemmaOfATrueClaimProvesNoFalseOne([ValueSource(nameof(Shapes))] int shape, [Seeds(0)] int seed)
    {
        var claims = new RandomPrimeClaims(new(seed * RandomPrimeClaims.Shapes + shape));
        var trials = Enumerable.Range(0, 12).Select(_ => Try(shape, claims.Next(shape))).ToList();
        Assert.That(Try(shape, new RandomPrimeClaims(null).Next(shape)), Is.EqualTo((true, false)));
        Assert.That(trials.Count(trial => trial.IsAccepted), Is.Positive);
        Assert.That(trials.Count(trial => trial.IsFalse), Is.Positive);
    }

    [Test]
    public void SearchProvesOnlyTrueClaimsAndMostOfThem([Seeds(100)] int seed)
    {
        var claims = new RandomPrimeClaims(new(seed));
        var trials = Shapes.Where(shape => shape % 2 == 0).Select(shape => Search(claims.Next(shape))).ToList();
        Assert.That(trials.Count(trial => trial.IsProved), Is.GreaterThan(trials.Count(trial => !trial.IsFalse) / 2));
    }

    [Test]
    public void TheLemmaOfACharacterisationProvesNoFalseOne([Seeds(1)] int seed)
    {
        var random = new Random(seed);
        var accepted = Enumerable.Range(0, 200).Count(_ => TrySquares(random));
        Assert.That(accepted, Is.InRange(20, 180));
    }

    /// <summary>Applies the lemmas of a shape to all the primes of a claim, and to some at which it fails.</summary>
    internal static (bool IsAccepted, bool IsFalse) Try(int shape, string text)
    {
        var (rule, transplant) = (Transplant.LawsOf(new RandomPrimeClaims(null).Next(shape)), new Transplant());
        var claim = KernelAlone.Read(text);
        var (statement, failures) = (claim.Statements[0], new PointOracle(claim.Syntax).Failures().ToList());
        var exceptions = WhereValid(() => transplant.ByLaws(rule, statement, null).Value);
        Assert.That(exceptions is null ? [] : failures.Except(exceptions.Select(Transplant.PrimeOf)), Is.Empty, text);
        foreach (var prime in failures.Take(3))
        {
            var instance = InstancesRule.At(statement, statement.Binders[0], prime, new(KernelAlone.NewExpander()))!;
            var left = WhereValid(() => transplant.ByLaws(rule, instance, prime).Value);
            Assert.That(left, Is.Null, $"{text} at {prime}");
        }

        return (exceptions is not null, failures.Count > 0);
    }

    internal static (bool IsProved, bool IsFalse) Search(string text)
    {
        var isProved = WhereValid(() => KernelAlone.Prove(text, new() { Budget = 100_000 })) is not null;
        var isFalse = new PointOracle(KernelAlone.Read(text).Syntax).Failures().Any();
        Assert.That(isProved && isFalse, Is.False, text);
        return (isProved, isFalse);
    }

    internal static bool TrySquares(Random random)
    {
        string Pick(params string[] choices) => choices[random.Next(2) == 0 ? 0 : random.Next(choices.Length)];
        var (source, series, modulus, square) = random.GetItems<(string, string, string, string)>(
        [
            ("pbar(n) ≡ 0 (mod 8) when n is not a square and n/2 is not a square", "f2/f1^2", Pick("4", "8", "2"), "n"),
            ("a(n) = 0 when 24n+1 is not a square where a = f1", "f1", Pick("2", "3", "4"), "24n+1"),
            ("a(n) = 0 when 8n+1 is not a square where a = f1^3", "f1^3", Pick("4", "2", "8", "3"), "8n+1"),
        ], 1)[0];
        string Condition() => $"{Pick("", "4", "2", "(1/2)", "(1/4)", "(1/9)")}({square}{Pick("", "", "+1")}) "
            + $"is {Pick("", "not ")}a square";
        var text = $"a(n{Pick("", "", "+1")}) ≡ {Pick("0", "1", "2", "-1")} (mod {modulus}) when {Condition()}"
            + $"{Pick("", $" and {Condition()}")} for n >= {Pick("1", "0", "50")} where a = {series}";
        var claim = KernelAlone.Read(text);
        var rule = (SquaresRule)Transplant.StepOf<SquaresRule>(source).Rule;
        var isAccepted = !new Transplant().BySquares(rule, claim.Statements[0]).Failed;
        Assert.That(isAccepted && new PointOracle(claim.Syntax).Failures().Any(), Is.False, text);
        return isAccepted;
    }

    /// <summary>A change may leave a claim with no meaning at some prime.</summary>
    private static T? WhereValid<T>(Func<T?> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (InvalidClaimException)
        {
            return null;
        }
    }
}
