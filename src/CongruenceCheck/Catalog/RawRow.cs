namespace CongruenceCheck.Catalog;

/// <summary>A row of a table or an object of a JSON file, before its cells are interpreted.</summary>
/// <param name="Line">Where it starts, from 1.</param>
/// <param name="Cells">The text under each known column, trimmed.</param>
/// <param name="Fault">Why the cells cannot be trusted; null if they can.</param>
internal sealed record RawRow(int Line, IReadOnlyDictionary<string, string> Cells, string? Fault = null)
{
    /// <summary>The known columns, in the order in which they are written.</summary>
    public static readonly string[] Columns =
        ["id", "claim", "expect", "index", "witness", "source", "note", "tags", "notation", "name", "definition"];

    /// <summary>Whether this is no row, and <see cref="Fault"/> only tells of text that was passed over.</summary>
    public bool IsNotice { get; private init; }

    /// <summary>The sheet that holds the row, if its workbook has several.</summary>
    public string? Sheet { get; init; }

    public bool IsDefinition => this["claim"] == "" && (this["definition"] != "" || !Cells.ContainsKey("claim"))
        && Cells.ContainsKey("name");

    public string this[string column] => Cells.GetValueOrDefault(column, "");

    public static RawRow Unreadable(int line, string fault) =>
        new(line, ImmutableDictionary<string, string>.Empty, fault);

    public static RawRow Notice(int line, string message) => Unreadable(line, message) with { IsNotice = true };

    /// <summary>Whether a heading that is ignored, such as "claim 2", seems to stand over claims too.</summary>
    public static bool NamesMoreClaims(string heading) =>
        heading.StartsWith("claim", StringComparison.OrdinalIgnoreCase)
        && heading["claim".Length..] is "s" or [.., >= '0' and <= '9'];

    /// <summary>
    /// The column that a heading names, whatever its case, spaces and marks; null for an unknown one.
    /// </summary>
    public static string? Column(string heading) =>
        string.Concat(heading.Where(char.IsLetterOrDigit)).ToLowerInvariant() switch
        {
            "expected" => "expect",
            "notes" => "note",
            "tag" => "tags",
            var name => Columns.Contains(name) ? name : null,
        };

    public static string Trim(string cell) => cell.Trim().Trim('\uFEFF', '\u200B').Trim();
}
