using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>
/// The Swedish Geotechnical Society's format: <c>$</c> opens a test, <c>#</c> its data, and lines are <c>KEY=value</c> pairs.
/// </summary>
internal sealed class SgfFormat : ISurveyFormat
{
    private static readonly string[] ConeMethods = ["7", "07", "107A", "107B"];

    private static readonly (string Key, Quantity Quantity, string Unit)[] Channels =
    [
        ("D", Quantity.Depth, "m"), ("QC", Quantity.Qc, "MPa"), ("Q", Quantity.Qc, "MPa"), ("U", Quantity.U2, "kPa"),
        ("FS", Quantity.Fs, "kPa"), ("F", Quantity.Fs, "kPa"),
    ];

    private static readonly (string Key, Quantity Quantity)[] Facts =
        [("HO", Quantity.Predrill), ("IE", Quantity.AreaRatio), ("MA", Quantity.AreaRatio), ("HG", Quantity.WaterDepth)];

    public string Name => "sgf";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => new LineReader(opening).Next(out var line) && line.Trim() is "$";

    public void Parse(ReadOnlyMemory<char> content, RawSurvey survey)
    {
        var reader = new LineReader(content.Span);
        for (var scope = 0; reader.Position < content.Length; scope++)
        {
            var header = ReadHeader(ref reader);
            var isCone = header.TryGetValue("HM", out var method) && ConeMethods.Contains(method.Value, StringComparer.OrdinalIgnoreCase);
            // A comma before a digit separates no pair, so it can only be a decimal mark.
            var table = new RawTable(TableKind.Cone, DecimalRule.Either) { Id = header.GetValueOrDefault("HK").Value, Scope = scope };
            ReadData(ref reader, isCone ? table : null, survey.Cancellation);
            if (!isCone)
                continue;
            survey.Tables.Add(table);
            foreach (var (key, quantity) in Facts.Where(fact => header.ContainsKey(fact.Key)))
                survey.AddFact(table.Location, header[key].Place, quantity, key, header[key].Value.Replace(',', '.'), "m").Void = 0;
        }
        if (survey.Tables.Count == 0)
        {
            throw new FileRejectedException(FileRecogniser.Unsupported,
                $"This SGF file holds no cone test (HM=7, 07, 107A or 107B), and no other is read. To silence this: {WayOut.Ignore}");
        }
    }

    private static Dictionary<string, (string Value, Place Place)> ReadHeader(ref LineReader reader)
    {
        var header = new Dictionary<string, (string, Place)>(StringComparer.OrdinalIgnoreCase);
        while (reader.Next(out var line) && line.Trim() is not "#")
        {
            if (line.Trim() is "$")
                header.Clear();
            while (TakePair(ref line, out var key, out var value))
            {
                if (!value.IsEmpty)
                    header.TryAdd(key.ToString(), (value.ToString(), Place.Line(reader.Number)));
            }
        }
        return header;
    }

    /// <summary>Reads up to the next test, into <paramref name="table"/> if there is one.</summary>
    private static void ReadData(ref LineReader reader, RawTable? table, CancellationToken cancellation)
    {
        var columns = table is null
            ? []
            : Array.ConvertAll(Channels, channel => table.AddColumn(channel.Quantity, channel.Key, channel.Unit));
        var (written, isLegend) = (new HashSet<string>(), false);
        while (reader.Next(out var line) && line.Trim() is not "$")
        {
            cancellation.ThrowIfCancellationRequested();
            isLegend |= line.Trim() is "#$";
            if (table is null || isLegend || !line.Contains('='))
                continue;
            table.Lines.Add(reader.Number);
            while (TakePair(ref line, out var key, out var value))
            {
                foreach (var column in columns)
                {
                    if (column.Values.Length < table.Lines.Count && key.Equals(column.Heading, StringComparison.OrdinalIgnoreCase))
                    {
                        column.Add(value);
                        written.Add(column.Heading);
                    }
                }
            }
            foreach (var column in columns.Where(column => column.Values.Length < table.Lines.Count))
                column.Add(double.NaN);
        }
        // Q and F are the older keys. Beside FS, F is a flag.
        table?.Columns.RemoveAll(column => column.Heading == (written.Contains("QC") ? "Q" : "QC"));
        table?.Columns.RemoveAll(column => column.Heading == (written.Contains("FS") ? "F" : "FS"));
    }

    private static bool TakePair(scoped ref ReadOnlySpan<char> line, out ReadOnlySpan<char> key, out ReadOnlySpan<char> value)
    {
        key = value = default;
        if (line.IsEmpty)
            return false;
        var end = 0;
        while (end < line.Length && !(line[end] == ',' && (end + 1 == line.Length || line[end + 1] == '%' || char.IsLetter(line[end + 1]))))
            end++;
        if (line[..end].IndexOf('=') is >= 0 and var equals)
        {
            key = line[..equals].Trim();
            value = line[(equals + 1)..end].Trim();
        }
        line = line[Math.Min(end + 1, line.Length)..];
        return true;
    }
}
