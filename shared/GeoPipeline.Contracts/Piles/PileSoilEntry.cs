using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Springs;

namespace GeoPipeline.Contracts.Piles;

internal sealed record PileSoilEntry : IChecked
{
    public const double MostKKpa = 1e10;

    [Key("k0 of k = k0 + nh·z, the force for a metre of pile and a metre of deflection.", Min = 0, Max = MostKKpa)]
    public double? K0Kpa { get; init; }

    [Key("nh of k = k0 + nh·z.", Min = 0, Max = MostKKpa)]
    public double? NhKnM3 { get; init; }

    [Key("Depths, from 0 down, between which k is linear.", Min = 0, Max = 1000, MinItems = 2, MaxItems = 5000)]
    public IReadOnlyList<double>? DepthM { get; init; }

    [Key("k at each of `depth_m`.", Min = 0, Max = MostKKpa, MinItems = 2, MaxItems = 5000)]
    public IReadOnlyList<double>? KKpa { get; init; }

    [Key("The layers, from the surface down. Beside k0 and nh, or a table, they add their strength.", MinItems = 1, MaxItems = 2000)]
    public IReadOnlyList<PileLayerEntry>? Layers { get; init; }

    [Key("Depth of the water table, for `layers`. Without it, that of `ground`, else 0.", Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    [Key("The cone sounding or SPT boring that gives the layers, and the liquefied ground in each scenario.")]
    public string? From { get; init; }

    [Key("With `from`: the p-y curve of its clay. Without it, `bilinear`.")]
    public PyModel? Py { get; init; }

    /// <summary>With what the layers leave open taken from <c>ground</c>, so that a task needs nothing else.</summary>
    public PileSoilEntry Filled(GroundDefaults ground) => Layers is null ? this : this with
    {
        WaterDepthM = WaterDepthM ?? ground.WaterDepthM ?? 0,
        Layers =
        [
            .. Layers.Select(layer => layer with
            {
                UnitWeightKnM3 = layer.UnitWeightKnM3 ?? ground.UnitWeightKnM3 ?? PileLayer.DefaultUnitWeightKnM3,
            }),
        ],
    };

    public PileSoil ToSoil() => new()
    {
        K0Kpa = K0Kpa,
        NhKnM3 = NhKnM3,
        DepthM = DepthM ?? [],
        KKpa = KKpa ?? [],
        Layers = [.. (Layers ?? []).Select(layer => layer.ToLayer())],
        WaterDepthM = WaterDepthM ?? 0,
    };

    public void Check(ManifestCheck check)
    {
        var isTyped = (K0Kpa ?? NhKnM3) is not null || (DepthM ?? KKpa) is not null || Layers is not null;
        if (From is null && !isTyped)
            check.Fault(null, "gives no soil. Give `k0_kpa`, `nh_kn_m3`, a table, `layers` or `from`; or write `soil: none`.");
        if (From is not null && isTyped)
            check.Fault(nameof(From), "takes the whole soil from a location, so it cannot stand beside k or `layers`. Keep one.");
        if (From is not null && WaterDepthM is not null)
            check.Fault(nameof(WaterDepthM),
                $"a soil from a location has that location's water table. Give it under `locations: {{ {From}: … }}`.");
        if (From is null && Py is not null)
            check.Fault(nameof(Py), "here it sets the clay curve of a soil `from` a location. Give it in each layer instead.");
    }
}

internal sealed record PileLayerEntry
{
    [Key("Depth of its base.", Above = 0, Max = 1000)]
    public required double BottomM { get; init; }

    [Key("Total unit weight. Without it, that of `ground`, else 18.", Min = 5, Max = 30)]
    public double? UnitWeightKnM3 { get; init; }

    [Key("Undrained shear strength.", Min = 0, Max = 1e5)]
    public double? CuKpa { get; init; }

    [Key("Friction angle.", Above = 0, Max = 60)]
    public double? PhiDeg { get; init; }

    [Key("Ultimate reaction, in place of the one that follows from cu or φ.", Min = 0, Max = 1e9)]
    public double? PuKnM { get; init; }

    [Key("k0 of the layer's own k = k0 + nh·z.", Min = 0, Max = PileSoilEntry.MostKKpa)]
    public double? K0Kpa { get; init; }

    [Key("nh of the layer's own k = k0 + nh·z, with z from the ground surface.", Min = 0, Max = PileSoilEntry.MostKKpa)]
    public double? NhKnM3 { get; init; }

    [Key("Young's modulus Es, for the correlations.", Min = 0, Max = 1e9)]
    public double? ModulusKpa { get; init; }

    [Key("Poisson's ratio, for the correlations.", Min = 0, Max = 0.5)]
    public double Poisson { get; init; } = PileLayer.DefaultPoisson;

    [Key("Oedometer modulus, for the correlations.", Min = 0, Max = 1e9)]
    public double? OedometerKpa { get; init; }

    [Key("Strain at half the strength, as a fraction, for `api_clay` and `matlock`.", Min = 1e-5, Max = 0.2)]
    public double Eps50 { get; init; } = PileLayer.DefaultEps50;

    [Key("The correlation that gives k, unless the layer has its own k0 or nh.")]
    public SubgradeMethod? KMethod { get; init; }

    [Key("The p-y curve. Without it, `bilinear` with pu or cu, else `api_sand` with φ, else `linear`.")]
    public PyModel? Py { get; init; }

    public PileLayer ToLayer() => new(BottomM)
    {
        UnitWeightKnM3 = UnitWeightKnM3 ?? PileLayer.DefaultUnitWeightKnM3,
        CuKpa = CuKpa,
        PhiDeg = PhiDeg,
        PuKnM = PuKnM,
        K0Kpa = K0Kpa,
        NhKnM3 = NhKnM3,
        ModulusKpa = ModulusKpa,
        Poisson = Poisson,
        OedometerKpa = OedometerKpa,
        Eps50 = Eps50,
        KMethod = KMethod,
        Py = Py,
    };
}
