using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>The goal that a sum of coefficients is a multiple of one part of the modulus, in every case.</summary>
/// <param name="Variables">The cases.</param>
/// <param name="Sum">The sum.</param>
/// <param name="Modulus">A power of a fixed prime, or exact.</param>
/// <param name="PowerOfP">If the modulus is a power of the variable p, its exponent; the other is then exact.</param>
internal sealed record PrimeGoal(Variables Variables, PrimeSum Sum, Modulus Modulus, int? PowerOfP) : IGoal;

/// <summary>
/// Takes a statement about a prime apart, into one goal for each side but the last and each prime power of its modulus.
/// </summary>
/// <param name="Prime">The one prime; null if a variable runs through the primes.</param>
/// <param name="Variable">That variable, unless it is the first such. Any other is taken for an integer.</param>
internal sealed record PrimeRule(BigInteger? Prime, string? Variable = null) : Rule<Statement>
{
    protected override Outcome<IGoal[]> Reduce(Statement goal, ProofContext context)
    {
        Body Pair(int side) => goal.Body switch
        {
            Body.OfSequences x => new Body.OfSequences([x.Sides[side], x.Sides[^1]], x.Start, x.Alternates),
            var x => new Body.OfSeries([((Body.OfSeries)x).Sides[side], ((Body.OfSeries)x).Sides[^1]]),
        };
        var pairs = Enumerable.Range(0, goal.Body.Length - 1).Select(side => goal with { Body = Pair(side) });
        return Outcome.All(pairs.Select(pair => Goals(pair, context))).Then(goals => Needs(goals.SelectMany(x => x)));
    }

    private Outcome<IGoal[]> Goals(Statement goal, ProofContext context)
    {
        var variables = new Variables(goal, Prime, context.Expander, Variable);
        var modulus = goal.Modulus is null ? null : variables.Put(goal.Modulus.Value);
        if (variables.P is { } p && modulus is { Terms: [var only] } && only.PowerOf(p).Degree is > 0 and var power
            && modulus.IsSame(Polynomials.Pow(p, power)))
        {
            return Needs(new PrimeGoal(variables, new(variables, isModuloP: power == 1), Modulus.Exact, power));
        }

        if (modulus is not (null or { Constant: { IsInteger: true, Sign: > 0 } }))
        {
            return DoesNotApply("the modulus is neither a constant nor a fixed power of the prime");
        }

        var sum = new PrimeSum(variables, isModuloP: false);
        var parts = new Modulus(modulus?.Constant!.Value.Numerator ?? 0).PrimePowers();
        return Needs(parts.Select(part => new PrimeGoal(variables, sum, part, null)));
    }
}

/// <summary>
/// Lemmas write the series in atoms, on each class modulo Step that the indices meet, and the laws of the atoms make
/// the terms cancel. For a range of primes this is checked for each class of primes modulo a period. The subgoals are
/// the lemmas, and then the statement at each prime of the range that divides the period.
/// </summary>
/// <param name="Shift">What is added to an index to get the argument of the atoms.</param>
/// <param name="Step">The step of the lemmas.</param>
/// <param name="Lemmas">They have this shift and this step.</param>
internal sealed record LawsRule(Rational Shift, long Step, ImmutableArray<AtomLemma> Lemmas) : Rule<PrimeGoal>
{
    private const int LongestPeriod = 2_000_000;

    /// <summary>
    /// Nothing in the check tells two primes apart that are congruent modulo this and do not divide it.
    /// </summary>
    public BigInteger Period(PrimeReading reading)
    {
        var (goal, terms) = (reading.Goal, Lemmas.SelectMany(lemma => lemma.Terms).ToList());
        var numbers = goal.Sum.Terms.SelectMany(x => x.Factor.Coefficients()).Concat(terms.Select(x => x.Coefficient));
        return Integers.Lcm(
        [
            reading.Period,
            BigInteger.Max(1, goal.Modulus.Working),
            .. terms.SelectMany(term => new[] { term.Atom.Period, Prime.PeriodOf(term.Scale) }),
            .. goal.PowerOfP is null ? [] : numbers.Select(number => Prime.PeriodOf(number.Denominator)),
        ]);
    }

    /// <summary>The one prime, or a member of each class of primes.</summary>
    public IEnumerable<Prime> Primes(PrimeReading reading)
    {
        var (variables, _, modulus, _) = reading.Goal;
        if (variables.FixedPrime is { } prime)
        {
            return [new(prime, IsFixed: true, modulus, variables.Expander)];
        }

        var period = Period(reading);
        Limits.Require(period <= LongestPeriod, "the number of classes of primes");
        return Enumerable.Range(1, (int)period).Where(residue => Integers.Gcd(residue, (long)period) == 1)
            .Select(residue => new Prime(residue, IsFixed: false, modulus, variables.Expander));
    }

    protected override Outcome<IGoal[]> Reduce(PrimeGoal goal, ProofContext context)
    {
        if (Lemmas.Any(lemma => lemma.Shift != Shift || lemma.Step != Step))
        {
            return DoesNotApply("the lemmas must share their shift and their step");
        }

        List<IGoal> lemmas = [.. Lemmas.Select(lemma => lemma.Goal(goal.Sum.Series, goal.Modulus))];
        var reading = new PrimeReading(goal, Shift, Step);
        foreach (var prime in Primes(reading))
        {
            Cancellation.Check();
            if (!reading.SituationsAt(prime).TrueForAll(x => Cancelling.Holds(reading, prime, x, Lemmas)))
            {
                var primes = prime.IsFixed ? $"{prime.Value}" : $"the primes ≡ {prime.Value} (mod {Period(reading)})";
                return Fails($"the laws of the lemma do not give the claim at {primes}");
            }
        }

        return Needs([.. lemmas, .. Exceptions(reading, context)]);
    }

    private IEnumerable<Statement> Exceptions(PrimeReading reading, ProofContext context)
    {
        var (variables, _, modulus, _) = reading.Goal;
        if (variables.Range is not { } range)
        {
            return [];
        }

        var statement = variables.Statement;
        var part = modulus.IsExact ? statement.Modulus : statement.Scope.Number(new Expr.Number(modulus.Working));
        return Integers.Factor((long)Period(reading)).Where(x => x.Prime >= variables.First(range))
            .Select(x => InstancesRule.At(statement with { Modulus = part }, range, x.Prime, context))
            .OfType<Statement>();
    }
}
