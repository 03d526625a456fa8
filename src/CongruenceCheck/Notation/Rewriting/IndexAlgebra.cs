using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Rewriting;

/// <summary>Polynomial arithmetic on the indices, bounds and exponents of sums.</summary>
internal static class IndexAlgebra
{
    private const int MostNodes = 200;

    public static ExponentialPolynomial Variable(string name) => new Unknown.Variable(name);

    /// <summary>The expression as a polynomial in its names; null if it is none, holds q, or is too long.</summary>
    public static ExponentialPolynomial? Polynomial(Expr expr)
    {
        try
        {
            return IsPolynomial(expr) && !expr.Nodes().Skip(MostNodes).Any() ? MultipliedOut(expr) : null;
        }
        catch (LimitException)
        {
            return null;
        }
    }

    /// <summary>The same expression with like terms collected, wherever a polynomial holds the name.</summary>
    public static Expr Collected(Expr expr, string name) => expr.Holds(name) && Polynomial(expr) is { } polynomial
        ? polynomial.Syntax().At(expr.Position)
        : expr.MapChildren(child => Collected(child, name));

    /// <summary>Replaces a name outside the nodes that bind it. No node may bind a name of the value.</summary>
    public static Expr Replace(this Expr expr, string name, Expr value) =>
        expr is Expr.Name x && x.Text == name ? value.At(x.Position)
        : expr.Binds == name ? expr
        : expr.MapChildren(child => child.Replace(name, value));

    /// <summary>Whether replacing the name by the other would bring that under a node that binds it.</summary>
    public static bool WouldCapture(this Expr expr, string name, string other) =>
        expr.Nodes().Any(node => node.Binds == other && node.Holds(name));

    /// <summary>The greatest integer that is at most x, or below x.</summary>
    public static Expr Greatest(Expr x, bool isBelow)
    {
        var less = Literal(isBelow ? -1 : 0);
        if (!Divides(x))
        {
            return Add(x, less);
        }

        if (Polynomial(x) is { } polynomial)
        {
            var lowered = polynomial + new Rational(isBelow ? -1 : 0, polynomial.Denominator);
            return lowered.Constant is { } value ? Literal(value.Floor) : Floor(lowered.Syntax());
        }

        return isBelow ? Add(Negate(Floor(Negate(x))), less) : Floor(x);
    }

    /// <summary>The least integer that is at least x, or above x.</summary>
    public static Expr Least(Expr x, bool isAbove) => isAbove
        ? Add(Greatest(x, isBelow: false), Literal(1))
        : Divides(x) ? Add(Greatest(x, isBelow: true), Literal(1)) : x;

    extension(ExponentialPolynomial polynomial)
    {
        /// <summary>The sum of those terms whose names pass a test.</summary>
        public ExponentialPolynomial Part(Func<IEnumerable<string>, bool> passes) => ExponentialPolynomial.Sum(
            polynomial.Terms.Where(term => passes(term.Powers.Select(NameIn)))
                .Select(term => term.Powers.Aggregate((ExponentialPolynomial)term.Coefficient, Times)));

        public ExponentialPolynomial With(string name, ExponentialPolynomial value) =>
            polynomial.With(new Unknown.Variable(name), value);

        /// <summary>The number s, if this is s times the variable plus terms without it.</summary>
        public Rational? SlopeIn(string name) => polynomial.LinearIn(new(name))?.Slope.Constant;

        /// <summary>Over a common denominator, with the constant last.</summary>
        public Expr Syntax()
        {
            var denominator = polynomial.Denominator;
            var terms = polynomial.Terms.OrderBy(term => term.Powers.IsEmpty).Select(term => new Expr.Product(
                [Literal(term.Coefficient * denominator), .. term.Powers.Select(Written)]));
            Expr numerator = new Expr.Sum([.. terms]);
            return CanonicalForm.Of(denominator.IsOne ? numerator : new Expr.Quotient(numerator, Literal(denominator)));
        }
    }

    private static bool Divides(Expr expr) => expr is not Expr.Call
        && (expr is Expr.Quotient || expr.Children.Any(Divides));

    private static Expr.Call Floor(Expr x) => new(Function.Floor, [x]);

    private static string NameIn(PowerOf power) => ((Unknown.Variable)power.Unknown).Name;

    private static ExponentialPolynomial Times(ExponentialPolynomial product, PowerOf power) =>
        Enumerable.Repeat(Variable(NameIn(power)), power.Degree).Aggregate(product, (x, y) => x * y);

    private static Expr Written(PowerOf power) => power.Degree == 1
        ? new Expr.Name(NameIn(power))
        : new Expr.Power(new Expr.Name(NameIn(power)), Literal(power.Degree));

    private static bool IsPolynomial(Expr expr) => expr switch
    {
        Expr.Number => true,
        Expr.Name name => name.Text != "q",
        Expr.Negation or Expr.Sum or Expr.Product => expr.Children.All(IsPolynomial),
        Expr.Quotient x => Value(x.Denominator) is { IsZero: false } && IsPolynomial(x.Numerator),
        Expr.Power { Exponent: Expr.Number exponent } x => exponent.Value <= 24 && IsPolynomial(x.Base)
            && !x.Base.Nodes().Any(node => node is Expr.Power),
        _ => false,
    };

    private static ExponentialPolynomial MultipliedOut(Expr expr) => expr switch
    {
        Expr.Number x => (Rational)x.Value,
        Expr.Name x => Variable(x.Text),
        Expr.Negation x => -MultipliedOut(x.Operand),
        Expr.Sum x => x.Terms.Select(MultipliedOut).Aggregate((a, b) => a + b),
        Expr.Quotient x => MultipliedOut(x.Numerator) * (1 / Value(x.Denominator)!.Value),
        Expr.Power { Exponent: Expr.Number exponent } x => Enumerable.Repeat(MultipliedOut(x.Base), (int)exponent.Value)
            .Aggregate((ExponentialPolynomial)Rational.One, (a, b) => a * b),
        _ => expr.Children.Select(MultipliedOut).Aggregate((a, b) => a * b),
    };
}
