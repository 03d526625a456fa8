using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Search.Scan;

/// <summary>
/// Congruences a(mn+t) ≡ 0 together imply another when, at each of its indices, its modulus divides the least common
/// multiple of the moduli that hold there. So 5n+4 mod 5 and 7n+5 mod 7 give 35n+19 mod 35, and 4n+1 and 4n+3 give
/// 2n+1.
/// </summary>
internal static class Covering
{
    /// <summary>Past this many subdivisions a congruence counts as new, which loses nothing.</summary>
    private const int MostSplits = 10_000;

    public static bool Implies(IEnumerable<ScanCongruence> known, ScanCongruence wanted)
    {
        bool Helps(ScanCongruence x) => wanted.Modulus.IsZero
            ? x.Modulus.IsZero
            : !BigInteger.GreatestCommonDivisor(x.Modulus, wanted.Modulus).IsOne;
        bool Suffice(IEnumerable<ScanCongruence> holding) =>
            Integers.Lcm(holding.Select(x => x.Modulus)) is var modulus
            && (modulus.IsZero || (!wanted.Modulus.IsZero && (modulus % wanted.Modulus).IsZero));

        var splits = 0;
        bool CoverEveryIndex(List<ScanCongruence> congruences)
        {
            Cancellation.Check();
            if (Suffice(congruences.Where(x => x.Class.Step == 1)))
            {
                return true;
            }

            congruences = WithoutSparsePrimes(congruences);
            if (!Suffice(congruences) || ++splits > MostSplits)
            {
                return false;
            }

            var prime = (int)Integers.Factor(congruences.Select(x => x.Class.Step).Where(m => m > 1).Min())[0].Prime;
            return Enumerable.Range(0, prime).All(j => CoverEveryIndex(Within(congruences, new(prime, j))));
        }

        // Past the late starts only the classes matter. The few indices before them are looked at one by one.
        var helping = known.Where(Helps).ToList();
        return helping.SelectMany(x => x.Exceptions).Where(wanted.SpeaksOf).Distinct()
                .All(index => Suffice(helping.Where(x => x.SpeaksOf(index))))
            && CoverEveryIndex(Within(helping, wanted.Class));
    }

    /// <summary>What the congruences say of b(n) = a(mn+t).</summary>
    private static List<ScanCongruence> Within(IEnumerable<ScanCongruence> congruences, ResidueClass indices) =>
    [
        .. from x in congruences
           let common = Integers.Gcd(indices.Step, x.Class.Step)
           where (x.Class.Offset - indices.Offset) % common == 0
           let step = x.Class.Step / common
           let offset = (x.Class.Offset - indices.Offset) / common * Integers.InverseMod(indices.Step / common, step)
           select x with { Class = new((int)step, (int)Integers.Mod(offset, step)) },
    ];

    /// <summary>
    /// If the classes whose step a prime divides miss some residue modulo it, the others must cover that residue alone.
    /// Their steps are prime to it, so then they cover every index, and the former are of no use.
    /// </summary>
    private static List<ScanCongruence> WithoutSparsePrimes(List<ScanCongruence> congruences)
    {
        while (true)
        {
            var sparse = congruences
                .SelectMany(x => Integers.Factor(x.Class.Step), (x, y) => (y.Prime, x.Class.Offset % y.Prime))
                .Distinct()
                .CountBy(residue => residue.Prime)
                .Where(count => count.Value < count.Key)
                .Select(count => count.Key)
                .ToList();
            if (sparse.Count == 0)
            {
                return congruences;
            }

            congruences = congruences.FindAll(x => !sparse.Exists(prime => x.Class.Step % prime == 0));
        }
    }
}
