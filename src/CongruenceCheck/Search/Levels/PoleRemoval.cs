using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Levels;

/// <summary>
/// Chooses factors congruent to 1 that lower the bound of a sifted eta quotient. The bound on Γ₀(N) is a convex
/// function of the exponents, which a descent minimises; the kernel computes the true bound afterwards.
/// </summary>
internal static class PoleRemoval
{
    /// <summary>About how many terms a direct proof about this sift needs.</summary>
    public static double Terms(Sift sift) => Terms(Product.Split(sift.Operand).Head.Factors, sift.Step);

    /// <summary>Powers of f_d^p/f_dp, multiples of p^(precision−1), that at least halve the terms; or none.</summary>
    public static ImmutableArray<(long D, long Exponent)> Find(Sift sift, long prime, int precision)
    {
        var product = Product.Split(sift.Operand).Head.Factors;
        var unit = BigInteger.Pow(prime, Math.Max(0, precision - 1));
        if (unit * prime > Limits.Exponent)
        {
            return [];
        }

        var level = Integers.Lcm(Level(product, sift.Step), prime);
        var steps = Integers.Divisors(level).Take(12).ToList();
        double Cost(long[] exponents) => Terms(
            steps.Zip(exponents, (d, e) => Alignment.Frobenius(prime, d).Pow(e * (long)unit))
                .Aggregate(product, (x, y) => x * y),
            sift.Step);

        var best = new long[steps.Count];
        var (original, least) = (Cost(best), Cost(best));
        var moves = Directions(steps.Count).ToList();
        for (var round = 0; round < 100; round++)
        {
            var (next, cost) = moves.Select(move => best.Zip(move, (x, y) => x + y).ToArray())
                .Select(x => (Exponents: x, Cost: Cost(x)))
                .MinBy(x => x.Cost);
            if (cost > 0.99 * least)
            {
                break;
            }

            (best, least) = (next, cost);
        }

        return 2 * least > original ? []
            : [.. steps.Zip(best, (d, e) => (D: d, Exponent: e * (long)unit)).Where(x => x.Exponent != 0)];
    }

    private static IEnumerable<long[]> Directions(int count) =>
        from i in Enumerable.Range(0, count)
        from j in Enumerable.Range(i, count - i)
        from first in new long[] { 1, -1, 2, -2, 8, -8 }
        from second in i == j ? new long[] { 0 } : [1, -1]
        select Enumerable.Range(0, count).Select(k => k == i ? first : k == j ? second : 0).ToArray();

    private static long Level(InfiniteProduct product, long step) => Integers.Lcm(
        product.Euler.Select(x => x.Key / Integers.Gcd(x.Key, step))
            .Concat(Integers.Factor(step).Select(x => x.Prime)));

    /// <summary>
    /// m times the bound. At a cusp with denominator c, the shifts of a sift by m reach the denominators mc/g for
    /// the divisors g of m that are prime to c, with the factor g²/m.
    /// </summary>
    public static double Terms(InfiniteProduct product, long step)
    {
        Cancellation.Check();
        var level = Level(product, step);
        var divisors = Integers.Divisors(step);
        double Order(long c) => product.Euler.Sum(x => Square(Integers.Gcd(x.Key, c)) * x.Exponent / (24.0 * x.Key));

        var bound = product.Euler.Sum(x => x.Exponent) / 24.0 * GroupSearch.IndexOfGamma0(level);
        foreach (var c in Integers.Divisors(level).SkipLast(1))
        {
            var shared = Integers.Gcd(c, level / c);
            var cusps = Integers.Factor(shared).Aggregate(shared, (count, x) => count / x.Prime * (x.Prime - 1));
            bound -= cusps * (level / c / shared)
                * divisors.Where(g => Integers.Gcd(g, c) == 1).Min(g => Square(g) / step * Order(step / g * c));
        }

        return step * (1 + Math.Max(0, bound - Order(step * level) / step));
    }

    private static double Square(double x) => x * x;
}
