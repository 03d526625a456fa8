using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>Hypergeometric terms and rational functions, by which recurrences are checked.</summary>
internal sealed class TermAlgebraTests
{
    private static Unit Q => Unit.PowerOfQ(1);

    /// <summary>Terms with different cores must never cancel.</summary>
    [Test]
    public void CoresThatDifferInOnePartAreDifferent()
    {
        Core core = new(Series.One, 0, ImmutableDictionary<(Unit, long), long>.Empty.Add((Q, 1), 1));
        Core[] others =
        [
            core with { Factor = KernelAlone.SeriesOf("f1") },
            core with { Exponent = IndexPolynomial.Variable("k").Choose(2) },
            core with { Inner = new(2, 1, true, 1) },
            core with { Symbols = core.Symbols.Add((Q, 2), 1) },
            core with { Symbols = core.Symbols.SetItem((Q, 1), 2) },
        ];
        Assert.That(others.Where(core.Equals), Is.Empty);
    }

    [Test]
    public void PolynomialsWithAsManyTermsMayDiffer() =>
        Assert.That(Polynomial("1 + N").Equals(Polynomial("1 + J")), Is.False);

    [TestCase("1 - N", 1, 1)]
    [TestCase("q^6 - N^2", 1, 4)]
    [TestCase("q^12 - N^2", 3, 3)]
    [TestCase("q^5 - N^2", 1, 0)]
    [TestCase("q^6 + N^2", 1, 0)]
    [TestCase("(q^2 - N)*(q^7 - J)", 1, 8)]
    public void TheLastZeroOfAPolynomialIsFound(string polynomial, int step, int pastZeros) =>
        Assert.That(Polynomial(polynomial).PastZeros(Q.Pow(step)), Is.EqualTo(pastZeros));

    [TestCase("q^3 (q;q)_2^2/(-q^2;q)_1")]
    [TestCase("(2 + q)^2/(1 + q + q^3)")]
    public void ARationalSeriesIsReadAsItself(string text)
    {
        var series = KernelAlone.SeriesOf(text);
        AssertEqual(series, RationalFunction.Of(series)!.ToSeries(KernelAlone.NewExpander()), text);
    }

    [Test]
    public void ASumWithAnInfiniteProductIsNotRational() =>
        Assert.That(RationalFunction.Of(KernelAlone.SeriesOf("q + f1")), Is.Null);

    [TestCase("q*N")]
    [TestCase("1/(1 - q*N)")]
    [TestCase("q*J")]
    public void AFunctionOfAnIndexIsNoSeries(string function) => Assert.That(
        () => Function(function).ToSeries(KernelAlone.NewExpander()), Throws.TypeOf<HypothesisException>());

    [Test]
    public void AFunctionHasAZeroButNoPole()
    {
        Assert.That(Function("(1 - N)^2*(1 + N)").AtN(Unit.One).IsZero);
        Assert.That(() => Function("q/(1 - N)").AtN(Unit.One), Throws.TypeOf<HypothesisException>());
    }

    [TestCase("q^(k^2)/(1 + q^(k^2))", "not linear")]
    [TestCase("q^(k^2)/(1 + q^(k/2))", "not linear")]
    [TestCase("q^(3k^2)*(-q^(-k);q)_k", "runs backwards")]
    [TestCase("(-1)^k*q^(3k^2)*sum(j in 0..k, q^(-j^2))", "changes its sign")]
    public void ATermOfAnotherShapeIsNotRead(string term, string reason) => Assert.That(
        () => SumOf(term).On(step: 1, offset: 0), Throws.TypeOf<HypothesisException>().With.Message.Contains(reason));

    /// <summary>The ratio of the terms is right from the given index on, and not one before.</summary>
    [TestCase("q^(k^2)", 7, "q*N^2", 7)]
    [TestCase("q^(k^2)", 8, "q*N^2", 8)]
    [TestCase("q^(k^2)*(q^(k-4);q)", 0, "q*N^2/(1 - N/q^4)", 5)]
    [TestCase("q^(k^2)*(q^(k-5);q)", 0, "q*N^2/(1 - N/q^5)", 6)]
    public void ARecurrenceHoldsOnlyOnceTheSumHasBegunAndIsRegular(string term, int start, string ratio, int first) =>
        Assert.That(
            SumOf(term, start).Terms.Satisfies([-Function(ratio), RationalFunction.One], Q, origin: 0),
            Is.AtLeast(first));

    /// <summary>The extra term is q^16 at k = 4, and 0 elsewhere.</summary>
    [TestCase("", 0, true)]
    [TestCase(" + (qbinomial(k-4,k-4,q) - qbinomial(k-5,k-5,q))*(q;q)_(k-k)*q^(k^2)", 0, false)]
    [TestCase(" + (qbinomial(k-4,k-4,q) - qbinomial(k-5,k-5,q))*(q;q)_(k-k)*q^(k^2)", 3, false)]
    public void WhereATermIsIrregularItsValuesDecide(string extra, int first, bool holds)
    {
        Laurent[] recurrence = [Polynomial("-q*N^2*(1 - N/q^2)"), Polynomial("1 - N/q^3")];
        var terms = SumOf("q^(k^2)*(q^(k-3);q)_1" + extra).Terms;
        Assert.That(terms.SatisfiesFrom(first, recurrence, Q), Is.EqualTo(holds));
    }

    private static OneSidedSum SumOf(string term, int start = 0) =>
        OneSidedSum.Of(Syntax(term), start, KernelAlone.NewExpander());
}
