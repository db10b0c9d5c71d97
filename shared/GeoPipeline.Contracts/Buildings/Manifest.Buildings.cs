using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Engineering.Buildings;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("Reinforced-concrete buildings to verify to EN 1998-1.", MaxItems = 1000)]
    public IReadOnlyList<BuildingEntry> Buildings { get; init; } = [];

    /// <summary>γI of each building that stands on a site in a scenario.</summary>
    public IEnumerable<double> BuildingImportanceFactors(string siteId, string scenarioId) =>
        Buildings.Where(building => building.Site == siteId && building.IsVerifiedFor(scenarioId))
            .Select(building => building.ImportanceClass.Factor());
}
