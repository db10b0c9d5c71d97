using GeoPipeline.Engineering.Coordinates;

namespace GeoPipeline.Engineering.Tests.Coordinates;

public class CoordinateSystemTests
{
    [Theory] // PROJ 9.1.1, from each system to EPSG:4326
    [InlineData(32634, 375300, 4566200, 19.511934, 41.237591)]
    [InlineData(32719, 258000, 6345000, -71.590399, -33.006601)]
    [InlineData(25833, 356000, 4690000, 13.251681, 42.348940)]
    [InlineData(26911, 385000, 3750000, -118.243568, 33.884089)]
    [InlineData(26710, 567306, 4178221, -122.237037, 37.750556)]
    [InlineData(6870, 459500, 4567900, 19.516839, 41.245048)]
    [InlineData(2462, 4375400, 4568200, 19.512157, 41.237968)]
    [InlineData(9141, 7502764, 4717326, 21.033680, 42.595615)]
    [InlineData(2193, 1573400, 5181200, 172.670855, -43.521664)]
    [InlineData(27700, 430000, 290000, -1.559434, 52.507075)]
    [InlineData(27700, 140000, 30000, -5.638089, 50.113021)]
    [InlineData(29903, 331937.7, 383067.05, -5.955289, 54.678409)]
    [InlineData(28992, 85919, 441595, 4.382155, 51.958489)]
    [InlineData(28992, 260000, 590000, 6.961676, 53.286173)]
    [InlineData(31370, 122922, 191683, 3.982720, 51.034695)]
    [InlineData(31370, 260000, 40000, 5.892361, 49.661509)]
    public void Point_lies_within_20_m_of_proj(int epsg, double x, double y, double longitudeDeg, double latitudeDeg)
    {
        var (longitude, latitude) = CoordinateSystem.Find(epsg)!.ToWgs84(x, y)!.Value;
        var offDeg = double.Hypot((longitude - longitudeDeg) * Math.Cos(double.DegreesToRadians(latitudeDeg)), latitude - latitudeDeg);
        Assert.InRange(111_195 * offDeg, 0, 20);
    }

    [Theory] // The EPSG register has state planes and other grids under these codes, though they look like UTM zones.
    [InlineData(26729)]
    [InlineData(26943)]
    [InlineData(25884)]
    [InlineData(32661)]
    public void Code_outside_a_series_of_zones_is_unknown(int epsg) => Assert.Null(CoordinateSystem.Find(epsg));

    [Theory]
    [InlineData(4326, 375300, 4566200)]
    [InlineData(32634, 45662000, 375300)]
    public void Point_that_cannot_lie_in_its_system_has_no_degrees(int epsg, double x, double y) =>
        Assert.Null(CoordinateSystem.Find(epsg)!.ToWgs84(x, y));
}
