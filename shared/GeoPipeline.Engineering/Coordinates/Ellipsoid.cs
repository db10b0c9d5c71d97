namespace GeoPipeline.Engineering.Coordinates;

/// <summary>A point on an ellipsoid, in radians.</summary>
internal readonly record struct Geodetic(double Longitude, double Latitude);

internal sealed record Ellipsoid(double SemiMajorM, double InverseFlattening)
{
    public static readonly Ellipsoid Grs80 = new(6378137, 298.257222);

    public double Flattening => 1 / InverseFlattening;

    public double EccentricitySquared => Flattening * (2 - Flattening);

    /// <summary>Radius of curvature ν in the prime vertical.</summary>
    public double NormalRadiusM(double latitude) => SemiMajorM / Math.Sqrt(1 - EccentricitySquared * Math.Pow(Math.Sin(latitude), 2));

    /// <summary>The isometric latitude ψ, through which every conformal projection passes.</summary>
    public double Isometric(double latitude) => Math.Asinh(Math.Tan(latitude)) - EccentricTerm(latitude);

    public double LatitudeOf(double isometric)
    {
        // Each step multiplies the error by less than e² ≈ 0.007, so six leave under a micrometre.
        var latitude = Math.Atan(Math.Sinh(isometric));
        for (var step = 0; step < 6; step++)
            latitude = Math.Atan(Math.Sinh(isometric + EccentricTerm(latitude)));
        return latitude;
    }

    public (double X, double Y, double Z) ToGeocentric(Geodetic point)
    {
        var radiusM = NormalRadiusM(point.Latitude);
        var parallelM = radiusM * Math.Cos(point.Latitude);
        return (parallelM * Math.Cos(point.Longitude), parallelM * Math.Sin(point.Longitude),
            radiusM * (1 - EccentricitySquared) * Math.Sin(point.Latitude));
    }

    /// <summary>Bowring's (1976) closed form, good to a millimetre near the surface.</summary>
    public Geodetic FromGeocentric(double x, double y, double z)
    {
        var (parallelM, semiMinorM) = (double.Hypot(x, y), SemiMajorM * (1 - Flattening));
        var (sin, cos) = Math.SinCos(Math.Atan2(z * SemiMajorM, parallelM * semiMinorM));
        return new Geodetic(Math.Atan2(y, x), Math.Atan2(
            z + EccentricitySquared / (1 - EccentricitySquared) * semiMinorM * sin * sin * sin,
            parallelM - EccentricitySquared * SemiMajorM * cos * cos * cos));
    }

    private double EccentricTerm(double latitude)
    {
        var eccentricity = Math.Sqrt(EccentricitySquared);
        return eccentricity * Math.Atanh(eccentricity * Math.Sin(latitude));
    }
}
