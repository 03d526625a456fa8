namespace CongruenceCheck.EndToEndTests;

/// <summary>An option that a run has no use for is not passed over in silence.</summary>
public class IdleOptionTests
{
    private const string List = "1, 1, 2, 3, 5, 7, 11, 15, 22, 30, 42, 56, 77, 101, 135, 176, 231";

    [TestCase("scan --coefficients", "list.txt", List, "--budget", "1000")]
    [TestCase("scan --coefficients", "list.txt", List, "--notation", "pari")]
    [TestCase("recognize --coefficients", "list.txt", List, "--notation", "oeis")]
    [TestCase("check", "paper.tex", @"\begin{document} \[f_1 = f_1\] \end{document}", "--notation", "maple")]
    [TestCase("merge", "1.jsonl", """{"verdict":"proved","claim":"f1 = f1"}""", "--timeout", "5")]
    public void ItIsNotedAndChangesNothing(string command, string file, string text, string option, string value)
    {
        using var folder = new ScratchFolder();
        string[] words = [.. command.Split(' '), folder.Write(file, text)];
        var (without, with) = (Congruence.Run(words), Congruence.Run([.. words, option, value]));

        Assert.That(without.Error, Is.Empty);
        Assert.That(with.Error, Does.StartWith($"note: {option} has no effect"));
        Assert.That((with.Status, with.Output), Is.EqualTo((without.Status, without.Output)));
    }
}
