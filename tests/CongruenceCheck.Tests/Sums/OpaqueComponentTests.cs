using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Sums;

/// <summary>Sums, roots and fractional dilations are not lost when a series is taken apart into components.</summary>
internal sealed class OpaqueComponentTests
{
    private const string Mock = "sum(n >= 0, q^(n^2)/(-q;q)_n^2)";

    [TestCase($"D(f1 {Mock})")]
    [TestCase($"(E4(q) + {Mock}) (f2 + {Mock})")]
    [TestCase("D(f2 (1 + q + q^3)^(1/2))")]
    [TestCase("f_{1/3} + q")]
    public void TheComponentsAddUpToTheSeries(string text)
    {
        var (series, context) = (KernelAlone.SeriesOf(text), KernelAlone.NewContext().Kernel);
        var cleared = context.Clearing.Of(series);
        var total = Sum.Of(context.Grading.Of(cleared.Numerator).Select(component => component.Value));
        var difference = series * cleared.Denominator - total;
        Assert.That(context.Expander.FirstNonMultiple(difference, 12, Modulus.Exact), Is.Null);
    }
}
