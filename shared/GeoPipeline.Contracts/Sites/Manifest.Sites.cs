using GeoPipeline.Contracts.SiteResponse;
using GeoPipeline.Contracts.Sites;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest
{
    [Key("Pieces of ground with one velocity profile each. They are classed, and turn shaking on rock into shaking at the surface.",
        MaxItems = 1000)]
    public IReadOnlyList<SiteEntry> Sites { get; init; } = [];

    [Key("The elastic and design spectra of each site.")]
    public CodeSpectraSection CodeSpectra { get; init; } = new();

    [Key("Accelerograms, and the one-dimensional response of each site that has a profile.")]
    public SiteResponseSection SiteResponse { get; init; } = new();
}
