using System.Text.Json.Serialization;

namespace GeoPipeline.Engineering.Buildings;

internal enum InputLevel
{
    Results,
    Storeys,
    Frame,
}

internal enum AnalysisMethod
{
    Modal,
    LateralForce,
}

internal enum ImportanceClass
{
    [JsonStringEnumMemberName("I")] I,
    [JsonStringEnumMemberName("II")] II,
    [JsonStringEnumMemberName("III")] III,
    [JsonStringEnumMemberName("IV")] IV,
}

internal enum DuctilityClass
{
    [JsonStringEnumMemberName("DCL")] DCL,
    [JsonStringEnumMemberName("DCM")] DCM,
    [JsonStringEnumMemberName("DCH")] DCH,
}

internal enum StructuralSystem
{
    Frame,
    DualFrame,
    DualWall,
    CoupledWalls,
    Walls,
    TorsionallyFlexible,
    InvertedPendulum,
}

internal enum Partitions
{
    Brittle,
    Ductile,
    None,
}

/// <summary>The values that EN 1998-1 recommends for each class.</summary>
internal static class Classes
{
    /// <summary>γI, 4.2.5(5).</summary>
    public static double Factor(this ImportanceClass importance) => importance switch
    {
        ImportanceClass.I => 0.8,
        ImportanceClass.II => 1.0,
        ImportanceClass.III => 1.2,
        _ => 1.4,
    };

    /// <summary>ν, which reduces the design action to that of damage limitation, 4.4.3.2(2).</summary>
    public static double DamageReduction(this ImportanceClass importance) => importance <= ImportanceClass.II ? 0.5 : 0.4;

    /// <summary>α, the drift allowed as a fraction of the storey's height, 4.4.3.2(1).</summary>
    public static double DriftLimit(this Partitions partitions) => partitions switch
    {
        Partitions.Brittle => 0.005,
        Partitions.Ductile => 0.0075,
        _ => 0.010,
    };
}
