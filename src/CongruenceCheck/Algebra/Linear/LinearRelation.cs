using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Algebra;

/// <summary>
/// A guessed linear relation among series. Series whose first terms are independent modulo a prime are independent,
/// while a relation is a guess that held on twice the terms that found it.
/// </summary>
internal sealed class LinearRelation
{
    /// <summary>The most terms on which series are compared.</summary>
    public const int MostTerms = 40_000;

    /// <summary>Coefficients of up to about so many digits can be lifted from the primes that are used.</summary>
    public const int MostDigits = 350;

    private const int SpareTerms = 24;
    private const int MostPrimes = 48;

    private readonly Func<long, long[]?> _residues;
    private readonly List<int> _used;

    private LinearRelation(List<int> used, Func<long, long[]?> residues) => (_used, _residues) = (used, residues);

    /// <summary>How many series it takes, from the start of the list.</summary>
    public int Length => _used[^1] + 1;

    /// <summary>The relation of the shortest dependent start of the list; null if none was found.</summary>
    /// <param name="columns">The series.</param>
    /// <param name="expander">Expands them.</param>
    /// <param name="leastTerms">At least so many terms are compared.</param>
    public static LinearRelation? First(IReadOnlyList<Series> columns, Expander expander, int leastTerms = 0)
    {
        var least = columns.Min(x => x.Least);
        var grain = Integers.Lcm(columns.Select(x => Integers.Lcm(x.Grain, (long)(x.Least - least).Denominator)));
        long[]? Dependency(IEnumerable<Series> series, int terms, long prime)
        {
            var echelon = new Echelon(prime);
            return series.Select(x =>
            {
                Cancellation.Check();

                // Each is expanded equally far from its own start, so that the factors they share are expanded once.
                expander.Expand(x, (int)Integers.CeilingDivide(terms, grain / x.Grain), prime);
                return echelon.Add(Residues(expander.ExpandOn(x, least, grain, terms, prime), prime));
            }).FirstOrDefault(combination => combination is not null);
        }

        var fastPrime = (long)PowerSeries.FastPrime;
        var spread = ((columns.Max(x => x.Least) - least) * grain).Numerator;
        var fewest = BigInteger.Max(leastTerms, spread + columns.Count + SpareTerms);
        for (var needed = fewest; needed <= MostTerms / 2; needed *= 2)
        {
            var terms = (int)needed;
            if (Dependency(columns, terms, fastPrime) is not { } guess)
            {
                return null;
            }

            var used = Enumerable.Range(0, guess.Length).Where(i => guess[i] != 0).ToList();
            long[]? Modulo(long prime) => Dependency(used.Select(i => columns[i]), 2 * terms, prime);
            if (Modulo(fastPrime) is { } confirmed)
            {
                return new(used, prime => prime == fastPrime ? confirmed : Modulo(prime));
            }
        }

        return null;
    }

    /// <summary>
    /// A relation Σ P_j(variable) functions[j] = 0 with polynomials of at most the given degree: as few as can be,
    /// and then with the last of least degree.
    /// </summary>
    public static LinearRelation? OverPolynomials(
        IEnumerable<Series> functions, Series variable, int degree, Expander expander) =>
        First(
            [.. functions.SelectMany(x => Enumerable.Range(0, degree + 1).Select(i => x * variable.Pow(i)))],
            expander);

    /// <summary>The coefficients of an expansion, exact or modulo this prime, which is below 2^63.</summary>
    /// <exception cref="UnprovedException">The prime divides a denominator.</exception>
    public static PowerSeries Modulo(Truncation expansion, long prime) => expansion.Scale.Mod(prime) is { } factor
        ? expansion.Values.Reduce(prime).Scale(factor)
        : throw new UnprovedException("a denominator is a multiple of the prime that the search uses");

    /// <summary>The same, as a vector.</summary>
    public static long[] Residues(Truncation expansion, long prime) => Residues(Modulo(expansion, prime));

    /// <summary>The coefficients of a series modulo a prime below 2^63.</summary>
    public static long[] Residues(PowerSeries values) =>
        [.. Enumerable.Range(0, values.Length).Select(i => (long)values[i])];

    /// <summary>
    /// The coefficients, as coprime integers of which the last is positive; null if they are too long.
    /// </summary>
    public BigInteger[]? Lift()
    {
        if (new RationalLift().Of(_residues, MostPrimes, confirm: true) is not { } lifted)
        {
            return null;
        }

        var coefficients = new BigInteger[Length];
        foreach (var (i, value) in _used.Zip(RationalLift.Primitive(lifted)))
        {
            coefficients[i] = value;
        }

        return coefficients;
    }

    /// <summary>The P_j of a relation over the polynomials of this degree.</summary>
    public ImmutableArray<Polynomial>? LiftPolynomials(int degree) =>
        Lift()?.Chunk(degree + 1).Select(chunk => new Polynomial(chunk.Select(x => (Rational)x))).ToImmutableArray();
}
