using CongruenceCheck.Algebra;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search.Relations;

namespace CongruenceCheck.Search.Equations;

/// <summary>A guessed equation Σ P_j(h) d^j y/dh^j = 0 for y = g^Power, and what follows from it.</summary>
/// <param name="Claim">The equation, for the kernel to prove.</param>
/// <param name="Polynomials">The P_j, with coprime integer coefficients.</param>
/// <param name="Power">1, unless the weight of g is negative or not an integer.</param>
/// <param name="Solution">y in powers of h, as far as the recurrence needs initial values.</param>
/// <param name="Recurrence">That of the coefficients of y.</param>
/// <param name="Form">g itself in powers of h.</param>
internal sealed record DifferentialEquation(
    Claim Claim,
    ImmutableArray<Polynomial> Polynomials,
    int Power,
    LocalExpansion Solution,
    CoefficientRecurrence Recurrence,
    LocalExpansion Form)
{
    public int Order => Polynomials.Length - 1;

    public int Degree => Polynomials.Max(x => x.Degree);
}

/// <summary>
/// Guesses the linear differential equation of a modular form g in a modular function h (Paule and Radu, "An algorithm
/// to prove holonomic differential equations for modular forms", 2020). The continuations (cτ+d)^k g are
/// solutions too. They span k + 1 dimensions if the weight k is 0, 1, 2, …, and infinitely many otherwise, so
/// then only a power of g has an equation.
/// </summary>
internal static class EquationSearch
{
    /// <summary>How many coefficients of g are shown.</summary>
    public const int CoefficientsShown = 20;

    private static readonly int[] Orders = [1, 2, 3, 4, 5, 6, 8, 10, 12, 16, 20, 24];

    /// <exception cref="UnprovedException">None was found; the message says why.</exception>
    public static DifferentialEquation Guess(DefinedSeries form, DefinedSeries function, ProverOptions options)
    {
        var expander = new Expander(new(options.Budget));
        var (g, h) =
            (Coefficients.Evaluate(form, options, expander), Coefficients.Evaluate(function, options, expander));
        var variable = LocalVariable.Of(h, expander);
        var reach = g.ReachOf(Limits.ProbeTerms / 10);
        if (expander.ProbeNonZero(g, reach) is null)
        {
            throw new UnprovedException(
                $"G is 0 as far as it was expanded, which is through q^{reach.Floor}, so no equation was sought");
        }

        var kind = ModularKind.Of(g, expander);
        var fault = ModularKind.Of(h, expander).FaultAsFunction is { } ofH ? $"H {ofH}"
            : kind.Fault is { } ofG ? $"G {ofG}"
            : null;
        var weight = fault is null ? kind.Weight ?? 0 : 0;
        var power = (weight.Sign < 0 ? -1 : 1) * (int)weight.Denominator;
        var y = (power < 0 ? Reciprocal.Of(g, expander) : g).Pow(Math.Abs(power));
        var unknowns = fault is null ? RelationSearch.MostUnknowns : RelationSearch.FewUnknowns;
        var equation = Least(y, h, (weight * power).Numerator + 1, unknowns, expander, options.Progress)
            ?? throw NotFound(fault);

        var left = Build.Of(equation, Build.Name("h"), order => Derived(Build.Power(Build.Name("g"), power), order));
        var claim = Build.Claim(left, Build.Zero, modulus: 0, new NamedSeries(("g", form), ("h", function)).Where);

        LocalExpansion Expand(Series series, int last) =>
            LocalExpansion.Of(series, variable, Math.Max(last, CoefficientsShown - 1), CoefficientsShown, expander);
        var solution = Expand(y, 0);
        var recurrence = new CoefficientRecurrence(equation, solution);
        while (recurrence.Free[^1] >= solution.First + solution.Known.Length)
        {
            solution = Expand(y, recurrence.Free[^1]);
            recurrence = new(equation, solution);
        }

        return new(claim, equation, power, solution, recurrence, power == 1 ? solution : Expand(g, 0));
    }

    /// <summary>The derivative of this order by h.</summary>
    private static Expr Derived(Expr y, int order) => order switch
    {
        0 => y,
        1 => Build.Call(Function.DerivativeBy, y, Build.Name("h")),
        _ => Build.Call(Function.HigherDerivative, y, Build.Name("h"), Build.Number(order)),
    };

    private static UnprovedException NotFound(string? fault) => new(fault is null
        ? $"no equation of order up to {Orders[^1]} was found {RelationSearch.Within(RelationSearch.MostUnknowns)}; "
            + "the order is least when H is a Hauptmodul for the group of G, and G has a low weight and no poles"
        : $"no equation was found {RelationSearch.Within(RelationSearch.FewUnknowns)}. The search goes further only "
            + $"for a modular form in a modular function, and as written, {fault}");

    /// <summary>The equation of least order within the budget, which is unique up to a polynomial factor.</summary>
    private static ImmutableArray<Polynomial>? Least(
        Series y, Series h, BigInteger leastOrder, int mostUnknowns, Expander expander, IProgress<string>? progress)
    {
        var factor = Reciprocal.Of(Derivative.Of(h), expander);
        List<Series> derivatives = [y];
        (LinearRelation Relation, int Order, int Degree)? Solve(int order, int unknowns)
        {
            while (derivatives.Count <= order)
            {
                derivatives.Add(Derivative.Of(derivatives[^1]) * factor);
            }

            var degree = unknowns / (order + 1) - 1;
            progress?.Report($"trying the order {order} and the degree {degree}");
            return LinearRelation.OverPolynomials(derivatives[..(order + 1)], h, degree, expander) is { } relation
                ? (relation, (relation.Length - 1) / (degree + 1), degree)
                : null;
        }

        var best = (
            from unknowns in RelationSearch.Sizes.TakeWhile(unknowns => unknowns <= mostUnknowns)
            from order in Orders.Where(order => order >= leastOrder && 2 * (order + 1) <= unknowns)
            select Solve(order, unknowns)).FirstOrDefault(equation => equation is not null);

        // An equation of higher order can have a much lower degree, and so be met first.
        while (best?.Order - 1 is { } lower && lower >= leastOrder && Solve(lower, mostUnknowns) is { } better)
        {
            best = better;
        }

        return best?.Relation.LiftPolynomials(best.Value.Degree);
    }
}
