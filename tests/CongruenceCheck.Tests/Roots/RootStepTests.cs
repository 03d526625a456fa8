using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Roots;

/// <summary>Single steps for roots: what they keep, and what they refuse.</summary>
internal sealed class RootStepTests
{
    private static IEnumerable<object[]> Refusals =>
    [
        ["1 - q", 0, new RescaleRule(0), "must lie between"],
        ["1 - q", 0, new RescaleRule(-2), "must lie between"],
        ["(1 + q)^(1/2) - 1", 0, new RaiseRule([1], 0), "must lie between"],
        ["(1 + q)^(1/2) - 1", 0, new RaiseRule([1, 3], 2), "some of those"],
        ["(1 + q)^(1/2) - 1", 0, new SeparateRule([1, 2]), "some of those"],
        ["125 f1^(1/2)", 5, new RootFrobeniusRule(1, 0, 5), "may divide a denominator"],
        ["125 (1 + q/5)^(1/2)", 5, new RootFrobeniusRule(1, 3, 5), "may divide a denominator"],
    ];

    [TestCase("(f1^(1/2) + q) (f2^(1/3) + 1)")]
    [TestCase("(f1^(2/3) + (1 + q + q^3)^(1/2))^3")]
    [TestCase("D((1 + q + q^3)^(1/3) f1^(1/2))")]
    [TestCase("(1 + (1 + q + q^3)^(1/2) q)^(1/2) (q + (1 + (1 + q + q^3)^(1/2) q)^(1/2))")]
    [TestCase("U(2, (1 + q^2 + q^6)^(1/2) f1 + f1^(1/3))")]
    [TestCase("gf(a(n)) where a = (1 + q + q^3)^(1/2)/q^2")]
    [TestCase("t(q^3) (1 + q^3 + q^9)^(1/2) where t = 1 + (1 + q + q^3)^(1/2)")]
    public void MultiplyingOutKeepsTheSeries(string text)
    {
        var series = KernelAlone.SeriesOf(text);
        var total = RootTerm.Total(RootRule.Terms(series, KernelAlone.NewContext().Kernel));
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(series - total, 15, Modulus.Exact), Is.Null);
    }

    /// <summary>The divisor is 3 + 3q + …, so the quotient is no multiple of 3.</summary>
    [Test]
    public void ACongruenceKeepsItsDivisors()
    {
        var goal = new Vanishing(KernelAlone.SeriesOf("3/(1 + 2 (1 + 3q + 9q^3)^(1/2))"), new(3));
        var result = CollectRootsRule.Result(goal, KernelAlone.NewContext().Kernel);
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(goal.Series - result, 10, Modulus.Exact), Is.Null);
    }

    [TestCaseSource(nameof(Refusals))]
    public void AHypothesisIsChecked(string series, int prime, object rule, string reason)
    {
        var goal = new Vanishing(KernelAlone.SeriesOf(series), new(prime));
        Assert.That(
            Inference.Of(goal, (Rule)rule, KernelAlone.NewContext().Kernel).Obstacle?.Reason, Does.Contain(reason));
    }
}
