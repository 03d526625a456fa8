using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Rendering.Latex;

// The closed forms of theta series.
internal sealed partial class LatexProof
{
    /// <summary>Whether an index stands in a term outside all exponents, symbols and signs.</summary>
    private static bool HasWeight(Expr term, Summation sum) => term switch
    {
        Expr.Name x => sum.Ranges.Any(range => range.Index == x.Text),
        Expr.Power x => HasWeight(x.Base, sum),
        Expr.Call => false,
        _ => term.Children.Any(child => HasWeight(child, sum)),
    };

    /// <summary>How a theta series is closed, in words that the formula "sum = closed form" completes.</summary>
    private static string AsThetaSeries(Summation sum, Series closed)
    {
        var parts = closed.Subexpressions();
        var weights = HasWeight(sum.Term, sum) ? $"{Cite.Weights} removes the powers of an index from the terms. " : "";
        var lattice = sum.Ranges.Length == 1 ? ""
            : "Choose integer vectors that are orthogonal for the quadratic form in the exponent. On each coset of the "
                + "lattice that they span, the sum falls into products of sums over one index. ";
        var oneSided = sum.Ranges.All(range => range.First is null) ? ""
            : parts.Any(part => part is PartialTheta)
                ? "Up to finitely many terms, a one-sided sum is half the sum over all integers, plus half the "
                    + "difference between itself and its reflection. We split that difference into residue classes. "
            : "By a reflection of its index, a one-sided sum is half the sum over all integers, up to finitely many "
                + "terms. ";
        return lattice + oneSided + weights + (parts.Any(part => part is Monomial { Factors.IsOne: false })
            ? "On each residue class, Jacobi's triple product gives"
            : "This gives");
    }
}
