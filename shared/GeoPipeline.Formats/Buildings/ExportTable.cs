using System.Globalization;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Buildings;

/// <summary>A row of an export that is not empty, and where to find it.</summary>
internal sealed record ExportRow(string? Sheet, int Number, IReadOnlyList<Cell> Cells)
{
    public string Place => string.Create(CultureInfo.InvariantCulture, $"{(Sheet is null ? "Line" : $"Sheet '{Sheet}', row")} {Number}");

    public Cell this[int column] => column < Cells.Count ? Cells[column] : new("");

    public FileRejectedException Reject(string code, FormattableString cause, string remedy) =>
        new(code, $"{Place}: {FormattableString.Invariant(cause)}. {remedy}");
}

/// <summary>A table as ETABS and SAP2000 write it: a title, a row of headers, a row of units, then data.</summary>
internal sealed record ExportTable(string Name, List<ExportRow> Rows)
{
    private const string TitleMark = "TABLE:";

    public IEnumerable<ExportRow> Data => Rows.Skip(2);

    public static bool IsTitle(ReadOnlySpan<char> text) =>
        text.TrimStart(" \t\r\n\"").StartsWith(TitleMark, StringComparison.OrdinalIgnoreCase);

    public static List<ExportTable> AllIn(ReadOnlyMemory<byte> content)
    {
        var rows = Workbook.IsZip(content.Span) || Workbook.IsOle(content.Span)
            ? Workbook.Read(content).SelectMany(sheet => sheet.Rows.Select((cells, i) => new ExportRow(sheet.Name, i + 1, cells)))
            : TextRows(TextDecoder.Decode(content.Span));
        var (tables, sheetOfTable) = (new List<ExportTable>(), default(string));
        foreach (var row in rows.Where(row => row.Cells.Any(cell => cell.Text.Length > 0)))
        {
            if (IsTitle(row[0].Text))
            {
                var title = string.Concat(row.Cells.Select(cell => cell.Text));
                tables.Add(new(title[(title.IndexOf(':') + 1)..].Trim(' ', '"'), []));
                sheetOfTable = row.Sheet;
            }
            else if (tables.Count > 0 && row.Sheet == sheetOfTable)
            {
                tables[^1].Rows.Add(row);
            }
        }
        return tables;
    }

    public bool Is(params string[] names) => names.Any(name => ExportedResults.Simplify(name) == ExportedResults.Simplify(Name));

    /// <summary>The first column with one of these headers, or null.</summary>
    public int? Find(params string[] headers) => Rows.Take(1).SelectMany(row => row.Cells).Index()
        .Where(cell => headers.Any(header => ExportedResults.Simplify(header) == ExportedResults.Simplify(cell.Item.Text)))
        .Select(cell => (int?)cell.Index)
        .FirstOrDefault();

    public int Require(params string[] headers) => Find(headers) ?? throw Rows[0].Reject("missing_column",
        $"table '{Name}' has no column '{headers[0]}', only {string.Join(", ", Rows[0].Cells.Select(cell => cell.Text))}",
        "Export it with that column.");

    public string Describe(int column) => $"column {Rows[0][column].Text} of '{Name}'";

    private static IEnumerable<ExportRow> TextRows(string text)
    {
        var lines = LineReader.Split(text);
        var separator = ',';
        for (var i = 0; i < lines.Count; i++)
        {
            // A title has no separator to tell, so each table takes that of its headers.
            if (IsTitle(lines[i]) && lines.Skip(i + 1).FirstOrDefault(line => line.Any(char.IsLetter)) is { } headers)
                separator = DelimitedRow.Separators.ToArray().MaxBy(candidate => headers.Count(c => c == candidate));
            yield return new(null, i + 1, DelimitedRow.Split(lines[i], separator).ConvertAll(cell => new Cell(cell)));
        }
    }
}
