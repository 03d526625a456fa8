using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>A theta series as a sum over an index, with the square completed in each exponent.</summary>
internal sealed class ThetaSum(Theta theta, Expr index)
{
    /// <summary>Whether the index starts at 1. Otherwise it runs through all integers.</summary>
    public bool IsOneSided => theta.A == theta.B;

    /// <summary>The number that is squared, such as 6m + 1.</summary>
    public Expr Root => IsOneSided ? index : Build.SumOf(Build.Multiple(Step, index), Build.Number(Offset));

    public Expr Coefficient => Build.ProductOf(Sign, Build.Power(Root, theta.Degree));

    public Expr Exponent => Build.Fraction(
        Build.Multiple(theta.Alpha.Numerator, Build.Power(Root, 2)), Build.Number(theta.Alpha.Denominator));

    private long Step => theta.Period / 4;

    private long Offset => Step * (theta.A.Exponent - theta.B.Exponent) / (2 * (theta.A.Exponent + theta.B.Exponent));

    /// <summary>That of the term a^(m(m+1)/2) b^(m(m−1)/2) of f(a,b).</summary>
    private Expr Sign => (theta.A.IsNegative, theta.B.IsNegative) switch
    {
        (false, false) => Build.One,
        (true, true) => new Expr.Power(Build.Number(-1), index),
        (var isFirst, _) => new Expr.Power(
            Build.Number(-1),
            Build.Fraction(
                Build.ProductOf(index, Build.SumOf(index, Build.Number(isFirst ? 1 : -1))), Build.Number(2))),
    };
}
