using GeoPipeline.Contracts.Masw;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("Surface-wave survey lines, or `{ enabled: false }`. Records whose headers hold the geometry need no entry.", MaxItems = 1000)]
    public Either<IReadOnlyList<MaswLine>, MaswSwitch>? Masw { get; init; }
}
