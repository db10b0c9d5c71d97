using System.Text.RegularExpressions;
using GeoPipeline.Engineering;

namespace GeoPipeline.Formats.Motions;

internal static partial class AccelerationUnits
{
    /// <summary>How many g one unit is; null for any text that is not wholly a known unit, such as <c>0.01 g</c>.</summary>
    public static double? GPerUnit(string unit) => Plain(unit) switch
    {
        "g" or "gs" => 1,
        "ms2" or "mss" or "ms-2" => 1 / Constants.GravityMS2,
        "cms2" or "cmss" or "cms-2" or "gal" or "gals" => 0.01 / Constants.GravityMS2,
        _ => null,
    };

    /// <summary>The unit in a column's heading: in brackets, or as its last words.</summary>
    public static double? InHeading(string heading)
    {
        if (Bracketed().Matches(heading) is [.., var last])
            return GPerUnit(last.Groups[1].Value);
        var words = heading.Split([' ', '_', ',', ':', '\t'], StringSplitOptions.RemoveEmptyEntries);
        for (var first = 0; first < words.Length; first++)
        {
            if (GPerUnit(string.Concat(words[first..])) is { } gPerUnit)
                return gPerUnit;
            if (Multiplier().IsMatch(words[first]))
                return null;
        }
        return null;
    }

    private static string Plain(string unit) => Punctuation().Replace(unit.ToLowerInvariant(), "").Replace('²', '2').Replace("sec", "s");

    [GeneratedRegex(@"[\s_/^*'"".·]")]
    private static partial Regex Punctuation();

    [GeneratedRegex(@"[(\[]([^()\[\]]*)[)\]]")]
    private static partial Regex Bracketed();

    [GeneratedRegex(@"^(x?\d|%|pct|per|milli|micro|m$)", RegexOptions.IgnoreCase | RegexOptions.CultureInvariant)]
    private static partial Regex Multiplier();
}
