using CongruenceCheck.Rendering.Gp;

namespace CongruenceCheck.ExternalTests.Gp;

/// <summary>Texts that the tool never prints, each with a certificate that fits a wrong reading of it.</summary>
[Parallelizable(ParallelScope.All)]
public class EditedTextTests
{
    private const string Proved = """["proved", "where", [], "proof", ["cases", "cases", []]]""";

    private const string Refuted =
        """["refuted", "where", [], "proof", ["counterexample", "assertion", 1, "at", [], "place", 0]]""";

    private const string AtOnePrime = """["proved", "where", [], "proof", ["one prime", "prime", 5, "laws", []]]""";

    [TestCase("p (4) = 5", Refuted, "may be an argument")]
    [TestCase("f1 (q^5) = q^5 f1", Proved, "may be an argument")]
    [TestCase("f_{k} (q^5) = q^5 f1 for k in 1..1", Proved, "may be an argument")]
    [TestCase("t(f1/f1) = -1 where t = f1", Proved, "an index or a power of q")]
    [TestCase("t(q+0) = f1 where t = f1", Proved, "an index or a power of q")]
    [TestCase("k = 7 for k in 1..7, (k/7) = 1", Proved, "Legendre")]
    [TestCase("sum(k in 1..7, (k/7) = 1, k) = 7", Proved, "Legendre")]
    [TestCase("f5 = 1/p where f5 = 1/p", Proved, "a meaning of its own")]
    [TestCase("f1 = 1/p for f1 in 1..2", Proved, "a meaning of its own")]
    [TestCase("sum(f1 in 1..2, f1) = 2/p", Proved, "a meaning of its own")]
    [TestCase("sum(m in 2..2, m | 3, m) = 4", Proved, "introduced twice")]
    [TestCase("a(25n+5k+1) = 0 for j in 1..4, k in {0} where a = f1, k = j", AtOnePrime, "has a definition")]
    [TestCase("a p(n) = n p(n) where a = n", Proved, "cannot hold a free n")]
    [TestCase("gf(p(n)) = 1/f1 - 1 for n >= 1", Refuted, "has no free n")]
    [TestCase("p(n) = 0 for k in 2..1", Proved, "no case")]
    [TestCase("p(n) = 0 for k in 1..3, k ≡ 0 (mod 4)", Proved, "no case")]
    [TestCase("p(n) = 0 for k >= 1, j in 2..1", Proved, "no case")]
    [TestCase("p(n) = 0 when n ≡ 1 (mod 5) and n ≡ 2 (mod 5)", Proved, "no case")]
    public void ATextWithAnotherReadingFails(string text, string certificate, string cause) =>
        Assert.That(Report(text, certificate), Does.EndWith("FAILED").And.Contain(cause));

    [TestCase("5")]
    [TestCase("sum(j in 2..3, j)")]
    public void ABracketAfterANumberIsNoIndex(string number) =>
        Assert.That(Report($"k(k+1) = 0 where k = {number}", Proved), Is.EqualTo("PARTLY"));

    [TestCase("""["proved", "where", [], "proof", ["none\nPROVED a"]]""")]
    [TestCase("""["proved", "where", [], "proof", ["trusted", "what", "all\nPROVED a"]]""")]
    public void ACertificateCannotWriteAVerdict(string certificate)
    {
        var lines = Certified.Run([$"claim(\"a\", \"1 = 2\", {certificate}); checkClaims();"]);
        Assert.That(lines, Has.One.EndsWith(" PROVED a").And.None.StartsWith("PROVED"));
    }

    [Test]
    public void AnAlarmIsALimit()
    {
        const string Slow = """rule("cases", "statement", (goal, step) -> alarm(1); while (1, ));""";
        Assert.That(Certified.Run([Slow, $"print(outcomeOf(\"1 = 1\", {Proved}));"]), Is.EqualTo(["PARTLY"]));
    }

    private static string Report(string text, string certificate) =>
        string.Join("\n", Certified.Run([$"print(outcomeOf({Step.Quote(text)}, {certificate}));"]));
}
