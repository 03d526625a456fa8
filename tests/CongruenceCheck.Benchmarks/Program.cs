using System.Runtime.InteropServices;
using CongruenceCheck.Arithmetic.Transforms;
using CongruenceCheck.Benchmarks;

if (args is [Child.Flag, .. var request])
{
    return Child.Serve(request);
}

var sections = new OrderedDictionary<string, Action>
{
    ["modular"] = ExpansionSections.Modular,
    ["small-primes"] = ExpansionSections.SmallPrimes,
    ["exact"] = ExpansionSections.Exact,
    ["transform"] = TransformSection.Run,
    ["short"] = ShortSeriesSection.Run,
    ["proofs"] = CommandSections.Proofs,
    ["primes"] = CommandSections.Primes,
    ["sums"] = CommandSections.Sums,
    ["searches"] = CommandSections.Searches,
    ["catalog"] = CatalogSections.FromSnapshots,
    ["afresh"] = CatalogSections.Afresh,
    ["shared"] = CatalogSections.SharedExpansion,
    ["scaling"] = ScalingSection.Run,
};
if (args.Any(name => !sections.ContainsKey(name)))
{
    Console.Error.WriteLine($"Name the sections to run, or none for all of: {string.Join(", ", sections.Keys)}.");
    return 2;
}

try
{
    Console.WriteLine($"- Machine: {Machine()}, {Environment.ProcessorCount} cores, {Ntt.Best.Lanes} lanes of doubles");
    Console.WriteLine($"- Runtime: {RuntimeInformation.FrameworkDescription} on {RuntimeInformation.OSDescription}");
    Console.WriteLine($"- {Peers.DescribePari()}");
    Console.WriteLine($"- {Peers.DescribeFlint()}");
    Console.WriteLine($"- The yardstick: {Table.Seconds(Peers.Yardstick)}");
    foreach (var (_, run) in sections.Where(section => args.Length == 0 || args.Contains(section.Key)))
    {
        run();
    }

    return Table.HasFailures ? 1 : 0;
}
catch (InvalidOperationException failure)
{
    Console.Error.WriteLine(failure.Message);
    return 2;
}

static string Machine() =>
    (OperatingSystem.IsLinux() ? File.ReadLines("/proc/cpuinfo") : [])
        .FirstOrDefault(line => line.StartsWith("model name", StringComparison.Ordinal))?.Split(':')[1].Trim()
    ?? RuntimeInformation.ProcessArchitecture.ToString();
