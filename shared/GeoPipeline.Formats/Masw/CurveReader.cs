using GeoPipeline.Engineering.Masw;
using GeoPipeline.Formats.Text;
using static GeoPipeline.Formats.Masw.RecordChecks;

namespace GeoPipeline.Formats.Masw;

/// <summary>Picked dispersion curves: our CSV, and the text that MASWaves and Geopsy export.</summary>
internal static class CurveReader
{
    public const string Csv = "csv", Maswaves = "maswaves", Geopsy = "geopsy";
    private const string Frequency = "frequency_hz", Velocity = "velocity_m_s", Std = "std_m_s";
    private const int MinPoints = 5, MaxPoints = 2000, MaxTitleLines = 20;
    private const double DefaultStdShare = 0.05, MinVelocityMS = 10, MaxVelocityMS = 10_000;
    private const double MinFrequencyHz = 0.001, MaxFrequencyHz = 100_000;

    /// <summary>The format that a header near the top names, if there is one.</summary>
    public static string? FormatByHeader(string text) => FindHeader(text)?.Format;

    /// <summary>The same for a file that nobody named, where a wider table, such as our own results, is not taken for a curve.</summary>
    public static string? FormatByExactHeader(string text) =>
        FindHeader(text) is { } header && header.Names.Count(name => name != "") <= 3 ? header.Format : null;

    /// <summary>Geopsy's export has no header: after the comments come three numbers to a line.</summary>
    public static bool LooksLikeGeopsy(string text)
    {
        for (var lines = new LineReader(text); lines.Next(out var line);)
        {
            if (!NumberRow.IsEmpty(line))
                return NumberRow.SeparatorOfNumbers(line, atLeast: 3) is { } separator && NumberRow.Cells(line, separator).Count == 3;
        }

        return false;
    }

    public static List<DispersionPoint> Read(string text)
    {
        var header = FindHeader(text) ?? new Header(Geopsy, 0, null, []);
        var (points, lineOfFrequency) = (new List<DispersionPoint>(), new Dictionary<double, int>());
        for (var lines = new LineReader(text); lines.Next(out var line);)
        {
            if (lines.Number <= header.Line || NumberRow.IsEmpty(line))
                continue;
            var separator = header.Separator ?? NumberRow.SeparatorOfNumbers(line, atLeast: 2) ?? NumberRow.Blanks;
            var point = Point(header, new Row(lines.Number, NumberRow.Cells(line, separator)));
            if (!lineOfFrequency.TryAdd(point.FrequencyHz, lines.Number))
            {
                throw BadFile($"Line {lines.Number} repeats the frequency {point.FrequencyHz:G6} Hz of line",
                    $"{lineOfFrequency[point.FrequencyHz]}. Keep the fundamental mode only, one point to a frequency.");
            }
            points.Add(point);
            if (points.Count > MaxPoints)
                throw BadFile($"The curve has more than {MaxPoints} points. Resample it: the inversion fits 40.");
        }

        return points.Count >= MinPoints
            ? [.. points.OrderBy(point => point.FrequencyHz)]
            : throw BadFile($"The curve has {points.Count} points; it needs at least {MinPoints}.");
    }

    private static DispersionPoint Point(Header header, Row row)
    {
        var point = header.Format switch
        {
            Csv => CsvPoint(header.Names, row),
            Maswaves => MaswavesPoint(row),
            _ => GeopsyPoint(row),
        };
        if (point is { VelocityMS: >= MinVelocityMS and <= MaxVelocityMS, FrequencyHz: >= MinFrequencyHz and <= MaxFrequencyHz })
            return point.StdMS >= 1e-9 * point.VelocityMS
                ? point
                : throw BadFile($"Line {row.Line} gives a standard deviation of next to nothing. Give a realistic one.");
        var hint = header.Format == Geopsy
            ? $"Without a header the second column is a slowness in s/m; for velocities add the header {Frequency},{Velocity},{Std}."
            : "Check the units.";
        throw BadFile($"Line {row.Line} gives {point.VelocityMS:G6} m/s at {point.FrequencyHz:G6} Hz;",
            $"expected {MinVelocityMS} to {MaxVelocityMS} m/s at {MinFrequencyHz} to {MaxFrequencyHz} Hz. {hint}");
    }

    private static DispersionPoint CsvPoint(List<string> names, Row row)
    {
        row.CheckAtMost(names.Count);
        var (velocityMS, std) = (row.Positive(names.IndexOf(Velocity), Velocity), names.IndexOf(Std));
        var hasStd = std >= 0 && std < row.Cells.Count && !NumberText.IsMissing(row.Cells[std]);
        return new DispersionPoint(
            row.Positive(names.IndexOf(Frequency), Frequency), velocityMS, hasStd ? row.Positive(std, Std) : DefaultStdShare * velocityMS);
    }

    private static DispersionPoint MaswavesPoint(Row row)
    {
        row.CheckAtMost(4);
        var (wavelengthM, velocityMS) = (row.Positive(0, "the wavelength"), row.Positive(1, "the velocity"));
        var (lowMS, upMS) = (row.Positive(2, "c_low"), row.Positive(3, "c_up"));
        return upMS > lowMS
            ? new DispersionPoint(velocityMS / wavelengthM, velocityMS, (upMS - lowMS) / 2)
            : throw BadFile($"Line {row.Line} has c_low = {lowMS} and c_up = {upMS}; c_up must be the greater.");
    }

    private static DispersionPoint GeopsyPoint(Row row)
    {
        row.CheckAtMost(3);
        var (frequencyHz, velocityMS, factor) =
            (row.Positive(0, "the frequency"), 1 / row.Positive(1, "the slowness"), row.Positive(2, "the factor"));
        return factor > 1
            ? new DispersionPoint(frequencyHz, velocityMS, velocityMS * (factor - 1))
            : throw BadFile(
                $"Line {row.Line} has {factor} in its third column; expected Geopsy's factor of uncertainty, which is above 1.");
    }

    private static Header? FindHeader(string text)
    {
        for (var lines = new LineReader(text); lines.Next(out var line) && lines.Number <= MaxTitleLines;)
        {
            if (line.TrimStart(" \t\"").StartsWith("wavelength [m]", StringComparison.OrdinalIgnoreCase))
                return new Header(Maswaves, lines.Number, null, []);
            if (!line.Contains(Frequency, StringComparison.OrdinalIgnoreCase))
                continue;
            foreach (var separator in (ReadOnlySpan<char>)[.. DelimitedRow.Separators, NumberRow.Blanks])
            {
                var names = NumberRow.Cells(line, separator).ConvertAll(name => name.ToLowerInvariant());
                // Further columns are passed over only beside std_m_s: one of them might be the deviation under another name.
                bool Once(string wanted) => names.Count(name => name == wanted) == 1;
                if (Once(Frequency) && Once(Velocity) && (Once(Std) || names.Count(name => name != "") == 2))
                    return new Header(Csv, lines.Number, separator, names);
            }
        }

        return null;
    }

    private sealed record Header(string Format, int Line, char? Separator, List<string> Names);

    private sealed record Row(int Line, List<string> Cells)
    {
        public void CheckAtMost(int columns)
        {
            if (Cells.Count > columns)
            {
                throw BadFile($"Line {Line} has {Cells.Count} values; expected {columns}.",
                    $"With decimal commas, put semicolons or tabs between the values.");
            }
        }

        public double Positive(int column, string name)
        {
            var cell = Cells.ElementAtOrDefault(column) ?? "";
            return NumberText.TryParseEither(cell, out var value, out _) && value > 0
                ? value
                : throw BadFile(
                    $"Line {Line} has '{NumberRow.Excerpt(cell)}' for {name}; expected a number above 0. Correct or delete the line.");
        }
    }
}
