using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Masw;

/// <summary>A line of a text matrix or a curve. Commas that do not separate the cells are decimal marks.</summary>
internal static partial class NumberRow
{
    /// <summary>Stands for any run of blanks and tabs.</summary>
    public const char Blanks = ' ';

    public static ReadOnlySpan<char> Separators => [';', Blanks, ','];

    /// <summary>Blank lines, the bare separators that a spreadsheet leaves, and comments. A spreadsheet's #N/A is no comment.</summary>
    public static bool IsEmpty(ReadOnlySpan<char> line) =>
        line.TrimStart(" \t,;\"\u00A0") is var text && (text.IsEmpty || (text[0] == '#' && !SpreadsheetError().IsMatch(text)));

    /// <summary>The trimmed cells, without empty ones at the end.</summary>
    public static List<string> Cells(ReadOnlySpan<char> line, char separator)
    {
        var cells = separator == Blanks
            ? [.. line.ToString().Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries).Select(cell => cell.Trim('"'))]
            : DelimitedRow.Split(line, separator);
        while (cells is [.., ""])
            cells.RemoveAt(cells.Count - 1);
        return cells;
    }

    /// <summary>A number, or NaN for the words that programs write in place of one that is not finite; else null.</summary>
    public static double? Sample(string cell)
    {
        if (NumberText.TryParseEither(cell, out var value, out _))
            return value;
        return cell.TrimStart('-', '+').ToUpperInvariant() is "NAN" or "INF" or "INFINITY" ? double.NaN : null;
    }

    /// <summary>The first separator that makes the line nothing but numbers, and at least so many of them.</summary>
    public static char? SeparatorOfNumbers(ReadOnlySpan<char> line, int atLeast)
    {
        foreach (var separator in Separators)
        {
            var cells = Cells(line, separator);
            // In "0, 0, 0" the commas separate, although "0," would pass for a number.
            if (cells.Count >= atLeast && cells.TrueForAll(cell => !cell.EndsWith(',') && Sample(cell) is not null))
                return separator;
        }

        return null;
    }

    /// <summary>A cell as a message may quote it.</summary>
    public static string Excerpt(string cell) => cell.Length <= 40 ? cell : cell[..40] + "…";

    [GeneratedRegex(@"^#(N/A|NAME\?|(DIV/0|VALUE|REF|NUM|NULL)!)")]
    private static partial Regex SpreadsheetError();
}
