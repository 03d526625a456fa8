using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>What the terms of a number show about its values, when each unknown is an integer at least 0.</summary>
internal static class NumberShapes
{
    public static bool IsIntegral(this ExponentialPolynomial x) =>
        x.HasIntegralPowers() && x.Terms.All(term => term.Coefficient.IsInteger);

    /// <summary>Whether each term is a constant times integers.</summary>
    public static bool HasIntegralPowers(this ExponentialPolynomial x) =>
        x.HoldsOnlyVariables && x.Terms.All(term => term.Powers.All(power => power.Base.IsInteger));

    /// <summary>Whether each term is an integer, and never negative.</summary>
    public static bool IsNatural(this ExponentialPolynomial x) =>
        x.IsIntegral() && x.Terms.All(term => term.Coefficient > 0 && term.Powers.All(power => power.Base > 0));

    /// <summary>
    /// Every value of a term with integral powers is First plus a multiple of Step, since b^x ≡ 1 (mod b − 1).
    /// </summary>
    public static (Rational First, Rational Step) Class(this PolynomialTerm term)
    {
        var common = term.Powers.Select(power => power.Base - 1).Aggregate(Rational.Zero, Rational.Gcd);
        return term.Powers.Any(power => power.Degree > 0)
            ? (0, term.Coefficient)
            : (term.Coefficient, term.Coefficient * common);
    }

    /// <summary>The constant c for which x = c·y; null if none is seen.</summary>
    public static Rational? Over(this ExponentialPolynomial x, ExponentialPolynomial y)
    {
        if (!x.HoldsOnlyVariables || !y.HoldsOnlyVariables || y.Terms is not [var first, ..])
        {
            return null;
        }

        var ratio = Rational.Sum(x.Terms.Where(first.IsLike).Select(term => term.Coefficient)) / first.Coefficient;
        return (x + y * -ratio).Constant == 0 ? ratio : null;
    }
}
