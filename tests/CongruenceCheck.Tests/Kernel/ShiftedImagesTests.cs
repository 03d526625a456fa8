using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Tests.Arithmetic;

namespace CongruenceCheck.Tests.Kernel;

internal sealed class ShiftedImagesTests
{
    /// <summary>One defect stands for the conditions of all shifts, which are here checked one by one.</summary>
    [Test]
    public void ASiftTransformsExactlyIfEveryShiftAgrees()
    {
        var random = new Random(1);
        var (accepted, refused) = (0, 0);
        for (var i = 0; i < 3000; i++)
        {
            var step = random.Pick(2, 3, 4, 5, 6, 8, 9, 12, 16, 25, 27, 35, 48, 121);
            var inner = EtaForm.Of(InfiniteProduct.OfEuler((1, random.Next(-9, 9)), (2, random.Next(-9, 9))));
            var sift = SiftedForm.Of(inner, step, (inner.Least + random.Next(step)) / step)!;
            var c = Integers.Factor(step).Aggregate(2L * random.Next(1, 7), (product, x) => product * x.Prime);
            var a = Enumerable.Range(random.Next(-50, 50), 100).First(x => Integers.Gcd(x, c) == 1);
            var gamma = Matrix.WithColumn(a, c);

            var expected = ShiftByShift(inner, step, sift.Least, gamma);
            Assert.That(new Slash(gamma).Of(sift), Is.EqualTo(expected), $"case {i}");
            (accepted, refused) = expected is null ? (accepted, refused + 1) : (accepted + 1, refused);
        }

        Assert.That(Math.Min(accepted, refused), Is.GreaterThan(300));
    }

    /// <summary>The shift λ multiplies the residues by 1 + λc. That takes ±1 to ±3 modulo 8 if c is 4.</summary>
    [TestCase(4, false)]
    [TestCase(8, true)]
    public void AllShiftsMustGiveOneForm(int c, bool areAlike) => Assert.That(
        ShiftedImages.Of(KernelAlone.FormOf("(q,q^7;q^8)"), 2, Matrix.WithColumn(1, c)) is not null,
        Is.EqualTo(areAlike));

    /// <summary>Δ has no multiplier, so nothing else stands in the way.</summary>
    [TestCase(2, false)]
    [TestCase(3, false)]
    [TestCase(6, true)]
    public void EachPrimeOfTheStepMustDivideC(int c, bool transforms) => Assert.That(
        ShiftedImages.Of(KernelAlone.FormOf("f1^24"), 12, Matrix.WithColumn(1, c)) is not null, Is.EqualTo(transforms));

    private static Image? ShiftByShift(EtaForm inner, int step, Rational y, Matrix gamma)
    {
        var phases = new Rational[step];
        for (var shift = 0; shift < step; shift++)
        {
            var (a, b) = (gamma.A + shift * gamma.C, gamma.B + shift * gamma.D);
            var target = Enumerable.Range(0, step).Single(x => (b - x * a) % step == 0);
            var moved = new Matrix(a, (b - target * a) / step, step * gamma.C, gamma.D - target * gamma.C);
            phases[target] = new Slash(moved).Of(inner)!.Value.Phase - shift * y;
        }

        var imageY = phases[0] - phases[1];
        var agree = phases.Index().All(x => (x.Item + x.Index * imageY - phases[0]).IsInteger);
        return agree && SiftedForm.Of(inner, step, imageY) is { } image ? new(phases[0].FractionalPart, image) : null;
    }
}
