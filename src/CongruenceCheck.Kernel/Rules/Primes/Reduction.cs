using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// Writes a coefficient of the series, at I + Shift = p^e R, in the few unknown coefficients of atoms that no law
/// lowers. The result is a linear form: a polynomial in p and the eigenvalues for each unknown.
/// </summary>
internal sealed class Reduction
{
    /// <summary>The place in a linear form of the part that is known.</summary>
    public static readonly (int Term, int E) Known = (-1, 0);

    private readonly AtomLemma _lemma;
    private readonly Prime _prime;
    private readonly Rational? _rest;
    private readonly List<(Law Law, int Valuation)> _laws = [];
    private readonly Dictionary<(int, int), ImmutableArray<Part>> _known = [];

    /// <param name="lemma">The lemma for the class of the index.</param>
    /// <param name="prime">The prime.</param>
    /// <param name="symbol">(R/p).</param>
    /// <param name="rest">R, if it is a constant. The unknowns are then computed where they can be.</param>
    /// <param name="assumed">Puts in the value that is assumed for an eigenvalue, if there is one.</param>
    public Reduction(
        AtomLemma lemma, Prime prime, int symbol, Rational? rest, Func<Unknown, ExponentialPolynomial>? assumed = null)
    {
        (_lemma, _prime, _rest) = (lemma, prime, rest);
        foreach (var (i, (_, atom, scale)) in lemma.Terms.Index())
        {
            var valuation = prime.Valuation(scale / atom.Unit);
            var unit = scale / atom.Unit / ((Rational)prime.Value).Pow(valuation);
            var eigenvalue = new Unknown.Variable($"#λ{i}");
            var law = atom.LawAt(prime, symbol * prime.Symbol(unit), assumed?.Invoke(eigenvalue) ?? eigenvalue);
            _laws.Add((law, valuation));
        }
    }

    /// <summary>Adds up the factors at each place.</summary>
    public static ImmutableArray<Part> Collect(IEnumerable<Part> parts) =>
    [
        .. parts.GroupBy(x => x.Place, x => x.Factor)
            .Select(alike => new Part(alike.Key, ExponentialPolynomial.Sum(alike))),
    ];

    /// <exception cref="HypothesisException">The exponent is too low for the laws, or an atom has none.</exception>
    public IEnumerable<Part> Of(int e) => _laws.SelectMany((x, i) =>
        e + x.Valuation < -2 || (e < 0 && x.Valuation != 0)
            ? throw new HypothesisException("an index is divided by too high a power of the prime")
            : Lower(i, e + x.Valuation).Select(part => part.Times(_lemma.Terms[i].Coefficient)));

    private ImmutableArray<Part> Lower(int term, int e) => _known.Remember((term, e), () =>
    {
        var (law, valuation) = _laws[term];
        if (law(e) is { } earlier)
        {
            return Collect(earlier.SelectMany(x => Lower(term, x.E), (x, part) => Small(part.Times(x.Factor))));
        }

        if (_rest is not { } rest || !(_prime.IsFixed || e == 0))
        {
            return [new((term, e), Polynomials.One)];
        }

        var (_, atom, scale) = _lemma.Terms[term];
        var exponent = scale * rest * ((Rational)_prime.Value).Pow(e - valuation);
        return [new(Known, _prime.Expander.Coefficient(atom.Series, exponent))];
    });

    /// <summary>Keeps an integer short, by reducing it.</summary>
    private Part Small(Part part) =>
        !_prime.Modulus.IsExact && part.Factor.Constant?.Mod(_prime.Modulus.Working) is { } residue
            ? part with { Factor = (Rational)residue }
            : part;

    /// <summary>A multiple of the unknown u(E) of one term of the lemma, or a part that is known.</summary>
    public readonly record struct Part((int Term, int E) Place, ExponentialPolynomial Factor)
    {
        public Part Times(ExponentialPolynomial factor) => new(Place, Factor * factor);
    }
}
