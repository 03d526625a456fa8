using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search;

namespace CongruenceCheck.Rendering.Proofs;

/// <summary>
/// Writes the kernel's series as syntax. Fractional powers of q move to the front, and a part that is sifted or
/// used twice gets a name, A_1, A_2, …, which no user can write.
/// </summary>
internal sealed class SeriesSyntax
{
    private readonly Dictionary<Series, (Rational Power, Expr Syntax)> _written = [];
    private readonly Dictionary<Series, (string Name, Rational Least)> _adopted = [];
    private readonly Dictionary<string, string> _names = [];
    private readonly HashSet<Series> _shared = [];
    private readonly List<Definition> _definitions = [];

    /// <summary>The names made so far, each after those that it uses.</summary>
    public IReadOnlyList<Definition> Definitions => _definitions;

    /// <summary>Uses the user's own name for a series with whole exponents; the first name given to it wins.</summary>
    public void Adopt(string name, Series series) => _adopted.TryAdd(Unit(series), (name, series.Least));

    /// <summary>Writes a name wherever the series, which is no product, stands as a factor or an operand.</summary>
    public void Abbreviate(string name, Series series) => _written[series] = (0, new Expr.Name(name));

    /// <summary>The name that was adopted for just this series, if any.</summary>
    public string? AdoptedName(Series series) =>
        _adopted.TryGetValue(Unit(series), out var known) && known.Least == series.Least ? known.Name : null;

    public Expr Write(Series series)
    {
        var operands = series.Subexpressions().SelectMany(x => x.Operands).OfType<Sum>();
        _shared.UnionWith(operands.CountBy(x => x).Where(x => x.Value > 1).Select(x => x.Key));
        return CanonicalForm.Of(Term(series, 0));
    }

    private static Series Unit(Series series) => Series.PowerOfQ(-series.Least) * series;

    private static Expr D(Expr operand) => Build.Call(Function.Derivative, operand);

    private Expr Term(Series series, Rational shift)
    {
        var (head, factors) = Product.Split(series);
        var parts = factors.Select(x => (x.Base, Part: Part(x.Base), x.Exponent)).ToList();
        var power = head.Least + shift + Rational.Sum(parts.Select(x => x.Part.Power * x.Exponent));
        var isReciprocal = parts.ToLookup(x => x.Base is Reciprocal, x => Build.Power(x.Part.Syntax, x.Exponent));

        // The other factors stand after the fraction, as a paper would set them.
        var fraction = Build.Of(new Monomial(head.Coefficient, power, head.Factors), isReciprocal[true]);
        return Build.ProductOf([fraction, .. isReciprocal[false]]);
    }

    /// <summary>A factor that is no monomial, as q^Power times the syntax; a reciprocal, over the syntax.</summary>
    private (Rational Power, Expr Syntax) Part(Series series)
    {
        if (!_written.TryGetValue(series, out var part))
        {
            _written[series] = part = WritePart(series);
        }

        return part;
    }

    /// <summary>A rule that puts in a number leaves terms such as 2·0·n or 1^n, which nobody would write.</summary>
    private static Expr WithoutZeros(Expr expr)
    {
        static bool IsZero(Expr x) => x is Expr.Number { Value.IsZero: true };
        return expr.MapChildren(WithoutZeros) switch
        {
            Expr.Product x when x.Factors.Any(IsZero) => Build.Zero,
            Expr.Product x => Build.ProductOf(x.Factors),
            Expr.Power x when Build.IsOne(x.Base) || Build.IsOne(x.Exponent) => x.Base,
            Expr.Negation x when IsZero(x.Operand) => Build.Zero,
            Expr.Sum x when x.Terms.Any(IsZero) => Build.SumOf(x.Terms.Where(term => !IsZero(term))),
            var other => other,
        };
    }

    private (Rational Power, Expr Syntax) WritePart(Series series)
    {
        var inner = series is Operator x ? x.Operand : series;
        var power = inner.Least.IsInteger ? 0 : inner.Least;
        switch (series)
        {
            case Sum:
                Expr sum = new Expr.Sum([.. series.Operands.Select(term => Term(term, -power))]);
                return (power, _shared.Contains(series) ? new Expr.Name(Define(sum)) : sum);
            case SpecialSeries special:
                return (0, WithoutZeros(special.Syntax(new(part => Term(part, 0), part => Define(Term(part, 0))))));
            case Root root:
                return (0, new Expr.Power(Term(inner, 0), Folding.Literal(root.Exponent)));
            case FractionalDilation { Index: var m }:
                return (power / m, new Expr.Substitution(NameOf(inner), Build.PowerOfQ(new(1, m))));
            case Leaf leaf:
                return (0, Build.LeafAt(leaf, 1));
            case Dilation { Operand: Leaf leaf } dilation:
                return (0, Build.LeafAt(leaf, dilation.Step));
            case Dilation { Step: var step }:
                return (power * step, new Expr.Substitution(NameOf(inner), Build.PowerOfQ(step)));
            case Reciprocal:
                return (-power, Term(inner, -power));
            case Derivative when power.IsZero:
                return (0, D(new Expr.Name(NameOf(inner))));
            case Derivative:
                var name = new Expr.Name(NameOf(inner));
                var stray = new Expr.Product([Folding.Literal(power), name]);
                return (power, new Expr.Name(Define(new Expr.Sum([D(name), stray]))));
            case Sift sift:
                var first = Rational.Min(0, sift.Least);
                return (first, Coefficients(inner, sift.Step, sift.Offset + first * sift.Step));
            case Tail { Operand: Sift sift }:
                return (0, Coefficients(sift.Operand, sift.Step, sift.Offset));
            case Tail:
                return (0, Coefficients(inner, 1, 0));
            default:
                throw new ArgumentOutOfRangeException(nameof(series));
        }
    }

    private Expr.GeneratingFunction Coefficients(Series series, long step, Rational offset)
    {
        var (name, start) = _adopted.TryGetValue(Unit(series), out var known)
            ? (known.Name, offset + known.Least - series.Least)
            : (NameOf(series), offset);
        return new(Build.Coefficient(name, step, start));
    }

    /// <summary>A name for the series without its fractional power of q.</summary>
    private string NameOf(Series series) =>
        AdoptedName(series) ?? Define(Term(series, series.Least.IsInteger ? 0 : -series.Least));

    private string Define(Expr body)
    {
        body = CanonicalForm.Of(body);
        if (body is Expr.Name { Text: not "q" } already)
        {
            return already.Text;
        }

        var text = Printer.Write(body);
        if (_names.TryAdd(text, $"A_{_names.Count + 1}"))
        {
            _definitions.Add(new(_names[text], body));
        }

        return _names[text];
    }
}
