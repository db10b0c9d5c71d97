using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Plots;

namespace GeoPipeline.Reporting.Sites;

internal static class SpectrumCharts
{
    /// <summary>A logarithmic axis over the values above 0, which are all that it can show; null if there are none.</summary>
    public static Scale? LogScale(string title, IEnumerable<double> values) => values.Where(value => value > 0).Order().ToList() switch
    {
        [] => null,
        [var only] => new Scale(title, only / 2, only * 2) { Log = true },
        var sorted => new Scale(title, sorted[0], sorted[^1]) { Log = true },
    };

    /// <summary>One column against another that the user may have listed in any order. A single value is drawn as a point.</summary>
    public static Chart Curve(this Chart chart, string? name, IEnumerable<TableRow> rows, string x, string y, Pen pen) =>
        rows.OrderBy(row => row.Number(x)).ToList() switch
        {
            [] => chart,
            [var only] => chart.Points(name, [only.Number(x) ?? double.NaN], [only.Number(y) ?? double.NaN], pen),
            var sorted => chart.Line(name, sorted.Column(x), sorted.Column(y), pen),
        };

    /// <summary>The same on a logarithmic axis, which has no place for 0.</summary>
    public static Chart LogCurve(this Chart chart, string? name, IEnumerable<TableRow> rows, string x, string y, Pen pen) =>
        chart.Curve(name, rows.Where(row => row.Number(x) > 0), x, y, pen);
}
