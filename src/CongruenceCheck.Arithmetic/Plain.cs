namespace CongruenceCheck.Arithmetic;

/// <summary>
/// The switch from each fast method to its plain twin, which gives the same result by the definition. It is ambient
/// because operators cannot take an argument.
/// </summary>
internal static class Plain
{
    /// <summary>The most products or sums of coefficients in one operation: about a minute's work.</summary>
    private const double MostSteps = 2e9;

    private static readonly AsyncLocal<bool> Current = new();

    public static bool IsInUse => Current.Value;

    /// <summary>Uses only the plain twins, in this flow of control, until disposal.</summary>
    public static IDisposable Use()
    {
        var scope = new Scope(Current.Value);
        Current.Value = true;
        return scope;
    }

    /// <exception cref="PlainLimitException">An operation of so many steps is past the limit.</exception>
    public static void RequireFewSteps(double steps)
    {
        if (steps > MostSteps)
        {
            throw new PlainLimitException(
                $"in plain arithmetic, one operation on a series takes about {SeriesSize.Describe(steps)} steps, past "
                + $"the limit of {SeriesSize.Describe(MostSteps)}; recheck without --plain, or use the script of --gp");
        }
    }

    private sealed class Scope(bool outer) : IDisposable
    {
        public void Dispose() => Current.Value = outer;
    }
}
