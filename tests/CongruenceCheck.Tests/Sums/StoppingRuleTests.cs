using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Tests.Kernel;

namespace CongruenceCheck.Tests.Sums;

/// <summary>
/// What the kernel reads from the syntax of a term: that it is defined, where it begins, and what its denominators are.
/// A finite sum needs none of that, so it is the oracle.
/// </summary>
internal sealed class StoppingRuleTests
{
    private const int LastExponent = 9;
    private const int LastIndex = 30;

    /// <summary>It is read as the polynomial 1, but has no value at n = 77.</summary>
    private const string Hole = "((n-77)/(n-77))";

    [TestCase("(1 + 1/(n-77))*q^n")]
    [TestCase("((1/(n-77))/(n+1))*q^n")]
    [TestCase("(1/((n+1)*(n-77)))*q^n")]
    [TestCase("(1/(n-77))^2*q^n")]
    [TestCase("(n-77)^(-1)*q^n")]
    [TestCase("2^(n/2)*q^n")]
    [TestCase("kronecker(n/2,5)*q^n")]
    [TestCase("kronecker(p(n) + n/2,5)*q^n")]
    [TestCase("kronecker(2^(-n),5)*q^n")]
    [TestCase("kronecker((1/2)^n,5)*q^n")]
    [TestCase($"kronecker({Hole},5)*q^n")]
    [TestCase($"q^(n + {Hole})")]
    [TestCase($"q^n*(q^{Hole};q)_n")]
    [TestCase($"q^n*phi(q^{Hole})")]
    [TestCase("q^n*(2 + q)^(n/2)")]
    [TestCase("q^n*(n + 1 + q)^(n/2)")]
    [TestCase("q^n*p(q^(77-n))")]
    [TestCase("q^n*phi(q^(n*(n-77)^2))")]
    [TestCase("q^n*(q;q^((n-77)^2))_n")]
    [TestCase("q^n*qbinomial(n,n/2,q)")]
    [TestCase("binomial(n,n/2)*q^n")]
    [TestCase("q^n*sum(j in 0..n/2, q^j)")]
    [TestCase("n ≡ 0 (mod 77-n), q^n")]
    [TestCase("n ≡ 1/(n-77) (mod 2), q^n")]
    [TestCase("n != 1/(n-77), q^n")]
    public void ASumWithAnUndefinedTermIsNoSeries(string term) => AssertNoSeries($"sum(n >= 0, {term})");

    [TestCase("q^(2n)*prod(j in 1..n, 1 + q^(-j))")]
    [TestCase("q^n*(1 + 1/q)^(2^n)")]
    [TestCase("j >= 0, q^(n+1)*(j+1)")]
    [TestCase("j in Z, q^(n+j)")]
    [TestCase("q^(n+1)/(q^n + q^(2n))")]
    public void NorIsOneThatDiverges(string term) => AssertNoSeries($"sum(n >= 0, {term})");

    /// <summary>In each, first terms seem to cancel, or a factor lowers the order.</summary>
    [TestCase("q^n/(q^n + q^(2n)) - 1")]
    [TestCase("(1 + q^n)^n - 1")]
    [TestCase("(-q)^(2n+1) - q^(2n+1)")]
    [TestCase("(2q)^n - q^n")]
    [TestCase("q^(n-n^2)*(q^n + q^(n+1))^n - q^n")]
    [TestCase("tau(-q^n) - q^n")]
    [TestCase("((n+1)*q)^n - q^n")]
    [TestCase("q^(3n)*(q^n + q^(2n))^(-2)")]
    [TestCase("q^(2n)/((n+1)*q^n*(n-12) + q^(n+9))")]
    [TestCase("q^(2n)/((n-12)*q^n*(n+1) + q^(n+9))")]
    [TestCase("q^(2n)/((n-12)*q^n + q^(n+9))")]
    [TestCase("q^(2n)/(q^n*(n-12) + q^(n+9))")]
    [TestCase("q^(n^2+2n)*(-q^(-2n);q^2)")]
    [TestCase("q^(n^2+3n)*(-q^(-2n-1);q^2)")]
    [TestCase("q^((n-5)^2)/(q;q)_n")]
    [TestCase("n*q^(abs(n-15))")]
    [TestCase("j in 0..n, q^(n^2+n-j^2)")]
    [TestCase("j in 0..n, q^(n+j*(n-j))")]
    [TestCase("j in 0..n, q^(n+(2j-n)^2)")]
    [TestCase("q^(n^2+2n)*(-q^(-2n);q^2)_n")]
    [TestCase("q^(floor(n/2)+floor(n/3))")]
    [TestCase("j in 0..n, i in 0..j, q^(3n-i-j)")]
    [TestCase("d | n, q^(2n-d)")]
    [TestCase("d | n, q^(2n-n/d)")]
    public void NoTermOfLowOrderIsLeftOut(string term) => AssertAgrees("sum", term);

    [TestCase("q^(n^2/4)")]
    [TestCase("q^(n+1/3)*(q^(n+1/3) + q^(2n+1/3))")]
    [TestCase("q^n/((1 - q^(n/2))*(1 - q^n)*(q;q)_n)")]
    [TestCase("q^(n+1/2) + q^(n-1/2) + q^(2n+1/3)")]
    [TestCase("q^(n+1/3) + q^(n+2/3)")]
    [TestCase("q^n*(1 + q^(1/2))^n")]
    [TestCase("q^n*(q^(1/2);q)")]
    [TestCase("q^(n/2)/(q;q)_n")]
    [TestCase("q^n*prod(j in 1..n, 1 + q^(j/2))")]
    public void NoFractionalExponentIsLeftOut(string term) => AssertAgrees("sum", term);

    [TestCase("j in 1..n, kronecker(j,3)*(j/2)*q^(n+j)")]
    [TestCase("j in 0..n, (-1)^j*q^(2n-j)")]
    [TestCase("j in 1..n, q^n/(1 - q^(j-n-1))^3")]
    [TestCase("j in 1..n, q^n/(1 + q^(j-n-1))")]
    [TestCase("d | n, (-1)^d*kronecker(n/d,3)*q^n")]
    [TestCase("f1*q^(n-3)/(2*(1 + q^n)^2)")]
    [TestCase("(n^2/3)*q^(n*(n+1)/2)")]
    [TestCase("q^n/(q;-q)_n")]
    [TestCase("(n/2)*q^n/(q;q)_n")]
    [TestCase("(1/q + f1)*q^n/(q;q)_n")]
    [TestCase("j in 0..1, q^(n+j)/(q;q)_n")]
    [TestCase("j in Z, kronecker(j,3)*j*q^(n+j^2)")]
    [TestCase("q^n/(q^5;-q)_n")]
    [TestCase("j in 0..2, q^n/(1 - q^(n*(j-3)))^3")]
    [TestCase("j in 0..2, q^n/(1 + q^(n*(j-3)))")]
    [TestCase("kronecker(-1,n)*q^n")]
    [TestCase("j in -n..n, abs(j)*q^n")]
    [TestCase("n/2 != 3/2, q^n")]
    [TestCase("q^n*(q^n;-q)")]
    [TestCase("(floor(n/3) + kronecker(-1,n) + kronecker(n,8) + gcd(6,n))*q^n")]
    [TestCase("2n != 6, n != 1/2, (-3/2)*q^n")]
    public void EachClassOfTheIndicesIsReadRightly(string term) => AssertAgrees("sum", term);

    [TestCase("1 + q^n/(1 - q^n) + q^n/(1 - q^n)^2")]
    [TestCase("1 + (-1)^n*q^(2n-7)")]
    [TestCase("1 + 2q^((n-3)^2-1)")]
    [TestCase("1 + q^n + q^(30n)")]
    [TestCase("1 + q^(4n) + q^(2n)")]
    [TestCase("n != 1, 1 - q^n")]
    [TestCase("n != 4, 1 + (-1)^n*q^n")]
    public void AProductHasItsFactors(string factor) => AssertAgrees("prod", factor);

    [Test]
    public void AProductOverAllIntegersHasItsFactorsOnBothSides() => AssertEqual(
        Evaluate("prod(n in Z, 1 - (-1)^n*q^(2n+1)/(1 + (-1)^n*q^(2n+1))^2)"),
        Evaluate("prod(n in -9..9, 1 - (-1)^n*q^(2n+1)/(1 + (-1)^n*q^(2n+1))^2)"));

    [TestCase("q^(n^2)*(q^n + 1/5)", 5)]
    [TestCase("q^(n^2)*(q^n + 1/5)^2", 5)]
    [TestCase("q^n*(q^n/5)^2", 5)]
    [TestCase("q^(n^2)*(5q^n + 5)^(-2)", 5)]
    [TestCase("q^n*prod(j in 1..n, 1 + q^j/5)", 5)]
    [TestCase("q^(n^2)*((5 + q)*q^n)^(-1)", 5)]
    [TestCase("q^(n^2)*(f1*q^n/(5 + q))^n", 5)]
    [TestCase("q^(n^2)/((1 + q^n)*(1 + q^(2n)))", 2)]
    [TestCase("q^(n^2)/(-1;q)_n", 2)]
    [TestCase("q^(n^2)/(1 + q^((n-3)^2))", 2)]
    [TestCase("q^(n^2)/(-q^(-2);q)_n", 2)]
    [TestCase("q^(n^2)*(-q;q)_(n-1)", 2)]
    public void NoDenominatorExceedsTheBoundOnThem(string term, int prime)
    {
        var sum = Evaluate($"sum(n >= 0, {term})");
        var values = KernelAlone.NewExpander().Expand(sum, 20, 0);
        var least = Enumerable.Range(0, 20).Where(i => !values[i].IsZero).Min(i => values[i].Valuation(prime));
        Assert.That(least, Is.Negative.And.AtLeast(new Valuations(prime).Of(sum)));
    }

    private static Series Evaluate(string text) =>
        Evaluator.Evaluate(PlainParser.ParseSeries(text), KernelAlone.NewExpander());

    private static void AssertNoSeries(string text)
    {
        var syntax = PlainParser.ParseSeries(text);
        Assert.That(
            () => Evaluator.Evaluate(syntax, KernelAlone.NewExpander()),
            Throws.InstanceOf<InvalidClaimException>().Or.InstanceOf<UnprovedException>());
    }

    private static void AssertAgrees(string kind, string term)
    {
        var (endless, finite) = (Evaluate($"{kind}(n >= 1, {term})"), Evaluate($"{kind}(n in 1..{LastIndex}, {term})"));
        AssertEqual(endless, finite);
        if (endless is Summation sum)
        {
            var (count, expander) = ((int)((LastExponent - sum.Least) * sum.Grain).Floor, KernelAlone.NewExpander());
            var (plain, planned) = (sum.ExpandTermByTerm(count, 0, expander), expander.Expand(sum, count, 0));
            Assert.That(Enumerable.Range(0, count).Where(i => plain[i] != planned[i]), Is.Empty);
        }
    }

    private static void AssertEqual(Series x, Series y) =>
        Assert.That(KernelAlone.NewExpander().FirstNonMultiple(x - y, LastExponent, Modulus.Exact), Is.Null);
}
