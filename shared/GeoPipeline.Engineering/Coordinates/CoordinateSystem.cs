namespace GeoPipeline.Engineering.Coordinates;

/// <summary>A seven-parameter shift to WGS 84: metres, arc seconds in the position-vector sense, and parts per million.</summary>
internal sealed record DatumShift(double Tx, double Ty, double Tz, double Rx = 0, double Ry = 0, double Rz = 0, double ScalePpm = 0)
{
    private const double RadiansPerArcSecond = Math.PI / 648000;

    public Geodetic ToWgs84(Ellipsoid ellipsoid, Geodetic point)
    {
        var (x, y, z) = ellipsoid.ToGeocentric(point);
        var (rx, ry, rz, scale) = (Rx * RadiansPerArcSecond, Ry * RadiansPerArcSecond, Rz * RadiansPerArcSecond, 1 + ScalePpm * 1e-6);
        return Ellipsoid.Grs80.FromGeocentric(
            Tx + scale * (x - rz * y + ry * z), Ty + scale * (rz * x + y - rx * z), Tz + scale * (rx * y - ry * x + z));
    }
}

/// <summary>A system of the EPSG register, as far as is needed to place a point on a map of the world to about 20 m.</summary>
internal sealed record CoordinateSystem(Projection? Projection, Ellipsoid Ellipsoid, DatumShift? Shift = null)
{
    public const int Wgs84 = 4326;

    private static readonly Dictionary<int, CoordinateSystem> Named = new()
    {
        [Wgs84] = new(null, Ellipsoid.Grs80),
        [4258] = new(null, Ellipsoid.Grs80),
        [6870] = new(new TransverseMercator(0, 20, 1, 500000, 0), Ellipsoid.Grs80), // Albania 2010
        [2462] = new(new TransverseMercator(0, 21, 1, 4500000, 0), new(6378245, 298.3), // Albania 1987
            new(-44.183, -0.58, -38.489, 2.3867, 2.7072, -3.5196, -8.2703)),
        [9141] = new(new TransverseMercator(0, 21, 0.9999, 7500000, 0), Ellipsoid.Grs80), // Kosovo
        [2193] = new(new TransverseMercator(0, 173, 0.9996, 1600000, 1e7), Ellipsoid.Grs80), // New Zealand
        [27700] = new(new TransverseMercator(49, -2, 0.9996012717, 400000, -100000), new(6377563.396, 299.3249646), // Britain
            new(446.448, -125.157, 542.06, 0.15, 0.247, 0.842, -20.489)),
        [29903] = new(new TransverseMercator(53.5, -8, 1.000035, 200000, 250000), new(6377340.189, 299.3249646), // Ireland
            new(482.5, -130.6, 564.6, -1.042, -0.214, -0.631, 8.15)),
        [28992] = new(new ObliqueStereographic(52.15616056, 5.38763889, 0.9999079, 155000, 463000), // Netherlands
            new(6377397.155, 299.1528128), new(565.417, 50.332, 465.552, -0.399, 0.344, -1.877, 4.0725)),
        [31370] = new(new LambertConic(51.16666723, 49.8333339, 90, 4.36748667, 150000.013, 5400088.438), new(6378388, 297), // Belgium
            new(-106.869, 52.298, -103.724, 0.337, -0.457, 1.842, -1.2747)),
    };

    // Outside these zones the same digits are other systems: 26729 is a state plane of Alabama.
    private static readonly (int Series, int FirstZone, int LastZone, double FalseNorthM, Ellipsoid Ellipsoid, DatumShift? Shift)[] Utm =
    [
        (32600, 1, 60, 0, Ellipsoid.Grs80, null),
        (32700, 1, 60, 1e7, Ellipsoid.Grs80, null),
        (25800, 28, 38, 0, Ellipsoid.Grs80, null),
        (26900, 1, 23, 0, Ellipsoid.Grs80, null),
        (26700, 1, 22, 0, new(6378206.4, 294.978698), new(-8, 160, 176)),
    ];

    public bool IsGeographic => Projection is null;

    public static CoordinateSystem? Find(int epsg) => Named.GetValueOrDefault(epsg) ?? (
        from utm in Utm
        let zone = epsg - utm.Series
        where zone >= utm.FirstZone && zone <= utm.LastZone
        select new CoordinateSystem(new TransverseMercator(0, 6 * zone - 183, 0.9996, 500000, utm.FalseNorthM), utm.Ellipsoid, utm.Shift))
        .FirstOrDefault();

    /// <summary>Null for a point that cannot lie in this system.</summary>
    public (double LongitudeDeg, double LatitudeDeg)? ToWgs84(double x, double y)
    {
        if (Projection is null)
            return Math.Abs(x) <= 180 && Math.Abs(y) <= 90 ? (x, y) : null;
        var local = Projection.Unproject(Ellipsoid, x, y);
        var point = Shift?.ToWgs84(Ellipsoid, local) ?? local;
        return double.IsFinite(point.Longitude + point.Latitude)
            ? (Math.IEEERemainder(double.RadiansToDegrees(point.Longitude), 360), double.RadiansToDegrees(point.Latitude))
            : null;
    }
}
