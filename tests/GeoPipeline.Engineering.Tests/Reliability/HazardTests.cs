using System.Numerics;
using GeoPipeline.Engineering.Reliability;
using MathNet.Numerics.Distributions;
using static GeoPipeline.Engineering.Tests.Reliability.Layers;

namespace GeoPipeline.Engineering.Tests.Reliability;

public class HazardTests
{
    private const int Samples = 100_000;

    // With certain soil the critical PGA is lognormal: this median, and ξ = 0.2.
    private static readonly double MedianPgaG =
        Math.Exp(0.2) * LayerModel.Of(Of(CertainSand), Bi2014, new(new(1, 0), new(7, 0))).FactorOfSafety!.Value;

    [Fact] // For λ = k0·a^−k, Λ = λ(median)·exp(k²ξ²/2), and the COV of one sample is √(exp(k²ξ²) − 1).
    public void A_power_law_gives_the_closed_form()
    {
        var hazard = Hazard(new HazardCurve(7, [0.01, 0.1, 1], [1, 1e-2, 1e-4]));
        var expected = 1e-4 / (MedianPgaG * MedianPgaG) * Math.Exp(0.08);
        Assert.Equal(expected, hazard.AnnualRate!.Value, 0.005 * expected);
        Assert.Equal(Math.Sqrt((Math.Exp(0.16) - 1) / Samples), hazard.AnnualRateCov!.Value, 3e-5);
        Assert.Equal(1 - Math.Exp(-50 * expected), hazard.ExposureProbability!.Value, 1e-3);
        Assert.Equal(0, hazard.ExtrapolatedPct);
    }

    [Fact] // Weighting by a^−k moves the lognormal down by k·ξ standard deviations.
    public void The_share_from_beyond_the_curve_is_reported() =>
        Assert.Equal(100 * Normal.CDF(0, 1, 0.4),
            Hazard(new HazardCurve(7, [MedianPgaG, 10 * MedianPgaG], [1e-2, 1e-4])).ExtrapolatedPct!.Value, 0.7);

    [Fact]
    public void Curves_of_one_point_are_steps_whose_rates_add()
    {
        var hazard = Hazard(new(7, [MedianPgaG], [0.01]), new(7, [100], [0.001]));
        Assert.Equal(0.006, hazard.AnnualRate!.Value, 7e-5);
        Assert.Equal(0, hazard.ExtrapolatedPct);
    }

    [Fact]
    public void A_layer_that_never_liquefies_has_no_return_period()
    {
        var hazard = Hazard(new HazardCurve(7, [0.001], [0.01]));
        Assert.Equal((0, 0), (hazard.AnnualRate, hazard.ExposureProbability));
        Assert.Equal((null, null, null), (hazard.AnnualRateCov, hazard.ReturnPeriodYr, hazard.ExtrapolatedPct));
    }

    [Fact]
    public void A_rate_too_large_for_a_number_is_left_out_and_shown_as_extrapolated()
    {
        var hazard = Hazard(new HazardCurve(7, [1, 1.0001], [1e-2, 1e-4]));
        Assert.Equal((null, null, 100), (hazard.AnnualRate, hazard.ReturnPeriodYr, hazard.ExtrapolatedPct));
    }

    [Theory] // Slopes of −1 and −3 in the logarithms.
    [InlineData(0.05, 0.2)]
    [InlineData(0.125, 0.08)]
    [InlineData(0.25, 0.0256)]
    [InlineData(0.8, 0.00078125)]
    [InlineData(double.NaN, 0)]
    public void A_curve_is_straight_in_the_logarithms_and_continues_past_its_ends(double pgaG, double rate) =>
        Assert.Equal(rate, new HazardCurve(7, [0.1, 0.2, 0.4], [0.1, 0.05, 0.00625]).AnnualRate(Vector.Create(Math.Log(pgaG)))[0], 1e-12);

    private static LayerHazard Hazard(params HazardCurve[] curves)
    {
        var model = HazardSampler.ModelOf(Of(CertainSand), Bi2014, curves);
        return new(model, HazardSampler.Sample(model, curves, seed: 1, new(0, Samples), CancellationToken.None), exposureYr: 50);
    }
}
