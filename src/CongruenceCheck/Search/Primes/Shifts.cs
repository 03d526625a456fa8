using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Search.Primes;

/// <summary>Guesses what to add to an index to get the argument of the atoms, and the step of their lemma.</summary>
internal static class Shifts
{
    private const int LongestStep = 2_000;

    /// <summary>
    /// The shift that leaves a power of the prime in an index, one that makes an index a multiple of what a condition
    /// speaks of, and the order of the series if it is a modular product.
    /// </summary>
    public static IEnumerable<Rational> Of(PrimeGoal goal)
    {
        var variables = goal.Variables;
        var indices = goal.Sum.Terms.Select(term => term.Index).OfType<ExponentialPolynomial>().ToList();
        bool Grows(PowerOf x) => x.Unknown == variables.P || x.Unknown is Unknown.Power || x.Base != 1;
        var fromGrowth = indices
            .Where(index => index.Terms.All(term => term.Powers.IsEmpty || term.Powers.Any(Grows)))
            .Select(index => -index.ConstantTerm);
        var order = goal.Sum.Series is Monomial { Factors: var factors } product
            && Outcome.Of<EtaForm>(() => EtaForm.Of(factors)).Value is { } form
                ? form.Least - product.Least
                : (Rational?)null;
        var fromConditions = variables.P is { } p ? FromConditions(indices[0].With(p, Rational.Zero), variables) : [];
        var fromSeries = order is { } known ? [known] : Divisible(indices[0], variables);
        return fromGrowth.Union(fromConditions).Union(fromSeries);
    }

    /// <summary>
    /// The part of the step of the indices that is free of p, and then its divisors, the least first.
    /// </summary>
    public static IEnumerable<long> Steps(PrimeReading reading)
    {
        var variables = reading.Goal.Variables;
        var varying = reading.Rest.Terms.Where(term => term.Powers.Any(x => x.Unknown != variables.P)).ToList();
        var content = (varying.Count > 0 ? varying : [.. reading.Rest.Terms])
            .Aggregate(Rational.Zero, (gcd, term) => Rational.Gcd(gcd, term.Coefficient));
        var period = Integers.Lcm(variables.Statement.Hypotheses.Select(x => variables.Periods.Of(x) ?? 1));
        BigInteger WithoutP(BigInteger x) =>
            variables.FixedPrime is { } p ? x / BigInteger.Pow(p, Integers.Valuation(x, p)) : x;
        var step = WithoutP(content.Numerator);
        IEnumerable<BigInteger> steps =
        [
            step,
            .. step <= Limits.Subscript ? Integers.Divisors((long)step).Select(x => (BigInteger)x) : [],
            step * WithoutP(period),
            .. variables.FixedPrime is { } prime && prime <= 7 ? [step * prime] : Array.Empty<BigInteger>(),
        ];
        return steps.Where(x => x <= LongestStep).Distinct().Select(x => (long)x);
    }

    private static IEnumerable<Rational> FromConditions(ExponentialPolynomial index, Variables variables)
    {
        ExponentialPolynomial Subject(Hypothesis.Among x) => x.Left.Syntax is Expr.Call { Arguments: [var top, _] }
            ? variables.Put(top)
            : variables.Put(x.Left.Value + -x.Values[0].Value);
        return
            from condition in DropConditionsRule.Conditions(variables.Statement).OfType<Hypothesis.Among>()
            where variables.Periods.Of(condition) is null
            let subject = Subject(condition).With(variables.P!, Rational.Zero)
            from term in index.Terms.Where(term => !term.Powers.IsEmpty)
            from like in subject.Terms.Where(term.IsLike)
            where !like.Coefficient.IsZero
            select subject.ConstantTerm * term.Coefficient / like.Coefficient - index.ConstantTerm;
    }

    /// <summary>
    /// For a series of unknown order: the twenty-fourth that makes a fixed prime divide an index most.
    /// </summary>
    private static IEnumerable<Rational> Divisible(ExponentialPolynomial index, Variables variables)
    {
        int Power(Rational shift) =>
            Outcome.Of<Argument>(() => Argument.Of(index + shift, variables)).Value?.Power ?? 0;
        return variables.FixedPrime is null
            ? [0]
            : [Enumerable.Range(-24, 73).OrderBy(Math.Abs).Select(j => new Rational(j, 24)).MaxBy(Power)];
    }
}
