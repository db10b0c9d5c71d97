using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>The depths at which one method says that the ground liquefies and another that it does not.</summary>
internal static class Disagreement
{
    private const int MostRangesNamed = 4;

    public static List<Slice> Ranges(IReadOnlyList<MethodResult> results)
    {
        var edgesM = results
            .SelectMany(result => Enumerable.Range(0, result.DepthM.Length).Select(result.SliceOf))
            .Where(slice => slice.ThicknessM > 0)
            .SelectMany(slice => new[] { slice.TopM, slice.BottomM })
            .Distinct().Order().ToList();
        var ranges = new List<Slice>();
        foreach (var piece in edgesM.Zip(edgesM.Skip(1), (top, bottom) => new Slice(top, bottom)))
        {
            if (results.Select(result => result.LiquefiesAt(piece.MiddleM)).OfType<bool>().Distinct().Count() < 2)
                continue;
            if (ranges is [.., var last] && last.BottomM == piece.TopM)
                ranges[^1] = last with { BottomM = piece.BottomM };
            else
                ranges.Add(piece);
        }
        return ranges;
    }

    public static Html Describe(List<Slice> ranges)
    {
        if (ranges.Count == 0)
            return $"<p>Wherever two methods have a reading, they agree on whether it liquefies.</p>";
        var named = ranges.OrderByDescending(range => range.ThicknessM).Take(MostRangesNamed).OrderBy(range => range.TopM)
            .Select(range => $"{range.TopM:0.00} to {range.BottomM:0.00} m");
        var where = $"{(ranges.Count > MostRangesNamed ? "most of all at" : "at")} {string.Join(", ", named)}";
        var totalM = ranges.Sum(range => range.ThicknessM);
        return Show.Callout(
            Tone.Caution, $"<strong>The methods disagree</strong> on whether {totalM:0.00} m of ground liquefies, {where}.");
    }
}
