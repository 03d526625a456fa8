using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The factors of the terms of a claim about a prime. Each is a sum of geometric sequences in k. Their first terms and
/// ratios are polynomials in p, in Kronecker symbols and other periodic signs, and in coefficients such as tau(p).
/// </summary>
internal sealed class Factors
{
    private readonly PrimeReading _reading;
    private readonly QuadraticClass? _quadratic;
    private readonly Samples _samples;

    /// <summary>The r of each symbol that is (r/p)(R/p).</summary>
    private readonly Dictionary<Unknown, Rational> _multiples = [];

    /// <exception cref="HypothesisException">A factor has no such form.</exception>
    public Factors(PrimeReading reading, QuadraticClass? quadratic, Samples samples)
    {
        (_reading, _quadratic, _samples) = (reading, quadratic, samples);
        if (!reading.Goal.Sum.Terms.SelectMany(term => term.Factor.Powers()).All(IsGeometric))
        {
            throw new HypothesisException("a factor of a coefficient is not made of powers of the prime and symbols");
        }
    }

    /// <summary>The signs whose values are read from samples.</summary>
    public List<Unknown> Signs { get; } = [];

    public Dictionary<Unknown, CoefficientAtP> Coefficients { get; } = [];

    private Variables Variables => _reading.Goal.Variables;

    /// <summary>A factor at one k.</summary>
    /// <exception cref="HypothesisException">
    /// It is not integral, or the lemma does not give a coefficient in it.
    /// </exception>
    public ExponentialPolynomial At(
        ExponentialPolynomial factor, BigInteger k, Prime prime, Situation situation, AtomLemma? lemma)
    {
        ExponentialPolynomial Value(ExponentialPolynomial x) => x.Substitute(unknown => unknown switch
        {
            _ when unknown == _reading.K => (Rational)k,
            _ when unknown == Variables.P => prime.Pow(1),
            _ when _multiples.TryGetValue(unknown, out var r) => (Rational)(prime.Symbol(r) * situation.Symbol),
            _ when Signs.IndexOf(unknown) is >= 0 and var i => situation.Signs[i],
            Unknown.Power power when SignExponent(power) is var (slope, intercept) =>
                (Rational)((IntegerAt(slope, prime) * k + IntegerAt(intercept, prime)).IsEven ? 1 : -1),
            Unknown.Power power =>
                Polynomials.Pow(Value(power.Base), (int)Value(power.Exponent).Constant!.Value.Numerator),
            _ => Coefficients[unknown].Value(_reading, prime, lemma)
                ?? throw new HypothesisException("the lemma does not give a coefficient that stands as a factor"),
        });
        return factor.Coefficients().All(x => prime.Modulus.Allows(x))
            ? Value(factor)
            : throw new HypothesisException("a factor of a coefficient is not integral");
    }

    private BigInteger IntegerAt(ExponentialPolynomial x, Prime prime) =>
        x.With(Variables.P!, (Rational)prime.Value).Constant is { IsInteger: true } value
            ? value.Numerator
            : throw new HypothesisException("the exponent of a sign is not seen to be an integer");

    /// <summary>
    /// The s and t of a power (−1)^(sk + t), if they are polynomials in p; it is geometric in a class.
    /// </summary>
    private (ExponentialPolynomial Slope, ExponentialPolynomial Intercept)? SignExponent(Unknown.Power power) =>
        power.Base.Constant == -1 && Variables.P is { } p && _reading.K is Unknown.Variable k
        && power.Exponent.Powers().All(x => x.Base == 1 && (x.Unknown == p || x.Unknown == k))
            ? power.Exponent.LinearIn(k)
            : null;

    private bool IsGeometric(PowerOf power)
    {
        if (power.Unknown is Unknown.Power sign && SignExponent(sign) is not null)
        {
            _samples.Watch([Variables.Range!.Variable], Variables.Periods.Of(sign)!.Value);
            return true;
        }

        return IsFixed(power) || IsPowerInK(power);
    }

    private bool IsPowerInK(PowerOf power) => power switch
    {
        { Unknown: Unknown.Power(var @base, var exponent, _) } =>
            @base.Powers().All(IsFixed) && @base.Coefficients().All(x => x.IsInteger) && Rises(exponent),
        _ => power is { Degree: 0, Base.IsInteger: true } && power.Unknown == _reading.K && Rises(power.Unknown),
    };

    /// <summary>Whether this has one value for all k in a situation; it notes where that value comes from.</summary>
    private bool IsFixed(PowerOf power)
    {
        var unknown = power.Unknown;
        var syntax = (unknown as Unknown.FromSeries)?.Syntax;
        if (_quadratic?.Ratio(unknown) is { } r)
        {
            _multiples[unknown] = r;
        }
        else if (Variables.Periods.Of(unknown) is { } period)
        {
            Signs.Add(unknown);
            _samples.Watch(syntax is null ? Variables.Names : Variables.In(syntax), period);
        }
        else if (syntax is not null && CoefficientAtP.Of(syntax, _reading) is { } coefficient)
        {
            Coefficients[unknown] = coefficient;
        }
        else
        {
            return unknown == Variables.P && power.Base == 1;
        }

        return true;
    }

    /// <summary>Whether an exponent is an integer that is not negative, and stays or rises evenly with k.</summary>
    private bool Rises(ExponentialPolynomial exponent) =>
        (_reading.K is Unknown.Variable k ? exponent.LinearIn(k) : (Rational.Zero, exponent))
            is ({ Constant: { IsInteger: true, Sign: >= 0 } slope }, { Constant: { IsInteger: true } intercept })
        && intercept + slope * _reading.FirstK >= 0;
}
