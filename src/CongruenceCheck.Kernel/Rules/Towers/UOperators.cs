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

    /// <summary>The recurrence in the module of each parity; none if there are no traces.</summary>
    private readonly TraceRecurrence[] _recurrences;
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
        if (traces is not null)
        {
            // An image has up to about D entries for each generator, whose valuations rise to about αD.
            var entries = (double)modules.Window.Count() * modules.Generators.Max(x => x.Length) * Equation.Order;
            budget.Require(entries, (double)Equation.Alpha * Equation.Order * Math.Log2(modules.Prime) / 2);
        }

        _recurrences = traces is null ? [] : [RecurrenceIn(0), RecurrenceIn(1)];
        _columns = [.. modules.Generators.Select(generators => new List<Coordinates>[generators.Length])];
        var all = modules.Core.Where(x => x.Place.Degree == 0).Select(x => (x.Parity, x.Place.Generator)).ToList();
        Workers.For(all.Count, traces is null ? 0 : long.MaxValue, i =>
            _columns[all[i].Parity][all[i].Generator] = Column(all[i].Parity, all[i].Generator, relations));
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

    /// <summary>
    /// Whether the images of t^n·g, for the first even generator g, obey the modular equation at ℓ consecutive n.
    /// There must be traces.
    /// </summary>
    public bool FirstImagesObeyTheEquation() => _recurrences[1].ObeyTheEquation(_columns[0][0][..Equation.Order]);

    private TraceRecurrence RecurrenceIn(int parity) =>
        new(Equation, Modules.Generators[parity].Length, place => InModule(parity, Traces![(parity, place)]));

    /// <summary>The recurrence holds every power of t between those of its input, so these are bounded first.</summary>
    private Coordinates InModule(int parity, Coordinates x) => Modules.Holds(parity, x, Modules.Lowest)
        ? x
        : throw new HypothesisException("a trace or a relation has a power of t or a generator that is out of range");

    /// <summary>The images of t^n·g in the window.</summary>
    private List<Coordinates> Column(int parity, int g, IReadOnlyDictionary<(int, Place), Coordinates> relations)
    {
        var (prime, order, lowest) = ((int)Modules.Prime, Equation.Order, Modules.Lowest);
        IEnumerable<Coordinates> Given(int first, int count) =>
            Enumerable.Range(first, count).Select(n => relations[(parity, new(n, g))]);
        if (Traces is null)
        {
            return [.. Given(lowest, order)];
        }

        var core = Given(1 - prime, prime).Select(image => InModule(1 - parity, image));
        return _recurrences[1 - parity].Extend(core, below: 1 - prime - lowest, above: lowest + order - 1);
    }

    /// <summary>The least v(u) − αm + βn. In plain arithmetic, every valuation is computed.</summary>
    private Rational? LeastExcess(List<Coordinates>[] columns)
    {
        Dictionary<int, BigInteger> powers = [];
        bool IsMultiple(Rational value, int exponent) => exponent > 0 && !Plain.IsInUse
            && (value.Numerator % powers.Remember(exponent, () => BigInteger.Pow(Modules.Prime, exponent))).IsZero;

        Rational? least = null;
        foreach (var (i, image) in columns.SelectMany(column => column.Index()))
        {
            foreach (var entries in image.Entries.GroupBy(entry => entry.Place.Degree, entry => entry.Value))
            {
                // One division shows that an entry is no worse than those before it, as nearly all are.
                var slopes = Equation.Alpha * entries.Key - Equation.Beta * (i + Modules.Lowest);
                var enough = (int?)(least + slopes)?.Ceiling ?? 0;
                least = entries.Where(value => !IsMultiple(value, enough))
                    .Select(value => (Rational?)(value.Valuation(Modules.Prime) - slopes)).Append(least).Min();
            }
        }

        return least;
    }
}
