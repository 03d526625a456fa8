using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The constant 1, a theta series, or a product of two. If p divides an exponent αy² or α₁y₁² + α₂y₂², it divides
/// each y, provided in the second case that −α₁α₂ is not a square modulo p.
/// </summary>
internal sealed class ThetaProduct(Theta? first = null, Theta? second = null) : Atom
{
    public ImmutableArray<Theta> Factors { get; } = [.. new[] { first, second }.OfType<Theta>()];

    public override Series Series => field ??= Product.Of(Factors.Select(theta => (theta.Series, 1L)));

    public override BigInteger Period =>
        Integers.Lcm(Factors.SelectMany(theta => new[] { theta.Period, Prime.PeriodOf(theta.Alpha) }));

    public override Rational Unit => Factors.IsEmpty ? 1 : Factors[0].Alpha;

    public override Law LawAt(Prime prime, int symbol, ExponentialPolynomial eigenvalue)
    {
        if (Factors is [var one, var other] && one.Alpha / other.Alpha is var ratio
            && (prime.Value == 2 || prime.Symbol(-ratio) != -1))
        {
            throw new HypothesisException($"{-ratio} must be a nonresidue of the prime, for two theta series");
        }

        // No exponent has an odd power of p, none of one theta series is a nonresidue, and that of 1 is not a unit.
        var isNonresidue = Factors.Length == 1 && symbol == -1 && prime.Value != 2;
        bool Vanishes(int e) => symbol != 0 && (e < 0 || e % 2 == 1 || isNonresidue || Factors.IsEmpty);
        var factor = new Lazy<ExponentialPolynomial>(() =>
        {
            var sign = Factors.Aggregate((int?)1, (product, theta) => product * theta.SignAt(prime.Value))
                ?? throw new HypothesisException("multiplying y by the prime changes the weights of a theta series");
            return prime.Pow(Factors.Sum(theta => theta.Degree)) * (Rational)sign;
        });
        return e => Vanishes(e) ? [] : e >= (symbol == 0 ? 0 : 2) ? [(factor.Value, e - 2)] : null;
    }
}
