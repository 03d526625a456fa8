namespace CongruenceCheck.Kernel.Syntax;

/// <summary>
/// Reads the plain form, which is the only text that the kernel takes. It guesses nothing: each construct has one
/// spelling, and spaces count. docs/language.md gives the grammar, which has a method here for each of its rules.
/// </summary>
internal sealed partial class PlainParser
{
    private static readonly string[] s_keywords = ["mod", "when", "for", "in", "where", "and"];
    private static readonly string[] s_squareWords = [" is a square", " is not a square"];

    private readonly string _text;
    private readonly HashSet<string> _declared = ["q", "n", .. Functions.Names];
    private int _next;
    private int _depth;

    /// <summary>Where q was last read. A name's argument is a substitution if it holds q, and else an index.</summary>
    private int _lastQ = -1;

    private PlainParser(string text) => _text = text;

    private char Current => _next < _text.Length ? _text[_next] : '\0';

    /// <exception cref="InvalidClaimException">The text is not a claim in plain form.</exception>
    public static Claim ParseClaim(string text)
    {
        var parser = new PlainParser(text);
        return parser.AtEnd(parser.Claim());
    }

    /// <summary>An expression, with an optional <c>where</c>.</summary>
    /// <exception cref="InvalidClaimException">The text is not a series in plain form.</exception>
    public static DefinedSeries ParseSeries(string text)
    {
        var parser = new PlainParser(text);
        return parser.AtEnd(new DefinedSeries(parser.Sum(), parser.Definitions()));
    }

    private Claim Claim()
    {
        var assertions = List(" and ", Assertion);
        var when = Take(" when ") ? List(" and ", Condition) : [];
        List<VariableRange> ranges = [];
        Expr? start = null;
        var isForAlmostAll = Take(" for almost all n");
        for (var separator = isForAlmostAll ? ", " : " for "; start is null && Take(separator); separator = ", ")
        {
            var afterName = _text.AsSpan(_next + WordAt(_next).Length);
            if (Take("n >= "))
            {
                start = Sum();
            }
            else if (ranges.Count == 0 || afterName.StartsWith(" in ") || afterName.StartsWith(" >= "))
            {
                ranges.Add(Range(NewName()));
            }
            else
            {
                ranges[^1] = ranges[^1] with { Conditions = ranges[^1].Conditions.Add(Condition()) };
            }
        }

        return new(assertions, when, start, [.. ranges], Definitions()) { IsForAlmostAllN = isForAlmostAll };
    }

    private Assertion Assertion()
    {
        var first = Sum();
        var relation = Take(" < ") ? Relation.Less
            : Take(" <= ") ? Relation.AtMost
            : Take(" > ") ? Relation.Greater
            : Take(" >= ") ? Relation.AtLeast
            : Relation.Equal;
        if (relation != Relation.Equal)
        {
            return new([first, Sum()], null, relation);
        }

        var sign = At(" ≡ ") ? " ≡ " : " = ";
        Expect(sign);
        return new([first, .. List(sign, Sum)], sign == " ≡ " ? Modulus() : null);
    }

    private Expr Modulus()
    {
        Expect(" (mod ");
        return Closed(Sum(), ")");
    }

    private Condition Condition() => Condition(Sum());

    private Condition Condition(Expr left)
    {
        var negated = At(" ≢ ") || At(" != ") || At(" is not ");
        if (s_squareWords.Any(Take))
        {
            return new Condition.Square(left, negated);
        }

        var isEquation = Take(" = ") || Take(" != ");
        Require(isEquation || Take(" ≡ ") || Take(" ≢ "), "a relation");
        var values = Take("{") ? Closed(List(",", Sum), "}") : [Sum()];
        return new Condition.Among(left, values, isEquation ? null : Modulus(), negated);
    }

    private VariableRange Range(string variable)
    {
        if (Take(" >= "))
        {
            return new VariableRange.Unbounded(variable, Sum());
        }

        Expect(" in ");
        if (WordAt(_next) == "primes" && Take("primes"))
        {
            return new VariableRange.Unbounded(variable, Take(" >= ") ? Sum() : new Expr.Number(2), OnlyPrimes: true);
        }

        return Take("{")
            ? new VariableRange.Listed(variable, Closed(List(",", Sum), "}"))
            : new VariableRange.Interval(variable, Closed(Sum(), ".."), Sum());
    }

    private ImmutableArray<Definition> Definitions() =>
        Take(" where ") ? List(", ", () => new Definition(Closed(NewName(), " = "), Sum())) : [];

    private string Name()
    {
        var name = WordAt(_next);
        var isEuler = name is ['f', >= '0' and <= '9', ..];
        Require(name.Length > 0 && !isEuler && !s_keywords.Contains(name), "a number, a name or a bracket");
        _lastQ = name == "q" ? _next : _lastQ;
        _next += name.Length;
        return name;
    }

    private string NewName()
    {
        Require(_declared.Add(WordAt(_next)), "a name that has no meaning yet");
        return Name();
    }

    /// <summary>A letter with the letters and digits after it; empty if there is no letter.</summary>
    private string WordAt(int start)
    {
        var end = start;
        while (end < _text.Length && char.IsAsciiLetterOrDigit(_text[end]))
        {
            end++;
        }

        return end > start && char.IsAsciiLetter(_text[start]) ? _text[start..end] : "";
    }

    private ImmutableArray<T> List<T>(string separator, Func<T> item)
    {
        List<T> items = [item()];
        while (Take(separator))
        {
            items.Add(item());
        }

        return [.. items];
    }

    private Expr Node(int start, Expr node) => node with { Position = start, Source = _text.AsMemory(start.._next) };

    private bool At(string sign) => _text.AsSpan(_next).StartsWith(sign);

    private bool Take(string sign)
    {
        var found = At(sign);
        _next += found ? sign.Length : 0;
        return found;
    }

    private void Expect(string sign) => Require(Take(sign), $"'{sign}'");

    private T Closed<T>(T value, string sign)
    {
        Expect(sign);
        return value;
    }

    private T AtEnd<T>(T value)
    {
        Require(_next == _text.Length, "the end of the text");
        return value;
    }

    private void Require(bool holds, string expected)
    {
        if (!holds)
        {
            throw new InvalidClaimException($"This is not the plain form, which needs {expected} here.", _next);
        }
    }
}
