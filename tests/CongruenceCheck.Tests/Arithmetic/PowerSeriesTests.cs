using CongruenceCheck.Arithmetic;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

/// <summary>The fast methods and their plain twins each meet the same definitions.</summary>
[TestFixtureSource(nameof(Rings))]
internal sealed class PowerSeriesTests(BigInteger modulus, bool plain)
{
    private Random _random = null!;
    private IDisposable? _methods;

    private static IEnumerable<object[]> Rings => Moduli.SelectMany(m => new object[][] { [m, false], [m, true] });

    [SetUp]
    public void Start() => (_random, _methods) = (new((int)(modulus % 1009)), plain ? Plain.Use() : null);

    [TearDown]
    public void Stop()
    {
        Assert.That(IMethods.InUse is PlainMethods, Is.EqualTo(plain));
        _methods?.Dispose();
    }

    [Test]
    public void SumsAndProductsFollowTheirDefinitions()
    {
        for (var trial = 0; trial < 40; trial++)
        {
            var ((a, x), (b, y)) = (Draw(), Draw());
            AssertSame(x + y, a.Zip(b, BigInteger.Add));
            AssertSame(x - y, a.Zip(b, BigInteger.Subtract));
            AssertSame(-x, a.Select(BigInteger.Negate));
            AssertSame(x * y, Multiply(a, b, modulus));
            AssertSame(x * x, Multiply(a, a, modulus));
        }
    }

    [Test]
    public void WeightsFollowTheirDefinitions()
    {
        for (var trial = 0; trial < 40; trial++)
        {
            var (a, x) = Draw();
            var (slope, offset) = (_random.Number(_random.Height()), _random.Number(_random.Height()));
            AssertSame(x.Scale(offset), a.Select(value => value * offset));
            AssertSame(x.Scale(0), a.Select(_ => BigInteger.Zero));
            AssertSame(x.Weighted(slope, offset), a.Select((value, i) => value * (slope * i + offset)));
            AssertSame(x.Weighted(1, 0), a.Select((value, i) => value * i));
        }
    }

    [Test]
    public void RearrangementsFollowTheirDefinitions()
    {
        for (var trial = 0; trial < 40; trial++)
        {
            var (a, x) = Draw();
            var (cut, k, t) = (_random.Next(a.Length + 1), _random.Next(1, 6), _random.Next(9));
            var length = _random.Next(k * a.Length + 1);
            AssertSame(x.Truncate(cut), a[..cut]);
            AssertSame(x.Pad(a.Length + t), a.Concat(new BigInteger[t]));
            AssertSame(x.Drop(cut).Shift(t), new BigInteger[t].Concat(a[cut..]));
            AssertSame(x.Drop(cut).Sift(k, t), a[cut..].Where((_, i) => i >= t && (i - t) % k == 0));
            AssertSame(x.Dilate(k, length), Enumerable.Range(0, length).Select(i => i % k == 0 ? a[i / k] : 0));
            Assert.That(x.Drop(cut).FirstNonZero(), Is.EqualTo(Array.FindIndex(a[cut..], value => !value.IsZero)));
            Assert.That(x.Content(), Is.EqualTo(a.Aggregate(BigInteger.Zero, BigInteger.GreatestCommonDivisor)));
        }
    }

    [Test]
    public void ReductionAgreesWithTheRemainder()
    {
        for (var trial = 0; trial < 40; trial++)
        {
            var factor = BigInteger.Abs(_random.Number(_random.Height())) + 1;
            var nearHalves = _random.Series(30, _random.Height()).Select(k => k * modulus / 2 + _random.Next(-1, 2));
            foreach (var a in new[] { _random.Series(30, _random.Height()), [.. nearHalves] })
            {
                AssertSame(PowerSeries.FromCoefficients(modulus * factor, a).Reduce(modulus), a);
            }
        }
    }

    [Test]
    public void AQuotientTimesTheDivisorIsTheDividend()
    {
        for (var trial = 0; trial < 25; trial++)
        {
            var (a, x) = Draw();
            var f = WithUnit(_random.Series(a.Length, modulus.IsZero ? _random.Pick(1, 8, 40, 70) : _random.Height()));
            var y = PowerSeries.FromCoefficients(modulus, f);
            AssertSame(x, Multiply(f, (x / y).ToArray(), modulus));
            AssertSame(PowerSeries.One(modulus, a.Length), Multiply(f, y.Inverse().ToArray(), modulus));
        }
    }

    [Test]
    public void PowersAreRepeatedProducts()
    {
        for (var trial = 0; trial < 15; trial++)
        {
            var f = WithUnit(_random.Series(_random.Next(30), _random.Pick(1, 5, 28, 70)));
            var (x, one) = (PowerSeries.FromCoefficients(modulus, f), PowerSeries.One(modulus, f.Length));
            var exponent = _random.Next(14);
            var power = Enumerable.Repeat(f, exponent).Aggregate(one.ToArray(), (a, b) => Multiply(a, b, modulus));
            AssertSame(x.Pow(exponent), power);
            AssertSame(one, Multiply(x.Pow(-exponent).ToArray(), power, modulus));
        }
    }

    [TestCase(long.MaxValue)]
    [TestCase(long.MinValue)]
    [TestCase(1L << 36)]
    public void HugePowersOfABinomialGiveBinomialCoefficients(long exponent)
    {
        var expected = new List<BigInteger> { 1 };
        for (var k = 1; k < 12; k++)
        {
            expected.Add(expected[^1] * ((BigInteger)exponent - k + 1) / k);
        }

        AssertSame(PowerSeries.FromTerms(modulus, 12, [(0, 1), (1, 1)]).Pow(exponent), expected);
    }

    [Test]
    public void TermsAddUpAndThosePastTheLengthAreDropped() => AssertSame(
        PowerSeries.FromTerms(modulus, 4, [(1, 127), (4, 9), (1, 1), (3, -Two(70)), (0, 5), (0, -5)]),
        [0, 128, 0, -Two(70)]);

    [Test]
    public void WhatIsNotKnownOrNotDefinedIsRefused()
    {
        var x = PowerSeries.FromCoefficients(modulus, [modulus.IsZero ? 2 : 0, 1, 1]);
        Assert.Throws<ArithmeticException>(() => x.Inverse());
        Assert.Throws<ArithmeticException>(() => x.Pow(-3));
        Assert.Throws<ArithmeticException>(() => x.DivideExactly(2));
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = x.Truncate(2)[2]);
        Assert.Throws<ArgumentOutOfRangeException>(() => _ = x.Drop(1)[-1]);
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Truncate(4));
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Drop(4));
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Dilate(2, 7));
        Assert.Throws<ArgumentOutOfRangeException>(() => x.Reduce(modulus + 1));
        Assert.Throws<ArgumentException>(() => _ = x * PowerSeries.One(modulus + 2, 3));
    }

    [Test]
    public void ExactDivisionUndoesScaling()
    {
        var a = _random.Series(40, _random.Height());
        foreach (var d in new[] { -1, 2, -128, 255, -modulus - 1, modulus + 1 })
        {
            AssertSame(PowerSeries.FromCoefficients(0, [.. a.Select(value => value * d)]).DivideExactly(d), a);
        }
    }

    private (BigInteger[] Plain, PowerSeries Series) Draw()
    {
        var values = _random.Series(_random.Pick(0, 1, 2, 9, 40, 70) + _random.Next(3), _random.Height());
        return (Reduce(values, modulus), PowerSeries.FromCoefficients(modulus, values));
    }

    private BigInteger[] WithUnit(BigInteger[] f)
    {
        var unit = _random.Pick<BigInteger>(1, 1, -1, modulus.IsEven ? 1 : 2);
        return [.. f.Select((value, i) => i == 0 ? unit : value)];
    }
}
