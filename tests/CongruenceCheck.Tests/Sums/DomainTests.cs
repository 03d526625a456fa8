using CongruenceCheck.Kernel.Sums;

namespace CongruenceCheck.Tests.Sums;

/// <summary>Bounds on a polynomial over the ranges of inner variables.</summary>
internal sealed class DomainTests
{
    /// <summary>On 0 ≤ j ≤ x, it is 5 at one end and 5 − x² at the other.</summary>
    [Test]
    public void AConcaveQuadraticMustBePositiveAtBothEnds()
    {
        var domain = new Domain();
        var j = domain.Upwards(last: Domain.X);
        Assert.That(domain.IsPositive(5 + j * Domain.X - 2 * j * j), Is.False);
    }

    /// <summary>On 0 ≤ i ≤ j ≤ x, the least value of 3x − i − j is x.</summary>
    [Test]
    public void ARangeThatHoldsAnEarlierVariableIsEliminatedFirst()
    {
        var domain = new Domain();
        var j = domain.Upwards(last: Domain.X);
        var i = domain.Upwards(last: j);
        Assert.That(domain.Least(3 * Domain.X - i - j, domain.Inner)?.Single(), Is.EqualTo(Domain.X));
    }
}
