using CongruenceCheck.Arithmetic.Transforms;

namespace CongruenceCheck.Tests.Arithmetic.Transforms;

internal sealed class NttPrimeTests
{
    private static readonly long[] Primes =
        [.. Enumerable.Range(0, NttPrime.MaxCount).Select(NttPrime.ValueAt), NttPrime.Folding.Value];

    // Proth's theorem: c·2^k + 1 with c < 2^k is prime if some a^((p−1)/2) is −1.
    [Test]
    public void ThePrimesAreDistinctPrimesBelowTheLimit()
    {
        Assert.That(Primes, Is.Unique.And.All.LessThan(1L << 49));
        Assert.That(Primes.Select(p => p % (1L << NttPrime.TwoAdicity)), Is.All.EqualTo(1));
        Assert.That(
            Primes,
            Has.All.Matches<long>(p =>
                Enumerable.Range(2, 99).Any(a => BigInteger.ModPow(a, (p - 1) / 2, p) == p - 1)));
    }

    [Test]
    public void TheCountOfPrimesLeavesItsStatedMargin()
    {
        for (var bits = 0; NttPrime.CountFor(bits) is <= NttPrime.MaxCount and var count; bits++)
        {
            var product = Primes.Take((int)count).Aggregate(BigInteger.One, (total, p) => total * p);
            Assert.That(48 * product, Is.GreaterThan((BigInteger)150 << bits));
            Assert.That(Pieces.CountFor(bits), Is.LessThanOrEqualTo(NttPrime.MaxPieces));
        }
    }
}
