using OxyPlot;

namespace GeoPipeline.Reporting.Plots;

/// <summary>How a series is drawn. Series differ in dash and marker as well as in colour, so that they survive a grey print.</summary>
internal sealed record Pen(OxyColor Colour, LineStyle Dash = LineStyle.Solid, double Width = 1.3, MarkerType Marker = MarkerType.Circle)
{
    private static readonly OxyColor[] Colours =
        [Palette.Blue, Palette.Vermilion, Palette.Green, Palette.Purple, Palette.Orange, Palette.Sky, Palette.Ink];
    private static readonly LineStyle[] Dashes = [LineStyle.Solid, LineStyle.Dash, LineStyle.DashDot, LineStyle.Dot, LineStyle.LongDash];
    private static readonly MarkerType[] Markers = [MarkerType.Circle, MarkerType.Square, MarkerType.Triangle, MarkerType.Diamond];

    /// <summary>The one measured or resulting curve of a plot.</summary>
    public static Pen Main { get; } = new(Palette.Ink, Width: 1.1);

    /// <summary>One of many, behind their mean.</summary>
    public static Pen Faint { get; } = new(Palette.Grey, Width: 0.6);

    /// <summary>A limit that results are judged against.</summary>
    public static Pen Limit { get; } = new(Palette.Vermilion, LineStyle.Dash, 1);

    /// <summary>A boundary or reference that only informs.</summary>
    public static Pen Guide { get; } = new(Palette.Slate, LineStyle.Dot, 1);

    public static Pen Water { get; } = new(Palette.Blue, LineStyle.DashDot, 1);

    /// <summary>The pen of the nth series that a plot compares, from 0.</summary>
    public static Pen Series(int index) =>
        new(Colours[index % Colours.Length], Dashes[index % Dashes.Length], Marker: Markers[index % Markers.Length]);
}

/// <summary>Greys, one dark red, and the colours of Okabe and Ito, which stay apart under the common kinds of colour blindness.</summary>
internal static class Palette
{
    public static readonly OxyColor Ink = OxyColor.Parse("#1c2430");
    public static readonly OxyColor Slate = OxyColor.Parse("#5b6675");
    public static readonly OxyColor Grey = OxyColor.Parse("#b4bbc4");
    public static readonly OxyColor Gridline = OxyColor.Parse("#e3e6ea");
    public static readonly OxyColor Blue = OxyColor.Parse("#0072b2");
    public static readonly OxyColor Sky = OxyColor.Parse("#56b4e9");
    public static readonly OxyColor Green = OxyColor.Parse("#009e73");
    public static readonly OxyColor Yellow = OxyColor.Parse("#f0e442");
    public static readonly OxyColor Orange = OxyColor.Parse("#e69f00");
    public static readonly OxyColor Vermilion = OxyColor.Parse("#d55e00");
    public static readonly OxyColor Maroon = OxyColor.Parse("#6b1400");
    public static readonly OxyColor Purple = OxyColor.Parse("#cc79a7");

    /// <summary>A tint that lines can be read through.</summary>
    public static OxyColor Tint(OxyColor colour) => OxyColor.FromAColor(56, colour);
}
