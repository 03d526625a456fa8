using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Search.Atoms;

namespace CongruenceCheck.Search.Primes;

/// <summary>Seeks the lemmas for a goal about a prime, in atoms whose laws give the goal.</summary>
internal static class LawsSearch
{
    /// <summary>An atom is tested at so many primes; the kernel then checks every class.</summary>
    private const int Probes = 14;
    private const int HighestDegree = 6;
    private const int MostClasses = 48;
    private const int LongestPeriod = 200_000;

    /// <summary>From this weight on, a product is far from the weight of two theta series.</summary>
    private const int HighWeight = 4;

    /// <exception cref="UnprovedException">No lemma was found.</exception>
    public static IEnumerable<Rule> Rules(PrimeGoal goal, SearchContext context)
    {
        Obstacle? obstacle = null;
        foreach (var shift in Shifts.Of(goal))
        {
            var plain = Outcome.Of<PrimeReading>(() => new PrimeReading(goal, shift, 1));
            obstacle = plain.Failed ? obstacle ?? plain.Obstacle : NoLemma(goal);
            var steps = plain.Failed ? [] : Shifts.Steps(plain.Value);
            foreach (var step in context.IsBrief ? steps.Take(Brevity.LemmaSteps) : steps)
            {
                if (Outcome.Of(() => WithLemmas(new(goal, shift, step), context)).Value is { } rule)
                {
                    yield return rule;
                }
            }
        }

        throw (obstacle ?? NoLemma(goal)).AsException();
    }

    private static Obstacle.NotApplicable NoLemma(PrimeGoal goal) => new(
        $"no lemma was found that writes the progression, {goal.Modulus}, in theta series or eigenforms whose laws "
        + "give the claim; docs/kernel-primes.md lists them");

    private static Outcome<LawsRule> WithLemmas(PrimeReading reading, SearchContext context)
    {
        Limits.Require(reading.Period <= LongestPeriod, "the number of classes of primes");
        var classes = new LawsRule(reading.Shift, reading.Step, []).Primes(reading).SelectMany(reading.SituationsAt)
            .Select(situation => situation.Class).OfType<long>().Distinct().Order().ToList();
        Limits.Require(classes.Count <= MostClasses, "the number of lemmas");
        var lemmas = Outcome.All(classes.Select(offset => Lemma(reading, offset, context)));
        return lemmas.Then<LawsRule>(found => new LawsRule(reading.Shift, reading.Step, [.. found]));
    }

    private static Outcome<AtomLemma> Lemma(PrimeReading reading, long offset, SearchContext context)
    {
        var (goal, frame) = (reading.Goal, new AtomLemma(reading.Step, offset, reading.Shift, []));
        context.Report($"looking for a lemma for the class {offset} mod {reading.Step}, {goal.Modulus}");
        var probes = Primes(reading)
            .Select(prime => (Prime: prime, Situations: reading.SituationsAt(prime).FindAll(x => x.Class == offset)))
            .Where(probe => probe.Situations.Count > 0)
            .Take(Probes)
            .ToList();

        // Whether the laws of a lemma cancel the terms at these primes; null if an atom has no law at one.
        bool? Cancels(AtomLemma lemma)
        {
            try
            {
                return probes.TrueForAll(
                    probe => probe.Situations.TrueForAll(x => Cancelling.Holds(reading, probe.Prime, x, [lemma])));
            }
            catch (HypothesisException)
            {
                return null;
            }
        }

        // Where the claim speaks of single coefficients, only the whole lemma can pass or fail.
        var isTermwise = reading.Constraints.IsEmpty && reading.Factors.Coefficients.Count == 0
            && reading.Rest.Constant is null;
        bool Passes(AtomTerm term) => Cancels(frame with { Terms = [term] }) is { } cancels && (cancels || !isTermwise);
        var search = new AtomSearch(new(goal.Sum.Series, frame, goal.Modulus, context.Expander), Passes);
        var guesses = Guesses(search, reading, probes.ConvertAll(probe => probe.Prime.Value), context);
        var lemmas = guesses.OfType<AtomLemma>().Where(x => !context.IsBrief || x.Terms.Length <= Brevity.LemmaTerms);
        return lemmas.FirstOrDefault(lemma => Cancels(lemma) == true) is { } found ? found : NoLemma(goal);
    }

    /// <summary>A lemma in each kind of atom, or null, from the likeliest kind on.</summary>
    private static IEnumerable<AtomLemma?> Guesses(
        AtomSearch search, PrimeReading reading, List<BigInteger> primes, SearchContext context)
    {
        var (goal, isOnePrime) = (reading.Goal, reading.Goal.Variables.FixedPrime is not null);
        var inEigenforms = search.InEigenforms(goal.Sum.Series, isOnePrime, context.Kernel);
        IEnumerable<AtomLemma?> FirstThetas()
        {
            yield return search.InSingleThetas();
            yield return search.InProducts(Degrees(goal, low: true), primes);
        }

        IEnumerable<AtomLemma?> LaterThetas()
        {
            if (context.IsBrief && HasHighWeight(goal))
            {
                yield break;
            }

            yield return search.InProducts(Degrees(goal, low: false), primes);

            // The y of a classical series with odd degree may be wanted only where it is prime to 3.
            yield return search.InProducts(Degrees(goal, low: true), primes, sift: 3);
        }

        // Modulo a power of 2 or 3 an eigenform is often congruent to theta series too, and their laws say more.
        var thetas = FirstThetas().Concat(LaterThetas());
        var guesses =
            !isOnePrime && AreThetasDear(goal) ? inEigenforms.Concat(search.InDivisorSums()).Concat(thetas)
            : !isOnePrime || reading.K is not null ? FirstThetas().Concat(inEigenforms).Concat(LaterThetas())
            : goal.Modulus.Base <= 3 ? inEigenforms.Concat(thetas)
            : inEigenforms.Concat(FirstThetas().TakeWhile(_ => !search.HasMatchedAForm));
        guesses = goal.Sum.Series is Monomial
            ? guesses.Concat(search.InDivisorSums())
            : search.InDivisorSums().Concat(guesses);
        return isOnePrime ? guesses.Concat(search.InAFormOfLevelTwo(context.Kernel)) : guesses;
    }

    /// <summary>
    /// Whether a lemma in theta series would be dear to prove. Modulo 4 or 8, they match a form of high weight such as
    /// Δ only at a high level, where divisor sums do so at a low one.
    /// </summary>
    private static bool AreThetasDear(PrimeGoal goal) =>
        goal.Modulus.Base == 2 && goal.Modulus.Exponent >= 2 && HasHighWeight(goal);

    private static bool HasHighWeight(PrimeGoal goal) =>
        goal.Sum.Series is Monomial product && product.Factors.Euler.Sum(x => x.Exponent) >= 2 * HighWeight;

    /// <summary>
    /// The degrees of the products to try first, or later. In an identity the weight of a product tells.
    /// </summary>
    private static int[] Degrees(PrimeGoal goal, bool low)
    {
        // A product of degree d has the weight d + 1, and a congruence modulo l keeps twice the weight modulo l − 1.
        var (modulus, twiceWeight) = (goal.Modulus, (goal.Sum.Series as Monomial)?.Factors.Euler.Sum(x => x.Exponent));
        var fitting = Enumerable.Range(0, HighestDegree + 1).Where(degree => 2 * degree + 2 - twiceWeight is { } gap
            && (modulus.IsExact ? gap == 0 : modulus.Base >= 5 && (gap % (modulus.Base - 1)).IsZero));
        if (modulus.IsExact && twiceWeight is not null)
        {
            return low ? [.. fitting] : [];
        }

        return low ? [.. fitting.Take(1).DefaultIfEmpty(0)] : modulus.Working == 2 ? [] : [0, 1, 2];
    }

    /// <summary>The one prime, or primes that are larger than the numbers in any atom.</summary>
    private static IEnumerable<Prime> Primes(PrimeReading reading)
    {
        var (variables, _, modulus, _) = reading.Goal;
        return variables.FixedPrime is { } prime
            ? [new(prime, IsFixed: true, modulus, variables.Expander)]
            : Enumerable.Range(211, LongestPeriod).Where(x => Integers.IsPrime(x) && !(reading.Period % x).IsZero)
                .Select(x => new Prime(x, IsFixed: false, modulus, variables.Expander));
    }
}
