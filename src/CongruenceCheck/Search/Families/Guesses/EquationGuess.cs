using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Families;

/// <summary>
/// Computes the modular equation of t. Nothing here is trusted: <see cref="ModularEquation"/> proves the result.
/// </summary>
internal static class EquationGuess
{
    /// <summary>
    /// The D values of t at the points where t(q^ℓ) = X have power sums p_j(X) whose coefficient of X^m is the constant
    /// term of ℓ·U(t^j)·t^(−m−1)·q dt/dq. Newton's identities turn these into the coefficients of the equation.
    /// The map τ → −1/(ℓ²τ) shows that c(j, m) = ℓ^(r(m−j)/2)·c(m, j), and each term has j + m ≤ D + d. So only the
    /// powers of X up to half of that are computed.
    /// </summary>
    public static ImmutableArray<EquationTerm> Terms(long prime, Monomial t)
    {
        var (l, d) = ((int)prime, (int)t.Least.Numerator);
        var (order, half) = (l * d, (l * d + d) / 2);
        var length = half * d + 1;
        var unit = ProductExpansion.Expand(t.Factors.Euler, [], [], 0, l * length);
        var inverse = unit.Truncate(length).Inverse();

        // Entry m is q^(dm)·t^(−m−1)·q dt/dq.
        List<PowerSeries> kernels = [unit.Truncate(length).Weighted(1, d) * inverse];
        while (kernels.Count <= half)
        {
            Cancellation.Check();
            kernels.Add(kernels[^1] * inverse);
        }

        var weights = kernels
            .Select((kernel, m) => Enumerable.Range(0, d * m + 1).Select(i => kernel[d * m - i]).ToArray()).ToList();
        List<PowerSeries> sums = [], coefficients = [];
        var power = PowerSeries.One(0, unit.Length);
        for (var j = 1; j <= order; j++)
        {
            Cancellation.Check();
            power *= unit;
            var sifted = power.Shift(d * j).Sift(l, 0);
            var image = Enumerable.Range(0, length).Select(i => sifted[i]).ToArray();
            sums.Add(PowerSeries.FromCoefficients(
                0, [.. weights.Select(row => l * row.Zip(image, BigInteger.Multiply).Aggregate(BigInteger.Add))]));
            coefficients.Add(coefficients.Select((a, i) => a * sums[j - i - 2]).Aggregate(sums[^1], (x, y) => x - y)
                .DivideExactly(j));
        }

        var scale = BigInteger.Pow(l, 12 * d / (l - 1));
        BigInteger Coefficient(int j, int m) =>
            m <= half ? coefficients[j - 1][m]
            : j <= half ? BigInteger.Pow(scale, m - j) * coefficients[m - 1][j]
            : 0;
        return
        [
            .. from j in Enumerable.Range(1, order)
               from m in Enumerable.Range(0, order + 1)
               let c = Coefficient(j, m)
               where !c.IsZero
               select new EquationTerm(j, m, c),
        ];
    }
}
