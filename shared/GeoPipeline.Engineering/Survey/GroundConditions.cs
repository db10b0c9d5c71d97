namespace GeoPipeline.Engineering.Survey;

/// <summary>What holds at a location besides its readings. Null means that nobody said.</summary>
public sealed record GroundConditions
{
    /// <summary>Depth of the water table during the test.</summary>
    public double? WaterDepthM { get; init; }

    /// <summary>The cone's net area ratio.</summary>
    public double? AreaRatio { get; init; }

    /// <summary>A unit weight that replaces those of the readings and layers.</summary>
    public double? UnitWeightKnM3 { get; init; }

    /// <summary>A unit weight for where the readings and layers have none.</summary>
    public double? FallbackUnitWeightKnM3 { get; init; }
}
