using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;

namespace GeoPipeline.Reporting.Buildings;

/// <summary>The figures of a building's page. Direction x always has the first pen and y the second.</summary>
internal static class BuildingPlots
{
    private const int ThirdOfPage = 250;
    private const int Height = 260;

    private static readonly string[] Axes = ["x", "y"];

    /// <summary>The shapes of our own modes; of the engineer's, only the masses are known.</summary>
    public static Html Modes(BuildingSketch sketch, List<TableRow> modes)
    {
        if (sketch.Modes.Count == 0)
            return ModalMasses(modes);
        var caption = "The first modes, each scaled to a largest ordinate of 1."
            + (sketch.Modes[0].Twist is null ? "" : " A floor's twist is its rotation times its radius of gyration.");
        return Html.Join(sketch.Modes.GroupBy(mode => mode.X is null).Select(model => Figure.Of(caption, [.. model.Select(Shape)])));

        Chart Shape(ModeSketch mode)
        {
            var title = $"Mode {mode.Number}, T = {Show.Fixed(mode.PeriodS, 3)} s";
            var chart = new Chart(new(title, -1.1, 1.1) { Step = 0.5 }, Levels(sketch), ThirdOfPage, Height);
            (string, double[]?)[] parts = [("Sway in x", mode.X), ("Sway in y", mode.Y), ("Twist", mode.Twist)];
            foreach (var (index, (name, ordinates)) in parts.Index())
            {
                if (ordinates is not null)
                    chart.Line(name, [0, .. ordinates], [0, .. sketch.LevelsM], Pen.Series(index));
            }
            return chart;
        }
    }

    public static Html Storeys(BuildingSketch sketch, ScenarioRows rows, double driftLimit)
    {
        if (rows.Storeys.Count == 0)
            return new();
        var drifts = rows.Checks.Where(check => check.Text("check") == "damage_limitation").ToList();
        var widestPct = 110 * Math.Max(driftLimit, drifts.Column("demand").Max());
        var displacement = new Chart(new("Displacement ds, mm", 0), Levels(sketch), ThirdOfPage, Height);
        var drift = new Chart(new("Drift ν·dr/h, %", 0, widestPct), Levels(sketch), ThirdOfPage, Height)
            .RuleX("Drift limit", 100 * driftLimit, Pen.Limit with { Colour = Palette.Ink });
        var shear = new Chart(new("Storey shear, kN", 0), Levels(sketch), ThirdOfPage, Height);
        double[] stepLevelsM = [0, .. Twice(sketch.LevelsM).SkipLast(1)];
        foreach (var (index, axis) in Axes.Index())
        {
            bool InDirection(TableRow row) => row.Text("direction") == axis;
            if (rows.Storeys.FindAll(InDirection) is not { Count: > 0 } storeys)
                continue;
            var (name, pen) = ($"In {axis}", Pen.Series(index));
            displacement.Line(name, [0, .. storeys.Column("ds_mm")], [0, .. sketch.LevelsM], pen);
            drift.Line(name, [.. Twice(drifts.Where(InDirection).Column("demand")).Select(ratio => 100 * ratio)], stepLevelsM, pen);
            shear.Line(name, [.. Twice(storeys.Column("shear_kn"))], stepLevelsM, pen);
        }
        return Figure.Of(
            "Design displacements, drifts for damage limitation, and shears, at the centres of mass.", displacement, drift, shear);
    }

    public static Html Capacity(ScenarioRows rows) => Html.Join(rows.Pushovers.Chunk(2).Select(pair => Figure.Of(
        "Capacity curves with their N2 idealisation, scaled back to the building, and the target displacement.",
        [.. pair.Select(pushover => Curve(pushover, rows.Capacity))])));

    private static Chart Curve(TableRow pushover, List<TableRow> allPoints)
    {
        var points = allPoints.FindAll(point => point.Text("pushover") == pushover.Text("pushover"));
        double Of(string column) => pushover.Number(column)!.Value;
        var (roofMm, targetMm) = (points.Column("roof_mm"), Of("target_mm"));
        var (yieldMm, yieldKn) = (Of("gamma") * Of("dy_star_mm"), Of("gamma") * Of("fy_star_kn"));

        // A computed curve runs on to a tenth of the height, which would squeeze all of interest into the first corner.
        var widestMm = 1.05 * Math.Max(targetMm, Math.Min(roofMm[^1], 3 * targetMm));
        var title = $"{pushover.Text("pushover")}: roof displacement in {pushover.Text("direction")}, mm";
        return new Chart(new(title, 0, widestMm), new("Base shear, kN", 0), height: Height)
            .Line("Capacity curve", roofMm, points.Column("base_shear_kn"), Pen.Main)
            .Line("Idealisation", [0, yieldMm, Math.Min(targetMm, roofMm[^1])], [0, yieldKn, yieldKn],
                Pen.Series(0) with { Dash = OxyPlot.LineStyle.Dash })
            .RuleX("Target displacement", targetMm, Pen.Limit);
    }

    private static Html ModalMasses(List<TableRow> modes)
    {
        var numbers = new Scale("Number of modes", 0) { Step = Math.Ceiling(modes.Count / 15.0) };
        var chart = new Chart(numbers, new("Effective mass, %", 0, 105), width: 500, height: 220);
        foreach (var (index, axis) in Axes.Index())
        {
            var sumPct = 0.0;
            double[] sumsPct = [0, .. modes.Select(mode => sumPct += mode.Number($"mass_{axis}_pct") ?? 0)];
            chart.Line($"In {axis}", [0, .. modes.Column("mode")], sumsPct, Pen.Series(index));
        }
        return Figure.Of("The mass that the given modes move.", chart.RuleY("Required", 90, Pen.Guide));
    }

    private static Scale Levels(BuildingSketch sketch) => new("Height, m", 0, 1.02 * sketch.LevelsM[^1]);

    private static IEnumerable<double> Twice(IEnumerable<double> values) => values.SelectMany(value => new[] { value, value });
}
