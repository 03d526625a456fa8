using System.Runtime.CompilerServices;
using CongruenceCheck.Arithmetic.Storage;

namespace CongruenceCheck.Arithmetic;

/// <summary>
/// Adds up rows Σ w(t) q^e(t) over t = 0, 1, …, where w and e are polynomials with integer values. A polynomial is
/// given by its forward differences at 0, so that a step costs only additions.
/// </summary>
internal sealed class RowAccumulator(int length, BigInteger modulus)
{
    /// <summary>Rows of words wait, and then all pass one block at a time, which stays in the cache.</summary>
    private const int Block = 1 << 16;

    private const int MostWaiting = 20_000;

    private readonly List<Row> _waiting = [];
    private readonly long[] _words = AddsWords(modulus) ? new long[length] : [];
    private readonly BigInteger[] _exact = AddsWords(modulus) ? [] : new BigInteger[length];
    private bool _metNegativeExponent;

    /// <summary>
    /// Whether a polynomial is at least a number from here on, as none of its differences is negative.
    /// </summary>
    public static bool StaysAtLeast<T>(ReadOnlySpan<T> differences, T least)
        where T : INumber<T>
    {
        var stays = differences[0] >= least;
        for (var i = 1; stays && i < differences.Length; i++)
        {
            stays = !T.IsNegative(differences[i]);
        }

        return stays;
    }

    /// <summary>Goes from t to t + 1.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Step<T>(Span<T> differences)
        where T : INumber<T>
    {
        for (var i = 1; i < differences.Length; i++)
        {
            differences[i - 1] = checked(differences[i - 1] + differences[i]);
        }
    }

    /// <summary>Adds at most so many terms of a row.</summary>
    public void Add(BigInteger[] weight, BigInteger[] exponent, long terms)
    {
        Cancellation.Check();
        var places = Array.ConvertAll(exponent, x => (long)x);
        if (_exact.Length == 0)
        {
            _waiting.Add(new(Array.ConvertAll(weight, x => (long)Integers.Mod(x, modulus)), places) { Terms = terms });
            AddWaiting(MostWaiting);
            return;
        }

        for (; terms > 0 && places[0] >= 0 && !StaysAtLeast(places, (long)length); terms--)
        {
            if (places[0] < length)
            {
                _exact[places[0]] += weight[0];
            }

            Step(weight.AsSpan());
            Step(places.AsSpan());
        }

        _metNegativeExponent |= terms > 0 && places[0] < 0;
    }

    /// <summary>The sum of the rows; null if a term had a negative exponent.</summary>
    public PowerSeries? Total()
    {
        AddWaiting(1);
        if (_metNegativeExponent)
        {
            return null;
        }

        if (_exact.Length > 0)
        {
            return PowerSeries.FromCoefficients(modulus, _exact);
        }

        var word = new WordModulus((long)modulus);
        var values = Coefficients.Zeros(length, word.Bits);
        for (var i = 0; i < length; i++)
        {
            _words[i] -= _words[i] > word.Value / 2 ? word.Value : 0;
        }

        values.Write(0, _words);
        return new(modulus, values);
    }

    private static bool AddsWords(BigInteger modulus) => WordModulus.Fits(modulus) && !Plain.IsInUse;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long AddResidues(long x, long y, long m) => unchecked(x + y - m + (((x + y - m) >> 63) & m));

    /// <summary>Adds the waiting rows, if there are so many.</summary>
    private void AddWaiting(int enough)
    {
        for (long end = Block; _waiting.Count >= enough; end += Block)
        {
            Cancellation.Check();
            _waiting.ForEach(row => Advance(row, Math.Min(end, length)));
            if (end >= length)
            {
                _waiting.Clear();
            }
        }
    }

    /// <summary>Adds terms of a row until all that are left lie at or past an end.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Advance(Row row, long end)
    {
        var (m, words, terms) = ((long)modulus, _words, row.Terms);
        Span<long> weight = row.Weight, places = row.Places;
        for (; terms > 0 && places[0] >= 0 && (places[0] < end || !StaysAtLeast(places, end)); terms--)
        {
            if (places[0] < words.Length)
            {
                words[places[0]] = AddResidues(words[places[0]], weight[0], m);
            }

            for (var i = 1; i < weight.Length; i++)
            {
                weight[i - 1] = AddResidues(weight[i - 1], weight[i], m);
            }

            Step(places);
        }

        row.Terms = terms;
        _metNegativeExponent |= terms > 0 && places[0] < 0;
    }

    /// <summary>The differences at the next term of a row, and how many terms it has left.</summary>
    private sealed record Row(long[] Weight, long[] Places)
    {
        public long Terms { get; set; }
    }
}
