using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Says that Slope·j + Intercept is the square of an integer, or that it is not.</summary>
internal sealed record SquareCondition(Rational Slope, Rational Intercept, bool Negated);

/// <summary>The goal that a(Step·j + Offset) ≡ Value for each j ≥ 0 that meets some conditions on squares.</summary>
internal sealed record SquaresGoal(
    string Name,
    Series Series,
    Progression Indices,
    Rational Value,
    Modulus Modulus,
    ImmutableArray<SquareCondition> Conditions) : IGoal;

/// <summary>
/// Takes apart a statement that one coefficient is congruent to a number, where something is or is not a square. There
/// is a goal for each case, each class of n that the other conditions leave, and each prime power of the modulus.
/// </summary>
internal sealed record SquareCasesRule : Rule<Statement>
{
    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        if (goal.Body is not Body.OfSequences { Sides: [var left, var right] }
            || (left is Sequence.Coefficients ? (left, right) : (right, left))
                is not (Sequence.Coefficients term, Sequence.Multiple { Operand: Sequence.Ones } constant))
        {
            return DoesNotApply("the rule for squares needs one coefficient on one side, and a number on the other");
        }

        var squares = goal.Hypotheses.OfType<Hypothesis.Square>().ToList();
        var others = goal with { Hypotheses = goal.Hypotheses.RemoveAll(x => x is Hypothesis.Square) };
        IEnumerable<IGoal> Goals(Evaluator evaluator, Progression n)
        {
            (Rational Slope, Rational Intercept) InJ(Quantity x) =>
                evaluator.Put(x.Value).LinearIn(Unknown.N) is ({ Constant: { } m }, { Constant: { } t })
                    ? (m * n.Step, m * n.Offset + t)
                    : throw new HypothesisException("the rule for squares needs numbers that are linear in n");
            var ((step, offset), (slope, value)) = (InJ(term.Index), InJ(constant.Factor));
            var series = evaluator.WithCoefficients(term.Series.Text, term.Series.Position);
            ImmutableArray<SquareCondition> conditions =
                [.. squares.Select(x => new SquareCondition(InJ(x.Left).Slope, InJ(x.Left).Intercept, x.Negated))];
            return step is { IsInteger: true, Sign: > 0 } && offset.IsInteger && slope.IsZero
                ? evaluator.ModulusOf(goal.Modulus).PrimePowers().Select(power => new SquaresGoal(
                    term.Series.Text, series, new(step.Numerator, offset.Numerator), value, power, conditions))
                : throw new HypothesisException("the rule for squares needs a progression of integers, and a constant");
        }

        var evaluators = others.Assignments(context.Expander)
            .Select(at => new Evaluator(goal.Scope, at, context.Expander));
        var goals = evaluators.SelectMany(x => others.Progressions(x).SelectMany(n => Goals(x, n))).ToList();
        return goals.Count > 0 ? Needs(goals) : DoesNotApply("no n meets the conditions");
    }
}

/// <summary>
/// A lemma writes the progression in single theta series and 1, at x = I + Shift. A condition about r·x decides which
/// of them have a term there. Where r·x = z², their coefficients are periodic in z, so one period is checked.
/// </summary>
internal sealed record SquaresRule(AtomLemma Lemma) : Rule<SquaresGoal>
{
    /// <summary>The r of a condition about r·x; null for any other.</summary>
    public static Rational? Ratio(SquareCondition condition, Progression indices, Rational shift) =>
        condition.Slope / indices.Step is { Sign: > 0 } r && condition.Intercept == r * (indices.Offset + shift)
            ? r
            : null;

    /// <summary>Whether, for one of some r, r·x is the square of an integer wherever a term is not 0.</summary>
    public static bool IsExcluded(AtomTerm term, IEnumerable<Rational?> ratios) => ratios.OfType<Rational>()
        .Any(r => term.Atom is ThetaProduct { Factors: [] } || Root(term, r) is { IsInteger: true });

    protected override Outcome<IGoal[]> Reduce(SquaresGoal goal, ProofContext context)
    {
        var fits = Lemma.Step == goal.Indices.Step && ((goal.Indices.Offset - Lemma.Offset) % Lemma.Step).IsZero;
        if (!fits || !Lemma.Terms.All(term => term.Atom is ThetaProduct { Factors.Length: <= 1 }))
        {
            return DoesNotApply("the lemma must write this progression in single theta series");
        }

        var lemma = Lemma.Goal(goal.Series, goal.Modulus);
        var ratios = goal.Conditions.ToLookup(x => x.Negated, x => Ratio(x, goal.Indices, Lemma.Shift));
        var holds = ratios[false].FirstOrDefault(r => r is not null) is { } ratio
            ? HoldsAtSquares(goal, ratio)
            : Lemma.Terms.All(term => IsExcluded(term, ratios[true])) && goal.Modulus.Divides(goal.Value);
        return holds ? Needs(lemma) : Fails("the theta series of the lemma do not give the claim");
    }

    /// <summary>The t for which the term with y of a theta series has r·x = (ty)²; null if there is none.</summary>
    private static Rational? Root(AtomTerm term, Rational r) => Squares.Root(r * term.Atom.Unit / term.Scale);

    private bool HoldsAtSquares(SquaresGoal goal, Rational r)
    {
        var thetas = (
            from term in Lemma.Terms
            from theta in ((ThetaProduct)term.Atom).Factors
            let root = Root(term, r)
            where root is not null
            select (term.Coefficient, Theta: theta, Root: root.Value)).ToList();
        if (goal.Modulus.IsExact && thetas.Exists(x => x.Theta.Degree > 0))
        {
            return false;
        }

        // The period keeps whether j and each y are integers, the weight of each y, and its residue.
        var modulus = BigInteger.Max(1, goal.Modulus.Working);
        var period = Integers.Lcm(thetas
            .Select(x => x.Root.Numerator * Integers.Lcm(x.Theta.Period, x.Theta.Degree > 0 ? modulus : 1))
            .Append(r.Numerator * Lemma.Step));
        Limits.Require(period <= Limits.Period, "the period of a characterisation by squares");
        Rational J(int z) => ((long)z * z / r - Lemma.Shift - goal.Indices.Offset) / Lemma.Step;
        Rational At(int z) => Rational.Sum(z == 0
            ? Lemma.Terms.Where(term => term.Atom is ThetaProduct { Factors: [] }).Select(term => term.Coefficient)
            : thetas.Select(x => z / x.Root is { IsInteger: true } y
                ? x.Coefficient * x.Theta.Weight(y.Numerator) * y.Pow(x.Theta.Degree)
                : 0));

        // A root z ≥ 1 stands for its whole class, so it counts even if it lies before the start.
        bool Counts(int z) => J(z).IsInteger && (z > 0 || J(z).Sign >= 0);
        var roots = Enumerable.Range(0, (int)period + 1).Where(Counts).ToList();
        return roots.Count > 0 && roots.TrueForAll(z => goal.Modulus.Divides(At(z) - goal.Value));
    }
}
