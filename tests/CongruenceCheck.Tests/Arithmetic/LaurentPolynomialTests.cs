using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Tests.Arithmetic;

internal sealed class LaurentPolynomialTests
{
    /// <summary>The lengths are those at which a number gains a limb.</summary>
    [Test]
    public void ASumOfProductsAgreesWithTheDefinition([Values(1, 63, 64, 65, 128, 700)] int bits, [Values] bool whole)
    {
        var random = new Random(bits);
        Rational Value() => new(
            random.Next(-1, 2) * ((BigInteger.One << bits) - random.Next(3)), whole ? 1 : random.Next(1, 30));
        List<(int Degree, Rational Value)> Terms() =>
            [.. Enumerable.Range(0, random.Next(7)).Select(_ => (random.Next(-4, 5), Value()))];

        for (var count = 0; count < 30; count++)
        {
            var pairs = Enumerable.Range(0, count).Select(_ => (X: Terms(), Y: Terms())).ToList();
            var expected =
                from pair in pairs
                from x in pair.X
                from y in pair.Y
                group x.Value * y.Value by x.Degree + y.Degree into products
                let value = Rational.Sum(products)
                where !value.IsZero
                orderby products.Key
                select (products.Key, value);
            var sum = LaurentPolynomial.SumOfProducts(
                pairs.Select(pair => (LaurentPolynomial.Of(pair.X), LaurentPolynomial.Of(pair.Y))));
            Assert.That(sum.Terms, Is.EqualTo(expected));
        }
    }

    [Test]
    public void ProductsMayCancel()
    {
        var x = LaurentPolynomial.Of((-1, new(2, 3)), (2, 5));
        var zero =
            LaurentPolynomial.SumOfProducts((LaurentPolynomial.Of((1, 1)), x), (x, LaurentPolynomial.Of((1, -1))));
        Assert.That(zero.Terms, Is.Empty);
        Assert.That(LaurentPolynomial.SumOfProducts((zero, x)).Terms, Is.Empty);
    }
}
