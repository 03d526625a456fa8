using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using static CongruenceCheck.Formulas.Folding;

namespace CongruenceCheck.Notation.Parsing;

// The names that papers use without defining them. Each is read only if the text gives it no meaning of its own.
internal sealed partial class ExpressionParser
{
    /// <summary>What the name stands for, with its arguments; null if it is none of these.</summary>
    private Expr? FieldNotation(Token name)
    {
        if (_vocabulary.KindOf(name.Text) != NameKind.Unknown)
        {
            return null;
        }

        var subscript = name.Subscript != "" ? name.Subscript
            : name.Text[name.Text.AsSpan().TrimEnd("0123456789").Length..];
        var stem = name.Text[..^Typography.Spelled(subscript).Length];
        var (isLowered, isBare) = (name.Form == NameForm.Decorated && subscript != "", subscript == "");
        if (_vocabulary.IsDefined(stem) && stem != "theta")
        {
            return null;
        }

        var read = stem switch
        {
            "J" or "Jbar" when isLowered => J(name, isBarred: stem == "Jbar", Numbers(name, subscript)),
            "j" when isBare && AtParenthesis => LowercaseJ(name),
            "Delta" when isBare => Discriminant(),
            "m" when isBare && AtParenthesis && _tokens.AtArgumentList() => AppellLerch(name),
            "theta" => JacobiTheta(name, subscript),
            "N" or "M" when isBare && AtParenthesis => RankOrCrank(stem == "N" ? Function.Rank : Function.Crank),
            "r" or "sigma" when isLowered && AtParenthesis && Numbers(name, subscript) is [var k] => Counting(stem, k),
            "zeta" when isLowered && Numbers(name, subscript) is [var order] => new Expr.Call(Function.Zeta, [order]),
            "e" when isBare && _tokens.TryTake(TokenKind.Caret) => Exponential(name),
            "exp" when isBare && _tokens.Current.Kind == TokenKind.Open => Exponential(name),
            "sqrt" when isBare && AtParenthesis => Root(name),
            _ => null,
        };
        return read is null ? null : read.At(name.Position) with { Position = name.Position };
    }

    /// <summary>The numbers that a subscript lists.</summary>
    private List<Expr> Numbers(Token name, string subscript)
    {
        var tokens = new TokenStream(Typography.Tokens(subscript).ConvertAll(x => x with { Position = name.Position }));
        var numbers = new ExpressionParser(source with { Tokens = tokens }).List();
        return tokens.Current.Kind == TokenKind.End ? numbers : [];
    }

    /// <summary>The arguments in parentheses, with commas or semicolons between them.</summary>
    private List<Expr> LooseArguments()
    {
        var open = _tokens.Take();
        var arguments = List();
        if (_tokens.TryTake(TokenKind.Semicolon))
        {
            arguments.AddRange(List());
        }

        _tokens.Close(open);
        return arguments;
    }

    /// <summary>Δ(δτ), with any exponent before the bracket; null if Δ has no such argument.</summary>
    private Expr? Discriminant()
    {
        var ahead = _tokens.Current.Kind == TokenKind.Caret ? _tokens.AfterBracket(1) : 0;
        if (!_tokens.Peek(ahead).Opens("(") || _tokens.Peek(_tokens.AfterBracket(ahead) - 2).Text is not ("tau" or "z"))
        {
            return null;
        }

        var exponent = OptionalExponent();
        var argument = Bracket();
        return Power(Discriminant(TauMultiples.Of(argument, _vocabulary) ?? throw new InvalidClaimException(
            "Only a multiple of τ can be the argument of Δ, as in Δ(5τ).", argument.Position)), exponent);
    }

    private Expr.Power Discriminant(Expr level)
    {
        _remarks.Note(Conventions.Discriminant);
        return new(new Expr.Call(Function.Eta, [level]), Literal(24));
    }

    private Expr.Coefficient RankOrCrank(Function statistic)
    {
        var position = _tokens.Previous.Position;
        if (LooseArguments() is [_, _, _] arguments)
        {
            _remarks.Note(Conventions.Statistics);
            return Statistic(statistic, arguments);
        }

        var letter = statistic == Function.Rank ? "N" : "M";
        throw new InvalidClaimException(
            $"Unknown name '{letter}'. With three arguments, {letter}(r,m,n) counts the partitions of n whose " +
            $"{statistic.Name()} is r mod m. Otherwise define it with \"where {letter} = …\".",
            position);
    }

    /// <summary>r_k(n), and σ_k(n) for a k that has no built-in name.</summary>
    private Expr.Coefficient Counting(string stem, Expr k)
    {
        var (n, d) = (new Expr.Name("n"), new Expr.Name(k.Holds("d") ? "e" : "d"));
        if (stem == "r")
        {
            _remarks.Note(Conventions.Squares);
            return Implied("R", new Expr.Power(new Expr.Call(Function.Phi, [PowerOfQ(Literal(1))]), k), Bracket());
        }

        if (_vocabulary.Indices.Append("n").Any(k.Holds))
        {
            throw new InvalidClaimException("The subscript of σ cannot hold n or an index.", k.Position);
        }

        var term = new Expr.Product([new Expr.Power(d, k), PowerOfQ(n)]);
        var divisors = new Expr.IndexedSum(new(d.Text, null) { DivisorOf = n }, term);
        return Implied("S", new Expr.IndexedSum(new("n", Literal(1)), divisors), Bracket());
    }
}
