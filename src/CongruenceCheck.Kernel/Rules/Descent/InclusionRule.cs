using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// What the statement says at j + Stride and n, it says at j and λn + c, which is a claimed value too. For example,
/// 4(27n + 18) = 27(4n + 2) + 18; and 24n ≡ 1 (mod 5·7^(j+1)) implies 24n ≡ 1 (mod 5·7^j).
/// </summary>
internal sealed record InclusionRule(string Variable, int Stride) : DescentRule(Variable)
{
    public override int Order => Stride;

    /// <summary>The λ and c that the first index gives, as λn + c; null if they are not integers with λ ≥ 1.</summary>
    public Progression? Map(Statement goal, Parameters parameters) =>
        Coefficients(goal) is [var first, ..]
        && parameters.Put(first.Index.Value).LinearIn(Unknown.N) is var (step, offset)
        && Later(step).Over(step) is { IsInteger: true, Sign: > 0 } ratio
        && (Later(offset) + -offset).Over(step) is { IsInteger: true } shift
            ? new(ratio.Numerator, shift.Numerator)
            : null;

    protected override Outcome<IGoal[]> Step(Statement goal, ProofContext context)
    {
        foreach (var parameters in Parameters.Of(goal, context.Expander, inducted: Variable))
        {
            var numbers = Terms(goal).SelectMany(term => new[] { term.Factor, term.Coefficient?.Index.Value })
                .OfType<ExponentialPolynomial>().Select(parameters.Put);
            if (Map(goal, parameters) is not { } map || !numbers.All(number => IsKept(number, map)))
            {
                return Fails($"the progression for a later {Variable} does not lie in an earlier one");
            }

            var isClaimed = map == Progression.All
                ? goal.Hypotheses.All(hypothesis => OnlyNarrows(hypothesis, goal, parameters))
                : HasFixedN(goal, parameters) && MapsIntoThemselves([.. goal.Progressions(parameters.Evaluator)], map);
            if (!isClaimed)
            {
                return Fails($"the n for a later {Variable} do not lead to n that the claim is about");
            }
        }

        return Needs();
    }

    private static bool MapsIntoThemselves(List<Progression> classes, Progression map) => classes
        .Select(n => new Progression(map.Step * n.Step, map.Step * n.Offset + map.Offset))
        .All(image => classes.Exists(n => (image.Step % n.Step).IsZero && image.Offset >= n.Offset
            && ((image.Offset - n.Offset) % n.Step).IsZero));

    private ExponentialPolynomial Later(ExponentialPolynomial x) =>
        x.With(J, (ExponentialPolynomial)J + (Rational)Stride);

    private bool IsKept(ExponentialPolynomial number, Progression map)
    {
        var image = (ExponentialPolynomial)Unknown.N * (Rational)map.Step + (Rational)map.Offset;
        return number.HoldsOnlyVariables && (Later(number) + -number.With(Unknown.N, image)).Constant == 0;
    }

    /// <summary>Whether j stands at most in the modulus of a congruence, and multiplies that by an integer.</summary>
    private bool OnlyNarrows(Hypothesis hypothesis, Statement goal, Parameters parameters) =>
        !DependsOnJ(hypothesis.Numbers, goal)
        || (hypothesis is Hypothesis.Among { Negated: false, Modulus: { } modulus } among
            && !DependsOnJ(among.Values.Add(among.Left), goal)
            && parameters.Put(modulus.Value) is var value
            && Later(value).Over(value) is { IsInteger: true, Sign: > 0 });
}
