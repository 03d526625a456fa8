using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Primes;

/// <summary>Wherever the kernel takes a form for an eigenform, its coefficients must obey the Hecke relation.</summary>
internal sealed class EigenformLawTests
{
    private const int Length = 800;

    [Test]
    public void AnEtaQuotientWithNoOrderAboveOneIsAnEigenform([Range(2, 15)] int level)
    {
        var quotients = RandomQuotients(level, highestOrder: 1).Take(3).ToList();
        Assert.That(quotients.Select(x => Atoms.Form(level, InfiniteProduct.OfEuler(x)).IsAlone), Is.All.True);
        Assert.That(quotients.Sum(x => Compare(level, x, modulus: 0)), Is.Positive);
    }

    /// <summary>These have a constant term at ∞, at 0, at both or at neither; the odd levels have a law at 2.</summary>
    [TestCase(2, "f1^6/f2^3")]
    [TestCase(2, "f2^10/f1^5")]
    [TestCase(2, "f1^14/f2^7")]
    [TestCase(2, "f2^16/f1^8")]
    [TestCase(3, "f1^3/f3")]
    [TestCase(3, "f3^9/f1^3")]
    [TestCase(3, "f1^6 f3^6")]
    [TestCase(4, "f2^10/(f1^4 f4^4)")]
    [TestCase(4, "f2^15/(f1^6 f4^6)")]
    [TestCase(5, "f1^5/f5")]
    [TestCase(5, "f5^5/f1")]
    [TestCase(7, "f1^3 f7^3")]
    [TestCase(11, "f1^2 f11^2")]
    [TestCase(23, "f1 f23")]
    public void ClassicalEigenformsObeyTheirLaws(int level, string eta)
    {
        var factors = ((Monomial)KernelAlone.SeriesOf(eta)).Factors.Euler.Select(x => (x.Key, x.Exponent));
        Assert.That(Compare(level, [.. factors], modulus: 0), Is.GreaterThan(100));
    }

    /// <summary>Modulo a small prime some forms of a larger space are eigenforms, and only those may pass.</summary>
    [Test]
    public void AFormOfALargerSpacePassesOnlyWhereItIsAnEigenform([Range(1, 4)] int level)
    {
        var quotients = RandomQuotients(level, highestOrder: 3).Take(5);
        Assert.That(quotients.Sum(x => new[] { 0, 2, 9, 5 }.Sum(modulus => Compare(level, x, modulus))), Is.Positive);
    }

    [TestCase(1, 4, 240)]
    [TestCase(3, 6, -504)]
    [TestCase(8, 8, 480)]
    [TestCase(11, 10, -264)]
    [TestCase(0, 10, -264)]
    [TestCase(12, 14, -24)]
    [TestCase(24, 4, 240)]
    public void APowerOfEtaTimesAnEisensteinSeriesIsAnEigenform(int power, int weight, int factor) =>
        Assert.That(CompareWithCofactor(power, weight, factor), Is.GreaterThan(100));

    /// <summary>T(3) takes Δ² = q² − 48q³ + … to a form that begins with −48q, before Δ² does.</summary>
    [Test]
    public void TheImageOfAFormMustVanishBeforeTheFormBegins()
    {
        var form = Atoms.Form(1, "f1^48");
        var expander = KernelAlone.NewExpander();
        var fault = Assert.Throws<HypothesisException>(() => form.Eigenvalue(new(3, true, Modulus.Exact, expander)));
        Assert.That(fault.Message, Does.Contain("not an eigenform"));
        Assert.That(form.Eigenvalue(new(3, true, new(16), expander))?.Constant, Is.EqualTo((Rational)(143_820 % 16)));
    }

    [TestCase(1, "1/f1", "E4(q)", "holomorphic")]
    [TestCase(2, "f1^5/f2^3", "1", "holomorphic")]
    [TestCase(2, "f2^5/f1^3", "1", "holomorphic")]
    [TestCase(4, "f1^4 f4^4/f2^5", "1", "holomorphic")]
    [TestCase(2, "f1^4", "f2^8 E4(q)^2/f1^16", "holomorphic")]
    [TestCase(1, "f1", "1", "weight of at least 1")]
    [TestCase(1, "f1^999991", "1", "weight of an eigenform")]
    [TestCase(2, "f1^2 f3^2", "1", "on its group")]
    [TestCase(5, "f1^4 (q,q^4;q^5)", "1", "on its group")]
    [TestCase(1, "f1^4 (q;q^5)", "1", "not modular")]
    [TestCase(1, "f1^4", "2 E4(q)", "begins with 1")]
    [TestCase(1, "f1^4", "E4(q) + 1/q", "begins with 1")]
    [TestCase(1, "f1^4", "E2(q)", "one modular form")]
    [TestCase(1, "f1^4", "2 E4(q) - E6(q)", "one modular form")]
    [TestCase(1, "f1^4", "E6(q)^2/E4(q)^2", "one modular form")]
    [TestCase(1, "f1^4", "f1^8", "one modular form")]
    [TestCase(1, "f1^4", "E4(q^2)", "no multiplier")]
    [TestCase(4, "f1^4", "phi(q)^2", "even weight")]
    [TestCase(4, "f1^4", "phi(-q)^2", "even weight")]
    [TestCase(5, "f1^4", "f1^5/f5", "no multiplier")]
    [TestCase(0, "f1^4", "1", "level")]
    [TestCase(999_999_999, "f1^4", "1", "level")]
    public void OtherFormsAreRefused(int level, string eta, string cofactor, string reason) => Assert.That(
        Outcome.Of<Eigenform>(() => Atoms.Form(level, eta, cofactor)).Obstacle?.Reason, Does.Contain(reason));

    /// <summary>Ligozat's formula for the order at each cusp a/c of Γ₀(level).</summary>
    internal static bool Fits(int level, (long Step, long Exponent)[] factors, int highestOrder) =>
        factors.Sum(x => x.Exponent) >= 2 && factors.Select(x => x.Step).All(c =>
            factors.Sum(x => Integers.Gcd(c * c, x.Step * x.Step) * x.Exponent * level / x.Step) is >= 0 and var order
            && order <= 24 * Integers.Gcd(c * c, level) * highestOrder);

    /// <summary>Asserts the laws of an eta quotient, at q and at −q; gives the number of relations compared.</summary>
    internal static int Compare(int level, (long Step, long Exponent)[] factors, int modulus)
    {
        var values = SlowProducts.Of(factors, Length, modulus == 0 ? SlowProducts.LargePrime : modulus);
        var least = new Rational(factors.Sum(x => x.Step * x.Exponent), 24);
        var form = Atoms.Form(level, InfiniteProduct.OfEuler(factors));
        return Compare(form, least, values, modulus, $"{string.Join(' ', factors)} mod {modulus}");
    }

    /// <summary>The same for η^power times an Eisenstein series.</summary>
    internal static int CompareWithCofactor(int power, int weight, int factor)
    {
        var values = SlowProducts.Of([(1, power)], Length, SlowProducts.LargePrime);
        var cofactor = weight % 4 == 0 ? $"E4(q)^{weight / 4}" : $"E6(q) E4(q)^{(weight - 6) / 4}";
        var product = SlowProducts.TimesEisenstein(values, weight, factor, SlowProducts.LargePrime);
        return Compare(Atoms.Form(1, $"f1^{power}", cofactor), new(power, 24), product, 0, $"f1^{power} {cofactor}");
    }

    private static int Compare(Eigenform form, Rational least, long[] values, int modulus, string name)
    {
        LawOracle[] oracles =
        [
            new(form, least, values, modulus),
            new(new Alternated(form, KernelAlone.NewExpander()), least, [.. values.Select(Alternate)], modulus),
        ];

        // In integral weight there is a law only where p ≡ 1 modulo a divisor of 24, as 73 and 97 are.
        int[] primes = form.Hecke.Reach == 1 ? [2, 3, 5, 7, 11, 13, 17, 19, 37, 73, 97] : [2, 3, 5, 7, 11, 13];
        foreach (var oracle in oracles)
        {
            Array.ForEach(primes, p => oracle.AssertLawsAt(p, name));
        }

        return oracles.Min(oracle => oracle.Compared);
    }

    private static long Alternate(long value, int place) => place % 2 == 0 ? value : -value;

    private static IEnumerable<(long Step, long Exponent)[]> RandomQuotients(int level, int highestOrder)
    {
        var (random, divisors) = (new Random(level), Integers.Divisors(level));
        var bound = 24 * highestOrder / divisors.Length;
        return Enumerable.Range(0, int.MaxValue)
            .Select(_ => divisors.Select(d => (d, (long)random.Next(-bound / 2, bound + 1))).ToArray())
            .Where(factors => Fits(level, factors, highestOrder));
    }
}
