using System.Numerics;

namespace GeoPipeline.Engineering.Coordinates;

/// <summary>A map projection, run backwards. The formulas are those of IOGP Guidance Note 7-2.</summary>
internal abstract record Projection(double LatitudeDeg, double LongitudeDeg, double FalseEastM, double FalseNorthM)
{
    protected double OriginLatitude => double.DegreesToRadians(LatitudeDeg);

    public Geodetic Unproject(Ellipsoid ellipsoid, double x, double y)
    {
        var (eastOfOrigin, isometric) = Invert(ellipsoid, x - FalseEastM, y - FalseNorthM);
        return new Geodetic(double.DegreesToRadians(LongitudeDeg) + eastOfOrigin, ellipsoid.LatitudeOf(isometric));
    }

    protected abstract (double EastOfOrigin, double Isometric) Invert(Ellipsoid ellipsoid, double eastM, double northM);
}

/// <summary>Krüger's series to the third order in the third flattening n: a millimetre within 3,000 km of the meridian.</summary>
internal sealed record TransverseMercator(double LatitudeDeg, double LongitudeDeg, double Scale, double FalseEastM, double FalseNorthM)
    : Projection(LatitudeDeg, LongitudeDeg, FalseEastM, FalseNorthM)
{
    protected override (double EastOfOrigin, double Isometric) Invert(Ellipsoid ellipsoid, double eastM, double northM)
    {
        var n = ellipsoid.Flattening / (2 - ellipsoid.Flattening);
        var (n2, n3) = (n * n, n * n * n);
        var radiusM = Scale * ellipsoid.SemiMajorM / (1 + n) * (1 + n2 / 4 + n2 * n2 / 64);
        Complex conformalOrigin = Math.Atan(Math.Sinh(ellipsoid.Isometric(OriginLatitude)));
        var origin = conformalOrigin + Sines(conformalOrigin, n / 2 - 2 * n2 / 3 + 5 * n3 / 16, 13 * n2 / 48 - 3 * n3 / 5, 61 * n3 / 240);
        var onMap = origin + new Complex(northM, eastM) / radiusM;
        var onSphere = onMap - Sines(onMap, n / 2 - 2 * n2 / 3 + 37 * n3 / 96, n2 / 48 + n3 / 15, 17 * n3 / 480);
        var (xi, eta) = (onSphere.Real, onSphere.Imaginary);
        return Math.Abs(xi) > Math.PI / 2 || Math.Abs(eta) > 0.5
            ? (double.NaN, double.NaN)
            : (Math.Atan2(Math.Sinh(eta), Math.Cos(xi)), Math.Atanh(Math.Sin(xi) / Math.Cosh(eta)));
    }

    private static Complex Sines(Complex angle, double first, double second, double third) =>
        first * Complex.Sin(2 * angle) + second * Complex.Sin(4 * angle) + third * Complex.Sin(6 * angle);
}

/// <summary>The double projection: the ellipsoid onto Gauss's conformal sphere, and the sphere onto a plane.</summary>
internal sealed record ObliqueStereographic(double LatitudeDeg, double LongitudeDeg, double Scale, double FalseEastM, double FalseNorthM)
    : Projection(LatitudeDeg, LongitudeDeg, FalseEastM, FalseNorthM)
{
    protected override (double EastOfOrigin, double Isometric) Invert(Ellipsoid ellipsoid, double eastM, double northM)
    {
        var e2 = ellipsoid.EccentricitySquared;
        var radiusM = ellipsoid.SemiMajorM * Math.Sqrt(1 - e2) / (1 - e2 * Math.Pow(Math.Sin(OriginLatitude), 2));
        var n = Math.Sqrt(1 + e2 * Math.Pow(Math.Cos(OriginLatitude), 4) / (1 - e2));
        var (sinOrigin, cosOrigin) = Math.SinCos(Math.Asin(Math.Sin(OriginLatitude) / n));
        var (u, v) = (eastM / (2 * radiusM * Scale), northM / (2 * radiusM * Scale));
        var r2 = u * u + v * v;
        var sinLatitude = ((1 - r2) * sinOrigin + 2 * v * cosOrigin) / (1 + r2);
        var longitude = Math.Atan2(2 * u, (1 - r2) * cosOrigin - 2 * v * sinOrigin);
        return (longitude / n, ellipsoid.Isometric(OriginLatitude) + (Math.Atanh(sinLatitude) - Math.Atanh(sinOrigin)) / n);
    }
}

/// <summary>Lambert's conformal conic with two standard parallels, both north of the equator.</summary>
internal sealed record LambertConic(
    double FirstParallelDeg, double SecondParallelDeg, double LatitudeDeg, double LongitudeDeg, double FalseEastM, double FalseNorthM)
    : Projection(LatitudeDeg, LongitudeDeg, FalseEastM, FalseNorthM)
{
    protected override (double EastOfOrigin, double Isometric) Invert(Ellipsoid ellipsoid, double eastM, double northM)
    {
        var (first, second) = (double.DegreesToRadians(FirstParallelDeg), double.DegreesToRadians(SecondParallelDeg));
        var n = Math.Log(ParallelRadiusM(first) / ParallelRadiusM(second)) / (ellipsoid.Isometric(second) - ellipsoid.Isometric(first));
        var equatorM = ParallelRadiusM(first) / n * Math.Exp(n * ellipsoid.Isometric(first));
        var southOfApexM = equatorM * Math.Exp(-n * ellipsoid.Isometric(OriginLatitude)) - northM;
        return (Math.Atan2(eastM, southOfApexM) / n, Math.Log(equatorM / double.Hypot(eastM, southOfApexM)) / n);

        double ParallelRadiusM(double latitude) => ellipsoid.NormalRadiusM(latitude) * Math.Cos(latitude);
    }
}
