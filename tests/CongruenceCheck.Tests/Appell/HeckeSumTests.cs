using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules.HeckeSums;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Appell;

/// <summary>
/// The rule for Hecke-type sums against expansion term by term, and Bailey pairs that hold inner sums.
/// </summary>
internal sealed class HeckeSumTests : ExpansionFixture
{
    private const string FifthOrder = "sum(n >= 0, q^(n^2)/(-q;q)_n)";

    /// <summary>The ranges may start late or run backwards at first, and the inner term may lead to a pole.</summary>
    [Test]
    public void ARandomSumKeepsItsValue([Seeds(1, 30)] int seed)
    {
        var random = new Random(seed);
        T Pick<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (c, (low, high)) = (random.Next(1, 3), Pick((-1, 1), (-1, 1), (0, 1), (-1, 0), (0, 2), (1, 2)));
        var b = c * Math.Max(low * low, high * high) + random.Next(1, 4);
        var range = $"({low})*n + ({random.Next(-2, 3)})..{high}n + ({random.Next(-3, 3)})";
        var exponent = $"{b}n*(n-1)/2 + ({random.Next(-3, 7)})*n - {c}j*(j-1)/2 + ({random.Next(-3, 3)})*j";
        var sign = Pick("", "(-1)^n*", "(-1)^j*", "(-1)^(n+j)*");
        AssertKept($"sum(n >= {random.Next(-2, 3)}, j in {range}, {sign}q^({exponent}))");
    }

    [TestCase("sum(n >= 0, m in -floor(n/2)..floor(n/2), (-1)^(n+m) q^((n^2-3m^2+n+m)/2))")]
    [TestCase("sum(n >= 0, j in 0..n, (-1)^j q^(n^2 + j*(n-j) + 2j))")]
    [TestCase("sum(n >= 0, q^(2n^2) (1 + q^n) (3 - sum(j in -n..n, (1 + q^j) q^(-j^2)))/(1 - q))")]
    [TestCase("sum(r >= 0, s >= 0, (-1)^r q^(r^2 + 3r*s + s^2 + r))")]
    [TestCase("sum(r >= -1, s >= 2, (-1)^(r+s) q^((r^2 + r)/2 + 3r*s + s^2))")]
    [TestCase("sum(r >= 2, s >= 0, (-1)^r q^(r^2 + 3r*s + s^2))")]
    [TestCase("sum(n >= 0, q^(2n^2) (1 + sum(j in 4..n, q^(-j^2))))")]
    [TestCase("sum(n >= 0, j in 4..n, (-1)^(j + n*(n+1)/2) q^(2n^2 - j^2 + 3j))")]
    public void ASumOfAnotherShapeKeepsItsValue(string text) => AssertKept(text);

    [TestCase("sum(n >= 0, j in -n..n, (-1)^j q^(n*(5n+1)/2 - j^2) (1 - q^(4n+2)))", true)]
    [TestCase("sum(n >= 0, j in -n..n, (-1)^j q^(n*(5n+1)/2 - j^2) (1 + q^(4n+2)))", false)]
    public void OnlyASumThatIsItsOwnMirrorImageFolds(string text, bool folds)
    {
        var left = ValueOf(text).Value!.Subexpressions().OfType<Summation>();
        Assert.That(left.Any(sum => HeckeTerm.HoldsSum(sum.Term)), Is.EqualTo(!folds));
    }

    [TestCase("sum(n in Z, q^(n^2) sum(j in 0..n, q^j))", "from a start on")]
    [TestCase("sum(n >= 0, n != 3, j in 0..n, q^(2n^2 - j^2))", "from a start on")]
    [TestCase("sum(n >= 0, j in 0..n, j != 3, q^(2n^2 - j^2))", "without conditions")]
    [TestCase("sum(r >= 0, s >= 0, s != 3, q^(r^2 + 3r*s + s^2))", "without conditions")]
    [TestCase("sum(r >= 0, s >= r, q^(r^2 + 3r*s + s^2))", "finite range")]
    [TestCase("sum(r >= 0, s >= gcd(r,2), q^(r^2 + 3r*s + s^2))", "finite range")]
    [TestCase("sum(r >= 0, s >= (-1)^r, q^(r^2 + 3r*s + s^2))", "finite range")]
    [TestCase("sum(n >= 0, j in 0..n^2, q^(n^5 - j^2))", "not linear")]
    [TestCase("sum(n >= 0, j in n..5, q^(2n^2 - j^2))", "does not grow")]
    [TestCase("sum(n >= 0, j in 0..n, q^(2n^2 + j^2))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, j*q^(2n^2 - j^2))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, q^(2n^2 - j^2/2))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, q^(2n^2 - j^2)/(1 + q^(j+1)))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, q^(2n^2 - j^2) (q;q)_j)", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, (-1)^(j*(j+1)/2) q^(2n^2 - j^2))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, q^(8n^2 + n*j - 7j^2))", "C > 0")]
    [TestCase("sum(n >= 0, j in 0..n, n*q^(2n^2 - j^2))", "power of its index")]
    [TestCase("sum(n >= 0, q^(2n^2) sum(j in 0..n, q^(-j^2))/(1 + q^n))", "denominator")]
    [TestCase("sum(n >= 0, q^(2n^2) sum(j in 0..n, q^(-j^2)) (q;q)_n)", "Pochhammer")]
    [TestCase("sum(n >= 0, q^(3n^2) sum(j in 0..n, q^(-j^2)) sum(i in 0..n, q^(-i^2)))", "two inner sums")]
    [TestCase("sum(n >= 0, j in 0..n, q^(n^2 + n - j^2))", "does not rise")]
    [TestCase("sum(n >= 0, j in 0..n + 200, q^(2n^2 + 400n - j^2))", "limits")]
    public void AnyOtherSumIsRefused(string text, string reason) =>
        Assert.That(ValueOf(text).Obstacle?.Reason, Does.Contain(reason));

    /// <summary>The sum S(k) of (−1)^j q^(−j²) over j ≤ k has S(k+1) − S(k) = −(−1)^k q^(−(k+1)²).</summary>
    [TestCase("0..k", "(-1)^j q^(-j^2)", true)]
    [TestCase("7..k", "(-1)^j q^(-j^2)", true)]
    [TestCase("0..k + 1", "(-1)^j q^(-j^2)", false)]
    [TestCase("0..2k", "(-1)^j q^(-j^2)", false)]
    [TestCase("0..k", "q^(-j^2)", false)]
    [TestCase("0..k", "(-1)^j q^(-j^2 - j)", false)]
    public void ARecurrenceIsCheckedWithItsInnerSum(string range, string term, bool holds)
    {
        // With x(k) = q^(5k²) S(k) and N = q^k, the second difference is −q^(−2k−3) times the first.
        var sum = OneSidedSum.Of(Read($"sum(k >= 0, q^(5k^2) sum(j in {range}, {term}))"))!;
        Laurent step = new Unit(false, -3, -2);
        Laurent[] differences = [-step, step - Laurent.One, Laurent.One];
        var recurrence = differences.Select(RationalFunction (c, i) => c * new Unit(false, -5 * i * i, -10 * i));
        var start = sum.Terms.Satisfies([.. recurrence], Unit.PowerOfQ(1), origin: 0);
        Assert.That(start is not null, Is.EqualTo(holds));
        Assert.That(start >= 5, Is.EqualTo(range == "7..k"), "the range 7..k runs backwards up to k = 5");
    }

    [TestCase($"f1 {FifthOrder} = sum(n >= 0, j in -n..n, (-1)^j q^(n(5n+1)/2 - j^2) (1 + q^(4n+2)))")]
    [TestCase($"f1 {FifthOrder} = sum(n >= 0, j in -n..n-1, (-1)^j q^(n(5n+1)/2 - j^2) (1 - q^(4n+2)))")]
    [TestCase("f1 f2 = sum(n >= 0, n != 30, j in -n..n, (-1)^j q^(2n^2 + n - j^2) (1 - q^(2n+1)))")]
    [TestCase("sum(n >= 0, j in 40..n, q^(2n^2 - j^2)) = sum(n >= 0, j in 41..n, q^(2n^2 - j^2))")]
    [TestCase("2 sum(r >= 0, s >= gcd(r,2), q^(r^2 + 3r*s + s^2))"
        + " = sum(r >= 0, s >= 1, (1 + (-1)^(r+s)) q^(r^2 + 3r*s + s^2))"
        + " + sum(r >= 0, s >= 2, (1 + (-1)^(r+s)) q^(r^2 + 3r*s + s^2))")]
    public void AFalseClaimIsNotProved(string claim) => Assert.That(KernelAlone.Prove(claim), Is.Null);

    private Outcome<Series> ValueOf(string text) =>
        new HeckeSumRule([1]).ValueOf((IndexedSeries)Read(text), Identities);

    private void AssertKept(string text)
    {
        var value = ValueOf(text);
        Assert.That(value.Obstacle, Is.Null, text);
        AssertEqual(Read(text), value.Value!, text);
    }
}
