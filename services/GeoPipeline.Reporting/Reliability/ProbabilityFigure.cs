using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>Three strips against depth: the factor of safety, the probability with its interval, and which variables matter.</summary>
internal static class ProbabilityFigure
{
    private const int Height = 360;
    private const double MaxFactorOfSafety = 2.5;
    private const double LeastLabelledPct = 12;
    private const double LabelsInHeight = 26;

    private static readonly Pen Result = new(Palette.Ink, Width: 1.8);
    private static readonly Pen Screened = new(Palette.Green, LineStyle.Dash, 1.5);
    private static readonly Pen FirstOrder = new(Palette.Purple, Marker: MarkerType.Diamond);

    private static readonly OxyColor[] VariableFills =
    [
        .. new[] { Palette.Blue, Palette.Sky, Palette.Green, Palette.Yellow, Palette.Vermilion, Palette.Orange, Palette.Purple }
            .Select(colour => OxyColor.Interpolate(colour, OxyColors.White, 0.4)),
    ];

    /// <summary>Nothing if no layer was sampled.</summary>
    public static Html Of(string title, IReadOnlyList<TableRow> layers, IEnumerable<TableRow> variables)
    {
        if (!layers.Any(layer => layer.Number("samples") is not null))
            return new Html();
        var depth = Scale.Depth(Math.Ceiling(layers.Max(Bottom)));
        var shared = depth with { Labelled = false };
        return Figure.Of(
            $"{title}. A factor of safety above {MaxFactorOfSafety}, or too dense to have one, is drawn at {MaxFactorOfSafety}. "
                + "The interval is that of the sampling alone, and is often thinner than the line.",
            Safety(layers, depth), Probability(layers, shared), Importance(layers, variables, shared));
    }

    private static Chart Safety(IReadOnlyList<TableRow> layers, Scale depth) =>
        Strip(new("Factor of safety at the means", 0, MaxFactorOfSafety + 0.1) { Step = 0.5 }, depth, 230, layers)
            .RuleX("FS = 1", 1, Pen.Limit)
            .Steps(null, layers, Result, layer => layer.Text("state") == "analysed"
                ? Math.Min(layer.Number("factor_of_safety") ?? MaxFactorOfSafety, MaxFactorOfSafety)
                : null);

    private static Chart Probability(IReadOnlyList<TableRow> layers, Scale depth)
    {
        var chart = Strip(new("Probability of liquefaction, %", -2, 102) { Step = 20 }, depth, 290, layers)
            .Steps("Screened: clay-like samples do not liquefy", layers, Screened, layer => 100 * layer.Number("pl_screened"))
            .Steps("PL", layers, Result, layer => 100 * layer.Number("pl"));
        foreach (var layer in layers)
        {
            if (LayerCells.Interval(layer) is var (low, high))
                chart.Box("95 % interval", 100 * low, 100 * high, Top(layer), Bottom(layer), Palette.Grey);
        }
        return chart.Points("FORM", [.. layers.Column("pl_form").Select(pl => 100 * pl)], [.. layers.Select(Middle)], FirstOrder, size: 3);
    }

    private static Chart Importance(IReadOnlyList<TableRow> layers, IEnumerable<TableRow> variables, Scale depth)
    {
        var chart = Strip(new("Importance, %", 0, 100) { Step = 25 }, depth, 220, layers);
        var byLayer = variables.ToLookup(row => row.Text("layer"));
        foreach (var layer in layers)
        {
            var (leftPct, gapM) = (0.0, Math.Min(depth.Max / 400, (Bottom(layer) - Top(layer)) / 10));
            foreach (var (i, sharePct) in byLayer[layer.Text("layer")].Column("importance_pct").Index())
            {
                var name = LayerCells.VariableNames[i];
                chart.Box(name, leftPct, leftPct + sharePct, Top(layer) + gapM, Bottom(layer) - gapM, VariableFills[i]);
                var fits = sharePct >= Math.Max(LeastLabelledPct, 3.4 * name.Length);
                if (fits && Bottom(layer) - Top(layer) >= depth.Max / LabelsInHeight)
                    chart.Label(name, leftPct + sharePct / 2, Middle(layer));
                leftPct += sharePct;
            }
        }
        return chart;
    }

    private static Chart Strip(Scale scale, Scale depth, int width, IReadOnlyList<TableRow> layers)
    {
        var chart = new Chart(scale, depth, width, Height);
        foreach (var layer in layers.Where(layer => layer.Text("state") != "analysed"))
        {
            var (name, colour) = layer.Text("state") == "clay_like" ? ("Clay-like", Palette.Grey) : ("Not analysed", Palette.Orange);
            chart.ShadeY(name, Top(layer), Bottom(layer), Palette.Tint(colour));
        }
        return chart;
    }

    /// <summary>A vertical stroke for each layer, joined to the next only where the two touch.</summary>
    private static Chart Steps(this Chart chart, string? name, IReadOnlyList<TableRow> layers, Pen pen, Func<TableRow, double?> value)
    {
        List<double> x = [], y = [];
        foreach (var layer in layers)
        {
            var at = value(layer) ?? double.NaN;
            x.AddRange(y.Count == 0 || y[^1] == Top(layer) ? [at, at, at] : [double.NaN, at, at]);
            y.AddRange([Top(layer), Top(layer), Bottom(layer)]);
        }
        return chart.Line(name, x, y, pen);
    }

    private static double Top(TableRow layer) => layer.Number("top_m")!.Value;

    private static double Bottom(TableRow layer) => layer.Number("bottom_m")!.Value;

    private static double Middle(TableRow layer) => (Top(layer) + Bottom(layer)) / 2;
}
