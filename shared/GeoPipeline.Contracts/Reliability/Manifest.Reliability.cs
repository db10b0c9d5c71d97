using GeoPipeline.Contracts.Reliability;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("The probability of liquefaction of each layer. It runs only when this section is present.")]
    public ReliabilitySection? Reliability { get; init; }
}
