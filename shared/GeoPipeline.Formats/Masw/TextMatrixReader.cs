using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Text;
using static GeoPipeline.Formats.Masw.RecordChecks;

namespace GeoPipeline.Formats.Masw;

/// <summary>A column for each channel and a row for each sample. All before the first line of six or more numbers is header.</summary>
internal static class TextMatrixReader
{
    public static bool HasMatrix(string text)
    {
        var lines = new LineReader(text);
        return FindFirstRow(ref lines, out _) is not null;
    }

    public static ShotRecord Read(string text)
    {
        var lines = new LineReader(text);
        var separator = FindFirstRow(ref lines, out var first)
            ?? throw BadFile($"No line holds six or more numbers, one for each channel.");
        var line = first.AsSpan();
        var columns = NumberRow.Cells(line, separator).ConvertAll(_ => new List<double>());
        do
        {
            if (NumberRow.IsEmpty(line))
                continue;
            var cells = NumberRow.Cells(line, separator);
            if (cells.Count != columns.Count)
            {
                throw BadFile($"Line {lines.Number} has {cells.Count} values, but the first row has {columns.Count}.",
                    $"Every row needs one for each channel.");
            }
            CheckSize(columns.Count, columns[0].Count + 1);
            for (var j = 0; j < cells.Count; j++)
            {
                columns[j].Add(NumberRow.Sample(cells[j])
                    ?? throw BadFile(
                        $"Line {lines.Number} has '{NumberRow.Excerpt(cells[j])}' for channel {j + 1}, where a number is expected."));
            }
        }
        while (lines.Next(out line));

        return new ShotRecord(
            columns.ConvertAll(column => new ShotTrace(column.ToArray(), Receiver: null)), SampleIntervalS: null, Source: null);
    }

    private static char? FindFirstRow(scoped ref LineReader lines, out string line)
    {
        while (lines.Next(out var next))
        {
            line = next.ToString();
            if (NumberRow.SeparatorOfNumbers(next, ShotGather.MinChannels) is { } separator)
                return separator;
        }

        line = "";
        return null;
    }
}
