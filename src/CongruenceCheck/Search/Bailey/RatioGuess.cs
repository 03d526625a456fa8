using System.Collections.Concurrent;
using CongruenceCheck.Algebra.Residues;
using CongruenceCheck.Kernel.Hypergeometric;
using static CongruenceCheck.Algebra.Residues.ResiduePolynomial;

namespace CongruenceCheck.Search.Bailey;

/// <summary>
/// Guesses the ratios of hypergeometric terms of which a sequence is a combination, from its values at the one
/// number <see cref="Q"/>.
/// </summary>
internal static class RatioGuess
{
    /// <summary>How many values <see cref="OneTerm"/> reads.</summary>
    public const int TermValues = 25;

    /// <summary>How many values <see cref="ThetaTerms"/> reads.</summary>
    public const int ThetaValues = 18;

    private const int MostThetaTerms = 8;
    private const int LargestLogarithm = 4_000;

    /// <summary>The factors Φ_Order(q^h x^Power) that are sought, by rising degree in x.</summary>
    private static readonly (int Power, int Order)[] s_factors =
    [
        (1, 1), (1, 2), (2, 1), (2, 2), (1, 3), (1, 4), (1, 6), (3, 1), (3, 2), (2, 3), (2, 4), (2, 6), (4, 1), (4, 2),
    ];

    private static readonly ConcurrentDictionary<(long, int), Interpolator> s_interpolations = [];

    private static readonly Dictionary<Residue, Unit> s_units = Q.Powers(Q.Pow(-LargestLogarithm), 2 * LargestLogarithm)
        .Select((value, i) => (Value: value, Unit: Unit.PowerOfQ(i - LargestLogarithm)))
        .SelectMany(x => new[] { x, (-x.Value, -x.Unit) })
        .ToDictionary();

    public static Residue Q => Residue.Generic(0);

    /// <summary>
    /// For y_first, y_(first+1), …, if they are one term whose ratio is rational in x = q^(slope·k). The term may hold
    /// a polynomial in x, and each of its powers then gives a ratio.
    /// </summary>
    public static List<TermRatio>? OneTerm(Residue[] y, int first, long slope)
    {
        var step = Q.Pow(slope);
        var ratios = Residue.Inverses(y.AsSpan(0, TermValues - 1));
        for (var i = 0; i < ratios.Length; i++)
        {
            ratios[i] *= y[i + 1];
        }

        var interpolation =
            s_interpolations.GetOrAdd((slope, first), _ => new(step.Powers(step.Pow(first), ratios.Length)));
        return interpolation.Fraction(ratios) is ([_, ..] above, var below) ? Ratios(above, below, slope) : null;
    }

    /// <summary>
    /// A quotient of two nonzero polynomials in q and N as a product of binomials; null if it is none.
    /// </summary>
    public static TermRatio? Factored(Laurent above, Laurent below)
    {
        var lowest = Unit.N.Pow(-Math.Min(above.Least.Unit.OfN, below.Least.Unit.OfN));
        Residue[] InN(Laurent x) => (x * lowest).Terms.Aggregate(
            (Residue[])[],
            (sum, term) => AddProduct(sum, [.. new Residue[term.Unit.OfN], 1], [new Laurent(term).At(Q, 1)], 1));
        return Ratios(InN(above), InN(below), slope: 1) is [var only] ? only : null;
    }

    /// <summary>
    /// For values that are a few terms (±1)^k q^(Ak²+Bk) with one A, where 2A is at most so many times the slope.
    /// </summary>
    public static List<TermRatio>? ThetaTerms(Residue[] y, int first, long slope, int most)
    {
        var values = y[..ThetaValues];
        var chirp = new TermRatio(new(false, 0, slope)).Terms(Q, first, ThetaValues);
        var inverses = Residue.Inverses(chirp);
        for (var i = 0; i < ThetaValues; i++)
        {
            values[i] *= chirp[i].Pow(most / 2);
        }

        for (var multiple = -(most / 2); multiple <= most; multiple++)
        {
            if (Recurrence(values, MostThetaTerms) is [{ IsZero: false }, _, ..] recurrence)
            {
                // The reversed polynomial has a factor 1 − r·x for each root r.
                var (roots, rest) = Factor([.. recurrence.Reverse()], 1, slope * most, kinds: 2);
                var units = roots.Irreducibles(1).Select(x => new Unit(x.Order == 2, x.X.OfQ, slope * multiple));
                return rest.Length == 1 ? [.. units.Select(unit => new TermRatio(unit))] : null;
            }

            for (var i = 0; i < ThetaValues; i++)
            {
                values[i] *= inverses[i];
            }
        }

        return null;
    }

    /// <summary>
    /// A ratio in x = q^(slope·k) as binomials times P(q^slope x)/P(x), with one result for each power in P.
    /// </summary>
    private static List<TermRatio>? Ratios(Residue[] above, Residue[] below, long slope)
    {
        if (!s_units.TryGetValue(above[Order(above)] / below[Order(below)], out var constant))
        {
            return null;
        }

        var head = new TermRatio(constant with { OfN = slope * (Order(above) - Order(below)) });
        var ((top, shifted), (bottom, polynomial)) = (Factor(above, slope), Factor(below, slope));
        return shifted.SequenceEqual(polynomial.Select((coefficient, i) => coefficient * Q.Pow(slope * i)))
            ? [.. polynomial.Select((_, i) => head * top / bottom * new TermRatio(Unit.PowerOfQ(slope * i)))]
            : null;
    }

    private static (TermRatio, Residue[]) Factor(Residue[] polynomial, long slope) =>
        Factor(polynomial, slope, 6 * slope + 16, s_factors.Length);

    /// <summary>The cyclotomic factors of a polynomial in x = q^(slope·k), and the rest with constant term 1.</summary>
    private static (TermRatio, Residue[]) Factor(Residue[] polynomial, long slope, long reach, int kinds)
    {
        var (found, rest) = (TermRatio.One, Normalised(polynomial));
        foreach (var (power, order) in s_factors.Take(kinds).TakeWhile(_ => rest.Length > 1))
        {
            var (cyclotomic, y) = (Conversions.Cyclotomic(order), Q.Pow(-reach * power));
            for (var h = -reach * power; h <= reach * power; h++, y *= Q)
            {
                while (Quotient(rest, cyclotomic, y, power) is { } quotient)
                {
                    (found, rest) = (found * TermRatio.Cyclotomic(new(false, h, slope * power), order), quotient);
                }
            }
        }

        return (found, rest);
    }

    /// <summary>f(x)/divisor(y·x^power), for a divisor with constant term 1; null if that is no polynomial.</summary>
    private static Residue[]? Quotient(Residue[] f, Residue[] divisor, Residue y, int power)
    {
        var length = f.Length - (divisor.Length - 1) * power;
        Span<Residue> rest = stackalloc Residue[f.Length];
        f.CopyTo(rest);
        for (var i = 0; i < length; i++)
        {
            var multiple = rest[i];
            for (var j = 1; j < divisor.Length; j++)
            {
                multiple *= y;
                rest[i + j * power] -= multiple * divisor[j];
            }
        }

        return length > 0 && !rest[length..].ContainsAnyExcept(default(Residue)) ? rest[..length].ToArray() : null;
    }
}
