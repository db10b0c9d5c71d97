using GeoPipeline.Contracts.Masw;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Masw;

/// <summary>A line's dispersion curve beside the profile that explains it.</summary>
internal static class ProfilePlots
{
    private const int Height = 340;
    private const double BandHalfStepM = 0.5, Headroom = 1.1;
    private static readonly Pen Fitted = new(Palette.Blue, Width: 1.8), GivenModel = new(Palette.Green, LineStyle.Dash, 1.6);

    public static Html Of(
        TableRow summary, IReadOnlyList<TableRow> curve, IReadOnlyList<TableRow> layers, IReadOnlyList<TableRow> band,
        IReadOnlyList<MaswLayer>? model)
    {
        List<Chart> charts = [];
        if (curve.Any(row => (row.Number("velocity_m_s") ?? row.Number("model_m_s")) is not null))
            charts.Add(Curve(curve));
        if (layers.Count > 0)
            charts.Add(Profile(summary, layers, band, model));
        return Figure.Of(summary.Text("basis") switch
        {
            "inversion" =>
                "The fundamental Rayleigh mode, and the inverted profile. Neither the band nor the range of Vs30 says anything " +
                "of layers below the depth of investigation: there the last layer is only taken to go on, and it need not be rock.",
            "model" => "The fundamental Rayleigh mode, and the given model.",
            _ => "The fundamental Rayleigh mode. It was not inverted.",
        }, charts);
    }

    private static Chart Curve(IReadOnlyList<TableRow> curve)
    {
        var fastestMS = curve.Max(row =>
            new[] { row.Number("velocity_m_s") + row.Number("std_m_s"), row.Number("fitted_m_s"), row.Number("model_m_s") }.Max());
        var velocity = new Scale("Phase velocity, m/s", 0, Headroom * fastestMS!.Value);
        var chart = new Chart(new Scale("Frequency, Hz") { Log = true }, velocity, width: 420, Height);
        var measured = curve.Where(row => row.Text("origin") != "model").ToList();
        if (measured.Count > 0)
        {
            IEnumerable<(double, double)> Edge(int sign) => measured.Select(row =>
                (row.Number("frequency_hz")!.Value, (row.Number("velocity_m_s") + sign * row.Number("std_m_s"))!.Value));
            chart.Band("± 1 standard deviation", Edge(-1), Edge(1), Palette.Tint(Palette.Slate));
        }
        AddLine(chart, "Inverted profile", measured, "fitted_m_s", Fitted);
        AddLine(chart, "Given model", curve, "model_m_s", GivenModel);
        foreach (var origin in measured.GroupBy(row => row.Text("origin")))
        {
            var (name, pen) = origin.Key == "picked"
                ? ("Picks", Pen.Main)
                : ("Given curve", new Pen(Palette.Vermilion, Marker: MarkerType.Square));
            chart.Points(name, origin.Column("frequency_hz"), origin.Column("velocity_m_s"), pen, size: 1.8);
        }
        return chart;
    }

    private static void AddLine(Chart chart, string name, IReadOnlyList<TableRow> rows, string column, Pen pen)
    {
        var (frequenciesHz, velocitiesMS) = (rows.Column("frequency_hz"), rows.Column(column));
        var known = velocitiesMS.Count(double.IsFinite);
        if (known > 1)
            chart.Line(name, frequenciesHz, velocitiesMS, pen);
        else if (known == 1)
            chart.Points(name, frequenciesHz, velocitiesMS, pen);
    }

    private static Chart Profile(
        TableRow summary, IReadOnlyList<TableRow> layers, IReadOnlyList<TableRow> band, IReadOnlyList<MaswLayer>? model)
    {
        var seenM = summary.Number("investigation_depth_m");
        var deepestM = Math.Max(layers.Column("top_m")[^1], model?.Sum(layer => layer.ThicknessM) ?? 0);
        var bottomM = Math.Max(30, 1.12 * Math.Max(deepestM, seenM ?? 0));
        double[] allMS = [.. layers.Column("vs_m_s"), .. band.Column("vs_high_m_s"), .. model?.Select(layer => layer.VsMS) ?? []];
        var chart = new Chart(new Scale("Vs, m/s", 0, Headroom * allMS.Max()), Scale.Depth(bottomM), width: 340, Height);
        if (seenM is { } depthM)
        {
            chart.ShadeY("Not seen", depthM, double.NaN, Palette.Tint(Palette.Orange));
            chart.RuleY($"Depth of investigation, {depthM:0.0} m", depthM, Pen.Limit);
        }
        if (band.Count > 0)
        {
            IEnumerable<(double, double)> Edge(string column) => band.Column(column).Zip(band.Column("depth_m"))
                .SelectMany(point => new[] { (point.First, point.Second - BandHalfStepM), (point.First, point.Second + BandHalfStepM) });
            chart.Band("5 to 95 % of the ensemble, to 30 m", Edge("vs_low_m_s"), Edge("vs_high_m_s"), Palette.Tint(Palette.Blue));
            AddSteps("Inverted profile", layers.Select(row => (row.Number("thickness_m"), row.Number("vs_m_s")!.Value)), Fitted);
        }
        if (model is not null)
            AddSteps("Given model", model.Select(layer => (layer.ThicknessM, layer.VsMS)), GivenModel);
        return chart;

        void AddSteps(string name, IEnumerable<(double? ThicknessM, double VsMS)> steps, Pen pen)
        {
            var (vsMS, depthsM) = (new List<double>(), new List<double>());
            foreach (var step in steps)
            {
                var topM = depthsM.LastOrDefault();
                vsMS.AddRange(step.VsMS, step.VsMS);
                depthsM.AddRange(topM, topM + step.ThicknessM ?? bottomM);
            }
            chart.Line(name, vsMS, depthsM, pen);
        }
    }
}
