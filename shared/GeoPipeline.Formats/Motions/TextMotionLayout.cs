using System.Buffers;
using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Motions;

/// <summary>Where the time and the acceleration stand in a plain text record. Lines and columns count from 0.</summary>
internal sealed partial record TextMotionLayout(int FirstRow, char Separator, int Columns, int? TimeColumn, int ValueColumn)
{
    private const char Blanks = ' ';
    private const int MaxLinesAboveData = 200;

    private static readonly SearchValues<char> Filling = SearchValues.Create(" \t,;|\"\u00A0");

    /// <summary>What is written over the accelerations: the name, and perhaps a unit on the line below it.</summary>
    public IReadOnlyList<string> ValueHeadings { get; private init; } = [];

    public IReadOnlyList<string> TimeHeadings { get; private init; } = [];

    /// <summary>Whether a header names time and acceleration, with numbers under it.</summary>
    public static bool HasHeader(IReadOnlyList<string> lines) => HeaderIndex(lines) is not null;

    public static TextMotionLayout Of(IReadOnlyList<string> lines)
    {
        var named = HeaderIndex(lines);
        var firstRow = FirstRowFrom(lines, named + 1 ?? 0) ?? throw new FileRejectedException(MotionFault.Bad,
            $"The file has no rows of numbers. A record is expected: a time in s and an acceleration on each line, or one of the known formats.");
        var separator = SeparatorOf(lines[firstRow]);
        var cells = Cells(lines[firstRow], separator);
        var filled = Enumerable.Range(0, cells.Count).Where(column => cells[column].Length > 0).ToList();
        var above = Enumerable.Range(0, firstRow).Where(index => !IsBlank(lines[index]));
        var headers = (named is null ? above.TakeLast(1) : above.Where(index => index >= named))
            .Select(index => Headings(lines[index], separator, cells.Count)).ToList();

        var (time, value) = ChooseColumns(headers.FirstOrDefault() ?? [], filled)
            ?? throw MotionFault.BadValue(firstRow + 1, lines[firstRow],
                "one time and one acceleration, or a header that names one of each,");
        if (firstRow > 0 && IsDamagedRow(Cells(lines[firstRow - 1], separator), cells.Count, value))
            throw MotionFault.BadValue(firstRow, lines[firstRow - 1], "a header or a row of numbers");
        return new TextMotionLayout(firstRow, separator, cells.Count, time, value)
        {
            ValueHeadings = [.. headers.Select(header => header.ElementAtOrDefault(value) ?? "")],
            TimeHeadings = [.. headers.Select(header => header.ElementAtOrDefault(time ?? -1) ?? "")],
        };
    }

    public static bool IsBlank(string line) => !line.AsSpan().ContainsAnyExcept(Filling);

    /// <summary>A line's cells, without the empty ones at its end.</summary>
    public static List<string> Cells(string line, char separator)
    {
        var cells = separator == Blanks ? [.. MotionText.Words(line).Select(word => word.Trim('"'))] : DelimitedRow.Split(line, separator);
        while (cells is [.., ""])
            cells.RemoveAt(cells.Count - 1);
        return cells;
    }

    private static int? HeaderIndex(IReadOnlyList<string> lines)
    {
        for (var index = 0; index < Math.Min(lines.Count, MaxLinesAboveData); index++)
        {
            // A title may name both too. The header is the last line that does so, at most a few lines above the numbers.
            if (NamesBoth(lines[index]) && FirstRowFrom(lines, index + 1) is { } row
                && lines.Take(row).Skip(index + 1).Where(line => !IsBlank(line)).ToList() is { Count: <= 2 } between
                && !between.Exists(NamesBoth))
                return index;
        }
        return null;

        static bool NamesBoth(string line) => Says(line, "time") && Says(line, "acc");
    }

    /// <summary>The data start where a line starts with a number, sound or not: a damaged first row must not pass for a title.</summary>
    private static int? FirstRowFrom(IReadOnlyList<string> lines, int start)
    {
        for (var index = start; index < Math.Min(lines.Count, start + MaxLinesAboveData); index++)
        {
            if (StartOfNumber().IsMatch(lines[index]))
                return index;
        }
        return null;
    }

    /// <summary>A first row whose first cell is no number would otherwise be dropped as a line of the header.</summary>
    private static bool IsDamagedRow(List<string> cells, int columns, int valueColumn) =>
        cells.Count == columns && cells[0] != "#"
        && (columns == 1 ? NumberText.IsMissing(cells[0]) : NumberText.TryParseEither(cells[valueColumn], out _, out _));

    private static char SeparatorOf(string row)
    {
        if (row.AsSpan().IndexOfAny(';', '|') is >= 0 and var at)
            return row[at];
        var decimalCommas = MotionText.Words(row) is { Length: > 1 } words && !words.Any(word => word[0] == ',' || word[^1] == ',');
        return row.Contains(',') && !decimalCommas ? ',' : row.Trim().Contains('\t') && !row.Trim().Contains(' ') ? '\t' : Blanks;
    }

    private static List<string> Headings(string line, char separator, int columns)
    {
        line = line.TrimStart('#', '%', '!');
        if (columns == 1)
            return [line];
        if (separator != Blanks && Cells(line, separator) is { Count: > 1 } cells)
            return cells;

        // Blanks part the words of a heading as well as the headings: try the widest gaps first.
        return new[] { WideGap(), BeforeName(), BeforeQuantity() }
            .Select(gap => gap.Split(line.Trim()).Select(heading => heading.Trim(' ', '"', ',', ';')).ToList())
            .FirstOrDefault(headings => headings.Count == columns) ?? [];
    }

    private static (int? Time, int Value)? ChooseColumns(List<string> headings, List<int> filled)
    {
        var values = headings.Index().Where(heading => Says(heading.Item, "acc")).Select(heading => heading.Index).ToList();
        var times = headings.Index().Where(heading => Says(heading.Item, "time")).Select(heading => heading.Index).Except(values).ToList();
        return (filled, times, values) switch
        {
            (_, [var time], [var value]) when headings.Count > filled[^1] => (time, value),
            ([var only], _, _) => (null, only),
            ([var first, var second], _, [var value]) when value == first => (second, first),
            ([var first, var second], _, [] or [_]) => (first, second),
            _ => null,
        };
    }

    private static bool Says(string text, string word) => text.Contains(word, StringComparison.OrdinalIgnoreCase);

    [GeneratedRegex("""^[\s,;|"]*[-+\u2212]?\.?\d""")]
    private static partial Regex StartOfNumber();

    [GeneratedRegex(@"\t\s*|\s{2,}")]
    private static partial Regex WideGap();

    [GeneratedRegex(@"\s+(?![\s(\[])")]
    private static partial Regex BeforeName();

    [GeneratedRegex(@"\s+(?=(?i:acc|time))|(?<=[)\]])\s+(?=[(\[])", RegexOptions.CultureInvariant)]
    private static partial Regex BeforeQuantity();
}
