namespace CongruenceCheck.EndToEndTests;

/// <summary>No option costs the user a file.</summary>
[FixtureLifeCycle(LifeCycle.InstancePerTestCase)]
public sealed class OutputTests : IDisposable
{
    private const string Rows = "id,claim\na,f1 = f1\n";
    private const string Paper = "\\documentclass{article}\n\\begin{document}\nMy proof.\n\\end{document}\n";

    private static readonly string[] s_options = ["--out", "--latex", "--gp", "--html"];

    private readonly ScratchFolder _scratch = new();

    public void Dispose() => _scratch.Dispose();

    [TestCase("a.csv", Rows, "catalog")]
    [TestCase("a.tsv", "", "catalog")]
    [TestCase("a.txt", Rows, "catalog")]
    [TestCase("a.gp", "name;definition\np;f1\n", "catalog")]
    [TestCase("a.html", """[{"id": "a", "claim": "f1 = f1"}]""", "catalog")]
    [TestCase("paper.tex", Paper, "manuscript")]
    [TestCase("section.tex", "An included section.", "manuscript")]
    [TestCase("paper.txt", Paper, "manuscript")]
    [TestCase("five.verified.txt", "witness 1\nclaim     p(5n+4) ≡ 0 (mod 5)", "snapshot")]
    [TestCase("MyTest.verified.txt", "What a test of my own printed.", "snapshot")]
    [TestCase("paper.md", "# My proof", "did not write")]
    public void AUsersFileIsRefusedBeforeAnyWork(string name, string text, string cause)
    {
        var path = _scratch.Write(name, text + "\n");
        foreach (var option in s_options)
        {
            var outcome = Congruence.Run("prove", "f1 = f1", option, path).Expect(2);
            Assert.That(outcome.Error, Does.Contain(cause));
            Assert.That(outcome.Output, Is.Empty);
        }

        Congruence.Run("derive", "p(5n+4)", "--out", path).Expect(2);
        Congruence.Run("scan", "p", "--up-to", "5", "--out", path).Expect(2);
        Assert.That(_scratch.Read(name), Is.EqualTo(text + "\n"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void AnInputOrAnotherOutputIsKnownByAnySpelling()
    {
        var input = _scratch.Write("real/rows", "");
        Directory.CreateSymbolicLink(_scratch.PathOf("folder"), "real");
        File.CreateSymbolicLink(_scratch.PathOf("link.html"), "folder/../real/rows");
        foreach (var spelling in new[] { "real/./rows", "folder/rows", "link.html" })
        {
            var path = Path.Join(_scratch.Root, spelling);
            Assert.That(Refusal("check", input, "--html", path), Does.Contain("reads that path"));
            Assert.That(Refusal("merge", input, "--gp", path), Does.Contain("reads that path"));
            Assert.That(Refusal("prove", "1 = 1", "--catalog", input, "--out", path), Does.Contain("reads that path"));
            Assert.That(Refusal("prove", "1 = 1", "--out", input, "--latex", path), Does.Contain("goes there"));
        }

        var (real, snapshot) = (_scratch.PathOf("real"), _scratch.PathOf("folder/a.verified.txt"));
        Assert.That(Refusal("check", "rows", "--snapshots", real, "--gp", snapshot), Does.Contain("reads that path"));

        static string Refusal(params string[] command) => Congruence.Run(command).Expect(2).Error;
    }

    [TestCaseSource(nameof(s_options))]
    public void AnEarlierOutputIsReplacedOnlyByItsOwnKindAndByARunThatWorks(string option)
    {
        var path = _scratch.PathOf("output");
        Congruence.Run("prove", "f1 = f1", option, path).Expect(0);
        var old = _scratch.Read("output");

        Congruence.Run("prove", "f1 = (", option, path).Expect(2);
        Congruence.Run("check", _scratch.PathOf("missing.csv"), option, path).Expect(2);
        Congruence.Run("prove", "f2 = f2", s_options.First(other => other != option), path).Expect(2);
        Assert.That(_scratch.Read("output"), Is.EqualTo(old));

        Congruence.Run("prove", "f2 = f2", option, path).Expect(0);
        Assert.That(_scratch.Read("output"), Is.Not.EqualTo(old));
        Assert.That(Directory.GetFileSystemEntries(_scratch.Root), Is.EqualTo([path]));
    }

    [Test]
    public void ALatexReportIsAManuscriptOnceItIsEdited()
    {
        string[] prove = ["prove", "f1 = f1", "--latex", _scratch.PathOf("a.tex")];
        Congruence.Run(prove).Expect(0);
        var report = _scratch.Read("a.tex");

        _scratch.Write("a.tex", report.ReplaceLineEndings("\r\n"));
        Congruence.Run(prove).Expect(0);

        // Version 1.0.0 wrote no seal, and began so.
        _scratch.Write("a.tex", """
            \documentclass{article}
            \usepackage{amsmath,amsthm}
            \newtheorem{theorem}{Theorem}
            \newtheorem{identity}[theorem]{Witness identity}
            \newtheorem{conjecture}[theorem]{Conjecture}
            \newtheorem{falseclaim}[theorem]{False statement}
            \newtheorem*{lemmaA}{Lemma A}
            \newtheorem*{lemmaB}{Lemma B}
            \newtheorem*{lemmaC}{Lemma C}
            \allowdisplaybreaks
            \sloppy
            \begin{document}
            \section*{A claim about q-series}
            """);
        Congruence.Run(prove).Expect(0);

        _scratch.Write("a.tex", report.Replace(@"\end{document}", @"My remark. \end{document}"));
        Assert.That(Congruence.Run(prove).Expect(2).Error, Does.Contain("edited"));
    }

    [Test]
    [Platform(Exclude = "Win")]
    public void AnOutputIsWrittenThroughALink()
    {
        var link = File.CreateSymbolicLink(_scratch.PathOf("latest.txt"), "kept.txt");
        Congruence.Run("prove", "f1 = f1", "--out", link.FullName).Expect(0);
        Congruence.Run("prove", "f2 = f2", "--out", link.FullName).Expect(0);
        Assert.That(_scratch.Read("kept.txt"), Does.Contain("f2 = f2"));
    }
}
