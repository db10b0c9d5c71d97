using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Plots;
using OxyPlot;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>Strips side by side over one depth axis.</summary>
internal sealed class DepthPlots(double bottomM, LiquefactionSection section)
{
    private const int Height = 380;
    private const int MostMarkedReadings = 80;
    private const double MostStressRatio = 0.8;

    // Not the usual pen of a limit, which looks like the second of the methods that are compared.
    private static readonly Pen Threshold = Pen.Guide with { Colour = Palette.Ink, Width = 1.3 };
    private static readonly Pen DemandPen = new(Palette.Vermilion, LineStyle.Dash, Marker: MarkerType.Square);

    private double MostFactorOfSafety => Math.Max(2, Math.Ceiling(1.25 * section.FsLimit));

    /// <summary>A sounding without an earthquake.</summary>
    public Html Interpretation(IReadOnlyList<TableRow> cone)
    {
        var depthM = cone.Column("depth_m");
        Chart[] strips =
        [
            Trace(Strip(new Scale("qt, MPa", 0), 260, first: true), null, cone.Column("qt_mpa"), depthM, Pen.Main),
            Trace(Strip(new Scale("Fr, %", 0, 10), 200), null, Capped(cone.Column("fr_pct"), 10), depthM, Pen.Main),
            SoilStrip(cone, 300),
        ];
        if (cone.FirstOrDefault(row => row.Number("u0_kpa") > 0) is { } wet)
        {
            foreach (var strip in strips)
                strip.RuleY("Water table", (wet.Number("depth_m") - wet.Number("u0_kpa") / Constants.WaterUnitWeightKnM3) ?? 0, Pen.Water);
        }
        return Figure.Of("Cone resistance, friction ratio and soil behaviour. Values past an axis are drawn at its edge.", strips);
    }

    /// <summary>One method, from what was measured to the settlement.</summary>
    public Html Triggering(MethodResult result, IReadOnlyList<TableRow> cone)
    {
        var (rows, depthM) = (result.Readings, result.DepthM);
        var width = result.Method.Test switch { TestKind.Cone => 144, TestKind.Spt => 180, _ => 240 };
        var (title, resistance) = result.Method.Test switch
        {
            TestKind.Cone => ("qt, MPa", cone.Column("qt_mpa")),
            TestKind.Spt => ("(N1)60cs", rows.Column("n1_60cs")),
            _ => ("Vs1, m/s", rows.Column("vs1_m_s")),
        };
        List<Chart> strips = [Trace(Strip(new Scale(title, 0), width + 40, first: true), null, resistance, depthM, Pen.Main)];
        var ratios = Strip(new Scale("CSR* and CRR", 0, MostStressRatio) { Step = 0.2 }, width);
        Trace(ratios, "CSR*, the demand", Capped(rows.Column("csr_star"), MostStressRatio), depthM, DemandPen);
        strips.Add(Trace(ratios, "CRR, the resistance", Capped(rows.Column("crr"), MostStressRatio), depthM, Pen.Series(0)));
        strips.Add(Trace(SafetyStrip(width), null, Capped(rows.Column("factor_of_safety"), MostFactorOfSafety), depthM, Pen.Main));
        if (result.Method.Test != TestKind.Vs)
            strips.Add(Settlement(width, [result], _ => Pen.Main));
        foreach (var interval in result.Intervals)
            strips.ForEach(strip => strip.ShadeY("Liquefied", interval.TopM, interval.BottomM, Palette.Tint(Palette.Vermilion)));
        if (result.Method.Test == TestKind.Cone)
            strips.Insert(1, SoilStrip(cone, width));
        return Figure.Of(
            $"{result.Method.Source.Name}. Values past an axis are drawn at its edge. Dry, clay-like or too dense soil has no FS.",
            Marked(strips, result));
    }

    /// <summary>Every method's factor of safety, intervals and settlement.</summary>
    public Html Comparison(IReadOnlyList<MethodResult> results, List<Slice> disputed)
    {
        var safety = SafetyStrip(360, first: true);
        var bars = Strip(new Scale("Liquefied, by method", 0.4, results.Count + 0.6) { Step = results.Count > 8 ? 2 : 1 }, 190);
        foreach (var (i, result) in results.Index())
        {
            var factors = Capped(result.Readings.Column("factor_of_safety"), MostFactorOfSafety);
            Trace(safety, $"{i + 1}: {result.Method.Id}", factors, result.DepthM, Pen.Series(i));
            foreach (var interval in result.Intervals)
                bars.Box(null, i + 0.7, i + 1.3, interval.TopM, interval.BottomM, Pen.Series(i).Colour);
        }
        foreach (var range in disputed)
            safety.ShadeY("The methods disagree", range.TopM, range.BottomM, Palette.Tint(Palette.Orange));
        List<Chart> strips = [safety, bars];
        if (results.Any(result => result.Method.Test != TestKind.Vs))
            strips.Add(Settlement(210, results, Pen.Series));
        return Figure.Of("The methods side by side.", Marked(strips, results[0]));
    }

    private Chart Strip(Scale x, int width, bool first = false) => new(x, Scale.Depth(bottomM) with { Labelled = first }, width, Height);

    private Chart SafetyStrip(int width, bool first = false) =>
        Strip(new Scale("Factor of safety", 0, MostFactorOfSafety) { Step = MostFactorOfSafety / 4 }, width, first)
            .RuleX($"FS = {section.FsLimit}", section.FsLimit, Threshold);

    private Chart SoilStrip(IReadOnlyList<TableRow> cone, int width)
    {
        double[] ic = [.. cone.Column("ic").Select(value => Math.Clamp(value, 1, 4))];
        return Trace(Strip(new Scale("Ic and soil type", 1, 4) { Step = 1 }, width).WithZones(), null, ic, cone.Column("depth_m"), Pen.Main)
            .RuleX($"Ic = {section.IcCutoff}", section.IcCutoff, Threshold);
    }

    private Chart Settlement(int width, IReadOnlyList<MethodResult> results, Func<int, Pen> pen)
    {
        var mostMm = results.Max(result => result.Summary.Number("settlement_mm")) ?? 0;
        var strip = Strip(new Scale("Settlement, mm", 0, Math.Max(10, 1.1 * mostMm)), width);
        foreach (var (i, result) in results.Index().Where(result => result.Item.Method.Test != TestKind.Vs))
        {
            var (settlementMm, depthM) = result.SettlementCurve();
            strip.Line(null, settlementMm, depthM, pen(i));
        }
        return strip;
    }

    private List<Chart> Marked(List<Chart> strips, MethodResult result)
    {
        foreach (var strip in strips)
        {
            strip.RuleY("Water table", result.WaterDepthM, Pen.Water);
            if (section.MaxDepthM < bottomM)
                strip.RuleY($"The sums stop at {section.MaxDepthM} m", section.MaxDepthM, new Pen(Palette.Slate, LineStyle.LongDash, 1));
        }
        return strips;
    }

    private static double[] Capped(double[] values, double most) => [.. values.Select(value => Math.Min(value, most))];

    // A line cannot show a value between two gaps, and that may be the very seam that liquefies: it gets a marker.
    private static Chart Trace(Chart strip, string? name, double[] values, double[] depthM, Pen pen)
    {
        bool IsGap(int i) => i < 0 || i == values.Length || double.IsNaN(values[i]);
        var few = values.Length <= MostMarkedReadings;
        double[] marked = [.. values.Select((value, i) => few || (IsGap(i - 1) && IsGap(i + 1)) ? value : double.NaN)];
        return strip.Line(name, values, depthM, pen).Points(null, marked, depthM, pen, few ? 2.5 : 1);
    }
}
