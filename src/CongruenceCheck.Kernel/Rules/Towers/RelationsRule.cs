using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// Proves the relations by the valence formula: all of them, or the traces and the relations of the core, from which
/// the rest were computed. The subgoals are the modular equation, unless the images show it, and then that each
/// generator is integral.
/// </summary>
internal sealed record RelationsRule : Rule<UOperators>
{
    /// <summary>How far beyond its least exponent a generator is searched for a nonzero coefficient.</summary>
    private const int Probe = 20;

    protected override Outcome<IGoal[]> Reduce(UOperators goal, ProofContext context)
    {
        var (modules, prime) = (goal.Modules, goal.Modules.Prime);
        var spans = modules.Generators.Select(x => new FormModule(modules.Group, goal.Equation.T, x, context)).ToList();
        bool IsInRange(int parity, Place place) =>
            modules.Holds(1 - parity, goal.Image(parity, place), Integers.FloorDivide(place.Degree, (int)prime));
        if (!modules.Window.All(x => IsInRange(x.Parity, x.Place)))
        {
            return Fails("a relation has a power of t or a generator that is out of range");
        }

        var traces = Plain.IsInUse ? null : goal.Traces;
        foreach (var (parity, place) in traces is null ? modules.Window : modules.Core)
        {
            var (factor, image) = (modules.Factor(parity, place), goal.Image(parity, place));
            if (spans[1 - parity].CheckImage(prime, place.Degree, factor, image) is { } obstacle)
            {
                return obstacle;
            }
        }

        foreach (var (parity, place) in traces is null ? [] : modules.Traced)
        {
            var (factor, trace) = (modules.Dilated(parity, place), traces![(parity, place)]);
            if (spans[parity].CheckImage(prime, place.Degree, factor, trace) is not null)
            {
                return Fails("a trace is false");
            }
        }

        var integrality = modules.Generators.SelectMany(x => x).Select(x => new Vanishing(prime * x, new(prime)));
        return traces is not null && ImagesShowTheEquation(goal, context)
            ? Needs(integrality)
            : Needs([goal.Equation, .. integrality]);
    }

    /// <summary>
    /// Let H be A₀·g times the difference of the sides of the equation. If U(ℓ, t^n·H) = 0 for ℓ consecutive n, then
    /// H = 0, since the leading exponent of one t^n·H would be a multiple of ℓ. So if g ≠ 0, the equation is true.
    /// </summary>
    private static bool ImagesShowTheEquation(UOperators goal, ProofContext context) =>
        goal.Equation.FaultInTerms() is null
        && goal.Modules.Generators[0] is [var g, ..]
        && context.Expander.FirstNonMultiple(g, g.Least + Probe, Modulus.Exact) is not null
        && goal.FirstImagesObeyTheEquation();
}
