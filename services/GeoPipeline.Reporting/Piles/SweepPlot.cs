using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;

namespace GeoPipeline.Reporting.Piles;

/// <summary>The critical load against the swept key that has the most values, with a curve for each combination of the others.</summary>
internal static class SweepPlot
{
    private const int MostCurves = 7;

    private static readonly SweptKey[] Keys =
    [
        new("length_m", "Length", "L", "m"),
        new("diameter_m", "Diameter", "d", "m"),
        new("k0_kpa", "k0", "k0", "kPa"),
        new("nh_kn_m3", "nh", "nh", "kN/m³"),
    ];

    public static Html Of(IReadOnlyList<TableRow> rows)
    {
        if (rows.All(row => row.Number("critical_load_kn") is null))
            return new();
        var keys = Keys.Select(key => (Key: key, Values: rows.Select(row => row.Number(key.Column)).Distinct().Count()))
            .OrderByDescending(each => each.Values).ToList();
        var along = keys[0].Key;
        var others = keys.Skip(1).Where(each => each.Values > 1).Select(each => each.Key).ToList();
        var curves = rows.GroupBy(row => string.Join(", ", others.Select(key => $"{key.Symbol} = {row.Number(key.Column)} {key.Unit}")))
            .ToList();

        var chart = new Chart(new($"{along.Title}, {along.Unit}"), new("Linear critical load, kN", 0), 760, 300);
        var drawn = Math.Min(curves.Count, MostCurves);
        for (var i = 0; i < drawn; i++)
        {
            var curve = curves[i * (curves.Count - 1) / Math.Max(1, drawn - 1)];
            var points = curve.OrderBy(row => row.Number(along.Column)).ToList();
            var (x, y) = (points.Column(along.Column), points.Column("critical_load_kn"));
            chart.Line(curve.Key.Length > 0 ? curve.Key : null, x, y, Pen.Series(i));
            if (points.Count <= 40)
                chart.Points(null, x, y, Pen.Series(i), size: 2);
        }
        var omitted = drawn < curves.Count ? $" These are {drawn} of {curves.Count:N0} curves; tables/pile_sweep.csv has them all." : "";
        return Figure.Of($"Linear critical loads in static ground. They are upper bounds.{omitted}", chart);
    }

    private sealed record SweptKey(string Column, string Title, string Symbol, string Unit);
}
