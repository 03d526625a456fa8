using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;
using static CongruenceCheck.Notation.Refusals;

namespace CongruenceCheck.Notation.Parsing;

/// <summary>
/// Decides what a bracket after a defined name or fk is: an index as in <c>p(5n+4)</c>, an argument as in
/// <c>t(-q)</c>, or a factor as in <c>t(1+q)</c>.
/// </summary>
/// <param name="source">The text, at the place after the bracket.</param>
/// <param name="head">The first token of the series.</param>
/// <param name="series">A name or fk.</param>
/// <param name="exponent">The exponent between the two, as in <c>t^2(q)</c>, if there is one.</param>
/// <param name="open">The opening bracket.</param>
/// <param name="inside">What the bracket holds.</param>
/// <param name="holdsGreekTau">Whether the bracket holds the letter τ, with no bracket of its own after it.</param>
internal sealed partial class SeriesBeforeBracket(
    Source source, Token head, Expr series, Expr? exponent, Token open, Expr inside, bool holdsGreekTau)
{
    private readonly Vocabulary _vocabulary = source.Vocabulary;

    /// <summary>Whether the writer set the bracket off by a space. In LaTeX a space does not show.</summary>
    private bool IsSetOff => open.FollowsSpace && !source.IsLatex;

    private NameKind KindOfSeries => series is Expr.Name name ? _vocabulary.KindOf(name.Text) : NameKind.Series;

    /// <summary>Whether the bracket holds q within a sum, as (1 − qⁿ) does. It is then no index.</summary>
    private bool IsFactorOfATerm => _vocabulary.Indices.Count > 0 && inside.Holds("q");

    private string AsProduct => $"{Quote(Raised(series))}*({Quote(inside)})";

    /// <summary>The coefficient or substitution that is meant; null if the bracket is a factor.</summary>
    public Expr? Read()
    {
        var isPlainlyAFactor = exponent is not null && open.FollowsSpace && !source.IsTypeset;
        if (isPlainlyAFactor)
        {
            return null;
        }

        if (PowerOfQ() is { } power)
        {
            return Substitution(power);
        }

        if (series is Expr.Name && exponent is null && HoldsIndex(inside) && !IsFactorOfATerm)
        {
            return Sequence();
        }

        if (series is Expr.Name { Text: "D" or "eta" } && exponent is null)
        {
            throw new InvalidClaimException(
                $"{head} is both a function and a defined name. Write {head.Text}*(…) for a product, " +
                "or define another name.",
                head.Position);
        }

        if (_vocabulary.IsNumber(inside))
        {
            return SingleCoefficient();
        }

        RefuseLikelyArgument();
        return null;
    }

    private Expr Raised(Expr expr) =>
        exponent is null ? expr : new Expr.Power(expr, exponent) { Position = expr.Position };

    private bool HoldsIndex(Expr expr) => expr is Expr.Name name
        ? name.Text == "n" || _vocabulary.Indices.Contains(name.Text)
        : expr.Binds is null && expr.Children.Any(HoldsIndex);

    /// <summary>The ±q^k that the bracket comes to, also by way of τ or of another name for q.</summary>
    private Expr? PowerOfQ()
    {
        var holdsZ = _vocabulary.KindOf("z") == NameKind.Unknown && inside.Holds("z");
        if ((holdsGreekTau || holdsZ) && TauMultiples.Of(inside, _vocabulary) is { } multiple)
        {
            source.Remarks.Note(Conventions.Nome);
            return Shorthands.Node(Shorthand.PowerOfQ, multiple, open.Position);
        }

        // With x = q, x(x^2) is as likely a product as a substitution.
        var inQ = KindOfSeries == NameKind.Q ? inside : WithQ(inside);
        return Folding.IsSignedPowerOfQ(inQ) && (!inQ.HasFreeN || _vocabulary.Indices.Contains("n")) ? inQ : null;
    }

    private Expr WithQ(Expr expr) => expr switch
    {
        Expr.Name name when _vocabulary.KindOf(name.Text) == NameKind.Q => name with { Text = "q" },
        Expr.Power power => power with { Base = WithQ(power.Base) },
        Expr.Negation or Expr.Product or Expr.Quotient => expr.MapChildren(WithQ),
        _ => expr,
    };

    private Expr Substitution(Expr power)
    {
        var substituted = Raised(series is Expr.Euler euler
            ? Shorthands.Node(Shorthand.EulerAt, new Expr.Power(power, euler.Subscript), head.Position)
            : new Expr.Substitution(((Expr.Name)series).Text, power) { Position = head.Position });
        if (exponent is not null && (!source.IsTypeset || open.FollowsSpace))
        {
            throw Ambiguous(
                "An exponent before an argument is ambiguous", Quote(substituted), AsProduct, open.Position);
        }

        NoteDoubts();
        return substituted;
    }

    /// <summary>A coefficient whose index holds n.</summary>
    private Expr.Coefficient Sequence()
    {
        var coefficient = Coefficient();
        if ((inside is Expr.Sum || coefficient.HasFractionalStep) && KindOfSeries == NameKind.Number)
        {
            DoubtNamedNumber();
        }

        if (coefficient.HasFractionalStep)
        {
            source.Remarks.Note(Conventions.FractionalIndex);
        }

        return coefficient;
    }

    private Expr.Coefficient? SingleCoefficient()
    {
        if (series is not Expr.Name name)
        {
            return exponent is not null || open.FollowsSpace ? null : throw new InvalidClaimException(
                $"This may be a coefficient or a product. Write a({Quote(inside)}) with \"where a = {Quote(series)}\"" +
                $", or {AsProduct}.",
                open.Position);
        }

        // With k = 5, k(k+1) is a product: k is no series, and only a product needs these brackets.
        var needsBrackets = inside is not (Expr.Number or Expr.Name);
        if (KindOfSeries is NameKind.Number or NameKind.Q && (needsBrackets || exponent is not null))
        {
            return null;
        }

        // In A (-3)^k the bracket is the base of a power: the coefficient would nearly always be 0.
        var isSignedBase = Folding.Value(inside) < 0 && source.Tokens.Current.Kind == TokenKind.Caret;
        if (isSignedBase && exponent is null)
        {
            return open.FollowsSpace ? null : throw Ambiguous(
                "This may be a power of a coefficient, or a product",
                $"({Quote(Coefficient())})^…",
                $"{AsProduct}^…",
                open.Position);
        }

        var coefficient = Coefficient();
        if (exponent is not null)
        {
            throw Ambiguous(
                "An exponent before an index is ambiguous", Quote(Raised(coefficient)), AsProduct, open.Position);
        }

        if (Folding.Value(inside) is { IsInteger: false })
        {
            throw new InvalidClaimException(
                $"A number in brackets after {name.Text} is an index, and must be an integer. For a product write " +
                $"{AsProduct}.",
                open.Position);
        }

        NoteDoubts();
        return coefficient;
    }

    private Expr.Coefficient Coefficient() => new(((Expr.Name)series).Text, inside) { Position = head.Position };

    private void NoteDoubts()
    {
        if (KindOfSeries == NameKind.Number)
        {
            DoubtNamedNumber();
        }
        else if (IsSetOff)
        {
            source.Remarks.Note(Conventions.SpacedArgument);
        }
    }

    private void DoubtNamedNumber() => source.Remarks.Doubt(Conventions.NamedNumber, () => new(
        $"{Quote(series)} is a number, so this may be a product, or take it for a constant series. Write {AsProduct} " +
        "for the first; for the second multiply its definition by q^0.",
        open.Position));
}
