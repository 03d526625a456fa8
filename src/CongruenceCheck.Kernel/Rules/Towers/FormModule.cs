using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expansion;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Forms;
using CongruenceCheck.Kernel.Groups;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The valence formula for the hundreds of identities F = Σ x·t^m·g of one module. If F, t and the generators have no
/// multiplier on the group, t has weight 0 and the others one weight, then the difference is such a form too, and its
/// order at a cusp is at least that of its lowest term. So the generators are typed once, not in each identity.
/// </summary>
internal sealed class FormModule
{
    private readonly CongruenceSubgroup _group;
    private readonly ProofContext _context;
    private readonly Monomial _t;
    private readonly ImmutableArray<Series> _generators;
    private readonly (Rational Weight, Rational[] Orders) _typeOfT;
    private readonly List<(Rational Weight, Rational[] Orders)> _types;
    private readonly Dictionary<Place, Series> _terms = [];

    public FormModule(CongruenceSubgroup group, Monomial t, ImmutableArray<Series> generators, ProofContext context)
    {
        (_group, _t, _generators, _context) = (group, t, generators, context);
        (_typeOfT, _types) = (TypeOf(t), [.. generators.Select(TypeOf)]);
    }

    /// <summary>The series t^n·factor, written so that all such products share the expansions of their parts.</summary>
    public static Series Sharing(Monomial t, int n, Series factor) =>
        Shared.Of(t.Pow(Math.Sign(n))).Pow(Math.Abs(n)) * Shared.Of(factor);

    /// <summary>Null if U(ℓ, t^n·factor) is shown to be the series of the coordinates.</summary>
    public Obstacle? CheckImage(long prime, int n, Series factor, Coordinates x)
    {
        var (weight, orders) = TypeOf(Sift.Of(_t.Pow(n) * factor, prime, 0));
        if (_types.Exists(type => type.Weight != weight))
        {
            return new Obstacle.FailedHypothesis("a generator has the wrong weight");
        }

        // The order of t^m·g is linear in m, so it is least at an end of the powers that occur.
        var ends = x.Entries.Select(entry => entry.Place).GroupBy(place => place.Generator)
            .SelectMany(row => new[] { row.First(), row.Last() }).ToList();
        var bound = weight * _group.Index / 12 - Rational.Sum(_group.FiniteCusps.Select((cusp, c) => cusp.Width
            * ends.Select(end => _types[end.Generator].Orders[c] + end.Degree * _typeOfT.Orders[c])
                .Append(orders[c]).Min()));
        var terms = x.Entries
            .Select(y => (y.Value, _terms.Remember(
                y.Place, () => Sharing(_t, y.Place.Degree, _generators[y.Place.Generator]))))
            .Append((-1, Sift.Of(Sharing(_t, n, factor), prime, 0)));
        return VanishesThrough(bound, [.. terms]) ? null : new Obstacle.FailedHypothesis("a relation of U is false");
    }

    private bool VanishesThrough(Rational bound, List<(Rational Multiple, Series Series)> terms)
    {
        var least = terms.Min(term => term.Series.Least);
        if (bound < least)
        {
            return true;
        }

        terms.ForEach(term => _context.Expander.Budget.Require(term.Series.TermsThrough(bound)));
        var count = (int)(bound - least).Floor + 1;
        var parts = terms.ConvertAll(term => _context.Expander.ExpandOn(term.Series, least, 1, count, 0));
        var scales = terms.Zip(parts, (term, part) => term.Multiple * part.Scale).ToList();
        var denominator = Integers.Lcm(scales.Select(scale => scale.Denominator));
        var chunks = parts.Zip(scales).Chunk(parts.Count / Workers.Threads + 1).ToList();
        var sums = new PowerSeries[chunks.Count];
        Workers.For(chunks.Count, parts.Sum(part => part.Values.EstimatedBytes), i => sums[i] = chunks[i]
            .Select(x => x.First.Values.Scale((x.Second * denominator).Numerator))
            .Aggregate((sum, part) => sum + part));
        return sums.Aggregate((sum, part) => sum + part).FirstNonZero() < 0;
    }

    /// <summary>The weight of a series that is a form with no multiplier, and its bounds at the other cusps.</summary>
    private (Rational Weight, Rational[] Orders) TypeOf(Series series) =>
        _context.Clearing.Of(series) is { Divisors.IsEmpty: true } cleared
        && _context.Grading.Of(cleared.Numerator)
            is [{ Shift.IsZero: true, E2Power: 0, IsQuasimodular: true, Term.Form: var form }]
        && Valence.Of(form, _group) is { Orbit.Length: 1 }
        && _group.Generators.All(gamma => new Slash(gamma).Of(form) is { Phase.IsInteger: true })
            ? (form.Weight, [.. _group.FiniteCusps.Select(cusp => new CuspOrders(cusp.Cusp).Of(form))])
            : throw new HypothesisException($"a generator or its image is not a form on {_group} with no multiplier");
}
