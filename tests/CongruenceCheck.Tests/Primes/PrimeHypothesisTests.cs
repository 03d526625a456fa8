using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Primes;

/// <summary>False claims with true lemmas. Each would be proved if the rule for primes skipped one step.</summary>
internal sealed class PrimeHypothesisTests
{
    private const string NoCancelling = "do not give the claim";
    private const string OfSquares = " where a = (phi(q) - 1)/2";

    /// <summary>This series has only exponents that are 1 modulo 5.</summary>
    private const string OfOneClass = " where a = q/f5";

    private static readonly ThetaProduct s_squares = new(Atoms.Theta(1, 1));
    private static readonly LawsRule s_bySquares = Atoms.Itself(s_squares, 0);
    private static readonly LawsRule s_byDelta = Atoms.Itself(Atoms.Form(1, "f1^24"), 0);
    private static readonly LawsRule s_zeroAtFourModuloFive = new(0, 5, [new(5, 4, 0, [])]);

    [TestCase("a(3^k (9n+3)) = 0 for k >= 0", 3)]
    [TestCase("a(n+2) = 0", 3)]
    [TestCase("a(3n+r) = 0 for r in 2..3", 3)]
    [TestCase("kronecker(n,5) a(n) = 0 for p in primes", null)]
    [TestCase("a(n) = 0 for p in primes, p ≡ 2 (mod 13)", null)]
    [TestCase("a(p^(2k) n) = (-1)^(k (p-1) (p-3) (p-5) (p-7)/384) a(n) for p in primes >= 3, k >= 0", null)]
    public void EveryResidueOfEachVariableIsSampled(string claim, int? prime) =>
        AssertStopped(s_bySquares, claim + OfSquares, prime, NoCancelling);

    [TestCase("a(n+4) = 0", 3)]
    [TestCase("a(2^k (5n+4)) = 0 for k >= 0", 2)]
    [TestCase("a(2^k (5n+1)) = 0 for k >= 1, k ≡ 0 (mod 4)", 2)]
    [TestCase("a(2^m (5n+4)) = 0 for m >= 0", 11)]
    [TestCase("a(m^2 (5n+4)) = 0 for m >= 7, m ≡ 2 (mod 5)", 3)]
    public void EveryClassThatTheIndicesMeetNeedsALemma(string claim, int prime) =>
        AssertStopped(s_zeroAtFourModuloFive, claim + OfOneClass, prime, "no lemma for the class");

    [TestCase("2^k a(p^(2k) n) = 3^k a(n) for p in primes >= 3, k >= 1")]
    [TestCase("(2^k - 1) (2^k - 2) (2^k - 4) a(p^(2k) n) = 0 for p in primes >= 3, k >= 0")]
    [TestCase("(2^k - 2) a(p^(2k) n) ≡ 0 (mod 7) for p in primes >= 3, k >= 0, k ≡ 2 (mod 3)")]
    [TestCase("(2^k - 1) a(p^(2k) n) ≡ 0 (mod 7) for p in primes >= 3, k >= 1, k ≡ 1 (mod 3)")]
    public void TheFactorsAreTakenAtTheValuesOfKThatAreClaimed(string claim) =>
        AssertStopped(s_bySquares, claim + OfSquares, null, NoCancelling);

    /// <summary>The right factor is p^(2k).</summary>
    [Test]
    public void AFactorAndAnIndexCountKFromTheSameValue() => AssertStopped(
        Atoms.Itself(new ThetaProduct(Atoms.Theta(1, 1, degree: 2)), 0),
        "a(p^(2k) n) = p^(2k+2) a(n) for p in primes >= 3, k >= 1 where a = D(phi(q))/2",
        null,
        NoCancelling);

    /// <summary>It is Q(2t + 1), for an even period Q and t geometric sequences; see docs/kernel-primes.md.</summary>
    [TestCase("tau(p^k n) = (2^k + 3^k) tau(n) for p in primes, k >= 0", 2 * (2 * 3 + 1))]
    [TestCase("tau(p^k n) = 0 for p in primes, k >= 0, k ≡ 1 (mod 3)", 6 * (2 * 1 + 1))]
    [TestCase("tau(p^k) = 2^k for p in primes, k >= 0", 2 * (2 * 2 * (5 + 1) + 1))]
    public void TheBoundOnKIsThatOfTheTheorem(string claim, int values)
    {
        var step = Inference.Of(KernelAlone.StatementOf(claim), new PrimeRule(null), KernelAlone.NewContext().Kernel);
        var reading = new PrimeReading((PrimeGoal)step.Value!.Subgoals.Single(), shift: 0, step: 1);
        Assert.That((int)Cancelling.ValuesOfK(reading, atoms: 5), Is.EqualTo(values));
    }

    /// <summary>Here a(n) is (n − 1)(n − 9)(n − 81) at each square, so the claim first fails at k = 6.</summary>
    [Test]
    public void TheBoundOnKCountsTheAtoms() => AssertStopped(
        new(0, 1, [Atoms.PolynomialAtSquares(-729, 819, -91, 1)]),
        "a(3^k) = 0 for k >= 0 where a = (D(D(D(b))) - 91 D(D(b)) + 819 D(b) - 729 b)/2, b = phi(q) - 1",
        3,
        NoCancelling);

    [TestCase("tau(2m^2 (2n+1)) = -24 tau(m^2 (2n+1)) for m >= 1")]
    [TestCase("tau(m^2) ≡ 1 (mod 3) for m >= 1")]
    public void ASquareFactorMayHoldThePrimeAndOtherPrimes(string claim) =>
        AssertStopped(s_byDelta, claim, 2, NoCancelling);

    [TestCase("a(2 (2n+1)) ≡ 0 (mod 8)")]
    [TestCase("a(6*2^k) = 0 for k >= 0")]
    public void TheScaleOfAnAtomMayHoldThePrime(string claim) => AssertStopped(
        new(0, 1, [new(1, 0, 0, [new(1, Atoms.Form(1, "f1^24"), new(1, 2))])]),
        claim + " where a = q^2 f2^24",
        2,
        NoCancelling);

    [Test]
    public void AConditionOnAnEigenvalueKeepsItsSign() => AssertStopped(
        s_byDelta, "tau(p) ≡ -1 (mod 5) for p in primes, tau(p) ≡ 1 (mod 5)", null, NoCancelling);

    /// <summary>Modulo 7, the claim holds at the primes where the two forms have one eigenvalue.</summary>
    [Test]
    public void AConditionRestrictsOnlyOneEigenvalue() => AssertStopped(
        new(0, 1, [new(1, 0, 0, [new(4, Atoms.Form(1, "f1^24"), 1), new(4, Atoms.Form(3, "f1^6 f3^6"), 1)])]),
        "a(p n) ≡ a(p) a(n) - p^5 a(n/p) (mod 7) for p in primes, a(p) ≢ 0 (mod 7) "
            + "where a = 4q f1^24 + 4q f1^6 f3^6",
        null,
        NoCancelling);

    /// <summary>The fixed series has 0 at p, but the cofactor puts 1 there.</summary>
    [Test]
    public void AConditionOnASeriesWithACofactorIsNotReadFromTheFixedOne() => AssertStopped(
        Transplant.LawsOf("a(p (p n + j)) = 0 for p in primes >= 3, j in 1..p-1 where a = phi(q)"),
        "a(n) ≡ 0 (mod 2) for p in primes >= 3, a(p) ≢ 0 (mod 2) where a = phi(q)/f_p",
        null,
        NoCancelling);

    /// <summary>The lemma says nothing about a(p²), whose index is odd. It would make that coefficient 0.</summary>
    [Test]
    public void AConditionOnACoefficientOutsideTheClassOfTheLemmaIsNotRead() => AssertStopped(
        new(0, 2, [new(2, 0, 0, [new(1, s_squares, new(1, 4))])]),
        "a(2n) ≡ 0 (mod 2) for p in primes >= 3, a(p^2) ≢ 0 (mod 2)" + OfSquares,
        null,
        NoCancelling);

    /// <summary>The lemma is for the class of 1/p modulo 5, and not for that of p. It would make a(p) zero.</summary>
    [Test]
    public void TheClassOfACoefficientInAConditionIsThatOfItsIndex() => AssertStopped(
        new(0, 5, [new(5, 3, 0, [new(1, s_squares, new(1, 3))])]),
        "a(5n+3) ≡ 0 (mod 2) for p in primes >= 7, p ≡ 2 (mod 5), a(p) ≢ 0 (mod 2) "
            + "where a = (phi(q^3) - 1)/2 + q^2/f5",
        null,
        NoCancelling);

    [TestCase("a(n) = 0 when kronecker(2^p n,p) = -1 for p in primes >= 3")]
    [TestCase("a(p (p n + j)) = 0 for p in primes >= 5, p ≡ 1 (mod 4), j in 1..(29-p)/4")]
    public void OnlyAHypothesisThatIsUnderstoodRestrictsTheSymbol(string claim) =>
        AssertStopped(s_bySquares, claim + OfSquares, null, NoCancelling);

    [Test]
    public void APrimeInTheIndexOfAFactorNeedsAProofOfItsOwn()
    {
        var claim = KernelAlone.StatementOf("tau(7p) tau(n) = tau(7) tau(p) tau(n) for p in primes");
        var outcome = new Transplant().ByLaws(s_byDelta, claim, null);
        Assert.That(outcome.Value?.Select(Transplant.PrimeOf), Does.Contain(7), outcome.Obstacle?.Reason);
    }

    [TestCase("(p + n)^k a(p^k n) = 0 for p in primes, k >= 0" + OfSquares, "not made of powers")]
    [TestCase("(p + 1/2)^k a(p^k n) = 0 for p in primes, k >= 0" + OfSquares, "not made of powers")]
    [TestCase("(p-2) a(n)/(p-2) = a(n) for p in primes" + OfSquares, "not made of powers")]
    [TestCase("(3-p) a(n)/(3-p) = a(n) for p in primes" + OfSquares, "not made of powers")]
    [TestCase("(1 + p/2) a(n) ≡ 0 (mod 2) for p in primes" + OfSquares, "not integral")]
    [TestCase("a(n) = 0 for p in primes, t >= 0, k >= 0 where a = f1 f_p^(t/2^k)", "not seen to be a fixed one")]
    [TestCase("a(n) = 0 for p in primes, k >= 0 where a = f1 f_{p/2^k}", "not seen to be a fixed one")]
    public void EveryPartOfAFactorOrCofactorMustHaveItsShape(string claim, string reason) => Assert.That(
        new Transplant().ByLaws(s_bySquares, KernelAlone.StatementOf(claim), null).Obstacle?.Reason,
        Does.Contain(reason));

    [TestCase("tau(2^k (2n+1)) ≡ 0 (mod 8) for k >= 1", 2)]
    [TestCase("tau(m^2 (4n+2)) ≡ 0 (mod 8) for m >= 1", 2)]
    [TestCase("(p-1) tau(n)/(p-1) = tau(n) for p in primes", null)]
    public void ATrueClaimOfTheseShapesPasses(string claim, int? prime) =>
        Assert.That(new Transplant().ByLaws(s_byDelta, KernelAlone.StatementOf(claim), prime).Obstacle, Is.Null);

    private static void AssertStopped(LawsRule rule, string claim, int? prime, string reason)
    {
        var outcome = new Transplant().ByLaws(rule, KernelAlone.StatementOf(claim), prime);
        Assert.That(outcome.Obstacle?.Reason, Does.Contain(reason));
        KernelAlone.AssertRefuted(claim);
    }
}
