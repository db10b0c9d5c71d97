namespace GeoPipeline.Engineering.Survey;

/// <summary>A measured property of a sample, a layer or a reading. The name ends in its unit.</summary>
public enum SoilProperty
{
    /// <summary>Natural water content.</summary>
    WaterContentPct = 0,

    /// <summary>Liquid limit.</summary>
    LiquidLimitPct = 1,

    /// <summary>Plastic limit.</summary>
    PlasticLimitPct = 2,

    /// <summary>Plasticity index.</summary>
    PlasticityIndexPct = 3,

    /// <summary>Share of silt and clay.</summary>
    FinesPct = 4,

    /// <summary>Total unit weight.</summary>
    UnitWeightKnM3 = 5,

    /// <summary>Undrained shear strength.</summary>
    SuKpa = 6,

    /// <summary>Friction angle.</summary>
    PhiDeg = 7,
}
