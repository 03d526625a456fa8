using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Sums;

/// <summary>Compares endless sums and products with finite ones, which need no stopping rule.</summary>
internal static class FirstTerms
{
    private const int LastExponent = 9;

    public static Series Evaluate(string text) =>
        Evaluator.Evaluate(PlainParser.ParseSeries(text), KernelAlone.NewExpander());

    public static void AssertNoSeries(string text)
    {
        var syntax = PlainParser.ParseSeries(text);
        Assert.That(
            () => Evaluator.Evaluate(syntax, KernelAlone.NewExpander()),
            Throws.InstanceOf<InvalidClaimException>().Or.InstanceOf<UnprovedException>());
    }

    public static void AssertAgrees(string kind, string term, int lastIndex = 30, string where = "")
    {
        var endless = Evaluate($"{kind}(n >= 1, {term}){where}");
        AssertEqual(endless, Evaluate($"{kind}(n in 1..{lastIndex}, {term}){where}"));
        if (endless is Summation sum)
        {
            var (count, expander) = ((int)((LastExponent - sum.Least) * sum.Grain).Floor, KernelAlone.NewExpander());
            var (plain, planned) = (sum.ExpandTermByTerm(count, 0, expander), expander.Expand(sum, count, 0));
            Assert.That(Enumerable.Range(0, count).Where(i => plain[i] != planned[i]), Is.Empty);
        }
    }

    /// <summary>A continued fraction from n = 1 on, cut after some terms.</summary>
    public static Series Convergent(string numerator, string denominator, int terms)
    {
        Series At(string part, int n) => Evaluate($"sum(n in {n}..{n}, {part})");
        return Enumerable.Range(1, terms).Reverse().Aggregate(
            Series.Zero as Series,
            (tail, n) => At(numerator, n) * Reciprocal.Of(At(denominator, n) + tail, KernelAlone.NewExpander()));
    }

    public static void AssertEqual(Series x, Series y) =>
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(x - y, LastExponent, Modulus.Exact), Is.Null);
}
