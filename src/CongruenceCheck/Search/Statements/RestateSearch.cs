using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search.Counterexamples;
using CongruenceCheck.Search.Dissections;

namespace CongruenceCheck.Search.Statements;

/// <summary>
/// Proposes a product in the place of a series that is given as a sum, or of the progression of it that a claim is
/// about. The rules for families, primes and densities can then read the claim. It also proposes a product of lower
/// level for an eta quotient.
/// </summary>
internal static class RestateSearch
{
    private const int LongestStep = 24;

    /// <summary>A sum is dear to expand, and the lemma is proved anyway.</summary>
    private const int TermsSeen = 60;

    /// <summary>At most one rule: for the first such series, and the shortest step that gives a product.</summary>
    public static IEnumerable<RestateRule> Rules(Statement statement, SearchContext context) =>
        FixedSeries(statement).SelectMany(name => Rules(statement, name, context)).Take(1);

    /// <summary>
    /// At most one rule, for a family whose modulus grows: a progression of an eta quotient that is one of lower level,
    /// where a tower is much cheaper. Its step is prime to that growth, so that it takes no case from the tower.
    /// </summary>
    public static IEnumerable<RestateRule> ToLowerLevel(Statement statement, SearchContext context)
    {
        if (!statement.EndlessBinders().Any() || statement.Modulus?.Value.Terms is not [{ Powers: [var growth] }]
            || growth is not { Degree: 0, Base.IsInteger: true })
        {
            return [];
        }

        var rules =
            from name in FixedSeries(statement)
            let series = SeriesOf(name, statement, context)
            where LevelOf(series) > 1
            from x in Progressions(statement, name.Text)
            where x.Step > 1 && Integers.Gcd(growth.Base.Numerator, x.Step).IsOne
            let product = Equal(Sift.Of(series, x.Step, x.Residue), context)
            where LevelOf(product) < LevelOf(series)
            select new RestateRule(name.Text, x.Step, x.Residue, CanonicalForm.Of(Build.Of(product!)), IsExact: true);
        return rules.Take(1);
    }

    /// <summary>The series of a statement that depend on no range variable.</summary>
    private static IEnumerable<Expr.Name> FixedSeries(Statement statement) => statement.Terms()
        .Select(term => term.Series).DistinctBy(name => name.Text)
        .Where(name => !statement.Binders.Any(binder => statement.Scope.DependsOn(name, binder.Variable)));

    private static Series SeriesOf(Expr.Name name, Statement statement, SearchContext context) =>
        new Evaluator(statement.Scope, [], context.Expander).WithCoefficients(name.Text, name.Position);

    /// <summary>The lcm of the subscripts of an eta quotient; null for anything else.</summary>
    private static long? LevelOf(Series? series) =>
        series is Monomial { Factors: { Residues: [], Binomials: [] } eta } ? eta.EulerLevel : null;

    private static IEnumerable<RestateRule> Rules(Statement statement, Expr.Name name, SearchContext context)
    {
        var series = SeriesOf(name, statement, context);
        if (series.Subexpressions().OfType<IndexedSeries>().All(x => context.Kernel.Clearing.Close(x) is not null))
        {
            yield break;
        }

        var progressions = Progressions(statement, name.Text);
        foreach (var isExact in new[] { true, false })
        {
            foreach (var (step, residue) in progressions)
            {
                var part = Sift.Of(series, step, residue);
                if ((isExact ? Equal(part, context) : Congruent(part, statement, context)) is { } product)
                {
                    var (dilation, inner) = Undilated(product, d => IsPrimeToSteps(statement, name.Text, d), context);
                    var replacement = CanonicalForm.Of(Build.Of(inner));
                    yield return new(name.Text, step, residue, replacement, isExact) { Dilation = dilation };
                }
            }
        }
    }

    /// <summary>The progressions that hold all indices of a series, by rising step.</summary>
    private static List<(int Step, int Residue)> Progressions(Statement statement, string name)
    {
        List<(int Step, int Residue)> found = [(1, 0)];
        for (var step = 2; step <= LongestStep; step++)
        {
            // A progression lies in one with each step that divides its own.
            var coarser = found.FindAll(x => step % x.Step == 0);
            var residues = Enumerable.Range(0, step).Where(r => coarser.TrueForAll(x => r % x.Step == x.Residue));
            var isPossible = coarser.Count == Integers.Divisors(step).Length - 1;
            found.AddRange(residues
                .Where(r => isPossible && RestateRule.Confines(statement, name, step, r))
                .Select(r => (step, r)));
        }

        return found;
    }

    /// <summary>A product as another one at q^d, which has a lower level, for the greatest d that is allowed.</summary>
    private static (int Dilation, Monomial Inner) Undilated(
        Monomial product, Func<int, bool> isAllowed, SearchContext context)
    {
        foreach (var d in Enumerable.Range(2, LongestStep - 1).Reverse().Where(d => !product.IsZero && isAllowed(d)))
        {
            var part = Sift.Of(product, d, 0);
            if (context.Expander.ProbeNonZero(product - part.Dilate(d), TermsSeen) is null
                && Equal(part, context) is { } inner)
            {
                return (d, inner);
            }
        }

        return (1, product);
    }

    /// <summary>
    /// Whether the step of each index of a series is a power such as 5^k, times a number, and prime to d. The index is
    /// then a multiple of d for some n, so that the new claim has a meaning.
    /// </summary>
    private static bool IsPrimeToSteps(Statement statement, string name, int d)
    {
        bool IsPrime(Rational x) => x.IsInteger && Integers.Gcd(x.Numerator, d).IsOne;
        bool IsPower(PowerOf x) => x.Degree == 0 && IsPrime(x.Base);
        return statement.Terms().Where(term => term.Series.Text == name).All(term =>
            term.Index.Value.Terms.Where(x => x.Powers.Any(power => power.Unknown == Unknown.N)).ToList() is [var step]
            && IsPrime(step.Coefficient.Numerator)
            && step.Powers.Length > 1
            && step.Powers.All(power => power.Unknown == Unknown.N || IsPower(power)));
    }

    private static Monomial? Equal(Series series, SearchContext context) =>
        context.Expander.ProbeNonZero(series, TermsSeen) is null
            ? Series.Zero
            : ProductRecogniser.Recognise(series, context.Expander, TermsSeen);

    private static Monomial? Congruent(Series series, Statement statement, SearchContext context)
    {
        if (statement.Modulus?.Value.Constant is not { IsInteger: true, Sign: > 0 } modulus
            || new Modulus(modulus.Numerator).PrimePowers().ToList() is not [var power])
        {
            return null;
        }

        var last = series.Least + TermsSeen;
        return context.Expander.FirstNonMultiple(series, last, power) is null ? Series.Zero
            : context.Expander.FirstNonMultiple(series, last, power with { Exponent = 0 }) is null
                ? CongruentProduct.Recognise(series, power, context.Expander, TermsSeen)
            : null;
    }
}
