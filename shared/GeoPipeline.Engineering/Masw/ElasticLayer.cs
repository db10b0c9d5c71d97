namespace GeoPipeline.Engineering.Masw;

/// <summary>One flat layer of a ground model. Models run from the top down, and their last layer is the half-space.</summary>
/// <param name="ThicknessM">Null for the half-space.</param>
/// <param name="VsMS">Shear-wave velocity.</param>
/// <param name="VpMS">Compression-wave velocity, at least √2 times <paramref name="VsMS"/>.</param>
/// <param name="UnitWeightKnM3">Only the ratios between layers affect the waves.</param>
public readonly record struct ElasticLayer(
    double? ThicknessM, double VsMS, double VpMS, double UnitWeightKnM3 = ElasticLayer.DefaultUnitWeightKnM3)
{
    internal const double DefaultUnitWeightKnM3 = 19;

    internal static double VpFromPoisson(double vsMS, double poisson) => vsMS * Math.Sqrt((2 - 2 * poisson) / (1 - 2 * poisson));

    /// <summary>Whether Poisson's ratio is not negative. The margin lets a ratio of exactly 0 through its rounding.</summary>
    internal static bool IsPlausibleVp(double vsMS, double vpMS) => vpMS >= Math.Sqrt(2) * vsMS * (1 - 1e-12);
}
