using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Expressions;

/// <summary>Two or more terms, none a constant multiple of another, in the order written.</summary>
internal sealed class Sum : Series
{
    private Sum(ImmutableArray<Series> terms, Rational least)
        : base(least, terms.Aggregate(1L, (grain, term) => CommonGrain(grain, term, least)), terms) =>
        Fingerprint = Mix(2, MixSet(terms.Select(term => term.Fingerprint)));

    public static Series Of(IEnumerable<Series> terms)
    {
        OrderedDictionary<Series, Rational> collected = [];
        foreach (var term in terms)
        {
            Add(1, term);
        }

        ImmutableArray<Series> kept = [.. collected.Where(x => !x.Value.IsZero).Select(x => x.Value * x.Key)];
        return kept switch
        {
            [] => Zero,
            [var only] => only,
            _ => new Sum(kept, kept.Min(term => term.Least)),
        };

        void Add(Rational multiple, Series term)
        {
            var (head, factors) = Product.Split(term);
            multiple *= head.Coefficient;
            var monic = head.Coefficient == 1 ? term : Product.Join(new(1, head.Least, head.Factors), factors);
            if (monic is Sum inner)
            {
                inner.Operands.ToList().ForEach(operand => Add(multiple, operand));
            }
            else
            {
                collected[monic] = collected.GetValueOrDefault(monic) + multiple;
            }
        }
    }

    protected override bool HasSameParts(Node other) => SameSet(Operands, ((Sum)other).Operands);

    private static long CommonGrain(long grain, Series term, Rational least) =>
        Integers.Lcm(Integers.Lcm(grain, term.Grain), (long)(term.Least - least).Denominator);
}
