namespace CongruenceCheck.Benchmarks;

/// <summary>Long expansions, beside the peers.</summary>
internal static class ExpansionSections
{
    private const int Million = 1_000_000;
    private const long SixtyBitPrime = (1L << 60) - 93;

    public static void Modular()
    {
        Begin("Modulo a word");
        foreach (var modulus in new[] { 1000003, SixtyBitPrime })
        {
            foreach (var length in new[] { Million, 10 * Million })
            {
                Compare(Expansion.Partitions(modulus, length));
                Compare(Expansion.Overpartitions(modulus, length));
            }
        }
    }

    public static void SmallPrimes()
    {
        Begin("Modulo small primes");
        foreach (var p in new[] { 2, 5, 13 })
        {
            Compare(Expansion.Partitions(p, 10 * Million));

            // Modulo 2 this series is 1.
            if (p > 2)
            {
                Compare(Expansion.Overpartitions(p, 10 * Million));
            }
        }

        Table.Begin("The longest expansions", "work", "two threads", "peak memory");
        foreach (var work in new[] { 2, 5, 13 }.Select(p => Expansion.Partitions(p, 100 * Million)))
        {
            var ours = Peers.Ours(work, 2);
            Table.Row(
                $"{work}",
                Table.Seconds(ours.Seconds),
                Table.Memory(ours.Megabytes));
        }
    }

    public static void Exact()
    {
        Begin("Exact");
        Compare(Expansion.Partitions(0, Million / 10));
        Compare(new("f2^2/f1^7", -7, 2, 0, Million / 10));
        Compare(new("f1^24", 24, 0, 0, Million));
    }

    private static void Begin(string title) => Table.Begin(
        title, "work", "PARI/GP", "FLINT", "one thread", "two threads", "times as fast", "two against one");

    private static void Compare(Expansion work)
    {
        // PARI is the slower peer at a million terms already, and ten million would take it minutes.
        var runsPari = work.Length <= Million;
        var (pari, flint) = (runsPari ? Peers.Pari(work) : null, Peers.Flint(work));
        var (one, two) = (Peers.Ours(work, 1), Peers.Ours(work, 2));
        var peers = new[] { pari, flint }.OfType<Peers.Timing>().ToList();
        var best = peers.Min(peer => peer.Seconds);
        Table.Row(
            $"{work}",
            runsPari ? Cell(pari) : "not run",
            Cell(flint),
            Cell(one),
            Cell(two),
            peers.Append(two).All(other => other.Checksum == one.Checksum)
                ? Table.Number(best / one.Seconds)
                : Table.Failure("the results differ"),
            Table.Number(one.Seconds / two.Seconds));
    }

    private static string Cell(Peers.Timing? timing) =>
        timing is null ? "stopped" : $"{Table.Seconds(timing.Seconds)}, {Table.Memory(timing.Megabytes)}";
}
