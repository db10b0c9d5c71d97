using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Liquefaction;

/// <summary>
/// The liquefied intervals by the first listed method that runs on a location. An entry is absent where liquefaction is off or no method
/// applies, and null where an error left no result.
/// </summary>
internal sealed class LiquefactionLink
{
    public Dictionary<(string Location, string Scenario), LiquefiedGround?> Intervals { get; } = [];
}

internal sealed record LiquefiedGround(IReadOnlyList<(double TopM, double BottomM)> Intervals, PlannedTask Source);
