using System.Globalization;
using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Contracts.Survey;

internal sealed record LocationOverride : IChecked
{
    [Key("The eastward coordinate, or the longitude in a geographic system.", Min = -1e9, Max = 1e9)]
    public double? X { get; init; }

    [Key("The northward coordinate, or the latitude in a geographic system.", Min = -1e9, Max = 1e9)]
    public double? Y { get; init; }

    [Key("The system of `x` and `y`, such as `EPSG:32634`.")]
    public string? Crs { get; init; }

    [Key("Level of the ground surface.", Min = -7000, Max = 7000)]
    public double? ElevationM { get; init; }

    [Key("Depth of the water table.", Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    [Key("Total unit weight at every depth, in place of measured or estimated ones.", Min = 5, Max = 30)]
    public double? UnitWeightKnM3 { get; init; }

    [Key("The cone's net area ratio.", Min = 0.3, Max = 1)]
    public double? AreaRatio { get; init; }

    public LocationOverride Over(LocationOverride earlier) => new()
    {
        X = X ?? earlier.X,
        Y = Y ?? earlier.Y,
        Crs = Crs ?? earlier.Crs,
        ElevationM = ElevationM ?? earlier.ElevationM,
        WaterDepthM = WaterDepthM ?? earlier.WaterDepthM,
        UnitWeightKnM3 = UnitWeightKnM3 ?? earlier.UnitWeightKnM3,
        AreaRatio = AreaRatio ?? earlier.AreaRatio,
    };

    public void Check(ManifestCheck check) => Epsg.Check(check, nameof(Crs), Crs);
}

/// <summary>A coordinate system as the manifest and the tables write it: <c>EPSG:32634</c>.</summary>
internal static class Epsg
{
    private const string Prefix = "EPSG:";

    public static string? Name(int? code) => code is null ? null : Prefix + code;

    public static int? Parse(string? text)
    {
        var digits = text.AsSpan(text?.StartsWith(Prefix, StringComparison.OrdinalIgnoreCase) == true ? Prefix.Length : 0).Trim();
        return int.TryParse(digits, NumberStyles.None, CultureInfo.InvariantCulture, out var code) && code > 0 ? code : null;
    }

    public static void Check(ManifestCheck check, string property, string? text)
    {
        if (text is not null && Parse(text) is null)
            check.Fault(property, $"`{text}` is not a coordinate system. Write its EPSG code, such as `EPSG:32634` for UTM zone 34 north.");
    }
}
