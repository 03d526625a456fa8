using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Density;

/// <summary>Claims for almost all n with a case in which one hypothesis of Serre's theorem fails.</summary>
internal sealed class FamilyHypothesisTests
{
    [TestCase("k >= 3", "f1^(k+1)", false)]
    [TestCase("k >= 2", "f1^k", false)]
    [TestCase("k >= 0", "f1^(2^k)", false)]
    [TestCase("k in primes >= 2", "f1^(k+1)", false)]
    [TestCase("k in primes >= 3", "f1^(k+1)", true)]
    [TestCase("k >= 1, k ≡ 0 (mod 2)", "f1^k", true)]
    [TestCase("m >= 0, l >= 0, k >= 1, k ≡ m (mod 2)", "f1^k", false)]
    [TestCase("k >= 1, k is a square", "f1^k", false)]
    public void TheWeightMustBeAnIntegerInEveryCase(string ranges, string series, bool isInteger) =>
        Assert.That(Refusal("3", ranges, series), isInteger ? Is.Null : Does.Contain("half-integral"));

    [TestCase("k >= 1", "f1^(k/2)")]
    [TestCase("k >= 1", "f1^(2/2^k)")]
    [TestCase("k >= 0", "f_{5-2^k}^2")]
    [TestCase("m >= 1, k >= 1", "f_{(m-3)^k}^2")]
    [TestCase("m >= 1, k >= 1", "f_{m^(k/2)}^2")]
    [TestCase("m >= 1, k >= 0", "f_{m^(k-1)}^2")]
    public void ExponentsMustBeIntegersAndSubscriptsPositive(string ranges, string series) =>
        Assert.That(Refusal("3", ranges, series), Does.Contain("not a sum of terms"));

    [TestCase("(m-3)^k")]
    [TestCase("m^(k/2)")]
    public void AModulusMustBeAPositiveInteger(string modulus) =>
        Assert.That(Refusal(modulus, "m >= 1, k >= 1", "f1^(2k)"), Does.Contain("positive integer"));

    [Test]
    public void TheSubscriptsThatVaryMustBeMultiplesOfOneNumber() =>
        Assert.That(Refusal("3", "m >= 1", "f_m f_{m+1}"), Does.Contain("not fixed multiples"));

    [TestCase("m", "m >= 1, k >= 1", "1/f1^(2k)")]
    [TestCase("r^j", "r in primes, s in primes, j >= 1", "f_s^2/f1^2")]
    [TestCase("3^j", "j >= 1, m >= 2", "f1^2 f_m^(2m)/f2^4")]
    public void APoleCountsUnlessThePrimeOfTheModulusRemovesIt(string modulus, string ranges, string series) =>
        Assert.That(Refusal(modulus, ranges, series), Does.Contain("pole"));

    [TestCase("tau(n) ≡ 0 (mod 3) when n ≡ 1 (mod 2^k) for almost all n, k >= 1", "outside the modulus")]
    [TestCase("tau(n+r) ≡ 0 (mod 3^k) for almost all n, k >= 1, r in 1..2, r != k", "no range may depend")]
    public void CasesAreTakenOnlyIfTheyDoNotDependOnAnEndlessVariable(string claim, string reason) =>
        Assert.That(KernelAlone.Refusal(new DensityCasesRule(), claim), Does.Contain(reason));

    [TestCase("sum(n >= 0, q^(n^2)/(-q;q)_n^2)")]
    [TestCase("3 sum(n >= 0, q^(n^2)/(3^n (-q;q)_n^2))")]
    public void ASumIsNotTakenForAFormOrForAMultipleOfTheModulus(string series)
    {
        var goal = new Lacunary(KernelAlone.SeriesOf(series), Moduli.Only(new(3)));
        Assert.That(
            new SerreRule().Reduce(goal, KernelAlone.NewContext().Kernel).Obstacle?.Reason,
            Does.Contain("not known to be one"));
    }

    private static string? Refusal(string modulus, string ranges, string series) => KernelAlone.Refusal(
        new EtaFamilyRule(), $"a(n) ≡ 0 (mod {modulus}) for almost all n, {ranges} where a = {series}");
}
