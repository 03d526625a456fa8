using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Primes;

/// <summary>False characterisations by squares, each given to the kernel with a true lemma.</summary>
internal sealed class ForgedSquaresTests
{
    private const string NotGiven = "do not give the claim";
    private const string Pbar = "pbar(n) ≡ 0 (mod 8) when n is not a square and n/2 is not a square";
    private const string Euler = "a(n) = 0 when 24n+1 is not a square where a = f1";
    private const string Jacobi = "a(n) = 0 when 8n+1 is not a square where a = f1^3";
    private const string Derived = "a(n) = 0 when n is not a square where a = D(phi(q))";

    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 8) when n is not a square", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 4) when n/4 is not a square", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 2) when n+1 is not a square", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 4 (mod 8) when n is not a square and n/2 is not a square", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 16) when n is not a square and n/2 is not a square", Transplant.FalseLemma)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 4) when n is a square", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 8) when n is a square for n >= 1", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 4) when n is a square for n >= 10000", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 4) when 2n is a square for n >= 1", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 4) when n+1 is a square for n >= 1", NotGiven)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 4) when -n is a square", NotGiven)]
    [TestCase(Pbar, "pbar(2n) ≡ 0 (mod 4) when n is not a square", "this progression")]
    [TestCase(Pbar, "pbar(n) ≡ 0 (mod 4) when n^2+1 is not a square", "linear in n")]
    [TestCase(Pbar, "pbar(n) ≡ 2 (-1)^n (mod 8) when n is a square for n >= 1", "linear in n")]
    [TestCase(Pbar, "pbar(n/2) ≡ 2 (mod 4) when n is a square for n >= 1", "progression of integers")]
    [TestCase(Pbar, "pbar(n + 1/2) ≡ 2 (mod 4) when n is a square for n >= 1", "progression of integers")]
    [TestCase(Pbar, "pbar(n) ≡ pbar(2n) (mod 4) when n is a square", "one coefficient")]
    [TestCase(Pbar, "2pbar(n) ≡ 2 (mod 4) when n is a square for n >= 1", "one coefficient")]
    [TestCase(Pbar, "pbar(n) ≡ 1 (mod 4) when n is a square and 2n ≡ 1 (mod 4)", "no n meets")]
    [TestCase(Euler, "a(n) = 1 when 24n+1 is a square where a = f1", NotGiven)]
    [TestCase(Euler, "a(n) = 5 when 6n+1/4 is a square where a = f1", NotGiven)]
    [TestCase(Euler, "a(n) = 0 when (24n+1)/25 is not a square where a = f1", NotGiven)]
    [TestCase(Jacobi, "a(n) ≡ 1 (mod 8) when 8n+1 is a square where a = f1^3", NotGiven)]
    [TestCase(Derived, "a(n) = 2 when n is a square for n >= 1 where a = D(phi(q))", NotGiven)]
    [TestCase(Derived, "a(n) ≡ 2 (mod 3) when n is a square for n >= 1 where a = D(phi(q))", NotGiven)]
    public void ACheckStopsIt(string source, string claim, string reason) =>
        Assert.That(Reason(LemmaOf(source), claim), Does.Contain(reason));

    [TestCase(Pbar, Pbar)]
    [TestCase(Pbar, "pbar(n) ≡ 2 (mod 4) when n is a square for n >= 1")]
    [TestCase(Jacobi, "a(n) ≡ 1 (mod 4) when 8n+1 is a square where a = f1^3")]
    public void ATrueClaimPasses(string source, string claim) => Assert.That(Reason(LemmaOf(source), claim), Is.Null);

    /// <summary>At a square, a(n) is (n − 1)(n − 4)(n − 9)(n − 16). That is 0 on one period of the weights.</summary>
    [Test]
    public void ThePeriodHoldsTheModulusIfAThetaSeriesHasADegree([Values("≡ 0 (mod 11)", "= 0")] string relation)
    {
        var claim = $"a(n) {relation} when n is a square "
            + "where a = (D(D(D(D(b)))) - 30 D(D(D(b))) + 273 D(D(b)) - 820 D(b) + 576 b)/2, b = phi(q) - 1";
        Assert.That(Reason(Atoms.PolynomialAtSquares(576, -820, 273, -30, 1), claim), Does.Contain(NotGiven));
        KernelAlone.AssertRefuted(claim);
    }

    [Test]
    public void TheLemmaMustBeForTheClassOfTheIndices() => Assert.That(
        Reason(new(4, 2, 0, []), "a(4n+1) = 0 when 4n+1 is a square where a = phi(q)"),
        Does.Contain("this progression"));

    [Test]
    public void AProductOfThetaSeriesDoesNotLiveOnSquares() => Assert.That(
        Reason(
            new(1, 0, 0, [new(1, new ThetaProduct(Atoms.Theta(1, 1), Atoms.Theta(1, 1)), 1)]),
            "a(n) = 0 when n is not a square where a = (phi(q) - 1)^2/4"),
        Does.Contain("single theta series"));

    [Test]
    public void NorDoesAnEigenform() => Assert.That(
        Reason(new(1, 0, 0, [new(1, Atoms.Form(1, "f1^24"), 1)]), "tau(n) = 0 when n is not a square"),
        Does.Contain("single theta series"));

    /// <summary>The lemma is true: n is a square just when 4n is one.</summary>
    [Test]
    public void TheScaleOfATermDividesItsExponents() => Assert.That(
        Reason(
            new(1, 0, 0, [new(1, new ThetaProduct(Atoms.Theta(1, 1)), 4)]),
            "a(n) = 0 when n/4 is not a square where a = (phi(q) - 1)/2"),
        Does.Contain(NotGiven));

    private static AtomLemma LemmaOf(string claim) => ((SquaresRule)Transplant.StepOf<SquaresRule>(claim).Rule).Lemma;

    private static string? Reason(AtomLemma lemma, string claim) =>
        new Transplant().BySquares(new(lemma), KernelAlone.StatementOf(claim)).Obstacle?.Reason;
}
