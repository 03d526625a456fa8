using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation.Lexing;
using CongruenceCheck.Notation.Rewriting;
using static CongruenceCheck.Notation.Refusals;

namespace CongruenceCheck.Notation.Parsing;

// The ranges after "for": their variables and their bounds.
internal sealed partial class ClauseParser
{
    private const string RangeExample = "a range such as \"k in 1..5\", \"r in {2,3}\" or \"k >= 1\"";

    private readonly List<VariableRange> _ranges = [];
    private readonly List<string> _primeVariables = [];

    private Domain _domain = new Domain.Unsaid();
    private Expr? _start;

    /// <summary>Whether a range starts so far ahead. One with =, as in "r = 1, 4", is not counted.</summary>
    private bool AtRange(int ahead) => (_tokens.Peek(ahead).Kind, _tokens.Peek(ahead + 1).Kind) switch
    {
        (TokenKind.Name, TokenKind.In) => !(_tokens.Peek(ahead + 2).Opens("{") && _tokens.HasModulus(ahead)),
        (TokenKind.Name, TokenKind.AtLeast or TokenKind.Greater) => !_tokens.IsInequalityInN(ahead),
        (TokenKind.Name, TokenKind.Property) or (TokenKind.Property or TokenKind.AlmostAll, _) => true,
        (TokenKind.Name, TokenKind.Comma or TokenKind.And) when _tokens.IsListOfVariables(ahead) => true,
        (TokenKind.Name, TokenKind.Comma) => _tokens.Peek(ahead + 2).Kind == TokenKind.Name
            && _tokens.Peek(ahead + 3).Kind is TokenKind.AtLeast or TokenKind.Greater,
        _ => _tokens.Peek(ahead).IsQuantifier || _tokens.IsBetween(ahead),
    };

    /// <summary>As in "(k ≥ 1)" after a formula.</summary>
    private bool AtBracketedRange(int ahead) =>
        _tokens.Peek(ahead).Opens("(") && (AtRange(ahead + 1) || _tokens.IsListOfValues(ahead + 1));

    /// <summary>Whether a range is still to come, as after the r of "r with 1 ≤ r ≤ p" or "r, 1 ≤ r ≤ p".</summary>
    private bool AtLaterRange(int ahead) => _tokens.Peek(ahead).Kind == TokenKind.With
        || (_tokens.Peek(ahead).Kind == TokenKind.Comma && _tokens.IsBetween(ahead + 1));

    /// <summary>Reads one range, which several variables may share, with the words before and after it.</summary>
    private void Range()
    {
        var followsAnd = _tokens.Previous.Kind == TokenKind.And;
        var start = _tokens.Index;
        var words = Quantifiers();

        // As in "for p = 5 and all primes p ≡ 1 (mod 4)".
        if (_tokens.Index > start && _tokens.Current.Kind == TokenKind.Name && _declared.Contains(_tokens.Current.Text))
        {
            throw GivenTwice(_tokens.Current);
        }

        var isBetween = _tokens.Current.Kind is TokenKind.Number or TokenKind.Minus || _tokens.IsBetween(0);
        var names = isBetween ? [RangeBetween(words.Least)] : RangeOfNames(words, followsAnd);
        foreach (var phrase in words.Properties)
        {
            names.ForEach(name => Give(name, phrase));
        }

        // As in "primes p ≡ 3 (mod 4)".
        if (names is [var subject] && subject == _tokens.Previous && AtRestOfCondition())
        {
            _tokens.Index--;
            _conditions.Add(Condition());
        }

        WordsAfter(names);
    }

    private List<Token> RangeOfNames(Words words, bool followsAnd)
    {
        var variables = words.Properties.IsEmpty && !words.SayAlmostAll
            ? Variables(mayShareSet: words.Least is null)
            : VariablesAfterWords(words);
        var names = variables.Names;
        if (words.Least is { } least)
        {
            RefuseBoundAfterList(variables);
            names.ForEach(name => StartAt(name, least, followsAnd));
            TryBoundAfterWords(names[0]);
            return names;
        }

        if (names is [{ Text: "n" } n] && TryAllOfN(n, words))
        {
            return names;
        }

        var hasOnlyWords = _tokens.Current.Kind == TokenKind.Property
            || (!words.Properties.IsEmpty && (_tokens.Current.EndsItem || AtRestOfCondition()))
            || (words.SayIntegers && AtRestOfCondition())
            || (AtLaterRange(0) && names.TrueForAll(name => _source.Vocabulary.IsVariable(name.Text)));
        var range = hasOnlyWords
            ? null
            : Values(names, words.Properties.Any(word => Phrases.PropertyOf(word) == Property.Prime));
        if (range is VariableRange.Unbounded bound && !TakesSharedBound(variables, words, bound))
        {
            names.RemoveAll(name => name.IsName("n"));
        }

        if (range is not null)
        {
            names.ForEach(variable => Add(variable, range with { Variable = variable.Text }, followsAnd));
        }

        _mentioned.AddRange(names);
        return names;
    }

    /// <summary>Whether the variable that was just taken is also the left side of a condition.</summary>
    private bool AtRestOfCondition() => _tokens.Current.Text == "≡"
        || _tokens.Current.Kind is TokenKind.NotEqual or TokenKind.Divides or TokenKind.NotDivides
        || (_tokens.Current.Kind == TokenKind.Equal && _tokens.HasModulus(0));

    private VariableList Variables(bool mayShareSet = false)
    {
        if (_tokens.Current.Kind == TokenKind.End)
        {
            throw _tokens.Unexpected(RangeExample);
        }

        List<Token> names = [_tokens.Take()];
        var hasAnd = false;
        while (SeparatorLength() is > 0 and var next && IsAnotherVariable(next, names, mayShareSet))
        {
            _tokens.Index += next;
            hasAnd |= _tokens.Previous.Kind == TokenKind.And;
            names.Add(_tokens.Take());
        }

        return new(names, hasAnd);
    }

    /// <summary>Whether the name so far ahead is in the list, and has no range of its own.</summary>
    private bool IsAnotherVariable(int ahead, List<Token> earlier, bool mayShareSet)
    {
        var after = _tokens.Peek(ahead + 1);
        var sharesBound = after.Kind is TokenKind.AtLeast or TokenKind.Greater && (ahead == 1 || earlier.Count > 1);
        var sharesSet = mayShareSet && ahead == 1 && after.Kind == TokenKind.In && _tokens.Peek(ahead + 2).Opens("{")
            && _source.IsLatex && !earlier.Exists(name => name.IsName("n"));
        return _tokens.Peek(ahead).Kind == TokenKind.Name
            && (after.EndsItem || sharesBound || sharesSet || _tokens.IsSaidOfSeveral(ahead + 1));
    }

    /// <summary>Reads "all n", "all integers n" and "n in Z", which give n no start.</summary>
    private bool TryAllOfN(Token n, Words words)
    {
        var set = _tokens.Peek(1);
        var isInZ = _tokens.Current.Kind == TokenKind.In && (set.Kind == TokenKind.Integers || set.IsName("Z"));
        if (_tokens.Current.Kind == TokenKind.In && _tokens.Peek(2).Kind is TokenKind.Underscore or TokenKind.Caret)
        {
            return false;
        }

        _tokens.Index += isInZ || (_tokens.Current.Kind == TokenKind.In && set.Kind == TokenKind.Naturals) ? 2 : 0;
        var endsHere = _tokens.Current.EndsItem || _tokens.Current.Kind == TokenKind.Property || AtRestOfCondition();
        if (!isInZ && !endsHere)
        {
            return false;
        }

        var isOnlyACondition = _tokens.Current.Kind == TokenKind.Property && !_tokens.Peek(-2).IsQuantifier;
        if (words.SayAlmostAll || isOnlyACondition)
        {
            return true;
        }

        var mayShareValues = !isInZ && _tokens.Current.Kind is TokenKind.Comma or TokenKind.And
            && _tokens.Peek(2).Kind is TokenKind.In or TokenKind.Equal;
        if (mayShareValues && !_tokens.Peek(-2).IsQuantifier && words.Properties.IsEmpty)
        {
            throw new InvalidClaimException(
                "The values after the next variable may be meant for n too. Give n its own start, as in " +
                "\"for n >= 0, k in 1..5\" or \"for n >= 1, k in 1..5\".",
                n.Position);
        }

        if (_domain is Domain.Unsaid or Domain.All)
        {
            _domain = isInZ || words.SayIntegers ? new Domain.AllIntegers(n.Position) : new Domain.All();
        }

        return true;
    }

    /// <summary>As in "for positive integers n and k ≥ 2".</summary>
    private void RefuseBoundAfterList(VariableList variables)
    {
        if (OrderOf(_tokens.Current) is not null && variables.Names.Count > 1)
        {
            throw new InvalidClaimException(
                "This bound may hold for the last variable or for all of them. Give each its own, as in " +
                "\"for n >= 0, k >= 1\" or \"for n >= 1, k >= 1\".",
                _tokens.Current.Position);
        }
    }

    /// <summary>
    /// Whether n takes a bound that is written after another variable. In "n, k ≥ 1" it does, by common usage, but
    /// "all n and k ≥ 1" is as often two ranges as one.
    /// </summary>
    private bool TakesSharedBound(VariableList variables, Words words, VariableRange.Unbounded bound)
    {
        var place = variables.Names.FindIndex(name => name.IsName("n"));
        if (place < 0 || place == variables.Names.Count - 1)
        {
            return true;
        }

        var (n, start) = (variables.Names[place], Quote(bound.First));
        if (start == "0" && variables.HasAnd && words.SayIntegers)
        {
            _domain = new Domain.AllIntegers(n.Position);
            return false;
        }

        if (start != "0" && variables.HasAnd)
        {
            var others = string.Join(", ", variables.Names.Where(name => name != n).Take(5)
                .Select(name => $"{name.Text} >= {start}"));
            throw Ambiguous(
                "This bound may or may not hold for n too",
                $"\"for n >= 0, {others}\"",
                $"\"for n >= {start}, {others}\"",
                n.Position);
        }

        if (start != "0")
        {
            _source.Remarks.Note(Conventions.SharedStart);
        }

        return true;
    }

    /// <summary>Reads a range such as <c>0 &lt; k ≤ 5</c>, and gives its variable.</summary>
    private Token RangeBetween(int? least)
    {
        var lower = _expressions.Expression();
        var first = Shorthands.Node(TakeLessSign() ? Shorthand.Above : Shorthand.Bound, lower);
        var variable = _tokens.Expect(TokenKind.Name, RangeExample);
        var last = Shorthands.Node(TakeLessSign() ? Shorthand.Below : Shorthand.Bound, _expressions.Expression());
        if (least is not null)
        {
            StartAt(variable, least.Value, followsAnd: false);
        }

        Add(variable, new VariableRange.Interval(variable.Text, first, last), followsAnd: false);
        return variable;
    }

    /// <summary>Takes &lt; or ≤, and says whether it was the strict one.</summary>
    private bool TakeLessSign() => _tokens.Current.IsLessSign
        ? _tokens.Take().Kind == TokenKind.Less
        : throw _tokens.Unexpected(RangeExample);

    /// <summary>Variables that share a range, and whether "and" joins any two of them.</summary>
    private sealed record VariableList(List<Token> Names, bool HasAnd);
}
