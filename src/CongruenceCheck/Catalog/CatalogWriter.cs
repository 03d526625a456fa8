using System.Globalization;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using CongruenceCheck.Notation.Systems;
using CsvHelper;
using CsvHelper.Configuration;

namespace CongruenceCheck.Catalog;

/// <summary>Writes rows that <see cref="CatalogReader"/> reads back the same and no spreadsheet runs.</summary>
internal static class CatalogWriter
{
    /// <summary>How many columns a table always has. The others are left out where no row needs them.</summary>
    private static readonly int UsualColumns = Array.IndexOf(RawRow.Columns, "notation");

    private static readonly JsonSerializerOptions KeepSigns =
        new() { Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>The text of a file, in the format that its name says; CSV for a name that says none.</summary>
    public static string Write(
        string path, IEnumerable<CatalogRow> rows, IEnumerable<CatalogDefinition>? definitions = null)
    {
        List<string[]> lines = [.. rows.Select(Cells), .. (definitions ?? []).Select(Cells)];
        return CatalogFile.Extension(path) switch
        {
            ".json" => $"[{string.Join(',', lines.Select(line => $"\n  {Json(line)}"))}\n]\n",
            ".jsonl" or ".ndjson" => string.Concat(lines.Select(line => $"{Json(line)}\n")),
            ".tsv" => Table(lines, "\t"),
            _ => Table(lines, ","),
        };
    }

    private static string Json(string[] line)
    {
        var cells = RawRow.Columns.Zip(line, (column, cell) => (column, cell)).Where(pair => pair.cell != "");
        return new JsonObject(cells.Select(pair => KeyValuePair.Create(pair.column, (JsonNode?)pair.cell)))
            .ToJsonString(KeepSigns);
    }

    private static string Table(List<string[]> lines, string delimiter)
    {
        using var text = new StringWriter();
        using var csv = new CsvWriter(text, new CsvConfiguration(CultureInfo.InvariantCulture)
        {
            Delimiter = delimiter,
            NewLine = "\n",

            // A spreadsheet in another locale cuts at a semicolon or a tab, and would run what follows it.
            // A formula is quoted to show the reader where it ends.
            ShouldQuote = cell => cell.Field!.Any(",;\t\"\r\n({".Contains),
        });

        var needed = Enumerable.Range(0, RawRow.Columns.Length)
            .Where(i => i < UsualColumns || lines.Exists(cells => cells[i] != "")).ToList();
        foreach (var cells in lines.Prepend(RawRow.Columns))
        {
            needed.ForEach(i => csv.WriteField(SpreadsheetCell.Guard(RawRow.Trim(cells[i]))));
            csv.NextRecord();
        }

        csv.Flush();

        // Without the byte-order mark, Excel garbles ≡.
        return $"\uFEFF{text}";
    }

    private static string[] Cells(CatalogRow row) =>
    [
        row.Id,
        row.Claim,
        row.Expect.ToString().ToLowerInvariant(),
        row.Index ?? "",
        row.Witness ?? "",
        row.Source,
        row.Note,
        string.Join(' ', row.Tags),
        row.Notation?.Word() ?? "",
        "",
        "",
    ];

    private static string[] Cells(CatalogDefinition definition) =>
        ["", "", "", "", "", definition.Source, definition.Note, "", "", definition.Name, definition.Text];
}
