using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Motions;

/// <summary>
/// The lines of a record's file. If the last is open, nothing follows its last character, and its last number may be cut.
/// </summary>
internal sealed record MotionText(IReadOnlyList<string> Lines, bool LastLineIsOpen)
{
    private const int OpeningBytes = 16_384;
    private const int MaxBytes = 64 << 20;

    public static MotionText Of(ReadOnlySpan<byte> content)
    {
        if (content.Length > MaxBytes)
            throw MotionFault.TooLong();
        var text = TextDecoder.Decode(content);
        return new MotionText(LineReader.Split(text), text is [.., var last] && !char.IsWhiteSpace(last));
    }

    /// <summary>Enough lines to tell the format by.</summary>
    public static List<string> Opening(ReadOnlyMemory<byte> content) =>
        LineReader.Split(TextDecoder.DecodeStart(content.Span, OpeningBytes));

    public static string[] Words(string line) => line.Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);

    /// <summary>A line that the format demands, by its number from 1.</summary>
    public string HeaderLine(int number) => number <= Lines.Count ? Lines[number - 1] : throw MotionFault.HeaderCut(Lines.Count);

    /// <summary>A number that the header must give.</summary>
    public static double HeaderNumber(ReadOnlySpan<char> text, int line, string meaning) =>
        NumberText.TryParse(text.Trim(), out var value) ? value : throw MotionFault.BadValue(line, text, meaning);

    /// <summary>A count that the header must give.</summary>
    public static int HeaderCount(ReadOnlySpan<char> text, int line, string meaning) =>
        HeaderNumber(text, line, meaning) is >= 0 and <= int.MaxValue and var count && double.IsInteger(count)
            ? (int)count
            : throw MotionFault.BadValue(line, text, meaning);
}
