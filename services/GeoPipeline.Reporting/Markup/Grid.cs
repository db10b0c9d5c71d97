using GeoPipeline.Contracts.Tables;

namespace GeoPipeline.Reporting.Markup;

/// <summary>A table in the report. Put units into the headings. Past <see cref="MaxRows"/> it says what it left out.</summary>
internal class Grid<TRow>(IEnumerable<TRow> rows)
{
    // In print, a table of no more rows is kept on one page.
    private const int FewRows = 14;

    private readonly List<(string Heading, bool IsNumber, Func<TRow, Html> Cell)> columns = [];

    public string? Caption { get; init; }

    public int MaxRows { get; init; } = 200;

    /// <summary>The result table that has every row.</summary>
    public Table? Source { get; init; }

    /// <summary>A line in small type under a row, across all its columns, for what would crowd a cell.</summary>
    public Func<TRow, string>? Remark { get; init; }

    public Grid<TRow> Text(string heading, Func<TRow, string?> value) =>
        Markup(heading, row => Html.Text(value(row) is { Length: > 0 } text ? text : Show.Absent));

    /// <summary>Aligned to the right. Format the value with <see cref="Show"/>.</summary>
    public Grid<TRow> Number(string heading, Func<TRow, string> value) => Add(heading, true, row => Html.Text(value(row)));

    public Grid<TRow> Number(string heading, Func<TRow, double?> value, int decimals) =>
        Number(heading, row => Show.Fixed(value(row), decimals));

    public Grid<TRow> Markup(string heading, Func<TRow, Html> cell) => Add(heading, false, cell);

    /// <summary>Nothing at all if there are no rows.</summary>
    public Html ToHtml()
    {
        var (body, count) = (new Html(), 0);
        foreach (var row in rows)
        {
            if (++count <= MaxRows)
                body.Add(Row(row));
        }
        if (count == 0)
            return body;
        var headings = columns.Select(column => Html.Of($"<th scope=\"col\"{Class(column.IsNumber)}>{column.Heading}</th>"));
        var caption = Caption is null ? null : Html.Of($"<caption>{Caption}</caption>");
        Html html = $"""
            <div class="grid{(Math.Min(count, MaxRows) <= FewRows ? " short" : "")}" tabindex="0"><table>{caption}
            <thead><tr>{headings}</tr></thead><tbody>
            {body}</tbody></table></div>

            """;
        var rest = Source is null ? null : Html.Of($" All are in <code>tables/{Source.Name}.csv</code>.");
        return count <= MaxRows ? html : html.Add($"<p class=\"note\">These are the first {MaxRows} of {count:N0} rows.{rest}</p>\n");
    }

    private Html Row(TRow row)
    {
        var cells = columns.Select(column => Html.Of($"<td{Class(column.IsNumber)}>{column.Cell(row)}</td>"));
        return Remark?.Invoke(row) is { Length: > 0 } remark
            ? Html.Of($"<tr class=\"remarked\">{cells}</tr><tr class=\"remark\"><td colspan=\"{columns.Count}\">{remark}</td></tr>\n")
            : Html.Of($"<tr>{cells}</tr>\n");
    }

    private static Html? Class(bool isNumber) => isNumber ? Html.Of($" class=\"n\"") : null;

    private Grid<TRow> Add(string heading, bool isNumber, Func<TRow, Html> cell)
    {
        columns.Add((heading, isNumber, cell));
        return this;
    }
}

/// <summary>A grid of a result table's rows.</summary>
internal sealed class Grid(IEnumerable<TableRow> rows) : Grid<TableRow>(rows);

internal static class TableGrids
{
    public static Grid<TableRow> Text(this Grid<TableRow> grid, string heading, string column) =>
        grid.Text(heading, row => row.Text(column));

    public static Grid<TableRow> Number(this Grid<TableRow> grid, string heading, string column, int decimals) =>
        grid.Number(heading, row => row.Number(column), decimals);
}
