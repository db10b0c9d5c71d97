using GeoPipeline.Coordinator.Planning;

namespace GeoPipeline.Coordinator.Buildings;

/// <summary>The verification of each building that stands on a site, in each of its scenarios. These tasks have all ended.</summary>
internal sealed class BuildingLink
{
    public List<(string Site, string Scenario, PlannedTask Task)> Verifications { get; } = [];
}
