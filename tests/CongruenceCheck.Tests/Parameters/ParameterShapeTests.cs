using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Parameters;

/// <summary>Claims outside the theorems about parameters. Each must meet the check that is meant for it.</summary>
internal sealed class ParameterShapeTests
{
    [TestCase("a(n) ≡ 0 (mod 8^i) for i >= 0, n >= 1 where a = pbar^(2^i)", "exponent squared")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f1^(5k-1)/5", "not seen to be integral")]
    [TestCase("a(n) ≡ 0 (mod 2^i) for i >= 0, n >= 1 where a = pbar^(2^i) phi(q)^(4^i)", "more than one product")]
    [TestCase("f_k^2 ≡ f2^k (mod 2) for k >= 1", "stands in a subscript")]
    [TestCase("f1^(2k) ≡ f_k (mod 2) for k >= 1", "stands in a subscript")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f_{5k}/f1", "positive integer")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 1 where a = f_{10-5*2^k}/f1", "positive integer")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f5^(k/2)/f1", "not seen to be an integer")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f5^(1/2^k)/f1", "not seen to be an integer")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for j >= 0, k >= j/2 where a = f5^k/f1", "first value of k")]
    [TestCase("a(n) ≡ k p(n) (mod 5) for k >= 0 where a = f5^k/f1", "the other be fixed")]
    [TestCase("a(n) ≡ p(n) + p(n+k) (mod 5) for k >= 0 where a = f5^k/f1", "the other be fixed")]
    public void TheRuleForPowersRefuses(string claim, string reason)
    {
        var strides = KernelAlone.StatementOf(claim).Binders.Select(_ => 1);
        Assert.That(KernelAlone.Refusal(new PowersRule([.. strides]), claim), Does.Contain(reason));
    }

    [Test]
    public void AConditionOnTwoVariablesLeavesOutNoClassOfOne() => Assert.That(
        Oracle.Proves(
            new PowersRule([1, 5]), "a(5n+4) ≡ 0 (mod 5) for j >= 0, k >= 1, k ≡ j + 1 (mod 5) where a = 1/f1^k"),
        Is.False);

    /// <summary>The last j with j − ⌊log₂ j⌋ &lt; 20 is 23. So the cases are t = 0, …, 23.</summary>
    [Test]
    public void AHighModulusNeedsAsManyCasesAsTheTheoremSays()
    {
        var claim = KernelAlone.StatementOf("a(n) ≡ 0 (mod 2^(i+20)) for i >= 0, n >= 1 where a = pbar^(2^i)");
        var step = Inference.Of(claim, new PowersRule([1]), KernelAlone.NewContext().Kernel);
        Assert.That(step.Value?.Subgoals.Length, Is.EqualTo(24));
    }

    [Test]
    public void ARangeWithNoValueHasNoInstances() => Assert.That(
        KernelAlone.Refusal(new InstancesRule("r"), "p(5n+r) ≡ 0 (mod 5) for r in 1..3, r ≡ 4 (mod 5)"),
        Does.Contain("no value"));
}
