using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic.Transforms;

/// <summary>Products whose sums are so small that one transform does for two.</summary>
[TestFixtureSource(typeof(NttTests), nameof(NttTests.Widths))]
internal sealed class FoldingTests(int lanes)
{
    /// <summary>R/2, which no sum may reach.</summary>
    private const int Limit = 359 << 15;

    private readonly Ntt _ntt = Ntt.WithLanes(lanes);

    [Test]
    public void ProductsAgreeWithTheSchoolbook([Values(0, 2, 5, 13, 255, 256, 1000003)] int modulus)
    {
        var random = new Random(modulus);
        for (var trial = 0; trial < 12; trial++)
        {
            var to = random.Pick(1, 64, 65, 200, 511) + random.Next(2);
            var window = new ProductWindow(random.Pick(0, random.Next(to)), to, modulus);
            var a = random.Series(to, 7);
            var b = trial % 3 == 0 ? a : random.Series(random.Pick(to, to / 3 + 1), 7);
            var x = Pack(a, modulus);
            var y = a == b ? x : Pack(b, modulus);
            var product = TransformProduct.Multiply(_ntt, DigitLayout.Fold(y, 128)!.Value, x, y, window, 24);
            AssertSame(new(modulus, product), Multiply(a, b, window), $"trial {trial}");
        }
    }

    // Every sum is as large as it can be, and with b of one sign or two, so is the digit above it.
    [Test]
    public void TheLargestSumsAreRecovered(
        [Values(40, 700, 20_000, 90_000)] int terms, [Values(1, -1)] int sign, [Values] bool alternates)
    {
        var (length, largest) = (2 * terms + 77, (Limit - 1) / (127 * terms));
        int SignAt(int i) => alternates && i / 64 % 2 == 1 ? -1 : 1;
        var a = Pack([.. Enumerable.Repeat<BigInteger>(sign * largest, length)], 0);
        var b = Pack([.. Enumerable.Range(0, terms).Select(i => 127 * SignAt(i))], 0);
        var sum = BigInteger.Zero;
        AssertSame(
            new(0, TransformProduct.Multiply(_ntt, DigitLayout.Fold(b, largest)!.Value, a, b, new(0, length, 0), 24)),
            Enumerable.Range(0, length).Select(n => sum += n < terms ? 127 * SignAt(n) * sign * largest : 0).ToList());
        Assert.That(DigitLayout.Fold(b, largest + 1), Is.Null);
    }

    [Test]
    public void BothDigitsMayBeJustBelowTheLimit([Values(1, -1)] int low, [Values(1, -1)] int high)
    {
        const int Largest = Limit - 1;
        var a = Enumerable.Range(0, 256).Select(i => (BigInteger)Largest * (i / 64 % 2 == 0 ? low : high)).ToArray();
        var b = Enumerable.Range(0, 34).Select(i => (BigInteger)(i == 33 ? 1 : 0)).ToArray();
        var (x, y, window) = (Pack(a, 0), Pack(b, 0), new ProductWindow(0, 256, 0));
        AssertSame(
            new(0, TransformProduct.Multiply(_ntt, DigitLayout.Fold(y, Largest)!.Value, x, y, window, 24)),
            Multiply(a, b, window));
        Assert.That(DigitLayout.Fold(y, Limit), Is.Null);
    }

    [Test]
    public void TheNormIsNeverBelowTheSumOfAbsoluteValues()
    {
        var random = new Random(lanes);
        for (var trial = 0; trial < 200; trial++)
        {
            var values = trial == 0
                ? [.. Enumerable.Repeat<BigInteger>(sbyte.MinValue, 1000)]
                : random.Series(random.Next(1, 400), random.Pick(0, 1, 6, 7, 8, 40));
            var sum = values.Select(BigInteger.Abs).Aggregate(BigInteger.Add);
            Assert.That(Pack(values, 0).Profile.Norm, Is.AtLeast((double)sum));
        }
    }
}
