using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;
using CongruenceCheck.Kernel.Sums;
using CongruenceCheck.Kernel.Syntax;
using static CongruenceCheck.Kernel.Rules.Quadrants;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>Expands the denominators of a sum over one index as geometric series, which gives quadrants.</summary>
internal sealed class LambertReader(Template template, IndexRange range, Expr term, Quadrants result)
{
    private const int MostFactors = 120;
    private const int MostCoefficients = 20_000;

    private readonly SumRanges _ranges = new(template, range);

    /// <exception cref="HypothesisException">The sum is not a Lambert series.</exception>
    public void Read()
    {
        var period = _ranges.Period(range);
        Limits.Require(period <= MostClasses, "the period of a Lambert series");
        var first = range.First is null ? 0 : _ranges.First(range);
        for (var i = 0; i < period; i++)
        {
            ReadClass(first + i + period * VariableN);
            if (range.First is null)
            {
                ReadClass(-1 - i - period * VariableN);
            }
        }
    }

    /// <summary>The least n ≥ 0 from which on a binomial has a positive degree.</summary>
    private static BigInteger FirstPositive(Binomial binomial) =>
        BigInteger.Max(0, (-binomial.Degree.ConstantTerm / Slope(binomial.Degree)).Floor + 1);

    /// <summary>The denominator of a term as a product of factors 1 ± x^Multiple, where x = q^Degree.</summary>
    private static (IndexPolynomial Degree, List<(bool IsPlus, int Multiple)> Factors) Denominator(SimpleTerm term)
    {
        var slope = term.Binomials.Select(x => Slope(x.Binomial.Degree)).Aggregate(Rational.Gcd);
        int Multiple(Binomial x) => (int)Whole(Slope(x.Degree) / slope);

        Limits.Require(-term.Binomials.Sum(x => x.Power) <= MostFactors, "the degree of a denominator");
        var degrees = term.Binomials.Select(x => x.Binomial.Degree * new Rational(1, Multiple(x.Binomial))).Distinct();
        var factors = term.Binomials
            .SelectMany(x => Enumerable.Repeat((x.Binomial.IsPlus, Multiple(x.Binomial)), (int)-x.Power));
        return degrees.ToList() is [var degree]
            ? (degree, [.. factors])
            : throw new HypothesisException("a denominator is not a polynomial in one power of q");
    }

    /// <summary>The first coefficients of the reciprocal of such a product, as a series in x.</summary>
    private static BigInteger[] Reciprocal(List<(bool IsPlus, int Multiple)> factors, int count)
    {
        var coefficients = new BigInteger[count];
        coefficients[0] = 1;
        foreach (var (isPlus, multiple) in factors)
        {
            for (var m = multiple; m < count; m++)
            {
                coefficients[m] += isPlus ? -coefficients[m - multiple] : coefficients[m - multiple];
            }
        }

        return coefficients;
    }

    /// <summary>The polynomial in m with these values at 0, 1, 2, …, by Newton's formula.</summary>
    private static IndexPolynomial Interpolate(IEnumerable<Rational> values) =>
        Differences(values).Index().Reverse().Aggregate(
            (IndexPolynomial)0, (rest, x) => x.Item + rest * (VariableM - x.Index) * new Rational(1, x.Index + 1));

    /// <summary>Adds the terms at which the index is a given linear polynomial in n ≥ 0.</summary>
    private void ReadClass(IndexPolynomial index)
    {
        var domain = new Domain();
        var terms = _ranges.Read(term, [index], domain);
        if (terms.Exists(x => x.Exponent.Degree > 1))
        {
            throw new HypothesisException("the exponent of a Lambert series must be linear");
        }

        var binomials = terms.SelectMany(x => x.Binomials).Select(x => x.Binomial);
        var start = binomials.Select(FirstPositive).Append(domain.Threshold).Max();
        Limits.Require(start <= MostSingles, "the number of early terms of a Lambert series");
        for (var n = 0; n < start; n++)
        {
            var evaluator = template.At(template.Expander, index.At(_ => n).Numerator);
            result.AddSingle(evaluator.Meets(range.Conditions) ? evaluator.Evaluate(term) : Series.Zero);
        }

        foreach (var n in SumRanges.Places(index, _ranges.Excluded.Of(range.Index)).Where(n => n >= start))
        {
            terms.ForEach(x => result.AddSingle(-ValueAt(x, n)));
        }

        // Columns that do not converge must cancel, for each n.
        var divergent = terms.SelectMany(x => Expand(x, start)).ToList().GroupBy(x => (x.Factor, x.Exponent));
        if (divergent.Any(alike => !alike.Select(x => x.Weight).Aggregate((x, y) => x + y).IsZero))
        {
            throw new HypothesisException("a part of the sum does not converge by itself");
        }
    }

    /// <summary>The value of a term at an n where each binomial has a positive degree.</summary>
    private static Series ValueAt(SimpleTerm term, Rational n)
    {
        IEnumerable<(long, long)> Factors(Binomial binomial, long power)
        {
            var degree = Whole(binomial.Degree.At(_ => n));
            return binomial.IsPlus ? [(2 * degree, power), (degree, -power)] : [(degree, power)];
        }

        var binomials = InfiniteProduct.Of([], [], term.Binomials.SelectMany(x => Factors(x.Binomial, x.Power)));
        return new Monomial(term.Weight.At(_ => n), term.Exponent.At(_ => n), binomials) * term.Factor;
    }

    /// <summary>Adds the sum of a term from a start on, but for the columns that do not converge.</summary>
    /// <returns>Those columns.</returns>
    private List<SimpleTerm> Expand(SimpleTerm term, Rational start)
    {
        var numerator = With(term, N, VariableN + start);
        var slope = Slope(term.Exponent);
        if (term.Binomials.IsEmpty && slope.Sign > 0)
        {
            result.AddRay(numerator);
            return [];
        }

        if (term.Binomials.IsEmpty)
        {
            return [numerator];
        }

        // The coefficient of x^m is a polynomial on each class, of a degree below the number of factors.
        var (degree, factors) = Denominator(term);
        var period = Integers.Lcm(factors.Select(x => (BigInteger)x.Multiple * (x.IsPlus ? 2 : 1)));
        var first = BigInteger.Max(0, (-slope / Slope(degree)).Floor + 1);
        Limits.Require(first <= MostSingles, "the number of columns that do not converge");
        Limits.Require(period * factors.Count <= MostCoefficients, "the degree of a denominator");
        var coefficients = Reciprocal(factors, (int)(first + period * factors.Count));
        SimpleTerm Times(IndexPolynomial weight, IndexPolynomial m) =>
            numerator * new SimpleTerm(Series.One, weight, m * degree.With(N, VariableN + start));

        for (var m = (int)first; m < first + period; m++)
        {
            var values = Enumerable.Range(0, factors.Count).Select(i => (Rational)coefficients[m + i * (int)period]);
            if (Interpolate(values) is { IsZero: false } weight)
            {
                result.AddQuadrant(Times(weight, m + (Rational)period * VariableM));
            }
        }

        return [.. Enumerable.Range(0, (int)first).Select(m => Times((Rational)coefficients[m], m))];
    }
}
