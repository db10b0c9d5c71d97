using System.Text.RegularExpressions;
using GeoPipeline.Formats.Recognition;
using GeoPipeline.Formats.Text;
using static System.FormattableString;

namespace GeoPipeline.Formats.Survey;

/// <summary>
/// The Geotechnical Exchange Format's CPT and BORE reports. Columns go by their quantity number, never by position or name.
/// </summary>
internal sealed partial class GefFormat : ISurveyFormat
{
    private const int MostColumns = 250;

    private static readonly Dictionary<double, Quantity> ConeQuantities = new()
    {
        [1] = Quantity.Depth,
        [2] = Quantity.Qc,
        [3] = Quantity.Fs,
        [6] = Quantity.U2,
        [8] = Quantity.Inclination,
        [11] = Quantity.CorrectedDepth,
        [13] = Quantity.Qt,
    };

    private static readonly Dictionary<double, Quantity> BoreQuantities = new() { [1] = Quantity.Top, [2] = Quantity.Bottom };

    private static readonly Dictionary<double, string> Systems =
        new() { [31000] = "28992", [28992] = "28992", [32000] = "31370", [31370] = "31370" };

    // The principal soils of NEN 5104: grind, zand, leem, klei, veen.
    private static readonly Dictionary<char, string> Soils =
        new() { ['G'] = "gravel", ['Z'] = "sand", ['L'] = "silt", ['K'] = "clay", ['V'] = "peat" };

    public string Name => "gef";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => opening.StartsWith("#GEFID", StringComparison.OrdinalIgnoreCase);

    public void Parse(ReadOnlyMemory<char> content, RawSurvey survey)
    {
        var reader = new LineReader(content.Span);
        var header = GefHeader.Read(ref reader);
        var table = new RawTable(KindOf(header), survey.StandardDecimals, content.Span.Count('\n'))
        {
            Id = header["TESTID"]?.Text is { Length: > 0 } id ? id : null,
        };
        survey.Tables.Add(table);
        ReadRecords(ref reader, header, table, MapColumns(header, table), survey);
        AddFacts(header, table, survey);
    }

    private static TableKind KindOf(GefHeader header)
    {
        var codes = header.All("REPORTCODE").Concat(header.All("PROCEDURECODE")).Select(line => line.Text).ToList();
        if (codes.Count == 0 || codes.Exists(code => code.Contains("CPT-Report", StringComparison.OrdinalIgnoreCase)))
            return TableKind.Cone;
        return codes.Exists(code => code.Contains("BORE-Report", StringComparison.OrdinalIgnoreCase))
            ? TableKind.Layers
            : throw new FileRejectedException(FileRecogniser.Unsupported,
                $"This GEF file is a {WarningLog.Quote(codes[0])}. Only CPT and BORE reports are read. To silence this: {WayOut.Ignore}");
    }

    /// <summary>For each of the file's columns, where its cells go; null for one that is not read.</summary>
    private static RawColumn?[] MapColumns(GefHeader header, RawTable table)
    {
        var quantities = table.Kind == TableKind.Cone ? ConeQuantities : BoreQuantities;
        var (columns, width) = (new RawColumn?[MostColumns], 0);
        foreach (var info in header.All("COLUMNINFO"))
        {
            if (info.Number(0) is not (>= 1 and <= MostColumns and var position) || !double.IsInteger(position))
                throw new FileRejectedException("malformed",
                    $"At {info.Place}: expected a column number from 1 to {MostColumns} after #COLUMNINFO.");
            var number = (int)position;
            width = Math.Max(width, number);
            if (info.Number(info.Fields.Length - 1) is not { } code || !quantities.TryGetValue(code, out var quantity)
                || table[quantity] is not null)
                continue;
            if (columns[number - 1] is not null)
                throw new FileRejectedException("malformed", $"At {info.Place}: column {number} is declared twice. Correct the header.");
            columns[number - 1] = table.AddColumn(quantity, info[2], info.Unit(1));
            columns[number - 1]!.Void = header.Numbered("COLUMNVOID", number)?.Number(1);
        }
        var complete = table.Kind == TableKind.Layers
            ? table.Columns.Count == 2
            : (table[Quantity.Depth] ?? table[Quantity.CorrectedDepth]) is not null
                && (table[Quantity.Qc] ?? table[Quantity.Qt]) is not null;
        if (complete)
            return columns[..width];
        var needed = table.Kind == TableKind.Layers ? "1 (top) and 2 (bottom)" : "1 or 11 (depth) and 2 or 13 (cone resistance)";
        var found = string.Join(", ", header.All("COLUMNINFO").Take(30).Select(info => WarningLog.Quote(info.Text)));
        throw new FileRejectedException("missing_column",
            $"Expected #COLUMNINFO lines that end in the quantities {needed}. The columns: {found}. Export the file again.");
    }

    private static void ReadRecords(ref LineReader reader, GefHeader header, RawTable table, RawColumn?[] columns, RawSurvey survey)
    {
        var (separator, recordEnd) = (header["COLUMNSEPARATOR"]?.Text.FirstOrDefault() ?? default, header["RECORDSEPARATOR"]?.Text ?? "");
        var (soil, description) = table.Kind == TableKind.Layers
            ? (table.AddColumn(Quantity.Soil, "soil"), table.AddColumn(Quantity.Description, "description"))
            : (null, null);
        var (records, shortLine) = (0, 0);
        Span<Range> fields = stackalloc Range[columns.Length];
        while (reader.Next(out var line))
        {
            survey.Cancellation.ThrowIfCancellationRequested();
            while (!line.IsEmpty)
            {
                var record = TakeRecord(ref line, recordEnd, hasQuotes: soil is not null);
                if (record.IsEmpty)
                    continue;
                records++;
                if (shortLine > 0)
                    survey.Warnings.Add("bad_value", Place.Line(shortLine),
                        $"a record has fewer than {columns.Length} columns and is left out.");
                shortLine = TrySplit(record, separator, fields) ? 0 : reader.Number;
                if (shortLine > 0)
                    continue;
                table.Lines.Add(reader.Number);
                for (var i = 0; i < columns.Length; i++)
                    columns[i]?.Add(record[fields[i]]);
                if (soil is not null)
                    AddDescription(record[fields[^1].End..].ToString(), soil, description!);
            }
        }
        if (shortLine > 0)
            survey.Warnings.Add("truncated", Place.Line(shortLine), $"the last record is cut short and is left out. Copy the file again.");
        else if (header["LASTSCAN"]?.Number(0) is { } declared && records < declared)
            survey.Warnings.Add("truncated", Place.Line(reader.Number),
                $"the file ends after {records} of its {declared} records. Copy it again.");
    }

    private static ReadOnlySpan<char> TakeRecord(scoped ref ReadOnlySpan<char> line, string recordEnd, bool hasQuotes)
    {
        var end = recordEnd.Length == 0 ? -1 : line.IndexOf(recordEnd[0]);
        if (end >= 0 && hasQuotes && line[..end].Count('\'') % 2 == 1 && line[end..].IndexOf('\'') is >= 0 and var close)
            end = line[(end + close)..].IndexOf(recordEnd[0]) is >= 0 and var next ? end + close + next : -1;
        var record = end < 0 ? line : line[..end];
        line = end < 0 ? default : line[(end + 1)..];
        return record.Trim();
    }

    private static bool TrySplit(ReadOnlySpan<char> record, char separator, Span<Range> fields)
    {
        var start = 0;
        foreach (ref var field in fields)
        {
            while (start < record.Length && record[start] is ' ' or '\t')
                start++;
            if (start >= record.Length)
                return false;
            var length = separator == default ? record[start..].IndexOfAny(' ', '\t') : record[start..].IndexOf(separator);
            var end = length < 0 ? record.Length : start + length;
            field = start..end;
            start = end + 1;
        }
        return true;
    }

    private static void AddDescription(string rest, RawColumn soil, RawColumn description)
    {
        var codes = Quoted().Matches(rest).Select(match => match.Groups[1].Value.Trim()).Where(code => code.Length > 0).ToList();
        soil.Add(codes is [[_] or [_, >= 'a' and <= 'z', ..], ..] ? Soils.GetValueOrDefault(codes[0][0], "") : "");
        description.Add(string.Join(' ', codes));
    }

    private static void AddFacts(GefHeader header, RawTable table, RawSurvey survey)
    {
        if (header["XYID"] is { } position)
        {
            survey.AddFact(table.Location, position.Place, Quantity.X, "XYID", position[1]);
            survey.AddFact(table.Location, position.Place, Quantity.Y, "XYID", position[2]);
            survey.AddFact(table.Location, position.Place, Quantity.Crs, "XYID", Systems.GetValueOrDefault(position.Number(0) ?? 0, ""));
        }
        if (header["ZID"] is { } level)
            survey.AddFact(table.Location, level.Place, Quantity.Elevation, "ZID", level[1], "m");
        if (table.Kind == TableKind.Cone && header.Numbered("MEASUREMENTVAR", 3) is { } ratio)
            survey.AddFact(table.Location, ratio.Place, Quantity.AreaRatio, "MEASUREMENTVAR 3", ratio[1]);
        if (table.Kind == TableKind.Cone && header.Numbered("MEASUREMENTVAR", 13) is { } predrill)
            AddLength(predrill, Quantity.Predrill);
        if (header.Numbered("MEASUREMENTVAR", 14) is not { } water || water.Number(1) is 0 or <= -777 || NumberText.IsMissing(water[1]))
            return;
        if (water.Text.Contains("diepte", StringComparison.OrdinalIgnoreCase)
            || water.Text.Contains("depth", StringComparison.OrdinalIgnoreCase))
        {
            AddLength(water, Quantity.WaterDepth);
            return;
        }
        // The standard makes it a level above the ZID datum, but Flemish files and other programs make it a depth.
        var asLevel = header["ZID"]?.Number(1) - water.Number(1) is { } depthM ? Invariant($" (a depth of {depthM:0.###} m)") : "";
        var readings = $"may be a depth of {water[1]} m or a level of {water[1]} m{asLevel}";
        survey.Warnings.Add("water_level_unclear", water.Place,
            $"the groundwater value {readings}, and is not used. State locations.{table.Id ?? "ID"}.water_depth_m.");

        void AddLength(GefLine line, Quantity quantity)
        {
            var unit = NameKey.Of(line.Unit(2)).Length == 0 ? "m" : line.Unit(2);
            survey.AddFact(table.Location, line.Place, quantity, $"MEASUREMENTVAR {line[0]}", line[1], unit).Void = 0;
        }
    }

    [GeneratedRegex("'([^']*)'")]
    private static partial Regex Quoted();
}
