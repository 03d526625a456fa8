using CongruenceCheck.Catalog;
using CongruenceCheck.Checking;

namespace CongruenceCheck.Tests.Checking;

public class SnapshotStoreTests
{
    private static readonly string[] s_awkwardIds =
    [
        "../up", "..", ".", "a/b", @"a\b", "a_b", "/rooted", @"C:\rooted", "a:b", "a*b", "a?b", "a\"b", "a<b>", "a|b",
        "con", "CON", "nul.txt", "com1", "lpt9.x", "thm", "Thm", "THM", "thm.", "thm ", ".hidden", "-rf", "a\0b",
        "a\nb", "é", "e\u0301", "Δ₂", "x.received", "x.verified", "", new('a', 300), new string('a', 300) + "b",
    ];

    [TestCase("ram-p-5n4")]
    [TestCase("theorem_1.2")]
    [TestCase("console")]
    public void APlainIdNamesItsFile(string id) => Assert.That(SnapshotName.Of(id), Is.EqualTo(id));

    /// <summary>The hash is FNV-1a of "Thm 1", folded, as a few lines of Python compute it.</summary>
    [Test]
    public void TheNameOfAnotherIdNeverChanges() =>
        Assert.That(SnapshotName.Of("Thm 1"), Is.EqualTo("Thm_1~9dd807061d4f"));

    [Test]
    public void AwkwardIdsGetNamesThatAreLegalAndDistinctEverywhere()
    {
        var names = s_awkwardIds.Select(SnapshotName.Of).ToList();
        Assert.That(names, Has.All.Match(@"^[A-Za-z0-9_~.-]{1,120}\z"));
        Assert.That(names, Has.None.Match(@"(?i)^(con|prn|aux|nul|com\d|lpt\d)(\.|$)|^\.|\.received|\.verified"));
        Assert.That(names.Select(name => name.ToUpperInvariant()), Is.Unique);
    }

    [Test]
    public void NoIdWritesOutsideTheFolder()
    {
        using var scratch = new ScratchFolder();
        var folder = scratch.PathOf("deep/snapshots");
        var store = new SnapshotStore(folder);
        foreach (var (i, id) in s_awkwardIds.Index())
        {
            store.Write(id, $"witness {i}");
        }

        var files = Directory.GetFiles(scratch.Root, "*", SearchOption.AllDirectories);
        Assert.That(files.Select(Path.GetDirectoryName), Has.All.EqualTo(folder));
        Assert.That(s_awkwardIds.Select(store.Read), Is.EqualTo(s_awkwardIds.Select((_, i) => $"witness {i}\n")));
    }

    [Test]
    public void AFileIsUtf8WithLineFeedsAndSurvivesAWindowsCheckout()
    {
        using var scratch = new ScratchFolder();
        var store = new SnapshotStore(scratch.Root);
        store.Write("a", "x ≡ 0\r\ny");
        Assert.That(File.ReadAllBytes(store.PathOf("a")), Is.EqualTo("x ≡ 0\ny\n"u8.ToArray()));

        File.WriteAllBytes(store.PathOf("a"), "\uFEFFx ≡ 0\r\ny\r\n"u8);
        Assert.That(store.Read("a"), Is.EqualTo("x ≡ 0\ny\n"));
    }

    [Test]
    [Platform(Exclude = "Win", Reason = "Windows may refuse one of two renames; that row then fails cleanly.")]
    public void AReaderNeverSeesPartOfAWitnessWhileTwoRunsWrite()
    {
        using var scratch = new ScratchFolder();
        var store = new SnapshotStore(scratch.Root);
        string[] witnesses = [new string('a', 200_000) + '\n', new string('b', 300_000) + '\n'];
        store.Write("row", witnesses[0]);

        var writers = Task.WhenAll(witnesses.Select(witness => Task.Run(() =>
        {
            for (var i = 0; i < 20; i++)
            {
                store.Write("row", witness);
            }
        })));
        do
        {
            Assert.That(witnesses.Contains(store.Read("row")));
        }
        while (!writers.IsCompleted);

        writers.Wait();
        Assert.That(Directory.GetFiles(scratch.Root), Is.EqualTo([store.PathOf("row")]));
    }

    [Test]
    public void AFailedWriteLeavesNoDraft()
    {
        using var scratch = new ScratchFolder();
        var store = new SnapshotStore(scratch.Root);
        Directory.CreateDirectory(store.PathOf("row"));
        Assert.That(() => store.Write("row", "witness"), Throws.Exception);
        Assert.That(Directory.GetFiles(scratch.Root), Is.Empty);
    }

    /// <summary>On Windows, moving a file onto one that is open fails.</summary>
    [Test]
    public void ASnapshotIsReplacedWhileAnotherRunReadsIt()
    {
        using var scratch = new ScratchFolder();
        var store = new SnapshotStore(scratch.Root);
        store.Write("row", "old");
        using var reader = new StreamReader(
            new FileStream(store.PathOf("row"), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete));
        store.Write("row", "new");
        Assert.That((reader.ReadToEnd(), store.Read("row")), Is.EqualTo(("old\n", "new\n")));
    }

    [Test]
    public void TheShardsTogetherPruneEachUnusedWitnessOnceAndNothingElse()
    {
        using var scratch = new ScratchFolder();
        var store = new SnapshotStore(scratch.Root);
        var unused = Enumerable.Range(1, 12).Select(i => $"gone-{i}").ToList();
        s_awkwardIds.Concat(unused).ToList().ForEach(id => store.Write(id, "witness 1\n"));
        store.WriteReceived("gone-1", "witness 1\n");
        var foreign = scratch.Write("MyTests.Report.verified.txt", "witness of a wedding\n");

        var pruned = Enumerable.Range(1, 3).SelectMany(i => store.Prune(s_awkwardIds.Select(Row), new Shard(i, 3)));
        Assert.That(pruned.ToList(), Is.EquivalentTo(unused.Select(id => $"{id}.verified.txt")));
        var left = Directory.GetFiles(scratch.Root);
        Assert.That(left, Is.EquivalentTo(s_awkwardIds.Select(store.PathOf).Append(foreign)));
    }

    [Test]
    public void TheComparerOfThePolicyDecidesARowWhoseSnapshotIsSound()
    {
        using var scratch = new ScratchFolder();
        var policy = new SnapshotPolicy(new SnapshotStore(scratch.Root), "accept");
        Assert.That(Check(policy).Remarks, Has.One.StartsWith("wrote"));
        Assert.That(Check(policy with { Matches = (_, _) => false }).Passed, Is.False);
        Assert.That(Check(policy).Passed);

        static RowResult Check(SnapshotPolicy policy) => new RowChecker(new(), policy).Check(Row("row"), default);
    }

    [TestCase("a\nb\nc\n", "a\nx\nc\n", "- b\n+ x")]
    [TestCase("a\nb\nb\n", "a\nb\n", "- b")]
    [TestCase("a\nb\n", "b\na\n", "- a\n- b\n+ b\n+ a")]
    public void ADiffShowsWhatChanged(string before, string after, string expected) =>
        Assert.That(WitnessText.Diff(before, after), Is.EqualTo(expected));

    [Test]
    public void ADiffOfLongLinesShowsWhereTheyPart()
    {
        var start = new string('a', 5000);
        Assert.That(WitnessText.Diff(start + "1\n", start + "2\n"), Does.Match(@"^- …a{20}1\n\+ …a{20}2$"));
    }

    private static CatalogRow Row(string id) => new(id, "f1 = f1", Verdict.Proved, null, null, "", "", [], "a.csv", 2);
}
