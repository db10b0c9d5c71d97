using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Contracts.Masw;

internal sealed record MaswSwitch
{
    [Key("`false` turns every line off, also those that no entry names.")]
    public bool Enabled { get; init; } = true;
}

internal enum Reversals { Auto, True, False }

internal sealed record MaswLine : IIdentified, IChecked
{
    internal const double FarthestM = 1e8;

    [Key("The line's location id.")]
    public required string Id { get; init; }

    [Key("Shot records and at most one picked curve, as paths or globs. A line needs `files` or `model`.",
        Path = FileClaim.Masw, MaxItems = 1000)]
    public IReadOnlyList<Either<string, MaswFile>> Files { get; init; } = [];

    [Key("The source's position along the line, in place of the headers'.", Min = -FarthestM, Max = FarthestM)]
    public double? SourceM { get; init; }

    [Key("Distance from one channel to the next, in place of the headers' positions.", Min = 0.01, Max = 1000)]
    public double? ReceiverSpacingM { get; init; }

    [Key("The first channel's position along the line. With `receiver_spacing_m` it is 0 unless given.", Min = -FarthestM, Max = FarthestM)]
    public double? FirstReceiverM { get; init; }

    [Key("Each channel's position along the line, for an uneven spread.", Min = -FarthestM, Max = FarthestM, MinItems = 1, MaxItems = 1000)]
    public IReadOnlyList<double>? ReceiversM { get; init; }

    [Key("Samples a second, in place of the headers'. Text records need it.", Min = 1, Max = 1e6)]
    public double? SampleRateHz { get; init; }

    [Key("Channels to leave out, numbered from 1 in file order.", Min = 1, Max = 1000, MaxItems = 1000)]
    public IReadOnlyList<int> SkipChannels { get; init; } = [];

    [Key("The image's lowest frequency. It has none under 3 Hz.", Min = 0)]
    public double MinFrequencyHz { get; init; } = 3;

    [Key("The image's highest frequency. It has none over 100 Hz.", Above = 0)]
    public double MaxFrequencyHz { get; init; } = 100;

    [Key("The shortest wavelength to pick. Without it, the median gap between receivers.", Min = 0.01, Max = 10_000)]
    public double? MinWavelengthM { get; init; }

    [Key("The longest wavelength to pick. Without it, the spread's length or its mean offset, whichever is less.",
        Min = 0.01, Max = 10_000)]
    public double? MaxWavelengthM { get; init; }

    [Key("Depth of the water table. Without it, that of `locations` or `ground`; else the inversion takes it as unknown.",
        Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    [Key("The numbers of layers that the inversion tries, the half-space included.",
        Min = InversionSettings.MinLayers, Max = InversionSettings.MaxLayers, MinItems = 1, MaxItems = 9)]
    public IReadOnlyList<int> LayerCounts { get; init; } = new InversionSettings().LayerCounts;

    [Key("Whether Vs may fall with depth. `auto` allows it only where that fits clearly better.")]
    public Reversals Reversals { get; init; }

    [Key("Seed of the inversion. The same inputs and seed give the same tables.")]
    public long Seed { get; init; } = 1;

    [Key("`false` stops after the dispersion curve.")]
    public bool Invert { get; init; } = true;

    [Key("Layers from the top down, to check against the curve. They are the line's profile if none is inverted.",
        MinItems = 1, MaxItems = 200)]
    public IReadOnlyList<MaswLayer>? Model { get; init; }

    [Key("More frequencies at which to report `model`. A line without files uses those of an image unless they are given.",
        Min = 0.001, Max = 100_000, MaxItems = 2000)]
    public IReadOnlyList<double>? FrequenciesHz { get; init; }

    [Key("`false` turns this line off.")]
    public bool Enabled { get; init; } = true;

    public ImageLimits Limits() => new(MinFrequencyHz, MaxFrequencyHz, MinWavelengthM, MaxWavelengthM);

    public void Check(ManifestCheck check)
    {
        if (Files.Count == 0 && Model is null)
            check.Fault(null, $"the line `{Id}` needs `files` (shot records or a picked curve) or a `model`.");
        if (ReceiversM is not null && (ReceiverSpacingM ?? FirstReceiverM) is not null)
            check.Fault(nameof(ReceiversM), "cannot stand beside `receiver_spacing_m` or `first_receiver_m`. Give the receivers one way.");
        if (ImageGrid.FrequenciesHz(Limits()).Length < 2)
        {
            var key = check.IsGiven(nameof(MinFrequencyHz)) ? nameof(MinFrequencyHz) : nameof(MaxFrequencyHz);
            check.Fault(key, $"{MinFrequencyHz} to {MaxFrequencyHz} Hz leaves no band of the image's 3 to 100 Hz. Widen it.");
        }
        if (MinWavelengthM >= MaxWavelengthM)
            check.Fault(nameof(MinWavelengthM), $"{MinWavelengthM} must be under `max_wavelength_m`, {MaxWavelengthM}.");

        foreach (var layer in Model?.SkipLast(1).Where(layer => layer.ThicknessM is null) ?? [])
            check.Fault(layer, null, "`thickness_m` is required in every layer above the last.");
        if (Model?[^1] is { ThicknessM: not null } last)
            check.Fault(last, nameof(last.ThicknessM), "the last layer is the half-space and has none. Remove it, or add a layer below.");
    }
}

internal sealed record MaswFile
{
    [Key("A path or glob.", Path = FileClaim.Masw)]
    public required string File { get; init; }

    [Key("These records' source position along the line. It wins over the line's.", Min = -MaswLine.FarthestM, Max = MaswLine.FarthestM)]
    public double? SourceM { get; init; }
}

internal sealed record MaswLayer : IChecked
{
    [Key("Thickness. The last layer is the half-space and has none.", Above = 0, Max = 100_000)]
    public double? ThicknessM { get; init; }

    [Key("Shear-wave velocity.", Min = 1, Max = 10_000)]
    public required double VsMS { get; init; }

    [Key("Compression-wave velocity, at least √2·Vs. Without it or `poisson`, 2·Vs.", Min = 1, Max = 100_000)]
    public double? VpMS { get; init; }

    [Key("Poisson's ratio, in place of `vp_m_s`.", Min = 0, Below = 0.5)]
    public double? Poisson { get; init; }

    [Key("Total unit weight.", Min = 1, Max = 50)]
    public double UnitWeightKnM3 { get; init; } = ElasticLayer.DefaultUnitWeightKnM3;

    public ElasticLayer ToElastic() =>
        new(ThicknessM, VsMS, VpMS ?? (Poisson is { } poisson ? ElasticLayer.VpFromPoisson(VsMS, poisson) : 2 * VsMS), UnitWeightKnM3);

    public void Check(ManifestCheck check)
    {
        if (VpMS is not null && Poisson is not null)
            check.Fault(nameof(Poisson), "cannot stand beside `vp_m_s`. Give one of the two.");
        else if (VpMS is { } vpMS && !ElasticLayer.IsPlausibleVp(VsMS, vpMS))
            check.Fault(nameof(VpMS), $"{vpMS} is under √2 times `vs_m_s` ({Math.Sqrt(2) * VsMS:0.#}). Are the two swapped?");
    }
}
