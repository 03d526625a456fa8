using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Small operations on polynomials that the rules for primes share.</summary>
internal static class Polynomials
{
    public static ExponentialPolynomial One { get; } = Rational.One;

    public static ExponentialPolynomial Pow(ExponentialPolynomial x, int exponent)
    {
        Limits.Require(exponent <= Limits.Components, "a power of the prime");
        return Enumerable.Repeat(x, exponent).Aggregate(One, (product, next) => product * next);
    }

    public static bool IsSame(this ExponentialPolynomial x, ExponentialPolynomial y) =>
        (x + -y).Terms.All(term => term.Coefficient.IsZero);

    /// <summary>The unknown that this polynomial is, if it is one.</summary>
    public static Unknown? AsUnknown(this ExponentialPolynomial x) =>
        x.Terms is [{ Powers: [var only] }] && x.IsSame(only.Unknown) ? only.Unknown : null;

    public static IEnumerable<PowerOf> Powers(this ExponentialPolynomial x) => x.Terms.SelectMany(term => term.Powers);

    public static IEnumerable<Rational> Coefficients(this ExponentialPolynomial x) =>
        x.Terms.Select(term => term.Coefficient);

    public static ExponentialPolynomial Product(Rational coefficient, IEnumerable<PowerOf> powers) => powers.Aggregate(
        One * coefficient,
        (product, x) => product * Pow(x.Unknown, x.Degree)
            * (x.Base == 1 ? One : ExponentialPolynomial.Power(x.Base, x.Unknown, 0)));

    /// <summary>Whether multiplying by a number keeps every congruence modulo this.</summary>
    public static bool Allows(this Modulus modulus, Rational factor) =>
        modulus.IsExact || Integers.Gcd(factor.Denominator, modulus.Base).IsOne;
}
