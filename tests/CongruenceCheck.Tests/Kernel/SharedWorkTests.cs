using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Tests.Arithmetic;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>What one claim takes from the work of another is just what it would have computed.</summary>
internal sealed class SharedWorkTests
{
    /// <summary>Products that differ in one respect each. No other test expands them this far.</summary>
    private static readonly InfiniteProduct[] Products =
    [
        InfiniteProduct.OfEuler((1, 3), (37, -1)),
        InfiniteProduct.OfEuler((1, 3), (37, 1)),
        InfiniteProduct.OfEuler((1, 3), (38, -1)),
        InfiniteProduct.Of([(1, 3), (37, -1)], [], [(900, 1)]),
        InfiniteProduct.Of([(1, 3), (37, -1)], [(400, 901, 1), (501, 901, 1)], []),
    ];

    [Test]
    public void ExpansionsInAnyOrderAgreeWithThoseComputedAlone()
    {
        var random = new Random(1);
        var requests = Enumerable.Range(0, 80).Select(_ => (
            Product: random.Pick(Products),
            Count: random.Pick(19_999, 20_000, 21_250, 21_251, 24_000, 33_000),
            Modulus: random.Pick(0, 5, 7, 25, 35, 125, 1_000_003)));
        Parallel.ForEach(requests.ToList(), request =>
        {
            var (product, count, modulus) = request;
            var alone =
                ProductExpansion.Expand(product.Euler, product.Pochhammers(), product.Binomials, modulus, count);
            var shared = Expand(product, count, modulus);
            Assert.That((shared.Length, (shared - alone).FirstNonZero()), Is.EqualTo((count, -1)), $"{request}");
        });
    }

    /// <summary>The budget of later exact products is asked for this size.</summary>
    [Test]
    public void AnExpansionTakesTheSameMemoryAfterALongerOne()
    {
        var product = InfiniteProduct.OfEuler((41, -1));
        var first = Expand(product, 20_000, 0);
        Expand(product, 60_000, 0);
        Assert.That(Expand(product, 20_000, 0).EstimatedBytes, Is.EqualTo(first.EstimatedBytes));
    }

    [Test]
    public void TheBudgetHoldsAlthoughTheExpansionIsThere()
    {
        var series = Monomial.Of(InfiniteProduct.OfEuler((43, -1)));
        KernelAlone.NewExpander().Expand(series, 30_000, 5);

        Assert.That(new Expander(new(30_000)).Expand(series, 30_000, 5).Values, Has.Length.EqualTo(30_000));
        Assert.Throws<OverBudgetException>(() => new Expander(new(29_999)).Expand(series, 30_000, 5));
    }

    [Test]
    public void TheShiftsOfALongSiftAgreeWithThoseComputedAlone()
    {
        var cases =
            from exponent in new[] { -1, -2 }
            from step in new[] { 99, 100, 125 }
            from column in new[] { (7, 330), (13, 330), (7, 7920), (1, 5) }
            select (Form: EtaForm.Of(InfiniteProduct.OfEuler((1, exponent), (2, 1))), Step: step, Column: column);
        foreach (var (form, step, (a, c)) in cases.Concat(cases))
        {
            var (matrix, cusp) = (Matrix.WithColumn(a, c), new Cusp(a, c));
            var (images, order) = (new Slash(matrix).Shifted(form, step), new CuspOrders(cusp).Shifted(form, step));
            Assert.That(images, Is.EqualTo(ShiftedImages.Of(form, step, matrix)));
            Assert.That(order, Is.EqualTo(new CuspOrders(cusp).LeastOverShifts(form, step)));
        }
    }

    [Test]
    public void OneNameForTwoSeriesGivesTwoVerdicts()
    {
        static Verdict Decide(string series) => Prover.Decide($"a(625n+599) ≡ 0 (mod 625) where a = {series}").Verdict;

        // The second first differs from the first at q^30001, and p(598) is no multiple of 625.
        Verdict[] verdicts = [Decide("1/f1"), Decide("f30001/f1"), Decide("1/f1")];
        Assert.That(verdicts, Is.EqualTo([Verdict.Proved, Verdict.Refuted, Verdict.Proved]));
    }

    private static PowerSeries Expand(InfiniteProduct product, int count, int modulus) =>
        KernelAlone.NewExpander().Expand(Monomial.Of(product), count, modulus).Values;
}
