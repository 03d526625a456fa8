using CongruenceCheck.Kernel.Rules.Appell;
using CongruenceCheck.Kernel.Sums;

namespace CongruenceCheck.Tests.Appell;

/// <summary>Each identity that the rules trust, at random parameters, against the sum expanded term by term.</summary>
internal sealed class AppellIdentityTests : ExpansionFixture
{
    [Test]
    public void TheDerivativesOfThetaAreItsWeightedSums([Seeds(1, 10)] int seed)
    {
        var random = new Random(seed);
        var (b, z, order) = (random.Next(1, 6), RandomParameter(random), seed % 4);
        var sign = z.IsNegative ? "" : "(-1)^n*";
        var sum = Read($"sum(n in Z, {sign}n^{order}*q^({b}n*(n-1)/2 + ({z.Exponent})*n))");
        AssertEqual(sum, Jet.Factorial(order) * Identities.Theta(z, b)[order]);
    }

    /// <summary>The points ±1 and ±√Q have laws of their own, and so come up often here.</summary>
    [Test]
    public void TheLawsOfMKeepItsValueAndDerivative([Values(1, 2, 3)] int b, [Values(-4, 0, 1, 5)] int exponent)
    {
        foreach (var isNegative in new[] { false, true }.Where(negative => !negative || exponent % b != 0))
        {
            var m = Identities.M(new(isNegative, exponent, 1), b);
            var y = $"({(isNegative ? -1 : 1)})*q^({b}n + ({exponent}))";
            var below = $"theta(1,q^{b})";
            AssertEqual(Read($"sum(n in Z, q^({b}n*(n+1)/2)/(1 + {y}))/{below}"), m[0]);
            AssertEqual(Read($"-sum(n in Z, q^({b}n*(n+1)/2)*{y}/(1 + {y})^2)/{below}"), m[1]);
        }
    }

    [Test]
    public void TheChangeOfZGivesTheSum([Seeds(1, 10)] int seed)
    {
        var random = new Random(seed);
        var (b, classes, z) = (random.Next(1, 4), random.Next(1, 4), RandomParameter(random) with { Rate = 0 });
        var y = RandomParameter(random);
        y = y with { IsNegative = y.IsNegative || y.Exponent % (b * classes) == 0 };
        var above = $"{(z.IsNegative ? "" : "(-1)^n*")}q^({b}n*(n-1)/2 + ({z.Exponent})*n)";
        var below = $"1 {(y.IsNegative ? '+' : '-')} q^({b * classes}n + ({y.Exponent}))";
        AssertEqual(Read($"sum(n in Z, {above}/({below}))"), Identities.ChangeOfZ(y, z, b, classes)[0]);
    }

    [Test]
    public void TheSplittingKeepsEachLaurentCoefficient([Seeds(1, 12)] int seed)
    {
        var random = new Random(seed);
        var (b, x, parts) = (random.Next(1, 5), RandomParameter(random), random.Next(2, 5));
        var (whole, split) = (Identities.M(x, b), Identities.Split(x, b, parts));
        foreach (var order in Jet.Powers(-1, seed % 2))
        {
            AssertEqual(whole[order], split[order]);
        }
    }

    /// <summary>With both kinds of range, poles that are left out, weights, classes and several binomials.</summary>
    [Test]
    public void ARandomSumKeepsItsValue([Seeds(1, 40)] int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var binomials = Enumerable.Range(0, Pick(0, 1, 1, 1, 2))
            .Select(_ => (Sign: Pick('+', '-'), Slope: Pick(1, 1, 2, -1), Offset: random.Next(-2, 3))).ToList();
        var poles = binomials.Where(x => x.Sign == '-' && x.Offset % x.Slope == 0)
            .Select(x => $"n != {-x.Offset / x.Slope}, ");
        var power = binomials.Count == 1 ? Pick(1, 1, 2) : 1;
        var below = binomials.Select(x => $"*(1 {x.Sign} q^(({x.Slope})*n + ({x.Offset})))^(-{power})");
        var range = Pick("n in Z", "n in Z", "n >= 0", "n >= -2", "n >= 3");
        var condition = Pick("", "", "", "n != 2, ", "n ≡ 1 (mod 2), ");
        var weight = Pick("", "(-1)^n*", "(-1)^n*", "(2n+1)*", "(-1)^(n*(n+1)/2)*");
        var exponent = $"{random.Next(1, 4)}n*(n-1)/2 + ({random.Next(-2, 4)})*n";
        AssertKept($"sum({range}, {condition}{string.Concat(poles)}{weight}q^({exponent}){string.Concat(below)})");
    }

    [TestCase("sum(n in Z, (-1)^n q^(n*(3n+1)/2)/(1 + q^n + q^(2n)))")]
    [TestCase("sum(n in Z, q^(n^2)/(1 + q^n))")]
    [TestCase("sum(n >= 0, n^3 q^(n^2+5n)/(1 + q^(n+2)))")]
    [TestCase("sum(n in Z, q^(n^2)/(1 + q^(2n))^3)")]
    [TestCase("sum(n in Z, q^(n^2+n)/(1 + q^(2n))^3)")]
    [TestCase("sum(n in Z, n^2 (-1)^n q^(n*(3n+1)/2)/(1 - q^(3n+1)))")]
    [TestCase("sum(n in Z, n != 0, (-1)^n q^(n*(n+1)/2)/(1 - q^n)^3)")]
    [TestCase("sum(n in Z, n != 0, n*q^(n^2)/(1 - q^n)^2)")]
    [TestCase("sum(n in Z, n != 0, n^2 (-1)^n q^(n^2)/(1 - q^(2n)))")]
    [TestCase("sum(n >= 1, (-1)^n q^(n*(3n+1)/2) (1 + q^n)/(1 - q^n)^2)")]
    [TestCase("sum(n >= 0, kronecker(-4,n) q^((n^2-1)/8)/(1 - q^n + q^(2n)))")]
    public void ASumWithAHardPointKeepsItsValue(string text) => AssertKept(text);

    [TestCase("sum(n >= 0, (-1)^n q^(3n*(n+1)) (1 + q^(2n+1))/(1 - q^(2n+1)))", true)]
    [TestCase("sum(n >= 1, (-1)^n q^(n*(3n+1)/2) (1 + q^n)/(1 - q^n)^2)", true)]
    [TestCase("sum(n >= 0, q^(n^2)/(1 + q^n))", false)]
    public void OnlyASumThatIsItsOwnMirrorImageFolds(string text, bool folds)
    {
        var left = AppellSum.Of((Summation)Read(text)).Value!.Value(Identities).Subexpressions().OfType<Summation>();
        Assert.That(left.All(sum => AppellSum.Of(sum).Failed), Is.EqualTo(folds));
    }

    [TestCase("sum(n >= 1, q^n/(1 - q^n))", "quadratic")]
    [TestCase("sum(n >= 0, q^(n^3)/(1 + q^n))", "quadratic")]
    [TestCase("sum(n >= 0, q^(n^2)/(q;q)_n)", "Pochhammer")]
    [TestCase("sum(n >= 1, q^(n^2)/(1 + q^(n^2)))", "not linear")]
    [TestCase("sum(n >= 1, q^(n^2/2)/(1 + q^n))", "fractional")]
    [TestCase("sum(n >= 1, q^(n^2)/(1 + q^(n/2)))", "fractional")]
    [TestCase("sum(n >= 1, n^2 != 4, q^(n^2)/(1 + q^n))", "not linear")]
    [TestCase("sum(n >= 1, n = 4, q^(n^2)/(1 + q^n))", "not periodic")]
    [TestCase("sum(n >= 1, q^(n^2)/(1 + q^n)^7)", "limits")]
    [TestCase("sum(n >= 1, m >= 1, q^(n^2+m^2)/(1 + q^n))", "one index")]
    public void AnyOtherSumIsRefused(string text, string reason) =>
        Assert.That(AppellSum.Of((Summation)Read(text)).Obstacle?.Reason, Does.Contain(reason));

    private static Parameter RandomParameter(Random random) => new(random.Next(2) == 0, random.Next(-4, 7), 1);

    private void AssertKept(string text)
    {
        var sum = (Summation)Read(text);
        var read = AppellSum.Of(sum);
        Assert.That(read.Obstacle, Is.Null, text);
        AssertEqual(sum, read.Value!.Value(Identities), text);
    }
}
