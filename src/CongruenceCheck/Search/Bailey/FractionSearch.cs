using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Hypergeometric;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Search.Bailey;

/// <summary>
/// Seeks a way to split the numerator A of a continued fraction as ρα, for which Y is hypergeometric. Failing that, it
/// tries whether the fraction is a case of Ramanujan's.
/// </summary>
internal static class FractionSearch
{
    private const int MostFactors = 6;

    /// <summary>How many tails are tried.</summary>
    private const int Starts = 3;

    /// <summary>The step for a fraction, at the site 1, that the kernel accepts.</summary>
    public static Outcome<SiteRule> Step(EndlessFraction fraction, Func<SiteRule, bool> applies)
    {
        var solved = Outcome.Of(() => ByItsEquation(fraction));
        var alternating = Enumerable.Range(0, Starts).Select(i => TailRule.FirstOf(fraction) + i)
            .SelectMany(start => Outcome.Of<List<SiteRule>>(() => Alternating(fraction, start)).Value ?? []);
        return solved.Failed && alternating.FirstOrDefault(applies) is { } step ? step : solved;
    }

    private static Outcome<SiteRule> ByItsEquation(EndlessFraction fraction)
    {
        var (a, b, regular) = TailRule.Read(fraction, step: 1, offset: 0);
        var steps =
            from equation in Equations(a, b)
            from start in Enumerable.Range(0, Starts).Select(i => Math.Max(regular, TailRule.FirstOf(fraction)) + i)
            where equation.Fault(start) is null
            let ratio = RatioOf(equation, start)
            where ratio is { Converges: true }
            select new FractionRule(1, start, equation, TermOf(ratio));
        return steps.FirstOrDefault() is { } step
            ? step
            : new Obstacle.NotApplicable(
                "the recurrence of its tails has no solution that is a hypergeometric power series");
    }

    /// <summary>
    /// The term with a ratio. If the ratio has a zero, Y is a polynomial. The symbol that ends it is then written as it
    /// is, since the usual formula would move its start and so divide by 0.
    /// </summary>
    private static Expr TermOf(TermRatio ratio)
    {
        var term = new FormulaTerm(ratio);
        if (!term.HasPoleAt(0))
        {
            return FormulaTerm.Write([(term, Laurent.One)], isAlternated: false);
        }

        var x = ratio.Binomials.Where(y => y.Exponent > 0).Select(y => y.X)
            .First(y => y.OfQ <= 0 && y.OfQ % y.OfN == 0 && ratio.OrderAt(-y.OfQ / y.OfN) > 0);
        var symbol = new Expr.FinitePochhammer(
            [FunctionSyntax.Of((Laurent)Unit.PowerOfQ(x.OfQ))],
            FunctionSyntax.Of((Laurent)Unit.PowerOfQ(x.OfN)),
            new Expr.Name(HypergeometricTerm.Index));
        return new Expr.Product([symbol, TermOf(ratio / TermRatio.OneMinus(x))]);
    }

    /// <summary>The parameters of Ramanujan's fraction that the numerators suggest, for each base.</summary>
    private static List<SiteRule> Alternating(EndlessFraction fraction, long start)
    {
        Laurent Numerator(int place) =>
            TailRule.Read(fraction, step: 2, start + place).A.AsPolynomial() ?? Laurent.Zero;
        var (odd, even) = (Numerator(0), Numerator(1));
        var slopes = odd.Terms.Select(term => term.Unit.OfN).ToList();
        return
        [
            .. from step in slopes.Union(slopes.Select(slope => slope / 2))
               let inverse = Unit.PowerOfQ(-step)
               select new RamanujanFractionRule(
                   1,
                   start,
                   step,
                   odd.CoefficientOfN(step) * inverse,
                   even.CoefficientOfN(step) * inverse,
                   odd.CoefficientOfN(2 * step) * inverse),
        ];
    }

    private static TermRatio? RatioOf(TailEquation equation, long start)
    {
        var recurrence = equation.Recurrence(Unit.PowerOfQ(start - 1));
        var ratio = recurrence[0].IsZero ? null : RatioGuess.Factored(-recurrence[0], recurrence[1]);
        return ratio?.Map(x => x with { OfN = x.OfN * equation.Step });
    }

    /// <summary>ρ is some of the factors of A, times B(0) or a term of it.</summary>
    private static IEnumerable<TailEquation> Equations(RationalFunction a, RationalFunction b)
    {
        if (b.AsPolynomial() is not { } denominator)
        {
            return [];
        }

        var constant = denominator.CoefficientOfN(0);
        var factors = a.Factored.Factors.SelectMany(x => Enumerable.Repeat(x.Base, (int)Math.Max(x.Exponent, 0)))
            .SelectMany(Halves)
            .Take(MostFactors);
        var products = factors.Aggregate(
            (IEnumerable<Laurent>)[Laurent.One], (found, factor) => [.. found.Union(found.Select(x => x * factor))]);
        return
            from product in products
            from scale in constant.Terms.Select(term => new Laurent(term)).Prepend(constant).Distinct()
            let rho = product * scale
            let alpha = rho.IsZero ? null : (a / rho).AsPolynomial()
            where alpha is not null
            select new TailEquation(rho, denominator, alpha);
    }

    /// <summary>1 − x² as (1 − x)(1 + x).</summary>
    private static Laurent[] Halves(Laurent factor) =>
        factor.AsBinomial is { IsNegative: false } x && x.OfQ % 2 == 0 && x.OfN % 2 == 0
            ? [Laurent.One - new Unit(false, x.OfQ / 2, x.OfN / 2), Laurent.One + new Unit(false, x.OfQ / 2, x.OfN / 2)]
            : [factor];
}
