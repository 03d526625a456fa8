using System.Diagnostics;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Rendering.Typesetting.Piece;

namespace CongruenceCheck.Rendering.Typesetting;

/// <summary>Sets a canonical syntax tree as a row of pieces, between which a line may break.</summary>
/// <param name="Flat">Whether fractions take a slash, as in scripts and in running text.</param>
internal readonly partial record struct Typesetter(bool Flat)
{
    /// <summary>A fraction with a part wider than this, in ems, takes a slash, so that it can be broken.</summary>
    private const double WidestFraction = 22;

    private const int LongestNumber = 44;
    private const int DigitsInAGroup = 10;
    private const int SumCost = 1;
    private const int ProductCost = 3;
    private const int BracketCost = 2;

    private static readonly Piece ThinSpace = new(@"\,", "<mspace width=\"0.17em\"></mspace>", 0.17);
    private static readonly Piece Infinity = new(@"\infty", "<mi mathvariant=\"normal\">∞</mi>", 1);

    public static Typesetter Display => new(Flat: false);

    public static Typesetter Text => new(Flat: true);

    /// <summary>Σ term·q^n, with the given range of n under the sign.</summary>
    public static List<Piece> Summation(Piece range, List<Piece> term)
    {
        var sign = new Piece($@"\sum_{{{range.Latex}}}", $"<munder><mo>∑</mo><mrow>{range.MathMl}</mrow></munder>", 2);
        return [sign with { IsTall = true }, .. term, Symbols.Name("q").Sup(Symbols.Name("n"))];
    }

    public Piece Whole(Expr expr) => Join(Set(expr));

    public List<Piece> Set(Expr expr) => expr switch
    {
        Expr.Number x => Digits(x.Value.ToDecimal()),
        Expr.Name x => [Symbols.Name(x.Text)],
        Expr.Euler x => [Symbols.Name("f").Sub(Text.Whole(x.Subscript))],
        Expr.Negation x => [Mark("-", "−") with { Width = 0.78 }, .. Set(x.Operand, x.Operand is Expr.Sum)],
        Expr.Sum x => Sum(x),
        Expr.Product x => Product(x.Factors),
        Expr.Quotient x => Quotient(x),
        Expr.Power { Base: Expr.Quotient fraction } x when LooksLikeASymbol(fraction) =>
            Raised(Text.Set(fraction, inBrackets: true), Text.Whole(x.Exponent)),
        Expr.Power x => Raised(Set(x.Base, IsCompound(x.Base) || x.Base is Expr.Power), Text.Whole(x.Exponent)),
        Expr.Pochhammer x => Symbol(x.Arguments, x.Base, Infinity),
        Expr.FinitePochhammer x => Symbol(x.Arguments, x.Base, Text.Whole(x.Length)),
        Expr.Indexed x => Indexed(x),
        Expr.ContinuedFraction x => ContinuedFraction(x),
        Expr.Call x => Call(x),
        Expr.Coefficient x => (x.HasFractionalStep ? Text : this).Call(Symbols.Name(x.Series), x.Index),
        Expr.Substitution x => Text.Call(Symbols.Name(x.Series), x.Argument),
        Expr.GeneratingFunction x => Summation(
            new(@"n \ge 0", "<mi>n</mi><mo>≥</mo><mn>0</mn>", 2), Set(x.Terms, x.Terms is Expr.Sum or Expr.Negation)),
        _ => throw new UnreachableException(),
    };

    /// <summary>The items, with commas between them.</summary>
    public List<Piece> List(IEnumerable<Expr> items)
    {
        List<Piece> row = [];
        foreach (var item in items)
        {
            row.AddRange(row.Count == 0 ? Set(item) : [Mark(","), .. BreakBefore(Set(item), ProductCost)]);
        }

        return row;
    }

    private static List<Piece> Symbol(ImmutableArray<Expr> arguments, Expr @base, Piece length) =>
        [Mark("("), .. Inner(Text.List(arguments)), Mark(";"), .. Text.Set(@base), Mark(")").Sub(length)];

    private static bool IsCompound(Expr expr) => IsOpenEnded(expr)
        || expr is Expr.Sum or Expr.Negation or Expr.Product or Expr.Quotient
            or Expr.Call { Function: Function.DerivativeBy or Function.HigherDerivative };

    /// <summary>Built up and in brackets, such a fraction would pass for a Legendre symbol.</summary>
    private static bool LooksLikeASymbol(Expr.Quotient fraction) => fraction.Denominator is Expr.Number or Expr.Name
        && fraction.Numerator.Nodes().All(node => node is Expr.Number or Expr.Name or Expr.Sum or Expr.Product);

    private static List<Piece> Digits(string digits) => digits.Length <= LongestNumber
        ? [Number(digits)]
        : [.. digits.Chunk(DigitsInAGroup).SelectMany((group, i) => i == 0
            ? new[] { Number(new(group)) }
            : [ThinSpace with { BreakCost = 3 * ProductCost }, Number(new(group))])];

    private static List<Piece> BreakBefore(List<Piece> row, int cost, bool multiplies = false) =>
        [row[0] with { BreakCost = cost, Multiplies = multiplies }, .. row[1..]];

    private static IEnumerable<Piece> Inner(List<Piece> row) =>
        row.Select(
            piece => piece.BreakCost == NoBreak ? piece : piece with { BreakCost = piece.BreakCost + BracketCost });

    private static List<Piece> Raised(List<Piece> row, Piece exponent) => [.. row[..^1], row[^1].Sup(exponent)];

    private static List<Piece> Bracketed(List<Piece> row)
    {
        var tall = row.Exists(piece => piece.IsTall);

        // The empty mi keeps the bracket stretched when it takes an exponent.
        const string Stretched = """<mo symmetric="true" minsize="2.2em" maxsize="2.2em" lspace="0" rspace="0">""";
        Piece Bracket(string size, string sign) =>
            tall ? new(size + sign, $"<mrow>{Stretched}{sign}</mo><mi></mi></mrow>", 0.75) : Mark(sign);
        return [Bracket(@"\biggl", "("), .. Inner(row), Bracket(@"\biggr", ")")];
    }

    private List<Piece> Set(Expr expr, bool inBrackets) => inBrackets ? Bracketed(Set(expr)) : Set(expr);

    private List<Piece> Call(Piece name, params IEnumerable<Expr> arguments) => [name, .. Bracketed(List(arguments))];

    private List<Piece> Call(Expr.Call call) => (call.Function, call.Arguments) switch
    {
        (Function.Eta, [var level]) when Folding.Value(level) is { IsInteger: false } x => Text.Call(
            Symbols.Name("eta"),
            new Expr.Quotient(
                Folding.Multiply(Folding.Literal(x.Numerator), new Expr.Name("tau")), new Expr.Number(x.Denominator))),
        (Function.Eta, [var level]) =>
            Text.Call(Symbols.Name("eta"), CanonicalForm.Of(new Expr.Product([level, new Expr.Name("tau")]))),
        (Function.GeneralisedEta, var subscripts) =>
            Call(Symbols.Name("eta").Sub(Join(Text.List(subscripts))), new Expr.Name("tau")),
        (Function.Theta, var arguments) => Text.Call(Symbols.Name("f"), arguments),
        (Function.Floor, [var x]) => [Mark(@"\lfloor", "⌊"), .. Text.Set(x), Mark(@"\rfloor", "⌋")],
        (Function.Kronecker, [var a, var b]) => [Legendre(Text.Whole(a), Text.Whole(b))],
        (Function.Gcd, var arguments) => Text.Call(new(@"\gcd", "<mi>gcd</mi>", 1.5), arguments),
        (Function.Abs, [var x]) => [Mark(@"\lvert", "|"), .. Text.Set(x), Mark(@"\rvert", "|")],
        (Function.Binomial, [var n, var k]) => [Stacked(@"\binom", "()", n, k)],
        (Function.GaussianBinomial, [var n, var k, var @base]) =>
            [Stacked(@"\genfrac{[}{]}{0pt}{}", "[]", n, k).Sub(Text.Whole(@base))],
        (Function.Zeta, [var order]) => [Symbols.Name("zeta").Sub(Text.Whole(order))],
        (Function.U, [var step, var x]) => Call(Symbols.Upright("U").Sub(Text.Whole(step)), x),
        (Function.Derivative, [var x]) => Call(Symbols.Upright("D"), x),
        (Function.DerivativeBy, [var g, var h]) => DerivativeBy(g, h, null),
        (Function.HigherDerivative, [var g, var h, var order]) => DerivativeBy(g, h, Text.Whole(order)),
        var (function, arguments) => Text.Call(Symbols.Name(function.Name()), arguments),
    };

    private Piece Legendre(Piece above, Piece below)
    {
        var fraction = Fraction(above, below);
        var markup = $"<mrow>{Join(Bracketed([fraction])).MathMl}</mrow>";
        return new($@"\left({fraction.Latex}\right)", markup, fraction.Width + 1.5) { IsTall = !Flat };
    }

    private List<Piece> Sum(Expr.Sum sum)
    {
        var row = Set(sum.Terms[0]);
        foreach (var term in sum.Terms.Skip(1))
        {
            var (sign, unsigned) = term is Expr.Negation x ? (Operator("-", "−"), x.Operand)
                : (Operator("+", "+"), term);
            row.AddRange([sign with { BreakCost = SumCost }, .. Set(unsigned, unsigned is Expr.Sum)]);
        }

        return row;
    }

    private List<Piece> Product(ImmutableArray<Expr> factors)
    {
        List<Piece> row = [];
        foreach (var (i, factor) in factors.Index())
        {
            var next = Set(factor);
            var standsBare = IsOpenEnded(factor) ? i == factors.Length - 1 : next is [{ IsTall: true }];
            next = IsCompound(factor) && !standsBare ? Bracketed(next) : next;
            row.AddRange(i == 0 ? next : Joint(factors[i - 1], factor, next[0]) switch
            {
                null => BreakBefore(next, ProductCost, multiplies: true),
                var joint => BreakBefore([joint, .. next], ProductCost, multiplies: joint == ThinSpace),
            });
        }

        return row;
    }

    /// <summary>What keeps two factors from being read as one number, a mixed number, a call or one name.</summary>
    private static Piece? Joint(Expr left, Expr right, Piece first)
    {
        static bool IsWord(Expr x) => x is Expr.Power power ? IsWord(power.Base)
            : x.Mentions is { } name
                && Symbols.Name(name).Latex.Contains(@"\mathit", StringComparison.Ordinal);

        var atom = right is Expr.Power raised ? raised.Base : right;
        var opens = atom is Expr.Call { Function: Function.Kronecker }
            || (first.Latex.EndsWith('(') && atom is not (Expr.Pochhammer or Expr.FinitePochhammer));
        var needsDot = char.IsAsciiDigit(first.Latex[0])
            || (opens && left is Expr.Name { Text: not ("q" or "n") } or Expr.Euler)
            || (left is Expr.Number && right is Expr.Quotient { Numerator: Expr.Number });
        return needsDot ? Operator(@"\cdot", "⋅") : IsWord(left) || IsWord(right) ? ThinSpace : null;
    }

    private List<Piece> Quotient(Expr.Quotient x)
    {
        var (above, below) = (Set(x.Numerator), Set(x.Denominator));
        if (!Flat && Math.Max(above.Sum(piece => piece.Width), below.Sum(piece => piece.Width)) <= WidestFraction)
        {
            return [Fraction(Join(above), Join(below))];
        }

        var endsInSum = x.Numerator is Expr.Sum
            || IsOpenEnded(x.Numerator is Expr.Product product ? product.Factors[^1] : x.Numerator);
        return
        [
            .. endsInSum ? Bracketed(above) : above,
            Mark("/") with { BreakCost = above.Count + below.Count > 2 ? SumCost + 1 : NoBreak },
            .. IsCompound(x.Denominator) ? Bracketed(below) : below,
        ];
    }

    private List<Piece> DerivativeBy(Expr function, Expr by, Piece? order)
    {
        var d = Symbols.Upright("d");
        List<Piece> above = [order is null ? d : d.Sup(order), .. Set(function, function is not Expr.Name)];
        var variable = Set(by, by is not Expr.Name);
        List<Piece> below = [d, .. order is null ? variable : Raised(variable, order)];
        return Math.Max(above.Sum(piece => piece.Width), below.Sum(piece => piece.Width)) <= WidestFraction
            ? [Fraction(Join(above), Join(below))]
            : [.. above, Mark("/") with { BreakCost = SumCost + 1 }, .. below];
    }
}
