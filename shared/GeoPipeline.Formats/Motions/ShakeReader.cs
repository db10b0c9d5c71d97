namespace GeoPipeline.Formats.Motions;

/// <summary>The input records of SHAKE2000 and of SHAKE91's example, in g. The second line describes the file.</summary>
internal static class ShakeReader
{
    public const string Format = "shake";

    private const string Shake2000Mark = "SHAKE2000 Conversion:";
    private const string Shake91Mark = "\"Total No. of Points";

    public static bool Recognises(IReadOnlyList<string> lines) =>
        lines is [_, var second, ..] && (StartsWith(second, Shake2000Mark) || StartsWith(second, Shake91Mark));

    public static AccelerogramFile Read(MotionText text)
    {
        var line = text.HeaderLine(2).Trim();
        _ = text.HeaderLine(3);
        var (points, step, headerLines, fieldWidth) = StartsWith(line, Shake2000Mark) ? Shake2000Layout(line) : Shake91Layout(line);
        var count = MotionText.HeaderCount(points, 2, "the number of values");
        var timeStepS = MotionText.HeaderNumber(step, 2, "the time step");
        var record = FortranValues.Read(text, headerLines, count, fieldWidth).ToRecord(count, timeStepS, gPerUnit: 1);
        return new AccelerogramFile(Format, record, IsVertical: false);
    }

    private static (string Points, string Step, int HeaderLines, int? FieldWidth) Shake2000Layout(string line) =>
        MotionText.Words(line[Shake2000Mark.Length..]) is [var points, var step, var header, _, var width, ..]
        && MotionText.HeaderCount(header, 2, "the number of header lines") is >= 2 and var headerLines
        && MotionText.HeaderCount(width, 2, "the width of a value") is >= 1 and <= 80 and var fieldWidth
            ? (points, step, headerLines, fieldWidth)
            : throw MotionFault.BadValue(2, line, "the count, time step, header lines, values a line and width");

    private static (string Points, string Step, int HeaderLines, int? FieldWidth) Shake91Layout(string line) =>
        line.Split(',') is [_, var points, _, var step]
            ? (points, step, 3, null)
            : throw MotionFault.BadValue(2, line, "the count and the time step");

    private static bool StartsWith(string line, string mark) =>
        line.AsSpan().TrimStart().StartsWith(mark, StringComparison.OrdinalIgnoreCase);
}
