namespace GeoPipeline.Engineering;

/// <summary>What every field shares. Atmospheric pressure is not here: each method keeps its authors' value.</summary>
internal static class Constants
{
    public const double GravityMS2 = 9.80665;
    public const double WaterUnitWeightKnM3 = 9.81;
}
