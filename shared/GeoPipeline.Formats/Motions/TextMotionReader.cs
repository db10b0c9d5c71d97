using System.Text.RegularExpressions;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Motions;

/// <summary>A table of time and acceleration, or of accelerations alone. The unit is stated, never guessed.</summary>
internal static partial class TextMotionReader
{
    public const string Format = "text";

    public static AccelerogramFile Read(MotionText text, string? units, double? timeStepS)
    {
        var layout = TextMotionLayout.Of(text.Lines);
        if (layout.ValueHeadings is [var name, ..] && OtherQuantity().IsMatch(name)
            && !name.Contains("acc", StringComparison.OrdinalIgnoreCase))
            throw MotionFault.NotAcceleration(layout.FirstRow, name);
        var gPerUnit = GPerUnit(layout, units);
        var (samples, times) = ReadRows(text, layout);

        if (layout.TimeColumn is not null)
        {
            timeStepS = times.StepS;
            times.ThrowIfUneven(times.StepS);
        }
        var record = samples.ToRecord(samples.Count, timeStepS ?? throw NoTimeStep(), gPerUnit);
        return new AccelerogramFile(Format, record, IsVertical: false);
    }

    private static (SampleList Samples, TimeColumn Times) ReadRows(MotionText text, TextMotionLayout layout)
    {
        var (samples, times) = (new SampleList(text), new TimeColumn());
        var secondsPerUnit = layout.TimeHeadings.Any(Milliseconds().IsMatch) ? 0.001 : 1;
        var decimalMark = default(char);
        for (var line = layout.FirstRow + 1; line <= text.Lines.Count; line++)
        {
            var row = text.Lines[line - 1];
            if (TextMotionLayout.IsBlank(row) || row.StartsWith('#'))
                continue;
            var cells = TextMotionLayout.Cells(row, layout.Separator);
            if (cells.Count > layout.Columns || cells.Count <= Math.Max(layout.ValueColumn, layout.TimeColumn ?? 0))
            {
                throw text.LastLineIsOpen && line == text.Lines.Count && cells.Count < layout.Columns
                    ? samples.NotANumber(row, line)
                    : MotionFault.BadValue(line, row, "a row like the first");
            }
            if (layout.TimeColumn is { } timeColumn)
                times.Add(Number(cells[timeColumn], line) * secondsPerUnit, line);
            samples.Add(Number(cells[layout.ValueColumn], line), cells[layout.ValueColumn], line);
        }
        return (samples, times);

        double Number(string cell, int line)
        {
            if (!NumberText.TryParseEither(cell, out var value, out var mark))
                throw samples.NotANumber(cell, line);
            if (decimalMark == default)
                decimalMark = mark;
            return mark == default || mark == decimalMark
                ? value
                : throw MotionFault.BadValue(line, cell, $"the decimal mark '{decimalMark}' of the lines above");
        }
    }

    private static double GPerUnit(TextMotionLayout layout, string? units)
    {
        if (units is not null)
            return AccelerationUnits.GPerUnit(units) ?? throw new ArgumentException("Expected g, m/s2, cm/s2 or gal.", nameof(units));
        return layout.ValueHeadings.Select(AccelerationUnits.InHeading).FirstOrDefault(gPerUnit => gPerUnit is not null)
            ?? throw new FileRejectedException(MotionFault.UnitsUnknown,
                $"No unit of acceleration stands above line {layout.FirstRow + 1}. Name the column acc_g, acc_m_s2 or acc_cm_s2, or add {{ file: {FileRejectedException.PathPlaceholder}, units: g }} (or m/s2, cm/s2, gal) to site_response.motions.");
    }

    private static FileRejectedException NoTimeStep() => new(MotionFault.UnevenStep,
        $"The file has one column and so no time step. Add dt_s to its entry in site_response.motions.");

    [GeneratedRegex(@"\b(vel|disp)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex OtherQuantity();

    [GeneratedRegex("(?<![a-z])(ms|msec|millisec)(onds?)?(?![a-z])", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Milliseconds();
}
