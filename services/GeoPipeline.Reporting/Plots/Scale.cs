using System.Globalization;
using OxyPlot;
using OxyPlot.Axes;

namespace GeoPipeline.Reporting.Plots;

/// <summary>An axis. Its title carries the unit, as in "Depth, m". A limit left out follows the data.</summary>
internal sealed record Scale(string Title, double Min = double.NaN, double Max = double.NaN)
{
    public bool Log { get; init; }

    /// <summary>Values grow downward, and the other axis moves to the top.</summary>
    public bool Downward { get; init; }

    /// <summary>False for a strip that shares its neighbour's axis.</summary>
    public bool Labelled { get; init; } = true;

    public double Step { get; init; } = double.NaN;

    public static Scale Depth(double maxM, double minM = 0) => new("Depth, m", minM, maxM) { Downward = true };

    public Axis ToAxis(AxisPosition position)
    {
        Axis axis = Log ? new LogarithmicAxis() : new RoomyAxis();
        (axis.Position, axis.Title, axis.MajorStep) = (position, Labelled ? Title : null, Step);
        (axis.Minimum, axis.Maximum) = (Min, Max > Min || double.IsNaN(Min) ? Max : double.NaN);
        (axis.StartPosition, axis.EndPosition) = Downward ? (1, 0) : (0, 1);
        (axis.MinimumPadding, axis.MaximumPadding) = (0.03, 0.05);
        (axis.MajorGridlineStyle, axis.MajorGridlineColor, axis.TicklineColor) = (LineStyle.Solid, Palette.Gridline, Palette.Slate);
        (axis.MajorTickSize, axis.MinorTickSize, axis.AxisTickToLabelDistance, axis.AxisTitleDistance) =
            (4, Log ? 2 : 0, 2, position == AxisPosition.Left ? 8 : 4);
        axis.IntervalLength = axis.IsHorizontal() ? 48 : 36;
        axis.LabelFormatter = value => Labelled ? Label(value) : "";
        return axis;
    }

    private static string Label(double value) => Math.Abs(value) < 1e-13
        ? "0"
        : value.ToString(Math.Abs(value) < 1e-4 ? "0.#e0" : "0.######", CultureInfo.InvariantCulture);
}
