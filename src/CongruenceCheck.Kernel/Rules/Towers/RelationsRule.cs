using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// Proves the relations by the valence formula: all of them, or those of the core and the traces, from which the rest
/// were computed. The subgoals are the modular equation, and then that each generator is integral.
/// </summary>
internal sealed record RelationsRule : Rule<UOperators>
{
    protected override Outcome<IGoal[]> Reduce(UOperators goal, ProofContext context)
    {
        var (modules, prime) = (goal.Modules, goal.Modules.Prime);
        var spans = modules.Generators.Select(x => new FormModule(modules.Group, goal.Equation.T, x, context)).ToList();
        Obstacle? Relation(int parity, Place place) => spans[1 - parity].CheckImage(
            prime, place.Degree, modules.Factor(parity, place), goal.Image(parity, place));
        Obstacle? Trace(int parity, Place place) => modules.Holds(parity, goal.Traces![(parity, place)], modules.Lowest)
            ? spans[parity].CheckImage(
                prime, place.Degree, modules.Dilated(parity, place), goal.Traces[(parity, place)])
            : Fails("a trace has a power of t or a generator that is out of range");
        bool IsInRange(int parity, Place place) =>
            modules.Holds(1 - parity, goal.Image(parity, place), Integers.FloorDivide(place.Degree, (int)prime));

        if (!modules.Window.All(x => IsInRange(x.Parity, x.Place)))
        {
            return Fails("a relation has a power of t or a generator that is out of range");
        }

        var checks = goal.Traces is null || Plain.IsInUse
            ? modules.Window.Select(x => Relation(x.Parity, x.Place))
            : modules.Core.Select(x => Relation(x.Parity, x.Place))
                .Concat(modules.Traced.Select(x => Trace(x.Parity, x.Place)));
        if (checks.FirstOrDefault(obstacle => obstacle is not null) is { } first)
        {
            return first;
        }

        var integrality = modules.Generators.SelectMany(x => x).Select(x => new Vanishing(prime * x, new(prime)));
        return Needs([goal.Equation, .. integrality]);
    }
}
