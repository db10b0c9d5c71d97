using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>How rows of the summary are ranked and worded, wherever the report shows them.</summary>
internal static class Severities
{
    /// <summary>For each location and scenario, the row of the first listed method that ran.</summary>
    public static IEnumerable<TableRow> Leading(ReportData data) =>
        data.Rows(LiquefactionTables.Summary).DistinctBy(row => (row.Text("location"), row.Text("scenario")));

    public static IEnumerable<TableRow> WorstFirst(this IEnumerable<TableRow> summaries) => summaries
        .OrderByDescending(row => row.Number("lpi"))
        .ThenBy(row => row.Number("min_factor_of_safety") ?? double.PositiveInfinity);

    public static Html LpiBadge(TableRow summary) => Show.Badge(
        summary.Text("lpi_class") switch { "very_low" => Tone.Good, "low" => Tone.Caution, _ => Tone.Bad },
        Show.Words(summary.Text("lpi_class")));

    public static string Heading(Scenario scenario, IEnumerable<TableRow> summaries)
    {
        var pgaG = summaries.Column("surface_pga_g");
        var (least, greatest) = (Show.Significant(pgaG.Min()), Show.Significant(pgaG.Max()));
        var range = least == greatest ? least : $"{least} to {greatest}";
        return $"Scenario {scenario.Id}: magnitude {scenario.Magnitude}, surface PGA {range} g";
    }

    /// <summary>Adds the columns of the consequences.</summary>
    public static Grid<TableRow> Consequences(this Grid<TableRow> grid, LiquefactionSection section)
    {
        grid.Number("LPI", row => Lpi(row.Number("lpi")))
            .Markup("Severity", LpiBadge)
            .Number("Least FS", LeastFactorOfSafety)
            .Number("at, m", "critical_depth_m", 2)
            .Number("Liquefied, m", "liquefied_thickness_m", 2)
            .Number("Settlement, mm", "settlement_mm", 0)
            .Number("LSN", "lsn", 0);
        if (section.SlopePct is not null || section.FreeFace is not null)
            grid.Number("Lateral, m", "lateral_displacement_m", 2);
        return grid.Markup(
            "EC8 margin", row => row.Flag("ec8_ok") == true ? Show.Badge(Tone.Good, "met") : Show.Badge(Tone.Bad, "not met"));
    }

    // Neither value may round onto the limit of a class or a check that it is on the other side of.
    public static string Lpi(double? lpi) => Show.Against(lpi, limit: lpi switch { < 2.5 => 0, < 10 => 5, _ => 15 }, decimals: 1);

    public static string LeastFactorOfSafety(TableRow summary) => summary.Number("min_factor_of_safety") is var least && least < 1.1
        ? Show.Against(least, 1, decimals: 2)
        : Show.Against(least, LiquefactionSummary.Ec8FactorOfSafety * (summary.Number("importance_factor") ?? 1), decimals: 2);
}
