using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Atoms;

/// <summary>The theta series, and products of two, that a lemma may be written in.</summary>
internal static class ThetaList
{
    private const int LargestScale = 48;
    private const int LargestCommonScale = 16;

    /// <summary>The greatest sum of the powers of q in a and b, for an f(a,b) that is not classical.</summary>
    private const int LargestSum = 100;

    /// <summary>
    /// The classical series are f(x^r, x), with signs, for these r: φ, ψ, Euler's series and one more.
    /// </summary>
    private static readonly int[] s_ratios = [1, 3, 2, 5];

    /// <summary>The terms before a place, counted from the least exponent of the series.</summary>
    public static List<(long Place, long Value)> Terms(Theta theta, int length, long modulus)
    {
        var (alpha, least) = ((double)theta.Alpha, (double)theta.Series.Least);
        List<(long, long)> terms = [];
        for (long y = 1; alpha * y * y - least < length; y++)
        {
            if (theta.Weight(y) is not 0 and var weight)
            {
                var value = Integers.Mod(weight * BigInteger.ModPow(y, theta.Degree, modulus), modulus);
                terms.Add(((long)Math.Round(alpha * y * y - least), (long)value));
            }
        }

        return terms;
    }

    /// <summary>The constant 1 and the classical series at small powers of q, as far as their exponents fit.</summary>
    public static IEnumerable<AtomTerm> Common(AtomFit fit, int highestDegree)
    {
        var thetas =
            from degree in Enumerable.Range(0, highestDegree + 1)
            from scale in Enumerable.Range(1, LargestCommonScale)
            from ratio in s_ratios
            where (Least(ratio * scale, scale) - fit.Least).IsInteger
            from theta in WithSigns(ratio * scale, scale, degree, fit)
            select new ThetaProduct(theta);
        return thetas.Prepend(new()).Where(x => fit.Least.IsZero || !x.Factors.IsEmpty).Select(atom => fit.Term(atom));
    }

    /// <summary>Any f(a,b) that has no term where the progression has none.</summary>
    public static IEnumerable<AtomTerm> Within(AtomFit fit)
    {
        var (numerator, denominator) = ((long)fit.Least.Numerator, (long)fit.Least.Denominator);
        return
            from sum in Enumerable.Range(2, LargestSum - 1)
            from b in Enumerable.Range(1, sum / 2)
            where ((sum - 2L * b) * (sum - 2 * b) * denominator - 8 * sum * numerator) % (8 * sum * denominator) == 0
            let term = fit.Term(new ThetaProduct(new(new(false, sum - b), new(false, b), 0)))
            where fit.Vector(term).Zip(fit.Target).All(x => x.First == 0 || x.Second != 0)
            from theta in WithSigns(sum - b, b, 0, fit)
            select fit.Term(new ThetaProduct(theta));
    }

    /// <summary>
    /// Products of two classical series whose exponents fit, by rising level. Each group holds those that differ only
    /// in their signs and degrees. A product has a law only at primes of which −α₁α₂ is a nonresidue.
    /// </summary>
    public static IEnumerable<List<AtomTerm>> Products(
        AtomFit fit, IReadOnlyList<int> degrees, List<BigInteger> primes, int sift)
    {
        var shapes = (
            from scale in Enumerable.Range(1, LargestScale)
            from ratio in s_ratios
            let twentyFourths = (int)(24 * Least(ratio * scale, scale)).Numerator
            let symbols = primes.ConvertAll(p => Squares.Kronecker(new Rational(2 * (ratio + 1) * scale, 1), p))
            select (A: ratio * scale, B: scale, Least: twentyFourths, Symbols: symbols)).ToList();
        var minusOne = primes.ConvertAll(p => p == 2 ? 0 : Squares.Kronecker(BigInteger.MinusOne, p));
        var wanted = 24 * sift * fit.Least is { IsInteger: true } least ? (int)least.Numerator % 24 : -1;
        var pairs =
            from first in shapes.Index()
            from second in shapes.Skip(first.Index)
            where (first.Item.Least + second.Least) % 24 == wanted
            where minusOne.Index().All(x => x.Item * first.Item.Symbols[x.Index] * second.Symbols[x.Index] == -1)
            orderby first.Item.Least + second.Least, Integers.Lcm(first.Item.A + first.Item.B, second.A + second.B)
            select (First: first.Item, Second: second);
        return pairs.Select(pair => (
            from total in degrees
            from degree in Enumerable.Range(0, total + 1)
            from one in WithSigns(pair.First.A, pair.First.B, degree, fit)
            from other in WithSigns(pair.Second.A, pair.Second.B, total - degree, fit)
            from atom in WithFactors(one, other)
            select fit.Term(atom, sift)).ToList());
    }

    /// <summary>A product, and what φ = 1 + 2θ adds to it.</summary>
    private static IEnumerable<ThetaProduct> WithFactors(Theta one, Theta other) =>
    [
        .. one is { Degree: 0 } && one.A == one.B ? [new ThetaProduct(other)] : Array.Empty<ThetaProduct>(),
        .. other is { Degree: 0 } && other.A == other.B ? [new ThetaProduct(one)] : Array.Empty<ThetaProduct>(),
        new(one, other),
    ];

    private static Rational Least(long a, long b) => new((a - b) * (a - b), 8 * (a + b));

    /// <summary>
    /// The f(±q^a, ±q^b) that have a product formula in this degree. Modulo 2 signs make no difference.
    /// </summary>
    private static IEnumerable<Theta> WithSigns(long a, long b, int degree, AtomFit fit)
    {
        // Euler's series f(−q², −q) is a simpler product than its twin with no signs.
        var isEuler = a == 2 * b && degree % 2 == 0;
        (bool A, bool B)[] signs = fit.Working == 2 ? [(isEuler, isEuler)]
            : a == b || degree % 2 == 1 ? [(false, false), (a / b % 2 == 1, true)]
            : [(isEuler, isEuler), (!isEuler, !isEuler), (false, true), (true, false)];
        return a == b && degree % 2 == 1 ? [] : signs.Select(x => new Theta(new(x.A, a), new(x.B, b), degree));
    }
}
