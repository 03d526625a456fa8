using System.Text.Json.Nodes;

namespace CongruenceCheck.EndToEndTests;

[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class CheckTests : IDisposable
{
    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("p(5n+4) ≡ 0 (mod 5),,", 0)]
    [TestCase("p(5n+4) ≡ 0 (mod 5),refuted,", 1)]
    [TestCase("p(5n+4) ≡ 0 (mod 5),open,", 0)]
    [TestCase("p(5n+3) ≡ 0 (mod 3),,", 1)]
    [TestCase("p(5n+3) ≡ 0 (mod 3),refuted,1", 0)]
    [TestCase("p(5n+3) ≡ 0 (mod 3),refuted,0", 1)]
    [TestCase("f1 = nope,,", 1)]
    [TestCase("f1 = nope,open,", 1)]
    [TestCase("f1 = nope,invalid,", 0)]
    public void ARowIsHeldToWhatItExpects(string cells, int status)
    {
        var catalog = _scratch.Write("a.csv", $"id,claim,expect,index\nrow,{cells}\n");
        var row = Congruence.Run("check", catalog, "--json").Expect(status).Json.Single();
        Assert.That((bool)row["passed"]!, Is.EqualTo(status == 0));
        Assert.That(row.Select(pair => pair.Key), Is.SupersetOf(["id", "expect", "verdict", "seconds"]));
        Assert.That(Directory.GetFileSystemEntries(_scratch.Root), Is.EqualTo([catalog]));
    }

    [Test]
    public void AFalseRowIsShownAtItsLineAndAnnotatedOnGitHub()
    {
        var catalog = _scratch.Write("a,b.csv", "id,claim\nfine,f1 = f1\nmine,p(13n+6) ≡ 0 (mod 13)\n");
        Dictionary<string, string> github = new() { ["GITHUB_ACTIONS"] = "true", ["GITHUB_WORKSPACE"] = _scratch.Root };
        var text = Congruence.RunWith(github, "check", catalog).Expect(1).Output;
        Assert.That(text, Does.Contain($"{catalog}:3  refuted: p(13n+6) ≡ 0 (mod 13)").And.Match(@"n = 0: .*\b11\b"));
        Assert.That(text, Does.Contain("\n::error file=a%2Cb.csv,line=3,title=mine::"));
        Assert.That(text, Does.Contain("2 rows: 1 as expected, 1 not"));
        Assert.That(Congruence.RunWith(github, "check", catalog, "--json").Json, Has.Count.EqualTo(2));
    }

    [Test]
    public void BadRowsTakeNoOtherDown()
    {
        var nested = new string('(', 100_000) + "f1" + new string(')', 100_000);
        var catalog = _scratch.Write("a.csv", $"""
            id,claim
            first,p(5n+4) ≡ 0 (mod 5)
            first,f1 = f1
            nested,{nested} = f1
            tower,2^2^2^2^2^2 = 1
            range,f1^k = f1^k for k in 1..10^9
            last,p(7n+5) ≡ 0 (mod 7)
            """);
        var lines = Congruence.Run("check", catalog, "--json").Expect(2).Json;
        Assert.That($"{lines[0]["reason"]}", Does.Contain("Duplicate id"));
        Assert.That(Ids(lines.Skip(1).Where(line => (bool)line["passed"]!)), Is.EqualTo(["first", "last"]));
        Assert.That(lines, Has.Count.EqualTo(6));
    }

    [Test]
    public void AnEmptyCatalogIsAnError() =>
        Assert.That(Congruence.Run("check", _scratch.Root).Expect(2).Output, Does.Contain("empty"));

    [Test]
    public void RowsAreChosenByIdOrTagAndAFilterMustMatch()
    {
        var catalog = _scratch.Write("a.csv", "id,claim,tags\nold-one,f1 = f1,\nb,f2 = f2,old\nc,f3 = f3,new\n");
        var chosen = Congruence.Run("check", catalog, "--filter", "old", "--json").Expect(0).Json;
        Assert.That(Ids(chosen), Is.EqualTo(["old-one", "b"]));
        Congruence.Run("check", catalog, "--filter", "absent").Expect(2);
    }

    [Test]
    public void ShardsMergeIntoTheReportOfTheWholeRun()
    {
        var catalog = TwelveRows();
        var whole = Congruence.Run("check", catalog).Expect(1);
        Assert.That(Congruence.Run(["merge", .. Shards(catalog, 3).Reverse()]), Is.EqualTo(whole));

        var direct = Congruence.Run("check", catalog, "--json").Json;
        var merged = Congruence.Run(["merge", .. Shards(catalog, 20), "--json"]).Expect(1).Json;
        Assert.That(merged.Select(Timeless), Is.EqualTo(direct.Select(Timeless)));
    }

    [Test]
    public void TheShardsOfAScanMergeOnlyWhenAllAreThere()
    {
        string[] scan = ["scan", "p", "--up-to", "11", "--json"];
        var shards = Enumerable.Range(1, 4)
            .Select(i => _scratch.Write($"{i}.jsonl", Congruence.Run([.. scan, "--shard", $"{i}/4"]).Output))
            .ToArray();
        var merged = Congruence.Run(["merge", .. shards, "--json"]).Expect(0).Json;
        Assert.That(
            merged.Select(line => $"{line["claim"]}"),
            Is.EqualTo(["p(5n+4) ≡ 0 (mod 5)", "p(7n+5) ≡ 0 (mod 7)", "p(11n+6) ≡ 0 (mod 11)"]));
        Assert.That($"{merged[^1]["bestModulus"]}", Is.EqualTo("11"));
        Congruence.Run(["merge", .. shards[1..]]).Expect(2);
    }

    [Test]
    public void MergeRefusesARunThatIsNotWhole()
    {
        var shards = Shards(TwelveRows(), 2);
        var cut = _scratch.Write("cut", string.Join('\n', File.ReadLines(shards[1]).Skip(1)));
        var other = _scratch.Write("b.csv", _scratch.Read("a.csv").Replace("mod 5", "mod 7"));

        Assert.That(Refusal(shards[0]), Does.Contain("of 12 rows"));
        Assert.That(Refusal(shards[0], cut), Does.Contain("11 of 12 rows"));
        Assert.That(Refusal(shards[0], shards[1], shards[1]), Does.Contain("twice"));
        Assert.That(Refusal(shards[0], Shards(other, 2)[1]), Does.Contain("different catalogs"));
        Assert.That(Refusal(shards[0], Shards(other, 3)[1]), Does.Contain("not of one run"));
        Assert.That(Refusal(other), Does.Contain("b.csv:1 is not a JSON object"));
        Assert.That(Refusal(_scratch.Write("odd", """{"id":"x","verdict":7}""")), Does.Contain("no valid 'verdict'"));

        static string Refusal(params string[] files) => Congruence.Run(["merge", .. files]).Expect(2).Error;
    }

    [Test]
    public void AShardTouchesOnlyItsOwnSnapshots()
    {
        var (catalog, folder) = (TwelveRows(), _scratch.PathOf("snapshots"));
        List<string> expected = [];
        foreach (var shard in new[] { "1/2", "2/2" })
        {
            var outcome = Congruence.Run(
                "check", catalog, "--snapshots", folder, "--accept", "--shard", shard, "--json");
            expected.AddRange(Ids(outcome.Json.Where(row => (bool)row["passed"]!)).Select(id => id + ".verified.txt"));
            Assert.That(Directory.GetFiles(folder).Select(Path.GetFileName), Is.EquivalentTo(expected));
            Assert.That(outcome.Error, Is.Empty);
        }

        Assert.That(expected, Has.Count.EqualTo(11));
    }

    [Test]
    public void MergeRefusesAScanThatIsNotWhole()
    {
        var (first, second) = (ScanShard("pbar", "8", "1/2"), ScanShard("pbar", "8", "2/2"));
        Congruence.Run("merge", first, second).Expect(0);
        var cut = _scratch.Write("cut", string.Join('\n', File.ReadLines(second).Skip(1)));

        Assert.That(Refusal(_scratch.Write("lost.jsonl", "")), Does.Contain("missing").And.Contain("lost.jsonl"));
        Assert.That(Refusal(cut), Does.Contain("cut short"));
        Assert.That(Refusal(ScanShard("pbar", "7", "2/2")), Does.Contain("different scans"));
        Assert.That(Refusal(ScanShard("f2^2/f1^4", "8", "2/2")), Does.Contain("different scans"));

        string Refusal(string other) => Congruence.Run("merge", first, other).Expect(2).Error;
    }

    [Test]
    public void ShardsOfAScanThatDoNotCountTheirFindingsMergeWithAWarning()
    {
        string Shard(int index, string series) => _scratch.Write(
            $"{index}.jsonl",
            $$"""{"verdict":"proved","claim":"a({{index}}n) = 0 where a = {{series}}","shard":"{{index}}/3"}""");

        var empty = _scratch.Write("empty.jsonl", "");
        Assert.That(
            Congruence.Run("merge", Shard(1, "0"), Shard(2, "0"), empty).Expect(0).Error, Does.Contain("empty.jsonl"));
        Assert.That(
            Congruence.Run("merge", Shard(1, "0"), Shard(2, "q"), empty).Expect(2).Error,
            Does.Contain("different scans"));
    }

    [Test]
    public void AFileThatIsNotReadIsNamedAndFailsNothing()
    {
        _scratch.Write("catalog/a.csv", "id,claim\na,f1 = f1\nb,f2 = f2\nc,f3 = f3\n");
        var unread = _scratch.Write("catalog/b.txt", "id,claim\nfalse,f1 = f2\n");
        var (catalog, page) = (_scratch.PathOf("catalog"), _scratch.PathOf("a.html"));
        var whole = Congruence.Run("check", catalog, "--html", page).Expect(0);
        Assert.That(whole.Output, Does.Contain($"{unread}:1  notice: ").And.Contain("; 1 notice"));
        Assert.That(File.ReadAllText(page), Does.Contain("b.txt"));
        Assert.That(Congruence.Run(["merge", .. Shards(catalog, 3)]), Is.EqualTo(whole));

        var lines = Congruence.Run("check", catalog, "--json").Expect(0).Json;
        Assert.That(Ids(lines), Is.EqualTo(["a", "b", "c"]));
        Assert.That($"{lines[0]["notices"]![0]!["file"]}", Is.EqualTo(unread));
    }

    [Test]
    public void APassingRowCanShowHowItWasRead()
    {
        var catalog = _scratch.Write("a.csv", "id,claim\nfive,p(5 n+4) == 0 mod 5\n");
        const string Reading = "read as: p(5n+4) ≡ 0 (mod 5)";
        Assert.That(Congruence.Run("check", catalog).Output, Does.Not.Contain(Reading));
        Assert.That(Congruence.Run("check", catalog, "--show-claims").Expect(0).Output, Does.Contain(Reading));
    }

    [Test]
    public void AConventionIsShownWithItsVerdictInEveryForm()
    {
        var line = Congruence.Run("check", _scratch.Write("a.csv", "id,claim\na,f1 = f1\n"), "--json").Json.Single();
        line["conventions"] = new JsonArray("η holds q^(1/24)");
        var (report, page) = (_scratch.Write("a.jsonl", line.ToJsonString()), _scratch.PathOf("a.html"));
        Assert.That(Congruence.Run("merge", report, "--html", page).Output, Does.Contain("convention: η holds"));
        Assert.That(File.ReadAllText(page), Does.Contain("<dt>Convention</dt><dd>η holds"));
        Assert.That(
            $"{Congruence.Run("merge", report, "--json").Json[0]["conventions"]![0]}", Is.EqualTo("η holds q^(1/24)"));
    }

    [Test]
    public void PruningDeletesOnlyWhatNoRowCanUse()
    {
        var mine = _scratch.Write("catalog/a.csv", "id,claim\nkept,f1 = f1\ngone,f2 = f2\nwent,f3 = f3\n");
        _scratch.Write("catalog/b.csv", "id,claim\nbeside,f4 = f4\n");
        var folder = _scratch.PathOf("snapshots");
        Congruence.Run("check", _scratch.PathOf("catalog"), "--snapshots", folder, "--accept").Expect(0);
        string[] prune = ["check", mine, "--snapshots", folder, "--prune"];

        File.WriteAllText(mine, "id,claim\nkept,f1 = f1\ngone,\"f2 = f2\nwent\n");
        Assert.That(Congruence.Run(prune).Expect(2).Output, Does.Contain("Nothing was pruned"));
        Assert.That(Directory.GetFiles(folder), Has.Length.EqualTo(4));

        File.WriteAllText(mine, "id,claim\nkept,f1 = f1\n");
        Congruence.Run([.. prune, "--shard", "1/2"]).Expect(0);
        Congruence.Run([.. prune, "--shard", "2/2"]).Expect(0);
        Assert.That(
            Directory.GetFiles(folder).Select(Path.GetFileName),
            Is.EquivalentTo(["kept.verified.txt", "beside.verified.txt"]));
    }

    private string ScanShard(string series, string upTo, string shard) => _scratch.Write(
        Path.GetRandomFileName(), Congruence.Run("scan", series, "--up-to", upTo, "--shard", shard, "--json").Output);

    private static IEnumerable<string> Ids(IEnumerable<JsonObject> rows) => rows.Select(row => $"{row["id"]}");

    private static string Timeless(JsonObject row)
    {
        row.Remove("seconds");
        return row.ToJsonString();
    }

    private string TwelveRows() => _scratch.Write(
        "a.csv",
        "id,claim\nfalse,p(5n+3) ≡ 0 (mod 5)\n"
        + string.Concat(Enumerable.Range(1, 11).Select(k => $"row-{k},f1^{5 * k} ≡ f5^{k} (mod 5)\n")));

    private string[] Shards(string catalog, int count) =>
    [
        .. Enumerable.Range(1, count).Select(i => _scratch.Write(
            $"{catalog}-{i}-of-{count}.jsonl",
            Congruence.Run("check", catalog, "--shard", $"{i}/{count}", "--json").Output)),
    ];
}
