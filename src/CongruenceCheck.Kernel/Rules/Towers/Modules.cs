using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Syntax;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>For the cases of one parity: the product P, and the generators, which may use t.</summary>
internal sealed record ModulePlan(Expr Product, ImmutableArray<Expr> Generators);

/// <summary>
/// Two modules over ℚ[t], for the even and the odd cases, with their products P₀ and P₁. Between them are the
/// operators U_i f = U(ℓ, A_i f), where A_i = q^δ P_i(q)/P_(1−i)(q^ℓ).
/// </summary>
internal sealed class Modules
{
    private const int MostGenerators = 60;
    private const int HighestDegree = 5_000;

    /// <exception cref="UnprovedException">The plans do not have this shape.</exception>
    public Modules(ModularEquation equation, long level, ImmutableArray<ModulePlan> plans, Expander expander)
    {
        Limits.Require(level >= 1 && plans.Length == 2, "the shape of a family's certificate");
        Limits.Require(plans.All(plan => plan.Generators.Length <= MostGenerators), "the number of generators");
        (Equation, Group, Plans) = (equation, CongruenceSubgroup.Gamma0(level), plans);

        var evaluator = new Evaluator([], [], expander).With("t", equation.T);
        Series Whole(Expr generator) => Evaluator.Whole(evaluator.Evaluate(generator), 0);
        Products = [.. plans.Select(plan => EtaQuotient(evaluator.Evaluate(plan.Product)))];
        Generators = [.. plans.Select(plan => plan.Generators.Select(Whole).ToImmutableArray())];
        Multipliers = [Multiplier(Products[0], Products[1], Prime), Multiplier(Products[1], Products[0], Prime)];
    }

    public ModularEquation Equation { get; }

    public long Prime => Equation.Prime;

    /// <summary>The group on which the relations are proved.</summary>
    public CongruenceSubgroup Group { get; }

    public ImmutableArray<ModulePlan> Plans { get; }

    /// <summary>P₀ and P₁, which are units of ℤ[[q]].</summary>
    public ImmutableArray<Monomial> Products { get; }

    public ImmutableArray<ImmutableArray<Series>> Generators { get; }

    /// <summary>A₀ and A₁.</summary>
    public ImmutableArray<Series> Multipliers { get; }

    /// <summary>The least n of a relation for t^n·g. This window of D values gives the least degree.</summary>
    public int Lowest => (int)((Equation.Order - 1) / (Prime + 1)) - Equation.Order + 1;

    /// <summary>Each t^n·g that needs a relation.</summary>
    public IEnumerable<(int Parity, Place Place)> Window => Places(Lowest, Equation.Order);

    /// <summary>The part of the window with −ℓ &lt; n ≤ 0, which is all of it if D = ℓ.</summary>
    public IEnumerable<(int Parity, Place Place)> Core => Places(1 - (int)Prime, (int)Prime);

    /// <summary>The t^n·g with −ℓ &lt; n &lt; 0. The trace of one is g·U(ℓ, t^n), in the module of g.</summary>
    public IEnumerable<(int Parity, Place Place)> Traced => Places(1 - (int)Prime, (int)Prime - 1);

    /// <summary>σ = Σ e·r/24, for ∏ f_e^r.</summary>
    public static Rational Sigma(Monomial product) =>
        Rational.Sum(product.Factors.Euler.Select(x => new Rational((BigInteger)x.Key * x.Exponent, 24)));

    /// <summary>A = q^δ P(q)/P′(q^ℓ), with δ = σ − ℓσ′.</summary>
    public static Series Multiplier(Monomial product, Monomial next, long prime) =>
        Sigma(product) - prime * Sigma(next) is { IsInteger: true } delta
            ? Series.PowerOfQ(delta) * product * next.Pow(-1).Dilate(prime)
            : throw new HypothesisException("the two products do not give whole exponents under U");

    /// <summary>A·g, so that the image of t^n·g is U(ℓ, t^n·A·g).</summary>
    public Series Factor(int parity, Place place) => Multipliers[parity] * Generators[parity][place.Generator];

    /// <summary>g(q^ℓ), so that the trace of t^n·g is U(ℓ, t^n·g(q^ℓ)).</summary>
    public Series Dilated(int parity, Place place) => Generators[parity][place.Generator].Dilate(Prime);

    /// <summary>The series that coordinates stand for.</summary>
    public Series SeriesOf(int parity, Coordinates x) => x.SeriesOf(Equation.T, number => Generators[parity][number]);

    /// <summary>Whether coordinates use only the generators of a parity, and no power of t below the lowest.</summary>
    public bool Holds(int parity, Coordinates x, int lowest = 0) => x.Entries.Select(entry => entry.Place).All(place =>
        place.Degree >= lowest && place.Degree <= HighestDegree
        && place.Generator >= 0 && place.Generator < Generators[parity].Length);

    private static Monomial EtaQuotient(Series series) =>
        series is Monomial { Least.IsZero: true, Factors: { Residues.IsEmpty: true, Binomials.IsEmpty: true } } product
        && product.Coefficient == 1
            ? product
            : throw new HypothesisException("P must be a product of powers of the f_e, and of nothing else");

    /// <summary>Those with the longest expansions come first, so that the others find theirs.</summary>
    private IEnumerable<(int Parity, Place Place)> Places(int lowest, int count) =>
        from parity in Enumerable.Range(0, 2)
        from n in Enumerable.Range(lowest, count).OrderByDescending(n => Math.Max(-n, Prime * n))
        from generator in Enumerable.Range(0, Generators[parity].Length)
        select (parity, new Place(n, generator));
}
