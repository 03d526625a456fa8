using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Claims;

/// <summary>
/// The names of one claim, and the elaboration of its syntax: each number becomes an exponential polynomial, and each
/// expression in n a sequence. A range variable hides a definition, and a definition hides a built-in name.
/// </summary>
internal sealed class Scope(IEnumerable<Definition> definitions, IEnumerable<string> variables)
{
    private readonly HashSet<string> _variables = [.. variables];
    private readonly Dictionary<string, Expr> _definitions = definitions.ToDictionary(x => x.Name, x => x.Body);
    private readonly Dictionary<Expr, Quantity> _numbers = new(ReferenceEqualityComparer.Instance);
    private readonly Dictionary<string, bool> _arithmetic = [];
    private readonly Dictionary<string, bool> _numberNames = [];
    private readonly Dictionary<(string Name, string Variable), bool> _dependent = [];

    public static InvalidClaimException NoSequence(Expr expr) => new(
        "a side with n must be a sum of multiples of coefficients a(mn+t), each with an optional (-1)^n "
        + "or power of n; a range variable before a bracket multiplies it, and a product of series needs gf(…)",
        expr.Position);

    /// <summary>The same names and one more.</summary>
    public Scope With(Definition further) =>
        new(_definitions.Select(x => new Definition(x.Key, x.Value)).Append(further), _variables);

    public bool IsVariable(string name) => _variables.Contains(name);

    /// <summary>The expression that a name stands for; null for q, n, a range variable or an unknown name.</summary>
    public Expr? Definition(string name) => IsVariable(name) ? null : _definitions.GetValueOrDefault(name) switch
    {
        null => BuiltIns.Body(name),
        { HasFreeN: true } body => throw new InvalidClaimException($"{name} must not depend on n", body.Position),
        var body => body,
    };

    /// <summary>Whether an expression holds a range variable, itself or through a definition.</summary>
    public bool DependsOn(Expr expr, string variable) => expr.FreeNames()
        .Any(name => name == variable
            || _dependent.Remember((name, variable), () => Definition(name) is { } body && DependsOn(body, variable)));

    public Quantity Number(Expr expr) => _numbers.Remember(expr, () => new(Elaborate(expr), expr));

    public Sequence Sequence(Expr expr) => expr switch
    {
        { HasFreeN: false } => new Sequence.Multiple(Number(expr), new Sequence.Ones()),
        Expr.Coefficient x => new Sequence.Coefficients(new(x.Series) { Position = x.Position }, Number(x.Index)),
        Expr.Negation x => new Sequence.Multiple(new(-Rational.One, x), Sequence(x.Operand)),
        Expr.Sum x => new Sequence.Sum([.. x.Terms.Select(Sequence)]),
        Expr.Quotient { Denominator.HasFreeN: false } x =>
            new Sequence.Multiple(new(Inverse(x.Denominator), x.Denominator), Sequence(x.Numerator)),
        Expr.Product x when x.Factors.Where(HoldsCoefficients).ToList() is [var main] => x.Factors
            .Where(factor => !ReferenceEquals(factor, main))
            .Aggregate(Sequence(main), (product, factor) => new Sequence.Multiple(Number(factor), product)),
        _ => HoldsNOnlyInExponents(expr)
            ? new Sequence.Multiple(Number(expr), new Sequence.Ones())
            : throw NoSequence(expr),
    };

    private static bool HoldsCoefficients(Expr expr) =>
        expr.HasFreeN && (expr is Expr.Coefficient || expr.Children.Any(HoldsCoefficients));

    /// <summary>Refusing a term such as 5n catches p(5n+4) where p is a range variable.</summary>
    public static bool HoldsNOnlyInExponents(Expr expr) => expr switch
    {
        { HasFreeN: false } or Expr.Power { Base.HasFreeN: false } => true,
        Expr.Call { Function: Function.Kronecker or Function.Gcd } => true,
        Expr.Name => false,
        _ => expr.Children.All(HoldsNOnlyInExponents),
    };

    private ExponentialPolynomial Elaborate(Expr expr) => expr switch
    {
        Expr.Number x => (Rational)x.Value,
        { HasFreeN: false } when !IsArithmetic(expr) => new Unknown.FromSeries(expr),
        Expr.Name x => Definition(x.Text) is { } body ? Number(body).Value : new Unknown.Variable(x.Text),
        Expr.Negation x => -Number(x.Operand).Value,
        Expr.Sum x => x.Terms.Select(term => Number(term).Value).Aggregate((a, b) => a + b),
        Expr.Product x => x.Factors.Select(factor => Number(factor).Value).Aggregate((a, b) => a * b),
        Expr.Quotient x => Number(x.Numerator).Value * Inverse(x.Denominator),
        Expr.Power x => ExponentialPolynomial.Power(Number(x.Base).Value, Number(x.Exponent).Value, x.Position),
        Expr.Call(Function.Floor, [var x]) => ExponentialPolynomial.Floor(Number(x).Value),
        _ => new Unknown.FromSeries(expr),
    };

    private ExponentialPolynomial Inverse(Expr expr) =>
        ExponentialPolynomial.Power(Number(expr).Value, -Rational.One, expr.Position);

    /// <summary>Whether every part of an expression is a number. That is not so in f1/f1.</summary>
    public bool IsArithmetic(Expr expr) => expr is Expr.Name x
        ? IsVariable(x.Text) || _arithmetic.Remember(x.Text, () => Definition(x.Text) is { } body && IsArithmetic(body))
        : IsMadeFrom(expr, IsArithmetic);

    /// <summary>Whether a name stands for a number: as above, or by sums and products over indices.</summary>
    public bool NamesNumber(string name) => IsVariable(name)
        || _numberNames.Remember(name, () => Definition(name) is { } body && IsNumber(body, []));

    /// <summary>Whether an expression is a number outright, or is one if the parts that pass a test are.</summary>
    private static bool IsMadeFrom(Expr expr, Func<Expr, bool> isNumber) => expr switch
    {
        Expr.Number or Expr.Coefficient => true,
        Expr.Negation or Expr.Sum or Expr.Product or Expr.Quotient or Expr.Power => expr.Children.All(isNumber),
        Expr.Call x => x.Function.IsArithmetic() && x.Children.All(isNumber),
        _ => false,
    };

    private bool IsNumber(Expr expr, ImmutableArray<string> indices) => expr switch
    {
        Expr.Name x => indices.Contains(x.Text) || NamesNumber(x.Text),
        Expr.Indexed x => IsNumber(x.Term, indices.Add(x.Range.Index)),
        Expr.Call { Function: Function.Zeta } => true,
        _ => IsMadeFrom(expr, part => IsNumber(part, indices)),
    };
}
