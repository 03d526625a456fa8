using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// An eigenform at −q: the coefficient at its least exponent plus j is multiplied by (−1)^j. For odd p, multiplying an
/// exponent by a power m of p changes j by (m − 1) times the least exponent, modulo 2.
/// </summary>
internal sealed class Alternated(Eigenform form, Expander expander) : Atom
{
    public Eigenform Form { get; } = form;

    public override Series Series { get; } = AtMinusQ(form.Series, expander);

    public override BigInteger Period => 2 * Form.Period;

    public static Series AtMinusQ(Series series, Expander expander) =>
        Series.PowerOfQ(series.Least) * new Substitutions(expander).Alternate(Series.PowerOfQ(-series.Least) * series);

    public override Law LawAt(Prime prime, int symbol, ExponentialPolynomial eigenvalue)
    {
        var (law, reach) = (Form.LawAt(prime, symbol, eigenvalue), Form.Hecke.Reach);
        var change = (BigInteger.Pow(prime.Value, reach) - 1) * Form.Series.Least;
        Rational sign = prime.Value.IsEven ? throw new HypothesisException("a form at -q has no law at the prime 2")
            : change.Numerator.IsEven ? 1 : -1;
        return e => law(e)?.Select(x => (x.Factor * sign.Pow((e - x.E) / reach), x.E)).ToArray();
    }
}
