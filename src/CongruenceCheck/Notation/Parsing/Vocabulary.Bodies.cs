using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;

namespace CongruenceCheck.Notation.Parsing;

// Whether a defined name is a number, q or a series. The tokens of its body tell, since that is parsed only later.
internal sealed partial class Vocabulary
{
    /// <summary>The kind of each body that was looked into, by the index of its first token.</summary>
    private readonly Dictionary<int, NameKind> _bodies = [];

    private NameKind KindOf(string name, int depth)
    {
        if (name is "q" or "n" || _declared.Variables.Contains(name))
        {
            return name == "q" ? NameKind.Q : NameKind.Number;
        }

        if (Locate(name) is var (owner, start))
        {
            return owner.KindOfBody(start, depth + 1);
        }

        return IsKnownOutside(name) ? NameKind.Series : NameKind.Unknown;
    }

    /// <summary>The text that defines a name, and the index there of the first token of its body.</summary>
    private (Vocabulary Owner, int Start)? Locate(string name)
    {
        if (_declared.Definitions.TryGetValue(name, out var start))
        {
            return (this, start);
        }

        return catalog.Definitions.ContainsKey(name) && catalog.VocabularyOf(name) is { } owner ? (owner, 0) : null;
    }

    private NameKind KindOfBody(int start, int depth)
    {
        // A definition that leads back to itself, or lies too deep, passes for a series until it is refused.
        if (_bodies.TryAdd(start, NameKind.Series) && depth <= TextLimits.Depth)
        {
            var body = BodyFrom(start).Where(token => token.DepthChange == 0).Take(2).ToList();
            _bodies[start] = body is [{ Kind: TokenKind.Name } only] && KindOf(only.Text, depth) == NameKind.Q
                ? NameKind.Q
                : IsMadeOfNumbers(start, depth) ? NameKind.Number : NameKind.Series;
        }

        return _bodies[start];
    }

    private bool IsMadeOfNumbers(int start, int depth)
    {
        var places = Enumerable.Range(start, BodyFrom(start).Count()).ToList();
        var hasSum = places.Exists(StartsSum);
        var indices = places.Where(i => hasSum && IsGivenARange(i)).Select(i => tokens[i].Text).ToHashSet();
        return places.TrueForAll(i => tokens[i] switch
        {
            { Kind: TokenKind.Name, Text: var name } =>
                StartsSum(i) || indices.Contains(name) || StartsNumber(name, tokens[i + 1], depth),
            { Kind: TokenKind.Fraction, Text: var command } => command != Stacks.Gaussian,
            var sign => IsSignOfArithmetic(sign) || (hasSum && IsPartOfLimits(sign)),
        });
    }

    /// <summary>Whether the token at this place is the sign of a sum or a product, or the word for one.</summary>
    private bool StartsSum(int i) => tokens[i].Kind is TokenKind.Sum or TokenKind.Product
        || (tokens[i] is { Kind: TokenKind.Name, Text: "sum" or "prod" } && tokens[i + 1].Opens("("));

    /// <summary>Whether the token at this place stands as j does in j ≥ 1, 1 ≤ j and j | 6.</summary>
    private bool IsGivenARange(int i) => tokens[i] is { Kind: TokenKind.Name, Text: var name } && MayBeIndex(name)
        && (tokens[i + 1].Kind is TokenKind.In or TokenKind.Equal or TokenKind.AtLeast or TokenKind.Greater
            || (tokens[i + 1].Kind == TokenKind.Divides && tokens[i - 1].Kind is TokenKind.Open or TokenKind.Comma)
            || tokens[i + 1].IsLessSign
            || tokens[i - 1].IsLessSign);

    private static bool IsSignOfArithmetic(Token token) =>
        token.Kind is TokenKind.Number or TokenKind.Plus or TokenKind.Minus or TokenKind.Times or TokenKind.Slash
            or TokenKind.Caret or TokenKind.Root or TokenKind.Divides or TokenKind.Open or TokenKind.Close
            or TokenKind.Comma;

    private static bool IsPartOfLimits(Token token) => token.IsRelation
        || token.Kind is TokenKind.Sum or TokenKind.Product or TokenKind.Underscore or TokenKind.To or TokenKind.Mod;

    /// <summary>Whether the name is a number, or gives one from the numbers in the bracket after it.</summary>
    private bool StartsNumber(string name, Token next, int depth) => KindOf(name, depth) switch
    {
        NameKind.Number => true,
        NameKind.Series => next.Opens("(") && !Functions.Names.Contains(name),
        _ => IsFunctionOfNumbers(name) || name is "e" or "exp" or "pi" or "i"
            || name.StartsWith("zeta", StringComparison.Ordinal),
    };

    private IEnumerable<Token> BodyFrom(int start)
    {
        for (int i = start, depth = 0; tokens[i].Kind != TokenKind.End; depth += tokens[i++].DepthChange)
        {
            var endsBody = tokens[i].StartsClause
                || tokens[i].Kind is TokenKind.Comma or TokenKind.And or TokenKind.With or TokenKind.Semicolon;
            if (depth == 0 && endsBody)
            {
                yield break;
            }

            yield return tokens[i];
        }
    }
}
