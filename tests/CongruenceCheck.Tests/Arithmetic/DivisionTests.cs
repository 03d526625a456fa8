using CongruenceCheck.Arithmetic;
using CongruenceCheck.Arithmetic.Algorithms;
using CongruenceCheck.Arithmetic.Storage;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class DivisionTests
{
    [TestCaseSource(typeof(Schoolbook), nameof(Moduli))]
    public void NewtonsStepDividesAtEveryShortLength(BigInteger modulus)
    {
        var random = new Random(3);
        for (var length = 2; length < 20; length++)
        {
            BigInteger[] f = [1, .. random.Series(length - 1, 50)];
            var a = random.Series(length, 70);
            var quotient = new PowerSeries(modulus, Division.ByNewton(Pack(a, modulus), Pack(f, modulus), modulus));
            Assert.That(Multiply(f, quotient.ToArray(), modulus), Is.EqualTo(Reduce(a, modulus)));
        }
    }

    // The divisor has 63 terms, and all the products in a sum have the same sign at first.
    [TestCase(39, 0)]
    [TestCase(1, 0)]
    [TestCase(39, 17)]
    [TestCase(15, 41)]
    [TestCase(1, 55)]
    public void TheRecurrenceHoldsAtTheLargestSizesThatItAccepts(int divisorBits, int modulusBits)
    {
        var modulus = Two(modulusBits) - 1;
        var f = Enumerable.Range(0, 130).Select(i => i == 0 ? 1 : i > 67 ? -Two(divisorBits) : 0).ToArray();
        var a = Enumerable.Repeat(modulus.IsZero ? Two(200) / 3 : modulus / 2, 400).ToArray();
        var quotient = SparseDivision.By(Pack(f, 0), modulus)!.Divide(Pack(a, modulus), modulus);
        var window = new ProductWindow(0, a.Length, modulus);
        Assert.That(Multiply(f, new PowerSeries(modulus, quotient).ToArray(), window), Is.EqualTo(a));
        Assert.That(SparseDivision.By(Pack(f, 0), Two(62 - 6 - divisorBits)), Is.Null);
    }

    // The recurrence gives way at 300 terms, and Newton's iteration at a length of 20,000. The size of a block doubles
    // after 24,576. Of the two products of a block, both are folded for the first three moduli, and one for the next.
    [Test]
    public void QuotientsAreRightWhereMethodsSwitch(
        [Values(2, 13, 211, 1009, 1000003, (1L << 62) - 1)] long modulus)
    {
        var random = new Random((int)(modulus % 1021));
        foreach (var (length, terms) in new[] { (20_000, 300), (19_999, 301), (20_000, 301), (24_577, 301) })
        {
            var exponents = Enumerable.Range(1, terms - 1).Select(k => k * 66 - 1 - random.Next(65));
            var f = PowerSeries.FromTerms(
                modulus, length, exponents.Select(e => (e, (BigInteger)random.Pick(-1, 1))).Append((0, 1)));
            var a = PowerSeries.FromCoefficients(modulus, random.Series(length, 70));
            var quotient = a / f;
            Assert.That(Reduce(TimesTerms(f, quotient.ToArray()), modulus).SequenceEqual(a.ToArray()));
        }
    }

    [Test]
    public void MillersRecurrenceHoldsUntilItDeclines()
    {
        var accepted = 0;
        for (var bits = 20; bits < 40; bits++)
        {
            BigInteger[] f = [1, .. Enumerable.Repeat(Two(bits) - 1, 30)];
            if (LogarithmicDerivative.Power(Pack(f, 0), 3) is { } cube)
            {
                AssertSame(new(0, cube), Multiply(Multiply(f, f, 0), f, 0));
                accepted++;
            }
        }

        Assert.That(accepted, Is.InRange(1, 19));
    }

    /// <summary>The schoolbook product with a sparse series whose terms are ±1.</summary>
    private static IEnumerable<BigInteger> TimesTerms(PowerSeries sparse, BigInteger[] dense)
    {
        var (words, sums) = (Array.ConvertAll(dense, x => (long)x), new Int128[dense.Length]);
        foreach (var e in Enumerable.Range(0, sparse.Length).Where(e => !sparse.IsZeroAt(e)))
        {
            for (var (n, factor) = (e, sparse[e].IsOne ? 1 : -1); n < sums.Length; n++)
            {
                sums[n] += factor * words[n - e];
            }
        }

        return sums.Select(sum => (BigInteger)sum);
    }
}
