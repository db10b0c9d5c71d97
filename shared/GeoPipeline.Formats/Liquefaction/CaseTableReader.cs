using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Liquefaction;

/// <summary>The points of a case table, and what was wrong with single cells. <paramref name="Format"/> is text or xlsx.</summary>
internal sealed record CaseTable(string Format, IReadOnlyList<CaseHistory> Cases, IReadOnlyList<Finding> Findings);

/// <summary>Reads delimited text or a workbook in which each row below a header with <c>case</c> is one independent point.</summary>
internal static class CaseTableReader
{
    public const int MaxCases = 100_000;
    private const int HeaderSearchRows = 200;

    public static string FormatOf(ReadOnlySpan<byte> content) => Workbook.IsZip(content) || Workbook.IsOle(content) ? "xlsx" : "text";

    /// <exception cref="FileRejectedException">No header, no resistance, no rows, too many, or two decimal marks.</exception>
    public static CaseTable Read(ReadOnlyMemory<byte> content)
    {
        var format = FormatOf(content.Span);
        var rows = (format == "xlsx" ? Workbook.Read(content).Select(sheet => sheet.Rows) : TextGrids(content.Span))
            .FirstOrDefault(grid => HeaderIndex(grid) >= 0)
            ?? throw new FileRejectedException("missing_column", $"Expected a header row with the column case, and found none. Add one.");
        var headerIndex = HeaderIndex(rows);
        if (rows.Count - headerIndex - 1 > MaxCases)
            throw new FileRejectedException("too_large", $"A case table may have {MaxCases} rows, and this has more. Split it.");
        var parser = new CaseRowParser(rows[headerIndex], headerIndex + 1);
        var cases = new List<CaseHistory>();
        for (var i = headerIndex + 1; i < rows.Count; i++)
        {
            if (parser.Parse(rows[i], line: i + 1) is { } row)
                cases.Add(row);
        }
        return cases.Count > 0
            ? new CaseTable(format, cases, parser.Findings)
            : throw new FileRejectedException("no_data", $"There is no case below the header on line {headerIndex + 1}. Add one a row.");
    }

    private static int HeaderIndex(IReadOnlyList<Cell[]> rows)
    {
        for (var i = 0; i < Math.Min(rows.Count, HeaderSearchRows); i++)
        {
            if (CaseRowParser.IsHeader(rows[i]))
                return i;
        }
        return -1;
    }

    // The text as each separator would split it, for those that make a header.
    private static IEnumerable<IReadOnlyList<Cell[]>> TextGrids(ReadOnlySpan<byte> content)
    {
        var lines = LineReader.Split(TextDecoder.Decode(content));
        Cell[][] Grid(char separator, int count) =>
            [.. lines.Take(count).Select(line => DelimitedRow.Split(line, separator).Select(text => new Cell(text)).ToArray())];
        return DelimitedRow.Separators.ToArray()
            .Where(separator => HeaderIndex(Grid(separator, HeaderSearchRows)) >= 0)
            .Select(separator => Grid(separator, HeaderSearchRows + MaxCases + 1));
    }
}
