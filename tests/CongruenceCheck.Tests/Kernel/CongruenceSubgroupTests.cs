using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>The enumeration of cosets against the classical closed formulas.</summary>
internal sealed class CongruenceSubgroupTests
{
    [Test]
    public void Gamma0MatchesTheClosedFormulas()
    {
        for (var n = 1; n <= 300; n++)
        {
            var index = Primes(n).Aggregate((long)n, (product, p) => product / p * (p + 1));
            var cusps = Integers.Divisors(n).Sum(d => Totient(Integers.Gcd(d, n / d)));
            var order2 = Enumerable.Range(0, n).Count(x => (x * x + 1) % n == 0);
            var order3 = Enumerable.Range(0, n).Count(x => (x * x + x + 1) % n == 0);
            AssertShape(
                CongruenceSubgroup.Gamma0(n), index, cusps, (12 + index - 3 * order2 - 4 * order3 - 6 * cusps) / 12);
        }
    }

    [TestCase(6, 4, 3, 2, 2)]
    [TestCase(15, -35, -3, 7, 5)]
    [TestCase(0, -3, 0, 1, 3)]
    public void ACuspIsPutInLowestTerms(long x, long y, long a, long c, long cancelled) =>
        Assert.That(Cusp.Reduce(x, y), Is.EqualTo((new Cusp(a, c), cancelled)));

    [Test]
    public void Gamma1MatchesTheClosedFormulas()
    {
        for (var n = 5; n <= 70; n++)
        {
            var index = Primes(n).Aggregate((long)n * n, (product, p) => product / (p * p) * (p * p - 1)) / 2;
            var cusps = Integers.Divisors(n).Sum(d => Totient(d) * Totient(n / d)) / 2;
            AssertShape(CongruenceSubgroup.Gamma1(n), index, cusps, (12 + index - 6 * cusps) / 12);
        }
    }

    [Test]
    public void TheCuspsOfGamma0HaveTheKnownDenominatorsAndWidths([Values(12, 25, 36, 72, 143)] int n)
    {
        var expected = Integers.Divisors(n).SkipLast(1).SelectMany(
            d => Enumerable.Repeat((d, n / Integers.Gcd(d * d, n)), (int)Totient(Integers.Gcd(d, n / d))));
        var found = CongruenceSubgroup.Gamma0(n).FiniteCusps.Select(
            x => (Integers.Gcd(x.Cusp.Denominator, n), (long)x.Width));
        Assert.That(found, Is.EquivalentTo(expected));
    }

    /// <summary>
    /// A set that generated a smaller group would have a smaller image modulo some multiple of the level.
    /// </summary>
    [TestCase("Gamma0(1)", 24, 1)]
    [TestCase("Gamma0(2)", 24, 3)]
    [TestCase("Gamma0(3)", 18, 4)]
    [TestCase("Gamma0(7)", 42, 8)]
    [TestCase("Gamma0(12)", 48, 24)]
    [TestCase("Gamma0(13)", 78, 14)]
    [TestCase("Gamma1(5)", 60, 12)]
    [TestCase("Gamma1(8)", 48, 24)]
    [TestCase("GammaH(13;3)", 78, 28)]
    [TestCase("GammaH(13;5)", 52, 42)]
    public void TheGeneratorsFillTheGroupModuloAMultipleOfTheLevel(string name, long modulus, int index)
    {
        var group = CongruenceSubgroup.Parse(name)!;
        Matrix Reduce(Matrix x) =>
            new(
                Integers.Mod(x.A, modulus),
                Integers.Mod(x.B, modulus),
                Integers.Mod(x.C, modulus),
                Integers.Mod(x.D, modulus));
        HashSet<Matrix> reached = [];
        for (var waiting = new Stack<Matrix>([Matrix.Identity, Reduce(new(-1, 0, 0, -1))]); waiting.TryPop(
            out var next);)
        {
            if (reached.Add(next))
            {
                group.Generators.ToList().ForEach(generator => waiting.Push(Reduce(next * generator)));
            }
        }

        var whole = Primes(modulus)
            .Aggregate(modulus * modulus * modulus, (product, p) => product / (p * p) * (p * p - 1));
        Assert.That((group.Name, group.Index, (long)reached.Count), Is.EqualTo((name, index, whole / index)));
        Assert.That(group.Generators.Select(x => (x.A * x.D - x.B * x.C, x.C % group.Level)), Is.All.EqualTo((1L, 0L)));
    }

    [TestCase("GammaH(10;4)")]
    [TestCase("GammaH(10;0)")]
    [TestCase("Gamma0(999999999)")]
    [TestCase("Gamma1(100000)")]
    public void NonUnitsAndHugeGroupsAreRefused(string name) =>
        Assert.That(() => CongruenceSubgroup.Parse(name), Throws.InstanceOf<UnprovedException>());

    [TestCase("Gamma0(0)")]
    [TestCase("Gamma2(5)")]
    [TestCase("Gamma0(5;2)")]
    [TestCase("")]
    public void OtherTextsNameNoGroup(string name) => Assert.That(CongruenceSubgroup.Parse(name), Is.Null);

    private static void AssertShape(CongruenceSubgroup group, long index, long cusps, long genus) => Assert.That(
        new long[] { group.Index, group.FiniteCusps.Sum(x => x.Width) + 1, group.FiniteCusps.Length + 1, group.Genus },
        Is.EqualTo(new[] { index, index, cusps, genus }),
        group.Name);

    private static IEnumerable<long> Primes(long n) => Integers.Factor(n).Select(x => x.Prime);

    private static long Totient(long n) => Enumerable.Range(1, (int)n).Count(x => Integers.Gcd(x, n) == 1);
}
