using CongruenceCheck.Arithmetic;

namespace CongruenceCheck.Search.Scan;

/// <summary>
/// A finite list of coefficients. Some classes of a short list share a factor by chance, so a congruence is guessed
/// only if random numbers would hardly ever show it.
/// </summary>
/// <param name="list">The coefficients. Nothing is guessed of the indices before its first.</param>
/// <param name="within">Every modulus must divide this; 0 allows any.</param>
internal sealed class ListEvidence(CoefficientList list, BigInteger within) : IEvidence
{
    /// <summary>No class with fewer terms is looked at.</summary>
    public const int FewestTerms = 6;

    /// <summary>The odds against a chance congruence among all classes up to a step.</summary>
    private const double Odds = 1_000;

    private int End => list.First + list.Values.Count;

    /// <summary>The largest step at which a class has enough terms.</summary>
    public int LargestStep => Math.Max(0, End - Math.Max(0, list.First)) / FewestTerms;

    /// <summary>How many values of the list a congruence speaks of.</summary>
    public int TermsOf(ScanCongruence congruence) =>
        Integers.CeilingDivide(End - congruence.Class.At(congruence.Start), congruence.Class.Step);

    public IEnumerable<ScanCongruence> Guesses(ResidueClass indices, IReadOnlyList<ScanCongruence> known)
    {
        var first = Math.Max(0, Integers.CeilingDivide(list.First - indices.Offset, indices.Step));
        return Enumerable.Range(first, first == 0 && indices.Offset <= 1 ? 2 : 1)
            .Select(start => new ScanCongruence(indices, within, Start: start))
            .Where(congruence => TermsOf(congruence) >= FewestTerms)
            .Select(congruence => congruence with { Modulus = CommonFactor(congruence) })
            .Where(congruence => !congruence.Modulus.IsOne && IsNoAccident(congruence, known));
    }

    public ScanCongruence Confirm(ScanCongruence congruence) => congruence;

    private BigInteger CommonFactor(ScanCongruence congruence)
    {
        var (divisor, step) = (within, congruence.Class.Step);
        for (var index = congruence.Class.At(congruence.Start); index < End && !divisor.IsOne; index += step)
        {
            divisor = BigInteger.GreatestCommonDivisor(divisor, list.Values[index - list.First]);
        }

        return divisor;
    }

    /// <summary>Only the part of the modulus that no coarser class explains counts as evidence.</summary>
    private bool IsNoAccident(ScanCongruence congruence, IReadOnlyList<ScanCongruence> known)
    {
        var (step, offset) = congruence.Class;
        var explained = Integers.Lcm(
            known.Where(x => step % x.Class.Step == 0 && offset % x.Class.Step == x.Class.Offset)
                .Select(x => x.Modulus));

        // A list with many zeros is sparse, so a zero says as little as an even number does.
        var gain = congruence.Modulus.IsZero
            ? 2
            : congruence.Modulus / BigInteger.GreatestCommonDivisor(congruence.Modulus, explained);
        return TermsOf(congruence) * BigInteger.Log(gain) >= Math.Log(Odds * step * step);
    }
}
