using GeoPipeline.Contracts.Liquefaction;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("Liquefaction triggering and its consequences. Soundings and a scenario are enough to run it.")]
    public LiquefactionSection Liquefaction { get; init; } = new();
}
