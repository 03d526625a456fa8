using CongruenceCheck.Arithmetic;
using CongruenceCheck.Checking;
using static CongruenceCheck.Tests.Arithmetic.Schoolbook;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class PlainTests
{
    [Test]
    public void GeometricSeriesAddUpByBothMethods([Values] bool plain, [Values(3, 59, 60, 200)] int bits)
    {
        const int Length = 60;
        var random = new Random(bits);
        var rows = Enumerable.Range(0, 8)
            .Select(i => i < 6 ? Two(bits) : random.Number(bits))
            .Select(weight => new GeometricSeries(weight, random.Next(9), random.Next(1, 4)))
            .ToList();
        using var methods = plain ? Plain.Use() : null;
        AssertSame(
            GeometricSeries.Sum(rows, 8 * Two(bits), Length),
            Enumerable.Range(0, Length).Select(n => rows
                .Where(row => n >= row.First && (n - row.First) % row.Step == 0)
                .Aggregate(BigInteger.Zero, (sum, row) => sum + row.Weight)));
    }

    [Test]
    public void ALongOperationIsRefusedOnlyWithinTheScope()
    {
        var ones = PowerSeries.Tabulate(70_000, _ => 1);
        using (Plain.Use())
        {
            Assert.Throws<PlainLimitException>(() => _ = ones * ones);
            Assert.Throws<PlainLimitException>(() => ones.Inverse());
            Assert.Throws<PlainLimitException>(() => ProductExpansion.Expand([(1, 1)], [], [], 5, ones.Length));
        }

        Assert.That((ones * ones)[69_999], Is.EqualTo((BigInteger)70_000));
    }

    [Test]
    public void TheSwitchReachesTheThreadsThatCheckWitnesses()
    {
        using var plain = Plain.Use();
        var seen = Jobs.Map([1, 2], 2, _ => Isolation.Run(_ => Plain.IsInUse, null, default), default);
        Assert.That(seen, Is.All.True);
    }
}
