using GeoPipeline.Engineering.Liquefaction;

namespace GeoPipeline.Engineering.Reliability;

/// <summary>A lognormal quantity by its mean and coefficient of variation.</summary>
internal readonly record struct Spread(double Mean, double Cov)
{
    public RandomVariable ToVariable() => RandomVariable.Lognormal(Mean, Mean * Cov);
}

internal enum LayerSource
{
    Manifest,
    Boundaries,
    Automatic,
}

/// <summary>A layer. One from a sounding has its number of usable readings, and statistics if those are enough.</summary>
internal sealed record SoilLayer(double TopM, double BottomM, LayerSource Source, int? Readings, LayerStatistics? Statistics);

/// <summary>What the cone finds at a point picked at random in a layer. The effective stress and u0 are those during the test.</summary>
internal sealed record LayerStatistics(double DepthM, Spread QcMpa, Spread FsKpa, Spread SigmaVEffKpa, Spread SigmaVKpa)
{
    public double? U2Kpa { get; init; }

    public double U0Kpa { get; init; } = SigmaVKpa.Mean - SigmaVEffKpa.Mean;

    public double AreaRatio { get; init; } = ConeCorrelations.DefaultAreaRatio;

    /// <summary>The mean effective stress during the earthquake over that during the test.</summary>
    public double DesignStressRatio { get; init; } = 1;
}
