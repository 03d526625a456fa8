using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Tests.Kernel;

/// <summary>Multipliers, orders and expansions against numerical evaluation in the half-plane.</summary>
internal sealed class TransformationTests
{
    [TestCase(0, 600, 200)]
    [TestCase(1, 900, 150)]
    [TestCase(2, 900, 60)]
    public void EveryImageHoldsAtAPoint(int depth, int trials, int leastCompared)
    {
        var (random, compared) = (new RandomForms(depth), 0);
        for (var trial = 0; trial < trials; trial++)
        {
            var (form, gamma) =
                (random.Any(depth), random.MatrixOn(random.Pick(1, 2, 3, 4, 5, 6, 8, 10, 12, 15, 24, 30)));
            if (new Slash(gamma).Of(form) is not { } image)
            {
                continue;
            }

            if (HalfPlane.ErrorOf(image, form, gamma) is { } error)
            {
                Assert.That(error, Is.LessThan(1e-3), $"trial {trial}, {gamma}");
                compared++;
            }
        }

        Assert.That(compared, Is.AtLeast(leastCompared));
    }

    [TestCase(0, 200, 120)]
    [TestCase(1, 200, 50)]
    [TestCase(2, 60, 5)]
    public void OrdersBoundTheGrowthAtCusps(int depth, int trials, int leastSharp)
    {
        const double Low = 20, High = 30, Tolerance = 0.01;
        var (random, sharp) = (new RandomForms(10 + depth), 0);
        for (var trial = 0; trial < trials; trial++)
        {
            var (form, cusp) =
                (random.Any(depth), Cusp.Reduce(random.Pick(1, 2, 3, 7), random.Pick(1, 2, 3, 4, 5, 6)).Cusp);
            var gamma = Matrix.WithColumn(cusp.Numerator, cusp.Denominator);
            var (low, high) =
                (HalfPlane.Slash(form, gamma, new(0.1, Low)), HalfPlane.Slash(form, gamma, new(0.1, High)));
            if (low.IsSignificant && high.IsSignificant)
            {
                var measured = Math.Log(low.Value.Magnitude / high.Value.Magnitude) / (2 * Math.PI * (High - Low));
                var bound = (double)new CuspOrders(cusp).Of(form);
                Assert.That(
                    measured,
                    form is EtaForm ? Is.EqualTo(bound).Within(Tolerance) : Is.AtLeast(bound - Tolerance),
                    $"trial {trial}");
                sharp += measured < bound + Tolerance ? 1 : 0;
            }
        }

        Assert.That(sharp, Is.AtLeast(leastSharp));
    }

    [Test]
    public void TheSeriesOfAFormIsItsExpansion()
    {
        var (random, tau, compared) = (new RandomForms(20), new Complex(0.17, 0.8), 0);
        for (var trial = 0; trial < 200; trial++)
        {
            var (form, expander) = (random.Any(trial % 3), KernelAlone.NewExpander());
            var sum = Enumerable.Range(0, 25).Reverse().Select(i => form.Least + i)
                .Aggregate(Complex.Zero, (total, e) =>
                    total + (double)expander.Coefficient(form.Series, e) * HalfPlane.E((double)e * tau));
            if (HalfPlane.Value(form, tau) is { IsSignificant: true } value)
            {
                Assert.That((sum / value.Value - 1).Magnitude, Is.LessThan(1e-4), $"trial {trial}");
                compared++;
            }
        }

        Assert.That(compared, Is.AtLeast(120));
    }

    [Test]
    public void EtaPhaseIsDedekindsFormula()
    {
        static Rational Sawtooth(Rational x) => x.IsInteger ? 0 : x.FractionalPart - new Rational(1, 2);

        var random = new RandomForms(30);
        foreach (var (a, b, c, d) in Enumerable.Range(1, 300).Select(level => random.MatrixOn(level)).Where(
            x => x.C > 0))
        {
            var dedekindSum = Rational.Sum(
                Enumerable.Range(1, (int)c - 1).Select(i => Sawtooth(new(i, c)) * Sawtooth(new(i * d, c))));
            Assert.That(
                (Rational)new Matrix(a, b, c, d).EtaPhase(), Is.EqualTo(new Rational(a + d, c) - 12 * dedekindSum - 3));
        }
    }
}
