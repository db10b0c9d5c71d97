using CsCheck;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Tests;

namespace GeoPipeline.Engineering.Tests.Sites;

public class SiteClassTests
{
    [Theory] // EN 1998-1 table 3.1 and the NEHRP limits
    [InlineData(1500.1, GroundType.A, NehrpClass.A)]
    [InlineData(800.04, GroundType.B, NehrpClass.B)]
    [InlineData(760, GroundType.B, NehrpClass.C)]
    [InlineData(359.96, GroundType.B, NehrpClass.D)]
    [InlineData(180, GroundType.C, NehrpClass.D)]
    [InlineData(179.9, GroundType.D, NehrpClass.E)]
    public void Vs30_is_rounded_and_then_classed(double vs30MS, GroundType ground, NehrpClass nehrp) =>
        Assert.Equal((ground, nehrp), (SiteClassification.GroundTypeOf(vs30MS), SiteClassification.NehrpClassOf(vs30MS)));

    [Fact]
    public void Vs30_is_the_harmonic_mean_with_the_half_space() =>
        Assert.Equal(30 / (10 / 200.0 + 20 / 600.0), On(600, (10, 200)).AverageVsMS(30), 1e-9);

    [Theory]
    [InlineData(5, 200, GroundType.B)]
    [InlineData(5.1, 200, GroundType.E)]
    [InlineData(20, 200, GroundType.E)]
    [InlineData(20.1, 200, GroundType.C)]
    [InlineData(12, 360, GroundType.B)]
    public void Ground_E_is_a_soft_layer_of_5_to_20_m_on_rock(double thicknessM, double vsMS, GroundType expected) =>
        Assert.Equal(expected, SiteClassification.GroundTypeOf(On(800, (thicknessM, vsMS))));

    [Fact]
    public void Round_off_in_the_thicknesses_does_not_move_a_boundary() =>
        Assert.Equal(GroundType.E, SiteClassification.GroundTypeOf(On(800, [.. Enumerable.Repeat((0.2, 200.0), 100)])));

    [Fact]
    public void A_hard_crust_is_not_bedrock() => Assert.Equal(30, SiteClassification.BedrockDepthM(On(900, (6, 200), (2, 900), (22, 300))));

    [Fact]
    public void A_shallow_open_profile_gets_the_regression_of_Boore_2011()
    {
        var site = SiteClass.Of(new() { Profile = SoilProfile.Open([new(5, 160, 19), new(7, 240, 19)]) });

        // Vs(10) = 192 m/s, in the row for 10 m: 10^(−0.5438 + 1.715·2.28330 − 0.1667·2.28330²).
        Assert.True(site.Vs30Extrapolated);
        Assert.Equal(318.40, site.Vs30RegressionMS!.Value, 0.01);
        Assert.Null(SiteClass.Of(new() { Profile = SoilProfile.Open([new(4.9, 160, 19)]) }).Vs30RegressionMS);
    }

    [Fact]
    public void Ten_metres_of_soft_plastic_clay_are_special_ground()
    {
        var clay = new SoilLayer(10, 150, 17) { PlasticityIndexPct = 45 };
        Assert.Equal("S1 S2", SiteClass.Of(new() { Profile = new([clay], new(500, 20)), Liquefiable = true }).SpecialGround);
        Assert.Null(SiteClass.Of(new() { Profile = new([clay with { ThicknessM = 9.9 }], new(500, 20)) }).SpecialGround);
        Assert.Equal("S1", SiteClass.Of(new() { Profile = new([], new(150, 17) { PlasticityIndexPct = 45 }) }).SpecialGround);
    }

    [Fact]
    public void Each_velocity_reading_stands_for_the_ground_above_it()
    {
        var readings = new VsReadings { DepthM = [0, 2, 3, 5], VsMS = [90, 150, double.NaN, 800], Uscs = new string?[4] };
        var profile = SurveyedProfile.Of(new GroundData { Vs = readings }, unitWeightKnM3: 17)!;
        Assert.Equal([new SoilLayer(2, 150, 17), new SoilLayer(3, 800, 22)], profile.Layers);
        Assert.True(profile.IsOpen);
    }

    [Fact]
    public void Cutting_a_layer_in_two_changes_no_average()
    {
        foreach (var (h, vs, cut) in Gen.Select(Gen.Double[1, 40], Gen.Double[80, 900], Gen.Double[0.1, 0.9]).Examples(100))
            Assert.Equal(On(700, (h, vs)).AverageVsMS(30), On(700, (h * cut, vs), (h - h * cut, vs)).AverageVsMS(30), 1e-9);
    }

    [Theory]
    [InlineData(0.30, false, null, 0.30, "SiteResponse")]
    [InlineData(0.20, false, null, 0.24, "Ec8Floor")]
    [InlineData(0.28, true, null, 0.30, "Ec8Floor")]
    [InlineData(0.10, true, 0.0, 0.10, "SiteResponse")]
    public void A_doubtful_response_may_not_lower_the_demand(double meanG, bool doubtful, double? floor, double expectedG, string source)
    {
        var pga = SurfacePga.FromResponse(meanG, codePgaG: 0.3, doubtful, floor);
        Assert.Equal(expectedG, pga.PgaG, 1e-12);
        Assert.Equal(source, pga.Source.ToString());
    }

    private static SoilProfile On(double rockMS, params (double ThicknessM, double VsMS)[] layers) =>
        new([.. layers.Select(layer => new SoilLayer(layer.ThicknessM, layer.VsMS, 19))], new HalfSpace(rockMS, 22));
}
