using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Expansion;

/// <summary>
/// Expands infinite products, and shares the long expansions between all claims of the process. A product holds only
/// numbers and is compared by structure, so names and definitions cannot confuse two of them.
/// </summary>
internal static class LongProducts
{
    private const int FewestWords = 20_000;

    private static readonly long s_capacity = Math.Min(200_000_000, Memory.Limit / 16);

    private static readonly SharedResults<Request, PowerSeries> s_shared =
        new(s_capacity, request => request.Compute(), series => series.EstimatedBytes);

    static LongProducts() => Memory.Shortage += () => s_shared.ShrinkTo(0);

    /// <summary>The first coefficients, for which the caller has asked the budget. Modulus 0 means exactly.</summary>
    public static PowerSeries Expand(InfiniteProduct product, int count, BigInteger modulus, Budget budget)
    {
        SeriesSize SizeOf(double length) => Expander.SizeOf(Monomial.Of(product), length, modulus);

        var wanted = new Request(product, modulus, count);
        if (Plain.IsInUse || SizeOf(count) is { Words: < FewestWords } || SizeOf(count).StoredBytes > s_capacity / 2)
        {
            return wanted.Compute();
        }

        // Terms that were not asked for must not be the reason why the budget or the memory runs out.
        bool FitsEasily(int length) =>
            SizeOf(length).Words <= budget.Terms && SizeOf(length).PeakBytes <= Memory.Limit / 2;

        // A new one goes a little further, for rows whose lengths are close, and grows by half if it was too short.
        Request Choose(IEnumerable<(Request Key, bool IsReady)> known)
        {
            var serving = known.Where(x => wanted.IsServedBy(x.Key, x.IsReady)).OrderByDescending(x => x.IsReady);
            var longest = known.Where(x => wanted.IsLike(x.Key) && x.IsReady).Select(x => x.Key.Length).Append(0).Max();
            int[] lengths = [Math.Max(longest + longest / 2, count + count / 16), count + count / 16];
            return serving.FirstOrDefault().Key ?? wanted with { Length = lengths.FirstOrDefault(FitsEasily, count) };
        }

        // The copy takes the same memory whoever computed the series, so no later estimate depends on other claims.
        return s_shared.OfChosen(Choose).Truncate(count).Reduce(modulus).Compact();
    }

    private sealed record Request(InfiniteProduct Product, BigInteger Modulus, int Length)
    {
        public PowerSeries Compute() =>
            ProductExpansion.Expand(Product.Euler, Product.Pochhammers(), Product.Binomials, Modulus, Length);

        public bool IsLike(Request other) => Product.Equals(other.Product) && Modulus == other.Modulus;

        /// <summary>
        /// An expansion that is ready may be exact, or modulo a multiple. One that is under way is worth waiting for
        /// only if it is about the same work.
        /// </summary>
        public bool IsServedBy(Request other, bool isReady) => Length <= other.Length && (isReady
            ? Product.Equals(other.Product) && Integers.Gcd(Modulus, other.Modulus) == Modulus
            : IsLike(other) && other.Length / 2 <= Length);
    }
}
