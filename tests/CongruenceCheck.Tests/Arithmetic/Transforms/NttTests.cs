using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic.Transforms;

[TestFixtureSource(nameof(Widths))]
internal sealed class NttTests(int lanes)
{
    private readonly Ntt _ntt = Ntt.WithLanes(lanes);

    public static IEnumerable<int> Widths => new[] { 1, 2, 4, 8 }.Where(Ntt.Supports);

    [Test]
    public void ProductsAgreeWithTheSchoolbook()
    {
        var random = new Random(lanes);
        foreach (var modulus in Moduli.Concat(new BigInteger[20]))
        {
            var to = random.Next(1, 300);
            var (a, b) = (random.Series(to, random.Height()), random.Series(to, random.Height()));
            var window = new ProductWindow(random.Pick(0, to / 2), to, modulus);
            AssertSame(Product(Pack(a, modulus), Pack(b, modulus), window), Multiply(a, b, window));
        }
    }

    // Blocks of these lengths take each mix of radix 2 and radix 8, inside and outside the cache.
    [Test]
    public void LongSquaresOfTheLargestResidueAreRight(
        [Values(500, 1000, 2000, 4000, 8000, 16_000, 33_000, 70_000, 200_000)] int length)
    {
        var modulus = Two(62) - 1;
        var a = Pack([.. Enumerable.Repeat(modulus / 2, length)], modulus);
        var square = modulus / 2 * (modulus / 2) % modulus;
        AssertSame(Product(a, a, new(0, length, modulus)), Enumerable.Range(1, length).Select(n => n * square));
    }

    // With 2^t − 1 terms of −2^a and ±2^b, the last coefficient all but reaches the bound 2^(a+b+t).
    [Test]
    public void EachCountOfPrimesRecoversItsLargestProducts(
        [Range(1, NttPrime.MaxCount)] int primes, [Values(0, 1)] int excess)
    {
        const int Length = 255;
        var bits = 49 * primes - 2 + excess - 8;
        foreach (var (aBits, bBits) in new[] { (bits / 2, bits - bits / 2), (1, bits - 1) })
        {
            foreach (var v in new[] { -Two(bBits), Two(bBits) - 1 })
            {
                var a = Pack([.. Enumerable.Repeat(-Two(aBits), Length)], 0);
                var b = Pack([.. Enumerable.Repeat(v, Length)], 0);
                var bound = ProductBound.Of(a, b, Length);
                var needed = NttPrime.CountFor(bound.Bits);
                Assert.That(needed, Is.EqualTo(primes + excess));
                var layout = needed > NttPrime.MaxCount
                    ? DigitLayout.Choose(bound, 0)
                    : new(Pieces.CountFor(Math.Max(aBits, bBits)), 1, (int)needed, 0);
                AssertSame(
                    new(0, TransformProduct.Multiply(_ntt, layout, a, b, new(0, Length, 0), bound.Bits)),
                    Enumerable.Range(1, Length).Select(n => n * -Two(aBits) * v));
            }
        }
    }

    // Every piece is −2^31, and the count of terms is the largest that three primes accept for digits of one limb.
    [Test]
    public void TheLargestDigitsAreRecovered()
    {
        const int Digits = 64;
        const int Length = (1 << 19) / Digits - 1;
        var value = Enumerable.Range(0, 2 * Digits - 1).Aggregate(BigInteger.Zero, (sum, i) => sum - Two(32 * i + 31));
        var a = Pack([.. Enumerable.Repeat(value, Length)], 0);
        var bound = ProductBound.Of(a, a, Length);
        var layout = DigitLayout.Split(bound, 2)!.Value;
        Assert.That(layout.Primes, Is.EqualTo(3));
        Assert.That(DigitLayout.Split(bound with { Terms = Length + 1 }, 2)!.Value.Primes, Is.EqualTo(4));
        var square = value * value;
        AssertSame(
            new(0, TransformProduct.Multiply(_ntt, layout, a, a, new(0, Length, 0), bound.Bits)),
            Enumerable.Range(1, Length).Select(n => n * square));
    }

    [Test]
    public unsafe void ValuesAtTheEdgeOfTheirRangeStayInItAndComeBack([Values(64, 128, 256, 1 << 15)] int size)
    {
        var random = new Random(size);
        for (var index = 0; index < NttPrime.MaxCount; index++)
        {
            var (prime, half) = (NttPrime.At(index), index % 2);
            var (forward, backward) = (prime.ForwardRoots(size), prime.BackwardRoots(size));
            var start = Enumerable.Range(0, size)
                .Select(_ => (index < 4 ? 1 : random.Pick(-1, 1)) * (prime.Value * 7 / 2 - random.Next(9))).ToArray();
            var data = start.Select(value => (double)value).ToArray();
            fixed (double* values = data)
            {
                _ntt.Transform(values, size, half, forward);
                Assert.That(data.Max(Math.Abs), Is.LessThan(3.5 * prime.Value));
                for (var i = 0; i < size; i++)
                {
                    data[i] = Integers.Mod((long)data[i] - prime.Value / 2, prime.Value) + prime.Value / 2;
                }

                _ntt.Transform(values, size, half, backward);
                Assert.That(data.Max(Math.Abs), Is.LessThan(1.5 * prime.Value));
            }

            GC.KeepAlive(forward);
            GC.KeepAlive(backward);
            Assert.That(data.Where((value, i) => ((Int128)start[i] * size - (long)value) % prime.Value != 0), Is.Empty);
        }
    }

    private PowerSeries Product(Coefficients a, Coefficients b, ProductWindow window)
    {
        var bound = ProductBound.Of(a, b, window.To);
        var layout = DigitLayout.Choose(bound, window.Modulus);
        return new(window.Modulus, TransformProduct.Multiply(_ntt, layout, a, b, window, bound.Bits));
    }
}
