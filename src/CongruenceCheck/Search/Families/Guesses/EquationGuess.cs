using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Families;

/// <summary>Computes the modular equation of t. Nothing here is trusted: the kernel proves the result.</summary>
/// <remarks>
/// Where t(q^ℓ) = X, the function t has D values x, and ∏ (1 − z/x) = Σ a_j z^j gives the equation
/// 1 = −(−X)^d Σ a_(D−j)·t^(−j). Newton's identities give the a_j from the power sums of the 1/x. The j-th of these
/// is the trace of ℓ·U(t^(−j)) down to ℚ(t). The Fricke involution takes t to ℓ^(−r/2)/t, and takes that function to
/// ℓ·U(t^(−j))(q^ℓ) − t^(−j) + O(q^(ℓd)), which needs an expansion only an ℓ-th as long.
/// </remarks>
internal sealed class EquationGuess
{
    private readonly int _prime;
    private readonly int _d;

    /// <summary>For −D ≤ k ≤ D, the coefficients of t^k from q^(dk) on.</summary>
    private readonly Dictionary<int, PowerSeries> _powers;
    private readonly PowerSeries _logarithmicDerivative;

    private EquationGuess(int prime, Monomial t)
    {
        (_prime, _d) = (prime, (int)t.Least.Numerator);
        _powers = Enumerable.Range(-Order, 2 * Order + 1).ToDictionary(
            k => k, k => ProductExpansion.Expand(t.Pow(k).Factors.Euler, [], [], 0, _d * (Order + _d) + 1));
        _logarithmicDerivative = _powers[1].Weighted(1, _d) * _powers[-1];
    }

    private int Order => _prime * _d;

    public static ImmutableArray<EquationTerm> Terms(long prime, Monomial t) =>
        new EquationGuess((int)prime, t).Terms();

    private ImmutableArray<EquationTerm> Terms()
    {
        List<LaurentPolynomial> sums = [], coefficients = [LaurentPolynomial.Of((0, 1))];
        for (var j = 1; j < Order; j++)
        {
            sums.Add(PowerSum(j));
            var total = LaurentPolynomial.SumOfProducts(sums.Zip(Enumerable.Reverse(coefficients)));
            coefficients.Add(LaurentPolynomial.SumOfProducts((LaurentPolynomial.Of((0, new(-1, j))), total)));
        }

        Rational fricke = BigInteger.Pow(_prime, 12 * _d / (_prime - 1));
        var sign = _d % 2 == 0 ? -1 : 1;
        return
        [
            .. from j in Enumerable.Range(1, Order)
               from term in coefficients[Order - j].Terms.Reverse()
               select new EquationTerm(j, _d - term.Degree, sign * term.Value * fricke.Pow(-term.Degree)),
        ];
    }

    /// <summary>
    /// The j-th power sum, in the variable ℓ^(−r/2)/X. The coefficient of t^m in the trace of a function is the
    /// constant term of its product with t^(−m−1)·q dt/dq.
    /// </summary>
    private LaurentPolynomial PowerSum(int j)
    {
        List<(int Degree, Rational Value)> terms = [(-j, -_d)];
        for (var m = -j; m <= _d; m++)
        {
            var constant = BigInteger.Zero;
            for (var exponent = -(_d * j / _prime) * _prime; exponent <= _d * m; exponent += _prime)
            {
                constant += _powers[-j][exponent + _d * j] * Weight(m, -exponent);
            }

            terms.Add((m, _prime * constant));
        }

        return LaurentPolynomial.Of(terms);
    }

    /// <summary>A coefficient of t^(−m−1)·q dt/dq.</summary>
    private BigInteger Weight(int m, int exponent) =>
        m == 0 ? _logarithmicDerivative[exponent] : _powers[-m][exponent + _d * m] * exponent / -m;
}
