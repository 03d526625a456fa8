using System.Globalization;
using System.Runtime.CompilerServices;

namespace CongruenceCheck.Kernel.Syntax;

// Expressions, from the loosest binding to the tightest.
internal sealed partial class PlainParser
{
    private Expr Sum()
    {
        var start = _next;
        List<Expr> terms = [Take("-") ? Node(start, new Expr.Negation(Term())) : Term()];
        while (true)
        {
            var sign = At(" ") ? _next + 1 : _next;
            if (Take(" + ") || Take("+"))
            {
                terms.Add(Term());
            }
            else if (Take(" - ") || Take("-"))
            {
                terms.Add(Node(sign, new Expr.Negation(Term())));
            }
            else
            {
                return terms is [var only] ? only : Node(start, new Expr.Sum([.. terms]));
            }
        }
    }

    /// <summary>Factors, and at most one divisor, which ends the term.</summary>
    private Expr Term()
    {
        var start = _next;
        List<Expr> factors = [Power()];
        while (Take("*") || TakeGapAfter(factors[^1]))
        {
            factors.Add(Power());
        }

        var product = factors is [var only] ? only : Node(start, new Expr.Product([.. factors]));
        return Take("/") ? Node(start, new Expr.Quotient(product, Power())) : product;
    }

    /// <summary>Factors stand side by side with one space, or with none in a multiple of a name, such as 5n.</summary>
    private bool TakeGapAfter(Expr factor)
    {
        if (factor is Expr.Number && char.IsAsciiLetter(Current))
        {
            return true;
        }

        var word = WordAt(_next + 1);
        var startsFactor = word.Length > 0 ? !s_keywords.Contains(word) : At(" (") && !At(" (mod ");
        return startsFactor && !s_squareWords.Any(At) && Take(" ");
    }

    private Expr Power()
    {
        var (start, atom) = (_next, Atom());
        if (!Take("^"))
        {
            return atom;
        }

        var sign = _next;
        var exponent = Take("-") ? Node(sign, new Expr.Negation(Exponent())) : Exponent();
        return Node(start, new Expr.Power(atom, exponent));
    }

    /// <summary>A number, a name or a bracket. A name here takes no argument.</summary>
    private Expr Exponent() => char.IsAsciiLetter(Current) ? Node(_next, new Expr.Name(Name())) : Atom();

    private Expr Atom()
    {
        var start = _next;
        RuntimeHelpers.EnsureSufficientExecutionStack();
        Require(++_depth <= TextLimits.Depth, "an expression that is nested less deeply");
        var atom = char.IsAsciiDigit(Current) ? Number()
            : Take("f_{") ? Node(start, new Expr.Euler(Closed(Sum(), "}")))
            : WordAt(_next) is ['f', >= '0' and <= '9', ..] && Take("f") ? Node(start, new Expr.Euler(Number()))
            : Take("(") ? Bracket(start)
            : Node(start, NameOrCall());
        _depth--;
        return atom;
    }

    private Expr Number()
    {
        var start = _next;
        while (char.IsAsciiDigit(Current))
        {
            _next++;
        }

        Require(_next - start <= TextLimits.Digits, "a shorter number");
        return Node(start, new Expr.Number(BigInteger.Parse(_text[start.._next], CultureInfo.InvariantCulture)));
    }

    private Expr Bracket(int start)
    {
        var items = List(",", Sum);
        if (Take(";"))
        {
            var @base = Closed(Sum(), ")");
            return Take("_")
                ? Node(start, new Expr.FinitePochhammer(items, @base, Exponent()))
                : Node(start, new Expr.Pochhammer(items, @base));
        }

        Require(items.Length == 1, "';'");
        return Closed(items[0], ")");
    }

    private Expr NameOrCall()
    {
        var (start, name) = (_next, Name());
        if (!Take("("))
        {
            Require(!Functions.Names.Contains(name), "'('");
            return new Expr.Name(name);
        }

        if (name is "sum" or "prod" or "cf" && AtIndexRange())
        {
            return name == "cf" ? ContinuedFraction() : Indexed(isSum: name == "sum", []);
        }

        var arguments = Closed(List(",", Argument), ")");
        if (Functions.Find(name, arguments.Length) is { } function && (arguments.Length > 1 || !IsDefined(name)))
        {
            return new Expr.Call(function, arguments);
        }

        var isSeries = name is not ("q" or "n") && !Functions.Names.Contains(name);
        Require(arguments.Length == 1 && (isSeries || name == "gf"), $"other arguments of {name}");
        return name == "gf" ? new Expr.GeneratingFunction(arguments[0])
            : _lastQ > start ? new Expr.Substitution(name, arguments[0])
            : new Expr.Coefficient(name, arguments[0]);
    }

    /// <summary>Whether the text defines the name, which then hides a function of one argument.</summary>
    private bool IsDefined(string name) => _text.Contains($" where {name} = ") || _text.Contains($", {name} = ");

    private Expr Argument()
    {
        Take(" ");
        return Sum();
    }
}
