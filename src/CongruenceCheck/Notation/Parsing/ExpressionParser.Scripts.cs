using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;

namespace CongruenceCheck.Notation.Parsing;

// The scripts of Σ, Π and K, which give their indices.
internal sealed partial class ExpressionParser
{
    /// <summary>Reads both limits, in either order, and brings their indices into scope.</summary>
    /// <param name="sign">The sign that was just taken.</param>
    /// <param name="termStart">Where the term starts, if not right after the limits.</param>
    private IndexLimits Scripts(Token sign, int? termStart = null)
    {
        var (upper, lower) = (SkipScript(TokenKind.Caret), SkipScript(TokenKind.Underscore));
        upper ??= SkipScript(TokenKind.Caret);
        var (end, outer) = (_tokens.Index, _vocabulary.Indices.Count);
        _tokens.Index = termStart ?? end;
        var term = TermAhead().Where(token => token.Kind == TokenKind.Name).ToList();

        // In the limits of a sum of numbers, an n that is not plainly the index is the claim's.
        var isSeries = term.Exists(token => token.Text == "q");
        var taken = _vocabulary.Indices.ToHashSet();
        var limits = new IndexLimits(sign, name => !taken.Contains(name)
            && (name == "n" ? isSeries : _vocabulary.KindOutsideSums(name) != NameKind.Number));
        var implied = term.Select(Name).FirstOrDefault(name => limits.MayBeIndex(name)
            && (name.Text == "n" || _vocabulary.MayBeUnnamedIndex(name.Text)));

        _tokens.Index = lower ?? end;
        var started = lower is null ? [] : LowerLimit(limits, implied, hasUpperLimit: upper is not null);
        if (lower is null && implied is not null)
        {
            limits.Declare(implied);
        }

        limits.DeclareTheRest();
        if (!limits.Indices.Any())
        {
            throw new InvalidClaimException($"This sign has no index. Give it {Limits}.", sign.Position);
        }

        if (sign.Text.EndsWith('\''))
        {
            _remarks.Note(Conventions.PrimedSum);
            limits.LeaveOutZero([.. limits.Indices.Select(index => new Expr.Name(index))]);
        }

        _vocabulary.Leave(outer);
        limits.Indices.ToList().ForEach(_vocabulary.Indices.Push);
        _tokens.Index = upper ?? end;
        if (upper is not null && !TryTakeInfinity())
        {
            var last = IndexAlgebra.Greatest(Nested(() => Script("an upper limit")), isBelow: false);
            var ended = started is [] && limits.Indices.ToList() is [var only] ? [new Expr.Name(only)] : started;
            if (ended is [])
            {
                throw new InvalidClaimException(
                    "It is not said which index has this upper limit. Write it as in 0 <= j <= n.", sign.Position);
            }

            ended.ForEach(index => limits.End(index, last));
        }

        _tokens.Index = end;
        return limits;
    }

    /// <summary>Passes over a script, and gives the place where it starts; null if none comes next.</summary>
    private int? SkipScript(TokenKind kind)
    {
        if (!_tokens.TryTake(kind))
        {
            return null;
        }

        var start = _tokens.Index;
        _tokens.Index += _tokens.Current.Kind == TokenKind.End ? 0 : _tokens.AfterBracket(0);
        return start;
    }

    /// <summary>The tokens up to the next sign or relation outside brackets.</summary>
    private IEnumerable<Token> TermAhead()
    {
        var end = _tokens.Outline(0).First(i => _tokens.Peek(i) is var token
            && (token.EndsItem || token.IsRelation || (i > 0 && token.Kind is TokenKind.Plus or TokenKind.Minus)));
        return Enumerable.Range(0, end).Select(_tokens.Peek);
    }

    /// <summary>Reads the lower limit, and gives the indices that it leaves to the upper limit.</summary>
    private List<Expr.Name> LowerLimit(IndexLimits limits, Expr.Name? implied, bool hasUpperLimit)
    {
        var script = Enumerable.Range(0, _tokens.AfterBracket(0)).Select(_tokens.Peek).ToList();
        var names = script.Where(token => token.Kind == TokenKind.Name).ToList();
        var open = _tokens.Current;
        var isBraced = _tokens.TryTake(TokenKind.Open);
        if (names is [] && implied is not null && hasUpperLimit)
        {
            // Older papers name no index, as in Σ_0^∞.
            limits.Start(implied, isBraced ? Bound() : Script("a lower limit"));
            return [implied];
        }

        if (!isBraced)
        {
            limits.Declare(Name(_tokens.Expect(TokenKind.Name, Limits)));
            return [];
        }

        if (!hasUpperLimit && script is [_, { Kind: TokenKind.Name }, { Text: "=" }, .. var rest] && names.Count == 1)
        {
            throw new InvalidClaimException(@"Expected the upper limit ^{\infty}.", rest[^1].Position + 1);
        }

        // Until the limits are read, any letter in them may be an index.
        names.Select(name => name.Text).Where(Vocabulary.MayBeIndex).ToList().ForEach(_vocabulary.Indices.Push);
        List<Expr.Name> started = [];
        do
        {
            started.AddRange(Limit(limits, hasUpperLimit));
        }
        while (TrySeparator() && _tokens.Current.Kind != TokenKind.Close);
        _tokens.Close(open);
        return started;
    }

    private bool TrySeparator()
    {
        var start = _tokens.Index;
        while (_tokens.Current.Kind is TokenKind.Comma or TokenKind.Semicolon or TokenKind.And)
        {
            _tokens.Take();
        }

        return _tokens.Index > start;
    }
}
