using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Motions;

/// <summary>
/// The input records of DEEPSOIL: a line with the count and the time step, then a time and an acceleration in g on each line.
/// </summary>
internal static class DeepsoilReader
{
    public const string Format = "deepsoil";

    /// <summary>
    /// Two columns of numbers could be anything, so the first line must agree with what follows: in the count or, since a file that
    /// was cut short has to be refused and not overlooked, in the step.
    /// </summary>
    public static bool Recognises(IReadOnlyList<string> lines)
    {
        var rows = lines.Where(line => !string.IsNullOrWhiteSpace(line));
        if (rows.Take(3).Select(Pair).ToList() is not [var (count, stepS), var (firstS, _), var (secondS, _)])
            return false;
        var startsEvenly = Math.Abs(firstS) <= 1.25 * stepS && Math.Abs(secondS - firstS - stepS) <= stepS / 4;
        return count >= 2 && double.IsInteger(count) && stepS > 0 && (startsEvenly || rows.Count() == count + 1);
    }

    public static AccelerogramFile Read(MotionText text)
    {
        var rows = text.Lines.Select((line, index) => (Text: line, Line: index + 1)).Where(row => !string.IsNullOrWhiteSpace(row.Text));
        var (declared, timeStepS) = Pair(rows.First().Text)!.Value;
        var count = declared <= SampleList.MaxPoints ? (int)declared : throw MotionFault.TooLong();
        var (samples, times) = (new SampleList(text), new TimeColumn());
        foreach (var (row, line) in rows.Skip(1).Take(count))
        {
            if (Pair(row) is not var (timeS, accelerationG))
                throw text.LastLineIsOpen && line == text.Lines.Count
                    ? samples.NotANumber(MotionText.Words(row)[^1], line)
                    : MotionFault.BadValue(line, row, "a time and an acceleration");
            times.Add(timeS, line);
            samples.Add(accelerationG, MotionText.Words(row)[1], line);
        }
        var record = samples.ToRecord(count, timeStepS, gPerUnit: 1);
        times.ThrowIfUneven(timeStepS);
        return new AccelerogramFile(Format, record, IsVertical: false);
    }

    private static (double First, double Second)? Pair(string line) =>
        MotionText.Words(line) is [var a, var b] && NumberText.TryParse(a, out var first) && NumberText.TryParse(b, out var second)
            ? (first, second)
            : null;
}
