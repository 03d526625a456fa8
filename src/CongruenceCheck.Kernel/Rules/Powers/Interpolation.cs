using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>A product that is congruent modulo ℓ^Closeness to one that the comparison does not notice.</summary>
internal sealed record Generator(InfiniteProduct Product, int Closeness);

/// <summary>A case to which the powers of some generators were reduced.</summary>
/// <param name="Origin">What the case is for.</param>
/// <param name="Exponents">The exponent of each generator; none for the goal about the logarithm.</param>
/// <param name="Series">The left side minus the right side.</param>
/// <param name="Modulus">The modulus.</param>
internal sealed record PowerGoal(Interpolation Origin, ImmutableArray<int>? Exponents, Series Series, Modulus Modulus)
    : Vanishing(Series, Modulus);

/// <summary>
/// The claim that F(t) = Take(Start·∏ R^t) − Target is a multiple of ℓ^(c + Order·v(t)) for all integers t, with one t
/// for each generator R. If R is 1 + X, where ℓ^b divides X, then R^t = Σ C(t,j) X^j. So modulo ℓ^c, F(t)/t^Order is a
/// polynomial in t, and its first values imply all the others. docs/parameters.md has the proof.
/// </summary>
/// <param name="Parameters">The values of the variables that are meant.</param>
/// <param name="Family">The comparison.</param>
/// <param name="Start">The series at t = 0.</param>
/// <param name="Generators">Each R with its b. There is only one unless the order is 0.</param>
/// <param name="Modulus">ℓ^c.</param>
/// <param name="Order">0, 1 or 2.</param>
internal sealed record Interpolation(
    Parameters Parameters,
    PowerFamily Family,
    Series Start,
    ImmutableArray<Generator> Generators,
    Modulus Modulus,
    int Order)
{
    private const int MostCases = 500;

    /// <summary>A claim of this shape that implies the comparison modulo one prime's part of the modulus.</summary>
    /// <exception cref="HypothesisException">None is seen.</exception>
    public static Interpolation Of(Parameters parameters, PowerFamily family, PolynomialTerm modulus, long prime)
    {
        bool Suffices(int order) => modulus.Powers.All(growth => growth.Base.Valuation(prime) == 0
            || (order > 0 && family.Powers.All(
                x => order * x.Exponent.PowerOf(growth.Unknown).Base.Valuation(prime)
                    >= growth.Base.Valuation(prime))));
        var order = Suffices(0) ? 0 : Suffices(1) ? 1 : Suffices(2) ? 2
            : throw new HypothesisException($"the modulus gains factors {prime} faster than the exponent squared");

        // For a fixed modulus the exponents are counted from their first values, which keeps their residue classes.
        var classes = family.Powers.Select(x => (x.Base, Class: order == 0 ? x.Exponent.Class() : (First: 0, Step: 1)));
        var start = classes.Aggregate(family.Start, (series, x) => series * Monomial.Of(Pow(x.Base, x.Class.First)));
        ImmutableArray<Generator> generators =
        [
            .. from product in classes.Select(x => Pow(x.Base, x.Class.Step))
               where !product.IsOne
               group product.Content() by product.Root(product.Content()) into alike
               let common = alike.Key.Pow(Math.Sign(alike.First()) * alike.Aggregate(0L, Integers.Gcd))
               select new Generator(common, Frobenius.Closeness(common, family.Step, prime)),
        ];
        var fault = !(new Valuations(prime).Of(start) >= 0) ? "the series is not seen to be integral"
            : order > 0 && generators.Length > 1 ? "the modulus grows, and more than one product has a varying exponent"
            : generators.All(generator => generator.Closeness > 0) ? null
            : family.Step.IsZero ? $"the product whose exponent varies is not congruent to 1 modulo {prime}"
            : $"the product whose exponent varies is not congruent to a series in q^{family.Step} modulo {prime}";
        return fault is null
            ? new(parameters, family, start, generators, new(prime, modulus.Coefficient.Valuation(prime)), order)
            : throw new HypothesisException(fault);
    }

    /// <summary>For an equation: the start is the only case, if all that varies may be dropped.</summary>
    public static Interpolation Exactly(Parameters parameters, PowerFamily family) =>
        family.Powers.All(x => !family.Step.IsZero && x.Base.Stride % family.Step == 0)
            ? new(parameters, family, family.Start, [], Modulus.Exact, 0)
            : throw new HypothesisException("in an equation, what varies must be a series in q^m, for the step m");

    /// <summary>The cases that imply the claim.</summary>
    public IEnumerable<PowerGoal> Goals()
    {
        Limits.Require(Modulus.Exponent <= MostCases, "the number of cases");
        if (Order == 0)
        {
            return Exponents().Select(exponents => Case(exponents, Modulus));
        }

        var origin = Case([.. Generators.Select(_ => 0)], Modulus.Exact);
        if (Generators is not [var generator])
        {
            return [origin];
        }

        // The j-th term has degree j − Order. From j = 2c + 16 on, its valuation is at least j/2.
        bool Matters(int j) => (long)j * generator.Closeness - Order * FloorOfLog(j) < Modulus.Exponent;
        var last = Enumerable.Range(1, 2 * Modulus.Exponent + 16).LastOrDefault(Matters);
        var cases = Enumerable.Range(1, Math.Max(0, last - Order + 1)).Select(t =>
            Case([t], Modulus with { Exponent = Modulus.Exponent + Order * Integers.Valuation(t, Modulus.Base) }));
        return Order == 1 ? [origin, .. cases] : [origin, Logarithm(generator.Product), .. cases];
    }

    private static InfiniteProduct Pow(InfiniteProduct product, Rational exponent) =>
        product.Pow((long)exponent.Numerator);

    private int FloorOfLog(BigInteger j) => j < Modulus.Base ? 0 : 1 + FloorOfLog(j / Modulus.Base);

    /// <summary>The t ≥ 0 with Σ t·b &lt; c.</summary>
    private List<ImmutableArray<int>> Exponents()
    {
        List<(ImmutableArray<int> Exponents, int Room)> all = [([], Modulus.Exponent - 1)];
        foreach (var b in Generators.Select(generator => generator.Closeness))
        {
            all =
            [
                .. from x in all
                   from t in Enumerable.Range(0, x.Room / b + 1)
                   select (x.Exponents.Add(t), x.Room - t * b),
            ];
            Limits.Require(all.Count <= MostCases, "the number of cases");
        }

        return all.ConvertAll(x => x.Exponents);
    }

    private PowerGoal Case(ImmutableArray<int> exponents, Modulus modulus)
    {
        var powers = Generators.Zip(exponents, (generator, t) => Monomial.Of(generator.Product.Pow(t)));
        return new(this, exponents, Family.Take(powers.Aggregate(Start, (x, y) => x * y)) - Family.Target, modulus);
    }

    /// <summary>
    /// The goal that F'(0) = 0. For a start in q^m that is so if log R has no term in the progression. Its constant
    /// term is 0, and the others are those of D(R)/R up to nonzero factors.
    /// </summary>
    private PowerGoal Logarithm(InfiniteProduct product)
    {
        if (Family.Step.IsZero || Start is not Monomial { Least.IsZero: true } x || x.Factors.Stride % Family.Step != 0)
        {
            throw new HypothesisException(
                "the modulus grows like the exponent squared, which needs a whole progression of step m, and a fixed "
                + "factor that is a product in q^m");
        }

        var derivative = Derivative.Of(Monomial.Of(product)) * Monomial.Of(product.Pow(-1));
        return new(this, null, Family.Take(derivative), Modulus.Exact);
    }
}
