namespace CongruenceCheck.Tests;

/// <summary>
/// The seeds of a random test. The environment variable TEST_ROUNDS multiplies their number, for a longer run.
/// </summary>
[AttributeUsage(AttributeTargets.Parameter)]
internal sealed class SeedsAttribute(int first, int count = 1) : RangeAttribute(first, first + count * Rounds - 1)
{
    private static int Rounds =>
        int.Parse(Environment.GetEnvironmentVariable("TEST_ROUNDS") ?? "1", provider: null);
}
