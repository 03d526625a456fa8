using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Lambert;

/// <summary>Closed forms against the sums themselves, which are expanded term by term.</summary>
internal sealed class ClosedFormTests
{
    private const int Terms = 36;

    private static readonly string[] s_weights =
    [
        "1", "n", "n^2", "(2n+1)^3", "(-1)^n", "kronecker(-4,n) n", "kronecker(n,5)", "abs(n)", "floor(n/3)",
        "(-1)^(n*(n+1)/2) (n-2)", "gcd(n,4)", "f1 n",
    ];

    private static readonly string[] s_conditions = ["", "", "", "n != 7, ", "n ≢ 1 (mod 3), ", "2n != 6, n != -4, "];

    [Test]
    public void LambertSeries([Seeds(1)] int seed)
    {
        var random = new RandomForms(seed);
        string Sum()
        {
            var (a, b) = (random.Pick(1, 2, 3, 5), random.Pick(0, 0, 1, 2, 7, -3));
            var x = $"q^({a}n+({b}))";
            var denominator = random.Pick(
                $"(1-{x})", $"(1+{x})", $"(1-{x})^2", $"(1+{x}+({x})^2)",
                $"((1+{x})*(1-({x})^3))", $"(1-(-1)^n {x})^3");
            var numerator = $"q^({random.Pick(1, 1, 2, 4)}n) {random.Pick("", "", "(1+q^(n+2))")}";
            var range = random.Pick("n >= 0", "n >= 1", "n >= 3", "n >= -2", "n in Z", "n in Z, n != 0");
            return $"sum({range}, {random.Pick(s_conditions)}{random.Pick(s_weights)} {numerator}/{denominator})";
        }

        Assert.That(Enumerable.Range(0, 120).Count(_ => Agrees(Sum())), Is.AtLeast(60));
    }

    [Test]
    public void DoubleSums([Seeds(2)] int seed)
    {
        var random = new RandomForms(seed);
        string Sum() => $"sum(n >= {random.Pick(1, 2)}, {random.Pick(s_conditions)}m >= {random.Pick(1, 3)}, "
            + $"{random.Pick("", "m != 4, ")}{random.Pick(s_weights[..7])} {random.Pick("1", "m^2", "(-1)^m (m+n)")} "
            + $"q^({random.Pick(1, 2, 3)}m n + {random.Pick(0, 1, 4)}m + {random.Pick(0, 2)}n))";

        Assert.That(Enumerable.Range(0, 25).Count(_ => Agrees(Sum())), Is.EqualTo(25));
    }

    [Test]
    public void DivisorSums([Seeds(3)] int seed)
    {
        var random = new RandomForms(seed);
        string Sum()
        {
            var multiple = random.Pick("n", "n", "2n+1", "3n+2", "2n");
            var weight = random.Pick("1", "d^3", "kronecker(-3,d)", $"(-1)^(({multiple})/d) d", "(-1)^(n+d) n");
            return $"sum(n >= {random.Pick(1, 4)}, {random.Pick(s_conditions)}d | {multiple}, "
                + $"{random.Pick("", "d != 1, ", "d ≢ 0 (mod 4), ")}{weight} q^n)";
        }

        Assert.That(Enumerable.Range(0, 25).Count(_ => Agrees(Sum())), Is.EqualTo(25));
    }

    [TestCase("sum(n >= 1, 1/(1-q^n) - 1)")]
    [TestCase("sum(n >= 1, n^2 q^n)")]
    [TestCase("sum(n >= 0, q^n (1+q^n+q^(2n)))")]
    [TestCase("sum(n >= 0, q^n/(1+q^n+q^(2n)))")]
    [TestCase("sum(n >= 1, q^n/(1-q^n) - q^(2n+1)/(1+q^(3n+1))^2)")]
    [TestCase("sum(n >= 1, q^n sum(d | n, d^2))")]
    [TestCase("sum(n >= 1, (n - 3 sum(d | n, d) + sum(d | 2n, 1)) q^n/2)")]
    [TestCase("sum(n >= 1, d | n, kronecker(8,d) n^2 q^n/d^2)")]
    public void OtherShapes(string sum) => Assert.That(Agrees(sum));

    [TestCase("sum(n >= 3, n != 5, d | 2n+1, d != 3, d q^n)")]
    [TestCase("sum(n >= 2, d | 3n-4, q^n)")]
    [TestCase("sum(n >= 2, n != 2, d | n, q^n)")]
    [TestCase("sum(n >= 0, d | 2n+7, d q^n)")]
    [TestCase("sum(n >= 1, n != 2, m >= 1, m != 3, m q^(m n))")]
    [TestCase("sum(n >= 1, n != 1, q^n/(1+q^n))")]
    [TestCase("sum(n >= 0, n != 1, n != 6, q^n/(1+q^(2n-5))^3)")]
    [TestCase("sum(n in Z, n != 0, n != 7, kronecker(n,5) q^n/(1-q^(3n)))")]
    [TestCase("sum(n >= 1, n ≢ 1 (mod 3), q^(2n)/((1-q^(2n))*(1-q^(4n))))")]
    [TestCase("sum(n >= 0, m >= 0, n q^(m n + n))")]
    public void TermsThatAreLeftOutOrComeEarlyAreAccountedFor(string sum) => Assert.That(Agrees(sum));

    [TestCase("sum(n >= 0, (-1)^n q^((2n+1)/4)/(1 - q^((2n+1)/2)))")]
    [TestCase("sum(n >= 3, n^2 q^(n/3)/(1 + q^(n + 1/2))^2)")]
    [TestCase("sum(n >= 1, m >= 2, m != 3, m n q^(m n/2 + n/3))")]
    [TestCase("sum(n >= 1, n q^(2n/3))")]
    public void FractionalExponents(string sum) => Assert.That(Agrees(sum));

    [TestCase("sum(n >= 1, d | n, q^n/d)")]
    [TestCase("sum(n >= 1, q^(n^2)/(1-q^n))")]
    [TestCase("sum(n >= 1, q^n/((1-q^n)*(1-q^(n+1))))")]
    [TestCase("sum(n >= 1, q^n/(q;q)_n)")]
    [TestCase("sum(n >= 1, kronecker(3,n) q^n/(1-q^n))")]
    [TestCase("sum(n >= 1, n is a square, q^n/(1-q^n))")]
    [TestCase("sum(n >= 1, m >= n, q^(m n))")]
    [TestCase("sum(n >= 1, n != 3, d | n-3, q^n)")]
    [TestCase("sum(n >= 1, n != 3, q^n/(1-q^(n+1/2)))")]
    [TestCase("sum(n >= 1, m >= 1, q^(m n + n^2))")]
    [TestCase("sum(n >= 1, m >= 1, q^(m + n))")]
    [TestCase("sum(n >= 1, m >= 1, q^(m n)/(1-q^m))")]
    [TestCase("sum(n >= 1, d | n, d != n, q^n)")]
    [TestCase("sum(n >= 1, d | n^2, q^n)")]
    [TestCase("sum(n >= 1, q^n sum(d | n, d)^2)")]
    [TestCase("sum(n >= 1000, q^n/(1-q^n))")]
    public void WhatIsOutsideTheRulesStaysAsItIs(string sum) =>
        Assert.That(LambertSums.Close((Summation)KernelAlone.SeriesOf(sum)), Is.Null);

    [TestCase("sigma13", 1)]
    [TestCase("sum(n >= 1, kronecker(-28,n) q^n/(1-q^n))", 14)]
    [TestCase("sum(n >= 1, d | n, (kronecker(-4,d) + 16 kronecker(-4,n/d)) d^4 q^n)", 4)]
    [TestCase("sum(n >= 1, (1 + (-1)^n - kronecker(4,n+1)) n^3 q^n/(1-q^n))", 2)]
    public void TheLevelIsTheLeast(string sum, int level)
    {
        var closed = LambertSums.Close((Summation)KernelAlone.SeriesOf(sum))!;
        var form = KernelAlone.NewContext().Kernel.Grading.Of(closed).MaxBy(x => x.Weight)!.Term.Form;
        Assert.That(
            CongruenceCheck.Search.Levels.GroupSearch.Cheapest(form, KernelAlone.NewContext()).Group.Level,
            Is.EqualTo(level));
    }

    [Test]
    public void OperatorsKeepTheValueOfOpaqueSums(
        [Values("sigma0", "q sigma2 + E4(q)", "sum(n >= 0, n q^(2n)/(1+q^(3n+1)))", "f1 sigma0^2", "sigma0 sigma2")]
        string text)
    {
        var (series, expander) = (KernelAlone.SeriesOf(text), KernelAlone.NewExpander());
        Series[] images =
        [
            series.Dilate(3),
            Derivative.Of(series),
            Sift.Of(series, 6, -1),
            Sift.Of(Derivative.Of(series.Dilate(2)), 3, 4),
        ];
        foreach (var image in images)
        {
            var cleared = new Clearing(expander).Of(image);
            Assert.That(Coefficients(cleared.Numerator), Is.EqualTo(Coefficients(image * cleared.Denominator)));
        }
    }

    [Test]
    public void AnOpaqueSumIsWhatItsTextSays([Values(0, 1, 25)] int powerOfN, [Values(0, 2)] int powerOfM)
    {
        var sum = new DoubleSum(new(powerOfN, 2, 3), new(powerOfM, 3, 4), 2);
        Assert.That(
            Coefficients(OpaqueSum.Of(sum)),
            Is.EqualTo(Coefficients(Series.PowerOfQ(sum.Least) * KernelAlone.SeriesOf(sum.Text()))));
    }

    private static List<Rational> Coefficients(Series series)
    {
        var values = KernelAlone.NewExpander().Window(series, -Terms, 1, 2 * Terms, 0);
        return [.. Enumerable.Range(0, 2 * Terms).Select(i => values[i])];
    }

    /// <summary>Asserts that a sum has a closed form with its coefficients; false if it is no valid sum.</summary>
    private static bool Agrees(string text)
    {
        Summation sum;
        try
        {
            sum = (Summation)KernelAlone.SeriesOf(text);
        }
        catch (Exception pole) when (pole is InvalidClaimException or VanishingDivisorException)
        {
            return false;
        }

        var closed = LambertSums.Close(sum);
        Assert.That(closed, Is.Not.Null, text);
        var expander = KernelAlone.NewExpander();
        var expected = sum.ExpandTermByTerm(Terms, 0, expander);
        var found = expander.Window(closed, sum.Least - new Rational(Terms, sum.Grain), sum.Grain, 2 * Terms, 0);
        Assert.That(
            Enumerable.Range(0, 2 * Terms).Select(i => found[i]),
            Is.EqualTo(Enumerable.Range(-Terms, 2 * Terms).Select(i => i < 0 ? 0 : expected[i])),
            text);
        return true;
    }
}
