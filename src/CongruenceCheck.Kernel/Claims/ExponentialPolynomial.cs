using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Claims;

/// <summary>
/// A sum of terms c·∏ x^d·b^x, such as 5^(2k+1) n + (23·25^k + 1)/24. Every index, exponent, modulus and factor of a
/// statement is one. An operation whose result has no such form, like floor(k/2), is kept as an unknown of its own
/// and is done when a substitution allows it. Terms keep the order in which they were written.
/// </summary>
internal sealed class ExponentialPolynomial
{
    private const int MostTerms = 200;
    private const int HighestPowerOfASum = 8;

    private ExponentialPolynomial(IEnumerable<PolynomialTerm> terms)
    {
        List<PolynomialTerm> collected = [];
        foreach (var term in terms)
        {
            if (collected.FindIndex(term.IsLike) is >= 0 and var like)
            {
                // Only this branch can be taken without bound, and a timeout must not reach the initialiser of One.
                Cancellation.Check();
                collected[like] = term with { Coefficient = collected[like].Coefficient + term.Coefficient };
            }
            else
            {
                collected.Add(term);
                Limits.Require(collected.Count <= MostTerms, "the number of terms in an index or a factor");
            }
        }

        // A pending operation stays even when it is multiplied by 0, since it may turn out to be undefined.
        collected.RemoveAll(term => term.Coefficient.IsZero && term.HoldsOnlyVariables);
        Terms = [.. collected];
        static bool IsShort(Rational x) => Limits.Bits(x) <= Limits.ConstantBits;
        Limits.Require(
            Terms.All(term => IsShort(term.Coefficient) && term.Powers.All(power => IsShort(power.Base))),
            "the size of a constant");
    }

    public ImmutableArray<PolynomialTerm> Terms { get; }

    /// <summary>The least common denominator of the coefficients.</summary>
    public BigInteger Denominator => Integers.Lcm(Terms.Select(term => term.Coefficient.Denominator));

    /// <summary>The value, if there is no unknown; otherwise null.</summary>
    public Rational? Constant => Terms switch
    {
        [] => Rational.Zero,
        [{ Powers: [] } only] => only.Coefficient,
        _ => null,
    };

    /// <summary>The term that holds no unknown.</summary>
    public Rational ConstantTerm => Terms.FirstOrDefault(term => term.Powers.IsEmpty)?.Coefficient ?? 0;

    /// <summary>Whether no operation is pending.</summary>
    public bool HoldsOnlyVariables => Terms.All(term => term.HoldsOnlyVariables);

    public static implicit operator ExponentialPolynomial(Rational constant) => new([new(constant, [])]);

    public static implicit operator ExponentialPolynomial(Unknown unknown) => new([new(1, [new(unknown, 1, 1)])]);

    public static ExponentialPolynomial operator +(ExponentialPolynomial x, ExponentialPolynomial y) =>
        new(x.Terms.Concat(y.Terms));

    public static ExponentialPolynomial operator -(ExponentialPolynomial x) => x * -Rational.One;

    public static ExponentialPolynomial operator *(ExponentialPolynomial x, ExponentialPolynomial y) =>
        new(x.Terms.DefaultIfEmpty(new(0, [])).SelectMany(_ => y.Terms.DefaultIfEmpty(new(0, [])), (a, b) => a * b));

    public static ExponentialPolynomial Sum(IEnumerable<ExponentialPolynomial> terms) =>
        terms.Aggregate((ExponentialPolynomial)Rational.Zero, (sum, term) => sum + term);

    /// <summary>A power with an integer exponent. The position is that of the fault, if there is one.</summary>
    public static ExponentialPolynomial Power(ExponentialPolynomial x, ExponentialPolynomial exponent, int position) =>
        (x.Constant, exponent.Constant) switch
        {
            ({ IsZero: true }, { Sign: < 0 }) => throw new InvalidClaimException("this divisor is 0", position),
            ({ IsZero: true }, { IsInteger: false }) => x,
            ({ } number, { IsInteger: false } power) =>
                Radicals.Power(number, power, Limits.ConstantBits) ?? throw new InvalidClaimException(
                    "this root is not a positive rational number; raise both sides to a power", position),
            (_, { IsInteger: false }) => throw new InvalidClaimException(
                "in an index, exponent or modulus only a fixed number has a root; give the root a range", position),
            ({ } number, { } power) => Raise(number, power.Numerator) ?? throw Limits.Past("the size of a constant"),
            ({ IsZero: false } number, null) => Exponential(number, exponent),
            (null, { } power) when x.HoldsOnlyVariables => x.Multiplied(power.Numerator),
            _ => null,
        } ?? new Unknown.Power(x, exponent, position);

    /// <summary>The floor is x less a constant if the fractional part of x never changes.</summary>
    public static ExponentialPolynomial Floor(ExponentialPolynomial x)
    {
        static bool KeepsItsFractionalPart(PolynomialTerm term) => term.Powers switch
        {
            [] => true,

            // From j to j + 1, c·b^j changes by c·(b − 1)·b^j, which is an integer because j ≥ 0.
            [{ Degree: 0 } power] when power.Unknown == Unknown.J =>
                power.Base.IsInteger && (term.Coefficient * (power.Base - 1)).IsInteger,
            _ => term.Coefficient.IsInteger && term.Powers.All(power => power.Base == 1),
        };

        return x.HoldsOnlyVariables && x.Terms.All(KeepsItsFractionalPart)
            ? x + -Rational.Sum(x.Terms.Select(term => term.Coefficient)).FractionalPart
            : new Unknown.Floor(x);
    }

    /// <summary>Replaces all unknowns at once.</summary>
    public ExponentialPolynomial Substitute(Func<Unknown, ExponentialPolynomial> valueOf)
    {
        ExponentialPolynomial Value(PowerOf power)
        {
            var x = valueOf(power.Unknown);
            var polynomial = Enumerable.Repeat(x, power.Degree).Aggregate(One, (product, next) => product * next);
            return power.Base == 1 ? polynomial : polynomial * Power(power.Base, x, 0);
        }

        return new(Terms.SelectMany(term =>
            term.Powers.Select(Value).Aggregate(One * term.Coefficient, (product, next) => product * next).Terms));
    }

    /// <summary>Replaces one unknown.</summary>
    public ExponentialPolynomial With(Unknown x, ExponentialPolynomial value) =>
        Substitute(unknown => unknown == x ? value : unknown);

    /// <summary>This as Slope·x + Intercept, where neither holds the variable x; null if it has no such form.</summary>
    public (ExponentialPolynomial Slope, ExponentialPolynomial Intercept)? LinearIn(Unknown.Variable variable)
    {
        var x = new PowerOf(variable, 1, 1);
        var holdsX = Terms.ToLookup(term => term.Powers.Any(power => power.Unknown == variable));
        return HoldsOnlyVariables && holdsX[true].All(term => term.Powers.Contains(x))
            ? (new(holdsX[true].Select(term => term with { Powers = term.Powers.Remove(x) })), new(holdsX[false]))
            : null;
    }

    private static ExponentialPolynomial One { get; } = Rational.One;

    /// <summary>A power of a number; null if it is too large.</summary>
    private static Rational? Raise(Rational number, BigInteger exponent)
    {
        if (Rational.Abs(number) == 1)
        {
            return exponent.IsEven ? 1 : number;
        }

        var bits = Math.Max(1, Limits.Bits(number) - 1) * BigInteger.Abs(exponent);
        return bits <= Limits.ConstantBits ? number.Pow((int)exponent) : null;
    }

    /// <summary>b^(c + Σ s·x) is b^c·∏ (b^s)^x, for integers c and s; null for any other exponent.</summary>
    private static ExponentialPolynomial? Exponential(Rational number, ExponentialPolynomial exponent)
    {
        var product = new PolynomialTerm(1, []);
        foreach (var (multiple, powers) in exponent.Terms)
        {
            var isLinear = powers is [] || (powers is [(Unknown.Variable, 1, var b)] && b == 1);
            if (!isLinear || !multiple.IsInteger || Raise(number, multiple.Numerator) is not { } value)
            {
                return null;
            }

            product *= powers is [var x] ? new(1, [new(x.Unknown, 0, value)]) : new(value, []);
        }

        return new([product]);
    }

    /// <summary>A small power multiplied out; null if it is large, or negative and not of one exponential.</summary>
    private ExponentialPolynomial? Multiplied(BigInteger exponent)
    {
        if (exponent.Sign >= 0)
        {
            var degree = exponent * Terms.SelectMany(term => term.Powers).Select(x => x.Degree).Append(1).Max();
            return degree <= Limits.DerivativeOrder && (Terms.Length == 1 || exponent <= HighestPowerOfASum)
                ? Enumerable.Repeat(this, (int)exponent).Aggregate(One, (product, next) => product * next)
                : null;
        }

        if (Terms is not [var (coefficient, powers)] || powers.Any(power => power.Degree > 0))
        {
            return null;
        }

        var inverse = new PolynomialTerm(1 / coefficient, [.. powers.Select(x => x with { Base = 1 / x.Base })]);
        return new ExponentialPolynomial([inverse]).Multiplied(-exponent);
    }
}
