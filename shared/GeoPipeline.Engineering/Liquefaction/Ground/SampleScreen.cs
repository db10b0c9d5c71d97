using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The classes of Bray &amp; Sancio (2006); None where the sample is coarse or was not tested.</summary>
internal enum Susceptibility : byte
{
    None,
    Susceptible,
    Moderate,
    NotSusceptible,
}

/// <summary>What is known of the soil at a blow count or a velocity reading.</summary>
internal readonly record struct SampleDescription
{
    public double? FinesPct { get; init; }

    public string? Uscs { get; init; }

    public SoilKind? LayerSoil { get; init; }

    public double? PlasticityIndexPct { get; init; }

    public double? WaterContentPct { get; init; }

    public double? LiquidLimitPct { get; init; }
}

/// <summary>Whether a sample is too plastic to liquefy. Only fine-grained soil is ever dismissed.</summary>
internal readonly record struct SampleScreen(Susceptibility Susceptibility, bool ClayLike)
{
    public static MethodSource Source { get; } = new(
        "Plasticity screen",
        "Bray & Sancio (2006); sand-like below a plasticity index of 7 after Boulanger & Idriss (2006)",
        "Applied only to samples with at least 35 % fines†, or logged as fine-grained.");

    public static SampleScreen Of(SampleDescription sample)
    {
        if (!IsFineGrained(sample))
            return default;
        var susceptibility = sample is { PlasticityIndexPct: { } pi, WaterContentPct: { } water, LiquidLimitPct: > 0 and { } limit }
            ? BraySancio2006(pi, water / limit)
            : Susceptibility.None;
        var behavesLikeSand = sample.PlasticityIndexPct < 7 || IsSiltyClay(sample.Uscs);
        return new SampleScreen(susceptibility, !behavesLikeSand && IsPlastic(sample, susceptibility));
    }

    // The ratio is rounded so that 25.5/30 counts as the 0.85 that it is.
    public static Susceptibility BraySancio2006(double plasticityIndexPct, double waterContentRatio) =>
        (plasticityIndexPct, Math.Round(waterContentRatio, 9)) switch
        {
            ( <= 12, >= 0.85) => Susceptibility.Susceptible,
            ( <= 18, >= 0.80) => Susceptibility.Moderate,
            _ => Susceptibility.NotSusceptible,
        };

    // A word processor turns the hyphen into a dash, and a typist may set it between blanks.
    private static bool IsSiltyClay(string? uscs) =>
        uscs is ['C', 'L', .., 'M', 'L'] && uscs[2..^2].Trim() is "" or "-" or "–" or "—" or "−";

    private static bool IsFineGrained(SampleDescription sample) => sample switch
    {
        { FinesPct: { } fines } => fines >= 35,
        { Uscs: { Length: > 0 } uscs } => uscs is ['C' or 'M' or 'O', ..] or ['P', 'T', ..],
        _ => sample.LayerSoil is SoilKind.Clay or SoilKind.Silt or SoilKind.Peat or SoilKind.Rock,
    };

    private static bool IsPlastic(SampleDescription sample, Susceptibility susceptibility) => sample switch
    {
        _ when susceptibility != Susceptibility.None => susceptibility == Susceptibility.NotSusceptible,
        { PlasticityIndexPct: { } pi } => pi > 18,
        { Uscs: { Length: > 0 } uscs } => uscs is ['C' or 'O', ..] or ['P', 'T', ..] or ['M', 'H', ..],
        _ => sample.LayerSoil is SoilKind.Clay or SoilKind.Peat or SoilKind.Rock,
    };
}
