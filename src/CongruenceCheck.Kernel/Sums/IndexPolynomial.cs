using CongruenceCheck.Arithmetic;
using IndexTerm = (
    System.Collections.Immutable.ImmutableArray<string> Variables, CongruenceCheck.Arithmetic.Rational Coefficient);

namespace CongruenceCheck.Kernel.Sums;

/// <summary>A polynomial with rational coefficients in named variables, which stand for integers.</summary>
internal sealed class IndexPolynomial : IEquatable<IndexPolynomial>
{
    private const int MostTerms = 2_000;
    private const int MostProducts = 1_000_000;
    private const int HighestDegree = 128;
    private const int MostBits = 50_000;
    private const int MostDivisors = 20_000;

    private static readonly Comparer<ImmutableArray<string>> s_order = Comparer<ImmutableArray<string>>.Create(Compare);

    /// <summary>Takes terms in any order, and adds up those that are alike.</summary>
    private IndexPolynomial(ReadOnlySpan<IndexTerm> terms)
    {
        var (sums, count) = (terms.ToArray(), 0);
        Array.Sort(sums, (x, y) => Compare(x.Variables, y.Variables));
        for (var i = 0; i < sums.Length;)
        {
            var (variables, sum) = sums[i++];
            for (; i < sums.Length && Compare(sums[i].Variables, variables) == 0; i++)
            {
                sum += sums[i].Coefficient;
            }

            Limits.Require(Limits.Bits(sum) <= MostBits, "the size of a constant");
            if (!sum.IsZero)
            {
                sums[count++] = (variables, sum);
            }
        }

        Terms = ImmutableArray.Create(sums, 0, count);
        Limits.Require(Terms.Length <= MostTerms && Degree <= HighestDegree, "the size of a polynomial in an index");
    }

    /// <summary>The terms by rising degree. Each lists its variables in order, with repeats.</summary>
    public ImmutableArray<IndexTerm> Terms { get; }

    public bool IsZero => Terms.IsEmpty;

    /// <summary>The total degree; 0 for a constant.</summary>
    public int Degree => IsZero ? 0 : Terms[^1].Variables.Length;

    /// <summary>The value, if there is no variable; otherwise null.</summary>
    public Rational? Constant => Degree == 0 ? ConstantTerm : (Rational?)null;

    public Rational ConstantTerm => Terms is [([], var constant), ..] ? constant : 0;

    /// <summary>The coefficient of the last term.</summary>
    public Rational Leading => IsZero ? 0 : Terms[^1].Coefficient;

    public IEnumerable<string> Variables => Terms.SelectMany(term => term.Variables).Distinct();

    /// <summary>Whether it is an integer at all integers.</summary>
    public bool IsIntegerValued => ConstantTerm.IsInteger && Spacing.IsInteger;

    /// <summary>Whether it is even at all integers, so that −1 to this power is 1.</summary>
    public bool IsEvenValued => (this * new Rational(1, 2)).IsIntegerValued;

    /// <summary>
    /// The greatest number that divides every difference of two values. By Newton's interpolation formula, all values
    /// are integer combinations of those where the variables are at most the exponents of some term.
    /// </summary>
    public Rational Spacing => DivisorsOfTerms()
        .Select(divisor => At(variable => divisor.Count(x => x == variable)))
        .Aggregate(Rational.Zero, (gcd, value) => Rational.Gcd(gcd, value - ConstantTerm));

    /// <summary>The least common denominator of the coefficients.</summary>
    public BigInteger Denominator => Integers.Lcm(Terms.Select(term => term.Coefficient.Denominator));

    public static implicit operator IndexPolynomial(Rational constant) => new([([], constant)]);

    public static implicit operator IndexPolynomial(long constant) => (Rational)constant;

    public static IndexPolynomial operator +(IndexPolynomial x, IndexPolynomial y) =>
        x.IsZero ? y : y.IsZero ? x : new([.. x.Terms.AsSpan(), .. y.Terms.AsSpan()]);

    public static IndexPolynomial operator -(IndexPolynomial x) => x * -1;

    public static IndexPolynomial operator -(IndexPolynomial x, IndexPolynomial y) => x + -y;

    public static IndexPolynomial operator *(IndexPolynomial x, IndexPolynomial y)
    {
        Cancellation.Check();
        Limits.Require(x.Terms.Length * y.Terms.Length <= MostProducts, "the size of a polynomial in an index");
        var products = new IndexTerm[x.Terms.Length * y.Terms.Length];
        for (var i = 0; i < products.Length; i++)
        {
            var (a, b) = (x.Terms[i / y.Terms.Length], y.Terms[i % y.Terms.Length]);
            var variables = a.Variables.AddRange(b.Variables).Sort(StringComparer.Ordinal);
            products[i] = (variables, a.Coefficient * b.Coefficient);
        }

        return new(products);
    }

    public static IndexPolynomial Variable(string name) => new([([name], 1)]);

    /// <summary>Each name with the variable of that name, for reading a term at all values of its indices.</summary>
    public static Dictionary<string, IndexPolynomial> EachAsVariable(IEnumerable<string> names) =>
        names.ToDictionary(name => name, Variable);

    public IndexPolynomial Pow(int exponent) =>
        Enumerable.Repeat(this, exponent).Aggregate((IndexPolynomial)1, (product, next) => product * next);

    /// <summary>The binomial coefficient of this over k ≥ 0.</summary>
    public IndexPolynomial Choose(int k) => Enumerable.Range(0, k)
        .Aggregate((IndexPolynomial)1, (product, i) => product * (this - i) * new Rational(1, i + 1));

    /// <summary>The coefficients of the powers of one variable, from the 0th to the highest.</summary>
    public ImmutableArray<IndexPolynomial> In(string variable)
    {
        List<List<IndexTerm>> byPower = [[]];
        foreach (var (variables, coefficient) in Terms)
        {
            var others = variables.RemoveAll(variable.Equals);
            var power = variables.Length - others.Length;
            while (byPower.Count <= power)
            {
                byPower.Add([]);
            }

            byPower[power].Add((others, coefficient));
        }

        return [.. byPower.ConvertAll(terms => new IndexPolynomial([.. terms]))];
    }

    /// <summary>Puts a polynomial for one variable.</summary>
    public IndexPolynomial With(string variable, IndexPolynomial value) =>
        In(variable).Reverse().Aggregate((sum, coefficient) => sum * value + coefficient);

    public Rational At(Func<string, Rational> valueOf) => Rational.Sum(
        Terms.Select(term => term.Variables.Aggregate(term.Coefficient, (product, name) => product * valueOf(name))));

    /// <summary>The quotient, if it is a polynomial; otherwise null.</summary>
    public IndexPolynomial? Over(IndexPolynomial divisor)
    {
        if (divisor.Constant is { } constant)
        {
            return constant.IsZero ? null : this * (1 / constant);
        }

        var (quotient, rest) = ((IndexPolynomial)0, this);
        while (!rest.IsZero)
        {
            var variables = divisor.Terms[^1].Variables.Aggregate(rest.Terms[^1].Variables, (all, x) => all.Remove(x));
            if (variables.Length != rest.Degree - divisor.Degree)
            {
                return null;
            }

            IndexPolynomial term = new([(variables, rest.Leading / divisor.Leading)]);
            (quotient, rest) = (quotient + term, rest - term * divisor);
        }

        return quotient;
    }

    public bool Equals(IndexPolynomial? other) => other is not null
        && Terms.Length == other.Terms.Length
        && Terms.Zip(other.Terms).All(
            x => x.First.Coefficient == x.Second.Coefficient && Compare(x.First.Variables, x.Second.Variables) == 0);

    public override bool Equals(object? obj) => Equals(obj as IndexPolynomial);

    public override int GetHashCode() => HashCode.Combine(Terms.Length, Leading, ConstantTerm);

    public override string ToString() =>
        string.Join(" + ", Terms.Select(term => string.Join(' ', term.Variables.Prepend($"{term.Coefficient}"))));

    /// <summary>The graded lexicographic order, which multiplication keeps.</summary>
    private static int Compare(ImmutableArray<string> x, ImmutableArray<string> y) => x.Length != y.Length
        ? x.Length.CompareTo(y.Length)
        : x.AsSpan().SequenceCompareTo(y.AsSpan(), StringComparer.Ordinal);

    /// <summary>The products of variables that divide some term.</summary>
    private SortedSet<ImmutableArray<string>> DivisorsOfTerms()
    {
        SortedSet<ImmutableArray<string>> divisors = new(s_order);
        Stack<ImmutableArray<string>> waiting = new(Terms.Select(term => term.Variables));
        while (waiting.TryPop(out var product))
        {
            Limits.Require(divisors.Count <= MostDivisors, "the size of a polynomial in an index");
            foreach (var variable in divisors.Add(product) ? product.Distinct() : [])
            {
                waiting.Push(product.Remove(variable));
            }
        }

        return divisors;
    }
}
