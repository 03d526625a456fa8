using System.Text;
using CongruenceCheck.Catalog;
using CongruenceCheck.Formulas;
using CongruenceCheck.Kernel.Syntax;
using CongruenceCheck.Notation;

namespace CongruenceCheck.Tests.Catalog;

public class CatalogReaderTests
{
    private const string Claim = "(q,q^4;q^5) == 1 (mod 5)";
    private const string Clean = $"id,claim,expect,note\na,\"{Claim}\",refuted,Erdős\nb,f1 = f1,,\n";

    private ScratchFolder _folder = null!;

    [SetUp]
    public void CreateFolder() => _folder = new();

    [TearDown]
    public void DeleteFolder() => _folder.Dispose();

    [TestCase($"id;claim;expect\r\na;\"{Claim}\";refuted\r\nb;f1 = f1;\r\n", 2)]
    [TestCase($"id\tclaim\texpect\ra\t{Claim}\tRefuted\rb\tf1 = f1", 2)]
    [TestCase($"sep=,\n\" ID \", Claim ,Expected,\n a , \"{Claim}\" , REFUTED ,\nb,f1 = f1,proved,", 3)]
    [TestCase($"My claims,,\n,,\n# id,claim\nid,claim,expect\n\n,,\na,\"{Claim}\",refuted\nb,f1 = f1\n", 7)]
    [TestCase($"id,claim,expect\n# c,\"open\n\"# d, too\",,\na,\"{Claim}\",refuted\nclaim,id\nf1 = f1,b\n", 4)]
    [TestCase($"#,id,claim,expect,x\n1,a,\"{Claim}\",refuted,\"two\nlines, \"\"quoted\"\"\"\n2,b,f1 = f1,,5\" wide", 2)]
    [TestCase($"```csv\nid,claim,expect\na,\"{Claim}\",refuted\nb,f1 = f1\n```\n", 3)]
    [TestCase($$"""
        [ // two rows
          {"ID": "a", "claim": "{{Claim}}", "expect": "refuted", "more": {"x": [1]},},
          {"id": "b", "claim": "f1 = f1", "expect": null},
        ]
        """, 2)]
    public void ReadsATableHoweverItIsSaved(string text, int firstLine)
    {
        var catalog = Read(text, "saved.txt");
        Assert.That(catalog.Problems, Is.Empty);
        Assert.That(
            catalog.Rows.Select(row => (row.Id, row.Claim, row.Expect)),
            Is.EqualTo(new[] { ("a", Claim, Verdict.Refuted), ("b", "f1 = f1", Verdict.Proved) }));
        Assert.That(catalog.Rows[0].Line, Is.EqualTo(firstLine));
    }

    [Test]
    public void ReadsEachUnicodeEncoding([Values("utf-8", "utf-16", "utf-16BE")] string name, [Values] bool marked)
    {
        var encoding = Encoding.GetEncoding(name);
        File.WriteAllBytes(
            _folder.PathOf("a.csv"), [.. marked ? encoding.GetPreamble() : [], .. encoding.GetBytes(Clean)]);
        Assert.That(CatalogReader.Read([_folder.Root]).Rows[0].Note, Is.EqualTo("Erdős"));
    }

    [Test]
    public void ReadsWindows1252()
    {
        File.WriteAllBytes(_folder.PathOf("a.csv"), [.. "id,claim\na,q"u8, 0xB2, 0x96, .. "1 = 0"u8]);
        Assert.That(CatalogReader.Read([_folder.Root]).Rows[0].Claim, Is.EqualTo("q²–1 = 0"));
    }

    [TestCase("a,(q,q^4;q^5) = 1", "holds commas but is not quoted")]
    [TestCase("a,x = p where x = 1/f1, p = f2", "holds commas but is not quoted")]
    [TestCase("a,p(5n+r) = 0 mod 5 for r = 4,3", "holds commas but is not quoted")]
    [TestCase("a,p = 1/f1, where p = f2", "holds commas but is not quoted")]
    [TestCase("a,1 = 1,one,,,,two", "7 cells")]
    [TestCase("a,1 = 1,\"never closed", "never closed")]
    [TestCase("a,1 = 1,,true", "not a verdict")]
    [TestCase("a,1 = 1,,refuted,9-Aug", "date")]
    [TestCase("a,1 = 1,,refuted,1.000", "not an integer")]
    [TestCase("a,1 = 1,,,,Gamma2", "not a group")]
    [TestCase("a,#NAME?", "formula")]
    [TestCase("#12,1 = 1", "may be a comment")]
    [TestCase(",1 = 1", "no id")]
    [TestCase("a", "no claim")]
    [TestCase("first,1 = 1", "Duplicate id")]
    public void ABadRowIsAProblemAndTheOthersStay(string row, string message)
    {
        var catalog = Read($"id,claim,note,expect,index,witness\nfirst,1 = 1\n{row}\nnext,1 = 1\nlast,\"{Claim}\"\n");
        Assert.That(
            catalog.Rows.Select(x => (x.Id, x.Line)),
            Is.EqualTo(new[] { ("first", 2), ("next", 4), ("last", 5) }));
        Assert.That(catalog.Problems.Single().Line, Is.EqualTo(3));
        Assert.That(catalog.Problems.Single().Message, Does.Contain(message));
    }

    [TestCase("a.csv", "", "empty")]
    [TestCase("a.csv", "id,claim\n", "empty")]
    [TestCase("a.csv", "a,1 = 1\n", "No header")]
    [TestCase("a.csv", "a,p(n) = 1\nid,claim\n", "above the header")]
    [TestCase("a.csv", "id,claim,Claim\na,1 = 1,1 = 2", "two columns")]
    [TestCase("a.csv", "PK\u0003\u0004", "workbook", TestName = "ABadFileIsAProblem(archive)")]
    [TestCase("a.json", """[{"id": "a", "claim": "1 \equiv 1"}]""", "not valid JSON")]
    [TestCase("a.json", """[{"id": "a", "claim": "1 = 1", "claim": "1 = 2"}]""", "twice")]
    [TestCase("a.json", """[{"id": "a", "claim": ["1 = 1"]}]""", "must be text")]
    [TestCase("a.json", """[{"id": "a", "claim": "\ud800"}]""", "half a character")]
    [TestCase("a.json", """["1 = 1"]""", "must be an object")]
    [TestCase("a.json", """{"rows": []}""", "plain array")]
    public void ABadFileIsAProblem(string name, string text, string message)
    {
        var catalog = Read(text, name);
        Assert.That(catalog.Rows, Is.Empty);
        Assert.That(catalog.Problems.Single().Message, Does.Contain(message));
    }

    [Test]
    public void AMissingBracketIsNotTakenForAnUnquotedComma() => Assert.That(
        Read("id,claim,expect,source\na,p(5n+4 = 0,invalid,Theorem (1)").Rows.Single().Claim, Is.EqualTo("p(5n+4 = 0"));

    [TestCase("id,claim\n", "a,1 = 1\n")]
    [TestCase("[", "{},")]
    public void AFileOfTooManyRowsIsOneProblem(string head, string row) => Assert.That(
        Read(head + string.Concat(Enumerable.Repeat(row, CatalogFile.MostRows + 1)), "rows").Problems.Single().Message,
        Does.Contain("limit of 200,000 rows"));

    [Test]
    public void AMissingOrHugeFileIsAProblem()
    {
        using (var huge = File.Create(_folder.PathOf("huge.csv")))
        {
            huge.SetLength(CatalogFile.MostBytes + 1);
        }

        var problems = CatalogReader.Read([_folder.PathOf("none.csv"), _folder.Root]).Problems;
        Assert.That(problems[0].Message, Does.Contain("no such file"));
        Assert.That(problems[1].Message, Does.Contain("limit of 64 MB"));
    }

    [Test]
    public void SpellsTheIndexWitnessAndTagsOneWay()
    {
        var row = Read("""
            [{"id": 7, "claim": "1 = 2", "expect": "refuted",
              "index": -14.0, "witness": "Γ₀ (22)", "tags": ["a b", "a"]}]
            """, "a.json").Rows.Single();
        Assert.That(
            (row.Id, row.Index, row.Witness, string.Join(' ', row.Tags)),
            Is.EqualTo(("7", "-14", "Gamma0(22)", "a b")));
    }

    [Test]
    public void ReadsAFolderInOrderAndEachFileOnce()
    {
        _folder.Write("z.csv", "id,claim\nz,1 = 1");
        _folder.Write("~$z.csv", "locked");
        _folder.Write("notes.md", "notes");
        var inner = _folder.Write("topic/a.JSON", """[{"id": "a", "claim": "1 = 1"}]""");
        var catalog = CatalogReader.Read([_folder.Root, inner]);
        Assert.That(catalog.Problems, Is.Empty);
        Assert.That(catalog.Rows.Select(row => row.Id), Is.EqualTo(new[] { "a", "z" }));
    }

    [Test]
    public void ANamedFileSeesTheDefinitionsBesideItButNotTheRows()
    {
        _folder.Write("names.csv", "name,definition\nd_{2},f2^2/f1^7");
        _folder.Write("other.csv", "id,claim,note\nother,1 = 1,a definition\nbad");
        var catalog = Read("id,claim\na,d2 = 1");
        Assert.That((catalog.Rows.Single().Id, catalog.Definitions["d2"]), Is.EqualTo(("a", "f2^2/f1^7")));
        Assert.That(catalog.Problems, Is.Empty);
    }

    [TestCase("p,f1\np,f2")]
    [TestCase("p,(q,q^4;q^5)")]
    public void ANameWithAProblemDoesNotFallBackOnTheBuiltInOne(string rows)
    {
        var catalog = Read($"name,definition\n{rows}");
        Assert.That(catalog.Problems, Has.Length.EqualTo(1));
        Assert.That(
            () => ClaimReader.ReadClaim("p = 1/f1", catalog.Definitions),
            Throws.TypeOf<InvalidClaimException>().With.Message.Contains("definition of p"));
    }

    [Test]
    public void WrittenRowsAreSafeInASpreadsheetAndReadBackTheSame(
        [Values("=1+1", "-q = f1", "+1", "@x", "'=1", "'quoted'", "# x", "a;=1", "\");system(\"", "a,\"b\" (")]
        string text)
    {
        var path = _folder.PathOf("written.csv");
        var row = new CatalogRow(
            text, text, Verdict.Refuted, "-9/8", "Gamma1(10)", text, $"{text}\nmore", ["=x", "y"], path, 2);
        File.WriteAllText(path, CatalogWriter.Write(path, [row]));
        var read = CatalogReader.Read([path]).Rows.Single();
        Assert.That(read.Tags, Is.EqualTo(row.Tags));
        Assert.That(read with { Tags = row.Tags }, Is.EqualTo(row));
        Assert.That(File.ReadAllText(path), Does.Not.Match("[\n,]\"?[-=+@]"));
    }

    [Test]
    public void TheLiteratureReadsAndNoTwoRowsSayTheSame()
    {
        var catalog = CatalogReader.Read([Repository.PathOf("catalog")]);
        var claims = catalog.Rows
            .Select(row => Printer.Print(ClaimReader.ReadClaim(row.Claim, catalog.Definitions))).ToList();
        Assert.That(catalog.Problems, Is.Empty);
        Assert.That(claims.Select(claim => Printer.Print(ClaimReader.ReadClaim(claim))), Is.EqualTo(claims));
        Assert.That(claims.Zip(catalog.Rows, (claim, row) => $"{claim} {row.Witness}"), Is.Unique);
        Assert.That(catalog.Rows.Select(row => row.Source), Has.None.Empty);
    }

    private CatalogContents Read(string text, string name = "rows.csv") =>
        CatalogReader.Read([_folder.Write(name, text)]);
}
