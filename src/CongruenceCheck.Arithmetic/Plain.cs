namespace CongruenceCheck.Arithmetic;

/// <summary>
/// The switch from each fast method to its plain twin, which gives the same result by the definition. It is ambient
/// because operators cannot take an argument.
/// </summary>
internal static class Plain
{
    private static readonly AsyncLocal<bool> Current = new();

    public static bool IsInUse => Current.Value;

    /// <summary>Uses only the plain twins, in this flow of control, until disposal.</summary>
    public static IDisposable Use()
    {
        var scope = new Scope(Current.Value);
        Current.Value = true;
        return scope;
    }

    private sealed class Scope(bool outer) : IDisposable
    {
        public void Dispose() => Current.Value = outer;
    }
}
