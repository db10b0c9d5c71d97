using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>Robertson's soil behaviour types, against depth and on his chart.</summary>
internal static class SoilPlots
{
    private const int MostPoints = 400;

    private static readonly (double FromIc, double ToIc, string Name, OxyColor Colour)[] Zones =
    [
        (0, 1.31, "Gravelly sand", Palette.Orange),
        (1.31, 2.05, "Sand", Palette.Yellow),
        (2.05, 2.60, "Sand mixture", Palette.Green),
        (2.60, 2.95, "Silt mixture", Palette.Sky),
        (2.95, 3.60, "Clay", Palette.Slate),
        (3.60, 5, "Organic soil", Palette.Purple),
    ];

    /// <summary>Evenly spaced, so that a dense sounding does not make a heavy page.</summary>
    public static List<TableRow> Thinned(List<TableRow> readings) =>
        [.. readings.Where((_, i) => i % (1 + (readings.Count - 1) / MostPoints) == 0)];

    public static Chart WithZones(this Chart icStrip)
    {
        foreach (var zone in Zones)
            icStrip.Box(zone.Name, zone.FromIc, zone.ToIc, double.NaN, double.NaN, Palette.Tint(zone.Colour));
        return icStrip;
    }

    public static Chart BehaviourChart(IReadOnlyList<TableRow> cone)
    {
        var chart = new Chart(
            new Scale("Friction ratio Fr, %", 0.1, 10) { Log = true },
            new Scale("Qtn", 1, 1000) { Log = true },
            height: TriggeringChart.Height);
        chart.Model.Axes[1].IntervalLength = 70; // Wide enough to label whole decades only.
        foreach (var zone in Zones)
            chart.Band(zone.Name, Arc(zone.FromIc), Arc(zone.ToIc), Palette.Tint(zone.Colour));
        var readings = Thinned([.. cone.Where(row => row.Number("ic") is not null)]);
        double[] Held(string column, double least, double most) =>
            [.. readings.Column(column).Select(value => Math.Clamp(value, least, most))];
        return chart.Points("Reading", Held("fr_pct", 0.1, 10), Held("qtn", 1, 1000), Pen.Main, readings.Count > 60 ? 1.3 : 2.5);
    }

    // Lines of equal Ic are circles in the logarithms, about the point where Ic is 0.
    private static IEnumerable<(double FrPct, double Qtn)> Arc(double ic) => Enumerable.Range(0, 41)
        .Select(step => double.SinCosPi(step / 60.0))
        .Select(angle => (Powers.Exp10(ic * angle.SinPi - 1.22), Powers.Exp10(3.47 - ic * angle.CosPi)));
}
