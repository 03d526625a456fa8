using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Parsing;

// Root signs, and the values of the exponential function that are roots of unity or powers of q.
internal sealed partial class ExpressionParser
{
    /// <summary>e^(2πi x), which is a root of unity for a rational x, and q^δ for x = δτ.</summary>
    private Expr Exponential(Token name)
    {
        // A bracket after i is a factor, as it is after an index.
        _vocabulary.Indices.Push("i");
        var exponent = Script("an exponent");
        _vocabulary.Indices.Pop();
        var overPiI = IndexAlgebra.Polynomial(exponent)?.LinearIn(new("pi")) is ({ } slope, { Constant.IsZero: true })
            && slope.LinearIn(new("i")) is ({ } factor, { Constant.IsZero: true })
            && _vocabulary.KindOf("i") == NameKind.Unknown && _vocabulary.KindOf("pi") == NameKind.Unknown
                ? factor
                : throw new InvalidClaimException(
                    "Of the exponential function only roots of unity are known, as in e^{2πi/3}. If e is something " +
                    "else, define it with \"where e = …\".",
                    name.Position);
        var turns = overPiI * new Rational(1, 2);
        if (TauMultiples.Of(turns.Syntax(), _vocabulary) is { } multiple)
        {
            _remarks.Note(Conventions.Nome);
            return PowerOfQ(Fold(multiple));
        }

        var power = (turns * (Rational)turns.Denominator).Syntax();
        Expr root = turns.Denominator == 2 ? Literal(-1) : new Expr.Call(Function.Zeta, [Literal(turns.Denominator)]);
        return Is(power, 1) ? root : new Expr.Power(root, power);
    }

    private Expr.Power Root(Token sign)
    {
        Expr degree = Literal(sign.Text switch { "∛" => 3, "∜" => 4, _ => 2 });
        if (_tokens.Current.Opens("[") && sign.IsCommand)
        {
            var open = _tokens.Take();
            degree = Nested(Expression);
            _tokens.Close(open);
        }

        var radicand = sign.IsCommand || _tokens.Current.Kind == TokenKind.Open
            ? Nested(() => Script("what the root is taken of"))
            : throw _tokens.Unexpected("a bracket around what the root is taken of");
        return new(radicand, new Expr.Quotient(Literal(1), degree).At(sign.Position)) { Position = sign.Position };
    }
}
