using GeoPipeline.Contracts.Piles;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("Piles to check for buckling, in static and in liquefied ground.", MaxItems = 5000)]
    public IReadOnlyList<PileEntry> Piles { get; init; } = [];
}
