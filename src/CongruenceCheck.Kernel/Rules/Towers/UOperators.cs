using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The operators U₀ and U₁ in coordinates. As a goal it says that the generators are integral, and that
/// each image is right. The images of t^n·g are given for D consecutive n, and the modular equation gives
/// them for all greater n. In each, an entry u at t^m has m ≥ ⌊n/ℓ⌋ and v(u) ≥ αm − βn + γ_i.
/// </summary>
internal sealed class UOperators : IGoal
{
    private readonly Budget _budget;

    /// <summary>For each parity and generator g, the images of t^n·g from the lowest n on.</summary>
    private readonly List<Coordinates>[][] _columns;
    private double _words;

    /// <param name="modules">The modules.</param>
    /// <param name="relations">The image of each place in their window; with traces, only of those in its core.</param>
    /// <param name="budget">Bounds the further images.</param>
    /// <param name="traces">The trace of each place that has one, if the rest of the window is to follow.</param>
    public UOperators(
        Modules modules,
        IReadOnlyDictionary<(int Parity, Place), Coordinates> relations,
        Budget budget,
        ImmutableDictionary<(int Parity, Place), Coordinates>? traces = null)
    {
        (Modules, Traces, _budget) = (modules, traces, budget);
        _columns = [Columns(0, relations), Columns(1, relations)];
        Gamma = [.. _columns.Select(LeastExcess)];
    }

    public Modules Modules { get; }

    public ImmutableDictionary<(int Parity, Place), Coordinates>? Traces { get; }

    public ModularEquation Equation => Modules.Equation;

    /// <summary>γ₀ and γ₁; null stands for ∞.</summary>
    public ImmutableArray<Rational?> Gamma { get; }

    /// <summary>Coordinates for U_parity of the series of x, which lies in the module.</summary>
    public Coordinates Image(int parity, Coordinates x) =>
        Coordinates.Of(x.Entries.SelectMany(entry => Image(parity, entry.Place).Times(entry.Value, 0)));

    /// <summary>Multiplying the modular equation by t^n·g gives U_i(t^n·g) = Σ c·t^m·U_i(t^(n−j)·g).</summary>
    public Coordinates Image(int parity, Place place)
    {
        var known = _columns[parity][place.Generator];
        while (known.Count <= place.Degree - Modules.Lowest)
        {
            Cancellation.Check();

            // Each word of a column costs a product with each term of the equation.
            _budget.Require(_words * Equation.Terms.Length / Equation.Order);
            known.Add(Coordinates.Of(Equation.Terms.SelectMany(term => known[^term.J].Times(term.C, term.M))));
            _words += known[^1].Entries.Sum(entry => 1 + entry.Value.Numerator.GetBitLength() / 64);
        }

        return known[place.Degree - Modules.Lowest];
    }

    /// <summary>For each generator of a parity, its images in the window.</summary>
    private List<Coordinates>[] Columns(int parity, IReadOnlyDictionary<(int, Place), Coordinates> relations)
    {
        var (prime, columns) = ((int)Modules.Prime, new List<Coordinates>[Modules.Generators[parity].Length]);
        var (first, count) = Traces is null ? (Modules.Lowest, Equation.Order) : (1 - prime, prime);
        var below = first - Modules.Lowest;
        var recurrence = Traces is null
            ? null
            : new TraceRecurrence(prime, Modules.Generators[1 - parity].Length, place => Traces[(1 - parity, place)]);
        Workers.For(columns.Length, recurrence is null ? 0 : long.MaxValue, g =>
        {
            var given = Enumerable.Range(first, count).Select(n => relations[(parity, new(n, g))]);
            columns[g] = recurrence?.Extend(given, below, Equation.Order - count - below) ?? [.. given];
        });
        return columns;
    }

    private Rational? LeastExcess(List<Coordinates>[] columns) => (
        from column in columns
        from image in column.Index()
        from entry in image.Item.Entries
        let slopes = Equation.Alpha * entry.Place.Degree - Equation.Beta * (image.Index + Modules.Lowest)
        select (Rational?)(entry.Value.Valuation(Equation.Prime) - slopes)).Min();
}
