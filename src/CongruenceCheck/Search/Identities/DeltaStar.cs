using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Search.Identities;

/// <summary>
/// Radu's criterion Δ* (Smoot's thesis, 2020, Definition 3.1): a sufficient condition for Γ₀(N) to permute the
/// progressions mn + j of ∏ f_δ^r. Search tests matrices instead, and often finds a lower level; this is reported
/// so that a result can be compared with a paper.
/// </summary>
internal static class DeltaStar
{
    /// <summary>The least N ≥ 2 that meets the criterion; null unless the series is an eta quotient.</summary>
    public static long? LeastLevel(Series source, long step, long offset)
    {
        if (source is not Monomial { Factors: { Residues.IsEmpty: true, Binomials.IsEmpty: true } product })
        {
            return null;
        }

        var residue = (long)Integers.Mod(offset - source.Least.Numerator, step);
        var enough = 24 * Integers.Lcm(step, product.EulerLevel);
        return Integers.Divisors(enough).First(level => level >= 2 && Holds(level, product, step, residue));
    }

    public static bool Holds(long level, InfiniteProduct product, long m, long j)
    {
        var (r, kappa) = (product.Euler, Integers.Gcd(m * m - 1, 24));
        var weight = r.Sum(x => x.Exponent);
        var atZero = Rational.Sum(r.Select(x => new Rational(x.Exponent, x.Key)));
        var atInfinity = r.Sum(x => x.Key * x.Exponent);

        // ∏ δ^|r| = 2^twos · odd, where the odd part matters only mod 8.
        var twos = r.Sum(x => BitOperations.TrailingZeroCount(x.Key) * Math.Abs(x.Exponent));
        var odd = r.Where(x => x.Exponent % 2 != 0)
            .Aggregate(1L, (part, x) => part * (x.Key >> BitOperations.TrailingZeroCount(x.Key)) % 8);
        var hasEveryPrimeOfTheStep = Integers.Factor(m).All(x => level % x.Prime == 0);
        var hasEverySubscript = r.All(x => (BigInteger)m * level % x.Key == 0);
        if (!hasEveryPrimeOfTheStep || !hasEverySubscript)
        {
            return false;
        }

        var fitsOrderAtZero = (atZero * kappa * m * level * level / 24).IsInteger;
        var fitsWeight = kappa * level * weight % 8 == 0;
        var fitsOffset = level % (24 * m / Integers.Gcd(kappa * (24 * j + atInfinity), 24 * m)) == 0;
        var fitsPowerOfTwo = kappa * level % 4 == 0 && level * twos % 8 == 0;
        var fitsOddPart = twos % 2 == 0 && level * (1 - odd) % 8 == 0;
        return fitsOrderAtZero && fitsWeight && fitsOffset && (m % 2 == 1 || fitsPowerOfTwo || fitsOddPart);
    }
}
