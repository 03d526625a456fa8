using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>
/// Guesses into how many classes an index must be split, so that the periodic parts of a term are constant on each.
/// No proof rests on the guess, since <see cref="TermReader"/> tests each part on each class.
/// </summary>
internal static class IndexPeriods
{
    /// <summary>The period of a part of a template in one index, with the conditions of the sums in it.</summary>
    public static long Of(Template template, Expr expr, string index)
    {
        var names = template.Syntax.Nodes().Select(node => node.Binds).OfType<string>().Distinct();
        var reader = new TermReader(template, IndexPolynomial.EachAsVariable(names));
        var periods = expr.Nodes().SelectMany(node => Moduli(node, reader))
            .Where(x => x.Number.Holds(index) && !x.Modulus.IsZero)
            .Select(x => Period(reader.Polynomial(x.Number), index, Rational.Abs(x.Modulus)));
        var period = Integers.Lcm(periods);
        Limits.Require(period <= Limits.Period, "the period of a term");
        return (long)period;
    }

    /// <summary>The least step of the index that changes a number by multiples of a modulus.</summary>
    private static BigInteger Period(IndexPolynomial? number, string index, Rational modulus)
    {
        var enough = modulus.Numerator * (number?.Denominator ?? 1);
        Limits.Require(enough <= Limits.Period, "the period of a term");
        bool Repeats(long step) => number is not null
            && ((number.With(index, IndexPolynomial.Variable(index) + step) - number) * (1 / modulus)).IsIntegerValued;
        return Integers.Divisors((long)enough).Order().FirstOrDefault(Repeats, (long)enough);
    }

    /// <summary>The numbers in a node of which only a residue matters.</summary>
    private static IEnumerable<(Expr Number, Rational Modulus)> Moduli(Expr node, TermReader reader)
    {
        Rational? Constant(Expr x) => reader.Polynomial(x)?.Constant;
        return node switch
        {
            Expr.Power x when reader.IsNegative(x.Base) => [(x.Exponent, 2)],
            Expr.FinitePochhammer x when reader.IsNegative(x.Base) => [(x.Length, 2)],
            Expr.Call(Function.Floor, [var x]) => [(x, 1)],
            Expr.Call(Function.Kronecker, [var a, var b]) when Constant(a) is { IsInteger: true } top =>
                [(b, Integers.Mod(top.Numerator, 4) <= 1 ? top : 4 * top)],
            Expr.Call(Function.Kronecker, [var a, var b]) when Constant(b) is { IsInteger: true } bottom =>
                [(a, bottom.Numerator.IsEven ? 4 * bottom : bottom)],
            Expr.Call(Function.Gcd, [var a, var b]) => [(a, Constant(b) ?? 0), (b, Constant(a) ?? 0)],
            Expr.Indexed x => x.Range.Conditions.OfType<Condition.Among>()
                .Where(condition => condition.Modulus is not null)
                .SelectMany(y => y.Values.Prepend(y.Left), (y, number) => (number, Constant(y.Modulus!) ?? 0)),
            _ => [],
        };
    }
}
