using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Expressions;

/// <summary>A monomial times positive powers of distinct series that are neither monomials nor products.</summary>
internal sealed class Product : Series
{
    private Product(Monomial head, ImmutableArray<(Series Base, long Exponent)> factors)
        : base(
            head.Least + Rational.Sum(factors.Select(x => x.Base.Least * x.Exponent)),
            factors.Aggregate(1L, (grain, x) => Integers.Lcm(grain, x.Base.Grain)),
            [head, .. factors.Select(x => x.Base)])
    {
        (Head, Factors) = (head, factors);
        Degree = factors.Sum(x => x.Base.Degree * x.Exponent);
        Limits.Require(Degree <= Limits.Exponent, "the degree of a product");
        Fingerprint = Mix(3, head.Fingerprint, MixSet(factors.Select(x => Mix(x.Base.Fingerprint, x.Exponent))));
    }

    public Monomial Head { get; }

    public ImmutableArray<(Series Base, long Exponent)> Factors { get; }

    /// <summary>Any series as a monomial times other factors.</summary>
    public static (Monomial Head, ImmutableArray<(Series Base, long Exponent)> Factors) Split(Series series) =>
        series switch
        {
            Monomial monomial => (monomial, []),
            Product product => (product.Head, product.Factors),
            _ => (One, [(series, 1)]),
        };

    /// <summary>Undoes <see cref="Split"/>, with any monomial for the one that it gave.</summary>
    public static Series Join(Monomial head, ImmutableArray<(Series Base, long Exponent)> factors) =>
        factors.IsEmpty || head.IsZero ? head
        : factors is [(var only, 1)] && head.Equals(One) ? only
        : new Product(head, factors);

    public static Series Of(IEnumerable<(Series Base, long Exponent)> factors)
    {
        var head = One;
        OrderedDictionary<Series, long> collected = [];
        foreach (var (factor, power) in factors.Where(x => x.Exponent != 0))
        {
            var (monomial, others) = Split(factor);
            head *= power == 1 ? monomial : monomial.Pow(power);
            foreach (var (other, exponent) in others)
            {
                ArgumentOutOfRangeException.ThrowIfNegative(power);
                collected[other] = collected.GetValueOrDefault(other) + exponent * power;
            }
        }

        return collected.Count == 0 ? head : Join(head, [.. collected.Select(x => (x.Key, x.Value))]);
    }

    protected override bool HasSameParts(Node other) =>
        other is Product x && Head.Equals(x.Head) && SameSet(Factors, x.Factors);
}
