using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

// Pochhammer symbols that hold an index. A finite one is (a;Q)∞/(aQ^k;Q)∞.
internal sealed partial record Estimator
{
    private Estimate Symbols(Expr expr, bool isInverse)
    {
        var (arguments, @base, length) = expr is Expr.FinitePochhammer finite
            ? (finite.Arguments, finite.Base, finite.Length)
            : (((Expr.Pochhammer)expr).Arguments, ((Expr.Pochhammer)expr).Base, null);
        var step = SignedPower(@base);
        Require(Domain.IsPositive(step.Exponent), @base, "is not shown to be a positive power of q");
        Require(length is null || IsInteger(length), expr, "has a length that is not shown to be an integer");
        return arguments
            .Select(argument => Symbol(SignedPower(argument), step, length, isInverse, expr))
            .Aggregate((a, b) => a * b);
    }

    private Estimate Symbol(
        (bool IsNegative, IndexPolynomial Exponent) a,
        (bool IsNegative, IndexPolynomial Exponent) step,
        Expr? length,
        bool isInverse,
        Expr source)
    {
        var whole = Infinite(a, step, source);
        if (length is null)
        {
            return whole.HasZero ? Estimate.Zero : whole.Value;
        }

        var end = a.Exponent + step.Exponent * Polynomial(length);
        if (isInverse && !Domain.IsPositive(end) && !Domain.IsNonNegative(-end)
            && !a.IsNegative && !step.IsNegative && a.Exponent.Equals(step.Exponent))
        {
            // 1/(Q;Q)_k is 0 for k < 0, and otherwise a power series in Q.
            return Estimate.Above([0], Coset.Of(step.Exponent).Span);
        }

        // With a negative base the sign of aQ^k may vary, so only its order can be used.
        (Estimate Value, bool HasZero) cut =
            step.IsNegative ? (NearOne(end, source), false) : Infinite((a.IsNegative, end), step, source);
        var (above, below) = isInverse ? (cut, whole) : (whole, cut);
        Require(above.HasZero || !below.HasZero, source, isInverse ? "divides, and is 0" : "has a pole");
        return above.HasZero && !below.HasZero ? Estimate.Zero : above.Value * Inverse(below.Value, source);
    }

    /// <summary>(a;Q)∞ without its factor 1 − 1, and whether it has one.</summary>
    private (Estimate Value, bool HasZero) Infinite(
        (bool IsNegative, IndexPolynomial Exponent) a, (bool IsNegative, IndexPolynomial Exponent) step, Expr source)
    {
        var (start, exponents) = (a.Exponent, Coset.Of(a.Exponent).Span + Coset.Of(step.Exponent).Span);
        if (step.Exponent.Constant is { IsInteger: true } whole && start.Constant is { IsInteger: true } constant
            && Monomial.Pochhammer(
                new(a.IsNegative, (long)constant.Numerator), new(step.IsNegative, (long)whole.Numerator))
                is { IsZero: false } product)
        {
            return (Estimate.Of(product), false);
        }

        if (Domain.IsPositive(start))
        {
            return (Estimate.NearOne([start], exponents), false);
        }

        // With start = r − b·t and 0 ≤ r < b, exactly t factors have a negative exponent. The others have the first
        // coefficient 1, but for 1 ± q^0.
        var b = step.Exponent.Constant ?? throw Unknown(source);
        var r = (start.ConstantTerm / b).FractionalPart * b;
        var t = (r - start) * (1 / b);
        Require(!step.IsNegative && t.IsIntegerValued && Domain.IsNonNegative(t), source, "has no known order in q");
        var order = t * r - t * (t + 1) * (b / 2);
        var unit = Estimate.NearOne([exponents.Step], exponents);
        return (Estimate.PowerOfQ(order, () => true) * unit, r.IsZero && !a.IsNegative);
    }
}
