using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;

namespace CongruenceCheck.Notation.Parsing;

// Σ, Π and K: how far they reach.
internal sealed partial class ExpressionParser
{
    private const int MostCombinedSigns = 4;

    /// <summary>The nodes after a Σ or Π that were written in brackets or as one <c>\frac</c>.</summary>
    private readonly HashSet<Expr> _enclosed = new(ReferenceEqualityComparer.Instance);

    private static Expr.Name Name(Token token) => new(token.Text) { Position = token.Position };

    private Expr Enclosed(Expr expr)
    {
        if (_vocabulary.Indices.Count > 0)
        {
            _enclosed.Add(expr);
        }

        return expr;
    }

    /// <summary>Reads a Σ or Π with the rest of its term.</summary>
    private Expr BigOperator(Token sign, bool isDivisor)
    {
        // ΣΣ with one set of limits is one sum.
        if (sign.Kind == TokenKind.Sum && _tokens.Current.Kind == TokenKind.Sum)
        {
            return Nested(() => BigOperator(_tokens.Take(), isDivisor));
        }

        var outer = _vocabulary.Indices.Count;
        var limits = Scripts(sign);
        var term = Nested(Term);
        _vocabulary.Leave(outer);
        var ranges = limits.Ranges(term, _remarks);
        if (sign.Text.EndsWith('\'') && ranges.Exists(range => range.Bounds.Any()))
        {
            throw new InvalidClaimException(
                "A prime on this sign may leave a term out or halve it. Say which, as in \"n != 0\".", sign.Position);
        }

        bool HoldsIndex(Expr factor) => ranges.Exists(range => factor.Holds(range.Index));
        var factors = WrittenFactors(term).Where(factor => factor is not Expr.Number { Value.IsOne: true }).ToList();
        var reach = factors.FindLastIndex(HoldsIndex) + 1;
        var counts = sign.Kind == TokenKind.Sum && ranges[^1] is { DivisorOf: not null } or { Conditions: not [] };
        if (reach == 0 && !counts)
        {
            throw new InvalidClaimException(
                "The term after this sign does not hold its index. Put the whole term in brackets.", sign.Position);
        }

        if (isDivisor && !factors.TrueForAll(HoldsIndex))
        {
            throw new InvalidClaimException(
                "It is ambiguous how far this divisor reaches. Put it in brackets.", sign.Position);
        }

        // A factor without the index may stand on either side of a Σ, but inside a Π it would be taken many times.
        if (sign.Kind == TokenKind.Sum)
        {
            return Nest(sign, ranges, term);
        }

        var beyond = factors.Skip(reach).ToHashSet<Expr>(ReferenceEqualityComparer.Instance);
        var product = Nest(sign, ranges, Keep(term, factor => !beyond.Contains(factor))!);
        if (Keep(term, beyond.Contains) is not { } outside)
        {
            return product;
        }

        _remarks.Note(Conventions.ReachOfProduct);
        return Multiplied([product, outside]);
    }

    /// <summary>Whether the next bracket holds only signs with limits, as (Σ_{r,s≥0} − Σ_{r,s&lt;0}).</summary>
    private bool AtCombinedSigns()
    {
        var start = _tokens.Index++;
        var isBare = _tokens.TryTake(TokenKind.Sum)
            && SkipScript(TokenKind.Underscore) is not null
            && _tokens.Current.Kind is TokenKind.Plus or TokenKind.Minus
            && _tokens.Peek(1).Kind == TokenKind.Sum;
        _tokens.Index = start;
        return isBare;
    }

    /// <summary>Reads such a bracket, and the term after it once for each of its signs.</summary>
    private Expr.Sum CombinedSigns()
    {
        var (open, outer) = (_tokens.Current, _vocabulary.Indices.Count);
        var (termStart, termEnd) = (_tokens.Index + _tokens.AfterBracket(0), 0);
        List<Expr> sums = [];
        do
        {
            var isSubtracted = _tokens.Take().Kind == TokenKind.Minus;
            if (outer > 0 || sums.Count == MostCombinedSigns)
            {
                throw new InvalidClaimException("Write each of these sums with its own term.", open.Position);
            }

            var sign = _tokens.Expect(TokenKind.Sum, "Σ");
            var limits = Scripts(sign, termStart);
            (var next, _tokens.Index) = (_tokens.Index, termStart);
            var term = Nested(Term);
            (termEnd, _tokens.Index) = (_tokens.Index, next);
            _vocabulary.Leave(outer);
            var sum = Nest(sign, limits.Ranges(term, _remarks), term);
            sums.Add(isSubtracted ? new Expr.Negation(sum) { Position = sign.Position } : sum);
        }
        while (_tokens.Current.Kind is TokenKind.Plus or TokenKind.Minus);
        _tokens.Close(open);
        _tokens.Index = termEnd;
        return new([.. sums]) { Position = open.Position };
    }

    /// <summary>Gauss's K, with its limits and one fraction.</summary>
    private Expr.ContinuedFraction GaussK(Token sign)
    {
        var outer = _vocabulary.Indices.Count;
        var limits = Scripts(sign);
        var fraction = Nested(Factor);
        _vocabulary.Leave(outer);
        return (limits.Ranges(fraction, _remarks), fraction)
            is ([{ First: { } first, Last: null, Conditions: [] } range], Expr.Quotient level)
            ? new(range.Index, first, level.Numerator, level.Denominator) { Position = sign.Position }
            : throw new InvalidClaimException(
                @"K needs endless limits and one fraction, as in K_{n=1}^{\infty} \frac{q^n}{1}.", sign.Position);
    }

    /// <summary>The factors and divisors of a term, from left to right; a bracket or a <c>\frac</c> is one.</summary>
    private IEnumerable<Expr> WrittenFactors(Expr term) =>
        term is Expr.Product or Expr.Quotient && !_enclosed.Contains(term)
            ? term.Children.SelectMany(WrittenFactors)
            : [term];

    /// <summary>The term with only some of its written factors; null if none is left.</summary>
    private Expr? Keep(Expr term, Func<Expr, bool> isKept)
    {
        switch (term)
        {
            case Expr.Product x when !_enclosed.Contains(x):
                List<Expr> kept = [.. x.Factors.Select(factor => Keep(factor, isKept)).OfType<Expr>()];
                return kept is [] ? null : Multiplied(kept);
            case Expr.Quotient x when !_enclosed.Contains(x):
                var (above, below) = (Keep(x.Numerator, isKept), Keep(x.Denominator, isKept));
                var one = new Expr.Number(1) { Position = x.Position };
                return below is null ? above : x with { Numerator = above ?? one, Denominator = below };
            default:
                return isKept(term) ? term : null;
        }
    }
}
