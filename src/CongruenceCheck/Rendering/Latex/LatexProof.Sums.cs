using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Typesetting;

namespace CongruenceCheck.Rendering.Latex;

// The closed forms of sums, the Eisenstein series in them, and the series that stay opaque.
internal sealed partial class LatexProof
{
    /// <summary>The sums whose closed form has been stated, and the Eisenstein series that have been named.</summary>
    private readonly HashSet<Series> _toldSums = [];

    private static Piece Symbol(LambertSeries series) =>
        new($@"\mathcal{{E}}_{{{series.Index.K}}}({series.Index.R},{series.Index.S};{series.Index.T})", "", 5);

    /// <summary>States the closed form of each sum in a series, and its Eisenstein series, if they are new.</summary>
    private void CloseSums(Series series)
    {
        var forms = StateClosedForms(series).OfType<LambertSeries>().Where(_toldSums.Add).ToList();
        if (forms.Count > 0)
        {
            _writer.Write($"In the notation of {Cite.Eisenstein},");
            DisplayWithNames([.. forms.Select(x => ((List<List<Piece>>)[[Symbol(x)]], _syntax.Write(x.Form.Series)))]);
        }
    }

    /// <returns>The parts of the series and of the closed forms.</returns>
    private List<Series> StateClosedForms(Series series)
    {
        List<(Summation Sum, Series Closed)> closings = [];
        foreach (var sum in series.Subexpressions().OfType<Summation>())
        {
            if (context.Clearing.Close(sum) is var (closed, _) && _toldSums.Add(sum))
            {
                closings.Add((sum, closed));
            }
        }

        foreach (var alike in closings.GroupBy(x => HowClosed(x.Sum, x.Closed)))
        {
            _writer.Write(alike.Key);
            ShowEqual(alike.Select(x => ((Series)x.Sum, x.Closed)));
        }

        return [.. closings.SelectMany(x => StateClosedForms(x.Closed)), .. series.Subexpressions()];
    }

    private static string HowClosed(Summation sum, Series closed) =>
        ChainSums.Close(sum) is not null
            ? "A sum over a chain of indices is a symmetric function of the terms of one simple sum. So Newton's "
                + "identities give"
        : LambertSums.Close(sum) is null ? AsThetaSeries(sum, closed)
        : sum.Ranges switch
        {
            [_, { DivisorOf: not null }] => "Summing over each divisor and its cofactor, class by class, gives",
            [_] when !sum.Term.Nodes().OfType<Expr.IndexedSum>().Any() =>
                "Expanding each denominator as a geometric series, and sorting the two indices into classes, gives",
            _ => "Sorting the two indices into classes gives",
        };

    /// <summary>Says what is done with the parts of a series that have no modular form, if it has any.</summary>
    private void TellOpaque(Series series, Modulus modulus, ImmutableArray<Component> graded)
    {
        IEnumerable<Series> Parts(Series whole) => whole.Subexpressions()
            .SelectMany(part => context.Clearing.Close(part) is var (closed, _) ? Parts(closed) : [part]);

        var opaque = Parts(series).Where(part => part is SpecialSeries { Form: null } or Root).ToList();
        if (opaque.Count == 0)
        {
            return;
        }

        if (opaque.Exists(part => part is OpaqueSum) && Parts(series).Any(x => x is Dilation or Derivative or Sift))
        {
            _writer.Write(@"A dilation, derivative or progression of a sum of $n^i m^j q^{\delta nm}$ over two residue "
                + "classes is a combination of such sums, since each class is a union of finer ones.");
        }

        if (graded.All(component => component.Opaque.Equals(Series.One)))
        {
            _writer.Write("The sums, products and roots that are not modular forms drop out: what multiplies each of "
                + "them "
                + (Parts(series).Any(part => part is Sift)
                    ? "cancels, or has no exponent that the progression takes."
                    : "cancels."));
            return;
        }

        _writer.Write("The sums, products and roots that are not modular forms are treated as unknowns.");
        if (modulus.IsExact)
        {
            _writer.Write("We show that what multiplies each of them is $0$.");
            return;
        }

        var valuations = new Valuations(modulus.Base);
        _writer.Write(graded.All(component => valuations.Of(component.Opaque) == 0)
            ? $"We use only that their coefficients are ${modulus.Base}$-integral, as their terms show."
            : $"We use only the lower bound on the ${modulus.Base}$-adic valuations of their coefficients that their "
                + "terms show, and add it to the valuation of what multiplies them.");
    }
}
