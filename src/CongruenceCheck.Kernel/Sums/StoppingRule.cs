using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Sums;

/// <summary>
/// The proof that an endless sum converges, and that all its terms are defined. On each ray of the index, the first
/// terms are evaluated, and the order of each later one is at least the least of some polynomials that tend to
/// infinity. For a product, a term is a factor less 1.
/// </summary>
internal sealed class StoppingRule
{
    private readonly List<LateTerms> _rays;

    private StoppingRule(Template template, List<LateTerms> rays)
    {
        _rays = rays;
        var total = rays.Aggregate(Estimate.Zero, (sum, x) => sum + x.Total);
        foreach (var index in Members(rays.Select(x => (x.Ray, x.Threshold))))
        {
            var term = template.TermAt(index, template.Expander);
            var small = term is null ? Series.Zero : template.Syntax is Expr.IndexedSum ? term : term - Series.One;
            total += small.IsZero ? Estimate.Zero : Estimate.Above([small.Least], Coset.Of(small));
        }

        if (total.Exponents is var (member, spacing))
        {
            var step = Rational.Gcd(spacing, 1);
            Exponents = new(member + step * ((total.Rest[0].ConstantTerm - member) / step).Ceiling, step);
        }
    }

    /// <summary>
    /// It holds every exponent of every term, none of which is below its offset. Its step divides 1. Null if every
    /// term is 0.
    /// </summary>
    public Coset? Exponents { get; }

    public Rational Least => Exponents?.Offset ?? 0;

    /// <summary>The indices of the first terms, if all later terms are shown to be 0; otherwise null.</summary>
    public IEnumerable<BigInteger>? FiniteSupport =>
        _rays.Exists(x => x.Term.Bounds.Any()) ? null : Members(_rays.Select(x => (x.Ray, x.Threshold)));

    /// <exception cref="InvalidClaimException">It diverges, or a term is not defined.</exception>
    /// <exception cref="UnprovedException">Neither that nor convergence is shown.</exception>
    public static StoppingRule Of(Template template)
    {
        var coarse = Late(template, isFine: false);
        var rule = coarse.Failed ? null : new StoppingRule(template, coarse.Value);

        // Classes may also show that the terms with fractional exponents are 0.
        if (rule is null or { Exponents.Step.IsInteger: false } && Late(template, isFine: true).Value is { } fine)
        {
            return new(template, fine);
        }

        if (rule is null)
        {
            Divergence.Refuse(template);
        }

        var kind = template.Syntax is Expr.IndexedSum ? "sum" : "product";
        return rule ?? throw new HypothesisException($"a {kind} is not known to converge: {coarse.Obstacle!.Reason}");
    }

    /// <summary>The first value of the outermost index; null if it runs through all integers.</summary>
    public static BigInteger? First(Template template) =>
        ((Expr.Indexed)template.Syntax).Range.First is { } first ? template.At(template.Expander).Integer(first) : null;

    /// <summary>What is added to a term to make it small: −1 in a product.</summary>
    public static Estimate Offset(Expr.Indexed node) =>
        node is Expr.IndexedSum ? Estimate.Zero : Estimate.Of(-Series.One);

    /// <summary>The indices of all terms that may have an exponent up to the given one.</summary>
    public IEnumerable<BigInteger> IndicesThrough(Rational exponent) => Members(_rays.Select(x =>
        (x.Ray, x.Term.Bounds.Select(bound => Domain.Settles(bound - exponent)).Append(x.Threshold).Max())));

    private static Outcome<List<LateTerms>> Late(Template template, bool isFine) => Outcome.Of(() =>
    {
        var (node, splitter) = ((Expr.Indexed)template.Syntax, new Splitter(template, isFine));
        return Outcome.All(splitter.Rays(First(template)).Select<Ray, Outcome<LateTerms>>(ray =>
        {
            var estimator = Estimator.On(template, ray.Index, splitter);
            var term = estimator.MayMeet(node.Range) ? estimator.Of(node.Term) + Offset(node) : Estimate.Zero;
            return term.Bounds.All(bound => bound.Degree > 0 && bound.Leading.Sign > 0)
                ? new LateTerms(ray, estimator.Domain.Threshold, term)
                : new Obstacle.FailedHypothesis("the order of its terms is not shown to tend to infinity");
        }));
    });

    /// <summary>The first so many indices of each ray.</summary>
    private static IEnumerable<BigInteger> Members(IEnumerable<(Ray Ray, BigInteger Count)> rays)
    {
        var list = rays.ToList();
        var total = list.Aggregate(BigInteger.Zero, (sum, x) => sum + x.Count);
        Limits.Require(total <= Limits.EarlyTerms, "the number of terms of a sum");
        return list.SelectMany(x => Enumerable.Range(0, (int)x.Count).Select(i => x.Ray[i]));
    }

    /// <summary>The estimate of the term at the x-th index of a ray, for every x from the threshold on.</summary>
    private sealed record LateTerms(Ray Ray, BigInteger Threshold, Estimate Term)
    {
        /// <summary>The estimate of their sum.</summary>
        public Estimate Total => Estimate.Above(Term.Bounds.Select(LeastValue), Term.Exponents);

        private IndexPolynomial LeastValue(IndexPolynomial bound)
        {
            var rising = Domain.Settles(bound.With(Domain.Outer, Domain.X + 1) - bound);
            var falling = Members([(new(Threshold, 1), BigInteger.Max(rising - Threshold, 0) + 1)]);
            return falling.Min(x => bound.At(_ => x));
        }
    }
}
