using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Storage;
using CongruenceCheck.Arithmetic.Transforms;
using CongruenceCheck.Tests.Arithmetic.Transforms;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

[TestFixtureSource(typeof(NttTests), nameof(NttTests.Widths))]
internal sealed class BlockDivisionTests(int lanes)
{
    private readonly Ntt _ntt = Ntt.WithLanes(lanes);

    private static IEnumerable<BigInteger> WordModuli => Moduli.Where(WordModulus.Fits);

    // The lengths end at, before and after the end of a block, and the sums form no batch, one or several.
    [TestCaseSource(nameof(WordModuli))]
    public void ItAgreesWithThePlainTwin(BigInteger modulus)
    {
        var random = new Random((int)(modulus % 1021));
        foreach (var blocks in new[] { 1, 2, 4, 5, 7, 14 })
        {
            var length = blocks * Ntt.MinSize + (blocks == 1 ? 1 : random.Next(-1, 2));
            var f = Pack([1, .. random.Series(length - 1, random.Pick(0, 3, 70))], modulus);
            var a = random.Next(3) == 0 ? null : Pack(random.Series(length + random.Next(3), 70), modulus);
            AssertSame(
                new(modulus, BlockDivision.Divide(_ntt, a, f, modulus, Ntt.MinSize)),
                new PowerSeries(modulus, PlainMethods.Instance.Divide(a, f, modulus)).ToArray(),
                $"{length} terms");
        }
    }

    // Each coefficient of the quotient is the largest residue, and each of the divisor is c, so every sum is full.
    // The first rows are folded, the next just past that, and the blocks take each kind of pass.
    [TestCase(255, 1, 92_000, 4096)]
    [TestCase(255, 1, 93_000, 4096)]
    [TestCase(13, 6, 300_000, 65_536)]
    [TestCase(1000003, 500_001, 30_000, 512)]
    [TestCase((1L << 62) - 1, (1L << 61) - 1, 20_000, 8192)]
    public void ItHoldsAtTheLargestSums(long modulus, long c, int length, int size)
    {
        var half = (BigInteger)(modulus / 2);
        var f = Pack([1, .. Enumerable.Repeat<BigInteger>(c, length - 1)], modulus);
        var a = Pack([.. Enumerable.Range(0, length).Select(n => half * (1 + (BigInteger)c * n))], modulus);
        var quotient = BlockDivision.Divide(_ntt, a, f, modulus, size);
        Assert.That(Enumerable.Range(0, length).Where(n => quotient[n] != half).Take(5), Is.Empty);
    }
}
