using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Conditions;

/// <summary>The value of a number, a condition or a sequence, at one value of the range variables and of n.</summary>
/// <param name="evaluator">It holds the values of the range variables.</param>
/// <param name="n">Null where n may not stand, as in a condition among the ranges.</param>
internal sealed class Point(Evaluator evaluator, BigInteger? n)
{
    public bool Meets(Hypothesis hypothesis) => hypothesis.Negated != hypothesis switch
    {
        Hypothesis.Among { Modulus: null } x => x.Values.Select(Number).Contains(Number(x.Left)),
        Hypothesis.Among x =>
            x.Values.Any(value => evaluator.ModulusOf(x.Modulus).Divides(Integer(x.Left) - Integer(value))),
        _ => Number(hypothesis.Left) is { IsInteger: true } value && Squares.Root(value) is not null,
    };

    public Rational Number(Quantity quantity) => Number(quantity.Value);

    public Rational Number(ExponentialPolynomial polynomial) => polynomial.Substitute(Value).Constant!.Value;

    /// <summary>
    /// A series whose constant term is the value. So a far coefficient need only be known as a residue.
    /// </summary>
    public Series AsConstantTerm(Sequence sequence) => sequence switch
    {
        Sequence.Ones => Series.One,
        Sequence.Coefficients x => Coefficient(x.Series.Text, x.Series.Position, x.Index),
        Sequence.Sum x => Sum.Of(x.Terms.Select(AsConstantTerm)),
        Sequence.Multiple x => Number(x.Factor) * AsConstantTerm(x.Operand),
        _ => throw new ArgumentOutOfRangeException(nameof(sequence)),
    };

    /// <summary>The same for a side that is a number.</summary>
    public Series AsConstantTerm(Expr side) =>
        side is Expr.Coefficient x && !evaluator.Scope.NamesNumber(x.Series)
            ? Coefficient(x.Series, x.Position, evaluator.Integer(x.Index))
            : Series.Constant(evaluator.Number(side));

    private Series Coefficient(string name, int position, Quantity index)
    {
        var (step, offset) = evaluator.Index(index, mayBeConstant: true);
        return Coefficient(name, position, step * (n ?? throw MisplacedN(position)) + offset);
    }

    private Series Coefficient(string name, int position, Rational place)
    {
        Limits.Require(Rational.Abs(place) <= long.MaxValue, "an index");
        var series = evaluator.WithCoefficients(name, position);
        return place.IsInteger ? Tail.Of(Sift.Of(series, 1, (long)place.Numerator)) : Series.Zero;
    }

    private static InvalidClaimException MisplacedN(int position) =>
        new("a condition among the ranges cannot hold n; write it after \"when\"", position);

    private BigInteger Integer(Quantity quantity) => Number(quantity) switch
    {
        { IsInteger: true } number => number.Numerator,
        var number => throw Evaluator.Fault(quantity.Syntax, $"is {number}, but an integer is needed here"),
    };

    private BigInteger Integer(Expr expr) => Integer(evaluator.Scope.Number(expr));

    private ExponentialPolynomial Value(Unknown unknown) => unknown switch
    {
        _ when unknown == Unknown.N => (Rational)(n ?? throw MisplacedN(0)),
        Unknown.Power x => ExponentialPolynomial.Power(Number(x.Base), Number(x.Exponent), x.Position),
        Unknown.Floor x => (Rational)Number(x.Operand).Floor,
        Unknown.FromSeries { Syntax: { HasFreeN: true } syntax } => syntax switch
        {
            Expr.Call(Function.Kronecker, [var a, var b]) => (Rational)Squares.Kronecker(Integer(a), Integer(b)),
            Expr.Call(Function.Gcd, [var a, var b]) => Integers.Gcd(Integer(a), Integer(b)),
            Expr.Coefficient x => evaluator.Expander.Coefficient(
                Coefficient(x.Series, x.Position, evaluator.Scope.Number(x.Index)), 0),
            _ => throw Scope.NoSequence(syntax),
        },
        _ => evaluator.Put(unknown),
    };
}
