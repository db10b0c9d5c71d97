using System.Buffers;
using GeoPipeline.Engineering;

namespace GeoPipeline.Formats.Motions;

/// <summary>The SMC files of the USGS: 11 lines of text, 48 integers, 50 reals, comments, and values in cm/s².</summary>
internal static class SmcReader
{
    public const string Format = "smc";

    private const int TextLines = 11;
    private const int IntegerLines = 6;
    private const int RealLines = 10;
    private const double UndefinedReal = 1e38;

    private static readonly SearchValues<char> IntegerCharacters = SearchValues.Create("0123456789- ");

    public static bool Recognises(IReadOnlyList<string> lines) => lines is [[>= '0' and <= '9', ..] first, ..]
        && (first.Contains("CORRECTED ACCELEROGRAM", StringComparison.Ordinal)
            || lines.Skip(TextLines).Take(IntegerLines).Count(IsIntegerLine) == IntegerLines && lines.Count > TextLines + IntegerLines
                && lines[TextLines + IntegerLines].Contains('.'));

    public static AccelerogramFile Read(MotionText text)
    {
        if (text.HeaderLine(1)[0] > '2')
            throw MotionFault.NotAcceleration(1, text.HeaderLine(1));
        var rateLine = TextLines + IntegerLines + 1;
        _ = text.HeaderLine(rateLine + RealLines);

        var samplesPerS = MotionText.HeaderNumber(Field(text.HeaderLine(rateLine), 1, 15), rateLine, "the sampling rate");
        if (samplesPerS > UndefinedReal)
            throw new FileRejectedException(MotionFault.UnevenStep,
                $"Line {rateLine} gives no sampling rate, so the record is unevenly sampled. Use the corrected record of the same recording.");

        var (comments, count) = (Count(text, 16, "the number of comment lines"), Count(text, 17, "the number of values"));
        var headerLines = TextLines + IntegerLines + RealLines + Math.Min(comments, text.Lines.Count);
        var samples = FortranValues.Read(text, headerLines, count, fieldWidth: Integer(text, 47).Text == "8" ? 14 : 10);
        var record = samples.ToRecord(count, 1 / samplesPerS, 0.01 / Constants.GravityMS2);
        return new AccelerogramFile(Format, record, Integer(text, 13).Text is "0" or "180");
    }

    private static bool IsIntegerLine(string line) =>
        line.TrimEnd().Length == 80 && MotionText.Words(line).Length == 8 && !line.AsSpan().ContainsAnyExcept(IntegerCharacters);

    private static int Count(MotionText text, int number, string meaning)
    {
        var (written, line) = Integer(text, number);
        return MotionText.HeaderCount(written, line, meaning);
    }

    private static (string Text, int Line) Integer(MotionText text, int number)
    {
        var line = TextLines + 1 + (number - 1) / 8;
        return IsIntegerLine(text.HeaderLine(line))
            ? (Field(text.HeaderLine(line), (number - 1) % 8, 10), line)
            : throw MotionFault.BadValue(line, text.HeaderLine(line), "a row of 8 integers, each 10 wide,");
    }

    private static string Field(string line, int index, int width) =>
        line.PadRight((index + 1) * width).Substring(index * width, width).Trim();
}
