using CongruenceCheck.Arithmetic;
using CongruenceCheck.Kernel.Claims;
using CongruenceCheck.Kernel.Conditions;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Search.Counterexamples;
using Assignment = System.Collections.Immutable.ImmutableArray<
    System.Collections.Generic.KeyValuePair<string, System.Numerics.BigInteger>>;

namespace CongruenceCheck.Search.Points;

/// <summary>Recognises ranges and conditions that are sure to hold no case, although they are endless.</summary>
internal sealed class Emptiness(Statement statement, Func<Assignment, QuickValues> valuesAt)
{
    private const int LongestPeriod = 100_000;

    public static InvalidClaimException OfRanges(int position) => new(
        "the range is empty, so the claim says nothing; write the smaller end first, or relax a condition", position);

    public InvalidClaimException OfN() => statement.Hypotheses is [var first, ..]
        ? new(
            statement.Terms().Any(term => term.Index.MayHaveFractionalStep())
                ? "no n satisfies the conditions and makes an index an integer, so the claim says nothing"
                : "no n satisfies the condition, so the claim says nothing",
            first.Left.Syntax.Position)
        : OfRanges(0);

    /// <summary>The fault of a range that is empty whatever the other variables are; null if none is seen.</summary>
    public InvalidClaimException? OfOneRange() =>
        statement.Binders.FirstOrDefault(x => IsReversed(x) || HasNoResidue(x)) is { } binder
            ? OfRanges(binder.Bounds[0].Syntax.Position)
            : null;

    /// <summary>Whether, in one case, the periodic conditions leave no n at which an index is an integer.</summary>
    public bool HasNoN(QuickValues values)
    {
        var periods = new Periods(statement.Scope, x => values.Evaluator.Put(x));
        return HasNoN(values, [.. statement.Hypotheses.Where(x => periods.Of(x) is not null)], periods);
    }

    /// <summary>The same for all cases at once, from the conditions that hold no range variable.</summary>
    public bool HasNoNInAnyCase(QuickValues someCase)
    {
        var periods = new Periods(statement.Scope, x => x);
        var conditions = statement.Hypotheses.Where(x => Uses(x.Numbers) is [] && periods.Of(x) is not null);
        var indices = statement.Terms().Select(term => term.Index);
        return HasNoN(someCase, [.. conditions], periods, needsAnInteger: Uses(indices) is []);
    }

    private static bool IsReversed(Binder binder) =>
        binder is Binder.Interval { Last: { } last } x && (last.Value + -x.First.Value).Constant < 0;

    private bool HasNoN(
        QuickValues values, ImmutableArray<Hypothesis> conditions, Periods periods, bool needsAnInteger = true)
    {
        var lines = needsAnInteger ? statement.Terms().Select(values.Line).ToList() : [];
        var denominators = lines.Select(line => line?.Denominator ?? 1);
        var period = Integers.Lcm(conditions.Select(x => periods.Of(x)!.Value).Concat(denominators));
        return period <= LongestPeriod && Enumerable.Range(0, (int)period).All(n =>
        {
            Cancellation.Check();
            values.N = n;
            return values.MeetsAll(conditions) is false
                || (lines.Count > 0 && lines.TrueForAll(line => line is { } known && known.At(n) is null));
        });
    }

    /// <summary>Whether the periodic conditions on a variable alone exclude all its values.</summary>
    private bool HasNoResidue(Binder binder)
    {
        var onlyPrimes = binder is Binder.Interval { OnlyPrimes: true };
        var periods = new Periods(statement.Scope, x => x, onlyPrimes ? new Unknown.Variable(binder.Variable) : null);
        ImmutableArray<Hypothesis> conditions =
        [
            .. statement.Binders.SelectMany(x => x.Conditions)
                .Where(x => Uses(x.Numbers).TrueForAll(used => used == binder.Variable) && periods.Of(x) is not null),
        ];
        var period = Integers.Lcm(conditions.Select(x => periods.Of(x)!.Value).Append(2));

        // A prime divides the period, or lies in a class that is prime to it.
        bool MayBeMeant(int value) => !onlyPrimes || Integers.Gcd(value, period).IsOne
            || (Integers.IsPrime(value) && !(binder.Bounds[0].Value.Constant > value));
        return period <= LongestPeriod && Enumerable.Range(1, (int)period).Where(MayBeMeant)
            .All(value => valuesAt([new(binder.Variable, value)]).MeetsAll(conditions) is false);
    }

    private List<string> Uses(IEnumerable<Quantity> numbers) =>
    [
        .. statement.Binders.Select(binder => binder.Variable)
            .Where(variable => numbers.Any(number => statement.Scope.DependsOn(number.Syntax, variable))),
    ];
}
