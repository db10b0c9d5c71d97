using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>
/// Demand against normalised resistance, with the method's curve: what lies above the curve has a factor of safety below 1.
/// </summary>
internal static class TriggeringChart
{
    /// <summary>Low enough to share a printed page with the depth plots.</summary>
    public const int Height = 240;

    public static Chart Of(MethodResult result)
    {
        var method = result.Method;
        var (column, title, least, most) = method.Test switch
        {
            TestKind.Cone when method.Curve is null => ("qc1n", "qc1N", 0, 250),
            TestKind.Cone => ("qc1ncs", "qc1Ncs", 0, 250),
            TestKind.Spt => ("n1_60cs", "(N1)60cs", 0, 50),
            _ => ("vs1_m_s", "Vs1, m/s", 50, 300),
        };
        var readings = SoilPlots.Thinned([.. result.Readings.Where(row => row.Number(column) is not null)]);
        var top = Math.Max(0.6, 1.1 * readings.Max(row => row.Number("csr_star")) ?? 0);
        var chart = new Chart(new Scale($"{method.Id}: {title}", least, most), new Scale("CSR*", 0, top), height: Height);
        var size = readings.Count > 60 ? 1.6 : 3;
        void Plot(string name, List<TableRow> rows, string ratio, Pen pen, double markerSize)
        {
            if (rows.Count > 0)
                chart.Points(name, [.. rows.Column(column).Select(x => Math.Clamp(x, least, most))], rows.Column(ratio), pen, markerSize);
        }
        if (method.Curve is { } curve)
        {
            double[] x = [.. Enumerable.Range(0, 100).Select(step => curve.End * step / 99.01)];
            chart.Line("CRR, the method's curve", x, [.. x.Select(curve.Crr)], Pen.Main);
        }
        else
        {
            Plot("CRR of each reading", readings, "crr", new Pen(Palette.Grey, Marker: MarkerType.Diamond), size);
        }
        var byState = readings.ToLookup(row => row.Text("state"));
        Plot("Liquefied", [.. byState["liquefied"]], "csr_star", new Pen(Palette.Vermilion, Marker: MarkerType.Square), size);
        List<TableRow> standing = [.. byState["not_liquefied"], .. byState["too_dense"]];
        Plot("Not liquefied, or too dense", standing, "csr_star", new Pen(Palette.Blue, Marker: MarkerType.Triangle), size);
        return chart;
    }
}
