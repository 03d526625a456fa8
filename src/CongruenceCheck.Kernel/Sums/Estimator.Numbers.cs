using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

// Numbers that hold an index.
internal sealed partial record Estimator
{
    /// <summary>2^x is bounded below by the binomial coefficient of x over this.</summary>
    private const int DegreeBelowAnExponential = 8;

    public IndexPolynomial Polynomial(Expr expr) =>
        (IsDefined(expr) ? Reader.Polynomial(expr) : null) ?? throw TermReader.Unread(expr, "is not a polynomial");

    private Estimate OfNumber(Expr expr)
    {
        Require(IsDefined(expr), expr, "is not shown to be defined for every index");
        return Reader.Polynomial(expr)?.Constant is { } constant
            ? Estimate.Of(Series.Constant(constant))
            : Estimate.PowerOfQ(0, () => IsNonZero(expr));
    }

    private bool IsDefined(Expr expr) => expr switch
    {
        Expr.Number => true,
        Expr.Name x => Template.IsNumber(x),
        Expr.Negation or Expr.Sum or Expr.Product => expr.Children.All(IsDefined),
        Expr.Quotient x => x.Children.All(IsDefined) && IsNonZero(x.Denominator),
        Expr.Power x => IsDefined(x.Base) && IsInteger(x.Exponent) && (IsNonNegative(x.Exponent) || IsNonZero(x.Base)),
        Expr.Coefficient or Expr.Call { Function: Function.Kronecker or Function.Gcd } => expr.Children.All(IsInteger),
        Expr.Call(Function.Binomial, [var a, var b]) => IsDefined(a) && IsInteger(b),
        Expr.Call(Function.Floor or Function.Abs, [var x]) => IsDefined(x),
        _ => false,
    };

    /// <summary>Whether it is defined, and an integer.</summary>
    private bool IsInteger(Expr expr) => IsDefined(expr) && (Reader.Polynomial(expr)?.IsIntegerValued ?? expr switch
    {
        Expr.Negation or Expr.Sum or Expr.Product or Expr.Call { Function: Function.Abs or Function.Binomial } =>
            expr.Children.All(IsInteger),
        Expr.Power x => IsInteger(x.Base) && (IsNonNegative(x.Exponent) || Reader.Polynomial(x.Base)?.Constant == -1),
        _ => expr is Expr.Call,
    });

    private bool IsNonZero(Expr expr) => expr switch
    {
        Expr.Negation or Expr.Product or Expr.Quotient or Expr.Call { Function: Function.Abs } =>
            expr.Children.All(IsNonZero),
        Expr.Power x => IsNonZero(x.Base),
        _ => Reader.Polynomial(expr) is { } number && Domain.IsNonZero(number),
    };

    private bool IsNonNegative(Expr expr) => TryAtLeast(expr) is { } bound && Domain.IsNonNegative(bound);

    private IndexPolynomial AtLeast(Expr expr) => TryAtLeast(expr) ?? throw Unknown(expr);

    /// <summary>A lower bound for a number; null if none is found.</summary>
    private IndexPolynomial? TryAtLeast(Expr expr)
    {
        var bounds = Reader.Polynomial(expr) is null
            ? expr.Children.Select(TryAtLeast).OfType<IndexPolynomial>().ToList()
            : [];
        return Reader.Polynomial(expr) ?? (bounds.Count < expr.Children.Length ? null : expr switch
        {
            Expr.Sum => bounds.Aggregate((a, b) => a + b),
            Expr.Product when bounds.TrueForAll(Domain.IsNonNegative) => bounds.Aggregate((a, b) => a * b),
            Expr.Call { Function: Function.Abs } => 0,
            Expr.Call { Function: Function.Floor } => bounds[0] - 1,

            Expr.Power x when Reader.Polynomial(x.Exponent) is { } exponent
                && Domain.IsNonNegative(bounds[0] - 2) && Domain.IsNonNegative(exponent) =>
                BelowAPowerOfTwo(exponent),
            _ => null,
        });
    }

    /// <summary>
    /// 2^e ≥ 1 + binomial(e, d), for integers e ≥ 0 and d ≥ 1. An inner variable can be eliminated only with d = 1.
    /// </summary>
    private static IndexPolynomial BelowAPowerOfTwo(IndexPolynomial exponent) =>
        1 + exponent.Choose(exponent.Variables.All(name => name == Domain.Outer) ? DegreeBelowAnExponential : 1);
}
