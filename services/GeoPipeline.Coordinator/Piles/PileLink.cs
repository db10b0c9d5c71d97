using GeoPipeline.Contracts.Piles;
using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Piles;

/// <summary>The piles that have tasks, in the manifest's order. Their tasks have all ended.</summary>
internal sealed class PileLink
{
    public List<PlannedPile> Piles { get; } = [];
}

/// <param name="Entry">The pile. It belongs to the site of the location that its soil is from.</param>
/// <param name="Analysis">Its static state, and the liquefied one of typed depths.</param>
internal sealed record PlannedPile(PileEntry Entry, PlannedTask<PileOutput> Analysis)
{
    /// <summary>By scenario: absent where the pile has no such state, and null where it is <c>upstream_failed</c>.</summary>
    public Dictionary<string, PlannedTask<PileOutput>?> Liquefied { get; } = [];
}
