using System.Text;
using GeoPipeline.Formats.Text;

namespace GeoPipeline.Formats.Survey;

/// <summary>What the two editions of AGS share.</summary>
internal static class AgsText
{
    /// <summary>Leaves out a last line that stops inside a field.</summary>
    public static ReadOnlySpan<char> WithoutCutLine(ReadOnlySpan<char> text, WarningLog warnings)
    {
        var start = text.LastIndexOfAny('\r', '\n') + 1;
        if (text[start..].Trim() is "" or [.., not ',', '"'])
            return text;
        var reader = new LineReader(text);
        while (reader.Position < text.Length)
            reader.Next(out _);
        ReportCut(reader.Number, warnings);
        return text[..start];
    }

    public static void ReportMisfit(AgsGroup group, int line, bool isLast, WarningLog warnings)
    {
        if (isLast)
            ReportCut(line, warnings);
        else if (group.IsRead)
            warnings.Add("bad_value", Place.Line(line),
                $"a row of {group.Name} does not have {group.Headings.Count} fields and is left out.");
    }

    private static void ReportCut(int line, WarningLog warnings) =>
        warnings.Add("truncated", Place.Line(line), $"the last line is cut short and is left out. Copy the file again.");
}

/// <summary>AGS 4: each row starts with its descriptor, and any other line continues the row before.</summary>
internal sealed class Ags4Format : ISurveyFormat
{
    public string Name => "ags4";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => opening.StartsWith("\"GROUP\"", StringComparison.OrdinalIgnoreCase);

    public void Parse(ReadOnlyMemory<char> content, RawSurvey survey)
    {
        var text = AgsText.WithoutCutLine(content.Span, survey.Warnings).TrimEnd();
        var groups = new List<AgsGroup> { new("") };
        var reader = new LineReader(text);
        while (reader.Next(out var line))
        {
            survey.Cancellation.ThrowIfCancellationRequested();
            var (number, group) = (reader.Number, groups[^1]);
            var row = WithContinuations(line.Trim(), ref reader);
            var isLast = reader.Position == text.Length;
            var fits = true;
            switch (DescriptorOf(row))
            {
                case "GROUP":
                    groups.Add(new AgsGroup(group.Cells(row).ElementAtOrDefault(1) ?? ""));
                    break;
                case "HEADING" when group.Headings.Count == 0:
                    group.AddHeadings(row);
                    break;
                case "HEADING":
                    groups.Add(new AgsGroup(group.Name));
                    groups[^1].AddHeadings(row);
                    break;
                case "UNIT":
                    fits = group.Fits(row);
                    group.Units.AddRange(fits ? group.Cells(row) : []);
                    break;
                case "DATA" when group.IsRead || isLast:
                    fits = group.TryAddRow(row, number);
                    break;
            }
            if (!fits)
                AgsText.ReportMisfit(group, number, isLast, survey.Warnings);
        }
        AgsMapping.Ags4.Apply(groups, survey);
    }

    private static string? DescriptorOf(ReadOnlySpan<char> row)
    {
        foreach (var descriptor in (ReadOnlySpan<string>)["DATA", "GROUP", "HEADING", "UNIT", "TYPE"])
        {
            if (row is ['"', .. var rest] && rest.StartsWith(descriptor, StringComparison.OrdinalIgnoreCase)
                && rest[descriptor.Length..] is ['"', ..])
                return descriptor;
        }
        return null;
    }

    private static ReadOnlySpan<char> WithContinuations(ReadOnlySpan<char> row, scoped ref LineReader reader)
    {
        StringBuilder? joined = null;
        for (var ahead = reader; ahead.Next(out var line) && DescriptorOf(line.TrimStart()) is null;)
        {
            reader.Next(out _);
            if (!line.Trim().IsEmpty)
                (joined ??= new StringBuilder().Append(row)).Append(' ').Append(line.Trim());
        }
        return joined is null ? row : joined.ToString();
    }
}

/// <summary>AGS 3: <c>"**NAME"</c> opens a group, <c>"*NAME"</c> are its headings, and <c>&lt;CONT&gt;</c> continues a row.</summary>
internal sealed class Ags3Format : ISurveyFormat
{
    public string Name => "ags3";

    public bool Claims(string opening, ReadOnlySpan<byte> content) => opening.StartsWith("\"**", StringComparison.Ordinal);

    public void Parse(ReadOnlyMemory<char> content, RawSurvey survey)
    {
        var text = AgsText.WithoutCutLine(content.Span, survey.Warnings).TrimEnd();
        var groups = new List<AgsGroup> { new("") };
        var (unitsGoOn, rowWasKept) = (false, false);
        for (var reader = new LineReader(text); reader.Next(out var line);)
        {
            survey.Cancellation.ThrowIfCancellationRequested();
            var (group, isLast) = (groups[^1], reader.Position == text.Length);
            line = line.Trim();
            if (line.IsEmpty)
                continue;
            if (line.StartsWith("\"**"))
            {
                groups.Add(new AgsGroup(group.Cells(line).FirstOrDefault() ?? ""));
                unitsGoOn = false;
            }
            else if (line.StartsWith("\"*") && group.Lines.Count == 0)
            {
                group.AddHeadings(line);
            }
            else if (unitsGoOn || line.StartsWith("\"<UNITS>\"", StringComparison.OrdinalIgnoreCase))
            {
                group.Units.AddRange(group.Cells(line.TrimEnd(',')));
                unitsGoOn = line[^1] == ',' && group.Units.Count < group.Headings.Count;
            }
            else if (group.IsRead || (isLast && !group.Fits(line)))
            {
                var continues = line.StartsWith("\"<CONT>\"", StringComparison.OrdinalIgnoreCase);
                rowWasKept = continues ? rowWasKept && group.TryContinueRow(line) : group.TryAddRow(line, reader.Number);
                if (!rowWasKept)
                    AgsText.ReportMisfit(group, reader.Number, isLast, survey.Warnings);
            }
        }
        AgsMapping.Ags3.Apply(groups, survey);
    }
}
