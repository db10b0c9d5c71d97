using GeoPipeline.Contracts.Survey;
using GeoPipeline.Engineering.Coordinates;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Coordinator.Survey;

/// <summary>Compares, joins and completes the positions that files and the manifest state.</summary>
internal static class Positions
{
    public const double SamePlaceM = 5;
    private const double MetresPerDegree = 111_195;

    /// <summary>Null where one has no position, or the two cannot be brought into one system.</summary>
    public static double? DistanceM(LocationFacts a, LocationFacts b)
    {
        if (a.X is not null && b.X is not null && (a.Epsg ?? b.Epsg) == (b.Epsg ?? a.Epsg))
        {
            var isGeographic = (a.Epsg ?? b.Epsg) is { } epsg && CoordinateSystem.Find(epsg) is { IsGeographic: true };
            return isGeographic
                ? Between((a.X.Value, a.Y!.Value), (b.X.Value, b.Y!.Value))
                : double.Hypot(a.X.Value - b.X.Value, a.Y!.Value - b.Y!.Value);
        }
        return (Degrees(a), Degrees(b)) is ({ } first, { } second) ? Between(first, second) : null;

        static double Between((double Longitude, double Latitude) p, (double Longitude, double Latitude) q) =>
            MetresPerDegree * double.Hypot((p.Longitude - q.Longitude) * Math.Cos(double.DegreesToRadians(p.Latitude)),
                p.Latitude - q.Latitude);
    }

    /// <summary>
    /// The earlier position, completed from the later one unless that lies elsewhere: a system belongs to its coordinates.
    /// </summary>
    public static LocationFacts Complete(LocationFacts earlier, LocationFacts later)
    {
        if (DistanceM(earlier, later) > SamePlaceM)
            return earlier;
        var grid = earlier.X is null && later.X is not null
            ? earlier with { X = later.X, Y = later.Y, Epsg = later.Epsg ?? earlier.Epsg }
            : earlier with { Epsg = earlier.Epsg ?? later.Epsg };
        return earlier.LongitudeDeg is null ? grid with { LongitudeDeg = later.LongitudeDeg, LatitudeDeg = later.LatitudeDeg } : grid;
    }

    /// <summary>The manifest's position over the files', with longitude and latitude; and why there are none, if there should be.</summary>
    public static (LocationFacts Facts, string? Doubt) InForce(LocationFacts stated, LocationOverride own, int? campaignEpsg)
    {
        var facts = stated with
        {
            X = own.X ?? stated.X,
            Y = own.Y ?? stated.Y,
            Epsg = Epsg.Parse(own.Crs) ?? stated.Epsg ?? campaignEpsg,
            ElevationM = own.ElevationM ?? stated.ElevationM,
        };
        // The file's degrees describe the position that the manifest has just replaced.
        if ((facts.X, facts.Y) != (stated.X, stated.Y))
            facts = facts with { LongitudeDeg = null, LatitudeDeg = null };
        if ((facts.X, facts.Y) is (null, null) or (0, 0))
        {
            int? epsg = facts.LongitudeDeg is null ? null : CoordinateSystem.Wgs84;
            return (facts with { X = facts.LongitudeDeg, Y = facts.LatitudeDeg, Epsg = epsg }, null);
        }
        if (Degrees(facts) is var (longitude, latitude))
            return (facts with { LongitudeDeg = longitude, LatitudeDeg = latitude }, null);
        return (facts, facts switch
        {
            { X: null } or { Y: null } => "it has only one coordinate",
            { Epsg: null } => null,
            _ when CoordinateSystem.Find(facts.Epsg.Value) is null =>
                $"{Epsg.Name(facts.Epsg)} is not among the systems that can be converted",
            _ => $"the point {facts.X}, {facts.Y} cannot lie in {Epsg.Name(facts.Epsg)}",
        });
    }

    private static (double Longitude, double Latitude)? Degrees(LocationFacts facts) => facts switch
    {
        { LongitudeDeg: { } longitude, LatitudeDeg: { } latitude } => (longitude, latitude),
        { X: { } x, Y: { } y, Epsg: { } epsg } => CoordinateSystem.Find(epsg)?.ToWgs84(x, y),
        _ => null,
    };
}
