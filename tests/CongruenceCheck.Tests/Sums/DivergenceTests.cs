using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Tests.Sums.FirstTerms;

namespace CongruenceCheck.Tests.Sums;

/// <summary>Only what diverges is said to, and each refusal names what it is about.</summary>
internal sealed class DivergenceTests
{
    /// <summary>It is never 0, since 5 is no square. The kernel cannot show that.</summary>
    private const string Form = "(m^2 - 3m*n + n^2)";

    /// <summary>In each sum the order stalls on a line, but only outside the ranges.</summary>
    [TestCase($"sum(m >= 1, n >= 1, q^(m*n)/{Form})", "a sum is not known to converge")]
    [TestCase($"sum(m >= 1, n in 0..m, q^(2m-n)/{Form})", "a sum is not known to converge")]
    [TestCase($"sum(m >= 1, n >= 1, n != 1, q^(m*(n-1))/{Form})", "a sum is not known to converge")]
    [TestCase("prod(n >= 1, 1 + q^n/(2^n - 3))", "a product is not known to converge")]
    public void WhatConvergesIsNotSaidToDiverge(string text, string reason) =>
        Assert.That(() => Evaluate(text), Throws.TypeOf<HypothesisException>().With.Message.Contains(reason));

    /// <summary>In the fraction, A_n/(B_n B_(n+1)) has positive order, but A_n/(B_(n−1) B_n) has not.</summary>
    [TestCase("sum(m >= 0, n in 0..m, q^(m-n))", "this sum does not converge")]
    [TestCase("prod(n >= 1, 1 + q + q^n)", "this product does not converge")]
    [TestCase("cf(n >= 1, q^(-2n), q^(-n))", "this continued fraction does not converge")]
    public void WhatDivergesIsInvalid(string text, string reason) =>
        Assert.That(() => Evaluate(text), Throws.TypeOf<InvalidClaimException>().With.Message.Contains(reason));

    [Test]
    public void ThePartThatIsNotUnderstoodIsNamed() =>
        Assert.That(Prover.Decide("sum(n >= 0, q^(p(n))) = q").Reason, Does.Contain("p(n)"));

    [Test]
    public void TooManyFirstTermsAreRefused() =>
        Assert.That(() => Evaluate("sum(n >= 0, q^n/(2n-60001))"), Throws.TypeOf<LimitException>());
}
