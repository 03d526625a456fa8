namespace CongruenceCheck.EndToEndTests;

internal sealed class ScanTests
{
    [Test]
    public void TextStartsWithWhatHoldsFromOneOnAndJoinsResidues()
    {
        string[] scan = ["scan", "pbar", "--up-to", "7", "--mod", "4"];

        // pbar(n) is 2 mod 4 at the positive squares, and otherwise 0.
        Assert.That(
            Congruence.Run(scan).Expect(0).Output.Split('\n', StringSplitOptions.RemoveEmptyEntries),
            Is.EqualTo(
            [
                "proved: pbar(n) ≡ 0 (mod 2) for n >= 1",
                "proved: pbar(3n+2) ≡ 0 (mod 4)",
                "proved: pbar(4n+r) ≡ 0 (mod 4) for r in {2,3}",
                "proved: pbar(5n+r) ≡ 0 (mod 4) for r in {2,3}",
                "proved: pbar(7n+r) ≡ 0 (mod 4) for r in {3,5,6}",
                "Steps up to 7: 9 proved.",
            ]));
        Assert.That(Congruence.Run([.. scan, "--json"]).Expect(0).Json, Has.Exactly(9).Items);
    }

    [Test]
    public void TheShardsOfAScanWithFamiliesMerge()
    {
        using var folder = new ScratchFolder();
        string[] scan =
            "scan ped --up-to 3 --mod 2 --families --budget 200000 --timeout 300 --json".Split(' ');
        var shards = Enumerable.Range(1, 2)
            .Select(i => folder.Write($"{i}.jsonl", Congruence.Run([.. scan, "--shard", $"{i}/2"]).Output));

        Assert.That(
            Congruence.Run(["merge", .. shards]).Expect(0).Output,
            Does.Contain("proved: ped(3n+2) ≡ 0 (mod 2)").And.Contain("when 8n+1 is not a square"));
    }

    [Test]
    public void MergeJoinsResiduesAsTheScanDoes()
    {
        using var folder = new ScratchFolder();
        string[] scan = ["scan", "f1^3", "--up-to", "7", "--mod", "2"];
        var shards = Enumerable.Range(1, 3)
            .Select(i => folder.Write($"{i}.jsonl", Congruence.Run([.. scan, "--json", "--shard", $"{i}/3"]).Output));
        var merged = Congruence.Run(["merge", .. shards]).Expect(0).Output;

        // By Jacobi's identity, the exponents are the triangular numbers: 0, 1, 3 or 6 modulo 7.
        Assert.That(merged, Does.Contain("a(7n+r) ≡ 0 (mod 2) for r in {2,4,5}"));
        Assert.That(Congruence.Run(scan).Output, Does.StartWith(merged));
    }

    [Test]
    public void AClaimForAPrimeSaysHowManyProgressionsItHolds()
    {
        using var folder = new ScratchFolder();
        var rows = folder.PathOf("found.csv");
        var json = Congruence.Run("scan", "p", "--mod", "17", "--primes", "42", "--json", "--out", rows).Expect(0).Json;

        Assert.That(
            json.Select(line => ((int)line["prime"]!, (int)line["progressions"]!)), Is.EqualTo([(23, 11), (41, 40)]));
        Congruence.Run("check", rows).Expect(0);
    }

    [Test]
    public void GuessesFromAListAreOpen()
    {
        using var folder = new ScratchFolder();
        var file = folder.Write("b.txt", string.Concat(Enumerable.Range(0, 30).Select(n => $"{n} {n * n + 1}\n")));

        Assert.That(
            Congruence.Run("scan", "--coefficients", file).Expect(3).Output,
            Does.StartWith("open: a(2n+1) ≡ 0 (mod 2)\n").And.Contain("guessed").And.Not.Contain("proved:"));
    }

    [TestCase("--up-to", "p")]
    [TestCase("--mod", "p", "--primes", "100")]
    [TestCase("--up-to", "p", "--primes", "100", "--mod", "13", "--up-to", "5")]
    [TestCase("--mod", "p", "--up-to", "5", "--mod", "1")]
    [TestCase("--primes", "p", "--primes", "1000000", "--mod", "13")]
    [TestCase("--families", "--coefficients", "b.txt", "--families")]
    [TestCase("--latex-fragment", "--coefficients", "b.txt", "--latex-fragment", "a.tex")]
    public void OptionsThatDoNotFitAreRefused(string named, params string[] arguments) =>
        Assert.That(Congruence.Run(["scan", .. arguments]).Expect(2).Error, Does.Contain(named));
}
