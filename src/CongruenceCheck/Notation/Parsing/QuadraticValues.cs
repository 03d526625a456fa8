using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Parsing;

/// <summary>
/// The values of a quadratic, such as k(3k−1)/2, are often the integers m for which some αm + β is a square. This
/// class goes from the quadratic to αm + β, and from αn + β to the series that marks those n.
/// </summary>
internal static class QuadraticValues
{
    private const int LongestPeriod = 10_000;

    /// <summary>
    /// The number that is a square just if <paramref name="number"/> is ak² + bk + c for an integer k; null if there is
    /// none. With b/2a = r/d in lowest terms, (dk + r)² is αm + β for α = d²/a and β = r² − αc. That is the number,
    /// provided that no square of another residue than ±r modulo d gives an integer m.
    /// </summary>
    public static Expr? SquareFor(Expr number, Rational a, Rational b, Rational c)
    {
        var vertex = b / (2 * a);
        var (r, d) = (vertex.Numerator, vertex.Denominator);
        var slope = (Rational)(d * d) / a;
        var offset = (Rational)(r * r) - (slope * c);
        var isExact = Roots(slope, offset) is (_, { } roots)
            && roots.TrueForAll(x => (x - r) % d == 0 || (x + r) % d == 0);
        var multiple = Multiply(Literal(slope.Numerator), number);
        return isExact
            ? Add(slope.IsInteger ? multiple : new Expr.Quotient(multiple, Literal(slope.Denominator)), Literal(offset))
            : null;
    }

    /// <summary>Σ qⁿ over the integers n for which αn + β is a square, as theta series; null past the limit.</summary>
    public static Expr? Indicator(Rational slope, Rational offset)
    {
        if (Roots(slope, offset) is not (var period, { } roots))
        {
            return null;
        }

        bool IsPeriod(int d) => period % d == 0 && roots.TrueForAll(x => roots.BinarySearch((x + d) % period) >= 0);
        var least = Enumerable.Range(1, period).First(IsPeriod);
        return roots.Where(r => 2 * r <= least).Select(r => Theta(least, r, slope, offset)).Aggregate(Literal(0), Add);
    }

    /// <summary>Σ q^((x² − β)/α) over the x ≥ 0 with x ≡ ±r (mod d).</summary>
    private static Expr Theta(int d, int r, Rational slope, Rational offset)
    {
        Expr Power(Rational exponent) => PowerOfQ(Literal(exponent / slope));
        var theta = r == 0
            ? new Expr.Quotient(Add(new Expr.Call(Function.Phi, [Power(d * d)]), Literal(1)), Literal(2))
            : 2 * r == d ? new Expr.Call(Function.Psi, [Power(2 * d * d)])
            : (Expr)new Expr.Call(Function.Theta, [Power(d * (d - (2 * r))), Power(d * (d + (2 * r)))]);
        return Multiply(Power((r * r) - offset), theta);
    }

    /// <summary>The x for which (x² − β)/α is an integer, up to a period; none are listed past the limit.</summary>
    private static (int Period, List<int>? Roots) Roots(Rational slope, Rational offset)
    {
        if (slope.Sign <= 0 || slope.Numerator > LongestPeriod)
        {
            return (0, null);
        }

        var period = (int)slope.Numerator;
        return (period, [.. Enumerable.Range(0, period).Where(x => (((x * x) - offset) / slope).IsInteger)]);
    }
}
