using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Rules;

/// <summary>A linear combination of double sums. docs/kernel-lambert.md proves each step that is taken here.</summary>
internal sealed class Combination
{
    private readonly OrderedDictionary<DoubleSum, Rational> _terms = [];

    private IEnumerable<(DoubleSum Sum, Rational Coefficient)> Terms =>
        _terms.Where(x => !x.Value.IsZero).Select(x => (x.Key, x.Value));

    /// <summary>The level of the forms, and then their number. It only chooses between equal series.</summary>
    private (BigInteger, int) Cost => (Integers.Lcm(Terms.Select(BigInteger (x) => x.Sum.Level)), Terms.Count());

    public void Add(Rational coefficient, DoubleSum sum)
    {
        Limits.Require(sum.Scale * sum.N.Modulus * sum.M.Modulus <= Limits.Subscript, "the level of a Lambert series");
        Limits.Require(_terms.Count <= Limits.Period, "the number of classes in a Lambert series");
        _terms[sum] = _terms.GetValueOrDefault(sum) + coefficient;
    }

    /// <summary>
    /// The same series in modular forms, as far as it is made of them. Each sum S is (S + εS′)/2 + (S − εS′)/2, where
    /// S′ is its mirror and ε the sign for which the first half is a derivative of an Eisenstein series.
    /// </summary>
    public Series Close()
    {
        var (modular, rest) = (new Combination(), new Combination());
        var reduced = Reduced();
        foreach (var (sum, coefficient) in (Cost.CompareTo(reduced.Cost) <= 0 ? this : reduced).Terms)
        {
            var sign = (sum.N.Power + sum.M.Power) % 2 == 1 ? 1 : -1;
            modular.Add(coefficient / 2, sum.Ordered);
            rest.Add(coefficient / 2, sum);
            rest.Add(-sign * coefficient / 2, sum.Mirror);
        }

        return Sum.Of(modular.Terms.Select(x => x.Coefficient * WithMirror(x.Sum)).Append(rest.AsOpaque()));
    }

    /// <summary>The same series in opaque sums. Two combinations that are equal come out the same.</summary>
    public Series AsOpaque()
    {
        var ordered = new Combination();
        Reduced().Terms.ToList().ForEach(x => ordered.Add(x.Coefficient, x.Sum.Ordered));
        return Sum.Of(ordered.Terms.Select(x => x.Coefficient * OpaqueSum.Of(x.Sum)));
    }

    /// <summary>S + εS′, for a sum in which n has the higher power: a multiple of D^j (G_k − its constant).</summary>
    private static Series WithMirror(DoubleSum sum)
    {
        var (n, m, scale) = sum;
        var (stretchN, stretchM) = ((long)(scale * m.Modulus).Numerator, (long)(scale * n.Modulus).Numerator);
        var index = new LambertIndex(n.Power - m.Power + 1, stretchN * n.Residue, stretchM * m.Residue, sum.Level);
        var series = m.Power == 0
            ? index.Series - Series.Constant(index.Constant)
            : Enumerable.Range(0, m.Power).Aggregate(index.Series, (x, _) => Derivative.Of(x));
        return 1 / (scale.Pow(m.Power) * BigInteger.Pow(stretchN, n.Power - m.Power)) * series;
    }

    /// <summary>The same series, with as much as possible moved to smaller moduli.</summary>
    private Combination Reduced() => ReducedInN().Exchanged().ReducedInN().Exchanged();

    private Combination Exchanged()
    {
        var exchanged = new Combination();
        Terms.ToList().ForEach(x => exchanged.Add(x.Coefficient, x.Sum.Exchanged));
        return exchanged;
    }

    private Combination ReducedInN()
    {
        var steps = Terms.Select(x => x.Sum.N.Modulus).Distinct().SelectMany(modulus => Integers.Factor(modulus))
            .SelectMany(x => Enumerable.Range(1, x.Exponent).Select(exponent => (x.Prime, Exponent: exponent)))
            .Distinct().OrderBy(x => x.Prime).ThenByDescending(x => x.Exponent);
        return steps.Aggregate(this, (combination, x) => combination.Averaged(x.Prime, x.Exponent));
    }

    /// <summary>
    /// Takes the sums whose n has a modulus A with exactly this power of p, unless the scale needs all of it. From
    /// those that agree modulo A/p it takes their mean coefficient, and gives it to the class that they fill.
    /// </summary>
    private Combination Averaged(long p, int exponent)
    {
        static DoubleSum With(DoubleSum sum, long residue, long modulus) =>
            sum with { N = WeightedClass.Of(sum.N.Power, residue, modulus) };

        var result = new Combination();
        Terms.ToList().ForEach(x => result.Add(x.Coefficient, x.Sum));
        var fibres = Terms
            .Where(x => Integers.Valuation(x.Sum.N.Modulus, p) == exponent && exponent > -x.Sum.Scale.Valuation(p))
            .GroupBy(x => With(x.Sum, x.Sum.N.Residue, x.Sum.N.Modulus / p), x => x.Coefficient);
        foreach (var fibre in fibres)
        {
            Cancellation.Check();
            var (whole, mean) = (fibre.Key, Rational.Sum(fibre) / (exponent == 1 ? p - 1 : p));
            result.Add(mean, whole);
            for (var i = 0; i < p && !mean.IsZero; i++)
            {
                var lift = With(whole, whole.N.Residue + i * whole.N.Modulus, p * whole.N.Modulus);
                var (factor, part) = DoubleSum.Of(lift.N, lift.M, lift.Scale);
                result.Add(-mean * factor, part);
            }
        }

        return result;
    }
}
