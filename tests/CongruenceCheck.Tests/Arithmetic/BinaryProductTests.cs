using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Storage;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class BinaryProductTests
{
    // A class ends at, before or after the end of a byte, of two vectors or of a tile.
    [Test]
    public void ItAgreesWithThePlainTwin([Values(1, 2, 4, 7)] int k, [Values(2, 8, 512, 1024, 65_536)] int rows)
    {
        var random = new Random(k + rows);
        for (var length = k * rows - 1; length <= k * rows + 1; length++)
        {
            var exponents = Enumerable.Range(0, 9).Select(_ => random.Next(length)).Append(0).Append(length - 1);
            var a = PowerSeries.FromTerms(2, length, exponents.Select(e => (e, BigInteger.One))).Values;
            var values = Enumerable.Range(0, random.Pick(rows / 2, rows + 1)).Select(_ => random.Next(-1, 2));
            var b = Coefficients.From([.. values]).Resize(random.Pick(1, 20, 70));
            var expected = PlainMethods.Instance.Multiply(a, b.Spread(k, 0, length), length, 2);
            AssertSame(new(2, BinaryProduct.Multiply(a, b, k, length)), new PowerSeries(2, expected).ToArray());
        }
    }

    [Test]
    public void EitherOperandMayBeTheSparseOrTheDilatedOne([Values(1, 4)] int k, [Values(3000, 70_000)] int length)
    {
        var random = new Random(k);
        var terms = Enumerable.Range(0, 40).Select(i => (i * i, BigInteger.One)).ToList();
        var sparse = PowerSeries.FromTerms(2, length, terms);
        var dense = PowerSeries.Tabulate(length, _ => random.Next()).Reduce(2);
        foreach (var (x, y) in new[] { (sparse, dense.Dilate(k, length)), (dense, sparse.Dilate(k, length)) })
        {
            var product = x * y;
            using var plain = Plain.Use();
            Assert.That((product - x * y).FirstNonZero(), Is.EqualTo(-1));
        }
    }
}
