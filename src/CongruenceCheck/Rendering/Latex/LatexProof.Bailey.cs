using System.Diagnostics;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Search;
using CongruenceCheck.Search.Bailey;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// The steps for hypergeometric sums and continued fractions.
internal sealed partial class LatexProof
{
    /// <summary>The indices of a printed sum, from the outermost on.</summary>
    private static List<Expr> IndicesOf(Expr sum) =>
        [.. sum.Nodes().OfType<Expr.IndexedSum>().Select(x => Build.Name(x.Range.Index))];

    /// <summary>A function of a certificate, whose free names other than q are letters of the proof.</summary>
    private Expr InOwnLetters(Expr expr) =>
        expr.Put(expr.FreeNames().Except(["q", "n"]).ToDictionary(name => name, name => Own(name)));

    /// <summary>Such as $z = q^2$.</summary>
    private string Setting(string letter, RationalFunction value) => Setting(letter, FunctionSyntax.Of(value));

    private string Setting(string letter, Laurent value) => Setting(letter, FunctionSyntax.Of(value));

    private string Setting(string letter, Expr value) => $"${letter} = {InText(InOwnLetters(value))[1..]}";

    /// <summary>Tells why a rewrite is right, if it is one of these. The caller goes on with its premises.</summary>
    private void TellBailey(Proof proof)
    {
        if (proof.Rule is not SiteRule rule)
        {
            return;
        }

        var site = SumSites.Of((Vanishing)proof.Goal)[rule.Site - 1];
        _writer.Write("Consider");
        var written = _syntax.Write(site);
        Conclude([Shown(written)], [written]);
        var indices = IndicesOf(written);
        switch (rule)
        {
            case BaileyRule step:
                TellPair(step.Pair, OneSidedSum.Of(site)!, step.First, TermAt(step.First, indices));
                break;
            case ChainRule { Chain: var chain } step:
                var places = chain.Places.Select((place, i) =>
                    $"${(chain.IsInDifferences ? "x" : "N")}_{{{i + 1}}} = {Tex(indices[place - 1])}$");
                _writer.Write($"In {Cite.Chain}, take {Enumerate(places.Append($@"$\ell = {chain.Lowered}$"))}.");
                var innermost = chain.Innermost((Summation)site, step.Pair.Lemma).Value!;
                TellPair(step.Pair, innermost, first: 0, @"the term at $N_K = j$, divided by $\Lambda$,");
                break;
            case FractionRule step:
                TellStep(step);
                break;
            default:
                _writer.Write(Sentence(rule, indices));
                break;
        }

        var hasEarlier = rule is TailRule tail && tail.Start > TailRule.FirstOf((EndlessFraction)site);
        _writer.Write(hasEarlier ? "With the earlier terms around that tail, this gives" : "This gives");
        ShowEqual([(site, ImageOf(site, rule with { Site = 1 }))]);
    }

    private string TermAt(long first, List<Expr> indices) =>
        $"the term of the sum at ${Tex(indices[0])} = {Tex(Linear(1, first, Own("j")))}$";

    private string ParametersOf(BinomialSeries x) =>
        $"{Setting("Q", (Laurent)x.Base)}, {Setting("z", x.Z)} and {Setting("s", x.S)}";

    private string Sentence(SiteRule rule, List<Expr> indices)
    {
        switch (rule)
        {
            case HeineRule x:
                var point = Tex(new Expr.Power(Build.Name("q"), Linear(x.H, 0, Own("j"))));
                return $"In {Cite.Heine}, let $U$ have {ParametersOf(x.U)}, and let $V$ have {ParametersOf(x.V)}. "
                    + $"For large $j$, {TermAt(x.First, indices)} and $u_jV({point})$ change by the same factor from "
                    + "$j$ to $j + 1$. So, apart from finitely many terms, the sum is a multiple of that of "
                    + $"$u_jV({point})$, which is that of $v_jU({point})$.";
            case InnerSumRule x:
                var multiples = indices.Where((_, i) => i != x.Place - 1).Zip(x.Slopes).Where(y => y.Second != 0);
                var exponent = Build.SumOf(multiples.Select(y => Build.Multiple(y.Second, y.First)));
                return $"In {Cite.Heine}, let $U$ have {ParametersOf(x.U)}. The sum over {InText(indices[x.Place - 1])}"
                    + $" is its first term times $U({Tex(new Expr.Power(Build.Name("q"), exponent))})$.";
            case PartingRule x:
                return $"With $N = q^n$ and {Setting("x", (Laurent)x.X)}, write each term $t$ as $t/(1-x) - tx/(1-x)$.";
            case RamanujanFractionRule x:
                return $"By {Cite.Fraction}, its tail from $n = {x.Start}$ on is $G_0/G_1 - 1$ with "
                    + $"{Setting("Q", (Laurent)Unit.PowerOfQ(x.Step))}, {Setting("a", x.A)}, {Setting("b", x.B)} and "
                    + $"{Setting(@"\lambda", x.Lambda)}.";
            default:
                throw new UnreachableException();
        }
    }

    private void TellStep(FractionRule rule)
    {
        var equation = rule.Equation;
        _writer.Write($"In {Cite.Tails}, take $m = {rule.Start}$, {Setting(@"\rho", equation.Rho)}, "
            + $"{Setting("B", equation.B)} and {Setting(@"\alpha", equation.Alpha)}. Comparing coefficients gives a "
            + $"solution $Y$ in powers of {InText(Build.Power(Own("N"), equation.Step))}, for which "
            + $"$Y({Tex(Build.PowerOfQ(rule.Start - 1))})$ is the nonzero sum, over $k \\ge 0$, of");
        _writer.Display(".", Shown(InOwnLetters(TidySums.Term(rule.Term))));
    }
}
