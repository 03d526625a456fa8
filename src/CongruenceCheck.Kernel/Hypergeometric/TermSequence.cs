using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Expressions;

namespace CongruenceCheck.Kernel.Hypergeometric;

/// <summary>
/// A sequence that is given by classes. Its value at n = period·k + r adds the k-th terms of the sums with residue r.
/// </summary>
internal sealed class TermSequence(long period, IReadOnlyList<(long Residue, OneSidedSum Sum)> parts)
{
    private const int MostClasses = 48;
    private const int MostValues = 60;

    private readonly Dictionary<long, List<HypergeometricTerm>> _classes = [];

    public IEnumerable<Series> Sums => parts.Select(part => part.Sum.Series);

    /// <summary>
    /// The terms are read on the classes modulo this. It is even, so that a negative base has one sign.
    /// </summary>
    public long Modulus { get; } = Integers.Lcm(2, period * Integers.Lcm(parts.Select(part => part.Sum.Period)));

    /// <summary>A number of values that are to be computed one by one.</summary>
    public static int Few(long count) => count <= MostValues
        ? (int)Math.Max(count, 0)
        : throw Limits.Past("the number of first terms that a step computes");

    /// <summary>The value at an index where the sums have begun.</summary>
    public Series At(long n) =>
        Sum.Of(PartsAt(n).Select(sum => sum.Series.TermAt(Integers.FloorDivide(n, period))));

    /// <summary>The value at Modulus·k + offset.</summary>
    public List<HypergeometricTerm> On(long offset) => _classes.Remember(
        offset,
        () => [.. PartsAt(offset).SelectMany(sum => sum.On(Modulus / period, Integers.FloorDivide(offset, period)))]);

    /// <summary>
    /// An index from which Σ c_i(N) x_(n+i) = 0, where x is this sequence and N = base^(n − origin), wherever the c_i
    /// are defined; null unless this is an identity on each class. The sums have all begun there.
    /// </summary>
    public long? Satisfies(IReadOnlyList<RationalFunction> coefficients, Unit @base, long origin)
    {
        Limits.Require(Modulus <= MostClasses, "the period of a hypergeometric term");
        var start = parts.Select(part => period * (part.Sum.Start - 1) + part.Residue + 1)
            .Append(HypergeometricTerm.Always)
            .Max();
        for (var r = 0L; r < Modulus; r++)
        {
            var n = @base.Pow(r - origin) * Unit.N.Pow(@base.OfQ * Modulus);
            var terms = coefficients.Select(coefficient => coefficient.AtN(n))
                .SelectMany((c, i) => On(r + i).Select(term => term with { Function = c * term.Function }))
                .ToList();
            if (HypergeometricTerm.Collect(terms).Count > 0)
            {
                return null;
            }

            start = terms.Select(term => Modulus * (term.Regular - 1) + r + 1).Append(start).Max();
        }

        return start;
    }

    /// <summary>
    /// Whether a recurrence in N = base^n holds from an index on. Where the text leaves doubt, values decide.
    /// </summary>
    public bool SatisfiesFrom(long first, Laurent[] coefficients, Unit @base)
    {
        bool HoldsAt(long n) => coefficients
            .Select((c, i) => RationalFunction.Of(At(n + i)) is { } x ? c.AtN(@base.Pow(n)) * x : null)
            .Aggregate((x, y) => x is null || y is null ? null : x + y) is { IsZero: true };
        return Satisfies([.. coefficients], @base, origin: 0) is { } regular
            && Enumerable.Range(0, Few(regular - first)).All(i => HoldsAt(first + i));
    }

    private IEnumerable<OneSidedSum> PartsAt(long n) =>
        parts.Where(part => part.Residue == Integers.Mod(n, period)).Select(part => part.Sum);
}
