using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Search.Atoms;

/// <summary>
/// The eigenforms that a lemma may be written in. Each is offered only if it resembles the progression.
/// </summary>
internal sealed class EigenformList(AtomFit fit, ProofContext context)
{
    private const int HighestWeight = 100;
    private const int HighestWeightOfLevelTwo = 24;

    /// <summary>
    /// The levels at which every eta quotient with no order above 1 is tried, and the bound on its exponents.
    /// </summary>
    private static readonly (int Level, int Bound)[] s_levels =
    [
        (2, 24), (3, 12), (4, 24), (5, 6), (6, 8), (7, 4), (8, 8), (9, 4), (10, 4), (11, 2), (14, 2), (15, 2), (23, 1),
    ];

    private static readonly Lazy<ImmutableArray<(long Level, EtaForm Form)>>[] s_quotients =
        [.. s_levels.Select(x => new Lazy<ImmutableArray<(long, EtaForm)>>(() => [.. Quotients(x.Level, x.Bound)]))];

    /// <summary>A form of small level is also tried on every so-many-th of its exponents, or spread out.</summary>
    private static readonly Rational[] s_sifts = [1, 2, 3, 4, 8, new(1, 2), new(1, 3), new(1, 4)];

    private static readonly int[] s_weightsOfDimensionOne = [0, 4, 6, 8, 10, 14];

    /// <summary>
    /// Forms that span their spaces: the series itself, η^r times an Eisenstein series, and eta quotients.
    /// </summary>
    public IEnumerable<AtomTerm> Singles(Series series)
    {
        EtaForm[] own = series is Monomial { Factors: { Residues: [], Binomials: [] } eta } ? [EtaForm.Of(eta)] : [];
        IEnumerable<Candidate> candidates =
        [
            .. own.Select(form => new Candidate(form.Factors.EulerLevel, form, Build.One, 1)),
            .. from form in PowersOfEta()
               from weight in s_weightsOfDimensionOne
               select new Candidate(1, form, Eisenstein(weight), 1),
        ];
        var quotients =
            from sift in s_sifts
            from level in s_levels.Index().Where(level => sift == 1 || level.Item.Level <= 4)
            from quotient in s_quotients[level.Index].Value
            where ((quotient.Form.Least - sift * fit.Least) * sift.Denominator).IsInteger
            select new Candidate(quotient.Level, quotient.Form, Build.One, sift);
        var all = candidates.Concat(quotients);
        return all.Select(x => Resembling(x, atMinusQ: false))
            .Concat(all.Where(x => x.Sift == 1 && x.Level <= 6).Select(x => Resembling(x, atMinusQ: true)))
            .OfType<AtomTerm>();
    }

    /// <summary>
    /// The forms η^r·G of level 1 in spaces of higher dimension, by rising weight. Only one prime can use one.
    /// </summary>
    public IEnumerable<AtomTerm> OfHigherDimension() => EvenWeights(12, HighestWeight)
        .SelectMany(_ => PowersOfEta(), (weight, form) => InSpace(1, form, BasisOfLevelOne(weight)))
        .OfType<AtomTerm>();

    /// <summary>The same for the forms ψ^r·G of level 2.</summary>
    public IEnumerable<AtomTerm> OfLevelTwo() => EvenWeights(2, HighestWeightOfLevelTwo)
        .SelectMany(_ => PowersOfPsi(), (weight, form) => InSpace(2, form, BasisOfLevelTwo(weight)))
        .OfType<AtomTerm>();

    private static IEnumerable<int> EvenWeights(int least, int greatest) =>
        Enumerable.Range(least, greatest - least + 1).Where(int.IsEvenInteger);

    /// <summary>The forms of an even weight on the whole modular group, as Δ^j times an Eisenstein series.</summary>
    private static List<Expr> BasisOfLevelOne(int weight)
    {
        var delta = Build.Of(new Monomial(1, 1, InfiniteProduct.OfEuler((1, 24))));
        return
        [
            .. Enumerable.Range(0, weight / 12 + 1).Where(j => weight - 12 * j != 2)
                .Select(j => Build.ProductOf(Build.Power(delta, j), Eisenstein(weight - 12 * j))),
        ];
    }

    /// <summary>The forms of an even weight on Γ₀(2), as (qψ⁸)^j times a power of 2E2(q²) − E2(q).</summary>
    private static List<Expr> BasisOfLevelTwo(int weight)
    {
        static Expr E2(int step) => Build.Call(Function.E2, Build.PowerOfQ(step));
        var ofWeightTwo = Build.SumOf(Build.Multiple(2, E2(2)), Build.Signed(-1, E2(1)));
        var ofWeightFour = Build.Of(new Monomial(1, 1, InfiniteProduct.OfEuler((1, -8), (2, 16))));
        return
        [
            .. from j in Enumerable.Range(0, weight / 4 + 1)
               select Build.ProductOf(Build.Power(ofWeightFour, j), Build.Power(ofWeightTwo, weight / 2 - 2 * j)),
        ];
    }

    /// <summary>E4^a E6^b of a given even weight other than 2, with b at most 1.</summary>
    private static Expr Eisenstein(int weight) => Build.ProductOf(
        Build.Power(Build.Call(Function.E4, Build.PowerOfQ(1)), (weight - 3 * (weight % 4)) / 4),
        Build.Power(Build.Call(Function.E6, Build.PowerOfQ(1)), weight % 4 / 2));

    /// <summary>By Ligozat's formula, the order at a cusp a/c is N Σ gcd(c,δ)² r/δ over 24 gcd(c², N).</summary>
    private static IEnumerable<(long, EtaForm)> Quotients(long level, int bound)
    {
        var divisors = Integers.Divisors(level);
        var rows = divisors.Select(c => (
            Weights: divisors.Select(d => Integers.Gcd(c, d) * Integers.Gcd(c, d) * (level / d)).ToArray(),
            One: 24 * Integers.Gcd(c * c, level))).ToArray();
        var exponents = new long[divisors.Length];
        for (var code = 0; code < Math.Pow(2 * bound + 1, divisors.Length); code++)
        {
            for (int i = 0, rest = code; i < exponents.Length; i++, rest /= 2 * bound + 1)
            {
                exponents[i] = rest % (2 * bound + 1) - bound;
            }

            if (Array.TrueForAll(rows, row => Dot(row.Weights, exponents) is >= 0 and var order && order <= row.One)
                && exponents.Sum() >= 2
                && EtaForm.Of(InfiniteProduct.OfEuler(divisors.Zip(exponents))) is var form
                && form.Factors.EulerLevel == level)
            {
                yield return (level, form);
            }
        }
    }

    private static long Dot(long[] x, long[] y)
    {
        var sum = 0L;
        for (var i = 0; i < x.Length; i++)
        {
            sum += x[i] * y[i];
        }

        return sum;
    }

    private Rational? Inverse(Rational x) =>
        x.IsZero || !fit.Modulus.Allows(1 / x) ? null : 1 / x;

    /// <summary>The η^r with 0 ≤ r ≤ 24 whose exponents fit.</summary>
    private IEnumerable<EtaForm> PowersOfEta() => Enumerable.Range(0, 25)
        .Where(r => (new Rational(r, 24) - fit.Least).IsInteger)
        .Select(r => EtaForm.Of(InfiniteProduct.OfEuler((1, r))));

    /// <summary>The ψ^r with 0 ≤ r ≤ 7 whose exponents fit.</summary>
    private IEnumerable<EtaForm> PowersOfPsi() => Enumerable.Range(0, 8)
        .Where(r => (new Rational(r, 8) - fit.Least).IsInteger)
        .Select(r => EtaForm.Of(InfiniteProduct.OfEuler((1, -r), (2, 2 * r))));

    /// <summary>The progression as an eta quotient times a combination of a basis; null if it is none.</summary>
    private AtomTerm? InSpace(long level, EtaForm form, List<Expr> basis)
    {
        var parts = basis.ConvertAll(g => fit.Along(SeriesOf(form, g), 1));
        if (fit.Solve(parts) is not ([var first, ..] and var solution) || Inverse(first) is not { } inverse)
        {
            return null;
        }

        var terms = basis.Zip(solution).Where(x => !x.Second.IsZero)
            .Select(x => Build.Multiple(fit.Reduced(x.Second * inverse), x.First));
        return fit.Term(new Eigenform(level, form.Factors, Build.Defined(Build.SumOf(terms)), context));
    }

    private Series SeriesOf(EtaForm form, Expr cofactor) =>
        form.Series * Evaluator.Evaluate(new(cofactor, []), context.Expander);

    private AtomTerm? Resembling(Candidate candidate, bool atMinusQ)
    {
        var (level, form, cofactor, sift) = candidate;
        var series = SeriesOf(form, cofactor);
        if (atMinusQ)
        {
            series = Alternated.AtMinusQ(series, context.Expander);
        }

        var eigenform = fit.Resembles(fit.Along(series, sift))
            ? Outcome.Of<Eigenform>(() => new Eigenform(level, form.Factors, new(cofactor, []), context)).Value
            : null;
        return eigenform is null ? null
            : fit.Term(atMinusQ ? new Alternated(eigenform, context.Expander) : eigenform, sift);
    }

    /// <summary>An eta quotient times a cofactor, of which every Sift-th exponent is taken.</summary>
    private sealed record Candidate(long Level, EtaForm Form, Expr Cofactor, Rational Sift);
}
