using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Conditions;

/// <summary>Laws of Kronecker's symbol, of square roots, and of the periods that the kernel reads off.</summary>
internal sealed class SymbolTests
{
    private static IEnumerable<int> Around(int size) => Enumerable.Range(-size, 2 * size + 1);

    [Test]
    public void TheSymbolAgreesWithItsDefinition() => Assert.That(
        from a in Around(70)
        from b in Around(70)
        where Squares.Kronecker((BigInteger)a, b) != SlowOracle.Kronecker(a, b)
        select (a, b),
        Is.Empty);

    [Test]
    public void TheSymbolObeysEulersCriterionAtALongPrime()
    {
        var (prime, random) = (BigInteger.Pow(2, 127) - 1, new Random(1));
        foreach (var a in Enumerable.Range(0, 50).Select(_ => (BigInteger)random.NextInt64() * random.NextInt64()))
        {
            var symbol = Integers.Mod(Squares.Kronecker(a, prime), prime);
            Assert.That(symbol, Is.EqualTo(BigInteger.ModPow(a, prime / 2, prime)));
        }
    }

    [Test]
    public void OnlySquaresHaveRoots()
    {
        foreach (var root in Enumerable.Range(2, 200).SelectMany(i => new[] { i, BigInteger.Pow(7, i) + i }))
        {
            var square = root * root;
            Assert.That(Squares.Root(new(square, square + 2 * root + 1)), Is.EqualTo(new Rational(root, root + 1)));
            Rational[] others = [square - 1, square + 1, -square, new(square, 2)];
            Assert.That(others.Select(Squares.Root), Is.All.Null);
        }
    }

    [Test]
    public void EveryPeriodThatIsReadOffIsOne()
    {
        string[] arguments = ["n", "3n+1", "n^2+1", "-2n+5"];
        var conditions = (
            from m in Around(13)
            from x in arguments
            from condition in new[]
            {
                $"kronecker({m},{x}) = 1", $"kronecker({x},{m}) = -1", $"gcd({x},{m}) = 1", $"gcd({m},{x}) != 2",
                $"{x} ≡ {{1,2}} (mod {Math.Abs(m) + 1})", $"n (n+1)/2 ≢ {m} (mod {Math.Abs(m) + 1})",
                $"(-1)^(n (n+1)/2) = kronecker({x},{m})", $"{x} is a square",
            }
            select condition).Distinct().ToList();
        var periodic = 0;
        foreach (var condition in conditions)
        {
            var statement = new PlainClaim($"p(n) = 0 when {condition}").Statements[0];
            var evaluator = new Evaluator(statement.Scope, [], KernelAlone.NewExpander());
            if (new Periods(statement.Scope, x => x).Of(statement.Hypotheses[0]) is { } period)
            {
                bool Holds(BigInteger n) => new Point(evaluator, n).Meets(statement.Hypotheses[0]);
                Assert.That(Around(20).Where(n => Holds(n) != Holds(n + period)), Is.Empty, condition);
                periodic++;
            }
        }

        Assert.That(periodic, Is.GreaterThan(conditions.Count / 2));
    }

    [TestCase("n + 2^n ≡ 0 (mod 3)")]
    [TestCase("n*2^k ≡ 1 (mod 3)")]
    [TestCase("kronecker(-1,n) = 1")]
    [TestCase("2^n = 4")]
    public void NoPeriodIsReadOffAnExponentialOrAnotherVariable(string condition)
    {
        var statement = KernelAlone.StatementOf($"p(n) = 0 when {condition} for k >= 0");
        var periods = new Periods(statement.Scope, x => x, odd: new Unknown.Variable("k"));
        Assert.That(periods.Of(statement.Hypotheses[0]), Is.Null);
    }

    /// <summary>The symbol (−1/m) depends on the odd part of m, which no period keeps.</summary>
    [Test]
    public void TheSymbolOfMinusOneIsPeriodicOnlyOnOddNumbers()
    {
        var statement = KernelAlone.StatementOf("tau(m n) = 0 for m >= 1, kronecker(-1,m) = 1");
        BigInteger? Period(Unknown? odd) =>
            new Periods(statement.Scope, x => x, odd).Of(statement.Binders[0].Conditions[0]);
        Assert.That((Period(null), Period(new Unknown.Variable("m"))), Is.EqualTo(((BigInteger?)null, (BigInteger?)4)));
    }
}
