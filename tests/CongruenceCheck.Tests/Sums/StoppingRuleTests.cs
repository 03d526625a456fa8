using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Tests.Kernel;
using static CongruenceCheck.Tests.Sums.FirstTerms;

namespace CongruenceCheck.Tests.Sums;

/// <summary>
/// What the kernel reads from the syntax of a term: that it is defined, where it begins, and what its denominators are.
/// A finite sum needs none of that, so it is the oracle.
/// </summary>
internal sealed class StoppingRuleTests
{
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
    [TestCase("(2^(n/2)/(n+1))*q^n")]
    [TestCase("kronecker(abs(2^n/3),5)*q^n")]
    [TestCase("kronecker(2^n + n/2,5)*q^n")]
    [TestCase("q^n*(1 + q)^(sum(j in 0..n, 1/(j-77)))")]
    [TestCase("q^(2n)*p(q^(77-n))")]
    [TestCase("q^(n^2)/(q^(-n);q)")]
    [TestCase($"n ≡ 0 (mod 2*{Hole}), q^n")]
    [TestCase($"q^n*sum(d | (n+1)*{Hole}, q^d)")]
    public void ASumWithAnUndefinedTermIsNoSeries(string term) => AssertNoSeries($"sum(n >= 0, {term})");

    [TestCase("q^(2n)*prod(j in 1..n, 1 + q^(-j))")]
    [TestCase("q^n*(1 + 1/q)^(2^n)")]
    [TestCase("j >= 0, q^(n+1)*(j+1)")]
    [TestCase("j in Z, q^(n+j)")]
    [TestCase("q^(n+1)/(q^n + q^(2n))")]
    [TestCase("q^(2n-2^n)")]
    [TestCase("q^(n^8)*(1/q)^(2^n)")]
    [TestCase("q^(2n)/((q^(-2);q)_n + q^(2n))")]
    [TestCase("q^(3n)*prod(j in 1..n, 1 + q^(-j) + q^j)")]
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
    [TestCase("q^n - q^n")]
    [TestCase("q^(n-3)")]
    [TestCase("q^((n-5)^2)")]
    [TestCase("q^(2*(n-1)^3-3*(n-1)^2+1)")]
    [TestCase("tau(q^n) + q^n")]
    [TestCase("q^(-n^2)*(q^n + q^(2n))^n - 1")]
    [TestCase("q^(2n^2)*(q^(-2n);q)_n")]
    [TestCase("q^n/(q;q)_n - q^n/(q;q)_(n+1)")]
    [TestCase("f1*(1 + q^n) - f1")]
    [TestCase("f1*(1 + q^n) - f1 + q^(n-1)")]
    [TestCase("(q^(5n) + q^(4n) + q^(3n) + q^(2n) + q^n)*(q^(20n) + q^(15n) + q^(10n) + q^(5n) + 1)")]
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
    [TestCase("((1 + q)*q^((n-1)/2) - q^((n-1)/2) - q^((n+1)/2))/(q;q)_n + q^(n-1)")]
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
    [TestCase("j in 0..2, q^n/(1 - q^(n*(j-3)))^2")]
    [TestCase("d | n, q^(2n)*(1 + q^(d-3))")]
    [TestCase("j >= 0, q^(n+(j-7)^2)")]
    [TestCase("(1/q + f1)*q^n")]
    [TestCase("q^n*(1 + q^n/2)")]
    [TestCase("q^n*(q^n;q^3)")]
    [TestCase("q^n/(q;-q^2)_n")]
    [TestCase("gcd(n,0)*q^n")]
    [TestCase("(binomial(n,-1) + 1)*q^n")]
    [TestCase("2n != n + n, q^n")]
    public void EachClassOfTheIndicesIsReadRightly(string term) => AssertAgrees("sum", term);

    [TestCase("1 + q^n/(1 - q^n) + q^n/(1 - q^n)^2")]
    [TestCase("1 + (-1)^n*q^(2n-7)")]
    [TestCase("1 + 2q^((n-3)^2-1)")]
    [TestCase("1 + q^n + q^(30n)")]
    [TestCase("1 + q^(4n) + q^(2n)")]
    [TestCase("n != 1, 1 - q^n")]
    [TestCase("n != 4, 1 + (-1)^n*q^n")]
    [TestCase("2n != 6, 1 - q^n")]
    [TestCase("1 - (1;q)_(n-1)")]
    [TestCase("1 - 2*(1;q)_(n-1)")]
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
    [TestCase("q^(n^2)/(5 + 5q)", 5)]
    [TestCase("q^(n^2)*(2 + q^n)^0/5", 5)]
    [TestCase("j in -1..0, q^(n^2)/(1 + q^(n+j+1))", 2)]
    public void NoDenominatorExceedsTheBoundOnThem(string term, int prime)
    {
        var sum = Evaluate($"sum(n >= 0, {term})");
        var values = KernelAlone.NewExpander().Expand(sum, 20, 0);
        var least = Enumerable.Range(0, 20).Where(i => !values[i].IsZero).Min(i => values[i].Valuation(prime));
        Assert.That(least, Is.Negative);
        Assert.That(new Valuations(prime).Of(sum), Is.Not.NaN.And.AtMost(least));
    }
}
