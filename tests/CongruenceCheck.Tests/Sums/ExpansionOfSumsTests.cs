using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Sums;

/// <summary>
/// Sums against the oracle, which adds up a fixed box of terms; and each fast plan against its plain twin.
/// </summary>
[Parallelizable(ParallelScope.All)]
internal sealed class ExpansionOfSumsTests
{
    private const int Length = 24;

    [TestCase("sum(n >= 0, q^(n^2)/(q;q)_n)")]
    [TestCase("sum(n >= 0, q^((n-12)^2))")]
    [TestCase("sum(n >= 0, q^n*(1 + q^(n^2-100n+2450)))")]
    [TestCase("sum(n >= 1, 1/(1 - q^n) - 1)")]
    [TestCase("sum(m >= 1, 1 - (q^m;q))")]
    [TestCase("sum(n >= 0, f1 - (q;q)_n)")]
    [TestCase("sum(n >= 1, n q^n/(1 + (-1)^n q^n))")]
    [TestCase("sum(n >= 1, q^n/(n*(1 - q^n)))")]
    [TestCase("sum(n in Z, q^(3n)/(1 - q^(5n+1)))")]
    [TestCase("sum(n in Z, n != 0, (-1)^n q^(n*(3n+1)/2)/(1 - q^n)^2)")]
    [TestCase("sum(n >= 1, n^2 q^n/(1 + q^n + q^(2n)))")]
    [TestCase("sum(n >= 0, q^(n^2)/(1 - q + q^n))")]
    [TestCase("sum(n >= 0, kronecker(-12,n) q^((n^2-1)/24))")]
    [TestCase("sum(n >= 0, q^(floor(n/2)) (-1)^(n*(n+1)/2))")]
    [TestCase("sum(n in Z, q^(n^2+abs(n)))")]
    [TestCase("sum(n in Z, kronecker(n,3) n q^(n^2+n))")]
    [TestCase("sum(n >= 0, q^(n^2) (-q;q)_(n-1)/(q;q^2)_n)")]
    [TestCase("sum(n >= 0, q^(n^2)/(q;-q)_n)")]
    [TestCase("sum(n >= 0, q^(n^2) (q^-4;q)_n)")]
    [TestCase("sum(n >= 0, q^(2n^2) (-q^(-n);q)_n)")]
    [TestCase("sum(n in Z, q^(n^2) (q;q^3)_n/(q^2;q^3)_n)")]
    [TestCase("sum(n >= 1, q^n/((1 - q^n)^2 (q^(n+1);q)_n (q^(2n+2);q^2)))")]
    [TestCase("sum(n >= 0, p(n) q^(n^2))")]
    [TestCase("sum(n >= 1, q^n p(-q^n))")]
    [TestCase("sum(n >= 0, q^n*(1 + q)^n)")]
    [TestCase("sum(n >= 0, q^n prod(k in 1..n, 1 + q^k + q^(3k)))")]
    [TestCase("sum(n >= 1, d | n, (kronecker(-4,d) + 16 kronecker(-4,n/d)) d^4 q^n)")]
    [TestCase("sum(n >= 3, d | n, d ≡ 1 (mod 3), q^(n+n/d))")]
    [TestCase("sum(n >= 0, j in -n..n, (-1)^(n+j) q^(n*(3n+1)/2-j^2) (1 - q^(2n+1)))")]
    [TestCase("sum(n >= 0, k in 0..n, q^(n+k^2) qbinomial(n,k,q))")]
    [TestCase("sum(n >= 1, d | n, d ≡ 1 (mod 2), (-1)^((d-1)/2) q^n)")]
    [TestCase("prod(n >= 1, (1 + q^n)^n)")]
    [TestCase("prod(n >= 1, (1 + n q^n)^12)")]
    [TestCase("prod(n >= 1, (q^n + q^(n^2) + 1)^6)")]
    [TestCase("prod(n >= -2, 1 + 2 q^n)")]
    [TestCase("prod(n >= 1, 1/(1 - q^(n^2)))")]
    [TestCase("cf(n >= 1, q^n, 1)")]
    [TestCase("cf(n >= 1, -q, 1 + q)")]
    [TestCase("cf(n >= 0, q^(2n-3), 2 + (-1)^n q^n)")]
    [TestCase("cf(n >= 1, q^n*(1 - q^n)^2, 1 - q^(2n+1))")]
    [TestCase("spt + sigma4 + E12(q)")]
    [TestCase("(q^-3;-q)_3 + (q^-3;q)_2*(q;q)_3^(-2)")]
    public void OneIndexAgreesWithTheOracle(string text) => AssertAgrees(text, reach: 80);

    [TestCase("sum(m in Z, n in Z, (m^2 - 2n^2) q^(m^2+m n+2n^2))")]
    [TestCase("sum(m in Z, n in Z, q^((m+1/3)^2+(m+1/3) (n+1/3)+(n+1/3)^2))")]
    [TestCase("sum(m in Z, n in Z, m+n ≡ 1 (mod 3), q^((m-5)^2+(n+m)^2))")]
    [TestCase("sum(m >= 0, n >= 0, q^((m+n)^2+n^2)/((q;q)_m (q;q)_n))")]
    [TestCase("sum(m >= 1, n >= m, q^(m^2+n^2-m n))")]
    [TestCase("sum(m >= 1, n in Z, n != 0, q^(m^2+n^2)/(1 - q^n))")]
    public void SeveralIndicesAgreeWithTheOracle(string text) => AssertAgrees(text, reach: 17);

    [Test]
    public void RandomSumsAgreeWithTheOracle([Seeds(1, 60)] int seed)
    {
        var random = new Random(seed);
        string Pick(params string[] options) => options[random.Next(options.Length)];
        string Linear() => $"{random.Next(1, 4)}n{random.Next(-6, 7):+0;-0}";

        // The order falls until n is near the centre. No factor 1 − q^0 divides.
        var (centre, twoSided) = (random.Next(0, 9), random.Next(3) == 0);
        var weight = Pick("1", "(-1)^n", "(2n+1)", "kronecker(-3,n)", "(n^2/3)*(-1)^(n*(n-1)/2)");
        var above =
            Pick("1", $"(1 + q^({Linear()}))", $"(1 - q^({Linear()}))^2", twoSided ? "f2" : $"(-q;q^2)_(n+{centre})");
        var below =
            Pick("1", $"(1 + q^({Linear()}))", "(1 - q^(4n-7))^2", twoSided ? "f1" : "(q^2;q^3)_n", "(2 - q^(2n+1))");
        var range = (twoSided ? "n in Z" : "n >= 0") + Pick("", ", n != 3", ", n ≢ 1 (mod 3)");
        AssertAgrees($"sum({range}, {weight}*q^({random.Next(1, 3)}*(n-{centre})^2-n)*{above}/{below})", reach: 25);
    }

    [TestCase("sum(n >= 0, q^(n^2)/(-q;q)_n^2)", 1_000_003)]
    [TestCase("sum(n >= 1, (n+1)*q^(n/2)/((1 - q^n)^2 (q^(n+1);q)))", 0)]
    [TestCase("sum(n >= 1, n^3 q^n/(1 - q^n))", 2)]
    [TestCase("sum(n in Z, n*(n+1)*q^(n^2) f1/(2*(1 + q^(2n+1))^3))", 2_305_843_009_213_693_951)]
    [TestCase("sum(m >= 1, n >= 1, m^2 n^3 q^(m n))", 0)]
    [TestCase("sum(i in Z, j in Z, k in Z, (-1)^i q^(i^2+j^2+3k^2+i k))", 691)]
    [TestCase("sum(n >= 1, d | n, (-1)^(d+n)*d*q^n)", 0)]
    public void ThePlanAgreesWithItsPlainTwin(string text, long modulus)
    {
        var (sum, expander) = ((Summation)Evaluate(text), KernelAlone.NewExpander());
        var planned = ExpansionPlan.Of(sum)!.Expand(150, modulus, expander)!.Value;
        var plain = sum.ExpandTermByTerm(150, modulus, expander);
        Assert.That((planned + plain with { Scale = -plain.Scale }).Values.FirstNonZero(), Is.EqualTo(-1));
    }

    /// <summary>Each is long enough for several blocks of rows, and the last has more rows than wait at once.</summary>
    [TestCase("240 sigma3 + 1 - E4(q)", 200_000)]
    [TestCase("sum(m in Z, n in Z, q^((m+2n)^2+n^2)) - phi(q)^2", 200_000)]
    [TestCase("8 sum(i >= 0, j >= 0, k >= 0, q^(i^2+j^2+k^2)) - (1 + phi(q))^3", 30_000)]
    public void ALongSumAgreesWithItsClosedForm(string difference, int last) =>
        Assert.That(KernelAlone.NewExpander().ProbeNonZero(Evaluate(difference), last), Is.Null);

    [TestCase("prod(i >= 1, j >= 0, 1 + q^(i*5^j)) - f2 f10/(f1 f5)", 25)]
    [TestCase("sum(n >= 0, q^n*(q;q)_(1000000000000n)) - 1 - q f1/(1 - q) - q^30", 30)]
    public void ASeriesFirstLeavesItsApproximationWhereItShould(string difference, int exponent) => Assert.That(
        KernelAlone.NewExpander().ProbeNonZero(Evaluate(difference), exponent + 5), Is.EqualTo((Rational)exponent));

    [Test]
    public void AnExponentMayGrowExponentially() => Assert.That(
        Enumerable.Range(0, 11).Select(
            n => (int)KernelAlone.NewExpander().Coefficient(Evaluate("prod(k >= 0, 1/(1 - q^(2^k)))"), n).Numerator),
        Is.EqualTo(new[] { 1, 1, 2, 2, 4, 4, 6, 6, 10, 10, 14 }));

    [Test]
    public void TheInverseOfASymbolWithAPoleIsZero() =>
        Assert.That(Evaluate("sum(n in 0..3, q^(n^2)/(q;q)_(n-3))"), Is.EqualTo(Series.PowerOfQ(9)));

    private static Series Evaluate(string text) =>
        Evaluator.Evaluate(PlainParser.ParseSeries(text), KernelAlone.NewExpander());

    private static void AssertAgrees(string text, int reach)
    {
        var (series, expander) = (Evaluate(text), KernelAlone.NewExpander());
        var oracle = new SlowOracle(PlainParser.ParseClaim("0 = 0"), new Dictionary<string, int>()) { Reach = reach };
        var slow = oracle.Series(PlainParser.ParseSeries(text).Body, Length);
        Assert.That(slow.Values, Has.Length.AtLeast(Length / 2), text);
        Assert.That(expander.FirstNonMultiple(series, slow.Start - new Rational(1, 1000), new(0)), Is.Null, text);
        var places = Enumerable.Range(0, slow.Values.Length).Reverse();
        Assert.That(places.Where(i => !slow.Has(i, expander.Coefficient(series, slow.Start + i))), Is.Empty, text);
    }
}
