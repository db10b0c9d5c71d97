using System.Globalization;

namespace GeoPipeline.Reporting.Markup;

/// <summary>How the report prints values. A value that does not apply is a dash, never a zero.</summary>
internal static class Show
{
    public const string Absent = "–";

    public static string Fixed(double? value, int decimals) => value is { } number && !double.IsNaN(number)
        ? (Math.Round(number, decimals) + 0.0).ToString($"F{decimals}", CultureInfo.InvariantCulture)
        : Absent;

    /// <summary>For a column whose values span orders of magnitude. Whole numbers keep all their digits.</summary>
    public static string Significant(double? value, int digits = 3) => value switch
    {
        null or double.NaN => Absent,
        0 => "0",
        > -1e-4 and < 1e-4 => value.Value.ToString($"0.{new string('0', digits - 1)}e0", CultureInfo.InvariantCulture),
        _ => Fixed(value, Math.Max(0, digits - 1 - (int)Math.Floor(Math.Log10(Math.Abs(value.Value))))),
    };

    /// <summary>A value that is judged against a limit, with as many more decimals as it takes not to round onto the limit.</summary>
    public static string Against(double? value, double limit, int decimals)
    {
        while (value is { } number && number != limit && Math.Round(number, decimals) == limit && decimals < 7)
            decimals++;
        return Fixed(value, decimals);
    }

    /// <summary>A table's <c>very_high</c> as "very high".</summary>
    public static string Words(string name) => name.Length == 0 ? Absent : name.Replace('_', ' ');

    public static string Counted(long count, string noun) => $"{count:N0} {noun}{(count == 1 ? "" : "s")}";

    /// <summary>"A, B and C", or the first few and how many more.</summary>
    public static Html Some(IReadOnlyList<string> ids, Func<string, Html>? markup = null, int most = 4)
    {
        var parts = ids.Take(ids.Count > most + 1 ? most : ids.Count).Select(markup ?? Html.Text).ToList();
        if (parts.Count < ids.Count)
            parts.Add($"{ids.Count - most:N0} more");
        return parts.Count < 2 ? Html.Join(parts) : Html.Of($"{Html.Join(parts.SkipLast(1), ", ")} and {parts[^1]}");
    }

    public static Html Hash(string sha256) => $"<code class=\"hash\">{sha256}</code>";

    /// <summary>The tone's class in the stylesheet.</summary>
    public static string Class(Tone tone) => tone.ToString().ToLowerInvariant();

    public static Html Badge(Tone tone, string text) => $"<span class=\"badge {Class(tone)}\">{text}</span>";

    public static Html Met(bool? isMet) => isMet == true ? Badge(Tone.Good, "met") : Badge(Tone.Bad, "not met");

    /// <summary>A remark that the reader must not miss.</summary>
    public static Html Callout(Tone tone, Html content) => $"<p class=\"callout {Class(tone)}\">{content}</p>";

    /// <summary>Headline values, side by side.</summary>
    public static Html Facts(params IEnumerable<(string Label, string Value)> facts) =>
        $"<dl class=\"facts\">{facts.Select(fact => Html.Of($"<div><dt>{fact.Label}</dt><dd>{fact.Value}</dd></div>"))}</dl>";
}

/// <summary>A verdict's weight. It is always shown with words, never by colour alone.</summary>
internal enum Tone { Neutral, Good, Caution, Bad }
