using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search.Bailey;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>Each identity that the rules trust, at seeded random parameters, against plain expansion.</summary>
internal sealed class ClassicalIdentityTests
{
    /// <summary>The sum of w_n β_n for the pair whose α is 1 at r and 0 elsewhere is a q-Gauss sum.</summary>
    [Test]
    public void TheLemmaHoldsForEachUnitAlpha([Seeds(0, 12)] int seed)
    {
        var (lemma, r, expander) = (RandomLemma(new(seed), seed % 6), seed % 3, KernelAlone.NewExpander());
        var terms = Enumerable.Range(r, Terms + 12)
            .Select(n => (W(lemma, n) * BetaOfUnitAlpha(lemma, r, n)).ToSeries(expander));
        var d = Product(r, j => Laurent.One - lemma.S * j + lemma.C * lemma.Z * j * j, lemma.Base);
        AssertEqual(Sum.Of(terms) * d.ToSeries(expander), lemma.Factor * W(lemma, r).ToSeries(expander), $"{seed}");
    }

    [Test]
    public void TheInversionGivesAlphaBack([Seeds(0, 12)] int seed)
    {
        var (lemma, r) = (RandomLemma(new(seed), seed % 6), seed % 3);
        var beta = Enumerable.Range(0, 5).Select(n => BetaOfUnitAlpha(lemma, r, n)).ToList();
        var d = Product(r, j => Laurent.One - lemma.S * j + lemma.C * lemma.Z * j * j, lemma.Base);
        var errors = lemma.Transform(beta).Select((t, n) => n == r ? t * d - W(lemma, r) : t);
        Assert.That(errors.Select(error => error.IsZero), Is.All.True);
    }

    [Test]
    public void AChainKeepsItsSum([Values(0, 1, 2)] int lowered, [Values(1, 2)] int a)
    {
        var b = new Random(3 * a + lowered).Next(1, 3);
        var linear = $"{a}*(i + 2j + 3k)" + (lowered > 0 ? " - (i + j + k)" : "") + (lowered > 1 ? " - (j + k)" : "");
        var symbols = $"(q^{b};q^{b})_i (q^{b};q^{b})_j (q^{b};q^{b})_k";
        var sum = $"sum(i >= 0, j >= 0, k >= 0, q^({b}*((i + j + k)^2 + (j + k)^2 + k^2 + {linear}))/({symbols}))";
        var last = $"sum(k >= 0, q^({b}*(k^2 + {a}k))/(q^{b};q^{b})_k)";
        var lemma = new BaileyLemma(Unit.PowerOfQ(b), Laurent.Zero, Laurent.Zero, Unit.PowerOfQ(b * (a + 1)));
        AssertKept(new ChainRule(1, new([1, 2, 3], IsInDifferences: true, lowered), PairOf(last, lemma)), sum);
    }

    [Test]
    public void HeinesTransformationKeepsItsSum([Seeds(0, 9)] int seed)
    {
        var random = new Random(seed);
        var (u, v, power) = (RandomSeries(random, seed % 3), RandomSeries(random, seed / 3), random.Next(1, 3));
        string Symbol(Laurent x) => x.AsUnit is { } y ? $"({y.Text()};q^{v.Step})_({power}n)" : "1";
        var sum = $"sum(n >= 1, {Coefficient(u, "n")}*{Symbol(v.Z)}/{Symbol(v.S)})";
        AssertKept(new HeineRule(1, First: 0, u, v, power), sum);
    }

    [Test]
    public void TheBinomialTheoremSumsAnIndex([Seeds(0, 6)] int seed)
    {
        var random = new Random(seed);
        var (u, slope) = (RandomSeries(random, seed % 3), random.Next(0, 4));
        var term = $"{Coefficient(u, "m")}*q^({slope}m*n + n^2)/(q;q^2)_n";
        var ranges = seed < 3 ? "m >= 0, n >= 1" : "n >= 0, m >= 0";
        AssertKept(new InnerSumRule(1, Place: seed < 3 ? 1 : 2, u, [slope]), $"sum({ranges}, {term})");
    }

    [Test]
    public void PartingKeepsASum() =>
        AssertKept(new PartingRule(1, new(true, -1, 2)), "sum(n >= 1, q^n (q;q^2)_n/(q;q)_n)");

    [Test]
    public void RamanujansFractionHasItsValue([Seeds(0, 8)] int seed)
    {
        var random = new Random(seed);
        Laurent Parameter(int place, int least) => seed == place ? Laurent.Zero : RandomPower(random, least, least + 2);

        // No numerator is 0, since λ has a higher order than a and b.
        var (step, a, b, lambda) = (random.Next(1, 4), Parameter(0, 0), Parameter(1, 0), Parameter(2, 3));
        string Text(Laurent x) => x.AsUnit?.Text() ?? "0";
        var odd = $"(1 - (-1)^n)*{Text(a)}*q^({step}*(n + 1)/2)/2";
        var even = $"(1 + (-1)^n)*{Text(b)}*q^({step}n/2)/2";
        var fraction = $"cf(n >= {seed % 2}, {odd} + {even} + {Text(lambda)}*q^({step}n), 1)";
        AssertKept(new RamanujanFractionRule(1, Start: 1, step, a, b, lambda), fraction);
    }

    [Test]
    public void TheTailsOfAFractionAreQuotientsOfASolution([Seeds(0, 6)] int seed)
    {
        var random = new Random(seed);
        var (a, k, step) = (RandomPower(random, 0, 3), RandomPower(random, 0, 3), random.Next(1, 4));
        var denominator = seed % 2 == 0 ? "1" : $"1 + {k.Text()}*q^({step}n)";
        var factor = seed % 2 == 0 ? $"(1 + {k.Text()}*q^({step}n))*" : "";
        var fraction = $"cf(n >= 1, {factor}{a.Text()}*q^({step}n), {denominator})";
        AssertKept(Found<FractionRule>(fraction), fraction);
    }

    /// <summary>Each first term is an exception: it is 0, or a factor of the ratio cancels there.</summary>
    [TestCase("sum(n >= 0, q^(n(n+1)/2) (q^n;q)_n/((q;q^2)_n (q;q)_n))")]
    [TestCase("sum(n >= 0, q^(n^2)/(q;q)_(n-3))")]
    [TestCase("sum(n >= 4, q^(n^2)/(q;q)_n)")]
    [TestCase("sum(n >= -1, q^(n(n+3))/(q;q)_(2n+2))")]
    [TestCase("sum(n >= 0, q^(n^2) (-q;q)_(n-1)/((q;q^2)_n (q;q)_n))")]
    public void AStepKeepsIrregularFirstTerms(string sum) => AssertKept(Found<SiteRule>(sum), sum);

    /// <summary>Where their length is negative, these differ from the symbols that they later equal.</summary>
    [TestCase("sum(n >= 0, q^(n^2)/prod(j in 1..n, 1 - q^j))")]
    [TestCase("sum(n >= 0, q^(n^2)/prod(j in 4..n, 1 - q^j))")]
    [TestCase("sum(n >= -2, q^(n^2) prod(j in 1..n, (1 + q^(2j-1))/(1 - q^(2j))))")]
    [TestCase("sum(n >= 0, q^(n^2)/prod(j in 0..n-1, (1 - q^(j+1))^2))")]
    [TestCase("sum(n >= -4, q^n qbinomial(n + 2, 2, q))")]
    public void AStepKeepsOtherSpellings(string sum) => AssertKept(Found<SiteRule>(sum), sum);

    private static BaileyPair PairOf(string sum, BaileyLemma lemma)
    {
        var reading = HypergeometricSum.Readings(OneSidedSum.Of(KernelAlone.SeriesOf(sum))!)[0];
        return PairSearch.ShapesFor(reading, lemma).First().Pair()!;
    }

    /// <summary>
    /// The kinds are the q-Gauss sum and its five limits. No factor is 0, since all have positive order.
    /// </summary>
    private static BaileyLemma RandomLemma(Random random, int kind)
    {
        var (q, z) = (RandomPower(random, 1, 3), RandomPower(random, 1, 2));
        var (a, b, zero) = (RandomPower(random, 1, 3), RandomPower(random, 1, 3), Laurent.Zero);
        return kind switch
        {
            0 => new(q, z, (Laurent)(z * a) + z * b, z * a * b),
            1 => new(q, zero, a, a * b),
            2 => new(q, zero, zero, a),
            3 => new(q, z, z * a, zero),
            4 => new(q, zero, a, zero),
            _ => new(q, z, zero, zero),
        };
    }

    private static BinomialSeries RandomSeries(Random random, int kind)
    {
        var (step, z, a) = (random.Next(1, 4), RandomPower(random, 1, 3), RandomPower(random, 1, 3));
        return new(step, kind == 0 ? Laurent.Zero : z, kind == 1 ? Laurent.Zero : z * a);
    }

    /// <summary>The coefficient of a q-binomial series as textbooks write it, in brackets.</summary>
    private static string Coefficient(BinomialSeries u, string n)
    {
        var q = $"q^{u.Step}";
        var above = u.Z.AsUnit is not { } z ? $"(-1)^{n}*{u.S.AsUnit!.Value.Text()}^{n}*q^({u.Step}*({n}^2 - {n})/2)"
            : u.S.AsUnit is { } s ? $"({(s / z).Text()};{q})_{n}*{z.Text()}^{n}"
            : $"{z.Text()}^{n}";
        return $"({above}/({q};{q})_{n})";
    }

    private static RationalFunction Product(int count, Func<Laurent, Laurent> factor, Unit q) =>
        RationalFunction.Product(Enumerable.Range(0, count).Select(i => RationalFunction.Power(factor(q.Pow(i)), 1)));

    private static RationalFunction W(BaileyLemma x, int n) => Product(n, j => x.Z - x.S * j + x.C * j * j, x.Base);

    private static RationalFunction BetaOfUnitAlpha(BaileyLemma x, int r, int n) => n < r
        ? RationalFunction.Zero
        : (Product(n - r, j => Laurent.One - x.Base * j, x.Base) * Product(n + r, j => Laurent.One - x.C * j, x.Base))
            .Pow(-1);
}
