using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Systems.Translating;

/// <summary>The exponents of q in a series, as far as its formula shows them.</summary>
internal static class Exponents
{
    /// <summary>Their common denominator. A named series, or a sum over an index, counts as integral.</summary>
    public static BigInteger Denominator(Expr series)
    {
        var (offset, denominator) = Lattice(series);
        return Integers.Lcm(offset.Denominator, denominator);
    }

    /// <summary>The series with q^scale in place of q.</summary>
    public static Expr Scaled(Expr series, Rational scale) => series switch
    {
        _ when ExponentOfQ(series) is { } exponent => PowerOfQ(Multiply(Literal(scale), exponent)),
        Expr.Euler x => new Expr.Euler(Multiply(Literal(scale), x.Subscript)),
        Expr.Call(Function.Eta, [var k]) => Classical.Apply(Function.Eta, Multiply(Literal(scale), k)),
        Expr.Indexed x when x.FreeNames().All(name => name == "q") => ScaledInside(x, scale),
        Expr.Name or Expr.Indexed or Expr.GeneratingFunction or Expr.Call { Function: Function.U } =>
            throw new InvalidClaimException(
                "Only a formula that uses no definition can be given in other powers of q. Write it out.", 0),
        _ => series.MapChildren(child => Scaled(child, scale)),
    };

    /// <summary>A sum or product over an index, in which the names other than q are numbers.</summary>
    private static Expr ScaledInside(Expr part, Rational scale) =>
        ExponentOfQ(part) is not null || part is Expr.Euler or Expr.Call { Function: Function.Eta }
            ? Scaled(part, scale)
            : part.MapChildren(child => ScaledInside(child, scale));

    /// <summary>Every exponent is the offset plus a multiple of 1/denominator.</summary>
    private static (Rational Offset, BigInteger Denominator) Lattice(Expr series) => series switch
    {
        Expr.Name { Text: "q" } => (1, 1),
        Expr.Call(Function.Eta, [var k]) when Value(k) is { } step => (step / 24, step.Denominator),
        Expr.Power x when Value(x.Exponent) is { } power && Lattice(x.Base) is var (offset, denominator) =>
            (offset * power, denominator),
        Expr.Negation x => Lattice(x.Operand),
        Expr.Product x => x.Factors.Select(Lattice).Aggregate((a, b) => Join(a.Offset + b.Offset, a, b)),
        Expr.Quotient x when (Lattice(x.Numerator), Lattice(x.Denominator)) is var (a, b) =>
            Join(a.Offset - b.Offset, a, b),
        Expr.Sum x => x.Terms.Select(Lattice).Aggregate(
            (a, b) => Join(a.Offset, Join(0, a, b), (0, (a.Offset - b.Offset).Denominator))),
        Expr.Call or Expr.Pochhammer => (0, Integers.Lcm(series.Children.Select(Denominator))),
        _ => (0, 1),
    };

    private static (Rational Offset, BigInteger Denominator) Join(
        Rational offset, (Rational, BigInteger Denominator) a, (Rational, BigInteger Denominator) b) =>
        (offset, Integers.Lcm(a.Denominator, b.Denominator));
}
