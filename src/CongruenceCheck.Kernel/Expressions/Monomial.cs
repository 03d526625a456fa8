using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Expressions;

/// <summary>A constant times q^Least times an infinite product.</summary>
internal sealed class Monomial : Series
{
    public Monomial(Rational coefficient, Rational exponent, InfiniteProduct product)
        : base(coefficient.IsZero ? 0 : exponent, 1, [])
    {
        Limits.Require(Limits.Bits(coefficient) <= Limits.ConstantBits, "the size of a constant");
        (Coefficient, Factors) = (coefficient, coefficient.IsZero ? InfiniteProduct.One : product);
        Fingerprint = Mix(1, Mix(Coefficient), Mix(Least), Factors.Fingerprint);
    }

    public Rational Coefficient { get; }

    public InfiniteProduct Factors { get; }

    public bool IsConstant => Least.IsZero && Factors.IsOne;

    public static Monomial operator *(Monomial x, Monomial y) =>
        x.Equals(One) ? y
        : y.Equals(One) ? x
        : new(x.Coefficient * y.Coefficient, x.Least + y.Least, x.Factors * y.Factors);

    public static Monomial Of(InfiniteProduct product) => new(1, 0, product);

    /// <summary>(a;b)∞ = ∏ (1 − a·b^i) over i ≥ 0, for a = ±q^k with any integer k, and b = ±q^δ with δ ≥ 1.</summary>
    public static Monomial Pochhammer(SignedPower a, SignedPower b)
    {
        ArgumentOutOfRangeException.ThrowIfLessThan(b.Exponent, 1);
        if (b.IsNegative)
        {
            return Pochhammer(a, b * b) * Pochhammer(a * b, b * b);
        }

        var step = b.Exponent;
        var residue = Integers.Mod(a.Exponent - 1, step) + 1;
        var moved = Math.Abs(a.Exponent - residue) / step;
        Limits.Require(moved <= Limits.Binomials, "the number of factors 1 - q^n");

        // Start at 0 < residue ≤ step instead, and make up for the factors between the two starts.
        var between = Enumerable.Range(0, (int)moved).Select(i => Math.Min(a.Exponent, residue) + i * step).ToList();
        var power = a.Exponent < residue ? 1L : -1L;
        var product = InfiniteProduct.Of(
            [], [(residue, step, 1)], between.Where(n => n != 0).Select(n => (Math.Abs(n), power)));
        var negative = between.Where(n => n < 0).ToList();

        // 1 − q^−n = −q^−n (1 − q^n), and 1 + q^n = (1 − q^2n)/(1 − q^n).
        return a.IsNegative
            ? new(between.Contains(0) ? 2 : 1, negative.Sum(), product.Dilate(2) * product.Pow(-1))
            : new(between.Contains(0) ? 0 : 1 - 2 * (negative.Count % 2), negative.Sum(), product);
    }

    /// <summary>Ramanujan's f(a,b) = (−a;ab)∞ (−b;ab)∞ (ab;ab)∞, by Jacobi's triple product.</summary>
    public static Monomial Theta(SignedPower a, SignedPower b) =>
        Pochhammer(-a, a * b) * Pochhammer(-b, a * b) * Pochhammer(a * b, a * b);

    public new Monomial Pow(long exponent)
    {
        if (Rational.Abs(Coefficient) == 1)
        {
            return new(exponent % 2 == 0 ? 1 : Coefficient, Least * exponent, Factors.Pow(exponent));
        }

        Limits.Require(
            (double)Limits.Bits(Coefficient) * Math.Abs(exponent) <= 2 * Limits.ConstantBits, "the size of a constant");
        return new(Coefficient.Pow((int)exponent), Least * exponent, Factors.Pow(exponent));
    }

    protected override bool HasSameParts(Node other) =>
        other is Monomial x && Coefficient == x.Coefficient && Least == x.Least && Factors.Equals(x.Factors);
}

/// <summary>±q^Exponent.</summary>
internal readonly record struct SignedPower(bool IsNegative, long Exponent)
{
    public static SignedPower operator *(SignedPower x, SignedPower y) =>
        new(x.IsNegative != y.IsNegative, x.Exponent + y.Exponent);

    public static SignedPower operator -(SignedPower x) => new(!x.IsNegative, x.Exponent);
}
