using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Sums;

/// <summary>A term is read only as what it is on the whole class, whatever class was guessed.</summary>
internal sealed class TermReadingTests
{
    [TestCase("floor(n/3)")]
    [TestCase("kronecker(-1,n)")]
    [TestCase("(-1)^(n*(n-1)*(n-2)*(n-3)/24)")]
    public void AWeightThatIsNoPolynomialOnTheMultiplesOfFourIsNotRead(string weight)
    {
        var sum = (Summation)KernelAlone.SeriesOf($"sum(n >= 1, n ≡ 0 (mod 4), {weight}*q^n)");
        var reader = new TermReader(sum.Template, new Dictionary<string, IndexPolynomial> { ["#0"] = 4 * Domain.X });
        Assert.That(reader.TryRead(sum.Term), Is.Null);
    }

    /// <summary>The value is a number of quarters; null where there is none.</summary>
    [TestCase("n^(-1)", 4, 1)]
    [TestCase("n^(-1)", 0, null)]
    [TestCase("1/n", 0, null)]
    [TestCase("abs(n-7)", 4, 12)]
    public void AtOneIndexAWeightIsReadAsItsValue(string weight, long index, int? quarters)
    {
        var sum = (Summation)KernelAlone.SeriesOf($"sum(n >= 1, ({weight})*q^n)");
        var reader = new TermReader(sum.Template, new Dictionary<string, IndexPolynomial> { ["#0"] = index });
        var value = reader.TryRead(sum.Term)?.Single().Weight.Constant;
        Assert.That(value, Is.EqualTo(quarters is { } count ? new Rational(count, 4) : (Rational?)null));
    }

    /// <summary>The roots of 1 − x + x³ are near the unit circle, so its product has small first exponents.</summary>
    [Test]
    public void APolynomialThatOnlyBeginsLikeACyclotomicOneIsNotFactored() =>
        Assert.That(Cyclotomy.Binomials([1, -1, 0, 1]), Is.Null);

    [Test]
    public void TwoSquaresMayDifferByOne() => Assert.That(Domain.X.Pow(2).Spacing, Is.EqualTo(Rational.One));

    [Test]
    public void AUnionOfCosetsHoldsTheMembersOfBoth() =>
        Assert.That((new Coset(new(1, 3), 1) | new Coset(new(2, 3), 1)).Step, Is.EqualTo(new Rational(1, 3)));

    [TestCase("1 + q^(1/2)", 2)]
    [TestCase("f1", 1)]
    public void TheExponentsOfASeriesLieInItsCoset(string series, int grain) =>
        Assert.That(Coset.Of(KernelAlone.SeriesOf(series)).Step, Is.EqualTo(new Rational(1, grain)));
}
