using CongruenceCheck.Algebra;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Families;

/// <summary>
/// Finds rational coordinates by linear algebra modulo primes, so that a witness need not hold its relations, which
/// can fill megabytes. Nothing here is trusted: each result is then proved.
/// </summary>
internal sealed class RelationGuess(
    Monomial t, ImmutableArray<ImmutableArray<Series>> generators, int lowest, Expander expander)
{
    /// <summary>
    /// Thousands of numbers are lifted and one wrong guess would spoil the proof, so each is confirmed too.
    /// </summary>
    private const int SpareBits = 20;

    /// <summary>The highest power of t in the first span that is tried.</summary>
    private const int FirstHighest = 8;

    private readonly int[] _highest = [FirstHighest, FirstHighest];
    private readonly Dictionary<long, ModuleSpan>[] _spans = [[], []];
    private readonly RationalLift _lift = new();
    private int _primesUsed;

    public Coordinates Relation(Modules modules, int parity, Place place) =>
        Solve(1 - parity, Image(modules.Prime, place.Degree, modules.Factor(parity, place)));

    /// <summary>Null if a trace is not found in its module. Each relation must then be found for itself.</summary>
    public ImmutableDictionary<(int Parity, Place), Coordinates>? Traces(Modules modules)
    {
        Coordinates Trace(int parity, Place place) =>
            Solve(parity, Image(modules.Prime, place.Degree, modules.Dilated(parity, place)));
        try
        {
            return modules.Traced.ToImmutableDictionary(x => x, x => Trace(x.Parity, x.Place));
        }
        catch (LimitException)
        {
            Array.Fill(_highest, FirstHighest);
            Array.ForEach(_spans, spans => spans.Clear());
            return null;
        }
    }

    public Coordinates Solve(int parity, Series series)
    {
        ModuleSpan Span(long prime) =>
            _spans[parity].Remember(prime, () => new(t, generators[parity], lowest, _highest[parity], prime, expander));

        var first = (long)PowerSeries.FastPrime;
        long[]? residues;
        while ((residues = Span(first).Solve(series)) is null)
        {
            _highest[parity] += _highest[parity] / 4 + 4;
            _spans[parity].Clear();
        }

        var count = Array.FindLastIndex(residues, x => x != 0) + 1;
        var terms = Span(first).ExactTerms(series, count);

        // A relation needs about as many primes as the one before, so those are taken on every core.
        var primes = _lift.Primes().Take(Math.Min(_primesUsed, _spans[parity].Count)).ToList();
        var spans = primes.ConvertAll(Span);
        var solved = new long[]?[spans.Count];
        Workers.For(spans.Count, (long)spans.Count * count * count, i => solved[i] = spans[i].Solve(terms));
        _primesUsed = 0;
        long[]? Residues(long prime)
        {
            _primesUsed++;
            var index = primes.IndexOf(prime);
            return (index >= 0 ? solved[index] : Span(prime).Solve(terms))?[..count];
        }

        var values = _lift.Of(Residues, spareBits: SpareBits, confirm: true)
            ?? throw new UnprovedException("the coefficients of a relation were not found");
        return Coordinates.Of(values.Select((value, i) => (Span(first).PlaceOf(i), value)));
    }

    private Series Image(long prime, int n, Series factor) => Sift.Of(FormModule.Sharing(t, n, factor), prime, 0);
}
