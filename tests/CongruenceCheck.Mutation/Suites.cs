using System.Reflection;
using CongruenceCheck.TestSupport;
using NUnit.Framework.Api;
using NUnit.Framework.Interfaces;
using NUnit.Framework.Internal;

namespace CongruenceCheck.Mutation;

/// <summary>The tests that are run on mutants.</summary>
internal static class Suites
{
    /// <summary>Tests of this category take too long to run on mutants.</summary>
    private const string Slow = "slow";

    /// <summary>The folders of tests, and the classes beside them, that are not about what the kernel does.</summary>
    private static readonly string[] s_otherFolders =
    [
        "Algebra", "Arithmetic", "Catalog", "Checking", "Manuscripts", "Rendering", "Search", "ArchitectureTests",
        "InitialiserTests", "TrustedCodeTests",
    ];

    private static readonly ProverOptions s_fewTerms = new() { Budget = 10_000 };

    public static IEnumerable<KernelTest> UnitTests()
    {
        var runner = new NUnitTestAssemblyRunner(new DefaultTestAssemblyBuilder());
        var settings = new Dictionary<string, object> { ["NumberOfTestWorkers"] = 0, ["SynchronousEvents"] = true };
        bool Pass(IEnumerable<ITest> cases) =>
            runner.Run(TestListener.NULL, new Only([.. cases.SelectMany(Lineage)])).ResultState == ResultState.Success;
        return Leaves(runner.Load(Assembly.Load("CongruenceCheck.Tests"), settings))
            .Where(test => !s_otherFolders.Contains(test.ClassName!.Split('.')[2]))
            .Where(test => Lineage(test).All(x => x.RunState == RunState.Runnable && !IsSlow(x)))
            .GroupBy(test => test.FullName)
            .Select(cases => new KernelTest(cases.Key, cases.First().ClassName!, () => Pass(cases)));
    }

    /// <summary>
    /// Each snapshot of the catalog is re-checked with a small budget. It must be accepted unchanged, or be past that
    /// budget, as it is the first time, which is with no mutant.
    /// </summary>
    public static IEnumerable<KernelTest> Snapshots() =>
        Directory.GetFiles(Repository.PathOf("snapshots"), "*.verified.txt").Select(file =>
        {
            var witness = File.ReadAllText(file);
            bool? expected = null;
            return new KernelTest(Path.GetFileName(file), "snapshots", () =>
            {
                var isAccepted = Prover.Recheck(witness, s_fewTerms).Witness == witness;
                return isAccepted == (expected ??= isAccepted);
            });
        });

    private static bool IsSlow(ITest test) => test.Properties["Category"].Contains(Slow);

    private static IEnumerable<ITest> Leaves(ITest test) => test.IsSuite ? test.Tests.SelectMany(Leaves) : [test];

    private static IEnumerable<ITest> Lineage(ITest test) =>
        test.Parent is { } parent ? Lineage(parent).Append(test) : [test];

    private sealed class Only(HashSet<ITest> tests) : TestFilter
    {
        public override bool Match(ITest test) => tests.Contains(test);

        public override bool Pass(ITest test, bool negated) => Match(test);

        public override TNode AddToXml(TNode parentNode, bool recursive) => parentNode.AddElement("filter");
    }
}
