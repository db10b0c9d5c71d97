using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Formats.Survey;

/// <summary>A file of soundings, boreholes or points, read and cleaned.</summary>
/// <param name="Format"><c>gef</c>, <c>bro_xml</c>, <c>ags4</c>, <c>ags3</c>, <c>sgf</c>, <c>text</c>, <c>xlsx</c> or <c>xls</c>.</param>
/// <param name="Parts">What it says of each location.</param>
/// <param name="Findings">Its warnings, one for each code.</param>
public sealed record SurveyFile(string Format, IReadOnlyList<SurveyPart> Parts, IReadOnlyList<Finding> Findings);

/// <summary>What one file says of one location.</summary>
/// <param name="Id">The id that the file declares, or null.</param>
/// <param name="Data">The readings, layers and laboratory values; none for a point in a list.</param>
/// <param name="Facts">Its position and conditions.</param>
public sealed record SurveyPart(string? Id, GroundData Data, LocationFacts Facts)
{
    internal bool HasData => Data is not { Cone: null, Spt: null, Vs: null, Layers.Count: 0, Lab.Count: 0 };
}

/// <summary>A location's position and conditions as a file states them. Null means that it does not.</summary>
public sealed record LocationFacts
{
    /// <summary>The eastward coordinate, in the unit of its system.</summary>
    public double? X { get; init; }

    /// <summary>The northward coordinate.</summary>
    public double? Y { get; init; }

    /// <summary>The EPSG code of the system of <see cref="X"/> and <see cref="Y"/>.</summary>
    public int? Epsg { get; init; }

    /// <summary>Longitude, east positive.</summary>
    public double? LongitudeDeg { get; init; }

    /// <summary>Latitude, north positive.</summary>
    public double? LatitudeDeg { get; init; }

    /// <summary>Level of the ground surface.</summary>
    public double? ElevationM { get; init; }

    /// <summary>Depth of the water table.</summary>
    public double? WaterDepthM { get; init; }

    /// <summary>The cone's net area ratio.</summary>
    public double? AreaRatio { get; init; }
}
