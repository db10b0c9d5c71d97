namespace GeoPipeline.Engineering.Piles;

/// <summary>Where the ground has liquefied, and how much of its support is left there.</summary>
/// <param name="Ranges">The liquefied depths, from the top down and not overlapping.</param>
/// <param name="PMultiplier">The factor on the soil's reaction within them: 0 for an unsupported column.</param>
public sealed record LiquefiedGround(IReadOnlyList<DepthRange> Ranges, double PMultiplier = 0)
{
    internal const double DefaultMinSeamM = 0.5;

    /// <summary>
    /// Joins intervals to each other and to the surface across thin gaps, which would act as props that nobody should trust.
    /// </summary>
    internal static IReadOnlyList<DepthRange> BridgeSeams(IEnumerable<DepthRange> intervals, double minSeamM)
    {
        var joined = new List<DepthRange>();
        foreach (var interval in intervals.OrderBy(interval => interval.TopM))
        {
            var gapM = interval.TopM - (joined.Count == 0 ? 0 : joined[^1].BottomM);
            if (gapM > 0 && gapM >= minSeamM - 1e-6)
                joined.Add(interval);
            else if (joined.Count == 0)
                joined.Add(interval with { TopM = 0 });
            else
                joined[^1] = joined[^1] with { BottomM = Math.Max(joined[^1].BottomM, interval.BottomM) };
        }
        return joined;
    }

    internal IEnumerable<DepthRange> Along(Pile pile) =>
        Ranges.Select(range => range.Within(pile.Embedded)).Where(part => part.ThicknessM > DepthRange.SlackM);

    internal bool Holds(double depthM, bool fromAbove = false)
    {
        for (var i = 0; i < Ranges.Count; i++)
        {
            if (Ranges[i].Holds(depthM, fromAbove))
                return true;
        }
        return false;
    }
}
