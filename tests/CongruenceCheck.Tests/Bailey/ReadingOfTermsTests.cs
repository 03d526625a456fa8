using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>A hypergeometric term is read as what it is, from the index on that the reading names.</summary>
internal sealed class ReadingOfTermsTests
{
    private const int Start = -4;

    private static Unit Q => Unit.PowerOfQ(1);

    [TestCase("q^(k^2)*f1/(q;q)_(k+4)")]
    [TestCase("q^(k^2)*(1 + q^(2k+4) + q^(4k+8))")]
    [TestCase("q^(k^2)*prod(i in 1..2k+4, 1 + q^i)/(-q;q)_(2k+4)")]
    [TestCase("q^(k^2)*(qbinomial(k-2,k-2,q)*(q;q)_(k-k) - 1)")]
    public void TheReadingHasTheValuesOfTheTerm(string term)
    {
        var sum = SumOf(term, Start);
        var parts = sum.On(step: 1, offset: 0);
        var first = parts.Select(part => part.Regular).Append(Start).Max();
        for (var k = first; k < first + 3; k++)
        {
            AssertEqual(sum.Series.TermAt(k), Sum.Of(parts.Select(part => ValueOf(part, k))), $"k = {k}");
        }
    }

    [TestCase("q^(k^2)*prod(i in 1..k-k-2, 1 + q^i)")]
    [TestCase("q^(k^2)*prod(i in 1..k, (1 + q^i)*(1 + q^i + q^(3i)))")]
    public void AProductThatIsNoSymbolIsNotRead(string term)
    {
        var sum = SumOf(term, start: 0);
        Assert.That(() => sum.On(step: 1, offset: 0), Throws.TypeOf<HypothesisException>());
    }

    /// <summary>The value at 2k + 1 is q^k from k = 5 on, so that at n = 9 is missing.</summary>
    [Test]
    public void ARecurrenceWaitsForTheSumOnEachClass() => Assert.That(
        new TermSequence(period: 2, [(1, SumOf("q^k", start: 5))])
            .Satisfies([-Q, RationalFunction.Zero, RationalFunction.One], Q, origin: 0),
        Is.AtLeast(10));

    [Test]
    public void IrregularValuesThatAreNotRationalDecideNothing()
    {
        Laurent[] recurrence = [Polynomial("-q*N^2*(1 - N/q^2)"), Polynomial("1 - N/q^3")];
        Assert.That(SumOf("f1*q^(k^2)*(q^(k-3);q)_1", start: 0).Terms.SatisfiesFrom(2, recurrence, Q), Is.False);
    }

    [Test]
    public void APolynomialDiffersFromOneWithAFurtherTerm() =>
        Assert.That(Polynomial("1 + N").Equals(Polynomial("1 + N + J")), Is.False);

    [Test]
    public void ThePowerZeroOfZeroIsOne() => Assert.That(RationalFunction.Zero.Pow(0).Rest, Is.EqualTo(Laurent.One));

    [TestCase(false, 1)]
    [TestCase(true, -1)]
    public void AUnitHasItsSign(bool isNegative, int sign) =>
        Assert.That(new Unit(isNegative, 3).Sign, Is.EqualTo(sign));

    [Test]
    public void AProductOfLongPolynomialsIsRefused()
    {
        Laurent polynomial = new(Enumerable.Range(0, 2_300).Select(i => (Q.Pow(i), Rational.One)));
        Assert.That(() => polynomial * polynomial, Throws.TypeOf<LimitException>());
    }

    private static OneSidedSum SumOf(string term, int start) =>
        OneSidedSum.Of(Syntax(term), start, KernelAlone.NewExpander());

    private static Series ValueOf(HypergeometricTerm term, long k)
    {
        var (core, n) = (term.Core, Q.Pow(k));
        var symbols = core.Symbols.Select((Series, long) (x) =>
            (x.Key.Start.At(n, Unit.One).Pochhammer(Q.Pow(x.Key.Step)), x.Value));
        return core.Factor
            * Series.PowerOfQ(core.Exponent.At(_ => k))
            * Product.Of(symbols)
            * term.Function.AtN(n).ToSeries(KernelAlone.NewExpander());
    }
}
