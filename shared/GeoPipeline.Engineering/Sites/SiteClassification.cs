using System.Text.Json.Serialization;

namespace GeoPipeline.Engineering.Sites;

/// <summary>The NEHRP site classes that Vs30 alone decides.</summary>
public enum NehrpClass
{
    /// <summary>Hard rock.</summary>
    [JsonStringEnumMemberName("A")]
    A = 0,

    /// <summary>Rock.</summary>
    [JsonStringEnumMemberName("B")]
    B = 1,

    /// <summary>Very dense soil and soft rock.</summary>
    [JsonStringEnumMemberName("C")]
    C = 2,

    /// <summary>Stiff soil.</summary>
    [JsonStringEnumMemberName("D")]
    D = 3,

    /// <summary>Soft soil.</summary>
    [JsonStringEnumMemberName("E")]
    E = 4,
}

/// <summary>Site classes from shear-wave velocities, which are first rounded to 0.1 m/s. The codes leave their boundaries open.</summary>
public static class SiteClassification
{
    private const double BedrockVsMS = 800;

    /// <summary>The ground type of EN 1998-1, table 3.1: E for a soft layer 5 to 20 m thick on rock, else by Vs30.</summary>
    public static GroundType GroundTypeOf(SoilProfile profile)
    {
        profile.ThrowIfUnphysical();
        return IsThinSoftLayerOnRock(profile) ? GroundType.E : GroundTypeOf(profile.AverageVsMS(30));
    }

    /// <summary>The ground type by Vs30 alone, which is never E.</summary>
    public static GroundType GroundTypeOf(double vs30MS) => Rounded(vs30MS) switch
    {
        > 800 => GroundType.A,
        >= 360 => GroundType.B,
        >= 180 => GroundType.C,
        _ => GroundType.D,
    };

    /// <summary>The NEHRP class by Vs30 alone.</summary>
    public static NehrpClass NehrpClassOf(double vs30MS) => Rounded(vs30MS) switch
    {
        > 1500 => NehrpClass.A,
        > 760 => NehrpClass.B,
        > 360 => NehrpClass.C,
        >= 180 => NehrpClass.D,
        _ => NehrpClass.E,
    };

    /// <summary>Where Vs becomes and stays 800 m/s or more; null if it never does.</summary>
    internal static double? BedrockDepthM(SoilProfile profile)
    {
        if (Rounded(profile.HalfSpace.VsMS) < BedrockVsMS)
            return null;
        var soil = profile.Layers.Reverse().SkipWhile(layer => Rounded(layer.VsMS) >= BedrockVsMS);
        return SoilProfile.WithoutRoundOff(soil.Sum(layer => layer.ThicknessM));
    }

    internal static bool IsThinSoftLayerOnRock(SoilProfile profile) =>
        BedrockDepthM(profile) is > 5 and <= 20 and var depthM && Rounded(profile.AverageVsMS(depthM)) < 360;

    /// <summary>Ground S1: very soft as a whole, or with 10 m of soft clay of high plasticity.</summary>
    internal static bool IsS1(double? vs30MS, SoilProfile? profile) =>
        (vs30MS is { } vs30 && Rounded(vs30) < 100) || (profile is not null && SoftClayThicknessM(profile) >= 10);

    private static double SoftClayThicknessM(SoilProfile profile)
    {
        if (IsSoftClay(profile.HalfSpace.PlasticityIndexPct, profile.HalfSpace.VsMS))
            return double.PositiveInfinity;
        var clay = profile.Layers.Where(layer => IsSoftClay(layer.PlasticityIndexPct, layer.VsMS));
        return SoilProfile.WithoutRoundOff(clay.Sum(layer => layer.ThicknessM));

        static bool IsSoftClay(double plasticityIndexPct, double vsMS) => plasticityIndexPct > 40 && Rounded(vsMS) < 180;
    }

    internal static double Rounded(double vsMS) => Math.Round(vsMS, 1, MidpointRounding.AwayFromZero);
}
