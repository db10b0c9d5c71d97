using OxyPlot.Axes;

namespace GeoPipeline.Reporting.Plots;

/// <summary>A linear axis that labels only every second or third tick where its labels would otherwise run into each other.</summary>
internal sealed class RoomyAxis : LinearAxis
{
    private const double LetterWidth = 6.4;
    private const double Gap = 5;

    public override void GetTickValues(out IList<double> majorLabelValues, out IList<double> majorTickValues,
        out IList<double> minorTickValues)
    {
        base.GetTickValues(out majorLabelValues, out majorTickValues, out minorTickValues);
        if (!IsHorizontal() || majorLabelValues is not [var first, var second, ..])
            return;
        var room = Math.Abs(Transform(second) - Transform(first));
        var wanted = LetterWidth * majorLabelValues.Max(value => FormatValue(value).Length) + Gap;
        if (room > 0 && room < wanted)
            majorLabelValues = [.. majorLabelValues.Where((_, i) => i % Math.Ceiling(wanted / room) == 0)];
    }
}
