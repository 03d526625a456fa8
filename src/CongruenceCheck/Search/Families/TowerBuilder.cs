using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Groups;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Families;

/// <summary>
/// The parts of a tower that leave nothing to choose: the modular equation, the relations, the seed, and the lemmas on
/// the tower's own group. They would fill megabytes, so a witness leaves them out, and a re-check computes them here
/// as search did. The kernel proves each.
/// </summary>
internal sealed class TowerBuilder(SearchContext context)
{
    private readonly Dictionary<BigInteger, ModularEquation> _equations = [];
    private readonly Dictionary<ModularEquation, Outcome<Proof>> _equationProofs = [];
    private readonly Dictionary<UOperators, (Proof Proof, RelationGuess Guess)> _operators = [];

    /// <summary>Proves a goal by the valence formula on one group, for the whole orbit of each form.</summary>
    public static Outcome<Proof> OnGroup(IGoal goal, CongruenceSubgroup group, SearchContext context) =>
        goal is FormGoal form
            ? context.ApplyValence(form, group, OrbitRule.WholeOrbit)
            : context.Apply(new ComponentsRule(), goal, subgoal => OnGroup(subgoal, group, context));

    /// <summary>The equation is a fact about ℓ alone, so no claim's budget applies to it.</summary>
    public static Outcome<Proof> Prove(ModularEquation equation)
    {
        var (own, group) = (new SearchContext(new()), CongruenceSubgroup.Gamma0(equation.Prime * equation.Prime));
        return own.Apply(new EquationRule(), equation, identity => OnGroup(identity, group, own));
    }

    /// <exception cref="UnprovedException">There is no equation for this number.</exception>
    public ModularEquation Equation(BigInteger prime) => _equations.Remember(prime, () =>
    {
        var t = ModularEquation.TOf(prime);
        return new((long)prime, EquationGuess.Terms((long)prime, t));
    });

    /// <summary>Finds the relations of modules, and has them proved.</summary>
    public Outcome<UOperators> Operators(Modules modules)
    {
        context.Report($"proving the relations of U on {modules.Group}");
        var (t, prime) = (modules.Equation.T, modules.Prime);

        // Generators that are no forms are turned down before the linear algebra meets them.
        foreach (var generators in modules.Generators)
        {
            _ = new FormModule(modules.Group, t, generators, context.Kernel);
        }

        var guess = new RelationGuess(
            t, modules.Generators, Integers.FloorDivide(modules.Lowest, (int)prime), context.Expander);
        var traces = modules.Equation.Order > prime ? guess.Traces(modules) : null;
        var relations = (traces is null ? modules.Window : modules.Core)
            .ToDictionary(x => x, x => guess.Relation(modules, x.Parity, x.Place));
        var operators = new UOperators(modules, relations, context.Expander.Budget, traces);
        var proof = context.Apply(
            new RelationsRule(),
            operators,
            goal => goal is ModularEquation equation
                ? _equationProofs.Remember(equation, () => Prove(equation))
                : OnGroup(goal, modules.Group, context));
        return proof.Then<UOperators>(proved =>
        {
            _operators.Add(operators, (proved, guess));
            return operators;
        });
    }

    public Proof ProofOf(UOperators operators) => _operators[operators].Proof;

    /// <summary>The tower of a series that is already cut, with the seed that linear algebra gives.</summary>
    public Tower Tower(Series series, UOperators operators, int start, long nu, long? from)
    {
        var first = Kernel.Rules.Tower.FirstCaseOf(series, operators.Modules, start, nu);
        return new(series, operators, start, nu, _operators[operators].Guess.Solve(start % 2, first), from);
    }

    /// <summary>
    /// Shows that a vector passes: by its whole series on the tower's group, or failing that by a lemma about the
    /// exponents that count.
    /// </summary>
    public Outcome<Proof> Prove(VectorGoal goal, Func<IGoal, Outcome<Proof>> proveLemma)
    {
        var whole = context.Apply(
            new VectorRule(AtExponents: false), goal, x => OnGroup(x, goal.Tower.Modules.Group, context));
        return whole.Obstacle is Obstacle.NonzeroForm && !goal.Position.Exponents.Step.IsOne
            ? context.Apply(new VectorRule(AtExponents: true), goal, proveLemma)
            : whole;
    }
}
