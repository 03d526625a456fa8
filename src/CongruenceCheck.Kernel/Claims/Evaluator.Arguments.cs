using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Claims;

// Arguments ±q^k with a rational k, and roots.
internal sealed partial class Evaluator
{
    /// <summary>So many powers of q are searched for a fractional one, before coefficients are taken.</summary>
    private const int PowersSeen = 200;

    /// <summary>
    /// A series that is built from arguments ±q^k. It is built at q^L, where each k is an integer, and then taken at
    /// q^(1/L).
    /// </summary>
    private Series FromArguments(IEnumerable<Expr> arguments, Func<List<SignedPower>, Series> build)
    {
        var powers = arguments.Select(PowerOfQ).ToList();
        var index = Integers.Lcm(powers.Select(x => x.Least.Denominator));
        Limits.Require(index <= FractionalDilation.GreatestGrain, "the denominator of a power of q in an argument");
        Limits.Require(
            powers.TrueForAll(x => Rational.Abs(x.Least * index) <= Limits.Subscript), "a power of q in an argument");
        var whole = powers.ConvertAll(x => new SignedPower(x.Coefficient.Sign < 0, (long)(x.Least * index).Numerator));
        return FractionalDilation.Of(build(whole), (long)index);
    }

    private Monomial PowerOfQ(Expr expr) =>
        Evaluate(expr) is Monomial { Factors.IsOne: true } x && Rational.Abs(x.Coefficient) == 1
            ? x
            : throw Fault(expr, "must be q^k or -q^k with a rational k");

    private static SignedPower Positive(SignedPower power, Expr source) =>
        power.Exponent > 0 ? power : throw Fault(source, "must be q^k or -q^k with a positive k");

    private Series Pochhammer(Expr.Pochhammer symbol) => FromArguments(
        symbol.Children,
        powers => powers[..^1].Select(a => Monomial.Pochhammer(a, Positive(powers[^1], symbol.Base)))
            .Aggregate((x, y) => x * y));

    private Series Theta(Expr.Call call) => FromArguments(call.Arguments, powers => (powers[0] * powers[1]).Exponent > 0
        ? Monomial.Theta(powers[0], powers[1])
        : throw new InvalidClaimException("theta(a,b) needs ab to be a positive power of q", call.Position));

    private Series Substitute(Series series, Expr argument) => FromArguments([argument], powers =>
    {
        var (isNegative, exponent) = Positive(powers[0], argument);
        var signed = isNegative ? Substitutions.Alternate(Whole(series, argument.Position)) : series;
        return FractionalDilation.IsIn(signed) ? Substitutions.Rescale(signed, exponent) : signed.Dilate(exponent);
    });

    /// <summary>The series f_δ or η(δτ), from its value at δ = 1, for a positive rational δ.</summary>
    private Series AtSubscript(Series series, Expr subscript) =>
        Number(subscript) is { IsInteger: false, Sign: > 0 }
            ? Substitute(series, new Expr.Power(new Expr.Name("q"), subscript))
            : series.Dilate(Subscript(subscript));

    /// <summary>
    /// A series of which coefficients are taken. The fractional powers of its dilations may cancel; if none is seen,
    /// this is the part with whole exponents, which has the same coefficients.
    /// </summary>
    public Series WholePart(Series series, int position)
    {
        if (!FractionalDilation.IsIn(series))
        {
            return Whole(series, position);
        }

        var index = Integers.Lcm(series.Grain, (long)series.Least.Denominator);
        var whole = Sift.Of(Substitutions.Rescale(series, index), index, 0);
        return expander.ProbeNonZero(series - whole, series.Least + PowersSeen) is null
            ? whole
            : Whole(series, position);
    }

    private Series RootOf(Series series, Rational exponent, Expr.Power source)
    {
        try
        {
            return series.IsZero && exponent.Sign > 0 ? series : Root.Of(series, exponent, expander) ?? throw Fault(
                source, "has no value with a positive rational first coefficient; raise both sides to a power");
        }
        catch (VanishingDivisorException vanishing) when (exponent.Sign < 0)
        {
            vanishing.Position = source.Base.Position;
            throw;
        }
        catch (VanishingDivisorException)
        {
            throw new HypothesisException("a series under a root sign is 0 as far as it was expanded");
        }
    }
}
