using System.Globalization;
using System.Text;

namespace GeoPipeline.Contracts.Tables;

/// <summary>A row of a stored table, read back by column name. An unknown column throws.</summary>
internal sealed class TableRow
{
    private readonly string text;
    private readonly int[] starts;
    private readonly Dictionary<string, int> columns;

    private TableRow(string text, int[] starts, Dictionary<string, int> columns) =>
        (this.text, this.starts, this.columns) = (text, starts, columns);

    public IEnumerable<string> Columns => columns.Keys;

    /// <summary>The text as the user gave it; empty for an empty cell.</summary>
    public string Text(string column)
    {
        var cell = Cell(column);
        var value = cell is ['"', .. var inner, '"'] ? inner.ToString().Replace("\"\"", "\"") : cell.ToString();
        return value.StartsWith('\'') && CsvBuffer.LooksLikeFormula(value) ? value[1..] : value;
    }

    public double? Number(string column) =>
        Cell(column) is { IsEmpty: false } cell ? double.Parse(cell, NumberStyles.Float, CultureInfo.InvariantCulture) : null;

    public bool? Flag(string column) => Cell(column) is { IsEmpty: false } cell ? cell is "true" : null;

    public static Dictionary<string, int> Index(string header) =>
        header.Split(',').Index().ToDictionary(column => column.Item, column => column.Index);

    public static IEnumerable<TableRow> Parse(Dictionary<string, int> columns, ReadOnlySpan<byte> rows) =>
        Parse(columns, Encoding.UTF8.GetString(rows));

    /// <summary>Splits what <see cref="CsvBuffer"/> wrote.</summary>
    public static IEnumerable<TableRow> Parse(Dictionary<string, int> columns, string rows)
    {
        for (var at = 0; at < rows.Length;)
        {
            var starts = new int[columns.Count + 1];
            starts[0] = at;
            for (var (column, quoted) = (1, false); column < starts.Length; at++)
            {
                quoted ^= rows[at] == '"';
                if (!quoted && rows[at] is ',' or '\n')
                    starts[column++] = at + 1;
            }
            yield return new TableRow(rows, starts, columns);
        }
    }

    private ReadOnlySpan<char> Cell(string column) => columns.TryGetValue(column, out var index)
        ? text.AsSpan(starts[index], starts[index + 1] - starts[index] - 1)
        : throw new KeyNotFoundException($"The table has no column {column}.");
}

internal static class TableRows
{
    /// <summary>A column as an array, NaN for its empty cells.</summary>
    public static double[] Column(this IEnumerable<TableRow> rows, string column) =>
        [.. rows.Select(row => row.Number(column) ?? double.NaN)];
}
