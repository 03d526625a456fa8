using CongruenceCheck.Rendering.Proofs;

namespace CongruenceCheck.Rendering.Gp;

/// <summary>A PARI/GP script: the claims with their certificates, and the library that checks them.</summary>
internal static class GpScript
{
    private const string LibraryFolder = "Library/";

    /// <summary>The files of the library in the order of their names, each under its name.</summary>
    public static string Library => string.Join(
        "\n",
        Resources.Under(LibraryFolder)
            .Select(name => $"\\\\ ======== {name.Replace('\\', '/')} ========\n{Resources.Read(name)}"));

    public static string Document(string title, IEnumerable<string> sections) => string.Join(
        "\n",
        [
            $"\\\\ {Step.Quote(title)}, from CongruenceCheck.\n{Resources.Read("opening.gp")}",
            .. sections,
            Library,
            "quit(checkClaims() > 0);\n",
        ]);

    /// <summary>One claim, with its certificate.</summary>
    public static string Section(Rechecked rechecked)
    {
        var (id, text) = (Step.Quote(rechecked.Entry.Id), Step.Quote(rechecked.Entry.Decision.Claim));
        return $"{{claim({id},\n  {text},\n  {Certificate(rechecked).Write(1)});}}\n";
    }

    public static Step Certificate(Rechecked rechecked) => rechecked.Witness is { } witness
        ? new CertificateWriter(rechecked.Context).Write(witness.Finding)
        : new Step("undecided") { ["why"] = rechecked.Reason };
}
