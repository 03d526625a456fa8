using System.Diagnostics;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>Writes the kernel's exponential polynomials as syntax.</summary>
/// <param name="variable">Writes a variable. Some of the kernel's have no name that a claim could hold.</param>
internal sealed class PolynomialSyntax(Func<Unknown.Variable, Expr> variable)
{
    /// <summary>Over a common denominator, such as (24 p n + 24 j + 7 p)/6.</summary>
    public Expr Write(ExponentialPolynomial polynomial)
    {
        var terms = polynomial.Terms.Where(term => !term.Coefficient.IsZero).ToList();
        var denominator = Integers.Lcm(terms.Select(term => term.Coefficient.Denominator));
        var numerator = terms.OrderBy(term => term.Powers.IsEmpty)
            .Select(term => Build.Multiple(
                term.Coefficient * denominator, term.Powers.OrderBy(x => x.Unknown == Unknown.N).Select(Write)));
        return Build.Fraction(Build.SumOf(numerator), Build.Number(denominator));
    }

    public Expr Write(PowerOf power)
    {
        var x = Write(power.Unknown);
        var exponential = power.Base == 1 ? Build.One : new Expr.Power(Build.Number(power.Base), x);
        return Build.ProductOf(exponential, Build.Power(x, power.Degree));
    }

    private Expr Write(Unknown unknown) => unknown switch
    {
        Unknown.Variable x => variable(x),
        Unknown.Power x => new Expr.Power(Write(x.Base), Write(x.Exponent)),
        Unknown.Floor x => Build.Call(Function.Floor, Write(x.Operand)),
        Unknown.FromSeries x => x.Syntax,
        _ => throw new UnreachableException(),
    };
}
