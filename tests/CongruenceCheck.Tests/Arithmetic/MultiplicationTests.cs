using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

/// <summary>
/// Every method runs on the same operands, so it does not matter where the choice between them falls.
/// </summary>
internal sealed class MultiplicationTests
{
    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void EveryMethodGivesEveryWindow(BigInteger modulus)
    {
        var random = new Random((int)(modulus % 1013));
        for (var trial = 0; trial < (modulus.IsZero ? 300 : 25); trial++)
        {
            var to = random.Pick(1, 5, 64, 128, 150) + random.Next(2);
            var window = new ProductWindow(random.Pick(0, random.Next(to)), to, modulus);
            var a = Reduce(random.Series(random.Pick(to, random.Next(to) + 1), random.Height()), modulus);
            var b = trial % 4 == 0 ? a : Reduce(random.Series(random.Pick(to, to / 2 + 1), random.Height()), modulus);
            var x = Pack(a, modulus);
            var y = a == b ? x : Pack(b, modulus);
            var expected = Multiply(a, b, window);
            foreach (var (method, values) in ByEveryMethod(x, y, window))
            {
                AssertSame(new(modulus, values), expected, $"{method}, trial {trial}");
            }
        }
    }

    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void ASeriesInAPowerOfQMultipliesByClasses(BigInteger modulus)
    {
        var random = new Random((int)(modulus % 1019));
        for (var trial = 0; trial < 10; trial++)
        {
            var (k, window) = (random.Next(2, 9), new ProductWindow(0, random.Next(9, 200), modulus));
            var a = PowerSeries.FromCoefficients(modulus, random.Series(window.To, random.Height()));
            var b = PowerSeries.FromCoefficients(modulus, random.Series((window.To - 1) / k + 1, random.Height()));
            var dilated = b.Dilate(k, window.To);
            var bound = ProductBound.Of(a.Values, dilated.Values, window.To);
            AssertSame(
                new(modulus, ClassProduct.Multiply(a.Values, b.Values, k, window, bound)),
                Multiply(dilated.ToArray(), a.ToArray(), modulus));
        }
    }

    // The runs of a profile hold 16 values, more, or 65,536, and one large value may lie at either end of a run.
    [TestCase(40, 200)]
    [TestCase(2000, 200)]
    [TestCase(140_000, 60)]
    public void TheBoundCoversEveryPairThatMeets(int length, int bits)
    {
        var random = new Random(length);
        for (var trial = 0; trial < 30; trial++)
        {
            var (i, j) = (Place(), Place());
            var a = PowerSeries.FromTerms(0, length, [(0, 1), (i, -Two(bits))]).Values;
            var b = PowerSeries.FromTerms(0, j + 1, [(0, 1), (j, Two(bits) - 1)]).Values;
            Assert.That(a.Profile.PairBits(b.Profile, i + j + 1), Is.EqualTo(2 * bits), $"{i} and {j}");
        }

        int Place() => Math.Min(length - 1, random.Pick(random.Next(1, length), 65_535, 65_536, 131_072));
    }

    [Test]
    public void ALateTermOffTheStrideIsNotLost()
    {
        var a = Enumerable.Range(0, 400).Select(i => (BigInteger)(i % 3 == 0 || i == 200 ? i + 1 : 0)).ToArray();
        var x = PowerSeries.FromCoefficients(0, a);
        AssertSame(x * x, Multiply(a, a, 0));
    }

    [Test]
    public void SparseProductsCarryOnAcrossTilesAndThreads([Values] bool square, [Values(0, 70_001)] int from)
    {
        const int Length = 300_000;
        var random = new Random(5);
        var a = Enumerable.Range(0, 500).Select(k => (k * k, random.Number(20))).ToArray();
        var b = square ? a : [.. Enumerable.Range(0, 700).Select(k => (k * (k + 1) / 2, random.Number(20)))];
        var expected = new BigInteger[2 * Length];
        foreach (var ((i, u), (j, v)) in a.SelectMany(term => b.Select(other => (term, other))))
        {
            expected[i + j] += u * v;
        }

        var x = PowerSeries.FromTerms(0, Length, a).Values;
        var y = square ? x : PowerSeries.FromTerms(0, Length, b).Values;
        var product = WordProduct.Multiply(x, y, new(from, Length, 0), ProductBound.Of(x, y, Length).Bits);
        AssertSame(new(0, product), expected[from..Length]);
    }

    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void LongProductsAndQuotientsAgreeWithSumsAtSampledPlaces(BigInteger modulus)
    {
        var random = new Random(7);
        var length = WordModulus.Fits(modulus) ? 12_011 : 1501;
        var a = Reduce(Enumerable.Range(0, length).Select(i => i == 0 ? 1 : random.Number(70)), modulus);
        var b = Reduce(Enumerable.Range(0, length).Select(i => i % 3 == 0 ? random.Number(70) : 0), modulus);
        var (x, y) = (PowerSeries.FromCoefficients(modulus, a), PowerSeries.FromCoefficients(modulus, b));
        var product = x * y;
        int[] places = [0, length / 2, length - 3, length - 2, length - 1];
        Assert.That(
            places.Select(n => product[n]),
            Is.EqualTo(Reduce(places.Select(n => CoefficientOfProduct(b, a, n)), modulus)));
        if (!modulus.IsZero)
        {
            AssertSame(product / x, b);
        }
    }

    // E4² = E8 = 1 + 480 Σ σ₇(n) q^n. The lengths rise, so that root tables grow while other threads use them.
    [Test]
    public void ProductsOnSeveralThreadsAtOnceDoNotDisturbEachOther()
    {
        var wrong = Enumerable.Range(1, 24).AsParallel().WithDegreeOfParallelism(6).Where(i =>
        {
            var (n, e4) = (100 * i * i, EisensteinSeries.Expand(4, 0, 100 * i * i + 1));
            var sigma = Integers.Divisors(n).Select(d => BigInteger.Pow(d, 7)).Aggregate(BigInteger.Add);
            return (e4 * e4)[n] != 480 * sigma;
        });
        Assert.That(wrong.ToList(), Is.Empty);
    }

    [Test]
    public void AWorkspaceBeyondTheMemoryOfTheMachineIsRefused() =>
        Assert.Throws<InsufficientMemoryException>(() => new Workspace(1L << 46).Dispose());

    [Test]
    public void ACancelledTokenStopsWorkOnlyWithinItsScope()
    {
        var x = EisensteinSeries.Expand(4, 1000003, 50_000);
        using (Cancellation.Use(new(canceled: true)))
        {
            Assert.Throws<OperationCanceledException>(() => _ = x * x);
            Assert.Throws<OperationCanceledException>(() => Workers.For(4, long.MaxValue, _ => { }));
        }

        Assert.That((x * x)[1], Is.EqualTo((BigInteger)480));
    }

    private static IEnumerable<(string, Coefficients)> ByEveryMethod(
        Coefficients a, Coefficients b, ProductWindow window)
    {
        yield return ("chosen", Multiplication.Multiply(a, b, window));
        if (a.Profile.NonZero == 0 || b.Profile.NonZero == 0)
        {
            yield break;
        }

        var bound = ProductBound.Of(a, b, window.To);
        yield return ("limbs", LimbProduct.Multiply(a, b, window, bound.Bits));
        yield return ("parts", Multiplication.InParts(a, b, Math.Min(3, window.To), window));
        if (bound.Bits <= WordModulus.MaxBits)
        {
            yield return ("words", WordProduct.Multiply(a, b, window, bound.Bits));
        }

        DigitLayout[] whole =
            [DigitLayout.Choose(bound, window.Modulus), DigitLayout.Choose(a, b, bound, window.Modulus)];
        var splits = Enumerable.Range(1, WordModulus.Fits(window.Modulus) ? 0 : 5)
            .Select(limbs => DigitLayout.Split(bound, 2 * limbs));
        foreach (var layout in splits.OfType<DigitLayout>().Concat(whole).Distinct())
        {
            yield return ($"{layout}", TransformProduct.Multiply(Ntt.Best, layout, a, b, window, bound.Bits));
        }
    }
}
