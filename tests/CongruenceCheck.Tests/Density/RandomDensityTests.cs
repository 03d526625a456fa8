using System.Numerics;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Density;

/// <summary>
/// No sample shows a density. So the hypotheses of Serre's theorem are tested instead, by slow methods that use no
/// group: Ligozat's formula at every denominator, and the growth of the coefficients.
/// </summary>
public class RandomDensityTests
{
    private static readonly int[] s_subscripts = [1, 2, 3, 4, 6, 8, 9, 12];

    [Test]
    public void AnEtaQuotientIsProvedExactlyWhenLigozatsFormulaAllowsIt([Seeds(1)] int seed)
    {
        var (random, proved) = (new Random(seed), 0);
        for (var i = 0; i < 200; i++)
        {
            var (factors, prime) = (RandomQuotient(random, evenWeight: true), random.GetItems([2, 3, 5], 1)[0]);
            var claim = $"a(n) ≡ 0 (mod {prime}^k) for almost all n, k >= 1 where a = {Text(factors)}";
            var expected = MeetsHypotheses(factors, prime);
            Assert.That(KernelAlone.Prove(claim) is not null, Is.EqualTo(expected), claim);
            proved += expected ? 1 : 0;
        }

        Assert.That(proved, Is.InRange(40, 160));
    }

    [Test]
    public void ModuloTwoOnlyThePolesCount([Seeds(4)] int seed)
    {
        var random = new Random(seed);
        for (var i = 0; i < 100; i++)
        {
            var factors = RandomQuotient(random, evenWeight: false);
            var claim = $"a(n) ≡ 0 (mod 2) for almost all n where a = {Text(factors)}";
            Assert.That(KernelAlone.Prove(claim) is not null, Is.EqualTo(HasNoPole(factors, 2)), claim);
        }
    }

    [Test]
    public void EveryMemberOfAProvedFamilyMeetsTheHypotheses()
    {
        (string Text, Func<long, long, long> Value)[] scales =
        [
            ("2^k", (k, _) => 1L << (int)k), ("3^k", (k, _) => (long)Math.Pow(3, k)), ("m", (_, m) => m),
            ("2^k m", (k, m) => m << (int)k), ("6^k", (k, _) => (long)Math.Pow(6, k)), ("(2m+1)", (_, m) => 2 * m + 1),
        ];
        var (random, proved) = (new Random(2), 0);
        for (var i = 0; i < 300; i++)
        {
            var (scale, prime, first) = (random.GetItems(scales, 1)[0], random.Next(2, 4), random.Next(3));
            var (fixedPart, scaled) = (RandomQuotient(random, false, 2), RandomQuotient(random, false, 2));
            var grows = random.Next(3) == 0;
            var moving = scaled.Select(x => $"f_{{{x.D} {scale.Text}}}^({x.R}{(grows ? $" {scale.Text}" : "")})");
            var claim = KernelAlone.Read($"a(n) ≡ 0 (mod {prime}^j) for almost all n, j >= 1, k >= {first}, m >= 1 "
                + $"where a = {Text(fixedPart)} {string.Join(' ', moving)}");
            if (Inference.Of(claim.Goal, new EtaFamilyRule(), new(KernelAlone.NewExpander())).Failed)
            {
                continue;
            }

            proved++;
            var values = Enumerable.Range(first, 4)
                .SelectMany(_ => Enumerable.Range(1, 12), (k, m) => scale.Value(k, m));
            foreach (var t in values.Distinct())
            {
                List<(long, long)> member = [.. fixedPart, .. scaled.Select(x => (x.D * t, grows ? x.R * t : x.R))];
                Assert.That(MeetsHypotheses(member, prime), $"{claim.Text}, at the scale {t}");
            }
        }

        Assert.That(proved, Is.InRange(20, 250));
    }

    /// <summary>Coefficients grow like a power of n if a form has no pole, and like e^(c√n) if it has.</summary>
    [Test]
    public void AProgressionThatIsLacunaryModuloEveryNumberGrowsSlowly([Seeds(3)] int seed)
    {
        const int terms = 3_000;
        var (random, proved) = (new Random(seed), 0);
        for (var i = 0; i < 200; i++)
        {
            var (factors, step) = (RandomQuotient(random, evenWeight: true), random.Next(2, 5));
            var offset = random.Next(step);
            var claim = $"a({step}n+{offset}) ≡ 0 (mod m) for almost all n, m >= 1 where a = {Text(factors)}";
            if (KernelAlone.Prove(claim) is not null)
            {
                proved++;
                var values = KernelAlone.NewExpander().Expand(KernelAlone.SeriesOf(Text(factors)), terms, 0);
                var largest = Enumerable.Range(0, terms / step - 1)
                    .Max(n => BigInteger.Abs(values[step * n + offset].Numerator));
                var weight = Math.Max(1, factors.Sum(x => x.R) / 2);
                Assert.That((double)largest, Is.LessThan(100 * Math.Pow(terms, weight - 1)), claim);
            }
        }

        Assert.That(proved, Is.InRange(20, 180));
    }

    private static List<(long D, long R)> RandomQuotient(Random random, bool evenWeight, int count = 3)
    {
        List<(long D, long R)> factors =
            [.. random.GetItems(s_subscripts, count).Select(d => ((long)d, (long)random.Next(-3, 5)))];
        return evenWeight && factors.Sum(x => x.R) % 2 != 0 ? [.. factors, (1, -1)] : factors;
    }

    private static string Text(List<(long D, long R)> factors) =>
        string.Join(' ', factors.Select(x => $"f{x.D}^({x.R})"));

    private static bool MeetsHypotheses(List<(long D, long R)> factors, int prime) =>
        factors.Sum(x => x.R) % 2 == 0 && HasNoPole(factors, prime);

    /// <summary>Ligozat's formula, at each divisor c of the level that holds its whole power of the prime.</summary>
    private static bool HasNoPole(List<(long D, long R)> factors, int prime)
    {
        static long Gcd(long x, long y) => (long)BigInteger.GreatestCommonDivisor(x, y);
        var level = factors.Aggregate(1L, (lcm, x) => lcm / Gcd(lcm, x.D) * x.D);
        return Enumerable.Range(1, (int)level)
            .Where(c => level % c == 0 && level / c % prime != 0)
            .All(c => factors.Sum(x => (double)x.R * Gcd(x.D, c) * Gcd(x.D, c) * (level / x.D)) >= 0);
    }
}
