namespace GeoPipeline.Engineering.Sites;

/// <summary>What is known of a site: a profile, a Vs30 or a ground type. A stated value replaces the derived one.</summary>
internal sealed record SiteDescription
{
    public SoilProfile? Profile { get; init; }
    public double? Vs30MS { get; init; }
    public GroundType? GroundType { get; init; }
    public KtpCategory? KtpCategory { get; init; }
    public bool Liquefiable { get; init; }
}

/// <summary>A site as the codes see it.</summary>
internal sealed record SiteClass
{
    public required GroundType GroundType { get; init; }
    public required KtpCategory KtpCategory { get; init; }
    public double? Vs30MS { get; init; }
    public bool Vs30Extrapolated { get; init; }
    public double? Vs30RegressionMS { get; init; }
    public double? BedrockDepthM { get; init; }
    public NehrpClass? NehrpClass { get; init; }

    /// <summary>"S1", "S2", "S1 S2" or null.</summary>
    public string? SpecialGround { get; init; }

    public static SiteClass Of(SiteDescription site)
    {
        var profile = site.Profile;
        var vs30MS = site.Vs30MS ?? profile?.AverageVsMS(30);
        var ground = site.GroundType ?? DerivedGroundType(profile, vs30MS);
        var extrapolated = site.Vs30MS is null && profile is { IsOpen: true, DepthM: < 30 };
        return new SiteClass
        {
            GroundType = ground,
            KtpCategory = site.KtpCategory ?? KtpSpectrum.AssumedCategory(ground),
            Vs30MS = vs30MS,
            Vs30Extrapolated = extrapolated,
            Vs30RegressionMS = extrapolated ? Boore2011.Vs30MS(profile!) : null,
            BedrockDepthM = profile is null ? null : SiteClassification.BedrockDepthM(profile),
            NehrpClass = vs30MS is { } vs30 ? SiteClassification.NehrpClassOf(vs30) : null,
            SpecialGround = (SiteClassification.IsS1(vs30MS, profile), site.Liquefiable) switch
            {
                (true, true) => "S1 S2",
                (true, false) => "S1",
                (false, true) => "S2",
                _ => null,
            },
        };
    }

    private static GroundType DerivedGroundType(SoilProfile? profile, double? vs30MS) =>
        profile is not null && SiteClassification.IsThinSoftLayerOnRock(profile)
            ? GroundType.E
            : SiteClassification.GroundTypeOf(vs30MS ?? throw new ArgumentException("A site needs a profile, a Vs30 or a ground type."));
}
