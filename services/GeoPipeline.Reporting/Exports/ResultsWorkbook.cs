using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Verdicts;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Exports;

/// <summary>
/// A sheet for each summary table that has rows, with the units under the names, and a last sheet that explains every column.
/// </summary>
internal static class ResultsWorkbook
{
    // A longer ending comes before any that it ends in.
    private static readonly (string Ending, string Unit)[] Units =
    [
        ("_kn_m3", "kN/m³"), ("_kn_m", "kN/m"), ("_knm_rad", "kN·m/rad"), ("_knm2", "kN·m²"), ("_knm", "kN·m"), ("_kn", "kN"),
        ("_cm_s", "cm/s"), ("_m_s", "m/s"), ("_mm2", "mm²"), ("_m2", "m²"), ("_m4", "m⁴"), ("_mm", "mm"), ("_cm", "cm"), ("_m", "m"),
        ("_kpa", "kPa"), ("_mpa", "MPa"), ("_t", "t"), ("_g", "g"), ("_s", "s"), ("annual_rate", "1/year"), ("_yr", "years"), ("_hz", "Hz"),
        ("_pct", "%"), ("_deg", "°"),
    ];

    public static ReadOnlyMemory<byte> Of(ReportData data)
    {
        // `problems` is there even when it is empty, which is worth knowing.
        var tables = Catalog.Tables.Where(table => table.IsSummary && (data.HasRows(table) || table == CampaignTables.Problems))
            .OrderBy(table =>
                table == VerdictTables.Sites ? 0 : table == CampaignTables.Problems ? 2 : table == CampaignTables.Files ? 3 : 1)
            .ToList();
        return Xlsx.Write([.. tables.Select(table => SheetOf(table, data.Stream(table))), Glossary(tables)]);
    }

    public static string UnitOf(Column column) => column.Type == ColumnType.Number
        ? Array.Find(Units, unit => column.Name.EndsWith(unit.Ending, StringComparison.Ordinal)).Unit ?? ""
        : "";

    private static XlsxSheet SheetOf(Table table, IEnumerable<TableRow> rows) => new(
        table.Name,
        [[.. table.Columns.Select(column => column.Name)], [.. table.Columns.Select(UnitOf)]],
        rows.Select(row => table.Columns.Select(column => column.Type switch
        {
            ColumnType.Text => row.Text(column.Name),
            ColumnType.Flag => row.Flag(column.Name),
            _ => (object?)row.Number(column.Name),
        }).ToArray()));

    private static XlsxSheet Glossary(List<Table> tables) => new(
        "columns",
        [["sheet", "column", "unit", "meaning"]],
        tables.SelectMany(table => table.Columns
            .Select(column => new object?[] { table.Name, column.Name, UnitOf(column), column.Description })
            .Prepend([table.Name, null, null, table.Description])));
}
