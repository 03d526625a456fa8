using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Shows that a number in a statement is a multiple of a modulus, for all values of the variables.</summary>
/// <param name="statement">The statement whose ranges are meant. Its conditions are not used.</param>
/// <param name="modulus">A modulus with a positive base, and the exponent 0 or 1.</param>
internal sealed class Divisibility(Statement statement, Modulus modulus)
{
    private int _values;

    /// <summary>False if the number is not always a multiple, or if its shape does not show that it is.</summary>
    public bool Holds(ExponentialPolynomial number)
    {
        if (number.Constant is { } constant)
        {
            return modulus.Divides(constant);
        }

        // A prime may be the base of a power, which is an exponential only once the prime has a value.
        var variables = Variables(number).Distinct().ToList();
        var prime = variables.Find(x => RangeOf(x) is { OnlyPrimes: true });
        var variable = prime ?? variables.FirstOrDefault();
        var samples = variable is null ? null : prime is null ? FirstValues(number, variable) : Residues(number, prime);
        return samples is not null
            && samples.All(value => ++_values <= Limits.Cases && Holds(Put(number, variable!, value)));
    }

    private static IEnumerable<Unknown.Variable> Variables(ExponentialPolynomial number) =>
        number.Terms.SelectMany(term => term.Powers).SelectMany(power => power.Unknown switch
        {
            Unknown.Variable x => [x],
            Unknown.Power x => Variables(x.Base).Concat(Variables(x.Exponent)),
            _ => [],
        });

    private static ExponentialPolynomial Put(ExponentialPolynomial number, Unknown variable, Rational value) =>
        number.Substitute(unknown => unknown switch
        {
            _ when unknown == variable => value,
            Unknown.Power x =>
                ExponentialPolynomial.Power(Put(x.Base, variable, value), Put(x.Exponent, variable, value), x.Position),
            _ => unknown,
        });

    private Binder.Interval? RangeOf(Unknown.Variable variable) =>
        statement.Binders.OfType<Binder.Interval>().FirstOrDefault(binder => binder.Variable == variable.Name);

    /// <summary>
    /// Whether the powers base^x, over the range of a variable x, have no prime of the modulus below.
    /// </summary>
    private bool IsIntegral(PowerOf power) => power.Base.IsInteger
        && power.Unknown is Unknown.Variable x
        && (Rational.Abs(power.Base) == 1 || RangeOf(x)?.First.Value.Constant is { IsInteger: true, Sign: >= 0 });

    /// <summary>
    /// A sum of terms x^d·b^x with integers b satisfies a monic recurrence in x over the integers, so as many values
    /// as its order decide all later ones. If each b is ±1, they decide the earlier ones too.
    /// </summary>
    private IEnumerable<Rational>? FirstValues(ExponentialPolynomial number, Unknown.Variable variable)
    {
        if (!number.Terms.SelectMany(term => term.Powers).All(IsIntegral))
        {
            return null;
        }

        var order = number.Terms
            .Select(term => term.PowerOf(variable))
            .GroupBy(power => power.Base)
            .Sum(alike => 1 + alike.Max(power => power.Degree));
        var first = RangeOf(variable)?.First.Value.Constant?.Ceiling ?? 0;
        return Enumerable.Range(0, order).Select(Rational (i) => first + i);
    }

    /// <summary>
    /// If a prime stands only as the base of powers, its residue modulo a period decides. That residue is a unit,
    /// unless the prime divides the period.
    /// </summary>
    private IEnumerable<Rational>? Residues(ExponentialPolynomial number, Unknown.Variable prime)
    {
        bool IsPeriodic(PowerOf power) => power.Unknown switch
        {
            Unknown.Power x => x.Base.Terms is [{ Powers: [var only] } term] && term.Coefficient == 1
                && only == new PowerOf(prime, 1, 1) && !Variables(x.Exponent).Contains(prime),
            _ => power.Unknown == prime ? power.Base == 1 : IsIntegral(power),
        };

        var denominator = number.Denominator;
        var period = modulus.Base * Integers.Gcd(denominator, BigInteger.Pow(modulus.Base, 20));
        var isWhole = Integers.Gcd(denominator * modulus.Base / period, modulus.Base).IsOne;
        if (!isWhole || period > Limits.Cases || !number.Terms.SelectMany(term => term.Powers).All(IsPeriodic))
        {
            return null;
        }

        var first = RangeOf(prime)!.First.Value.Constant ?? 0;
        return Enumerable.Range(1, (int)period)
            .Where(r => Integers.Gcd(r, period).IsOne || (r >= first && Integers.IsPrime(r)))
            .Select(Rational (r) => r);
    }
}
