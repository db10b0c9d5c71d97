using GeoPipeline.Reporting.Markup;
using OxyPlot;

namespace GeoPipeline.Reporting.Plots;

internal enum LegendShape { Line, Marker, Area }

internal sealed record LegendEntry(string Name, LegendShape Shape, Pen Pen);

/// <summary>Charts side by side, over one legend and a caption.</summary>
internal static class Figure
{
    public static Html Of(string caption, params IReadOnlyList<Chart> charts)
    {
        var entries = charts.SelectMany(chart => chart.Legend).Distinct()
            .Select(entry => Html.Of($"<li>{Swatch(entry)}{entry.Name}</li>"))
            .ToList();
        var legend = entries.Count == 0 ? null : Html.Of($"<ul class=\"legend\">{entries}</ul>");
        return $"<figure><div class=\"charts\">{charts.Select(chart => chart.ToSvg())}</div>{legend}"
            + $"<figcaption>{caption}</figcaption></figure>\n";
    }

    private static Html Swatch(LegendEntry entry)
    {
        var (canvas, pen) = (new SvgCanvas(), entry.Pen);
        var mode = EdgeRenderingMode.Automatic;
        if (entry.Shape == LegendShape.Line)
            canvas.DrawLine([new(0, 6), new(26, 6)], pen.Colour, Math.Max(pen.Width, 1.3), mode, pen.Dash.GetDashArray(), LineJoin.Miter);
        else if (entry.Shape == LegendShape.Marker)
            canvas.DrawMarker(new ScreenPoint(13, 6), pen.Marker, null, 3.5, pen.Colour, OxyColors.Undefined, 0, mode);
        else
            canvas.DrawRectangle(new OxyRect(3, 0.5, 20, 11), pen.Colour, Palette.Grey, 0.5, mode);
        return $"<svg viewBox=\"0 0 26 12\" width=\"26\" height=\"12\" aria-hidden=\"true\" fill=\"none\">{canvas.Content}</svg>";
    }
}
