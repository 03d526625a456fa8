using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// A shifted index, written as p^(Slope·k + Power)·Rest. The rest is a polynomial with p-integral values, and k is the
/// one variable in an exponent of p. Its least value is taken to be 0.
/// </summary>
internal sealed record Argument(Unknown? K, int Slope, int Power, ExponentialPolynomial Rest)
{
    private const int HighestPower = 200;
    private static readonly Unknown s_powerOfP = new Unknown.Variable("#p^k");
    private static readonly Unknown s_inverse = new Unknown.Variable("#1/p");

    /// <exception cref="HypothesisException">The polynomial has no such form.</exception>
    public static Argument Of(ExponentialPolynomial x, Variables variables)
    {
        HashSet<Unknown> exponents = [];
        var flat = variables.P is { } p ? Flatten(x, p, variables, exponents) : x;
        bool IsIntegral(PowerOf power) =>
            power.Base == 1 || (power.Base.IsInteger && variables.First(power.Unknown) >= 0);
        if (!flat.HoldsOnlyVariables || flat.Terms.IsEmpty || !flat.Powers().All(IsIntegral))
        {
            throw Misfit();
        }

        var terms = flat.Terms.Select(term => variables.P is { } prime
            ? Split(term, prime)
            : Split(term, variables.FixedPrime!.Value, variables, exponents)).ToList();
        var (slope, least) = (terms[0].Slope, terms.Min(term => term.Power));
        Limits.Require(slope <= HighestPower && Math.Abs(least) <= HighestPower, "a power of the prime");
        ExponentialPolynomial unit = variables.P is { } unknown ? unknown : (Rational)variables.FixedPrime!.Value;
        var rest = ExponentialPolynomial.Sum(
            terms.Select(term => term.Unit * Polynomials.Pow(unit, term.Power - least)));
        return terms.TrueForAll(term => term.Slope == slope) && exponents.Count <= 1 && !rest.Terms.IsEmpty
            ? new(exponents.FirstOrDefault(), slope, least, rest)
            : throw Misfit();
    }

    private static HypothesisException Misfit() =>
        new("an index, once shifted, is not a power of the prime times a polynomial");

    /// <summary>Writes each power of p as a monomial in p, 1/p and p^k, with k counted from its least value.</summary>
    private static ExponentialPolynomial Flatten(
        ExponentialPolynomial x, Unknown p, Variables variables, HashSet<Unknown> exponents) => x.Substitute(unknown =>
    {
        if (unknown is not Unknown.Power(var @base, var exponent, _))
        {
            return unknown;
        }

        var k = exponent.Powers().Select(power => power.Unknown).OfType<Unknown.Variable>().FirstOrDefault();
        var (slope, constant) = k is null ? (Rational.Zero, exponent) : exponent.LinearIn(k) ?? throw Misfit();
        if (@base.Terms is not [{ Powers: [var only] } term] || only != new PowerOf(p, only.Degree, 1))
        {
            throw Misfit();
        }

        // Only a plain power of p may be raised to a variable, and the exponent must never fall.
        var least = k is null ? 0 : k != p && term.Coefficient == 1 ? variables.First(k) : null;
        if (slope.Constant is not { IsInteger: true, Sign: >= 0 } s
            || constant.Constant + s * (Rational?)least is not { IsInteger: true } first)
        {
            throw Misfit();
        }

        Limits.Require(Rational.Abs(first) + s <= HighestPower, "a power of the prime");
        exponents.UnionWith(k is null ? [] : [k]);
        var (degree, power) = (only.Degree, (int)first.Numerator);
        return Polynomials.Pow(power >= 0 ? p : s_inverse, degree * Math.Abs(power))
            * Polynomials.Pow(s_powerOfP, degree * (int)s.Numerator) * term.Coefficient.Pow(power);
    });

    private static (int Slope, int Power, ExponentialPolynomial Unit) Split(PolynomialTerm term, Unknown p)
    {
        var others = term.Powers.Where(x => x.Unknown != p && x.Unknown != s_inverse && x.Unknown != s_powerOfP);
        return term.PowerOf(p).Base != 1 ? throw Misfit() : (
            term.PowerOf(s_powerOfP).Degree,
            term.PowerOf(p).Degree - term.PowerOf(s_inverse).Degree,
            Polynomials.Product(term.Coefficient, others));
    }

    private static (int Slope, int Power, ExponentialPolynomial Unit) Split(
        PolynomialTerm term, BigInteger p, Variables variables, HashSet<Unknown> exponents)
    {
        var growing = term.Powers.Where(x => x.Base.Valuation(p) > 0).ToList();
        exponents.UnionWith(growing.Select(x => x.Unknown));
        var slope = growing.Sum(x => x.Base.Valuation(p));
        var atFirst = growing.Sum(x => x.Base.Valuation(p) * (int)variables.First(x.Unknown)!.Value);
        Rational WithoutP(Rational x) => x / ((Rational)p).Pow(x.Valuation(p));
        var units = term.Powers.Select(x => x with { Base = WithoutP(x.Base) });
        return (slope, term.Coefficient.Valuation(p) + atFirst, Polynomials.Product(WithoutP(term.Coefficient), units));
    }
}
