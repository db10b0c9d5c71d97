using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Formats.Tests.Survey.Reading;

namespace GeoPipeline.Formats.Tests.Survey;

// Expected values are known from the construction of each file.
public class CleaningTests
{
    [Theory] // NIST SP 811, appendix B: 1 kgf = 9.80665 N, 1 lbf = 4.448222 N, 1 ft = 0.3048 m, a short ton is 2,000 lb
    [InlineData("kgf/cm²", 98.0665)]
    [InlineData("psi", 4.448222e-3 / (0.0254 * 0.0254))]
    [InlineData("psf", 4.448222e-3 / (0.3048 * 0.3048))]
    [InlineData("ksf", 4.448222 / (0.3048 * 0.3048))]
    [InlineData("tsf", 2 * 4.448222 / (0.3048 * 0.3048))]
    [InlineData("daN/cm2", 100)]
    [InlineData("N/mm2", 1000)]
    [InlineData("mH2O", 9.81)]
    public void Pressure_units_match_their_definitions(string unit, double kpa) =>
        Assert.Equal(1, Cone($"depth_m;qc_mpa;u2 ({unit})\n1;1;1\n").U2Kpa[0] / kpa, tolerance: 1e-6);

    [Theory]
    [InlineData("9.999", null)]
    [InlineData("-8.888", null)]
    [InlineData("77770", null)]
    [InlineData("-32768", null)]
    [InlineData("N/A", null)]
    [InlineData("9.99", "implausible_value")]
    [InlineData("<0.1", "bad_value")]
    public void Void_is_silent_and_any_other_unusable_value_is_reported(string cell, string? code)
    {
        var file = Read($"depth_m,qc_mpa,fs_mpa\n1,9.999,{cell}\n2,3,0.03\n");
        Assert.Equal([double.NaN, 30], file.Parts[0].Data.Cone!.FsKpa);
        Assert.Equal([9.999, 3], file.Parts[0].Data.Cone!.QcMpa);
        Assert.Equal(code, file.Codes().SingleOrDefault());
    }

    [Fact]
    public void Depths_counted_upward_in_centimetres_are_not_voids() =>
        Assert.Equal([7.8, 8.35], Cone("z (cm),qc_mpa\n-780,1\n-835,2\n").DepthM);

    [Fact]
    public void Negative_depths_among_positive_ones_are_dropped() =>
        Assert.Equal([0, 0.1], Cone("depth_m,qc_mpa\n-0.1,1\n0,2\n0.1,3\n").DepthM);

    [Fact]
    public void Empty_column_needs_no_unit() => Assert.Equal([double.NaN], Cone("depth_m,qc_mpa,u2\n1,2,\n").U2Kpa);

    [Fact]
    public void Qt_serves_where_the_qc_column_is_void()
    {
        var file = Read("area ratio: 0.7\ndepth_m,qc_mpa,qt_mpa\n1,-9999,2.5\n");
        Assert.Equal((2.5, 1), (file.Parts[0].Data.Cone!.QcMpa[0], file.Parts[0].Facts.AreaRatio));
        Assert.Equal(["qt_as_qc"], file.Codes());
    }

    [Fact]
    public void One_sounding_in_other_units_rejects_a_file_of_many()
    {
        var rows = from id in "ABC" from depth in Enumerable.Range(1, 10) select $"{id},{depth},5,{(id == 'C' ? "0.05" : "50")}\n";
        Assert.Equal("implausible_units", Refusal("location,depth_m,qc_mpa,fs_kpa\n" + string.Concat(rows)).Code);
    }

    [Fact]
    public void Refusal_of_units_offers_an_entry_for_every_doubtful_column() =>
        Assert.Contains("units: { qc: MPa, fs: kPa }", Refusal("depth_m,qc,fs\n1,2,20\n").Message);

    [Theory]
    [InlineData("50/10", 50, true)]
    [InlineData(">50", 50, true)]
    [InlineData("R", double.NaN, true)]
    [InlineData("", double.NaN, false)]
    [InlineData("4/6/9", double.NaN, false)]
    public void Refusal_keeps_the_blows_counted(string cell, double blows, bool refusal)
    {
        var spt = Part($"depth_m,N\n1,{cell}\n").Data.Spt!;
        Assert.Equal((blows, refusal), (spt.NSpt[0], spt.Refusal[0]));
    }

    [Fact]
    public void Properties_and_group_symbols_pass_to_the_readings()
    {
        var spt = Part("depth_m,n_spt,uscs,LL,PL,refusal\n3,9,cl,41,19,yes\n1,5,sp,,non plastic,no\n").Data.Spt!;
        Assert.Equal("SP CL", string.Join(' ', spt.Uscs));
        Assert.Equal([0, 22], spt.Properties[SoilProperty.PlasticityIndexPct]);
        Assert.Equal([false, true], spt.Refusal);
    }

    [Theory]
    [InlineData("Loose silty SAND over CLAY", SoilKind.Sand)]
    [InlineData("MADE GROUND: sandy GRAVEL", SoilKind.Fill)]
    [InlineData("Weak SANDSTONE", SoilKind.Rock)]
    [InlineData("SANDY clay", null)]
    public void First_whole_word_in_capitals_gives_the_soil(string description, SoilKind? soil) =>
        Assert.Equal(soil, Part($"top_m,bottom_m,description\n0,1,{description}\n").Data.Layers[0].Soil);

    [Fact]
    public void Layer_without_thickness_is_dropped_and_reported()
    {
        var file = Read("top_m,bottom_m,soil\n0,1,sand\n1,1,clay\n");
        Assert.Single(file.Parts[0].Data.Layers);
        Assert.Equal(["bad_value"], file.Codes());
    }

    [Fact]
    public void Origin_is_no_position_but_negative_coordinates_are()
    {
        var points = Read("location,x,y,elevation_m\nA,0,0,1\nB,-12345.6,-800,2\nC,-9999,-9999,3\n").Parts;
        Assert.Equal([null, -12345.6, null], points.Select(point => point.Facts.X));
    }

    [Fact]
    public void Unknown_unit_in_the_options_is_the_callers_fault() =>
        Assert.Throws<ArgumentException>(() => Read("depth_m,qc\n1,2\n", new() { Units = Map("qc=MPaa") }));
}
