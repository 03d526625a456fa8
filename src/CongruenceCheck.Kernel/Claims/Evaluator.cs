using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Claims;

/// <summary>The value of an expression, for one choice of the range variables. A number is a constant series.</summary>
internal sealed partial class Evaluator(
    Scope scope, IEnumerable<KeyValuePair<string, BigInteger>> variables, Expander expander)
{
    private static readonly Monomial s_euler = Monomial.Of(InfiniteProduct.OfEuler((1, 1)));

    private readonly Dictionary<string, Series> _values =
        variables.ToDictionary(x => x.Key, Series (x) => Series.Constant(x.Value));

    private readonly bool _hasVariables = variables.Any();

    /// <summary>For expressions outside a statement, whose only range variables are those given.</summary>
    public Evaluator(
        IEnumerable<Definition> where, IEnumerable<KeyValuePair<string, BigInteger>> variables, Expander expander)
        : this(new Scope(where, variables.Select(x => x.Key)), variables, expander)
    {
    }

    public Scope Scope => scope;

    public Expander Expander => expander;

    private Substitutions Substitutions { get; } = new(expander);

    public static Series Evaluate(DefinedSeries series, Expander expander) =>
        new Evaluator(series.Where, [], expander).Evaluate(series.Body);

    public Series Evaluate(Expr expr)
    {
        RuntimeHelpers.EnsureSufficientExecutionStack();
        return expr switch
        {
            Expr.Number x => Series.Constant(x.Value),
            Expr.Name { Text: "q" } => Series.PowerOfQ(1),
            Expr.Name { Text: "n" } or Expr.Coefficient { HasFreeN: true } => throw MisplacedN(expr),
            Expr.Coefficient x => Series.Constant(expander.Coefficient(SeriesOf(x), Integer(x.Index))),
            Expr.Name x => Named(x.Text, x.Position),
            Expr.Euler x => AtSubscript(s_euler, x.Subscript),
            Expr.Negation x => -Evaluate(x.Operand),
            Expr.Sum x => Sum.Of(x.Terms.Select(Evaluate)),
            Expr.Product x => Product.Of(x.Factors.Select(factor => (Evaluate(factor), 1L))),
            Expr.Quotient x => Evaluate(x.Numerator) * Inverse(x.Denominator),
            Expr.Power x => Power(x),
            Expr.Pochhammer x => Pochhammer(x),
            Expr.Call x => Apply(x),
            Expr.Substitution x => Substitute(NamedSeries(x.Series, x.Position), x.Argument),
            Expr.GeneratingFunction x => Generate(scope.Sequence(x.Terms), Progression.All),
            Expr.FinitePochhammer x => FiniteSymbols(x, isInverse: false),
            Expr.Indexed x => RootsOfUnity.Value(x, this) ?? IndexedSeries.Of(x, this),
            Expr.ContinuedFraction x => EndlessFraction.Of(x, this),
            _ => throw new ArgumentOutOfRangeException(nameof(expr)),
        };
    }

    public Series Named(string name, int position) => _values.Remember(name, () => scope.Definition(name) is { } body
        ? Evaluate(body)
        : throw new InvalidClaimException(
            $"{name} has no value here; define it after where, or give its range earlier", position));

    /// <summary>Gives a further name its series, before anything is evaluated.</summary>
    public Evaluator With(string name, Series series)
    {
        _values.Add(name, series);
        return this;
    }

    /// <summary>The named series of which coefficients are taken.</summary>
    public Series WithCoefficients(string name, int position) => WholePart(NamedSeries(name, position), position);

    /// <summary>The series of a single coefficient, or of one in the term of a sum.</summary>
    public Series SeriesOf(Expr.Coefficient coefficient) => scope.NamesNumber(coefficient.Series)
        ? throw Fault(coefficient, "may be a product, since a number stands before the bracket; write * between them")
        : WithCoefficients(coefficient.Series, coefficient.Position);

    public Modulus ModulusOf(Quantity? modulus) =>
        modulus is null ? Modulus.Exact
        : Integer(modulus) is { Sign: > 0 } value ? new(value)
        : throw new InvalidClaimException(
            "a modulus must be a positive integer; for equality, leave it out", modulus.Syntax.Position);

    public static Series Whole(Series series, int position) => series.HasWholeExponents
        ? series
        : throw new InvalidClaimException(
            "this series has fractional powers of q, but whole ones are needed here; write f1 for eta(1), or multiply "
            + "by a power of q",
            position);

    public Series NamedSeries(string name, int position) => scope.IsVariable(name)
        ? throw new InvalidClaimException($"{name} is a range variable, not a series", position)
        : Named(name, position);

    private Series Apply(Expr.Call call) => (call.Function, call.Arguments) switch
    {
        (Function.Eta, [var level]) => AtSubscript(Forms.EtaForm.Of(s_euler.Factors).Series, level),
        (Function.GeneralisedEta, [var level, var residue]) => GeneralisedEta(Subscript(level), residue),
        (Function.Phi, [var x]) => Substitute(Monomial.Theta(new(false, 1), new(false, 1)), x),
        (Function.Psi, [var x]) => Substitute(Monomial.Theta(new(false, 1), new(false, 3)), x),
        (Function.Theta, _) => Theta(call),
        (Function.E2, [var x]) => Substitute(new Eisenstein(2), x),
        (Function.E4, [var x]) => Substitute(new Eisenstein(4), x),
        (Function.E6, [var x]) => Substitute(new Eisenstein(6), x),
        (Function.Floor, [var x]) => Series.Constant(Number(x).Floor),
        (Function.Kronecker, [var a, var b]) => Series.Constant(Squares.Kronecker(Integer(a), Integer(b))),
        (Function.Gcd, [var a, var b]) => Series.Constant(Integers.Gcd(Integer(a), Integer(b))),
        (Function.Abs, [var x]) => Series.Constant(Rational.Abs(Number(x))),
        (Function.Binomial, [var a, var b]) => Series.Constant(Integers.Binomial(Number(a), Length(b))),
        (Function.GaussianBinomial, [var n, var k, var x]) =>
            FromArguments([x], powers => GaussianBinomial(Length(n), Length(k), Positive(powers[0], x))),
        (Function.Zeta, _) => throw Fault(call, "may stand only as a power in the term of a sum"),
        (Function.Rank or Function.Crank, [var residue, var modulus]) =>
            Statistic(call.Function, Integer(residue), InRange(modulus, 1, Limits.Period, "the modulus of a rank")),
        (Function.U, [var step, var x]) => Sift.Of(WholePart(Evaluate(x), x.Position), Step(step), 0),
        (Function.Derivative, [var x]) => Derivative.Of(Evaluate(x)),
        (Function.DerivativeBy, [var g, var h]) => DerivativeBy(g, h, 1),
        (Function.HigherDerivative, [var g, var h, var order]) =>
            DerivativeBy(g, h, InRange(order, 0, Limits.DerivativeOrder, "the order of a derivative")),
        _ => throw new ArgumentOutOfRangeException(nameof(call)),
    };

    private long InRange(Expr expr, long least, long most, string what)
    {
        // A value that a range variable makes too large ends that case only; an earlier one may refute the claim.
        var value = Integer(expr);
        Limits.Require(!_hasVariables || BigInteger.Abs(value) <= Math.Max(most, Limits.Exponent), what);
        return value >= least && value <= most
            ? (long)value
            : throw new InvalidClaimException($"{what} must be an integer from {least} to {most}", expr.Position);
    }

    private long Subscript(Expr expr) => InRange(expr, 1, Limits.Subscript, "a subscript");

    private long Step(Expr expr)
    {
        Limits.Require(Integer(expr) <= long.MaxValue, "the step of U");
        return InRange(expr, 1, long.MaxValue, "the step of U");
    }

    private Series Invert(Series series, Expr source)
    {
        try
        {
            return Reciprocal.Of(series, expander);
        }
        catch (VanishingDivisorException vanishing)
        {
            vanishing.Position = source.Position;
            throw;
        }
    }

    private Series Power(Expr.Power power)
    {
        if (HasFiniteSymbol(power.Base) && Number(power.Exponent) is { IsInteger: true, Sign: < 0 })
        {
            return Inverse(power.Base).Pow(-InRange(power.Exponent, -Limits.Exponent, -1, "an exponent"));
        }

        var series = Evaluate(power.Base);
        if (series is Monomial { Factors.IsOne: true, Least.IsZero: false } x && x.Coefficient == 1)
        {
            return Series.PowerOfQ(x.Least * Number(power.Exponent));
        }

        if (Number(power.Exponent) is { IsInteger: false } fraction)
        {
            return RootOf(series, fraction, power);
        }

        var exponent = InRange(power.Exponent, -Limits.Exponent, Limits.Exponent, "an exponent");
        return exponent >= 0 ? series.Pow(exponent) : Invert(series, power.Base).Pow(-exponent);
    }

    private Monomial GeneralisedEta(long level, Expr residue)
    {
        var g = InRange(residue, 1, level - 1, "the g of eta(δ,g)");
        var product = InfiniteProduct.Of([], [(g, level, 1), (level - g, level, 1)], []);
        return new(1, Forms.EtaForm.SecondBernoulli(new(g, level)) * level / 2, product);
    }

    private Series DerivativeBy(Expr function, Expr variable, long order)
    {
        var (result, by) = (Evaluate(function), Evaluate(variable));
        var factor = order > 0 ? Invert(Derivative.Of(by), variable) : Series.One;
        for (var i = 0; i < order; i++)
        {
            result = Derivative.Of(result) * factor;
        }

        return result;
    }
}
