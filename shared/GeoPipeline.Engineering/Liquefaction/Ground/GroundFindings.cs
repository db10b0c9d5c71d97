namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>The assumptions made about a location, worded once for every analysis that reads it.</summary>
internal static class GroundFindings
{
    public static Finding WaterDepthAssumed { get; } = Finding.Warning("water_depth_assumed",
        $"No water depth is given, so the water table is put at the surface. Give `water_depth_m` under `ground` or `locations`.");

    public static Finding UnitWeightAssumed { get; } = Finding.Warning("unit_weight_assumed",
        $"Some readings have no unit weight, so {UnitWeights.DefaultKnM3} kN/m³ is used. Give `unit_weight_kn_m3` under `ground`.");

    public static Finding EnergyRatioAssumed { get; } = Finding.Warning("energy_ratio_assumed",
        $"Some blow counts have no hammer energy ratio, so 60 % is used. Give `energy_ratio_pct` in the file or under `liquefaction`.");
}
