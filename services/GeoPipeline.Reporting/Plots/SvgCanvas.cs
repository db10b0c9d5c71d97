using System.Text;
using GeoPipeline.Reporting.Markup;
using OxyPlot;

namespace GeoPipeline.Reporting.Plots;

/// <summary>
/// Draws OxyPlot into SVG that can stand inline. OxyPlot's own exporter gives every plot the same clip ids, which clash within a page,
/// and uses style attributes, which a strict content security policy refuses.
/// </summary>
internal sealed class SvgCanvas : ClippingRenderContext
{
    // Browsers draw nothing sensible for coordinates far outside the picture.
    private const double Far = 1e5;

    private LastStyle? last;

    public Html Content { get; } = new();

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count > 1 && stroke.IsVisible() && thickness > 0)
            Content.Add($"<polyline points=\"{Coordinates(points)}\"{Style(OxyColors.Undefined, stroke, thickness, dashArray)}/>");
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode,
        double[]? dashArray, LineJoin lineJoin) =>
        Content.Add($"<polygon points=\"{Coordinates(points)}\"{Style(fill, stroke, thickness, dashArray)}/>");

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode)
    {
        Content.Add($"<ellipse cx=\"{Tenths(rect.Center.X)}\" cy=\"{Tenths(rect.Center.Y)}\"");
        Content.Add($" rx=\"{Tenths(rect.Width / 2)}\" ry=\"{Tenths(rect.Height / 2)}\"{Style(fill, stroke, thickness, null)}/>");
    }

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
            return;
        var anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        var baseline = p.Y + fontSize * valign switch { VerticalAlignment.Top => 0.9, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        var turn = rotate == 0 ? null : Html.Of($" transform=\"rotate({rotate:0.#} {p.X:0.#} {p.Y:0.#})\"");
        Content.Add($"<text x=\"{Tenths(p.X)}\" y=\"{Tenths(baseline)}\" font-size=\"{Tenths(fontSize)}\" text-anchor=\"{anchor}\"");
        Content.Add($"{Style(fill, OxyColors.Undefined, 0, null)}{turn}>{text}</text>");
    }

    public override void DrawImage(
        OxyImage source, double srcX, double srcY, double srcWidth, double srcHeight,
        double destX, double destY, double destWidth, double destHeight, double opacity, bool interpolate) =>
        Content.Add($"""
            <image x="{destX:0.#}" y="{destY:0.#}" width="{destWidth:0.#}" height="{destHeight:0.#}" preserveAspectRatio="none"
            href="data:image/png;base64,{Convert.ToBase64String(source.GetData())}"/>
            """);

    // The reader's browser chooses the font, so an average width serves as well as a measurement.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(0.58 * fontSize * text.Length, 1.2 * fontSize);

    // A nested svg clips its content and needs no id.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle.Intersect(new OxyRect(0, 0, Far, Far));
        var (x, y, width, height) = (Tenths(box.Left), Tenths(box.Top), Tenths(box.Width), Tenths(box.Height));
        Content.Add($"<svg x=\"{x}\" y=\"{y}\" width=\"{width}\" height=\"{height}\" viewBox=\"{x} {y} {width} {height}\">");
    }

    protected override void ResetClip() => Content.Add($"</svg>");

    private static string Coordinates(IList<ScreenPoint> points)
    {
        var text = new StringBuilder(12 * points.Count);
        foreach (var point in points)
            AppendTenths(AppendTenths(text, point.X).Append(','), point.Y).Append(' ');
        return text.ToString();
    }

    private static string Tenths(double value) => AppendTenths(new StringBuilder(8), value).ToString();

    // A report has some hundred thousand coordinates, and whole numbers print many times faster than doubles.
    private static StringBuilder AppendTenths(StringBuilder text, double value)
    {
        var tenths = (int)Math.Round(10 * Math.Clamp(value, -Far, Far));
        var (whole, tenth) = Math.DivRem(Math.Abs(tenths), 10);
        text.Append(tenths < 0 ? "-" : "").Append(whole);
        return tenth == 0 ? text : text.Append('.').Append((char)('0' + tenth));
    }

    // The markers of a series, and the lines of a grid, come one after another in the same style.
    private Html Style(OxyColor fill, OxyColor stroke, double thickness, double[]? dashes)
    {
        if (dashes is null && last is { } known && known.Fill == fill && known.Stroke == stroke && known.Thickness == thickness)
            return known.Attributes;
        Html attributes = $"{Paint("fill", fill)}{Stroke(stroke, thickness, dashes)}";
        last = dashes is null ? new LastStyle(fill, stroke, thickness, attributes) : null;
        return attributes;
    }

    private static Html? Paint(string attribute, OxyColor colour) => colour.IsInvisible()
        ? null
        : Html.Of($" {attribute}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}{(colour.A < 255 ? $"{colour.A:x2}" : "")}\"");

    private static Html? Stroke(OxyColor colour, double thickness, double[]? dashes)
    {
        if (colour.IsInvisible() || thickness <= 0)
            return null;
        var pattern = dashes?.Select(dash => Tenths(1.4 * dash * thickness));
        var dashed = pattern is null ? null : Html.Of($" stroke-dasharray=\"{string.Join(' ', pattern)}\"");
        return $"{Paint("stroke", colour)} stroke-width=\"{thickness:0.##}\"{dashed}";
    }

    private sealed record LastStyle(OxyColor Fill, OxyColor Stroke, double Thickness, Html Attributes);
}
