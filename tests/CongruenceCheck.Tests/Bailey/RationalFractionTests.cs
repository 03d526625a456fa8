using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;
using CongruenceCheck.Tests.Sums;
using static CongruenceCheck.Tests.Bailey.Steps;

namespace CongruenceCheck.Tests.Bailey;

/// <summary>Fractions whose equation has a polynomial as its solution, so that their tails are rational.</summary>
internal sealed class RationalFractionTests
{
    [TestCase("q^(3n)", "1 - q^(3n+3)")]
    [TestCase("-q^(n+1)", "1 + q^(n+3)")]
    [TestCase("q^n", "1 - q^(n+3)")]
    [TestCase("-q^n*(1 - q^(n+1))", "1")]
    [TestCase("-q^n*(1 - q^(n+3))", "1")]
    public void TheStepGivesTheLimitOfTheConvergents(string numerator, string denominator)
    {
        var fraction = $"cf(n >= 1, {numerator}, {denominator})";
        AssertEqual(FirstTerms.Convergent(numerator, denominator, terms: 8), KernelAlone.SeriesOf(fraction), fraction);
        AssertKept(Found<FractionRule>(fraction), fraction);
    }

    /// <summary>The tails q^(3n) of the first, and −q^n of the second, can be checked by hand.</summary>
    [TestCase("cf(n >= 1, q^(3n), 1 - q^3 q^(3n)) = q^3", Verdict.Proved)]
    [TestCase("cf(n >= 1, -q^n*(1 - q^(n+1)), 1) = -q", Verdict.Proved)]
    [TestCase("cf(n >= 1, q^(3n), 1 - q^3 q^(3n)) = q^3 + q^50", Verdict.Refuted)]
    public void AClaimOnItsValueIsDecided(string claim, Verdict verdict) =>
        Assert.That(Prover.Decide(claim).Verdict, Is.EqualTo(verdict));
}
