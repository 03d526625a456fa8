using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Roots;

/// <summary>Finds two sides of an equation between radicals, and a power that rids it of a root.</summary>
internal static class RadicalGrades
{
    /// <summary>The numbers of the terms on the side of the first, and the power; null if none is found.</summary>
    public static (ImmutableArray<int> Named, int Power)? Split(ImmutableArray<RootTerm> terms)
    {
        var exponents = terms.Select(term => Exponents(term.Radical).ToDictionary()).ToList();

        // An outer root goes first, since its powers bring out the inner ones.
        var columns = exponents.SelectMany(x => x.Keys).Distinct()
            .OrderByDescending(key => key.Unit.Subexpressions().Count(part => part is Root))
            .Select(key => exponents.ConvertAll(x => x.GetValueOrDefault(key) - exponents[0].GetValueOrDefault(key)))
            .ToList();
        if (terms.Length == 2)
        {
            var power = Order(columns.Select(column => column[1]));
            return power is > 1 and <= RaiseRule.GreatestPower ? ([1], (int)power) : null;
        }

        var splits =
            from column in columns
            let order = Order(column)
            from prime in Integers.Factor(order).Select(x => x.Prime)
            let grades = column.ConvertAll(x => Integers.Mod((x * order).Numerator, prime))
            where prime <= RaiseRule.GreatestPower && grades.Distinct().Count() == 2
            select (grades.Index().Where(x => x.Item.IsZero).Select(x => x.Index + 1).ToImmutableArray(), (int)prime);
        return splits.Select(split => ((ImmutableArray<int>, int)?)split).FirstOrDefault();
    }

    private static long Order(IEnumerable<Rational> exponents) =>
        Integers.Lcm(exponents.Select(x => (long)x.Denominator));

    /// <summary>The exponent of each series under a root sign. An infinite product counts by its factors.</summary>
    private static IEnumerable<((Series Unit, string Factor), Rational)> Exponents(Series radical)
    {
        foreach (var (unit, exponent) in RootPolynomials.Factors(radical))
        {
            IEnumerable<(string Name, long Power)> factors = unit is Monomial { Factors: var product }
                ? [
                    .. product.Euler.Select(x => ($"f{x.Key}", x.Exponent)),
                    .. product.Residues.Select(x => ($"{x.Key} mod {product.Period}", x.Exponent)),
                    .. product.Binomials.Select(x => ($"{x.Key}", x.Exponent)),
                ]
                : [("", 1)];
            foreach (var (name, power) in factors)
            {
                yield return ((unit is Monomial ? Series.One : unit, name), power * exponent);
            }
        }
    }
}
