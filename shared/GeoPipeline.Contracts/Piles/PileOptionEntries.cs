using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Checks;

namespace GeoPipeline.Contracts.Piles;

internal sealed record NonlinearEntry
{
    [Key("False leaves only the linear analysis, and so no limit load.")]
    public bool Enabled { get; init; } = true;

    [Key("Amplitude of the initial bow. Without it, the effective length over 200. It may be 0 only with a lateral load.",
        Min = 0, Max = 10_000)]
    public double? ImperfectionMm { get; init; }

    [Key("The linear mode that gives the bow its shape.", Min = 1, Max = Pile.MostModes)]
    public int Mode { get; init; } = 1;

    [Key("The deflection at which the path stops. Without it, the effective length over 20.", Min = 0.001, Max = 100_000)]
    public double? MaxDeflectionMm { get; init; }

    [Key("Radius of the bow in the closed form of Vogt and Vogt.", Min = 1, Max = 1e9)]
    public double BowRadiusM { get; init; } = PathSettings.DefaultBowRadiusM;

    public PathSettings? ToSettings() => Enabled
        ? new() { ImperfectionMm = ImperfectionMm, Mode = Mode, MaxDeflectionMm = MaxDeflectionMm, BowRadiusM = BowRadiusM }
        : null;
}

internal sealed record LiquefiedEntry : IChecked
{
    [Key("Liquefied ranges, each `[top, bottom]`. They replace those that a soil `from` a location has in each scenario.",
        Min = 0, Max = 1000, MaxItems = 200)]
    public IReadOnlyList<double[]>? DepthsM { get; init; }

    [Key("The factor on the soil's reaction in liquefied ground: 0 for no support, 0.01 to 0.3 for a residual strength.",
        Min = 0, Max = 1)]
    public double PMultiplier { get; init; }

    [Key("Thinner gaps between a location's liquefied intervals, or above the first, count as liquefied.", Min = 0, Max = 100)]
    public double MinSeamM { get; init; } = LiquefiedGround.DefaultMinSeamM;

    public LiquefiedGround? Typed() =>
        DepthsM is null ? null : new([.. DepthsM.Select(range => new DepthRange(range[0], range[1]))], PMultiplier);

    public void Check(ManifestCheck check)
    {
        if (DepthsM?.Any(range => range.Length != 2) == true)
            check.Fault(nameof(DepthsM), "each range takes two depths, as in [[2, 5], [8, 11]].");
    }
}

internal sealed record AxialEntry
{
    private static readonly AxialSettings Defaults = new();

    [Key("Partial factor on the shaft resistance.", Min = 1, Max = 10)]
    public double GammaS { get; init; } = Defaults.GammaS;

    [Key("Partial factor on the base resistance.", Min = 1, Max = 10)]
    public double GammaB { get; init; } = Defaults.GammaB;

    [Key("A further factor on both. National annexes put it at 1.25 to 1.4.", Min = 1, Max = 10)]
    public double ModelFactor { get; init; } = Defaults.ModelFactor;

    [Key("The shaft above this depth adds nothing.", Min = 0)]
    public double IgnoreTopM { get; init; } = Defaults.IgnoreTopM;

    [Key("The adhesion factor α in every layer. Without it, 0.55 falling to 0.45 in hard clay.", Min = 0, Max = 2)]
    public double? Alpha { get; init; }

    public AxialSettings ToSettings() => new(GammaS, GammaB, ModelFactor, IgnoreTopM, Alpha);
}

internal sealed record PileDesignEntry
{
    [Key("The effective creep ratio φef.", Min = 0, Max = 10)]
    public double Creep { get; init; } = DesignSettings.DefaultCreep;

    [Key("Replaces the correction Kr for the axial load.", Min = 0, Max = 1)]
    public double? Kr { get; init; }

    [Key("Replaces the effective depth d/2 + rs/√2 in the curvature.", Min = 5)]
    public double? EffectiveDepthMm { get; init; }
}
