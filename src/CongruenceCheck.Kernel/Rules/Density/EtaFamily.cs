using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// A power of q times ∏ f_d^r ∏ f_(dT)^r, where each d is a fixed positive integer. The scale T is a positive integer
/// and each r an integer, and these may depend on the parameters.
/// </summary>
internal sealed class EtaFamily
{
    private const int MostDivisors = 100;

    private readonly List<(long D, bool IsScaled, ExponentialPolynomial Exponent)> _factors;

    /// <exception cref="HypothesisException">The series is not written in this way.</exception>
    public EtaFamily(Expr series, Orthant orthant)
    {
        static Rational AtOrigin(ExponentialPolynomial x) => x.Substitute(_ => Rational.Zero).Constant!.Value;

        var factors = Factors(series, orthant).ToList();
        var varying = factors.Select(x => x.Subscript).Where(subscript => subscript.Constant is null).ToList();
        Scale = varying is [var first, ..]
            ? first * (1 / first.Terms.Select(term => term.Coefficient).Aggregate(Rational.Gcd))
            : Rational.One;

        long Multiple(ExponentialPolynomial subscript)
        {
            var d = subscript.Constant ?? AtOrigin(subscript) / AtOrigin(Scale);
            return d.IsInteger && (subscript.Constant is not null || (subscript + -d * Scale).Constant == 0)
                ? (long)d.Numerator
                : throw new HypothesisException("the subscripts that vary are not fixed multiples of one number");
        }

        _factors = factors.ConvertAll(x => (Multiple(x.Subscript), x.Subscript.Constant is null, x.Exponent));
    }

    /// <summary>T; 1 if no subscript varies.</summary>
    public ExponentialPolynomial Scale { get; }

    public ExponentialPolynomial TwiceTheWeight => ExponentialPolynomial.Sum(_factors.Select(x => x.Exponent));

    /// <summary>A power of the prime that divides T at every point, such as 2^x in 2^x·(y+1); 1 for null.</summary>
    public ExponentialPolynomial PartOfScale(BigInteger? prime)
    {
        if (prime is not { } ell)
        {
            return Rational.One;
        }

        int LeastValuation(Unknown x) => Scale.Terms
            .Min(term => term.Powers.Where(power => power.Unknown == x).Sum(power => power.Base.Valuation(ell)));
        var exponents = Scale.Terms[0].Powers
            .Select(power => (ExponentialPolynomial)power.Unknown * (Rational)LeastValuation(power.Unknown));
        return ExponentialPolynomial.Power((Rational)ell, ExponentialPolynomial.Sum(exponents), 0);
    }

    /// <summary>
    /// Whether the order is at least 0 at each cusp a/c with a high power of ℓ in c. With g = gcd(T, c), 24 times the
    /// order is A + (g²/T)·B, where A sums r·gcd(d, c)²/d over the fixed factors, and B sums r·gcd(d, c/g)²/d over the
    /// others. Put D = lcm(d) and h = gcd(D, c)/gcd(D, c/g), which is prime to ℓ and divides g. Then g lies between
    /// h·part and T, and the order is linear in g², so the two ends suffice.
    /// </summary>
    /// <param name="prime">ℓ; or 1, to take all values of gcd(D, c).</param>
    /// <param name="part">A power of ℓ that divides T: an exponential, or T itself.</param>
    public bool HasNoPoles(BigInteger prime, ExponentialPolynomial part)
    {
        var level = Integers.Lcm(_factors.Select(x => x.D));
        Limits.Require(level <= Limits.Subscript, "the level of an eta quotient");
        var divisors = Integers.Divisors(level).Where(c => Integers.Gcd(level / c, prime).IsOne).ToList();
        Limits.Require(divisors.Count <= MostDivisors, "the number of cusps");
        var rest = part == Scale ? Rational.One : Scale * ExponentialPolynomial.Power(part, -Rational.One, 0);

        ExponentialPolynomial Order(bool scaled, long c) => ExponentialPolynomial.Sum(_factors
            .Where(x => x.IsScaled == scaled)
            .Select(x => x.Exponent * new Rational(BigInteger.Pow(Integers.Gcd(x.D, c), 2), x.D)));
        bool Holds(ExponentialPolynomial a, ExponentialPolynomial b, long h) =>
            Orthant.Least(a + Scale * b) >= 0 && Orthant.Least(rest * a + (Rational)(h * h) * part * b) >= 0;
        bool MayDivideRest(long h) => rest.Constant is not { } constant || (constant / h).IsInteger;
        return divisors.TrueForAll(c => divisors.Where(inner => c % inner == 0 && MayDivideRest(c / inner))
            .All(inner => Holds(Order(false, c), Order(true, inner), c / inner)));
    }

    private static List<(ExponentialPolynomial Subscript, ExponentialPolynomial Exponent)> Factors(
        Expr expr, Orthant orthant)
    {
        var scope = orthant.Evaluator.Scope;
        ExponentialPolynomial Number(Expr number, Func<ExponentialPolynomial, bool> fits) =>
            orthant.Put(scope.Number(number)) is { HoldsOnlyVariables: true } value && fits(value)
                ? value
                : throw new HypothesisException("a subscript or an exponent is not a sum of terms such as 3·2^k·m");
        List<(ExponentialPolynomial, ExponentialPolynomial)> Raised(Expr factor, ExponentialPolynomial exponent) =>
            Factors(factor, orthant).ConvertAll(x => (x.Subscript, x.Exponent * exponent));

        Cancellation.Check();
        List<(ExponentialPolynomial, ExponentialPolynomial)> factors = expr switch
        {
            Expr.Name { Text: "q" } or Expr.Number { Value.IsOne: true } => [],
            Expr.Name x when scope.Definition(x.Text) is { } body => Factors(body, orthant),
            Expr.Euler x => [(Number(x.Subscript, Orthant.IsPositiveInteger), Rational.One)],
            Expr.Product x => [.. x.Factors.SelectMany(factor => Factors(factor, orthant))],
            Expr.Quotient x => [.. Factors(x.Numerator, orthant), .. Raised(x.Denominator, -Rational.One)],
            Expr.Power x => Raised(x.Base, Number(x.Exponent, Orthant.IsWhole)),
            _ => throw new HypothesisException(
                "with an endless variable outside the modulus, the series must be written as a product of the f_k"),
        };
        Limits.Require(factors.Count <= MostDivisors, "the number of factors with parameters");
        return factors;
    }
}
