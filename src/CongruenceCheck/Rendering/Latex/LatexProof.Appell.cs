using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Rules.Appell;
using CongruenceCheck.Kernel.Rules.HeckeSums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Rendering.Proofs;
using CongruenceCheck.Rendering.Typesetting;
using CongruenceCheck.Search;
using static CongruenceCheck.Rendering.Latex.LatexWriter;

namespace CongruenceCheck.Rendering.Latex;

// The rules for Appell sums.
internal sealed partial class LatexProof
{
    /// <summary>The names of the Appell sums m that have been defined.</summary>
    private readonly Dictionary<AppellSeries, string> _appellSums = [];

    /// <summary>Says where the sums come from, if the claim counts smallest parts, ranks or cranks.</summary>
    private void CiteGeneratingFunctions()
    {
        var hasSmallest = Claim.Expressions.Any(x => x.Holds("spt"))
            && !Claim.Where.Any(x => x.Name == "spt") && !Claim.Ranges.Any(x => x.Variable == "spt");
        var hasStatistic = Claim.Expressions.SelectMany(x => x.Nodes())
            .Any(node => node is Expr.Call { Function: Function.Rank or Function.Crank });
        _writer.Write(hasSmallest ? $@"For $\mathit{{spt}}$ we take the series of {Cite.Smallest}." : "");
        _writer.Write(hasStatistic ? $"For ranks and cranks we take the series of {Cite.Statistics}." : "");
    }

    /// <summary>Tells why a rewrite is right, if it is one of these. The caller goes on with its premises.</summary>
    private void TellAppell(Proof proof)
    {
        switch (proof.Rule)
        {
            case AppellRule rule:
                _writer.Write(
                    "Split each sum with a quadratic exponent into partial fractions, and join each one-sided sum to "
                    + @"its mirror image under $n \to -n$. Bring the denominators to one base, and take $n$ in residue "
                    + $"classes. Each two-sided sum is then a left side of the change of $z$ in {Cite.Appell}, or a "
                    + "derivative of one. What has no mirror image to join stays one-sided.");
                ShowSums(rule, (Vanishing)proof.Goal);
                break;
            case HeckeSumRule rule:
                _writer.Write(
                    @"Write each double sum in sums $\sum_{n \ge 0} h(n) \sum_{0 \le j < \mu n} y^j R^{-j(j-1)/2}$, "
                    + "where $h(n)$ is the term of a theta series and $R$ is a power of $q$, and in single sums along "
                    + @"their edges. Join each to its mirror image under $(n,j) \to (-n,-j)$, so that $n$ runs over "
                    + $"all integers, and apply {Cite.Wedges} to the inner sum. The sums over $n$ are now theta "
                    + "functions. With $i$ in residue classes they are quasi-periodic factors, and each sum over $i$ "
                    + $"is a left side of the change of $z$ in {Cite.Appell}.");
                ShowSums(rule, (Vanishing)proof.Goal);
                break;
            case SplitRule rule:
                Split(rule, (Vanishing)proof.Goal);
                break;
        }
    }

    private void Split(SplitRule rule, Vanishing goal)
    {
        NameAppellSums([goal.Series]);
        var uses =
            from splitting in AppellSplitting.In(goal.Series, rule)
            group Named(_appellSums[splitting.Sum]) by splitting.Parts into alike
            select $"with $t = {alike.Key}$ to {Enumerate(alike.Distinct())}";
        _writer.Write($"Apply {Cite.Splitting} {string.Join(", and ", uses)}. By the two laws of $m$ in "
            + $"{Cite.Appell}, bring the exponent of each new argument between $0$ and half that of its base.");
        NameAppellSums(Summands(goal.Series).Select(term => ImageOf(term, rule)));
    }

    private void ShowSums(SumsRule rule, Vanishing goal)
    {
        var (sums, identities) = (SumSites.Of(goal), new AppellIdentities(context.Expander));
        var values = rule.Sites.Select(site => sums[site - 1])
            .Select(sum => (Sum: (Series)sum, Value: rule.ValueOf(sum, identities).Value!)).ToList();
        NameAppellSums(values.Select(x => x.Value));
        _writer.Write("This gives");
        ShowEqual(values);
    }

    /// <summary>Defines each new Appell sum m in some series. From then on it is written by its name.</summary>
    private void NameAppellSums(IEnumerable<Series> series)
    {
        List<(List<List<Piece>>, Expr)> definitions = [];
        foreach (var m in series.SelectMany(x => x.Subexpressions()).OfType<AppellSeries>().Except(_appellSums.Keys))
        {
            var name = _appellSums[m] = Next("M");
            var symbol = Tex(Own("m")) + (m.Order == 0 ? "" : $"_{{{m.Order}}}");
            var call = $"{symbol}({Tex(Build.Of(m.X.Value))};{Tex(Build.PowerOfQ(m.Base))})";
            definitions.Add(([[Symbols.Name(name)], [new(OwnLetters.Unmark(call), "", 5)]], _syntax.Write(m)));
            _syntax.Abbreviate(name, m);
        }

        if (definitions.Count > 0)
        {
            _writer.Write($"We meet the Appell sum{(definitions.Count > 1 ? "s" : "")}");
            DisplayWithNames(definitions);
        }
    }
}
