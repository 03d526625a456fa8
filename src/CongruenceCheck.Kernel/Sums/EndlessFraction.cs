using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>
/// A₁/(B₁ + A₂/(B₂ + …)). From some n on, no B_n is 0, and a_n = A_n/(B_(n−1) B_n) has an order above one positive
/// number. That tail is (A_n/B_n)/(1 + a_(n+1)/(1 + a_(n+2)/…)), and cutting it before a_k changes the long divisor by
/// a multiple of a_(n+1)⋯a_k. So it converges, and so does the whole unless an earlier divisor is 0.
/// </summary>
internal sealed class EndlessFraction : IndexedSeries
{
    private readonly Series _unrolled;

    private EndlessFraction(Template template, Series unrolled)
        : base(template, unrolled.Least, unrolled.Grain) => _unrolled = unrolled;

    public static Series Of(Expr.ContinuedFraction node, Evaluator evaluator)
    {
        var template = Template.Of(node, evaluator);
        var first = evaluator.Integer(node.First);
        var coarse = Outcome.Of<RegularTail>(() => RegularTail.Of(template, first, isFine: false));
        var tail = coarse.Value ?? RegularTail.Of(template, first, isFine: true);
        Limits.Require(tail.Start - first <= Limits.Depth / 4, "the number of irregular terms of a continued fraction");

        Series value = tail;
        for (var index = tail.Start - 1; index >= first; index--)
        {
            var (a, b) = PartsAt(template, index, template.Expander);
            value = a.IsZero ? a : a * Reciprocal.Of(b + value, template.Expander);
        }

        return new EndlessFraction(template, value);
    }

    /// <summary>A_n and B_n.</summary>
    public static (Series Numerator, Series Denominator) PartsAt(Template template, BigInteger index, Expander expander)
    {
        var (node, evaluator) = ((Expr.ContinuedFraction)template.Syntax, template.At(expander, index));
        return (evaluator.Evaluate(node.Numerator), evaluator.Evaluate(node.Denominator));
    }

    public override Truncation Expand(int count, BigInteger modulus, Expander expander) =>
        expander.Expand(_unrolled, count, modulus);

    public override double Valuation(Valuations valuations) => double.NegativeInfinity;
}
