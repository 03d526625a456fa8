namespace CongruenceCheck.ExternalTests.Packaging;

/// <summary>The tool in a process that may use 128 MB, as in a small container.</summary>
public class MemoryLimitTests
{
    private static readonly ExternalProgram s_tool =
        new ExternalProgram(Path.Combine(AppContext.BaseDirectory, "congruence"))
            .With("DOTNET_GCHeapHardLimit", "0x8000000");

    /// <summary>Three million residues fit the heap, but not beside the native memory of their transforms.</summary>
    [TestCase("3000000")]
    [TestCase("25000000")]
    public void AnExpansionThatDoesNotFitIsOpen(string terms) => Assert.That(
        s_tool.Run("expand", "p", "--terms", terms, "--mod", "1000000000000000003").Expect(3).Output,
        Does.StartWith("open: ").And.Contain("135 MB"));

    /// <summary>Ramanujan: p(5n+4) is a multiple of 5.</summary>
    [Test]
    public void AnExpansionThatFitsIsDone() => Assert.That(
        s_tool.Run("expand", "p", "--from", "999999", "--terms", "1000000", "--mod", "5").Expect(0).Output,
        Is.EqualTo("999999 0\n"));

    /// <summary>The value is from PARI's numbpart. An expansion of p that is half as long again does not fit.</summary>
    [TestCase("gf(p(20n)) + gf(p(22n))")]
    [TestCase("gf(p(22n)) + gf(p(20n))")]
    public void AnExpansionFitsAlsoAfterAShorterOne(string series) => Assert.That(
        s_tool.Run("expand", series, "--from", "130000", "--terms", "130001", "--mod", "101").Expect(0).Output,
        Is.EqualTo("130000 27\n"));
}
