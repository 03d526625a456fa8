using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Search.Identities;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>
/// A use of Radu's lemma (Ramanujan J. 20, 2009, Lemma 4.5) for progressions c(mn+t) of Σ c(n) qⁿ = ∏ f_δ^r. The
/// level N meets the conditions Δ* for each t, and r′ = (a, 0, …, 0) has the least a ≥ 0 that leaves no pole. The
/// kernel proves the same congruences by other bounds; this is the form in which papers print them.
/// </summary>
internal sealed class RaduLemma
{
    private const int LongestStep = 5_000;
    private const int HighestLevel = 1_000;
    private const int MostDivisors = 16;
    private const int MostResidues = 100;
    private const int MostTerms = 300_000;

    private RaduLemma(InfiniteProduct product, long step, long level, IEnumerable<long> residues)
    {
        (Product, Step, Group) = (product, step, CongruenceSubgroup.Gamma0(level));

        // Two cusps a/c with the same divisor c of N are equivalent if their a agree modulo gcd(c, N/c).
        var cusps =
            from c in Integers.Divisors(level)
            let numerators = Enumerable.Range(1, (int)c).Where(a => Integers.Gcd(a, c) == 1)
            from a in numerators.DistinctBy(a => a % Integers.Gcd(c, level / c))
            select new Cusp(a, c);
        Orders = [.. cusps.Select(cusp => (cusp, OrderAt(cusp)))];
        PowerOfEta = BigInteger.Max(0, (-24 * Orders.Min(x => x.Order)).Ceiling);
        Orbits = [.. residues.Select(OrbitOf).DistinctBy(orbit => orbit.Residues[0])];
    }

    public InfiniteProduct Product { get; }

    /// <summary>m.</summary>
    public long Step { get; }

    /// <summary>Γ₀(N).</summary>
    public CongruenceSubgroup Group { get; }

    /// <summary>M, the least common multiple of the subscripts.</summary>
    public long Subscripts => Product.EulerLevel;

    /// <summary>r, with an entry for each divisor of M.</summary>
    public IEnumerable<long> Exponents =>
        Integers.Divisors(Subscripts).Select(delta => Product.Euler.FirstOrDefault(x => x.Key == delta).Exponent);

    /// <summary>κ.</summary>
    public long Kappa => Integers.Gcd(Step * Step - 1, 24);

    /// <summary>Σ r.</summary>
    public long ExponentSum => Product.Euler.Sum(x => x.Exponent);

    /// <summary>Σ δr.</summary>
    public long WeightedSum => Product.Euler.Sum(x => x.Key * x.Exponent);

    /// <summary>p(γ) for one γ of each double coset, which is named by the cusp γ∞.</summary>
    public ImmutableArray<(Cusp Cusp, Rational Order)> Orders { get; }

    /// <summary>The first entry of r′. So p*(γ) is this over 24, for every γ.</summary>
    public BigInteger PowerOfEta { get; }

    /// <summary>The sets P(t) that hold the residues given, each once.</summary>
    public ImmutableArray<Orbit> Orbits { get; }

    /// <summary>The hypotheses and bounds for some residues; null if they are too long to print.</summary>
    public static RaduLemma? Of(InfiniteProduct product, long step, IReadOnlyList<long> residues) => Outcome
        .Of<RaduLemma>(() =>
        {
            Limits.Require(step <= LongestStep, "the step");
            Limits.Require(Integers.Divisors(product.EulerLevel).Length <= MostDivisors, "the length of r");
            var level = Integers.Lcm(residues.Select(t => DeltaStar.LeastLevel(Monomial.Of(product), step, t)!.Value));

            // Each condition of Δ* says that something divides a multiple of N, so it holds for the lcm too.
            Limits.Require(level <= HighestLevel, "the level");
            var lemma = new RaduLemma(product, step, level, residues);
            Limits.Require(lemma.Orbits.Sum(x => x.Residues.Length) <= MostResidues, "the number of residues");
            return lemma;
        })
        .Value;

    /// <summary>Whether c(mn+t′) is seen to be a multiple of the modulus for each t′ in each P(t) and n ≤ ν.</summary>
    public bool ChecksOut(Modulus modulus)
    {
        if (Step * (Orbits.Max(orbit => orbit.Bound) + 1) > MostTerms)
        {
            return false;
        }

        var expander = new Expander(new(4 * MostTerms));
        var failures =
            from orbit in Orbits.OrderByDescending(x => x.Bound)
            from residue in orbit.Residues.Reverse()
            let progression = Sift.Of(Monomial.Of(Product), Step, residue)
            where expander.FirstNonMultiple(progression, orbit.Bound.Floor, modulus) is not null
            select residue;
        return Outcome.Of<long[]>(() => failures.Take(1).ToArray()).Value is [];
    }

    private Rational OrderAt(Cusp cusp)
    {
        Rational Term(long delta, long exponent, long lambda)
        {
            var (a, c) = cusp;
            BigInteger common = Integers.Gcd(delta * (a + Kappa * lambda * c), Step * c);
            return new(exponent * common * common, 24 * delta * Step);
        }

        return Enumerable.Range(0, (int)Step)
            .Min(lambda => Rational.Sum(Product.Euler.Select(x => Term(x.Key, x.Exponent, lambda))));
    }

    private Orbit OrbitOf(long t)
    {
        ImmutableArray<long> residues =
        [
            .. Enumerable.Range(1, (int)(6 * Step)).Where(x => Integers.Gcd(x, 6 * Step) == 1)
                .Select(x => (long)x * x % (24 * Step))
                .Select(s => Integers.Mod(t * s + (s - 1) / 24 * WeightedSum, Step))
                .Distinct().Order(),
        ];
        var bound = new Rational((ExponentSum + PowerOfEta) * Group.Index - PowerOfEta, 24)
            - new Rational(WeightedSum + 24 * residues[0], 24 * Step);
        return new(t, residues, bound);
    }

    /// <summary>A residue t, with P(t) in rising order and the bound ν.</summary>
    internal sealed record Orbit(long Residue, ImmutableArray<long> Residues, Rational Bound);
}
