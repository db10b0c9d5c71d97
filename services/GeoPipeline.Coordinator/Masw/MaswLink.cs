using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Masw;

/// <summary>The profile of each survey line; null for a line that gave none.</summary>
internal sealed class MaswLink
{
    public Dictionary<string, LineProfile?> Lines { get; } = [];
}

/// <summary>From the top down; the last layer is the half-space and has no thickness.</summary>
internal sealed record LineProfile(IReadOnlyList<LineLayer> Layers, bool Vs30Extrapolated, PlannedTask Source);

internal sealed record LineLayer(double? ThicknessM, double VsMS, double UnitWeightKnM3);
