using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// Each term is an integer times β^j·a(φ^j(x)), where φ(x) = λx + s, and where x and the integer depend only on n and
/// the other variables. If an internal congruence makes every term obey one linear recurrence in j, on a residue class
/// that holds every x, then the difference of two sides obeys it too. The first subgoals are these congruences.
/// </summary>
/// <param name="Variable">j.</param>
/// <param name="Recurrence">Its factors, which must be integers, and its residue class.</param>
internal sealed record RecurrenceRule(string Variable, InductionRule Recurrence) : DescentRule(Variable)
{
    public override int Order => Recurrence.Factors.Length;

    /// <summary>The recurrence is exact, unless the statement has one fixed prime power for its modulus.</summary>
    public static Modulus ModulusOf(Statement statement) =>
        statement.Modulus?.Value.Constant is { IsInteger: true, Sign: > 0 } modulus
        && new Modulus(modulus.Numerator).PrimePowers().ToList() is [var power]
            ? power
            : Modulus.Exact;

    /// <summary>Each kind of term, with a progression that holds every x that is an integer.</summary>
    /// <exception cref="HypothesisException">A term has another shape.</exception>
    public static List<StrandTerm> TermsOf(Statement goal, string variable, ProofContext context)
    {
        var j = new Unknown.Variable(variable);
        List<StrandTerm> terms = [];
        foreach (var parameters in Parameters.Of(goal, context.Expander, inducted: variable))
        {
            var classes = HasFixedN(goal, parameters)
                ? Outcome.Of<List<Progression>>(() => goal.Progressions(parameters.Evaluator).ToList()).Value
                : null;
            foreach (var (factor, coefficient) in Terms(goal))
            {
                var multiple = parameters.Put(factor);
                if (coefficient is null || parameters.Varies(coefficient.Series) || !multiple.IsIntegral()
                    || !IsExponential(multiple, j))
                {
                    throw new HypothesisException(
                        $"a term is not an integer times b^{variable} times a coefficient of a fixed series");
                }

                var name = coefficient.Series;
                var series = parameters.Evaluator.WithCoefficients(name.Text, name.Position);
                terms.AddRange(
                    from n in classes ?? [Progression.All]
                    let indices = IndicesOf(parameters.Put(coefficient.Index.Value), n, j)
                    from term in multiple.Terms
                    select new StrandTerm(series, term.PowerOf(j).Base, indices));
            }
        }

        return [.. terms.Distinct()];
    }

    /// <summary>The left side minus the right side of the recurrence of one term.</summary>
    public Series Difference(StrandTerm term)
    {
        var steps = Recurrence.Steps(term);
        return steps[^1] - Sum.Of(Recurrence.Factors.Zip(steps, (factor, step) => factor * step));
    }

    protected override Outcome<IGoal[]> Step(Statement goal, ProofContext context)
    {
        if (Recurrence.From is not null || Recurrence.Class < 1 || !Recurrence.Factors.All(factor => factor.IsInteger))
        {
            return DoesNotApply("the recurrence needs integer factors and a whole residue class");
        }

        if (DependsOnJ(goal.Hypotheses.SelectMany(hypothesis => hypothesis.Numbers), goal))
        {
            return Fails($"a condition on n depends on {Variable}");
        }

        var differences = TermsOf(goal, Variable, context).Select(Difference);
        return Needs(differences.Distinct().Select(difference => new Vanishing(difference, ModulusOf(goal))));
    }

    private static bool IsExponential(ExponentialPolynomial x, Unknown j) =>
        x.Terms.All(term => term.Powers.All(power => power.Unknown != j || power.Degree == 0));

    private static Indices IndicesOf(ExponentialPolynomial index, Progression n, Unknown.Variable j)
    {
        if (!index.HasIntegralPowers() || !IsExponential(index, j) || index.LinearIn(Unknown.N) is not var (slope, _)
            || slope.Terms is not [var leading, ..])
        {
            throw new HypothesisException($"an index is not linear in n, or holds {j.Name} outside an exponent");
        }

        var ratio = leading.PowerOf(j).Base;
        var shift = (index.With(j, (ExponentialPolynomial)j + Rational.One) + index * -ratio).Constant;
        var claimed = (ExponentialPolynomial)Unknown.N * (Rational)n.Step + (Rational)n.Offset;
        var classes = index.With(j, Rational.Zero).With(Unknown.N, claimed).Terms
            .Select(NumberShapes.Class).ToList();
        var first = Rational.Sum(classes.Select(x => x.First));
        var step = classes.Select(x => x.Step).Aggregate(Rational.Zero, Rational.Gcd);

        // If λ is prime to the denominators, an x that is no integer leads to no integer, and all its terms are 0.
        var denominator = Integers.Lcm(first.Denominator, step.Denominator);
        if (ratio < 1 || shift is not { IsInteger: true } s || !Integers.Gcd(ratio.Numerator, denominator).IsOne
            || denominator != step.Denominator)
        {
            throw new HypothesisException($"no map x → λx + s of the integers leads from each {j.Name} to the next");
        }

        var multiple = -(first * denominator).Numerator * Integers.InverseMod(step.Numerator, denominator);
        var offset = Integers.Mod((first + step * multiple).Numerator, step.Numerator);
        return new(step.Numerator, offset, ratio.Numerator, s.Numerator, Least: null);
    }
}
