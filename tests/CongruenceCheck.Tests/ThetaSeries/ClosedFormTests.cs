using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.ThetaSeries;

/// <summary>Closed forms of random sums and products, against their terms taken one by one.</summary>
internal sealed class ClosedFormTests
{
    private const int LastExponent = 30;

    private static readonly (string Text, Func<int, int> Value)[] s_periodic =
    [
        ("1", _ => 1),
        ("(-1)^(X)", x => x % 2 == 0 ? 1 : -1),
        ("(-1)^((X)*(X+1)/2)", x => x * (x + 1) / 2 % 2 == 0 ? 1 : -1),
        ("kronecker(X,3)", x => SlowOracle.Kronecker(x, 3)),
        ("kronecker(-4,X)", x => SlowOracle.Kronecker(-4, x)),
        ("gcd(X,2)", x => x % 2 == 0 ? 2 : 1),
    ];

    [Test]
    public void AUnarySumEqualsItsClosedForm([Seeds(1, 40)] int seed)
    {
        var random = new Random(seed);
        var (a, b, d) = (random.Next(1, 5), random.Next(-9, 10), random.Next(1, 5));
        var (shift, power, periodic) = (random.Next(-3, 4), random.Next(5), s_periodic[random.Next(s_periodic.Length)]);
        var (first, excluded) = (random.Next(2) == 0 ? (int?)null : random.Next(-4, 5), random.Next(-3, 4));
        var text = $"sum(n {(first is null ? "in Z" : $">= {first}")}, n != {excluded}, "
            + $"{periodic.Text.Replace("X", "n", StringComparison.Ordinal)} (2n + ({shift}))^{power} "
            + $"q^(({a} n^2 + ({b}) n)/{d}))";

        AssertCloses(
            text,
            from n in Enumerable.Range(-30, 61)
            where n != excluded && !(n < first)
            select (new Rational(a * n * n + b * n, d), periodic.Value(n) * BigInteger.Pow(2 * n + shift, power)));
    }

    [Test]
    public void ALatticeSumEqualsItsClosedForm([Seeds(1, 15)] int seed)
    {
        var random = new Random(seed);
        var (a, b, c) = (random.Next(2, 4), random.Next(-3, 4), random.Next(2, 4));
        var (u, v, i, j) = (random.Next(-2, 3), random.Next(-2, 3), random.Next(3), random.Next(2));
        var periodic = s_periodic[random.Next(s_periodic.Length)];
        var text = $"sum(m in Z, n in Z, {periodic.Text.Replace("X", "m - n", StringComparison.Ordinal)} "
            + $"(m + 1)^{i} n^{j} q^({a} m^2 + ({b}) m*n + {c} n^2 + ({u}) m + ({v}) n))";

        AssertCloses(
            text,
            from m in Enumerable.Range(-20, 41)
            from n in Enumerable.Range(-20, 41)
            select ((Rational)(a * m * m + b * m * n + c * n * n + u * m + v * n),
                periodic.Value(m - n) * BigInteger.Pow(m + 1, i) * BigInteger.Pow(n, j)));
    }

    [Test]
    public void EachIndexHasItsOwnPeriodAndDenominator() => AssertCloses(
        "sum(m in Z, n in Z, kronecker(m,3) (-1)^n m q^(m^2 + m*n/2 + n^2))",
        from m in Enumerable.Range(-9, 19)
        from n in Enumerable.Range(-9, 19)
        let sign = SlowOracle.Kronecker(m, 3) * (n % 2 == 0 ? 1 : -1)
        select (m * m + new Rational(m * n, 2) + n * n, (BigInteger)(sign * m)));

    [Test]
    public void AnAxisKeepsTheExponentsWholeOnEveryCoset() => AssertCloses(
        "sum(m in Z, n in Z, q^(m^2 + m*n/2 + n^2))",
        from m in Enumerable.Range(-9, 19)
        from n in Enumerable.Range(-9, 19)
        select (m * m + new Rational(m * n, 2) + n * n, BigInteger.One));

    [Test]
    public void AnIndexThatIsAnAxisMayBeCut() => AssertCloses(
        "sum(k >= 2, m in Z, n in Z, k != 3, m + k ≡ 0 (mod 3), k q^(k^2 + m^2 + m*n + n^2))",
        from k in Enumerable.Range(2, 8)
        from m in Enumerable.Range(-9, 19)
        from n in Enumerable.Range(-9, 19)
        where k != 3 && (m + k) % 3 == 0
        select ((Rational)(k * k + m * m + m * n + n * n), (BigInteger)k));

    [Test]
    public void AnEquationRemovesAnIndexAndKeepsItsPeriod() => AssertCloses(
        "sum(k in Z, m in Z, n in Z, k + 3m = 2n + 1, kronecker(k,3) (k + m) q^(k^2 + 2m^2 + n^2))",
        from m in Enumerable.Range(-9, 19)
        from n in Enumerable.Range(-9, 19)
        let k = 2 * n + 1 - 3 * m
        select ((Rational)(k * k + 2 * m * m + n * n), (BigInteger)(SlowOracle.Kronecker(k, 3) * (k + m))));

    [TestCase("sum(m in Z, n in Z, 2m = 3n + 1, q^(m^2 + n^2))")]
    [TestCase("sum(m >= 0, n >= 0, m + n = 5, q^(m^2 + n^2))")]
    [TestCase("sum(m in Z, n in Z, m = n^2, q^(m^2 + n^2))")]
    [TestCase("sum(m >= 0, n >= 0, q^(m^2 + m*n + n^2))")]
    [TestCase("sum(m >= 0, n in Z, q^(m^2 + 2m*n + 2n^2))")]
    [TestCase("sum(m in Z, n >= m, q^(m^2 + n^2))")]
    [TestCase("sum(m >= 0, n >= 0, q^(m^2 + n))")]
    [TestCase("sum(m >= 0, n in 0..m, q^(m^2 + n^2))")]
    [TestCase("sum(m >= 0, n >= 0, q^(m^2 + 3m*n + n^2))")]
    [TestCase("sum(m in Z, n in Z, m != n, q^(m^2 + n^2))")]
    [TestCase("sum(n >= 1, n is a square, q^(n^2))")]
    [TestCase("sum(n >= 1, kronecker(3,n) q^(n^2))")]
    [TestCase("sum(n >= 1, q^(n^3))")]
    [TestCase("sum(n >= 1, q^(n^2)/(1 + q^n))")]
    public void OtherSumsAreNotClosed(string text) =>
        Assert.That(ThetaSums.Close((Summation)KernelAlone.SeriesOf(text)), Is.Null);

    [TestCase("prod(n >= 1, 1 + q^n + q^(2n) + q^(3n) + q^(4n))", "f5/f1")]
    [TestCase("prod(n >= 2, n != 4, 1 - q^n)", "f1/((1 - q) (1 - q^4))")]
    [TestCase("prod(n >= 1, (1 - q^n)^((-1)^n))", "f2^2/f1")]
    [TestCase("prod(n >= 1, 1 + 2q^n/(1 - q^n))", "f2/f1^2")]
    [TestCase("prod(n >= 0, 1 + q^(n - 1))", "2 (1 + 1/q) f2/f1")]
    [TestCase("prod(n >= 0, 1 + q^n + q^(2n))", "3 f3/f1")]
    [TestCase("prod(n >= 1, gcd(n,6) = 1, 1/(1 - q^n))", "f2 f3/(f1 f6)")]
    [TestCase("prod(n >= 1, 1 - q^(n - 1/2))", "(q^(1/2);q)")]
    public void ACyclotomicProductIsASymbol(string product, string value)
    {
        Assert.That(KernelAlone.SeriesOf(product).Subexpressions(), Has.None.InstanceOf<IndexedSeries>());
        Assert.That(KernelAlone.Prove($"{product} = {value}"), Is.Not.Null);
    }

    private static void AssertCloses(string text, IEnumerable<(Rational Exponent, BigInteger Coefficient)> terms)
    {
        var written = Sum.Of(terms.Where(term => term.Exponent <= LastExponent)
            .Select(term => term.Coefficient * Series.PowerOfQ(term.Exponent)));
        var closed = ThetaSums.Close((Summation)KernelAlone.SeriesOf(text))!;
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(closed - written, LastExponent, new(0)), Is.Null, text);
    }
}
