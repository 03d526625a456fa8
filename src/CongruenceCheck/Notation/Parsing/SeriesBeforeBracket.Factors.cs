using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using static CongruenceCheck.Notation.Refusals;

namespace CongruenceCheck.Notation.Parsing;

// The brackets that would be factors, but are refused because they look like arguments.
internal sealed partial class SeriesBeforeBracket
{
    /// <summary>
    /// A product needs no brackets around one term in one variable, so <c>A(2q)</c>, <c>A(-t)</c> and <c>tau(p)</c>
    /// are likely meant as values of the series. So is any bracket in the letter τ.
    /// </summary>
    private void RefuseLikelyArgument()
    {
        if (Variables(inside) is not { } variables)
        {
            return;
        }

        // An unknown name has its own message, which comes when names are resolved.
        if (variables.Any(name => _vocabulary.KindOf(name) == NameKind.Unknown))
        {
            return;
        }

        if (holdsGreekTau && _vocabulary.IsBuiltIn("tau"))
        {
            throw NotASubstitution($"Of the values at τ only those at a multiple, as in {Quote(series)}(5τ), can be");
        }

        if (variables.Distinct().ToList() is not [var only])
        {
            return;
        }

        var bracketsHaveAUse = inside is Expr.Quotient || source.Tokens.Current.Kind == TokenKind.Caret;
        if (IsSetOff && bracketsHaveAUse)
        {
            return;
        }

        var mayBeAVariable = only is "p" or "tau" && _vocabulary.IsBuiltIn(only) && series is Expr.Name;
        if (mayBeAVariable && (IsOneTerm(inside) || !IsSetOff))
        {
            throw new InvalidClaimException(
                $"{only} may be a variable here, or the built-in series. For a prime write a range such as " +
                $"\"for p in primes\", for a multiple of τ write {Quote(series)}(q^5), and for a product write " +
                $"{AsProduct}.",
                open.Position);
        }

        if (IsOneTerm(inside))
        {
            throw NotASubstitution($"Only ±q^k, written with q as in {Quote(series)}(-q^2), can be");
        }

        if (inside is Expr.Quotient && series is Expr.Name)
        {
            source.Remarks.Note(Conventions.BracketOfQ);
        }
    }

    private InvalidClaimException NotASubstitution(string whatCanBe) => new(
        $"This may be a substitution or a product. {whatCanBe} substituted. For the product write {AsProduct}.",
        open.Position);

    /// <summary>Each use of a name that is not a number; null if the expression holds more than arithmetic.</summary>
    private List<string>? Variables(Expr expr)
    {
        var names = new List<string>();
        bool Collect(Expr part)
        {
            if (part is Expr.Name name && _vocabulary.KindOf(name.Text) is not NameKind.Number and var kind)
            {
                names.Add(kind == NameKind.Q ? "q" : name.Text);
            }

            return part is Expr.Name or Expr.Coefficient
                || (Vocabulary.IsArithmetic(part) && part.Children.All(Collect));
        }

        return Collect(expr) ? names : null;
    }

    private bool IsOneTerm(Expr expr) =>
        _vocabulary.IsNumber(expr) || (expr is not Expr.Sum && expr.Children.All(IsOneTerm));
}
