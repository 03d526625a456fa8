using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Expansion;

/// <summary>Expands series, exactly or modulo an integer, and remembers the results. One thread uses it.</summary>
internal sealed partial class Expander(Budget budget)
{
    private static readonly long s_cacheBytes = Math.Min(300_000_000, Memory.Limit / 8);
    private readonly Dictionary<(Series, BigInteger), Truncation> _known = [];
    private long _bytes;

    public Budget Budget => budget;

    /// <summary>The first <paramref name="count"/> ≥ 1 coefficients, from Least on; modulus 0 means exactly.</summary>
    public Truncation Expand(Series series, int count, BigInteger modulus)
    {
        Cancellation.Check();
        if (_known.TryGetValue((series, modulus), out var known) && known.Values.Length >= count)
        {
            return known.Select(values => values.Truncate(count));
        }

        RuntimeHelpers.EnsureSufficientExecutionStack();
        Require(new(count, modulus.GetBitLength()));
        var result = Compute(series, count, modulus);
        _bytes += result.Values.EstimatedBytes;
        if (_bytes > s_cacheBytes)
        {
            _known.Clear();
            _bytes = result.Values.EstimatedBytes;
        }

        return _known[(series, modulus)] = result;
    }

    /// <summary>The coefficients of a series at least + i/grain, a lattice that holds all its exponents.</summary>
    public Truncation ExpandOn(Series series, Rational least, long grain, int count, BigInteger modulus)
    {
        var (shift, spacing) = ((series.Least - least) * grain, (int)Math.Min(grain / series.Grain, count));
        if (!shift.IsInteger || shift.Sign < 0 || grain % series.Grain != 0)
        {
            throw new ArgumentException("The lattice misses some exponents.", nameof(least));
        }

        if (shift >= count)
        {
            return new(1, PowerSeries.Zero(modulus, count));
        }

        var length = count - (int)shift.Numerator;
        return Expand(series, Integers.CeilingDivide(length, spacing), modulus)
            .Select(values => values.Dilate(spacing, length).Shift((int)shift.Numerator));
    }

    /// <summary>
    /// The same for a series whose exponents are known to lie on the lattice, although its expression may not show it.
    /// </summary>
    public Truncation Window(Series series, Rational least, long grain, int count, BigInteger modulus)
    {
        var fine = Integers.Lcm(Integers.Lcm(grain, series.Grain), (long)(series.Least - least).Denominator);
        var start = Rational.Min(least, series.Least);
        var (skipped, spacing) = (Count(((least - start) * fine).Numerator), Count(fine / grain));
        return ExpandOn(series, start, fine, Count(skipped + (BigInteger)spacing * (count - 1) + 1), modulus)
            .Select(values => spacing == 1 ? values.Drop(skipped) : values.Sift(spacing, skipped));
    }

    private Truncation Compute(Series series, int count, BigInteger modulus) => series switch
    {
        Monomial { IsZero: true } => new(1, PowerSeries.Zero(modulus, count)),
        Monomial { Factors.IsOne: true } x => new(x.Coefficient, PowerSeries.One(modulus, count)),
        Monomial x when x.Coefficient != 1 || !x.Least.IsZero =>
            Expand(Monomial.Of(x.Factors), count, modulus) with { Scale = x.Coefficient },
        Monomial x => new(1, ExpandProduct(x.Factors, count, modulus)),
        Leaf x => new(1, x.Expand(count, modulus)),
        SpecialSeries x => x.Expand(count, modulus, this),
        Root x => RootExpansion.Of(x, count, modulus, this),
        FractionalDilation x => Expand(x.Operand, count, modulus),
        Sum x => GeometricRuns.Regroup(x)
            .Select(term => ExpandOn(term, x.Least, x.Grain, count, modulus))
            .Aggregate(Plus),
        Product x => Multiply(x, count, modulus),
        Reciprocal x => Invert(x, count, modulus),
        Dilation x => Dilate(x, count, modulus),
        Sift x => Select(x, count, modulus),
        Tail x => Skip(x.Operand, -x.Operand.Least, count, modulus),
        Derivative x => Differentiate(x, Expand(x.Operand, count, modulus)),
        Shared x => Expand(x.Operand, count, modulus),
        _ => throw new ArgumentOutOfRangeException(nameof(series)),
    };

    private PowerSeries ExpandProduct(InfiniteProduct product, int count, BigInteger modulus)
    {
        Require(SeriesSize.Exact(count, modulus.IsZero ? Budget.Bits(product, count) : 0));
        return LongProducts.Expand(product, count, modulus, budget);
    }

    private Truncation Multiply(Product product, int count, BigInteger modulus)
    {
        Truncation Factor(Series factor) => ExpandOn(factor, factor.Least, product.Grain, count, modulus);

        if (product.Factors is [var (single, exponent)] && exponent > 1 && product.Head.Equals(Series.One))
        {
            // Halving through the cache lets the powers in a polynomial share their work.
            var half = exponent % 2 == 0 ? exponent / 2 : exponent - 1;
            return Times(Factor(single.Pow(half)), Factor(single.Pow(exponent - half)));
        }

        var result = product.Factors.Select(x => Factor(x.Base.Pow(x.Exponent))).Aggregate(Times);
        return product.Head.Factors.IsOne
            ? result with { Scale = result.Scale * product.Head.Coefficient }
            : Times(result, Factor(product.Head));
    }

    private Truncation Plus(Truncation x, Truncation y)
    {
        if (x.Values.Modulus.IsZero)
        {
            var ratio = x.Scale / y.Scale;
            var bits = Math.Max(ratio.Numerator.GetBitLength(), ratio.Denominator.GetBitLength());
            budget.Require(SeriesSize.Exact(x.Values.Length, bits));
        }

        return x + y;
    }

    private Truncation Times(Truncation x, Truncation y)
    {
        if (x.Values.Modulus.IsZero)
        {
            var bits = 8.0 * (x.Values.EstimatedBytes + y.Values.EstimatedBytes) / x.Values.Length;
            budget.Require(SeriesSize.Exact(x.Values.Length, bits));
        }

        Limits.Require(
            x.Scale.Numerator.GetBitLength() + x.Scale.Denominator.GetBitLength() <= 4 * Limits.ConstantBits,
            "the size of a constant");
        return x * y;
    }

    private Truncation Invert(Reciprocal reciprocal, int count, BigInteger modulus)
    {
        var zeros = (-reciprocal.Least - reciprocal.Operand.Least) * reciprocal.Grain;
        var divisor = Skip(reciprocal.Operand, zeros, count, modulus);
        divisor = modulus.IsZero ? divisor.Primitive() : divisor;
        var isUnit = Integers.Gcd(divisor.Values[0], modulus).IsOne;

        // The coefficients of an exact inverse can grow geometrically, which only a shorter one reveals.
        if (isUnit && modulus.IsZero && count > 500)
        {
            var shorter = Expand(reciprocal, count / 2, modulus).Values;
            budget.Require(SeriesSize.Exact(count, 16.0 * shorter.EstimatedBytes / shorter.Length));
        }

        return isUnit || modulus.IsZero
            ? Invert(divisor)
            : Expand(reciprocal, count, 0).Select(values => values.Reduce(modulus));
    }

    /// <summary>The inverse of an expansion whose first value is a unit, or is exact and not 0.</summary>
    public Truncation Invert(Truncation divisor)
    {
        var (lead, count) = (divisor.Values[0], divisor.Values.Length);
        if (Integers.Gcd(lead, divisor.Values.Modulus).IsOne)
        {
            return new(1 / divisor.Scale, divisor.Values.Inverse());
        }

        // For A with constant term c, A(cq)/c has integer coefficients and constant term 1.
        budget.Require(SeriesSize.Exact(count, 20.0 * count * lead.GetBitLength()));
        var powers = new BigInteger[count];
        for (var i = 0; i < count; i++)
        {
            Cancellation.Check();
            powers[i] = i == 0 ? 1 : powers[i - 1] * lead;
        }

        var inverse = PowerSeries.Tabulate(count, i => divisor.Values[i] * powers[i] / lead).Inverse();
        var scaled = PowerSeries.Tabulate(count, i => inverse[i] * powers[count - 1 - i]);
        return new Truncation(1 / (divisor.Scale * powers[^1] * lead), scaled).Primitive();
    }

    private Truncation Dilate(Dilation dilation, int count, BigInteger modulus)
    {
        var spacing = (int)Math.Min(dilation.Step / Integers.Gcd(dilation.Step, dilation.Operand.Grain), count);
        return Expand(dilation.Operand, Integers.CeilingDivide(count, spacing), modulus)
            .Select(values => values.Dilate(spacing, count));
    }

    private Truncation Select(Sift sift, int count, BigInteger modulus)
    {
        var first = FirstPlace(sift);
        var needed = Count(first + (BigInteger)sift.Step * (count - 1) + 1);
        if (!_known.TryGetValue((sift.Operand, modulus), out var known) || known.Values.Length < needed)
        {
            // A little more, so that the other residues of an orbit find theirs already there.
            var spare = Math.Min(Math.Min(needed / 4, 2 * (double)sift.Step), budget.Terms - needed);
            known = Expand(sift.Operand, needed + (int)spare, modulus);
        }

        return known.Select(values => values.Truncate(needed).Sift((int)Math.Min(sift.Step, needed), (int)first));
    }

    /// <summary>The place in the operand of the first coefficient that a sift takes.</summary>
    private static BigInteger FirstPlace(Sift sift) =>
        (sift.Least * sift.Step + sift.Offset - sift.Operand.Least).Numerator;

    private Truncation Skip(Series series, Rational skipped, int count, BigInteger modulus) =>
        Expand(series, Count(skipped.Numerator + count), modulus).Select(values => values.Drop((int)skipped.Numerator));

    private static Truncation Differentiate(Series series, Truncation operand)
    {
        var denominator = Integers.Lcm(series.Least.Denominator, series.Grain);
        var weighted = operand.Values.Weighted(denominator / series.Grain, (series.Least * denominator).Numerator);
        return new(operand.Scale / denominator, weighted);
    }

    private void Require(SeriesSize size)
    {
        budget.Require(size);
        Memory.Require(size.StoredBytes);
    }

    private int Count(BigInteger count)
    {
        budget.Require((double)count);
        return (int)count;
    }
}
