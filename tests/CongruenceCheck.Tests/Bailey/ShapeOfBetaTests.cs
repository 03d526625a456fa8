using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search.Bailey;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>Pairs whose β has a weight, or an excess at j = 0. The lemma has Q = c = q throughout.</summary>
internal sealed class ShapeOfBetaTests
{
    private const string RogersRamanujan = "sum(n >= 0, q^(n^2)/(q;q)_n)";

    private static readonly Unit s_q = Unit.PowerOfQ(1);
    private static readonly BaileyLemma s_lemma = new(s_q, Laurent.Zero, Laurent.Zero, s_q);

    /// <summary>This is β_j = 1/(q;q)_j again, as 1 + q^(j+1) times the rest.</summary>
    [Test]
    public void TheWeightCountsInTheRatioOfTheTerms()
    {
        var ratio = Function("(1 + q*J)/((1 - q*J)*(1 + q^2*J))");
        var pair = Rogers(excess: 0) with { Beta = new(Function("1/(1 + q)"), ratio, Polynomial("1 + q*J"), 0) };
        AssertKept(new BaileyRule(1, 0, pair), RogersRamanujan);
    }

    [Test]
    public void TheScaleIsNotReadAtATermWithAnExcess() =>
        AssertKept(new BaileyRule(1, 0, Rogers(excess: 2)), RogersRamanujan);

    /// <summary>The first term of the innermost sum is 1, and β_0 is −1.</summary>
    [Test]
    public void TheFirstTermOfAChainMustHaveTheSignOfBeta() => Assert.That(
        Refusal(
            new ChainRule(1, new([1, 2], IsInDifferences: true, Lowered: 0), Rogers(excess: -2)),
            "sum(m >= 0, n >= 0, q^((m + n)^2 + n^2)/((q;q)_m (q;q)_n))"),
        Does.Contain("first term"));

    /// <summary>Here the telescoping sum leaves a term at j = 0, which only the right excess cancels.</summary>
    [TestCase(3, true)]
    [TestCase(-3, false)]
    public void ACertificateIsAcceptedJustIfItsRecurrenceHolds(int excess, bool holds)
    {
        var beta = new Beta(RationalFunction.One, RationalFunction.One, Laurent.One, Excess: 3);
        var certificate = new ZeilbergerSearch(s_lemma, beta).Find()!;
        var atOne = certificate.Recurrence.Select((e, i) => e.AtN(s_q) * Sigma(1 + i, excess));
        Assert.That(RationalFunction.Sum(atOne).IsZero, Is.EqualTo(holds));
        Assert.That(
            certificate.Fault(s_lemma, beta with { Excess = excess }), holds ? Is.Null : Does.Contain("leaves a term"));
    }

    /// <summary>σ_n by its definition, where β_0 is 1 + excess and each later β_j is 1.</summary>
    private static RationalFunction Sigma(int n, int excess)
    {
        static RationalFunction Factorial(int length) =>
            RationalFunction.Product(Enumerable.Range(1, length).Select(i => RationalFunction.OneMinus(s_q.Pow(i))));
        return RationalFunction.Sum(
            from j in Enumerable.Range(0, n + 1)
            let power = new Unit(IsNegative: (n - j) % 2 == 1, OfQ: (n - j) * (n - j - 1) / 2)
            select Factorial(n + j - 1) / Factorial(n - j) * power * Laurent.Constant(j == 0 ? 1 + excess : 1));
    }

    /// <summary>Rogers's pair with β_j = 1/(q;q)_j, plus a multiple of the unit pair, whose β is 1, 0, 0, ….</summary>
    private static BaileyPair Rogers(int excess)
    {
        var beta = new Beta(RationalFunction.One, Function("1/(1 - q*J)"), Laurent.One, excess);
        var term = Syntax($"(-1)^k*(1 + q^k)*(q^(k*(5k-1)/2) + ({excess})*q^(k*(3k-1)/2))");
        var formula = new PairFormula([Laurent.Constant(1 + excess)], 1, [(0, term)]);
        return new(s_lemma, beta, new ZeilbergerSearch(s_lemma, beta).Find()!, formula);
    }
}
