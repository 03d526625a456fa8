using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.ThetaSeries;

internal sealed class ThetaClaimTests
{
    /// <summary>A false theta series cancels against its residue classes, each of which is shifted.</summary>
    [Test]
    public void AFalseThetaSeriesCancelsHoweverItIsSplit([Seeds(1, 12)] int seed)
    {
        var random = new Random(seed);
        var (a, b, power, step) = (random.Next(1, 7), random.Next(7), random.Next(3), random.Next(2, 7));
        var sign = random.Next(2) == 0 ? "1" : "(-1)";
        string Term(string n) => $"{sign}^({n}) ({n})^{power} q^(({a} ({n})^2 + {b} ({n}))/2)";
        var classes = Enumerable.Range(0, step).Select(r => $"sum(n >= 2, {Term($"{step}n + {r} - {2 * step}")})");
        Assert.That(KernelAlone.Prove($"sum(n >= 0, {Term("n")}) = {string.Join(" + ", classes)}"), Is.Not.Null);
    }

    [TestCase("sum(n >= 0, (-1)^n q^(n*(n+1)/2)) = psi(-q)")]
    [TestCase("sum(n >= 1, n q^(n^2)) = 0")]
    [TestCase("2 sum(n >= 0, q^(n*(3n+1)/2)) = theta(q,q^2) + 1")]
    [TestCase("sum(n >= 0, q^(n*(3n+1)/2)) = sum(n >= 0, q^(n*(3n-1)/2))")]
    [TestCase("sum(n in Z, n != 100, q^(n^2)) = phi(q)")]
    [TestCase("sum(n >= 0, (2n+1) q^(n*(n+1)/2)) ≡ 0 (mod 2)")]
    [TestCase("sum(n >= 0, (n + 1/3) q^(n*(3n+2))) ≡ 0 (mod 3)")]
    [TestCase("4 sum(m >= 0, n >= 0, q^(m^2+m*n+n^2)) = sum(m in Z, n in Z, q^(m^2+m*n+n^2)) + 2 phi(q) + 1")]
    [TestCase("prod(n >= 1, n != 1000, 1 - q^n) = f1")]
    public void AFalseClaimIsNotProved(string claim) => Assert.That(KernelAlone.Prove(claim), Is.Null);

    [TestCase("sum(n in Z, zeta(4)^n q^(n^2)) = phi(-q^4)", Verdict.Proved)]
    [TestCase("sum(n in Z, (-zeta(3))^n q^(n^2)) = (3 phi(-q^9) - phi(-q))/2", Verdict.Proved)]
    [TestCase("1 + sum(n >= 1, (zeta(3)^n + zeta(3)^(-n)) q^(n^2)) = (3 phi(q^9) - phi(q))/2", Verdict.Proved)]
    [TestCase("sum(j in 0..4, zeta(5)^j q) = 0", Verdict.Proved)]
    [TestCase("sum(n in Z, zeta(5)^n q^(n^2)) = (5 phi(q^25) - phi(q))/4", Verdict.Invalid)]
    [TestCase("sum(n >= 0, zeta(4)^n q^(n^2)) = (1 + phi(-q^4))/2", Verdict.Invalid)]
    [TestCase("sum(n in Z, zeta(1)^(n/2) zeta(2)^0 q^(n^2)) = phi(-q)", Verdict.Invalid)]
    [TestCase("sum(n in Z, n ≡ 0 (mod 2), zeta(4)^(n/2) q^(n^2)) = phi(-q^16)", Verdict.Proved)]
    [TestCase("sum(n in Z, n != 101, zeta(4)^n q^(n^2)) = phi(-q^4)", Verdict.Open)]
    [TestCase("sum(n >= 1, zeta(2)^n/(1-q^n) - zeta(2)^n) = sum(n >= 1, (-q)^n/(1-q^n))", Verdict.Open)]
    [TestCase("sum(n >= 1, zeta(2)^n (1/(1-q^n) - 1)) = sum(n >= 1, (-q)^n/(1-q^n))", Verdict.Proved)]
    [TestCase("sum(n >= 1, zeta(2)^n/(1-q^n)) = 0", Verdict.Invalid)]
    [TestCase("sum(n >= 0, zeta(2)^n q^n/(1-q^n) + q^n) = 0", Verdict.Invalid)]
    public void ASumWithARootOfUnityMustBeRational(string claim, Verdict verdict) =>
        Assert.That(Prover.Decide(claim).Verdict, Is.EqualTo(verdict));
}
