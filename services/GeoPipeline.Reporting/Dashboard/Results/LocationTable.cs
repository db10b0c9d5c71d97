using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>Locations in a table whose headings sort it.</summary>
internal static class LocationTable
{
    private const string Ascending = "ascending", Descending = "descending";

    private static readonly Column Lpi = Result("lpi", "LPI", row => Severities.Lpi(row.Number("lpi")));

    private static readonly Column[] Columns =
    [
        // The rows arrive in the order of their ids.
        new("location", "Location", Ascending, (_, place) => place, (data, row) => LocationPages.Link(data, row.Id)),
        new("kind", "Kind", Ascending, (row, _) => row.Survey.Text("kind"), (_, row) => Html.Text(Show.Words(row.Survey.Text("kind")))),
        new("max_depth_m", "Depth, m", Descending, (row, _) => row.Survey.Number("max_depth_m"),
            (_, row) => Html.Text(Show.Fixed(row.Survey.Number("max_depth_m"), 1))) { IsNumber = true },
        new("method", "Method", Ascending, (row, _) => row.Summary?.Text("method"),
            (_, row) => Html.Text(row.Summary?.Text("method") ?? Show.Absent)),
        Lpi,
        new("lpi_class", "Severity", Descending, Lpi.Key,
            (_, row) => row.Summary is null ? Show.Badge(Tone.Neutral, "no result") : Severities.LpiBadge(row.Summary)),
        Result("min_factor_of_safety", "Least FS", Severities.LeastFactorOfSafety) with { FirstOrder = Ascending },
        Result("liquefied_thickness_m", "Liquefied, m", row => Show.Fixed(row.Number("liquefied_thickness_m"), 2)),
        Result("settlement_mm", "Settlement, mm", row => Show.Fixed(row.Number("settlement_mm"), 0)),
        Result("lsn", "LSN", row => Show.Fixed(row.Number("lsn"), 0)),
        new("ec8_ok", "EC8 margin", Ascending, (row, _) => row.Summary?.Flag("ec8_ok"),
            (_, row) => row.Summary is null ? Html.Text(Show.Absent) : Show.Met(row.Summary.Flag("ec8_ok"))),
        new("problems", "Problems", Descending, (row, _) => (row.Errors, row.Warnings), (_, row) =>
            row.Errors > 0 ? Show.Badge(Tone.Bad, Show.Counted(row.Errors, "error"))
            : row.Warnings > 0 ? Show.Badge(Tone.Caution, Show.Counted(row.Warnings, "warning"))
            : Html.Text(Show.Absent)),
    ];

    public static Html Write(ReportData data, List<LocationResult> locations, HttpRequest request)
    {
        var sorted = Array.Find(Columns, column => column.Name == request.Parameter("sort")) ?? Lpi;
        var order = request.Parameter("order") is (Ascending or Descending) and var asked ? asked : sorted.FirstOrder;
        // An absent value is last in either order: it is neither the best nor the worst.
        var present = locations.Select((row, place) => (Row: row, Key: sorted.Key(row, place))).OrderBy(keyed => keyed.Key is null);
        var inOrder = order == Ascending ? present.ThenBy(keyed => keyed.Key) : present.ThenByDescending(keyed => keyed.Key);
        var (rows, pager) = request.Page([.. inOrder.Select(keyed => keyed.Row)], "list");

        var headings = Columns.Select(column =>
        {
            var next = column != sorted ? column.FirstOrder : order == Ascending ? Descending : Ascending;
            var address = request.AddressWith(("sort", column.Name), ("order", next), ("page", ""));
            return Html.Of($"""
                <th scope="col" class="{column.Class}" aria-sort="{(column == sorted ? order : "none")}">
                <a href="{address}#list">{column.Heading}</a></th>
                """);
        });
        var body = rows.Select(row =>
            Html.Of($"<tr>{Columns.Select(column => Html.Of($"<td class=\"{column.Class}\">{column.Cell(data, row)}</td>"))}</tr>\n"));
        return $"""
            <div class="grid" tabindex="0"><table id="locations"><thead><tr>{headings}</tr></thead>
            <tbody>{body}</tbody></table></div>{pager}
            """;
    }

    private static Column Result(string name, string heading, Func<TableRow, string> text) => new(
        name, heading, Descending, (row, _) => row.Summary?.Number(name),
        (_, row) => Html.Text(row.Summary is null ? Show.Absent : text(row.Summary)))
    { IsNumber = true };

    private sealed record Column(
        string Name, string Heading, string FirstOrder,
        Func<LocationResult, int, IComparable?> Key, Func<ReportData, LocationResult, Html> Cell)
    {
        public bool IsNumber { get; init; }

        public string Class => IsNumber ? "n" : "";
    }
}
