namespace CongruenceCheck.EndToEndTests;

public class ProveTests
{
    [TestCase("p(5n+4) ≡ 0 (mod 5)", "proved", 0)]
    [TestCase("p(13n+6) ≡ 0 (mod 13)", "refuted", 1)]
    [TestCase("p(5n+4 ≡ 0 (mod 5)", "invalid", 2)]
    [TestCase("", "invalid", 2)]
    [TestCase("-f1 = -(q;q)", "proved", 0)]
    [TestCase("-h = -f1 where h = f1", "proved", 0)]
    [TestCase("-h=f1 where h = f1", "refuted", 1)]
    [TestCase("-h^2 = f1 where h = f1", "refuted", 1)]
    public void TheStatusAndTheJsonGiveTheVerdict(string claim, string verdict, int status)
    {
        var outcome = Congruence.Run("prove", claim, "--json").Expect(status);
        Assert.That($"{outcome.Json.Single()["verdict"]}", Is.EqualTo(verdict));
        Assert.That(outcome.Error, Is.Empty);
    }

    [Test]
    public void AProofShowsTheClaimAsUnderstoodAndTheBestModulus()
    {
        var text = Congruence.Run("prove", "p(25n+24) == 0 mod 5").Expect(0).Output;
        Assert.That(text, Does.StartWith("proved: p(25n+24) ≡ 0 (mod 5)").And.Contain("best modulus: 25\n"));
        Assert.That(text, Does.Contain("p = 1 + q + 2 q^2 + 3 q^3"));
    }

    [Test]
    public void ACounterexampleNamesItsRangeVariables()
    {
        var json = Congruence.Run("prove", "p(5n+r) ≡ 0 (mod 5) for r in {3,4}", "--json").Expect(1).Json.Single();
        Assert.That($"{json["counterexample"]!["index"]}", Is.EqualTo("0"));
        Assert.That(json["counterexample"]!["at"]!.ToJsonString(), Is.EqualTo("""{"r":"3"}"""));
    }

    [Test]
    public void ALongModulusIsShortenedForPeople() => Assert.That(
        Congruence.Run("prove", "p(5n+4) ≡ 0 (mod 10^1000)").Expect(1).Output,
        Does.Match(@"p\(4\) = 5 ≡ 5 \(mod 10{19}…0{20} \(1001 characters\)\)"));

    [Test]
    public void AFaultIsMarkedInTheClaim() => Assert.That(
        Congruence.Run("prove", "f1 = f2 + nope").Expect(2).Output,
        Does.StartWith("invalid: column 11: ").And.EndWith("\n  f1 = f2 + nope\n            ^\n"));

    [Test]
    public void ControlCharactersNeverReachTheTerminal() =>
        Assert.That(Congruence.Run("prove", "f1 = \e[2J\a").Expect(2).Output.TrimEnd(), Does.Not.Match("[\e\a]"));

    [Test]
    public void AClaimPastTheBudgetIsOpenAndNamesTheOption() => Assert.That(
        Congruence.Run("prove", "pbar(135n+63) ≡ 0 (mod 40)", "--budget", "1000").Expect(3).Output,
        Does.StartWith("open: ").And.Contain("--budget"));

    [Test]
    public void AClaimPastTheTimeoutIsOpen()
    {
        var outcome = Congruence.Run("prove", "p(17303n+237) ≡ 0 (mod 13)", "--timeout", "0.001", "--json").Expect(3);
        Assert.That($"{outcome.Json.Single()["verdict"]}", Is.EqualTo("open"));
    }

    [Test]
    public void NamesComeFromACatalog()
    {
        using var scratch = new ScratchFolder();
        var names = scratch.Write("names.csv", "name,definition\npairs,1/f1^2\n");
        Congruence.Run("prove", "--catalog", names, "pairs(5n+3) ≡ 0 (mod 5)").Expect(0);
        Congruence.Run("prove", "pairs(5n+3) ≡ 0 (mod 5)").Expect(2);
    }

    [Test]
    public void EachSavedWitnessIsRecheckedOnItsOwn()
    {
        using var scratch = new ScratchFolder();
        var good = scratch.PathOf("good.txt");
        Congruence.Run("prove", "p(7n+5) ≡ 0 (mod 7)", "--out", good).Expect(0);
        var forged = scratch.Write("forged.txt", scratch.Read("good.txt").Replace("7n+5", "7n+4"));
        var windows = scratch.Write("windows.txt", scratch.Read("good.txt").ReplaceLineEndings("\r\n"));

        Congruence.Run("recheck", good, windows).Expect(0);
        var verdicts = Congruence.Run("recheck", forged, good, "--json").Expect(1).Json.Select(x => $"{x["verdict"]}");
        Assert.That(verdicts, Is.EqualTo(["open", "proved"]));
        Assert.That(Congruence.Run("recheck", scratch.PathOf("absent"), good).Expect(2).Output, Does.Contain("proved"));
    }

    [Test]
    public void PlainArithmeticRechecksASmallProofAndRefusesALongOne()
    {
        using var scratch = new ScratchFolder();
        var small = Repository.PathOf("snapshots/ram-p-5n4.verified.txt");
        var forged = scratch.Write("forged.txt", File.ReadAllText(small).Replace("5n+4", "5n+3"));
        var large = Repository.PathOf("snapshots/ram-atkin-mod13.verified.txt");

        Congruence.Run("recheck", "--plain", small).Expect(0);
        Congruence.Run("recheck", "--plain", forged).Expect(1);
        Assert.That(Congruence.Run("recheck", "--plain", large).Expect(3).Output, Does.Contain("without --plain"));
    }

    /// <summary>The partition numbers, Euler's pentagonal series, and the first coefficients of j.</summary>
    [TestCase("1 1 2 3 5 7 11", "1/f1", "--terms", "7")]
    [TestCase("0 2 1", "1/f1", "--from", "4", "--terms", "7", "--mod", "5")]
    [TestCase("-1 1 1 0 0 -1", "-f1", "--terms", "6")]
    [TestCase("1 744 196884", "E4(q)^3/(q f1^24)", "--from", "-1", "--terms", "2")]
    public void ExpandGivesTheCoefficients(string expected, params string[] arguments)
    {
        var json = Congruence.Run(["expand", .. arguments, "--json"]).Expect(0).Json.Single();
        Assert.That(string.Join(' ', json["coefficients"]!.AsArray().GetValues<string>()), Is.EqualTo(expected));
    }

    [Test]
    public void ExpandPrintsEachExponent() => Assert.That(
        Congruence.Run("expand", "1/(q f1)", "--from", "-1", "--terms", "2").Expect(0).Output,
        Is.EqualTo("-1 1\n0 1\n1 2\n"));

    [Test]
    public void ABadSeriesIsOneLineOfJson() => Assert.That(
        $"{Congruence.Run("expand", "f1 +", "--terms", "3", "--json").Expect(2).Json.Single()["verdict"]}",
        Is.EqualTo("invalid"));
}
