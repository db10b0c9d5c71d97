using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Verdicts;

/// <summary>One site in one scenario. A part is null where its analysis gave nothing.</summary>
internal sealed record VerdictRow(string Site, string Scenario)
{
    public SiteClass? Class { get; init; }

    public SurfacePga? Surface { get; init; }

    public GroundVerdict? Ground { get; init; }

    public int? LocationsFailed { get; init; }

    public double? MaxPl { get; init; }

    public double? MaxPlScreened { get; init; }

    public PileVerdict? Piles { get; init; }

    public long? FailedBuildingChecks { get; init; }
}

internal sealed record GroundVerdict(int Locations, int Liquefied, bool Ec8Ok, double? MaxLpi, double? MaxSettlementMm, string Worst);

internal sealed record PileVerdict(double? MaxUtilisation, int? Overloaded);

[Definitions]
internal static class VerdictTables
{
    public static readonly Table<VerdictRow> Sites = new Table<VerdictRow>(
        "site_verdict", "Each site in each scenario. A cell is empty, never 0, where its analysis gave nothing.")
    { IsSummary = true }
        .Text("site", "The site's id.", row => row.Site)
        .Text("scenario", "The scenario's id.", row => row.Scenario)
        .Number("vs30_m_s", "As in `sites`.", row => row.Class?.Vs30MS)
        .Flag("vs30_extrapolated", "Whether Vs30 rests on ground below what was surveyed.", row => row.Class?.Vs30Extrapolated)
        .Choice("ground_type", "The ground type of EN 1998-1.", row => row.Class?.GroundType)
        .Number("surface_pga_g", "As in `site_shaking`.", row => row.Surface?.PgaG)
        .Choice("pga_source", "`given`, `site_response`, `ec8_floor` or `ec8_soil_factor`.", row => row.Surface?.Source)
        .Count("locations", "Its locations that have a liquefaction result. Each counts by the first listed method that ran on it.",
            row => row.Ground?.Locations)
        .Count("locations_failed", "Those that an error left without one. The other columns say nothing of them.",
            row => row.LocationsFailed)
        .Count("locations_liquefied", "Those with any liquefied thickness.", row => row.Ground?.Liquefied)
        .Flag("ec8_ok", "Whether every location with a result has the margin of EN 1998-5.", row => row.Ground?.Ec8Ok)
        .Number("max_lpi", "The greatest liquefaction potential index.", row => row.Ground?.MaxLpi)
        .Number("max_settlement_mm", "The greatest settlement of the free field.", row => row.Ground?.MaxSettlementMm)
        .Text("worst_location", "By LPI; the first id in ordinal order on a tie.", row => row.Ground?.Worst)
        .Number("max_pl", "The greatest `pl` of the `analysed` layers, by the first listed limit state.", row => row.MaxPl)
        .Number("max_pl_screened", "The greatest `pl_screened` of those and the `clay_like` ones.", row => row.MaxPlScreened)
        .Number("max_pile_utilisation", "The greatest of its piles, static or liquefied. Empty if one is `upstream_failed`.",
            row => row.Piles?.MaxUtilisation)
        .Count("piles_overloaded", "Piles with N_Ed above a limit load, which may be 0. Empty if one is `upstream_failed`.",
            row => row.Piles?.Overloaded)
        .Count("failed_building_checks", "The checks of its buildings that do not pass.", row => row.FailedBuildingChecks);
}
