using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Sites;

internal sealed record LayerEntry : IChecked
{
    public static readonly IReadOnlyList<string> PublishedCurves = [.. Enum.GetValues<SoilCurves>().Select(Names.Of)];

    [Key("Its thickness. The half-space has none.", Above = 0, Max = 5000)]
    public double? ThicknessM { get; init; }

    [Key("Shear-wave velocity at small strain.", Min = 10, Max = 6000)]
    public required double VsMS { get; init; }

    [Key("Total unit weight. Without it: 22 from 760 m/s on, else `ground.unit_weight_kn_m3`, else 19.", Above = 0, Max = 40)]
    public double? UnitWeightKnM3 { get; init; }

    [Key("`darendeli`, `vucetic_dobry`, `seed_idriss_sand`, `linear` or a name from `site_response.curves`. "
        + "Without it: `linear` if `damping_pct` is given, else `darendeli`. The half-space is always linear.")]
    public string? Curves { get; init; }

    [Key("Plasticity index, for the curves and for special ground S1.", Min = 0, Max = 1000)]
    public double PlasticityIndexPct { get; init; }

    [Key("Overconsolidation ratio, for Darendeli's curves.", Above = 0, Max = 1000)]
    public double Ocr { get; init; } = 1;

    [Key("Coefficient of earth pressure at rest, for the mean effective stress.", Above = 0, Max = 10)]
    public double K0 { get; init; } = 0.5;

    [Key("The mean effective stress of Darendeli's curves, in place of the one computed for each sublayer.", Above = 0, Max = 100_000)]
    public double? MeanStressKpa { get; init; }

    [Key("The number of sublayers, in place of the one that `site_response.max_frequency_hz` asks for.", Min = 1, Max = 2000)]
    public int? Sublayers { get; init; }

    [Key("The damping of a linear layer or of the half-space. Without it, 1.", Min = 0, Below = 50)]
    public double? DampingPct { get; init; }

    public void Check(ManifestCheck check) =>
        check.RequireKnown(nameof(Curves), Curves, [.. PublishedCurves, .. check.Manifest.SiteResponse.Curves.Keys], "set of curves");

    /// <summary>The profile of a list of entries, all but the last of which have a thickness.</summary>
    public static SoilProfile ToProfile(IReadOnlyList<LayerEntry> entries, Manifest manifest)
    {
        List<SoilLayer> layers = [.. entries.Where(entry => entry.ThicknessM is not null).Select(entry => entry.ToLayer(manifest))];
        return entries[^1].ThicknessM is null ? new SoilProfile(layers, entries[^1].ToHalfSpace(manifest)) : SoilProfile.Open(layers);
    }

    private double UnitWeightIn(Manifest manifest) =>
        UnitWeightKnM3 ?? SoilProfile.DefaultUnitWeightKnM3(VsMS, manifest.Ground.UnitWeightKnM3);

    private HalfSpace ToHalfSpace(Manifest manifest) =>
        new(VsMS, UnitWeightIn(manifest), DampingPct ?? 1) { PlasticityIndexPct = PlasticityIndexPct };

    private SoilLayer ToLayer(Manifest manifest)
    {
        var measured = Curves is null ? null : manifest.SiteResponse.Curves.GetValueOrDefault(Curves)?.ToTable();
        var unnamed = DampingPct is null ? SoilCurves.Darendeli : SoilCurves.Linear;
        return new SoilLayer(ThicknessM!.Value, VsMS, UnitWeightIn(manifest))
        {
            Curves = Curves is null || measured is not null ? unnamed : Names.Parse<SoilCurves>(Curves),
            MeasuredCurves = measured,
            PlasticityIndexPct = PlasticityIndexPct,
            Ocr = Ocr,
            K0 = K0,
            MeanStressKpa = MeanStressKpa,
            Sublayers = Sublayers,
            DampingPct = DampingPct ?? 1,
        };
    }
}
