using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Parameters;

/// <summary>Variables in exponents and moduli. The slow oracle says what is true.</summary>
internal sealed class PowersTests
{
    private const string OddParts = "(f2^3/(f1^2 f4))";

    /// <summary>The first six are in the abstract of Keerthana, Ananya and Ranganatha, arXiv:2509.17705.</summary>
    [TestCase("a(8n+7) ≡ 0 (mod 32) for t >= 1 where a = f2^t/f1^(2t)", 9)]
    [TestCase("a(8n+6) ≡ 0 (mod 8) for t in primes where a = pbar^t", 7)]
    [TestCase($"a(8n+7) ≡ 0 (mod 2^(i+4)) for i >= 1, s >= 0 where a = {OddParts}^(2^i (2s+1))", 3)]
    [TestCase($"a(3n+2) ≡ 0 (mod 3^(i+1)*2^(j+2)) for i >= 1, j >= 1 where a = {OddParts}^(3^i*2^j)", 2)]
    [TestCase($"a(3n+1) ≡ 0 (mod 3^i*2^(j+1)) for i >= 1, j >= 1, k >= 1 where a = {OddParts}^(3^i*2^j k)", 2)]
    [TestCase($"a(3n+2) ≡ 0 (mod 2*3^(i+1)) for i >= 1, l >= 1, gcd(l,6) = 1 where a = {OddParts}^(3^i l)", 3)]
    [TestCase($"a(8n+6) ≡ 0 (mod 2^(2i+3)) for i >= 1, s >= 0 where a = {OddParts}^(2^i (2s+1))", 3)]
    [TestCase("a(4n+3) ≡ 0 (mod 2^(i+3)) for i >= 1, s >= 0 where a = (f2/f1^2)^(2^i (2s+1))", 3)]
    [TestCase("a(n) ≡ 0 (mod 2^(i+1)) for i >= 0, s >= 0, n >= 1 where a = (f2/f1^2)^(2^i (2s+1))", 3)]
    [TestCase("a(3n+1) ≡ 0 (mod 2) for k >= 1 where a = pbar^k", 5)]
    [TestCase("a(3n+1) ≡ 0 (mod 3) for k >= 0 where a = f_{3k+3}^k/(q;q^4)^(3k)", 3)]
    [TestCase("d(5n+4) ≡ 0 (mod 5) for j >= 0, k >= 0 where d = f2^(5j)/f1^(5k+1)", 3)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = 1/f1^(5^k)", 3)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = 1/f1^(16^k)", 2)]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for j >= 0, k >= j, j ≡ 1 (mod 5) where a = f5^k/f1^j", 7)]
    [TestCase("a(5n+r) ≡ 0 (mod 5^k) for k >= 0, r in 1..4 where a = 1/f1^(5^k)", 3)]
    [TestCase("a(n) ≡ b(n) (mod 8) for t >= 0 where a = pbar^(t+4), b = pbar^t", 4)]
    [TestCase("a(n) ≡ p(n) (mod 3^k) for k >= 1 where a = (f1^3/f3)^(3^(k-1))/f1", 4)]
    [TestCase("(q;q^5)^(2^k) ≡ (q^2;q^10)^(2^(k-1)) (mod 2^k) for k >= 1", 5)]
    [TestCase("a(5n+4) = 0 for j >= 1, k >= 1 where a = f_{5j}^k f10^j f1", 3)]
    [TestCase("a(n) ≡ 0 (mod 5) when n ≡ 4 (mod 5) for k >= 0 where a = (q;q)_1^(5k)/f1", 2)]
    public void AFewCasesProveAll(string text, int bound) => Oracle.AssertProved(text, "powers ", bound, 8);

    [TestCase("f1^(p^k) ≡ f_p^(p^(k-1)) (mod p^k) for p in primes, k >= 1")]
    [TestCase("f1^(2^k) ≡ f2^(2^(k-1)) (mod 2^k) for k >= 1")]
    [TestCase("f_d^(p^k m) ≡ f_{d p}^(p^(k-1) m) (mod p^k) for p in primes, k >= 1, m >= 1, d >= 1")]
    [TestCase("f1^(p^k) ≡ f_{p^k} (mod p) for p in primes, k >= 1")]
    [TestCase("f1^(2^k) ≡ f_{2^k} (mod 2) for k >= 1")]
    [TestCase("phi(-q)^p ≡ phi(-q^p) (mod p) for p in primes")]
    [TestCase("(f2/f1^2)^(2^k) ≡ 1 (mod 2^(k+1)) for k >= 0")]
    [TestCase("E4(q) f3 f1^(3^k m) ≡ E4(q) f3^(3^(k-1) m + 1) (mod 3^k) for k >= 1, m >= 1")]
    [TestCase("f1^(2^k) - f2^(2^(k-1)) ≡ 0 (mod 2^k) for k >= 1")]
    [TestCase("eta(24)^(p^k)/eta(24p)^(p^(k-1)) ≡ 1 (mod p^k) for p in primes, k >= 1")]
    public void ExponentsCancelByTheBinomialTheorem(string text) => Oracle.AssertProved(text, "frobenius ", 3, 30);

    [TestCase("a(n) ≡ 0 (mod 3) when n ≢ 0 (mod 3) where a = 1/(q;q^4)^3")]
    [TestCase("a(9n+3) ≡ 0 (mod 3) where a = f9/(q;q^4)^9")]
    [TestCase("a(3n+1) ≡ 0 (mod 9) where a = (q^2;q^5)^9")]
    [TestCase("a(3n+2) ≡ 0 (mod 3) where a = 1/(f1 f2 (q;q^4)^3)")]
    [TestCase("(q;q^4)^2 ≡ (q^3;q^12)/(q;q^4) (mod 3)")]
    public void APowerIsCarriedInAProductThatIsNotModular(string text) => Oracle.AssertProved(text, "carry ", 0, 40);

    /// <summary>Each would follow from the rule's cases if one of its checks were left out.</summary>
    [TestCase("a(4n+3) ≡ 0 (mod 2^(2i+1)) for i >= 1 where a = pbar^(2^i)", 3, "the logarithm")]
    [TestCase($"a(2n+2) ≡ 0 (mod 2^(3i)) for i >= 0 where a = {OddParts}^(2^i)", 3, "the order")]
    [TestCase($"a(4n+2) ≡ 0 (mod 2^(2i)) for i >= 0 where a = phi(q) {OddParts}^(2^i)", 3, "a start in q^m")]
    [TestCase($"a(3n+2) ≡ 0 (mod 3^(i+2)) for i >= 1 where a = {OddParts}^(3^i)", 1, "the case t = 1")]
    [TestCase($"a(3n+2) ≡ 0 (mod 3^(i+1)) for i >= 0 where a = {OddParts}^(3^i)", 0, "closeness")]
    [TestCase("a(5n+4) ≡ 0 (mod 5^k) for k >= 1 where a = f1^(5^k - 1)", 2, "an exact start")]
    [TestCase("a(2n+1) ≡ 0 (mod 2^(i+2)) for i >= 0 where a = (f2 phi(q)^2)^(2^i)/q", 0, "earlier coefficients")]
    [TestCase("a(5n) ≡ 0 (mod 5) for k >= 0, n >= 1 where a = f5^k", 1, "a late first n")]
    [TestCase("a(5n) ≡ b(5n) (mod 5) for k >= 0 where a = f5^k, b = 1", 1, "a target")]
    [TestCase("a(5n) ≡ b(5n) (mod 5) for k >= 1 where a = f_{5k}, b = 1", 1, "a subscript and a target")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f_{k+5}/f1", 1, "a subscript")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f1^(5k)/(5 f5^k)", 1, "an integral start")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = (q f5)^k/f1", 1, "a unit")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = (f5/5)^k/f1", 1, "the constant term 1")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = f1^floor(k/2)/f1", 6, "an exponent")]
    [TestCase("a(5n+4-k) ≡ 0 (mod 5) for k >= 0 where a = f5^k/f1", 1, "a fixed index")]
    [TestCase("a(n) ≡ 0 (mod 5) when n ≡ 4-k (mod 5) for k >= 0 where a = f5^k/f1", 1, "a fixed condition")]
    [TestCase("a(n) ≡ 0 (mod 2k) for k >= 1, n >= 1 where a = pbar^k", 3, "the shape of the modulus")]
    [TestCase("a(n) ≡ 0 (mod 2p) for p in primes, n >= 1 where a = pbar^p", 3, "a prime in the modulus")]
    [TestCase("a(5n+4) ≡ 0 (mod 10) for k >= 0 where a = f1^(10k-1)", 1, "each prime")]
    [TestCase("a(n) ≡ 0 (mod 2^(i+1)) for i >= 0, s >= 0, n >= 1 where a = pbar^(2^i + 2s)", 2, "each term")]
    [TestCase("a(4n+3) ≡ 0 (mod 16) for t >= 0 where a = phi(q)^t", 3, "the last case, t = 3")]
    [TestCase("a(4n+3) ≡ 0 (mod 2^(i+4)) for i >= 1 where a = phi(q)^(2^i)", 2, "the last case, t = 2")]
    [TestCase("a(4n+2) ≡ 0 (mod 8) for j >= 0, k >= 0 where a = phi(q)^(2j) phi(q^2)^(2k)", 1, "each generator")]
    [TestCase("a(4n+3) ≡ 0 (mod 8) for j >= 0, k >= 0 where a = phi(q)^j phi(q^2)^k", 1, "a mixed case")]
    [TestCase("a(n) ≡ b(n+1) (mod 2) for t >= 1 where a = pbar^t, b = pbar^(2t)", 1, "one index")]
    [TestCase("f1^(2^k) ≡ f2^(2^(k-1)) (mod 2^(k+1)) for k >= 1", 1, "the first case")]
    [TestCase("a(5n+4) = 0 for k >= 0 where a = f1^(5k+1)", 1, "an equation")]
    [TestCase("a(5n) = b(5n) for k >= 0 where a = f5^k, b = 1", 1, "an equation with a target")]
    [TestCase("a(5n+4) = 0 for j >= 0, k >= 0 where a = f5^j f1^(k+1)", 1, "every factor in an equation")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for j >= 0, k >= 1 where a = 1/f1^(k*6^j)", 3, "the class of an exponent")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = (q;q)_1^k/f1", 1, "the closeness of a binomial")]
    [TestCase("a(5n+4) ≡ 0 (mod 5) for k >= 0 where a = (q;q^4)^k/f1", 1, "the closeness of a class")]
    public void AFalseClaimIsNotInterpolated(string text, int bound, string check)
    {
        Assert.That(Oracle.Fails(text, bound, 8), check);
        var variables = KernelAlone.StatementOf(text).Binders.Length;
        Assert.That(Oracle.Proves(new PowersRule([.. Enumerable.Repeat(1, variables)]), text), Is.False, check);
        Assert.That(KernelAlone.Prove(text), Is.Null);
    }

    /// <summary>The claim holds for k ≡ 1 and 2 (mod 5), and fails for k = 3.</summary>
    [TestCase("k >= 1, k ≡ {1,2} (mod 5)", 5, true)]
    [TestCase("k >= 1, k ≡ {1,3} (mod 5)", 5, false)]
    [TestCase("k >= 1, k ≡ {1,2,8} (mod 10)", 5, false)]
    [TestCase("k >= 1, k != 3", 5, false)]
    [TestCase("k in primes", 5, false)]
    [TestCase("k >= 1, k ≡ {1,2} (mod 5)", 0, false)]
    public void OnlyAWholeResidueClassIsLeftOut(string range, int stride, bool expected) => Assert.That(
        Oracle.Proves(new PowersRule([stride]), $"a(5n+4) ≡ 0 (mod 5) for {range} where a = 1/f1^k"),
        Is.EqualTo(expected));

    /// <summary>The prime 2 lies in a class that holds no other prime.</summary>
    [TestCase(2, false)]
    [TestCase(3, true)]
    public void TheClassOfASmallPrimeIsKept(int first, bool expected) => Assert.That(
        Oracle.Proves(new PowersRule([2]), $"a(2n+1) ≡ 0 (mod 2) for t in primes >= {first} where a = f1^(t-1)"),
        Is.EqualTo(expected));

    [Test]
    public void TheFirstValueIsProvedToo() => Assert.That(
        Oracle.Proves(new FirstValueRule("k"), "a(5n+3) ≡ 0 (mod 5) for k >= 0 where a = 1/f1^(5^k)"), Is.False);

    [TestCase("f1^(p^k) ≡ f_p^(p^(k-1)) (mod p^(k+1)) for p in primes, k >= 1")]
    [TestCase("f1^(p^k) ≡ f_p^(p^(k-1)) (mod p^(2k-1)) for p in primes, k >= 1")]
    [TestCase("f1^(p^k) ≡ f_{p^k} (mod p^k) for p in primes, k >= 1")]
    [TestCase("f1^(2^k) ≡ f2^(2^(k-1)) (mod 2*4^(k-1)) for k >= 1")]
    [TestCase("f1^m ≡ f_m (mod m) for m >= 2")]
    [TestCase("f1^(4^k) ≡ f4^(4^(k-1)) (mod 4^k) for k >= 1")]
    [TestCase("f1^(2p) ≡ f_p^2 (mod 2p) for p in primes >= 3")]
    [TestCase("f1^p ≡ f_p (mod l) for p in primes, l in primes")]
    [TestCase("f1^(p+1) ≡ f_{p+1} (mod p) for p in primes")]
    [TestCase("f1^p ≡ f_{2p} (mod p) for p in primes")]
    [TestCase("f1^p/3 ≡ f_p/3 (mod p) for p in primes")]
    [TestCase("f1^p (1 + q) ≡ f_p (mod p) for p in primes")]
    [TestCase("(q;q^4)^p ≡ 1 (mod p) for p in primes")]
    [TestCase("f_p ≡ f1^(2p) ≡ f1^p (mod p) for p in primes")]
    [TestCase("q^p f1^p ≡ q^2 f_p (mod p) for p in primes")]
    [TestCase("f1^p - f_p ≡ 1 (mod p) for p in primes")]
    [TestCase("-f_p ≡ f1^p (mod p) for p in primes")]
    [TestCase("-f_p ≡ 1 (mod p) for p in primes")]
    [TestCase("f_{p+1} ≡ f_p (mod p) for p in primes")]
    [TestCase("f1^p (1 + q/3) ≡ f_p (1 + q/3) (mod p) for p in primes")]
    [TestCase("f_p^(p+1) ≡ f1^(p^2+p) (mod p^2) for p in primes")]
    [TestCase("f_{p^(k^2+1)} ≡ f_{p^(k+1)} (mod p) for p in primes, k >= 0")]
    public void FalseExponentsDoNotCancel(string text)
    {
        Assert.That(Oracle.Fails(text, 4, 12));
        Assert.That(Oracle.Proves(new FrobeniusRule(), text), Is.False);
    }

    [TestCase("a(3n+1) ≡ 0 (mod 9) where a = 1/(q;q^4)^3")]
    [TestCase("a(3n+1) ≡ 0 (mod 3) where a = 1/(3 (q;q^4)^3)")]
    [TestCase("a(3n+1) ≡ 0 (mod 3) where a = 1/(q;q^4)^4")]
    [TestCase("a(3n+1) ≡ 0 (mod 3) where a = (1 + q^3/3)/(q;q^4)^3")]
    public void ACarryKeepsToItsPrecision(string text)
    {
        Assert.That(Oracle.Fails(text, 0, 8));
        Assert.That(KernelAlone.Prove(text), Is.Null);
    }

    /// <summary>
    /// Takes a random claim with ever higher moduli until the oracle refutes it. That one must not be proved.
    /// </summary>
    [Test]
    public void RandomClaimsAreProvedOnlyWhileTheyAreTrue([Seeds(15)] int seed)
    {
        var random = new Random(seed);
        T Any<T>(params T[] choices) => choices[random.Next(choices.Length)];
        var (proved, refuted) = (0, 0);
        for (var i = 0; i < 40; i++)
        {
            var prime = Any(2, 2, 2, 3);
            var step = prime == 2 ? Any(2, 3, 4, 8) : Any(3, 9);
            var product = prime == 3
                ? Any("(f1^3/f3)", "(pbar^3)")
                : Any("pbar", "phi(q)", OddParts, "(f1^2)", "psi(q)");
            var start = Any("1", "1", "f4", "phi(q^2)", "f3");
            var (exponent, growth) = Any(
                ("i + 1", "0"), ("2i + 4s + 1", "0"), ($"{prime}^i + s", "0"),
                ($"{prime}^i", "i"), ($"{prime}^(i+1) (s+1)", "i"), ($"{prime}^(i+1)", "2i"));
            var offset = random.Next(1, step);
            string Claim(int c) => $"a({step}n+{offset}) ≡ 0 (mod {prime}^({growth}+{c})) for i >= 0, s >= 0 "
                + $"where a = {start} {product}^({exponent})";
            var failing = Enumerable.Range(1, 12).FirstOrDefault(c => Oracle.Fails(Claim(c), 5 - prime, 5));
            if (failing > 0)
            {
                Assert.That(KernelAlone.Prove(Claim(failing)), Is.Null, Claim(failing));
                refuted++;
                proved += failing > 1 && KernelAlone.Prove(Claim(failing - 1)) is not null ? 1 : 0;
            }
        }

        Assert.That(proved, Is.GreaterThan(5));
        Assert.That(refuted, Is.GreaterThan(25));
    }
}
