using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Lambert;

/// <summary>The form G_k(r,s;t) against numerical evaluation in the half-plane, and against its definition.</summary>
internal sealed class LambertFormTests
{
    [Test]
    public void EveryImageHoldsAtAPoint()
    {
        var (random, compared) = (new RandomForms(1), 0);
        foreach (var form in Forms(highestLevel: 8))
        {
            var gamma = random.MatrixOn(form.Index.T);
            var image = new Slash(gamma).Of(form)!.Value;
            if (HalfPlane.ErrorOf(image, form, gamma) is { } error)
            {
                Assert.That(error, Is.LessThan(1e-5), $"{form.Index}, {gamma}");
                compared++;
            }
        }

        Assert.That(compared, Is.AtLeast(300));
    }

    [Test]
    public void AMatrixOutsideTheLevelHasNoImage() =>
        Assert.That(new Slash(Matrix.WithColumn(1, 3)).Of(new LambertForm(new(1, 1, 0, 6))), Is.Null);

    [Test]
    public void OrdersBoundTheGrowthAtCusps()
    {
        const double Low = 10, High = 12, Tolerance = 0.03;
        var (random, sharpAndPositive) = (new RandomForms(2), 0);
        foreach (var form in Forms(highestLevel: 8).Where(form => form.Index.T >= 6))
        {
            var cusp = Cusp.Reduce(random.Pick(1, 5, 11), random.Pick(1, 2, 3, 4, form.Index.T)).Cusp;
            var gamma = Matrix.WithColumn(cusp.Numerator, cusp.Denominator);
            var (low, high) =
                (HalfPlane.Slash(form, gamma, new(0.1, Low)), HalfPlane.Slash(form, gamma, new(0.1, High)));
            if (low.IsSignificant && high.IsSignificant)
            {
                var measured = Math.Log(low.Value.Magnitude / high.Value.Magnitude) / (2 * Math.PI * (High - Low));
                var bound = (double)new CuspOrders(cusp).Of(form);
                Assert.That(measured, Is.AtLeast(bound - Tolerance), $"{form.Index}, {cusp}");
                sharpAndPositive += bound > 0 && measured < bound + Tolerance ? 1 : 0;
            }
        }

        Assert.That(sharpAndPositive, Is.AtLeast(10));
    }

    [Test]
    public void TheSeriesIsTheDefiningSum()
    {
        const int Terms = 12;
        var expander = KernelAlone.NewExpander();
        foreach (var index in Indices(highestLevel: 6))
        {
            var (k, r, s, t) = (index.K, index.R, index.S, index.T);
            var series = index.Series;
            foreach (var product in Enumerable.Range(0, Terms).Select(i => r * s % t + i * t))
            {
                Rational Half(int sign) => Rational.Sum(Integers.Divisors(product)
                    .Where(n => (n - sign * r) % t == 0 && (product / n - sign * s) % t == 0)
                    .Select(n => ((Rational)n).Pow(k - 1) * ((Rational)sign).Pow(k)));
                Assert.That(
                    expander.Coefficient(series, new(product, t)),
                    Is.EqualTo(product == 0 ? index.Constant : Half(1) + Half(-1)),
                    $"{index} at {product}/{t}");
            }
        }
    }

    private static IEnumerable<LambertIndex> Indices(int highestLevel) =>
        from t in Enumerable.Range(1, highestLevel)
        from k in Enumerable.Range(1, 4)
        from r in Enumerable.Range(0, t)
        from s in Enumerable.Range(0, t)
        select new LambertIndex(k, r, s, t);

    private static IEnumerable<LambertForm> Forms(int highestLevel) => Indices(highestLevel)
        .Where(index => index.Representative == (1, index))
        .Select(index => new LambertForm(index));
}
