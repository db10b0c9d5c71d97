using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Engineering.Tests.Liquefaction.MadeGround;

namespace GeoPipeline.Engineering.Tests.Liquefaction;

public class ConsequenceTests
{
    [Theory] // The curves of Zhang et al. (2002), evaluated by hand at q = 100.
    [InlineData(0.3, 2.33669)]
    [InlineData(0.7, 2.33669)]
    [InlineData(0.8, 2.03183)]
    [InlineData(1.0, 0.88345)]
    [InlineData(1.65, 0.14447)]
    [InlineData(2.5, 0)]
    public void Volumetric_strain_follows_Zhang_2002(double factorOfSafety, double strainPct) =>
        Assert.Equal(strainPct, ConeStrains.VolumetricPct(factorOfSafety, 100), 1e-4);

    [Theory] // The curves of Zhang et al. (2004), by hand.
    [InlineData(30, 0.5, 51.2)]
    [InlineData(40, 0.9, 28.5)]
    [InlineData(55, 0.5, 28.4)]
    [InlineData(70, 1.0, 3.20)]
    [InlineData(95, 0.5, 6.2 + 3.8 * 0.012171)] // q is held to 200, which is Dr = 89.878.
    [InlineData(60, 2.01, 0)]
    public void Shear_strain_follows_Zhang_2004(double densityPct, double factorOfSafety, double strainPct) =>
        Assert.Equal(strainPct, ConeStrains.ShearPct(factorOfSafety, Math.Pow(10, (densityPct + 85) / 76)), 1e-3);

    [Fact] // Idriss & Boulanger (2008), by hand at N = 16: γlim = 1.859·(1.1 − √(16/46))³, εv = 1.5·exp(−1.476)·8 %.
    public void Blow_count_strains_reach_their_limits()
    {
        var (volumetric, shear) = SptStrains.Pct(factorOfSafety: 0.4, n160cs: 16);
        Assert.Equal(2.7426, volumetric, 1e-3);
        Assert.Equal(24.693, shear, 1e-2);
    }

    [Fact] // One slice, from the water at 1 m to the greatest depth of 1.7 m.
    public void A_lone_reading_sums_over_its_cut_slice()
    {
        var result = LiquefactionAnalysis.Assess(Cone((1.3, 1.5, 2, 0)), Wet, Strong, "rw1998", new() { MaxDepthM = 1.7 });
        var (factorOfSafety, summary) = (result.FactorOfSafety[0], result.Summary);
        Assert.Equal(new LiquefiedInterval(1, 1.7, factorOfSafety), Assert.Single(result.Intervals));
        Assert.Equal((1 - factorOfSafety) * (10 - 0.5 * 1.35) * 0.7, summary.Lpi, 1e-12);
        Assert.Equal(0.512 * 0.7, summary.LdiM!.Value, 1e-12);
        Assert.Equal(summary.SettlementMm!.Value / 1.35, summary.Lsn!.Value, 1e-12);
    }

    [Fact]
    public void A_thin_interval_is_not_listed_but_still_counts()
    {
        var ground = Cone((2, 3, 15, 0), (2.1, 3, 15, 0), (2.2, 3, 15, 0), (2.3, 40, 99, 0), (2.4, 3, 15, 0));
        var result = LiquefactionAnalysis.Assess(ground, Wet, Strong, settings: new() { MinIntervalM = 0.3 });
        Assert.Equal(2.25, Assert.Single(result.Intervals).BottomM, 1e-12);
        Assert.Equal(0.4, result.Summary.LiquefiedThicknessM, 1e-12);
    }

    [Theory] // Zhang et al. (2004): (S + 0.2)·LDI, and 6·(L/H)^−0.8·LDI with 32^−0.8 = 1/16.
    [InlineData(1.3, null, 3.0)]
    [InlineData(null, 64.0, 0.75)]
    public void Lateral_displacement_scales_the_index(double? slopePct, double? distanceM, double displacementM)
    {
        var settings = new LiquefactionSettings { SlopePct = slopePct, FreeFace = distanceM is { } away ? new FreeFace(2, away) : null };
        Assert.Equal(displacementM, LateralSpread.DisplacementM(ldiM: 2, settings)!.Value, 1e-12);
    }

    [Theory]
    [InlineData(1.25, 1.0, true)]
    [InlineData(1.49, 1.2, false)]
    [InlineData(null, 1.4, true)]
    public void The_Eurocode_margin_grows_with_importance(double? least, double importance, bool meets) =>
        Assert.Equal(meets, new LiquefactionSummary { MinFactorOfSafety = least }.MeetsEc8(importance));

    [Fact]
    public void Assumptions_are_reported_once_each()
    {
        var result = LiquefactionAnalysis.Assess(Spt((2, 4), (3, None), (4, 4), (5, None)), new(), new Earthquake(5, 0.6), "spt-bi2014");
        Assert.Equal(
            [
                "water_depth_assumed", "unit_weight_assumed", "energy_ratio_assumed", "fines_assumed", "invalid_readings",
                "outside_validity", "short_sounding",
            ],
            result.Findings.Select(finding => finding.Code));
        Assert.Matches("^2 SPT readings .* at 3 m", result.Findings[4].Message);
    }

    [Fact]
    public void A_test_that_reaches_the_greatest_depth_is_not_short_for_lacking_values()
    {
        var result = LiquefactionAnalysis.Assess(Spt((2, 4), (21, None)), Wet, Strong, "spt-bi2014");
        Assert.Equal([ReadingState.Liquefied, ReadingState.Invalid], result.State);
        Assert.DoesNotContain("short_sounding", result.Findings.Select(finding => finding.Code));
    }

    [Fact]
    public void A_sounding_without_friction_gets_no_result_although_its_top_is_dry()
    {
        var location = new InterpretedLocation(Cone((0.5, 3, None, 0), (2, 3, None, 0)), Wet, TriggeringMethods.All, new());
        Assert.Empty(location.Methods);
        var finding = Assert.Single(new LocationFindings(location).All());
        Assert.Equal("no_usable_readings", finding.Code);
        Assert.Contains("no sleeve friction", finding.Message);
    }

    [Fact]
    public void A_dead_cone_does_not_speak_for_a_location_that_has_blow_counts()
    {
        GroundData ground = Cone((2, 3, None, 0)) with { Spt = Spt((2, 4)).Spt };
        var location = new InterpretedLocation(ground, Wet, [new BoulangerIdriss2014(), SptIdrissBoulanger.Of2014], new());
        Assert.Equal("spt-bi2014", Assert.Single(location.Methods).Id);
        Assert.Contains(new LocationFindings(location).All(), finding => finding.Code == "invalid_readings");
    }
}
