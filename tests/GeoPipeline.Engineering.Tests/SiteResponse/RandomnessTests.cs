using CsCheck;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Tests;
using MathNet.Numerics.Statistics;

namespace GeoPipeline.Engineering.Tests.SiteResponse;

public class RandomnessTests
{
    [Fact] // pyrvt 7535412, peak_calculators.Vanmarcke1975, for a spectrum with these moments
    public void The_expected_peak_matches_pyrvt() => Assert.Equal(2.31280, Vanmarcke1975.Peak(3.89464178, 118.943004, 5512.30509, 7), 1e-4);

    [Fact]
    public void A_pure_tone_peaks_at_the_mean_of_the_Rayleigh_distribution() =>
        Assert.Equal(Math.Sqrt(Math.PI / 2), Vanmarcke1975.PeakFactor(zeroCrossings: 50, bandwidth: 0), 1e-9);

    [Fact] // EN 1998-1, type 1 on ground A
    public void A_fitted_random_vibration_has_the_target_spectrum()
    {
        var motion = RandomVibration.Matching(TargetSpectrum.Ec8Rock(0.2, Ec8SpectrumType.Type1), 7, default);
        double[] expectedG = [0.4, 0.5, 0.2, 0.4 / 9];
        Assert.Equal(expectedG, motion.PsaG(motion.AccelerationG, [0.1, 0.25, 1, 3], 5, default), (a, b) => Math.Abs(b / a - 1) < 0.01);
    }

    [Fact]
    public void Realisations_have_the_scatter_and_the_correlation_of_the_model()
    {
        SoilLayer[] layers = [new(3, 190, 19), new(3, 230, 19)];
        var model = Toro1995.ForClass(300);
        var drawn = Enumerable.Range(1, 4000).Select(number => model.VelocitiesMS(layers, seed: 1, number)).ToList();
        var (upper, lower) = (Scatter.Of(drawn.Select(vs => vs[0])), drawn.Select(vs => Math.Log(vs[1])));

        // ρd = 0.98·(3/200)^0.344 = 0.23110, ρ = (1 − ρd)·0.99·e^(−3/3.9) + ρd. Clamping at 2σ leaves 0.959σ.
        Assert.Equal(0.58382, model.Correlations(layers)[1], 1e-5);
        Assert.Equal(0.58, Correlation.Pearson(drawn.Select(vs => Math.Log(vs[0])), lower), 0.04);
        Assert.Equal(190, upper.Median()!.Value, 4.0);
        Assert.Equal(0.959 * 0.31, upper.LnStd()!.Value, 0.012);
        Assert.Equal(190 * Math.Exp(0.62), upper.Max, 1e-9);
    }

    [Fact]
    public void Joined_batches_have_the_statistics_of_all_their_values()
    {
        foreach (var (first, second) in Gen.Select(Gen.Double[0.01, 100].Array[1, 20], Gen.Double[0.01, 100].Array[1, 20]).Examples(100))
        {
            var joined = Scatter.Of(first).And(Scatter.Of(second));
            double[] all = [.. first, .. second];
            Assert.Equal(all.Mean(), joined.Mean()!.Value, 1e-9);
            Assert.Equal(all.GeometricMean(), joined.Median()!.Value, 1e-9);
            Assert.Equal(all.Select(value => Math.Log(value)).StandardDeviation(), joined.LnStd()!.Value, 1e-9);
        }
    }

    [Fact]
    public void One_run_has_no_spread_and_a_zero_has_no_median()
    {
        Assert.Equal((2.0, null), (Scatter.Of(2).Median(), Scatter.Of(2).P84()));
        Assert.Equal((1.0, null), (Scatter.Of([0.0, 2]).Mean(), Scatter.Of([0.0, 2]).Median()));
    }
}
