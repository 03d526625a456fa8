using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The recurrence Σ a_j·U(ℓ, t^(n+j)·F) = 0, over 0 ≤ j ≤ ℓ, which holds for every n and every series F. Here
/// Σ a_j z^j = ∏ (1 − z/t_λ), over the ℓ conjugates t_λ = t((τ+λ)/ℓ). So a₀ = 1 and a_ℓ = −1/t, and Newton's identities
/// give the other a_j from the power sums Σ t_λ^(−k) = ℓ·U(ℓ, t^(−k)).
/// </summary>
/// <remarks>
/// A vector is held as one polynomial in t for each generator. A function that multiplies the module is held as a
/// matrix: the vectors of its products with the generators.
/// </remarks>
internal sealed class TraceRecurrence
{
    private readonly int _rank;

    /// <summary>The matrices of a₀, …, a_ℓ.</summary>
    private readonly List<LaurentPolynomial[][]> _coefficients;

    /// <param name="prime">ℓ.</param>
    /// <param name="rank">The number of generators.</param>
    /// <param name="trace">At the place of t^n·g, coordinates for g·U(ℓ, t^n), where −ℓ &lt; n &lt; 0.</param>
    public TraceRecurrence(int prime, int rank, Func<Place, Coordinates> trace)
    {
        _rank = rank;
        var traces = Enumerable.Range(1, prime - 1).Select(k => Each(g => VectorOf(trace(new(-k, g))))).ToList();
        _coefficients = [Scalar(1, 0)];
        for (var j = 1; j < prime; j++)
        {
            // j·a_j = −ℓ Σ U(ℓ, t^(−k))·a_(j−k), over 1 ≤ k ≤ j.
            var earlier = Enumerable.Reverse(_coefficients);
            _coefficients.Add(Each(g => Sum(new(-prime, j), 0, traces.Zip(earlier.Select(a => a[g])))));
        }

        _coefficients.Add(Scalar(-1, -1));
    }

    /// <summary>From U(ℓ, t^n·F) for ℓ consecutive n, the images for so many more n below and above them too.</summary>
    public List<Coordinates> Extend(IEnumerable<Coordinates> given, int below, int above)
    {
        var (images, prime) = (given.Select(VectorOf).ToList(), _coefficients.Count - 1);
        for (var i = 0; i < below; i++)
        {
            images.Insert(0, Sum(-1, 0, _coefficients.Skip(1).Zip(images)));
        }

        for (var i = 0; i < above; i++)
        {
            images.Add(Sum(1, 1, _coefficients.Zip(images[^prime..])));
        }

        return images.ConvertAll(vector => Coordinates.Of(
            vector.SelectMany((polynomial, g) => polynomial.Terms.Select(x => (new Place(x.Degree, g), x.Value)))));
    }

    /// <summary>factor·t^degree times the sum of the products of each function with its vector.</summary>
    private LaurentPolynomial[] Sum(
        Rational factor, int degree, IEnumerable<(LaurentPolynomial[][] Matrix, LaurentPolynomial[] Vector)> terms)
    {
        LaurentPolynomial Entry(int g) =>
            LaurentPolynomial.SumOfProducts(terms.SelectMany(x => x.Matrix.Select(row => row[g]).Zip(x.Vector)));
        return Each(g => LaurentPolynomial.SumOfProducts((LaurentPolynomial.Of((degree, factor)), Entry(g))));
    }

    /// <summary>The matrix of factor·t^degree.</summary>
    private LaurentPolynomial[][] Scalar(Rational factor, int degree) =>
        Each(g => VectorOf(Coordinates.Of([(new(degree, g), factor)])));

    private LaurentPolynomial[] VectorOf(Coordinates x) => Each(g => LaurentPolynomial.Of(
        [.. x.Entries.Where(entry => entry.Place.Generator == g).Select(entry => (entry.Place.Degree, entry.Value))]));

    /// <summary>One value for each generator.</summary>
    private T[] Each<T>(Func<int, T> value) => [.. Enumerable.Range(0, _rank).Select(value)];
}
