using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;

namespace CongruenceCheck.Notation.Parsing;

/// <summary>What a name stands for.</summary>
internal enum NameKind
{
    Unknown,

    /// <summary>n, a range variable, the index of a Σ or Π, or a name defined as a number.</summary>
    Number,

    /// <summary>q, or a name defined as q.</summary>
    Q,
    Series,
}

/// <summary>
/// What the names of one text stand for. That decides whether a bracket after a name is an index, an argument or a
/// factor.
/// </summary>
internal sealed partial class Vocabulary(List<Token> tokens, CatalogNames catalog)
{
    private readonly Declarations _declared = new(tokens);

    /// <summary>The indices of the sums and products that enclose the parser's place, innermost on top.</summary>
    public Stack<string> Indices { get; } = [];

    /// <summary>The letters in the limits of every Σ and Π, among which are all their indices.</summary>
    public HashSet<string> LettersInLimits => field ??= [.. Limits().Where(token => token.Kind == TokenKind.Name)
        .SelectMany(token => token.Text.Length == 2 ? [token.Text[..1], token.Text[1..]] : new[] { token.Text })];

    /// <summary>The defined names that put E2, E4 and E6 in doubt.</summary>
    public List<string> EisensteinSiblings => field ??=
    [
        .. _declared.Definitions.Keys.Concat(catalog.Definitions.Keys)
            .Where(name => Parsing.EisensteinSiblings.IsSibling(name, this))
            .Order(StringComparer.Ordinal),
    ];

    /// <summary>Whether this is q, n, a range variable or an index. A bracket after one always multiplies.</summary>
    public bool IsVariable(string name) =>
        name is "q" or "n" || _declared.Variables.Contains(name) || Indices.Contains(name);

    /// <summary>The names that are taken for range variables.</summary>
    public IEnumerable<string> Variables => _declared.Variables;

    /// <summary>Whether the text gives the name a meaning in another way than by a list, as in "r = 1, 4".</summary>
    public bool NeedsNoList(string name) => IsOwn(name) && !_declared.OnlyListed.Contains(name);

    public bool IsDefined(string name) =>
        _declared.Definitions.ContainsKey(name) || catalog.Definitions.ContainsKey(name);

    /// <summary>Whether the text itself gives the name a meaning.</summary>
    public bool IsOwn(string name) => IsVariable(name) || _declared.Definitions.ContainsKey(name);

    /// <summary>Whether the name is that of a built-in series which nothing hides.</summary>
    public bool IsBuiltIn(string name) => BuiltIns.Defines(name) && !IsVariable(name) && !IsDefined(name);

    /// <summary>Whether the name would be a series even if the text did not declare it.</summary>
    public bool IsKnownOutside(string name) => BuiltIns.Defines(name) || catalog.Definitions.ContainsKey(name);

    public NameKind KindOf(string name) => name != "q" && Indices.Contains(name) ? NameKind.Number : KindOf(name, 0);

    public NameKind KindOutsideSums(string name) => KindOf(name, 0);

    /// <summary>Ends the scope of all indices but so many outer ones.</summary>
    public void Leave(int outer)
    {
        while (Indices.Count > outer)
        {
            Indices.Pop();
        }
    }

    public static bool MayBeIndex(string name) =>
        name != "q" && !Functions.Names.Contains(name) && !IsFunctionOfNumbers(name);

    /// <summary>Whether the name may be the index of a Σ whose limits name none.</summary>
    public bool MayBeUnnamedIndex(string name) =>
        name is "i" or "j" or "k" or "m" or "r" or "s" or "nu" && KindOf(name) == NameKind.Unknown;

    /// <summary>Whether an expression is a number for each value of n and of the range variables.</summary>
    public bool IsNumber(Expr expr) => expr switch
    {
        Expr.Name name => KindOf(name.Text) == NameKind.Number,
        Expr.Coefficient => true,
        Expr.Indexed x => IsNumberWith(x.Range.Index, x.Term),
        _ => IsArithmetic(expr) && expr.Children.All(IsNumber),
    };

    public static bool IsArithmetic(Expr expr) =>
        expr is Expr.Number or Expr.Negation or Expr.Sum or Expr.Product or Expr.Quotient or Expr.Power
        || (expr is Expr.Call call && (call.Function.IsArithmetic() || call.Function == Function.Zeta));

    public static bool IsFunctionOfNumbers(string name) =>
        name is "floor" or "kronecker" or "gcd" or "abs" or "binomial" or "zeta";

    /// <summary>The tokens that define a name, up to the end of its body; none if it is not defined.</summary>
    public IEnumerable<Token> BodyOf(string name) =>
        Locate(name) is var (owner, start) ? owner.BodyFrom(start) : [];

    /// <summary>Reads typeset letters side by side, as in <c>5^kn</c> or <c>qt</c>, as the row's own names.</summary>
    public IEnumerable<Token> Separate(Token token)
    {
        if (token is not { Kind: TokenKind.Name, Text: { Length: 2 or 3 } letters, Form: NameForm.Plain })
        {
            return [token];
        }

        var hasMeaning = IsOwn(letters) || IsKnownOutside(letters) || Functions.Names.Contains(letters)
            || IsFunctionOfNumbers(letters) || letters is "sum" or "cf" or "exp";
        bool IsIndex(char letter) => letter == 'n' || LettersInLimits.Contains(letter.ToString());
        var areOwnNames = letters.All(letter => IsOwn(letter.ToString()) || IsIndex(letter))
            || (letters is [var weight, 'p'] && IsIndex(weight));
        var areDistinct = letters.Distinct().Count() == letters.Length;
        return hasMeaning || token.IsQuantifier || !areOwnNames || !areDistinct
            ? [token]
            : letters.Select((letter, i) => token with
            {
                Text = letter.ToString(),
                Position = token.Position + i,
                Separation = i == 0 ? token.Separation : Separation.None,
            });
    }

    /// <summary>Reads the <c>k5</c> of <c>4^k5^{2i}</c> as an exponent and the next factor.</summary>
    public IEnumerable<Token> SeparateExponent(Token token) =>
        token is { Kind: TokenKind.Name, Form: NameForm.Plain, Text: [var letter, .. var digits] }
        && digits is not "" && digits.All(char.IsAsciiDigit) && IsVariable($"{letter}") && !IsOwn(token.Text)
            ? [token with { Text = $"{letter}" }, new(TokenKind.Number, digits, token.Position + 1)]
            : Separate(token);

    private bool IsNumberWith(string index, Expr term)
    {
        Indices.Push(index);
        var isNumber = IsNumber(term);
        Indices.Pop();
        return isNumber;
    }

    private IEnumerable<Token> Limits()
    {
        var stream = new TokenStream(tokens);
        while (stream.Current.Kind != TokenKind.End)
        {
            var isSign = stream.Take().Kind is TokenKind.Sum or TokenKind.Product or TokenKind.GaussK;
            while (isSign && (stream.TryTake(TokenKind.Caret) || stream.TryTake(TokenKind.Underscore)))
            {
                var (isLower, length) = (stream.Previous.Kind == TokenKind.Underscore, stream.AfterBracket(0));
                foreach (var token in Enumerable.Range(0, length).Select(_ => stream.Take()).Where(_ => isLower))
                {
                    yield return token;
                }
            }
        }
    }
}
