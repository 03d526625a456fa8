using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Hypergeometric;

/// <summary>Reads and sums terms that are built from the term of a sum, and so are written in its names.</summary>
internal static class MultipleSums
{
    /// <summary>The sum of such a term over some ranges.</summary>
    public static Series Over(this Summation sum, IEnumerable<IndexRange> ranges, Expr term) =>
        sum.Template.At(sum.Template.Expander).Evaluate(Nested(ranges, term));

    /// <summary>Such a term as a sum of simple terms, in which each index is a variable.</summary>
    /// <exception cref="HypothesisException">It is no such sum.</exception>
    public static ImmutableArray<SimpleTerm> Read(this Summation sum, Expr term)
    {
        var template = Template.Of(Nested(sum.Ranges, term), sum.Template.At(sum.Template.Expander));
        var variables = IndexPolynomial.EachAsVariable(sum.Ranges.Select(range => range.Index));
        var reader = new TermReader(template, variables) { KeepsSigns = true };
        var innermost = IndexedSeries.Nest((Expr.Indexed)template.Syntax).ElementAtOrDefault(sum.Ranges.Length - 1);
        return reader.Read(innermost?.Term ?? throw new HypothesisException("an inner sum holds no outer index"));
    }

    /// <summary>Whether an index cancels from a term.</summary>
    public static bool IsFreeOf(this SimpleTerm term, string index)
    {
        IndexPolynomial?[] parts =
        [
            term.Weight,
            term.Exponent,
            .. term.Binomials.Select(x => x.Binomial.Degree),
            .. term.Symbols.SelectMany(x => new[] { x.Symbol.Start, x.Symbol.Length }),
        ];
        var changeOfSign = term.Sign - term.Sign.With(index, 0);
        return changeOfSign.IsEvenValued && parts.All(part => part is null || !part.Variables.Contains(index));
    }

    private static Expr Nested(IEnumerable<IndexRange> ranges, Expr term) =>
        ranges.Reverse().Aggregate(term, (inner, range) => new Expr.IndexedSum(range, inner));
}
