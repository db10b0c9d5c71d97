using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Buildings;

/// <summary>The tables of a building's page.</summary>
internal static class BuildingGrids
{
    public static Html Summary(List<TableRow> rows) => new Grid(rows)
        .Text("Direction", "direction")
        .Text("System", row => Show.Words(row.Text("system")))
        .NumberIfAny(rows, "Walls' shear, %", "wall_shear_pct", 0)
        .Number("q0", "q0", 2)
        .Number("kw", "kw", 2)
        .Number("q", "q", 2)
        .Number("T1, s", "period_s", 3)
        .Number("Sd(T1), g", "sd_g", 3)
        .Number("Fb, kN", "lateral_force_kn", 0)
        .Number("Base shear, kN", "base_shear_kn", 0)
        .ToHtml();

    public static Html Checks(List<TableRow> rows)
    {
        var ordered = rows.Where(Fails).OrderByDescending(row => row.Number("utilisation") ?? double.PositiveInfinity)
            .Concat(rows.Where(row => !Fails(row)));
        return new Grid(ordered) { Caption = "Checks, failures first", MaxRows = 5000, Source = BuildingTables.Checks }
            .Markup("Result", row => Fails(row) ? Show.Badge(Tone.Bad, "fails") : Show.Badge(Tone.Good, "passes"))
            .Markup("Check", row => $"<code>{row.Text("check")}</code>")
            .Text("Clause", "clause")
            .Text("Subject", row => (row.Text("check") is "damage_limitation" or "p_delta" ? "storey " : "") + row.Text("subject"))
            .Text("Direction", "direction")
            .Number("Demand", row => Show.Significant(row.Number("demand"), 4))
            .Number("Limit", row => Show.Significant(row.Number("limit"), 4))
            .Text("Unit", row => row.Text("unit").Replace('2', '²'))
            .Number("Utilisation", row => Show.Against(row.Number("utilisation"), limit: 1, decimals: 2))
            .ToHtml();

        static bool Fails(TableRow row) => row.Flag("pass") == false;
    }

    public static Html Storeys(List<TableRow> rows) => new Grid(rows) { Caption = "Storeys", MaxRows = 2 * BuildingEntry.MaxStoreys }
        .Text("Direction", "direction")
        .Number("Storey", "storey", 0)
        .NumberIfAny(rows, "e0, m", "eccentricity_m", 2)
        .NumberIfAny(rows, "r, m", "torsional_radius_m", 2)
        .Number("Gravity, kN", "gravity_kn", 0)
        .Number("Shear, kN", "shear_kn", 0)
        .Number("ds, mm", "ds_mm", 1)
        .NumberIfAny(rows, "At edge, mm", "edge_ds_mm", 1)
        .Number("dr, mm", "dr_mm", 1)
        .Number("θ", "theta", 3)
        .Number("Amplification", "amplification", 2)
        .ToHtml();

    public static Html Forces(List<TableRow> rows)
    {
        var ordered = rows.OrderByDescending(row => Math.Max(row.Number("moment_x_knm") ?? 0, row.Number("moment_y_knm") ?? 0));
        const string Caption = "Seismic member forces without gravity, the largest moment first";
        return new Grid(ordered) { Caption = Caption, MaxRows = 12, Source = BuildingTables.Forces }
            .Text("Member", "member")
            .Number("Storey", "storey", 0)
            .Number("N, kN", "axial_kn", 0)
            .Number("V in x, kN", "shear_x_kn", 0)
            .NumberIfAny(rows, "V in y, kN", "shear_y_kn", 0)
            .Number("M in x–z, kNm", "moment_x_knm", 0)
            .NumberIfAny(rows, "M in y–z, kNm", "moment_y_knm", 0)
            .ToHtml();
    }

    public static Html Members(List<TableRow> rows) =>
        new Grid(rows) { Caption = "Members", MaxRows = 1000, Source = BuildingTables.Members }
        .Text("Member", "member")
        .Text("Direction", "direction")
        .Number("MRd, kNm", "m_rd_knm", 0)
        .NumberIfAny(rows, "Sagging, kNm", "m_rd_sagging_knm", 0)
        .NumberIfAny(rows, "VEd, kN", "v_ed_kn", 0)
        .NumberIfAny(rows, "VRd, kN", "v_rd_kn", 0)
        .NumberIfAny(rows, "VRd,c, kN", "v_rdc_kn", 0)
        .NumberIfAny(rows, "cot θ", "cot_theta", 2)
        .NumberIfAny(rows, "μφ", "mu_phi", 1)
        .NumberIfAny(rows, "α", "alpha", 3)
        .NumberIfAny(rows, "ωwd", "omega_wd", 3)
        .NumberIfAny(rows, "lcr, mm", "critical_length_mm", 0)
        .ToHtml();

    public static Html Pushovers(List<TableRow> rows) => new Grid(rows) { Caption = "Target displacements" }
        .Text("Pushover", row => $"{row.Text("pushover")} ({row.Text("direction")})")
        .Number("Γ", "gamma", 3)
        .Number("m*, t", "m_star_t", 0)
        .Number("Fy*, kN", "fy_star_kn", 0)
        .Number("dy*, mm", "dy_star_mm", 1)
        .Number("T*, s", "t_star_s", 3)
        .Number("qu", "qu", 2)
        .Number("Target, mm", "target_mm", 1)
        .Number("Base shear, kN", row => row.Number("base_shear_kn") is { } shear ? Show.Fixed(shear, 0) : "beyond the curve")
        .NumberIfAny(rows, "Greatest drift, %", "max_drift_pct", 2)
        .NumberIfAny(rows, "In storey", "critical_storey", 0)
        .ToHtml();

    public static Html Modes(List<TableRow> rows) =>
        new Grid(rows.OrderBy(row => row.Number("mode"))) { MaxRows = 12, Source = BuildingTables.Modes }
        .Number("Mode", row => row.Text("direction") == "xy" ? row.Text("mode") : $"{row.Text("mode")} in {row.Text("direction")}")
        .Number("Period, s", "period_s", 3)
        .NumberIfAny(rows, "Effective mass in x, %", "mass_x_pct", 1)
        .NumberIfAny(rows, "Effective mass in y, %", "mass_y_pct", 1)
        .ToHtml();

    /// <summary>Leaves out a column that would hold only dashes.</summary>
    private static Grid<TableRow> NumberIfAny(this Grid<TableRow> grid, List<TableRow> rows, string heading, string column, int decimals) =>
        rows.Exists(row => row.Number(column) is not null) ? grid.Number(heading, column, decimals) : grid;
}
