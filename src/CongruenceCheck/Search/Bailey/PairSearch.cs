using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel;
using CongruenceCheck.Kernel.Rules;

namespace CongruenceCheck.Search.Bailey;

/// <summary>
/// Seeks a Bailey step that frees a sum of its Pochhammer symbols, or else the first of a few steps that do. It knows
/// no pairs: for each choice of parameters it computes α at a number q, and sees whether that has a simple shape.
/// </summary>
internal sealed class PairSearch
{
    public const int MostSteps = 3;

    private const int WidestBalanced = 6;
    private const int WidestUnbalanced = 3;
    private const int LargestSlope = 60;
    private const int LongestWeight = 8;
    private const int FarthestFactor = 12;

    private const int MostSumsOfAStep = 4;

    /// <summary>
    /// How many first steps are followed up in a search for two steps, and how many of each in one for three.
    /// </summary>
    private static readonly int[] s_breadths = [0, 12, 3];

    private readonly Dictionary<HypergeometricSum, (Shape? Final, List<Shape> Others)> _explored = [];

    /// <summary>The shapes for a sum from 0 on, where the parameters of the lemma are given.</summary>
    public static IEnumerable<Shape> ShapesFor(HypergeometricSum sum, BaileyLemma lemma) => Trials(sum)
        .Where(trial => trial.First == 0 && trial.Choice.Lemma == lemma && trial.Width <= WidestBalanced)
        .Select(Shape.Of)
        .OfType<Shape>();

    /// <summary>The first of a few steps, for a sum given at q, at −q or at both; null if none is found.</summary>
    public Shape? FirstStep(IReadOnlyList<HypergeometricSum> readings, int mostSteps) => (
        from length in Enumerable.Range(1, mostSteps)
        from sum in readings
        select Plan(sum, length, s_breadths[length - 1])?.First).FirstOrDefault(step => step is not null);

    /// <summary>A sum with few factors, each near its start, is the likeliest to have a step.</summary>
    private static (long, long) Promise(Shape shape) => (
        shape.Ratios.Sum(ratio => ratio.Size),
        shape.Ratios.Sum(ratio => ratio.RationalPart.Size + Math.Abs(ratio.Head.OfQ - ratio.Head.OfN)));

    /// <summary>The easiest final step for a sum, and the steps that lead to other hypergeometric sums.</summary>
    private static (Shape? Final, List<Shape> Others) Explore(HypergeometricSum sum)
    {
        var (best, others) = ((Shape?)null, new List<Shape>());
        foreach (var tier in Trials(sum).ToLookup(trial => !trial.Choice.IsBalanced).OrderBy(x => x.Key))
        {
            // Once there is a step, only a pair whose α ends is likely to be better.
            var widest = !tier.Key ? WidestBalanced : best is null ? WidestUnbalanced : WidestUnbalanced - 1;
            foreach (var trial in tier.TakeWhile(_ => best is not { IsPlain: true }).Where(x => x.Width <= widest))
            {
                Cancellation.Check();
                var shape = Shape.Of(trial);
                best = shape is { IsFinal: true } && shape.IsEasierThan(best) ? shape : best;
                others.AddRange(shape is { IsFinal: false } && shape.Ratios.Count() <= MostSumsOfAStep ? [shape] : []);
            }
        }

        var fresh = others.Where(shape => !shape.Ratios.Contains(sum.Ratio)).OrderBy(Promise);
        return (best, [.. fresh.DistinctBy(shape => (shape.Ratios.First(), shape.Ratios.Last()))]);
    }

    /// <summary>A factor far from the start, or a long weight, would make the certificate too large.</summary>
    private static bool IsSmall(HypergeometricSum sum) => sum.Weight.Count <= LongestWeight
        && sum.Weight.Terms.Select(x => x.Unit).Concat(sum.Ratio.Binomials.Select(x => x.X))
            .All(x => Math.Abs(x.OfQ + x.OfN * sum.Start) <= FarthestFactor * Math.Max(x.OfN, sum.Ratio.Slope));

    public static IEnumerable<Trial> Trials(HypergeometricSum sum)
    {
        var natural = sum.Ratio.LastSingularity + 1;
        long[] starts = sum.IsGiven
            ? [natural ?? 0, sum.Start, sum.Start - 1, (natural ?? sum.Start) + 1]
            : [natural ?? 0];
        var slope = sum.Weight.Terms.Aggregate(sum.Ratio.Slope, (gcd, term) => Integers.Gcd(gcd, term.Unit.OfN));
        return
            from first in starts.Distinct()
            where !(first < natural) && slope is > 0 and <= LargestSlope && IsSmall(sum)
            let ratio = sum.Ratio.At(1, first)
            from b in Integers.Divisors(slope).Reverse()
            where sum.AllowsBase(b)
            from choice in Choice.For(ratio, b)
            let beta = ratio / choice.W
            from factor in new[] { 1, beta.LimitAt(0), ratio.LimitAt(0) }.Distinct()
            where factor == 1 || sum.Weight.Count == 1
            select new Trial(sum, first, choice, beta, factor - 1);
    }

    /// <summary>
    /// The first and the hardest last step of a way to free a sum of its symbols in at most so many steps.
    /// </summary>
    private (Shape First, Shape Last)? Plan(HypergeometricSum sum, int length, int breadth)
    {
        var (final, others) = _explored.Remember(sum, () => Explore(sum));
        (Shape First, Shape Last)? best = final is null ? null : (final, final);
        foreach (var step in others.Take(final is null && length > 1 ? breadth : 0))
        {
            var ratios = step.Ratios.Where(ratio => ratio.Symbols.Count > 0).ToList();
            var ends = ratios.Select(ratio => Plan(sum.Next(ratio), length - 1, breadth)?.Last)
                .TakeWhile(last => last is not null)
                .ToList();
            if (ends.Count == ratios.Count
                && ends.MaxBy(last => last!.Difficulty) is { } end
                && end.IsEasierThan(best?.Last))
            {
                best = (step, end);
            }

            if (best is { Last.IsShort: true })
            {
                break;
            }
        }

        return best;
    }
}
