using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>
/// The recurrence Σ a_j·U(ℓ, t^(n+j)·F) = 0, over 0 ≤ j ≤ ℓ, which holds for every n and every series F. Here
/// Σ a_j z^j = ∏ (1 − z/t_λ), over the ℓ conjugates t_λ = t((τ+λ)/ℓ). So a₀ = 1 and a_ℓ = −1/t, and Newton's identities
/// give the other a_j from the power sums Σ t_λ^(−k) = ℓ·U(ℓ, t^(−k)).
/// </summary>
/// <remarks>
/// A vector is held as one polynomial for each generator. A function that multiplies the module is held as a matrix:
/// the vectors of its products with the generators. The variable is ℓ^⌊α⌋·t, which keeps the coefficients short.
/// </remarks>
internal sealed class TraceRecurrence
{
    private readonly ModularEquation _equation;
    private readonly int _prime;
    private readonly int _rank;
    private readonly Rational _scale;

    /// <summary>The matrices of a₀, …, a_ℓ.</summary>
    private readonly List<LaurentPolynomial[][]> _coefficients;

    /// <param name="equation">Gives ℓ and t. It need not be true.</param>
    /// <param name="rank">The number of generators.</param>
    /// <param name="trace">At the place of t^n·g, coordinates for g·U(ℓ, t^n), where −ℓ &lt; n &lt; 0.</param>
    public TraceRecurrence(ModularEquation equation, int rank, Func<Place, Coordinates> trace)
    {
        (_equation, _prime, _rank) = (equation, (int)equation.Prime, rank);
        _scale = BigInteger.Pow(_prime, (int)equation.Alpha.Floor);
        var traces = Enumerable.Range(1, _prime - 1).Select(k => Each(g => VectorOf(trace(new(-k, g))))).ToList();
        _coefficients = [Scalar(Polynomial((0, 1)))];
        for (var j = 1; j < _prime; j++)
        {
            // j·a_j = −ℓ Σ U(ℓ, t^(−k))·a_(j−k), over 1 ≤ k ≤ j.
            var (factor, earlier) = (Polynomial((0, new(-_prime, j))), Enumerable.Reverse(_coefficients));
            _coefficients.Add(Each(g => Times(factor, Sum(traces, earlier.Select(a => a[g])))));
        }

        _coefficients.Add(Scalar(Polynomial((-1, -1))));
    }

    /// <summary>From U(ℓ, t^n·F) for ℓ consecutive n, the images for so many more n below and above them too.</summary>
    public List<Coordinates> Extend(IEnumerable<Coordinates> images, int below, int above) =>
        Vectors(images, below, above).ConvertAll(CoordinatesOf);

    /// <summary>
    /// From U(ℓ, t^n·F) for D consecutive n, whether U(ℓ, t^n·F) = Σ c·t^m·U(ℓ, t^(n−j)·F) for the last ℓ of them.
    /// The terms of the equation must have 1 ≤ j ≤ D.
    /// </summary>
    public bool ObeyTheEquation(IEnumerable<Coordinates> images)
    {
        var (vectors, order) = (Vectors(images, _prime, 0), _equation.Order);
        var terms = _equation.Terms.Append(new(0, 0, -1)).ToLookup(term => term.J, term => (term.M, term.C));
        var matrices = Enumerable.Range(0, order + 1).Select(j => Scalar(Polynomial(terms[j]))).ToList();
        return Enumerable.Range(0, _prime)
            .All(i => CoordinatesOf(Sum(matrices, Enumerable.Reverse(vectors).Skip(i))).IsZero);
    }

    private List<LaurentPolynomial[]> Vectors(IEnumerable<Coordinates> images, int below, int above)
    {
        var vectors = images.Select(VectorOf).ToList();
        for (var i = 0; i < below; i++)
        {
            vectors.Insert(0, Times(Polynomial((0, -1)), Sum(_coefficients[1..], vectors)));
        }

        for (var i = 0; i < above; i++)
        {
            vectors.Add(Times(Polynomial((1, 1)), Sum(_coefficients, vectors[^_prime..])));
        }

        return vectors;
    }

    /// <summary>The sum of the products of each function with its vector, as far as both lists go.</summary>
    private LaurentPolynomial[] Sum(List<LaurentPolynomial[][]> matrices, IEnumerable<LaurentPolynomial[]> vectors) =>
        Each(g => LaurentPolynomial.SumOfProducts(
            matrices.Zip(vectors).SelectMany(x => x.First.Select(row => row[g]).Zip(x.Second))));

    private LaurentPolynomial[] Times(LaurentPolynomial factor, LaurentPolynomial[] vector) =>
        Each(g => LaurentPolynomial.SumOfProducts((factor, vector[g])));

    private LaurentPolynomial[][] Scalar(LaurentPolynomial factor) =>
        Each(row => Each(g => g == row ? factor : Polynomial()));

    /// <summary>Σ Value·t^Degree.</summary>
    private LaurentPolynomial Polynomial(params IEnumerable<(int Degree, Rational Value)> terms) =>
        LaurentPolynomial.Of([.. terms.Select(x => (x.Degree, x.Value / _scale.Pow(x.Degree)))]);

    private LaurentPolynomial[] VectorOf(Coordinates x) => Each(g => Polynomial(
        from entry in x.Entries where entry.Place.Generator == g select (entry.Place.Degree, entry.Value)));

    private Coordinates CoordinatesOf(LaurentPolynomial[] vector) => Coordinates.Of(
        from g in Enumerable.Range(0, _rank)
        from term in vector[g].Terms
        select (new Place(term.Degree, g), term.Value * _scale.Pow(term.Degree)));

    /// <summary>One value for each generator.</summary>
    private T[] Each<T>(Func<int, T> value) => [.. Enumerable.Range(0, _rank).Select(value)];
}
