using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Claims;

/// <summary>The factor x^Degree · Base^x, for an unknown x. Only a variable has a base other than 1.</summary>
internal readonly record struct PowerOf(Unknown Unknown, int Degree, Rational Base);

/// <summary>A rational number times powers of distinct unknowns.</summary>
internal sealed record PolynomialTerm(Rational Coefficient, ImmutableArray<PowerOf> Powers)
{
    public bool HoldsOnlyVariables => Powers.All(power => power.Unknown is Unknown.Variable);

    public static PolynomialTerm operator *(PolynomialTerm x, PolynomialTerm y) => new(
        x.Coefficient * y.Coefficient,
        [
            .. x.Powers.Concat(y.Powers).GroupBy(power => power.Unknown)
                .Select(alike => alike.Aggregate((a, b) => new(a.Unknown, a.Degree + b.Degree, a.Base * b.Base)))
                .Where(power => power.Degree > 0 || power.Base != 1),
        ]);

    /// <summary>The term's factor in one unknown, which is x^0 · 1^x if it has none.</summary>
    public PowerOf PowerOf(Unknown x) => Powers.FirstOrDefault(power => power.Unknown == x, new(x, 0, 1));

    public bool IsLike(PolynomialTerm other) =>
        Powers.Length == other.Powers.Length && Powers.All(other.Powers.Contains);
}
