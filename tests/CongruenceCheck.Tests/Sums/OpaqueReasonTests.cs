namespace CongruenceCheck.Tests.Sums;

internal sealed class OpaqueReasonTests
{
    // Clausen's identity is true. Its right side is a Lambert series, and its left side is not.
    [Test]
    public void ASumThatNoRuleClosesIsNamedAsTheObstacle()
    {
        var decision = Prover.Decide("sum(n >= 1, q^(n^2) (1+q^n)/(1-q^n)) = sum(n >= 1, q^n/(1-q^n))");
        Assert.That(decision.Verdict, Is.EqualTo(Verdict.Open));
        Assert.That(decision.Reason, Does.Contain("no rule turns into a modular form").And.Not.Contain("weight"));
    }
}
