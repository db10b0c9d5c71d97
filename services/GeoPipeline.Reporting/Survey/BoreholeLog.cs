using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Survey;

/// <summary>The strata of a location, and beside them a strip for each kind of test, all to one depth scale.</summary>
internal sealed class BoreholeLog(TableRow location, IReadOnlyList<TableRow> layers, IReadOnlyList<TableRow> lab)
{
    private const int TotalWidth = 760;
    private const int StrataWidth = 130;
    private const int AxisWidth = 40;
    private const int WidestStrip = 240;
    private const int NarrowStrip = 130;
    private const int Height = 440;

    private static readonly Dictionary<string, (string Name, OxyColor Fill)> Soils = new()
    {
        ["gravel"] = ("Gravel", OxyColor.Parse("#f2b866")),
        ["sand"] = ("Sand", OxyColor.Parse("#f7ef94")),
        ["silt"] = ("Silt", OxyColor.Parse("#9fd8c4")),
        ["clay"] = ("Clay", OxyColor.Parse("#9ccbe8")),
        ["peat"] = ("Peat", OxyColor.Parse("#b89a7e")),
        ["fill"] = ("Fill", OxyColor.Parse("#e3b5cf")),
        ["topsoil"] = ("Topsoil", OxyColor.Parse("#c3cf8a")),
        ["rock"] = ("Rock", Palette.Grey),
    };

    private readonly List<(Scale Scale, Action<Chart> Draw)> strips = [];
    private readonly double depthM = 1.02 * Math.Max(location.Number("max_depth_m") ?? 0, 1);

    public void AddCone(IReadOnlyList<TableRow> readings)
    {
        var depths = readings.Column("depth_m");
        foreach (var (title, column) in new[] { ("qc, MPa", "qc_mpa"), ("fs, kPa", "fs_kpa"), ("u2, kPa", "u2_kpa") })
        {
            var values = readings.Column(column);
            if (values.Where(double.IsFinite).ToList() is not [_, ..] measured)
                continue;
            var scale = new Scale(title, Math.Min(0, measured.Min()), 1.05 * Math.Max(measured.Max(), 0.1));
            strips.Add((scale, chart => chart.Line(null, values, depths, Pen.Main)));
        }
    }

    public void AddSpt(IReadOnlyList<TableRow> tests)
    {
        if (tests.Count == 0)
            return;
        var most = Math.Max(10, tests.Max(test => test.Number("n_spt")) ?? 0);
        var (refused, driven) = (tests.Where(IsRefusal).ToList(), tests.Where(test => !IsRefusal(test)).ToList());
        strips.Add((new Scale("SPT N", 0, 1.1 * most), Draw));

        void Draw(Chart chart)
        {
            if (driven.Count > 0)
                chart.Points("N as counted", driven.Column("n_spt"), driven.Column("depth_m"), Pen.Main, size: 3);
            // A refusal without a count still has a depth: it stands at the strip's edge.
            if (refused.Count > 0)
            {
                chart.Points("Refusal", [.. refused.Select(test => test.Number("n_spt") ?? 1.07 * most)], refused.Column("depth_m"),
                    new Pen(Palette.Vermilion, Marker: MarkerType.Triangle), size: 4);
            }
        }

        static bool IsRefusal(TableRow test) => test.Flag("refusal") == true;
    }

    /// <summary>Values come from the specimens, from the layers, and for velocities from <paramref name="velocities"/> too.</summary>
    public void AddProperties(IReadOnlyList<TableRow> velocities)
    {
        List<(double, double)> measured = [.. velocities.Column("vs_m_s").Zip(velocities.Column("depth_m"))];
        AddStrip("Vs, m/s", [(null, "vs_m_s", Pen.Main)], measured);
        AddStrip("Water, %",
        [
            ("Plastic limit", "plastic_limit_pct", Pen.Series(2)), ("Liquid limit", "liquid_limit_pct", Pen.Series(3)),
            ("Water content", "water_content_pct", Pen.Series(0)),
        ]);
        AddStrip("Fines, %", [(null, "fines_pct", Pen.Main)]);
        AddStrip("su, kPa", [(null, "su_kpa", Pen.Main)]);
        AddStrip("γ, kN/m³", [(null, "unit_weight_kn_m3", Pen.Main)]);
    }

    public Html ToHtml()
    {
        List<Chart> charts = layers.Count > 0 ? [Strata()] : [];
        var width = Math.Min(WidestStrip, (TotalWidth - (layers.Count > 0 ? StrataWidth : AxisWidth)) / Math.Max(1, strips.Count));
        foreach (var (scale, draw) in strips)
        {
            var isFirst = charts.Count == 0;
            var fitted = width < NarrowStrip ? scale with { Step = WidestStep(scale) } : scale;
            charts.Add(new Chart(fitted, Scale.Depth(depthM) with { Labelled = isFirst }, width + (isFirst ? AxisWidth : 0), Height));
            draw(charts[^1]);
        }
        if (location.Number("water_depth_m") is { } waterM && waterM < depthM)
            charts.ForEach(chart => chart.RuleY("Water table", waterM, Pen.Water));
        return charts.Count == 0 ? new Html() : Figure.Of($"Log of {location.Text("location")}, as measured.", charts);
    }

    /// <summary>A narrow strip has room for zero and one round number, or at most two.</summary>
    private static double WidestStep(Scale scale)
    {
        var reach = Math.Max(scale.Max, -scale.Min);
        var decade = Math.Pow(10, Math.Floor(Math.Log10(reach)));
        return decade * (reach / decade) switch { >= 5 => 5, >= 2 => 2, _ => 1 };
    }

    private void AddStrip(string title, (string? Name, string Quantity, Pen Pen)[] series,
        List<(double Value, double DepthM)>? further = null)
    {
        var drawn = (
            from item in series
            let points = lab.Where(row => row.Text("quantity") == item.Quantity)
                .Select(row => (Value: row.Number("value")!.Value, DepthM: row.Number("depth_m")!.Value)).Concat(further ?? []).ToList()
            let bars = layers.Where(layer => layer.Number(item.Quantity) is not null).ToList()
            where points.Count + bars.Count > 0
            select (item.Name, item.Pen, Points: points, Bars: bars, item.Quantity)).ToList();
        if (drawn.Count == 0)
            return;
        var most = drawn.Max(item => item.Points.Select(point => point.Value).Concat(item.Bars.Column(item.Quantity)).Max());
        strips.Add((new Scale(title, 0, 1.12 * Math.Max(most, 1)), Draw));

        void Draw(Chart chart)
        {
            foreach (var (name, pen, points, bars, quantity) in drawn)
            {
                if (points.Count > 0)
                    chart.Points(name, points.ConvertAll(point => point.Value), points.ConvertAll(point => point.DepthM), pen);
                foreach (var (value, layer) in bars.Column(quantity).Zip(bars))
                    chart.Line(name, [value, value], [layer.Number("top_m")!.Value, layer.Number("bottom_m")!.Value],
                        pen with { Width = 2 });
            }
        }
    }

    private Chart Strata()
    {
        var chart = new Chart(new Scale("Strata", 0, 1) { Labelled = false, Step = 1 }, Scale.Depth(depthM), StrataWidth, Height);
        var (labelledToM, labelM) = (0.0, 13 * depthM / Height);
        foreach (var layer in layers)
        {
            var (topM, bottomM) = (layer.Number("top_m")!.Value, layer.Number("bottom_m")!.Value);
            var (name, fill) = Soils.GetValueOrDefault(layer.Text("soil"), ("Not classed", Palette.Gridline));
            chart.Box(name, 0, 1, topM, bottomM, fill);
            if (bottomM - topM > labelM / 4)
                chart.RuleY(null, bottomM, new Pen(Palette.Slate, Width: 0.4));
            if (bottomM - topM < labelM || topM < labelledToM || layer.Text("soil") == "")
                continue;
            chart.Label(name, 0.5, (topM + bottomM) / 2);
            labelledToM = bottomM;
        }
        return chart;
    }
}
