using CongruenceCheck.Algebra;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Density;

/// <summary>
/// Guesses that a form, whose poles cancel modulo a prime ℓ, is congruent to a short sum of holomorphic products
/// f_a^i f_b^j. They have its exponents mod 1, and its weight mod (ℓ−1)/2. As f_ℓ ≡ f1^ℓ, a and b are prime to ℓ.
/// </summary>
internal static class HolomorphicSums
{
    private const int TermsSeen = 400;
    private const int LatestStart = 40;
    private const int HighestExponent = 24;
    private const int MostCandidates = 300;
    private const int MostSubscripts = 8;
    private const int LongestSum = 6;

    /// <summary>The terms of the sum; null unless the series is a multiple of ℓ^(a−1) and a short sum fits.</summary>
    public static List<Monomial>? Of(Series series, Modulus modulus, ProofContext context)
    {
        var (expander, unit) = (context.Expander, (modulus with { Exponent = modulus.Exponent - 1 }).Value);
        var components = context.Grading.Of(context.Clearing.Of(series).Numerator);
        if (modulus.Base > HighestExponent || series.Least.Sign < 0 || components.IsEmpty
            || expander.FirstNonMultiple((1 / unit) * series, TermsSeen, modulus with { Exponent = 0 }) is not null)
        {
            return null;
        }

        var prime = (long)modulus.Base;
        var products = Candidates(Subscripts(series, prime), components[0], prime).Take(MostCandidates).ToList();
        long[] Residues(Series x) => LinearRelation.Residues(expander.ExpandOn(x, 0, 1, TermsSeen, prime), prime);
        var exact = expander.ExpandOn((1 / unit) * series, 0, 1, TermsSeen, 0);
        long[] target = [.. Enumerable.Range(0, TermsSeen).Select(i => (long)exact[i].Mod(prime)!.Value)];
        return products.Count > 0 && target.Any(x => x != 0)
            && new SparseCombination(target, products.ConvertAll(Residues), prime).Shortest() is [var sum, ..]
            && sum.Count <= LongestSum
                ? sum.ConvertAll(x => Series.Constant(unit * x.Coefficient) * products[x.Index])
                : null;
    }

    /// <summary>The least divisors of the level that are prime to ℓ.</summary>
    private static List<long> Subscripts(Series series, long prime)
    {
        var level = Integers.Lcm(series.Subexpressions().OfType<Monomial>().Select(x => x.Factors.EulerLevel));
        Limits.Require(level <= Limits.Subscript, "the level");
        return [.. Integers.Divisors(level).Where(d => d % prime != 0).Take(MostSubscripts)];
    }

    /// <summary>By rising weight, each times the power of q that the component has.</summary>
    private static IEnumerable<Monomial> Candidates(List<long> subscripts, Component like, long prime)
    {
        bool HasNoPole(EtaForm form, long level) =>
            Integers.Divisors(level).All(c => new CuspOrders(new Cusp(1, c)).Of(form).Sign >= 0);
        bool HasItsWeight(int total) => ((total - 2 * like.Weight) / (prime - 1)).IsInteger;

        var pairs = subscripts.SelectMany(a => subscripts.Where(b => b >= a), (a, b) => (a, b)).ToList();
        return (
            from total in Enumerable.Range(1, HighestExponent).Where(HasItsWeight)
            from pair in pairs
            from i in Enumerable.Range(-total, 3 * total + 1)
            let start = new Rational(pair.a * i + pair.b * (total - i), 24) + like.Shift
            where start.IsInteger && start.Sign >= 0 && start <= LatestStart
            let form = EtaForm.Of(InfiniteProduct.OfEuler((pair.a, i), (pair.b, total - i)))
            where HasNoPole(form, Integers.Lcm(pair.a, pair.b))
            select new Monomial(1, start, form.Factors)).Distinct();
    }
}
