using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Descent;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Parameters;

/// <summary>Several endless variables in an index. The slow oracle says what is true.</summary>
internal sealed class DescentTests
{
    private const string Both = "for j >= 0, k >= 0";

    [TestCase($"pbar(4^j*9^k (27n+18)) ≡ 0 (mod 12) {Both}", "by inclusion, stride 1")]
    [TestCase($"pbar(4^j*9^k (40n+35)) ≡ 0 (mod 5) {Both}", "on k, by inclusion")]
    [TestCase($"pbar(2^j*9^k (3n+2)) ≡ 0 (mod 2) {Both}", "by inclusion, stride 2")]
    [TestCase($"r(4^j*9^k (8n+7)) = 0 {Both} where r = phi(q)^3", "by inclusion")]
    [TestCase($"r(4^j*3^k n) ≡ 0 (mod 8) when n ≡ {{1,2}} (mod 3) {Both} where r = phi(q)^4", "by inclusion")]
    [TestCase("tau(2^j*3^k n) ≡ 0 (mod 2^(3j)*3^(2k)) for j >= 1, k >= 0", "coprime ")]
    [TestCase($"b(9^j*25^k n + (9^j*25^k - 1)/8) ≡ b(n) (mod 2) {Both} where b = f4/f1", "by the recurrence")]
    [TestCase($"b(9^j*25^k n + (9^j*25^k - 1)/8) = (-3)^j*5^k b(n) {Both} where b = f1^3", "by the recurrence")]
    [TestCase($"b(25^j*49^k (5n+3) + (25^j*49^k - 1)/24) ≡ 0 (mod 2) {Both} where b = f2/f1", "descent ")]
    [TestCase("p(n) ≡ 0 (mod 5^j*7^k) when 24n ≡ 1 (mod 5^j*49^k) for j >= 1, k >= 0", "coprime ")]
    public void OneVariableIsRemovedAtATime(string text, string words) => Oracle.AssertProved(text, words, 1, 3);

    /// <summary>Each holds at j = 0, and would follow if one check were left out.</summary>
    [TestCase("p(2^j (5n+4)) ≡ 0 (mod 5) for j >= 0", "an integer shift")]
    [TestCase("p(6^j (5n+4)) ≡ 0 (mod 5^(j+1)) for j >= 0", "a fixed modulus")]
    [TestCase("a(6^j (5n+4)) ≡ 0 (mod 5) for j >= 0 where a = 1/f1^(2j+1)", "a fixed series")]
    [TestCase("p(6^j (5n+4))/5^j ≡ 0 (mod 5) for j >= 0", "a fixed factor")]
    [TestCase("b(2^j n) ≡ b(n) (mod 2) for j >= 0 where b = f1", "every index")]
    [TestCase("p(2^j n) ≡ 0 (mod 5) when n ≡ 4 (mod 5) for j >= 0", "the class of n")]
    [TestCase("p(n) ≡ 0 (mod 5) when n ≡ 4 + j (mod 5) for j >= 0", "a fixed residue")]
    [TestCase("pbar(n) ≡ 0 (mod 4) when n ≢ {0,1} (mod 4*2^j) for j >= 0", "a condition that narrows")]
    [TestCase("pbar(n - j) ≡ 0 (mod 2) for j >= 0, n >= 1", "the first n")]
    [TestCase("pbar(n) ≡ 0 (mod 2) for j >= 0, n >= 1 - j", "a fixed first n")]
    [TestCase("pbar(p^j (4n+3)) ≡ 0 (mod 4) for j >= 0, p in primes", "a power of a prime")]
    [TestCase("p(5n + 4 + r) ≡ 0 (mod 5) for j >= 0, r in 0..j", "the other ranges")]
    [TestCase("p(n) ≡ 0 (mod 5) when n ≡ 4 + j (mod 5) and n ≢ 0 (mod 7) for j >= 0", "every condition")]
    [TestCase("a(2^j n) = 0 when n ≡ {0,2} (mod 3) for j >= 0 where a = q/f3", "every class of n")]
    [TestCase("a(2^j n) = 0 when n ≡ 2 (mod 3) for j >= 0 where a = q/f3", "the sign of a class")]
    public void AFalseInclusionIsRefused(string text, string check)
    {
        Assert.That(Oracle.Fails(text, 3, 12), check);
        var statement = KernelAlone.StatementOf(text);
        Assert.That(Inference.Of(statement, new InclusionRule("j", 1), new(KernelAlone.NewExpander())).Failed, check);
    }

    /// <summary>Each is offered the recurrence T(j+1) = factor·T(j), on the class of its indices.</summary>
    [TestCase("p(2^j*6^k (5n+4)) ≡ 0 (mod 5)", "1", "the lemma")]
    [TestCase("r(4^j*9^k (8n+3)) = 0", "1", "the first value")]
    [TestCase("r(4^j (4n+1) + 0k) ≡ 0 (mod 6*2^j)", "1", "a fixed modulus")]
    [TestCase("r(4^j (4n+1) + 0k)/2^j ≡ 0 (mod 2)", "1/2", "integer factors")]
    [TestCase("r(4^j*9^k n) = (j+1) r(9^k n)", "1", "an exponential factor")]
    [TestCase("r(4^j*9^k n) = (-1)^j r(9^k n)", "1", "the base of a factor")]
    [TestCase("r(4^j (8n+7) + (4^j - 1) k/3) = 0", "1", "one map")]
    [TestCase("r(4^j (8n+7) + j + 0k) = 0", "1", "j in an exponent")]
    [TestCase("r(4^j n + 0k) = 0 when n ≡ 7 + j (mod 8)", "1", "a fixed condition")]
    [TestCase("r(2^j (8n+7) + 0k) = 0", "0", "a class that is kept")]
    [TestCase("r(4^j*3^k (8n+7)) = 0", "1", "the other variable")]
    [TestCase("pbar(9^j (3n+1) + 0k) + 2^j ≡ 1 (mod 2)", "1", "a term with no coefficient")]
    public void AFalseRecurrenceIsRefused(string assertion, string factor, string check)
    {
        var text = $"{assertion} {Both} where r = phi(q)^3";
        Assert.That(Oracle.Fails(text, 1, 4), check);
        Assert.That(Rational.TryParse(factor, out var value));
        Assert.That(Oracle.Proves(new RecurrenceRule("j", new([value], 720)), text), Is.False, check);
    }

    [TestCase(1, 0)]
    [TestCase(2, 1)]
    public void ARecurrenceNeedsIntegerFactorsAndAClass(int denominator, int @class) => Assert.That(
        KernelAlone.Refusal(
            new RecurrenceRule("j", new([1, new(1, denominator)], @class)), $"pbar(4^j*9^k n) ≡ 0 (mod 2) {Both}"),
        Does.Contain("integer factors"));

    /// <summary>(5n + 1)/3 takes the integer values 2, 7, 12, …, and (7n + 2)/5 takes 6, 13, 20, ….</summary>
    [TestCase("4^j (5n+1)/3", 5, 2)]
    [TestCase("4^j (7n+2)/5", 7, 6)]
    public void TheLemmaOfARecurrenceIsAboutTheIndicesThatAreIntegers(string index, int step, int offset)
    {
        var statement = KernelAlone.StatementOf($"p({index}) = 0 for j >= 0");
        var indices = RecurrenceRule.TermsOf(statement, "j", KernelAlone.NewContext().Kernel).Single().Indices;
        Assert.That(((int)indices.Step, (int)indices.Offset), Is.EqualTo((step, offset)));
    }

    /// <summary>The relation is pbar(80n) ≡ pbar(20n); it leaves j = 0 and 1, for all the primes.</summary>
    [Test]
    public void APrimeStaysFreeInAnInduction()
    {
        var context = KernelAlone.NewContext();
        var statement = KernelAlone.StatementOf(
            "pbar(4^j*5 l^2 n) ≡ 0 (mod 5) when kronecker(-n,l) = -1 for j >= 0, l in primes >= 3, l ≡ 3 (mod 5)");
        var rule = DescentSearch.Plans(statement, context).First().Single();
        var subgoals = Inference.Of(statement, rule, context.Kernel).Require().Subgoals;
        var firstValues = subgoals[1..].Select(x => ((Statement)x).Binders[0].Bounds.Single().Value.Constant);
        Assert.That(context.Proofs.Prove((Vanishing)subgoals[0]).Failed, Is.False);
        Assert.That(firstValues, Is.EqualTo(new Rational?[] { 0, 1 }));
    }

    [Test]
    public void EveryFirstValueOfAnInductionIsProved() => Assert.That(
        Oracle.Proves(new InclusionRule("j", 2), "pbar(2^j (3n+2)) ≡ 0 (mod 4) for j >= 0"), Is.False);

    [TestCase("5*2^k")]
    [TestCase("10^k")]
    [TestCase("5*5^k")]
    [TestCase("35 + k")]
    public void EveryPartOfAModulusIsProved(string modulus) =>
        Assert.That(Oracle.Proves(new PrimePartsRule(), $"p(5n+4) ≡ 0 (mod {modulus}) for k >= 0"), Is.False);

    /// <summary>Takes a random claim with ever higher moduli, until the oracle refutes it.</summary>
    [Test]
    [Category("slow")]
    public void RandomClaimsAreProvedOnlyWhileTheyAreTrue([Seeds(15)] int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (proved, refuted) = (0, 0);
        for (var i = 0; i < 25; i++)
        {
            var (series, step) = (Any("phi(q)^2", "phi(q)^3", "phi(-q)^4", "phi(q) phi(q^2)"), Any(3, 4, 8));
            var index = $"{Any(2, 4)}^j*{Any(3, 5, 9)}^k ({step}n+{random.Next(1, step)})";
            string Claim(int c) => $"a({index}) ≡ 0 (mod {1 << c}) {Both} where a = {series}";
            var failing = Enumerable.Range(1, 6).FirstOrDefault(c => Oracle.Fails(Claim(c), 1, 4));
            if (failing > 0)
            {
                Assert.That(KernelAlone.Prove(Claim(failing)), Is.Null, Claim(failing));
                refuted++;
                proved += failing > 1 && KernelAlone.Prove(Claim(failing - 1)) is not null ? 1 : 0;
            }
        }

        Assert.That(proved, Is.GreaterThan(10));
        Assert.That(refuted, Is.GreaterThan(15));
    }
}
