using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Factor·a(Index), or just the factor if there is no index.</summary>
internal sealed record PrimeTerm(ExponentialPolynomial Factor, ExponentialPolynomial? Index);

/// <summary>The difference of the sides of a statement, as a sum of multiples of coefficients of one series.</summary>
internal sealed class PrimeSum
{
    private readonly Variables _variables;
    private readonly HashSet<string> _names = [];

    /// <exception cref="HypothesisException">The statement has no such form.</exception>
    public PrimeSum(Variables variables, bool isModuloP)
    {
        _variables = variables;
        var (scope, body) = (variables.Statement.Scope, variables.Statement.Body);
        var sides = body is Body.OfSequences x ? x.Sides : [.. ((Body.OfSeries)body).Sides.Select(scope.Sequence)];
        Terms = sides is [var left, var right] ? [.. Of(left, Rational.One), .. Of(right, -Rational.One)] : [];
        Terms = variables.Statement.Modulus is null ? WithoutDivisor(Terms) : Terms;
        if (_names.Count != 1)
        {
            throw new HypothesisException("the rule for primes needs two sides, with coefficients of one series");
        }

        var name = new Expr.Name(Name = _names.Single());
        Series = variables.At().WholePart(new Cofactor(variables, isModuloP).Without(name), 0);
        HasCofactor = variables.In(name).Any();
        if (HasCofactor)
        {
            // A coefficient of the series is a sum of multiples of those of the fixed one at I − pj.
            Terms = Terms is [{ Index: { } index } only] && variables.P is { } p
                ? [only with { Index = index + -(ExponentialPolynomial)p * Unknown.J }]
                : throw new HypothesisException("a claim about a series that depends on p must have one term");
        }
    }

    public string Name { get; }

    /// <summary>The series, without its cofactor in q^p if it has one.</summary>
    public Series Series { get; }

    public bool HasCofactor { get; }

    public ImmutableArray<PrimeTerm> Terms { get; }

    /// <summary>An identity may be multiplied by what it divides by, such as p − 1, if that is never 0.</summary>
    private ImmutableArray<PrimeTerm> WithoutDivisor(ImmutableArray<PrimeTerm> terms)
    {
        static ExponentialPolynomial? Divisor(PowerOf x) =>
            x is { Degree: 1, Unknown: Unknown.Power power } && power.Exponent.Constant == -1 ? power.Base : null;
        var divisor = terms.SelectMany(term => term.Factor.Powers()).Select(Divisor).FirstOrDefault(x => x is not null);
        if (divisor is null || !IsPositive(divisor))
        {
            return terms;
        }

        ExponentialPolynomial Multiplied(PolynomialTerm term) =>
            term.Powers.Where(x => Divisor(x)?.IsSame(divisor) == true).ToList() is [var inverse, ..]
                ? Polynomials.Product(term.Coefficient, term.Powers.Remove(inverse))
                : Polynomials.Product(term.Coefficient, term.Powers) * divisor;
        return [.. terms.Select(x => x with { Factor = ExponentialPolynomial.Sum(x.Factor.Terms.Select(Multiplied)) })];
    }

    /// <summary>Whether a polynomial in p is positive at 2, and has only positive terms in powers of p − 2.</summary>
    private bool IsPositive(ExponentialPolynomial x) =>
        _variables.P is { } p && x.Powers().All(power => power.Unknown == p && power.Base == 1)
        && x.With(p, (Rational)2).Constant > 0
        && x.With(p, (ExponentialPolynomial)p + (Rational)2).Coefficients().All(c => c > 0);

    private IEnumerable<PrimeTerm> Of(Sequence sequence, ExponentialPolynomial factor) => sequence switch
    {
        Sequence.Coefficients x => [Term(factor, x.Series.Text, x.Index.Syntax)],
        Sequence.Sum x => x.Terms.SelectMany(term => Of(term, factor)),
        Sequence.Multiple x => Of(x.Operand, factor * _variables.Put(x.Factor.Value)),
        _ => factor.Terms.Where(term => !term.Coefficient.IsZero).Select(SingleCoefficient),
    };

    /// <summary>A term with no n in an index, such as 2a(p²) or 1.</summary>
    private PrimeTerm SingleCoefficient(PolynomialTerm term)
    {
        // In a product of coefficients, the others are factors of the one that varies most.
        int Variation(PowerOf x) =>
            x.Unknown is Unknown.FromSeries { Syntax: Expr.Coefficient y } ? _variables.In(y).Count() : 0;
        var power = term.Powers.OrderByDescending(Variation).FirstOrDefault();
        return power is { Degree: 1, Unknown: Unknown.FromSeries { Syntax: Expr.Coefficient single } }
            ? Term(Polynomials.Product(term.Coefficient, term.Powers.Remove(power)), single.Series, single.Index)
            : new(Polynomials.Product(term.Coefficient, term.Powers), null);
    }

    private PrimeTerm Term(ExponentialPolynomial factor, string name, Expr index)
    {
        _names.Add(name);
        return new(factor, _variables.Put(index));
    }
}
