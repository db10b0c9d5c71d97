using GeoPipeline.Engineering;

namespace GeoPipeline.Formats.Survey;

/// <summary>Keeps one warning for each code: the earliest in the file, and how many there were.</summary>
internal sealed class WarningLog
{
    private const int LongestQuotation = 60;

    private readonly SortedDictionary<string, (Place Place, FormattableString Message, int Count)> _warnings = new(StringComparer.Ordinal);

    /// <summary>A file's own text, short enough for a message.</summary>
    public static string Quote(ReadOnlySpan<char> text)
    {
        var shown = text.Length <= LongestQuotation ? text.ToString() : $"{text[..LongestQuotation]}…";
        return $"\"{string.Concat(shown.EnumerateRunes().Select(rune => System.Text.Rune.IsControl(rune) ? " " : rune.ToString()))}\"";
    }

    public void Add(string code, Place place, FormattableString message, int count = 1)
    {
        var known = _warnings.TryGetValue(code, out var first);
        _warnings[code] = known && first.Place.Number <= place.Number
            ? first with { Count = first.Count + count }
            : (place, message, first.Count + count);
    }

    public List<Finding> ToFindings() => [.. _warnings.Select(pair => Finding.Warning(pair.Key, Describe(pair.Value)))];

    private static FormattableString Describe((Place Place, FormattableString Message, int Count) warning) => warning.Count == 1
        ? (FormattableString)$"At {warning.Place}: {warning.Message}"
        : $"{warning.Count} times, first at {warning.Place}: {warning.Message}";
}
