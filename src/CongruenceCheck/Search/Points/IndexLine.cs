using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Search.Points;

/// <summary>The index (Step·n + Offset)/Denominator.</summary>
internal readonly record struct IndexLine(BigInteger Step, BigInteger Offset, BigInteger Denominator)
{
    /// <summary>The denominator of the offset must divide that of the step.</summary>
    public static IndexLine Of(Rational step, Rational offset) =>
        new(step.Numerator, (offset * step.Denominator).Numerator, step.Denominator);

    /// <summary>The index at n; null if it is no integer.</summary>
    public BigInteger? At(BigInteger n) => Denominator.IsOne ? Step * n + Offset
        : BigInteger.DivRem(Step * n + Offset, Denominator) is (var index, { IsZero: true }) ? index
        : null;
}
