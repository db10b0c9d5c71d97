namespace GeoPipeline.Engineering.Liquefaction;

/// <summary>Zhang et al. (2004): lateral displacement from its index and the shape of the ground.</summary>
internal static class LateralSpread
{
    /// <summary>Null on level ground.</summary>
    public static double? DisplacementM(double? ldiM, LiquefactionSettings settings) => settings switch
    {
        { FreeFace: { } face } => 6 * Math.Pow(face.DistanceM / face.HeightM, -0.8) * ldiM,
        { SlopePct: { } slopePct } => (slopePct + 0.2) * ldiM,
        _ => null,
    };

    /// <summary>Null within the range of the case histories.</summary>
    public static FormattableString? OutOfRange(LiquefactionSettings settings) => settings switch
    {
        { FreeFace: { } face } when face.DistanceM / face.HeightM is (< 4 or > 40) and var ratio =>
            (FormattableString)$"The free face is {ratio:0.##} heights away, and lateral displacement was fitted for 4 to 40.",
        { FreeFace: null, SlopePct: (< 0.2 or > 3.5) and { } slopePct } =>
            (FormattableString)$"The slope is {slopePct} %, and lateral displacement was fitted for 0.2 to 3.5 %.",
        _ => null,
    };
}
