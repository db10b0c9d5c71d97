using System.Globalization;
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

    public Html Content { get; } = new();

    public override void DrawLine(
        IList<ScreenPoint> points, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin)
    {
        if (points.Count > 1 && stroke.IsVisible() && thickness > 0)
            Content.Add($"<polyline points=\"{Coordinates(points)}\"{Stroke(stroke, thickness, dashArray)}/>");
    }

    public override void DrawPolygon(
        IList<ScreenPoint> points, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode, double[]? dashArray, LineJoin lineJoin) =>
        Content.Add($"<polygon points=\"{Coordinates(points)}\"{Paint("fill", fill)}{Stroke(stroke, thickness, dashArray)}/>");

    public override void DrawEllipse(OxyRect rect, OxyColor fill, OxyColor stroke, double thickness, EdgeRenderingMode edgeRenderingMode) =>
        Content.Add($"""<ellipse cx="{rect.Center.X:0.#}" cy="{rect.Center.Y:0.#}" rx="{rect.Width / 2:0.#}" ry="{rect.Height / 2:0.#}"{Paint("fill", fill)}{Stroke(stroke, thickness, null)}/>""");

    public override void DrawText(
        ScreenPoint p, string text, OxyColor fill, string fontFamily, double fontSize, double fontWeight, double rotate,
        HorizontalAlignment halign, VerticalAlignment valign, OxySize? maxSize)
    {
        if (string.IsNullOrEmpty(text))
            return;
        var anchor = halign switch { HorizontalAlignment.Left => "start", HorizontalAlignment.Center => "middle", _ => "end" };
        var baseline = p.Y + fontSize * valign switch { VerticalAlignment.Top => 0.9, VerticalAlignment.Middle => 0.35, _ => -0.25 };
        var turn = rotate == 0 ? null : Html.Of($" transform=\"rotate({rotate:0.#} {p.X:0.#} {p.Y:0.#})\"");
        Content.Add($"""<text x="{p.X:0.#}" y="{baseline:0.#}" font-size="{fontSize:0.#}" text-anchor="{anchor}"{Paint("fill", fill)}{turn}>{text}</text>""");
    }

    public override void DrawImage(
        OxyImage source, double srcX, double srcY, double srcWidth, double srcHeight,
        double destX, double destY, double destWidth, double destHeight, double opacity, bool interpolate) =>
        Content.Add($"""
            <image x="{destX:0.#}" y="{destY:0.#}" width="{destWidth:0.#}" height="{destHeight:0.#}" preserveAspectRatio="none" href="data:image/png;base64,{Convert.ToBase64String(source.GetData())}"/>
            """);

    // The reader's browser chooses the font, so an average width serves as well as a measurement.
    public override OxySize MeasureText(string text, string fontFamily, double fontSize, double fontWeight) =>
        string.IsNullOrEmpty(text) ? OxySize.Empty : new OxySize(0.58 * fontSize * text.Length, 1.2 * fontSize);

    // A nested svg clips its content and needs no id.
    protected override void SetClip(OxyRect clippingRectangle)
    {
        var box = clippingRectangle.Intersect(new OxyRect(0, 0, Far, Far));
        Content.Add($"""
            <svg x="{box.Left:0.#}" y="{box.Top:0.#}" width="{box.Width:0.#}" height="{box.Height:0.#}" viewBox="{box.Left:0.#} {box.Top:0.#} {box.Width:0.#} {box.Height:0.#}">
            """);
    }

    protected override void ResetClip() => Content.Add($"</svg>");

    private static string Coordinates(IList<ScreenPoint> points)
    {
        var text = new StringBuilder(12 * points.Count);
        foreach (var point in points)
            text.Append(CultureInfo.InvariantCulture, $"{Math.Round(Math.Clamp(point.X, -Far, Far), 1)},{Math.Round(Math.Clamp(point.Y, -Far, Far), 1)} ");
        return text.ToString();
    }

    private static Html? Paint(string attribute, OxyColor colour) =>
        colour.IsInvisible() ? null : Html.Of($" {attribute}=\"#{colour.R:x2}{colour.G:x2}{colour.B:x2}{(colour.A < 255 ? $"{colour.A:x2}" : "")}\"");

    private static Html? Stroke(OxyColor colour, double thickness, double[]? dashes)
    {
        if (colour.IsInvisible() || thickness <= 0)
            return null;
        var dashed = dashes is null ? null : Html.Of($" stroke-dasharray=\"{string.Join(' ', dashes.Select(dash => Math.Round(1.4 * dash * thickness, 1)))}\"");
        return $"{Paint("stroke", colour)} stroke-width=\"{thickness:0.##}\"{dashed}";
    }
}
