namespace CongruenceCheck.Algebra;

/// <summary>
/// Writes a vector modulo a prime as a combination of few among many. Two of them finish a combination exactly when
/// they are proportional modulo the target and those already chosen, which hashing finds in one pass. So the least
/// number is found if it is 1 or 2; past that the choice is greedy.
/// </summary>
/// <param name="target">A vector that is not 0.</param>
/// <param name="vectors">The candidates, the most welcome first.</param>
/// <param name="prime">The modulus.</param>
internal sealed class SparseCombination(long[] target, IReadOnlyList<long[]> vectors, long prime)
{
    /// <summary>How many vectors are reduced, over all passes after the first.</summary>
    private const int MostReductions = 60_000;

    private const int MostAnswers = 12;

    /// <summary>Takes vectors with equal entries for equal.</summary>
    public static IEqualityComparer<long[]> ByEntries { get; } = EqualityComparer<long[]>.Create(
        (x, y) => x.AsSpan().SequenceEqual(y), vector => vector.Aggregate(0, HashCode.Combine));

    /// <summary>
    /// Some of the shortest combinations found, each as coefficients by index; none if the target is outside the span.
    /// </summary>
    public List<List<(int Index, long Coefficient)>> Shortest()
    {
        if (Solve([.. Enumerable.Range(0, vectors.Count)]) is not { } any)
        {
            return [];
        }

        // Some term must start no later than the target does.
        var start = Array.FindIndex(target, x => x != 0);
        var passes = MostReductions / vectors.Count / 2;
        var leading = Enumerable.Range(0, vectors.Count).Where(i => vectors[i].Take(start + 1).Any(x => x != 0))
            .Take(passes);
        var parts = Enumerable.Range(2, Math.Min(passes, any.Count))
            .Select(count => any.Take(count).Select(x => x.Index).ToList());
        List<List<(int, long)>> best = [any];
        foreach (var chosen in leading.Select(i => new List<int> { i }).Prepend([]).Concat(parts))
        {
            if (chosen.Count > 0 && chosen.Count + 2 >= best[0].Count)
            {
                break;
            }

            best = [.. Completions(chosen).Take(MostAnswers).Concat(best).GroupBy(x => x.Count).MinBy(x => x.Key)!];
        }

        return best;
    }

    private IEnumerable<List<(int, long)>> Completions(List<int> chosen)
    {
        var span = new Echelon(prime);
        chosen.ForEach(i => span.Add(vectors[i]));
        span.Add(target);
        Dictionary<long[], int> seen = new(ByEntries);
        for (var i = 0; i < vectors.Count; i++)
        {
            var direction = span.Direction(vectors[i]);
            List<int>? completion = !direction.AsSpan().ContainsAnyExcept(0) ? [i]
                : seen.TryAdd(direction, i) ? null
                : [seen[direction], i];
            if (completion is not null && Solve([.. chosen, .. completion]) is { } combination)
            {
                yield return combination;
            }
        }
    }

    private List<(int Index, long Coefficient)>? Solve(List<int> indices)
    {
        var echelon = new Echelon(prime);
        List<int> independent = [];
        foreach (var i in indices.Where(i => echelon.Solve(vectors[i]) is null))
        {
            echelon.Add(vectors[i]);
            independent.Add(i);
        }

        return echelon.Solve(target) is { } coefficients
            ? [.. independent.Zip(coefficients).Where(x => x.Second != 0)]
            : null;
    }
}
