using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Piles;

internal static class PilePlots
{
    private const int MostModesDrawn = 3;
    private const double NearLoads = 2;

    public static Html Path(PileView pile, TableRow state)
    {
        var steps = pile.Rows(PileStateTables.Path, state);
        if (steps.Count < 2 || state.Number("critical_load_kn") is not { } criticalKn)
            return new();
        var stable = steps.TakeWhile(step => step.Flag("stable") == true).ToList();
        var topKn = 1.08 * Math.Max(Math.Max(criticalKn, pile.Entry.AxialLoadKn ?? 0), steps.Column("load_kn").Max());
        // A stocky pile's section gives way so far below the peak that all that matters would lie on the axis.
        var nearKn = NearLoads * Math.Max(state.Number("limit_load_kn") ?? 0, pile.Entry.AxialLoadKn ?? 0);
        var edge = topKn > 2 * nearKn && nearKn > 0 ? stable.Find(step => step.Number("load_kn") >= nearKn) : null;
        var x = new Scale("Largest deflection, mm", 0, edge?.Number("deflection_mm") ?? double.NaN);
        var chart = new Chart(x, new("Axial load, kN", 0, edge is null ? topKn : nearKn), 760, 240)
            .Line("Stable path", stable.Column("deflection_mm"), stable.Column("load_kn"), Pen.Main with { Width = 1.6 });
        if (steps.Skip(stable.Count - 1).ToList() is { Count: > 1 } after)
            chart.Line("After the peak", after.Column("deflection_mm"), after.Column("load_kn"), new(Palette.Slate, LineStyle.Dash));

        void Mark(string name, string column, Pen pen)
        {
            if (state.Number(column) is { } loadKn && stable.MinBy(step => Math.Abs(step.Number("load_kn")!.Value - loadKn)) is { } step)
                chart.Points($"{name}, {Show.Significant(loadKn)} kN", [step.Number("deflection_mm")!.Value], [loadKn], pen, size: 4.5);
        }
        if (state.Number("limit_load_kn") is { } limitKn)
            chart.RuleY($"Limit load, {Show.Significant(limitKn)} kN", limitKn, Pen.Limit);
        Mark("Section load", "section_load_kn", new(Palette.Vermilion, Marker: MarkerType.Square));
        Mark("Peak", "peak_load_kn", new(Palette.Purple, Marker: MarkerType.Triangle));
        chart.RuleY($"Linear critical load, {Show.Significant(criticalKn)} kN", criticalKn, Pen.Guide with { Width = 1.4 });
        if (pile.Entry.AxialLoadKn is { } axialKn)
            chart.RuleY($"Axial load, {axialKn} kN", axialKn, new(Palette.Blue, LineStyle.DashDot, 1));
        var cut = edge is null ? "" : " The rest of the path, and the greater loads of the legend, lie above the plot.";
        return Figure.Of($"The load path. The pile stays elastic beyond the section load.{cut}", chart);
    }

    public static Html Profiles(PileView pile, TableRow state)
    {
        var rows = pile.Rows(PileStateTables.Profile, state);
        var (depthM, liquefied) = (rows.Column("depth_m"), pile.Rows(PileStateTables.Liquefied, state));
        var isLoaded = state.Number("deflection_mm") is not null;
        var charts = new List<Chart>();
        Chart Strip(Scale x)
        {
            var width = (isLoaded ? 178 : 355) + (charts.Count == 0 ? 44 : 0);
            var chart = new Chart(x, Scale.Depth(depthM[^1], depthM[0]) with { Labelled = charts.Count == 0 }, width, 320);
            foreach (var range in liquefied)
                chart.ShadeY("Liquefied", range.Number("top_m")!.Value, range.Number("bottom_m")!.Value, Palette.Tint(Palette.Orange));
            if (depthM[0] < 0)
                chart.RuleY("Ground surface", 0, Pen.Guide);
            charts.Add(chart);
            return chart;
        }

        var kMpa = Array.ConvertAll(rows.Column("k_kpa"), kKpa => kKpa / 1000);
        Strip(new("k, MPa", 0, kMpa.Max() > 0 ? 1.1 * kMpa.Max() : 1)).Line(null, kMpa, depthM, Pen.Main);
        var modes = Strip(new("Mode shape", -1.1, 1.1) { Step = 1 });
        for (var mode = 1; mode <= MostModesDrawn && rows[0].Number($"mode_{mode}") is not null; mode++)
            modes.Line($"Mode {mode}", rows.Column($"mode_{mode}"), depthM, Pen.Series(mode - 1));
        if (!isLoaded)
            return Figure.Of("The soil's initial stiffness and the linear modes.", charts);
        Strip(new("Deflection, mm")).Line(null, rows.Column("deflection_mm"), depthM, Pen.Main);
        Strip(new("Moment, kNm")).Line(null, rows.Column("moment_knm"), depthM, Pen.Main);
        return Figure.Of("The soil's initial stiffness, the linear modes, and the response to the axial load.", charts);
    }

    public static Html Interaction(PileView pile)
    {
        var curve = pile.Rows(PileTables.Interaction);
        if (curve.Count == 0)
            return new();
        var chart = new Chart(new("Moment, kNm", 0), new("Axial load, kN", 0), 480, 320)
            .Line("Resistance", curve.Column("mrd_knm"), curve.Column("load_kn"), Pen.Main with { Width = 1.6 });
        var points = pile.Designs.Where(design => design.Number("med_knm") is not null)
            .OrderByDescending(design => design.Number("med_knm"));
        foreach (var (index, design) in points.Take(4).Index())
        {
            chart.Points($"Design point, {PileView.NameOf(design)}",
                [design.Number("med_knm")!.Value], [pile.Entry.AxialLoadKn!.Value], Pen.Series(index), size: 4.5);
        }
        return Figure.Of("The N-M curve of the design section. A point outside it fails.", chart);
    }
}
