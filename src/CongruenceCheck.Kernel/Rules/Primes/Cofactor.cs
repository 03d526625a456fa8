using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// Reads a series that depends on p as a fixed series times a cofactor 1 + …, which is a series in q^p with integer
/// coefficients. If the modulus is p, it uses that B^p ≡ B(q^p) for every such series B in q.
/// </summary>
internal sealed class Cofactor(Variables variables, bool isModuloP)
{
    private readonly Evaluator _evaluator = variables.At();
    private readonly Dictionary<string, Series> _known = [];

    /// <summary>The fixed series.</summary>
    /// <exception cref="HypothesisException">The expression has no such form.</exception>
    public Series Without(Expr expr) => !variables.In(expr).Any() ? _evaluator.Evaluate(expr) : expr switch
    {
        Expr.Name x when _evaluator.Scope.Definition(x.Text) is { } body =>
            _known.Remember(x.Text, () => Without(body)),
        Expr.Negation x => -Without(x.Operand),
        Expr.Product x => Product.Of(x.Factors.Select(factor => (Without(factor), 1L))),
        Expr.Quotient x => Without(x.Numerator) * Reciprocal.Of(Without(x.Denominator), variables.Expander),
        Expr.Euler x when variables.IsMultipleOfP(variables.Put(x.Subscript)) => Series.One,
        Expr.Power x => Power(Without(x.Base), variables.Put(x.Exponent)),
        _ => throw Misfit(),
    };

    private static HypothesisException Misfit() =>
        new("the series is not seen to be a fixed one times a series in the p-th power of q");

    private Series Power(Series series, ExponentialPolynomial exponent)
    {
        var constant = exponent.ConstantTerm;
        var isUnit = series is Monomial { Least.IsZero: true } monomial && monomial.Coefficient == 1;
        var variesByPthPowers = isModuloP && isUnit && variables.IsMultipleOfP(exponent + -constant);
        var mayVary = (series.Equals(Series.One) && IsWhole(exponent)) || variesByPthPowers;
        if (!constant.IsInteger || (exponent.Constant is null && !mayVary))
        {
            throw Misfit();
        }

        Limits.Require(Rational.Abs(constant) <= Limits.Exponent, "an exponent");
        var power = (long)constant.Numerator;
        return power >= 0 ? series.Pow(power) : Reciprocal.Of(series, variables.Expander).Pow(-power);
    }

    /// <summary>Whether a number is seen to be an integer in every case. A root of a cofactor is no cofactor.</summary>
    private bool IsWhole(ExponentialPolynomial number)
    {
        var denominator = number.Denominator;
        var divisibility = new Divisibility(variables.Statement, new(denominator));
        return number.Powers().All(IsWhole)
            && (denominator.IsOne || divisibility.Holds((Rational)denominator * number));
    }

    private bool IsWhole(PowerOf factor) => factor.Unknown switch
    {
        Unknown.Variable k => Rational.Abs(factor.Base) == 1 || (factor.Base.IsInteger && variables.First(k) >= 0),
        Unknown.Power power => IsWhole(power.Base) && IsNatural(power.Exponent),
        Unknown.FromSeries number => number.Syntax is Expr.Call { Function: Function.Kronecker or Function.Gcd },
        var other => other is Unknown.Floor,
    };

    /// <summary>Whether no term is negative or a fraction, with each variable counted from its first value.</summary>
    private bool IsNatural(ExponentialPolynomial number) =>
        number.Powers().All(factor => variables.First(factor.Unknown) is not null)
        && number.Substitute(k => (ExponentialPolynomial)k + (Rational)variables.First(k)!.Value).IsNatural();
}
