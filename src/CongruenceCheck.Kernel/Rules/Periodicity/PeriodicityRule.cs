using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// For a(mn+t) ≡ 0, where the endless variable k stands only in the series, as in a = 1/f1^(5k+1). Suppose that a is
/// integral, and that raising k by a period multiplies it by a unit that is congruent to a series in q^m. Then it
/// multiplies Σ a(mn+t) q^n by an integral series, so the first period implies all the others.
/// </summary>
internal sealed record PeriodicityRule(int Period) : Rule<Statement>
{
    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        Limits.Require(Period is >= 1 and <= Limits.Cases, "the period of a family");
        if (StrandsRule.EndlessBinder(goal.WithoutEndlessConditions()) is null
            || goal.Body is not Body.OfSequences body)
        {
            return DoesNotApply("a period needs an endless range and a claim about coefficients");
        }

        var k = goal.EndlessBinders().Single();
        if (!goal.EndlessConditionsRepeatAfter(Period))
        {
            return Fails($"a condition on {k.Variable} does not have this period");
        }

        var sides = body.Sides.OfType<Sequence.Coefficients>().ToList();
        var zeros = body.Sides.Count(side => side.IsZero);
        if (zeros == 0 || zeros + sides.Count < body.Length)
        {
            return DoesNotApply("a period needs a claim that single coefficients vanish");
        }

        var conditions = goal.Hypotheses.SelectMany(hypothesis => hypothesis.Numbers);
        Quantity?[] numbers = [goal.Modulus, body.Start, .. conditions, .. sides.Select(side => side.Index)];
        if (numbers.OfType<Quantity>().Any(number => goal.Scope.DependsOn(number.Syntax, k.Variable)))
        {
            return Fails($"{k.Variable} stands in the series and elsewhere too");
        }

        var last = k.First with { Value = k.First.Value + (Rational)(Period - 1) };
        var firstPeriod = goal with { Binders = goal.Binders.Replace(k, k with { Last = last }) };
        var faults =
            from at in firstPeriod.Assignments(context.Expander)
            let evaluator = new Evaluator(goal.Scope, at, context.Expander)
            from side in sides
            from n in goal.Progressions(evaluator)
            select Fault(side, n, goal, k.Variable, evaluator);
        return faults.FirstOrDefault(fault => fault is not null) is { } reason ? Fails(reason) : Needs(firstPeriod);
    }

    /// <summary>
    /// If p^(a−1+s) divides r, then (1 − x)^r ≡ (1 − x^(p^s))^(r/p^s) (mod p^a), which is a series in x^(p^s).
    /// </summary>
    private static bool IsCongruentToDilation(InfiniteProduct product, BigInteger m, Modulus power)
    {
        // Each of these is a power of a product of factors 1 − x, where each x is a power of q^Key.
        var classes = product.Residues.Select(x => (Key: Integers.Gcd(x.Key, product.Period), x.Exponent));
        return product.Euler.Concat(product.Binomials).Concat(classes).All(factor =>
        {
            var s = power.IsExact ? 0 : Integers.Valuation(factor.Exponent, power.Base) - power.Exponent + 1;
            return (factor.Key * BigInteger.Pow(power.Base, Math.Max(0, s)) % m).IsZero;
        });
    }

    /// <summary>
    /// The hypothesis that fails for one side and one progression of n, in one case of the first period.
    /// </summary>
    private string? Fault(Sequence.Coefficients side, Progression n, Statement goal, string k, Evaluator evaluator)
    {
        var series = evaluator.WithCoefficients(side.Series.Text, side.Series.Position);
        var (step, offset) = evaluator.Index(side.Index, mayBeConstant: true);
        var t = step * n.Offset + offset;
        if (step * n.Step is not { IsInteger: true, Numerator: var m } || !t.IsInteger)
        {
            return "an index is not always an integer";
        }

        if (m.Sign <= 0 || t - m >= series.Least)
        {
            return "the progression leaves out earlier coefficients, which a period would carry to later ones";
        }

        if (new PeriodRatio(goal.Scope, evaluator, (k, Period), m).Of(side.Series) is not { } ratio)
        {
            return "a period does not multiply the series by a fixed product";
        }

        var powers = evaluator.ModulusOf(goal.Modulus).PrimePowers().ToList();
        if (!powers.TrueForAll(power => IsCongruentToDilation(ratio, m, power)))
        {
            return $"a period multiplies the series by a product that is not congruent to a series in q^{m}";
        }

        var isIntegral = powers.TrueForAll(power => power.IsExact || new Valuations(power.Base).Of(series) >= 0);
        return isIntegral ? null : "the series is not seen to be integral";
    }
}
