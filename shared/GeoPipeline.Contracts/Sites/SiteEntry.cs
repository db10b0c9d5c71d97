using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Sites;

internal sealed record SiteEntry : IIdentified, IChecked
{
    [Key("Its name in the tables.")]
    public required string Id { get; init; }

    [Key("Ids or globs of the locations that take its shaking. If only one site lists none, it takes those that no other does.")]
    public IReadOnlyList<string>? Locations { get; init; }

    [Key("Its shear-wave velocities. A site needs this, `vs30_m_s` or `ground_type`.")]
    public ProfileEntry? Profile { get; init; }

    [Key("Depth of the water table in the site response. Without it `ground.water_depth_m` holds, or else dry ground.", Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    [Key("The average velocity of the top 30 m, in place of the profile's.", Min = 10, Max = 6000)]
    public double? Vs30MS { get; init; }

    [Key("The ground type of EN 1998-1, in place of the derived one.")]
    public GroundType? GroundType { get; init; }

    [Key("The soil category of KTP-N.2-89. Without it one is assumed from the ground type.")]
    public KtpCategory? KtpCategory { get; init; }

    [Key("Flags the site as special ground S2.")]
    public bool Liquefiable { get; init; }

    public void Check(ManifestCheck check)
    {
        if (Profile is null && Vs30MS is null && GroundType is null)
            check.Fault(null, $"the site `{Id}` needs a `profile`, a `vs30_m_s` or a `ground_type`.");
    }

    public SiteDescription Describe(SoilProfile? profile) =>
        new() { Profile = profile, Vs30MS = Vs30MS, GroundType = GroundType, KtpCategory = KtpCategory, Liquefiable = Liquefiable };
}

internal sealed record ProfileEntry : IChecked
{
    [Key("From the top down. A last layer without thickness is the half-space; otherwise the last layer's ground goes on below it.",
        MinItems = 1, MaxItems = 500)]
    public IReadOnlyList<LayerEntry>? Layers { get; init; }

    [Key("The id of an MASW line, or of a location with velocities, in place of `layers`.")]
    public string? From { get; init; }

    public void Check(ManifestCheck check)
    {
        if (Layers is null == From is null)
            check.Fault(null, "give either `layers` or `from`.");
        foreach (var layer in Layers?.SkipLast(1).Where(layer => layer.ThicknessM is null) ?? [])
            check.Fault(layer, null, $"the layer of {layer.VsMS} m/s needs a `thickness_m`. Only the last, the half-space, goes without.");
    }
}
