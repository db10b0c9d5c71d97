using GeoPipeline.Reporting.Markup;
using OxyPlot;
using OxyPlot.Annotations;
using OxyPlot.Axes;
using OxyPlot.Series;

namespace GeoPipeline.Reporting.Plots;

/// <summary>
/// One plot in the report's look. Names go into the figure's legend, below the plots, so that no label can cover another.
/// NaN breaks a line. For anything not offered here, add to <see cref="Model"/>.
/// </summary>
internal sealed class Chart
{
    private readonly Scale xScale;
    private readonly Scale yScale;
    private readonly List<(string Address, string Title, DataPoint At)> links = [];

    /// <summary>The report's text is 760 units wide: the widths of a figure's charts should add up to no more.</summary>
    public Chart(Scale x, Scale y, int width = 380, int height = 300)
    {
        (xScale, yScale, Width, Height) = (x, y, width, height);
        Model = new PlotModel
        {
            DefaultFontSize = 11,
            TextColor = Palette.Ink,
            PlotAreaBorderColor = Palette.Slate,
            Padding = new OxyThickness(y.Labelled ? 2 : 8, y.Downward ? 0 : 8, 12, y.Downward ? 8 : 0),
            // Fixed above and below, so that the depths of neighbouring strips line up.
            PlotMargins = new OxyThickness(y.Labelled ? double.NaN : 4, y.Downward ? 40 : 0, 0, y.Downward ? 0 : 40),
            Axes = { x.ToAxis(y.Downward ? AxisPosition.Top : AxisPosition.Bottom), y.ToAxis(AxisPosition.Left) },
        };
    }

    public PlotModel Model { get; }

    public int Width { get; }

    public int Height { get; }

    public List<LegendEntry> Legend { get; } = [];

    public Chart Line(string? name, IReadOnlyList<double> x, IReadOnlyList<double> y, Pen pen)
    {
        var series = new LineSeries { Color = pen.Colour, LineStyle = pen.Dash, StrokeThickness = pen.Width, MinimumSegmentLength = 0.8 };
        series.Points.AddRange(x.Zip(y, (a, b) => new DataPoint(a, b)));
        Model.Series.Add(series);
        return Named(name, LegendShape.Line, pen);
    }

    public Chart Points(string? name, IReadOnlyList<double> x, IReadOnlyList<double> y, Pen pen, double size = 2.5)
    {
        // Points that would hide one another are drawn once.
        var series = new ScatterSeries { MarkerType = pen.Marker, MarkerFill = pen.Colour, MarkerSize = size };
        series.BinSize = x.Count > 500 ? 2 : 0;
        series.Points.AddRange(x.Zip(y, (a, b) => new ScatterPoint(a, b)).Where(point => double.IsFinite(point.X + point.Y)));
        Model.Series.Add(series);
        return Named(name, LegendShape.Marker, pen);
    }

    /// <summary>Fills between two curves, as for an interval around a result.</summary>
    public Chart Band(string? name, IEnumerable<(double X, double Y)> oneSide, IEnumerable<(double X, double Y)> otherSide, OxyColor fill)
    {
        var series = new AreaSeries { Fill = fill, StrokeThickness = 0, LineStyle = LineStyle.None, Color = OxyColors.Transparent };
        series.MinimumSegmentLength = 0.8;
        series.Points.AddRange(oneSide.Select(point => new DataPoint(point.X, point.Y)));
        series.Points2.AddRange(otherSide.Select(point => new DataPoint(point.X, point.Y)));
        Model.Series.Add(series);
        return Named(name, LegendShape.Area, new Pen(fill));
    }

    /// <summary>Fills a rectangle behind the series. NaN runs to the plot's edge.</summary>
    public Chart Box(string? name, double left, double right, double fromY, double toY, OxyColor fill)
    {
        Model.Annotations.Add(new RectangleAnnotation
        {
            MinimumX = double.IsNaN(left) ? double.NegativeInfinity : left,
            MaximumX = double.IsNaN(right) ? double.PositiveInfinity : right,
            MinimumY = double.IsNaN(fromY) ? double.NegativeInfinity : fromY,
            MaximumY = double.IsNaN(toY) ? double.PositiveInfinity : toY,
            Fill = fill,
            Layer = AnnotationLayer.BelowSeries,
        });
        return Named(name, LegendShape.Area, new Pen(fill));
    }

    /// <summary>Fills a range of depths from edge to edge.</summary>
    public Chart ShadeY(string? name, double fromY, double toY, OxyColor fill) => Box(name, double.NaN, double.NaN, fromY, toY, fill);

    /// <summary>A vertical line. It does not stretch the axis.</summary>
    public Chart RuleX(string? name, double x, Pen pen) =>
        Rule(name, new LineAnnotation { Type = LineAnnotationType.Vertical, X = x }, pen);

    /// <summary>A horizontal line. It does not stretch the axis.</summary>
    public Chart RuleY(string? name, double y, Pen pen) =>
        Rule(name, new LineAnnotation { Type = LineAnnotationType.Horizontal, Y = y }, pen);

    /// <summary>Text inside the plot, centred on a point. Keeping it clear of other text is the caller's job.</summary>
    public Chart Label(string text, double x, double y, double fontSize = 10)
    {
        Model.Annotations.Add(new TextAnnotation
        {
            Text = text,
            TextPosition = new DataPoint(x, y),
            FontSize = fontSize,
            StrokeThickness = 0,
            TextVerticalAlignment = VerticalAlignment.Middle,
        });
        return this;
    }

    /// <summary>Makes a point a link for the mouse. It is no tab stop, so offer the same link in a table too.</summary>
    public void Link(string address, string title, double x, double y) => links.Add((address, title, new DataPoint(x, y)));

    public Html ToSvg()
    {
        var canvas = new SvgCanvas();
        IPlotModel plot = Model;
        plot.Update(updateData: true);
        plot.Render(canvas, new OxyRect(0, 0, Width, Height));
        // OxyPlot would draw its exception as text, and the report would go out with it.
        if (Model.GetLastPlotException() is { } fault)
            throw new InvalidOperationException($"The plot of {xScale.Title} against {yScale.Title} failed: {fault.Message}", fault);
        return $"""
            <svg class="chart" viewBox="0 0 {Width} {Height}" width="{Width}" height="{Height}" role="img"
            aria-label="{xScale.Title} against {yScale.Title}" fill="none">{canvas.Content}{links.Select(Hotspot)}</svg>
            """;
    }

    private Html Hotspot((string Address, string Title, DataPoint At) link)
    {
        var at = Model.Axes[0].Transform(link.At.X, link.At.Y, Model.Axes[1]);
        return $"""<a href="{link.Address}" tabindex="-1"><title>{link.Title}</title><circle cx="{at.X:0}" cy="{at.Y:0}" r="7"/></a>""";
    }

    private Chart Rule(string? name, LineAnnotation line, Pen pen)
    {
        (line.Color, line.LineStyle, line.StrokeThickness) = (pen.Colour, pen.Dash, pen.Width);
        Model.Annotations.Add(line);
        return Named(name, LegendShape.Line, pen);
    }

    private Chart Named(string? name, LegendShape shape, Pen pen)
    {
        if (name is not null)
            Legend.Add(new LegendEntry(name, shape, pen));
        return this;
    }
}
