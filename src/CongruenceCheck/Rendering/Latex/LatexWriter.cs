using System.Text;
using CongruenceCheck.Arithmetic;
using CongruenceCheck.Formulas;
using CongruenceCheck.Rendering.Typesetting;

namespace CongruenceCheck.Rendering.Latex;

/// <summary>Collects sentences, displayed formulas and tables. What is long is set aside for the appendix.</summary>
internal sealed class LatexWriter
{
    private const double LongestUnbrokenInline = 12;
    private const int SourceColumns = 100;
    private const int MostLinesInPlace = 14;
    private const int MostLinesInTheAppendix = 400;

    private readonly StringBuilder _text = new();
    private int _endOfHeading;

    /// <summary>The text so far, with the marks of <see cref="OwnLetters"/>.</summary>
    public string Marked => _text.ToString();

    public static string Inline(params List<Piece> row)
    {
        var parts = row.Sum(piece => piece.Width) <= LongestUnbrokenInline ? [row] : LineBreaker.Break(row, 1);
        return $"${OwnLetters.Mark(string.Join(@"\allowbreak ", parts.Select(part => Piece.Join(part).Latex)))}$";
    }

    public static string Inline(Rational number) => Inline(Typesetter.Text.Set(Folding.Literal(number)));

    /// <summary>"a", "a and b", or "a, b and c".</summary>
    public static string Enumerate(IEnumerable<string> items) => items.ToList() switch
    {
        [.. var rest, var last] when rest.Count > 0 => $"{string.Join(", ", rest)} and {last}",
        var all => string.Concat(all),
    };

    /// <summary>Words such as "List 3 of the appendix". <see cref="LatexDocument"/> moves the text there.</summary>
    public static string Aside(string latex) => $"\\aside\n{latex}\\endaside{{}} of the appendix";

    /// <summary>Starts a new line of the source, and wraps it. No paragraph starts right after a heading.</summary>
    public void Write(string latex, bool asHeading = false)
    {
        var column = 0;
        foreach (var word in latex.Split(' ', StringSplitOptions.RemoveEmptyEntries))
        {
            var wraps = column + word.Length >= SourceColumns;
            _text.Append(column == 0 ? "" : wraps ? "\n" : " ").Append(word);
            column = (wraps ? 0 : column) + word.Length + 1;
        }

        _text.Append(column == 0 ? "" : "\n");
        _endOfHeading = asHeading ? _text.Length : _endOfHeading;
    }

    /// <summary>Starts a paragraph, unless one has just been started.</summary>
    public void Paragraph() => _text.Append(_text.Length == _endOfHeading || _text[^2] == '\n' ? "" : "\n");

    /// <summary>Adds finished LaTeX as it is.</summary>
    public void Append(string latex) => _text.Append(latex);

    /// <summary>Displays formulas, with commas between them and the given mark after the last.</summary>
    public void Display(string mark, params List<List<Piece>> rows) => Append(Block.Formulas(mark, rows).Latex);

    /// <summary>Ends a sentence with formulas, or with where to find them.</summary>
    /// <param name="rows">The formulas.</param>
    /// <param name="name">The series that the first one defines, if any.</param>
    /// <returns>Whether they are printed at all.</returns>
    public bool Conclude(List<List<Piece>> rows, Piece? name = null)
    {
        var noun = name is not null ? $"{Inline(name)} $=$ the series"
            : rows.Count > 1 ? "the formulas"
            : "the formula";
        if (rows.Sum(row => Math.Ceiling(row.Sum(piece => piece.Width) / Block.LineWidth)) > MostLinesInTheAppendix)
        {
            Write($"{noun} that would fill many pages here, and that the PARI/GP script of this proof holds.");
            return false;
        }

        var block = Block.Formulas(".", rows);
        Append(block.Lines <= MostLinesInPlace ? block.Latex : $"{noun} in {Aside(block.Latex)}.\n");
        return true;
    }

    /// <summary>Ends a sentence such as "The orders are" with a table, or with where to find it.</summary>
    public void Conclude(Block table) => Append(
        table.Lines <= MostLinesInPlace ? $"as follows.\n{table.Latex}" : $"as in {Aside(table.Latex)}.\n");

    public override string ToString() => OwnLetters.Unmark(Marked);
}
