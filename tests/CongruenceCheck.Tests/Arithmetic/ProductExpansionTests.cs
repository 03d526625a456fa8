using System.Globalization;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Products;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class ProductExpansionTests
{
    [Test]
    public void EveryRouteGivesTheProductOfTheBinomials([Range(0, 59)] int seed)
    {
        var random = new Random(seed);
        var (length, step) = (random.Pick(1, 2, 30, 90, 210), random.Pick(3, 4, 5, 6, 12, 50, 250));
        var euler = Draw(5, () => (Step: random.Pick(1L, 1, 2, 2, 3, 4, 5, 6, 12, 1L << 60), Exponent: Exponent()));
        var pochhammer = Draw(4, () => (Residue: (long)random.Next(1, step), Step: (long)step, Exponent: Exponent()));
        pochhammer.AddRange(
            [.. pochhammer.Take(2).Select(x => (step - x.Residue, x.Step, random.Pick(x.Exponent, 1)))]);
        var binomials = Draw(4, () => (Degree: random.Pick(1L, 2, 7, 40, long.MaxValue), Exponent: Exponent() % 3));
        var expected = Product(
            d => euler.Where(x => d % x.Step == 0).Sum(x => x.Exponent)
                + pochhammer.Where(x => d % step == x.Residue).Sum(x => x.Exponent)
                + binomials.Where(x => d == x.Degree).Sum(x => x.Exponent),
            length);
        var factors = euler.Select(x => new ProductFactor(x.Step, x.Step, x.Exponent))
            .Concat(pochhammer.Select(x => new ProductFactor(x.Residue, x.Step, x.Exponent)))
            .Concat(binomials.Select(x => new ProductFactor(x.Degree, 0, x.Exponent)))
            .Where(factor => factor.First < length).ToList();
        AssertSame(FastProduct.ByRecurrence(factors, length)!, expected);
        foreach (var modulus in new[] { 0, 2, 4, 5, 9, 25, random.Pick(Moduli), random.Pick(Moduli) })
        {
            AssertSame(ProductExpansion.Expand(euler, pochhammer, binomials, modulus, length), expected);
            AssertSame(FastProduct.BySparseSeries(factors, modulus, length), expected);
        }

        using (Plain.Use())
        {
            AssertSame(ProductExpansion.Expand(euler, pochhammer, binomials, random.Pick(Moduli), length), expected);
        }

        long Exponent() => random.Pick(random.Next(-3, 4), random.Next(-3, 4), random.Next(-30, 31));

        List<T> Draw<T>(int most, Func<T> draw) => [.. Enumerable.Range(0, random.Next(most + 1)).Select(_ => draw())];
    }

    [TestCase(3)]
    [TestCase(5, -2)]
    [TestCase(-2, 5)]
    [TestCase(2, -1, 0, 2)]
    [TestCase(2, -1)]
    [TestCase(-1, 2)]
    [TestCase(-2, 5, 0, -2)]
    [TestCase(1, -1, 0, 1)]
    [TestCase(-1, 3, 0, -1)]
    [TestCase(-1, 1, 2, 0, 0, -1)]
    [TestCase(1, -1, -1, 0, 0, 2)]
    [TestCase(-1, 2, 1, -1, 0, -1, 0, 0, 0, 0, 0, 1)]
    public void AThetaQuotientBecomesOneSparseSeries(params int[] exponents)
    {
        const int Length = 200;
        var eta = new EtaPowers(Length);
        foreach (var (i, exponent) in exponents.Index())
        {
            eta.Multiply(i + 1, exponent);
        }

        var theta = eta.ToSparsePowers(0).Single(power => power.Exponent != 0).Series;
        AssertSame(theta.Expand(0, Length), Product(d => exponents.Where((_, i) => d % (i + 1) == 0).Sum(), Length));
    }

    // Reducing from a multiple of the modulus that is no prime power avoids the rewriting under test.
    [Test]
    public void LongSeriesModuloSmallPrimesNeedNoDivision([Values(2, 3, 5, 7, 11, 13)] int p, [Values(-1, -7)] int e)
    {
        const int Length = 140_000;
        var plain = ProductExpansion.Expand([(1, e), (2, 1)], [], [], 1009 * p, Length).Reduce(p);
        var rewritten = ProductExpansion.Expand([(1, e), (2, 1)], [], [], p, Length);
        Assert.That((rewritten - plain).FirstNonZero(), Is.EqualTo(-1));
    }

    // The value is from PARI/GP's numbpart, which uses Rademacher's series.
    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void TheTenThousandthPartitionNumberIsRight(BigInteger modulus)
    {
        var expected = BigInteger.Parse(
            "361672513256362939888204718909536954950160303393156504"
                + "22081868605887952568754066420592310556052906916435144",
            CultureInfo.InvariantCulture);
        AssertSame(ProductExpansion.Expand([(1, -1)], [], [], modulus, 10_001).Drop(10_000), [expected]);
    }

    [Test]
    public void UnpairedResiduesMultiplyToEulersProduct([Values(0, 1000003, long.MaxValue)] long modulus)
    {
        const int Length = 5000;
        var first = ProductExpansion.Expand([(3, 1)], [(1, 3, 1)], [], modulus, Length);
        var second = ProductExpansion.Expand([(1, -1)], [(2, 3, 1)], [], modulus, Length);
        AssertSame(first * second, PowerSeries.One(0, Length).ToArray());
    }

    [Test]
    public void ThousandsOfBinomialsMakeEulersProduct([Values(1, -1)] int exponent, [Values(0, 1000003)] int modulus)
    {
        const int Length = 4100;
        var binomials = Enumerable.Range(1, Length).Select(d => ((long)d, (long)exponent));
        AssertSame(
            ProductExpansion.Expand([(1, -exponent)], [], binomials, modulus, Length),
            PowerSeries.One(0, Length).ToArray());
    }

    [Test]
    public void ExponentsTooLargeForTheRecurrenceAreRaisedBySquaring()
    {
        BigInteger e = 1L << 50;
        AssertSame(ProductExpansion.Expand([(1, 1L << 50)], [], [], 0, 3), [1, -e, e * (e - 3) / 2]);
    }

    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void EisensteinSeriesAreDivisorSums(BigInteger modulus)
    {
        foreach (var (weight, factor, length) in new[] { (2, -24, 300), (4, 240, 300), (6, -504, 2100), (4, 240, 0) })
        {
            var expected = Enumerable.Range(0, length).Select(n => n == 0
                ? 1
                : factor * Integers.Divisors(n).Select(d => BigInteger.Pow(d, weight - 1)).Aggregate(BigInteger.Add));
            AssertSame(EisensteinSeries.Expand(weight, modulus, length), expected);
            using var plain = Plain.Use();
            AssertSame(EisensteinSeries.Expand(weight, modulus, length), expected);
        }
    }
}
