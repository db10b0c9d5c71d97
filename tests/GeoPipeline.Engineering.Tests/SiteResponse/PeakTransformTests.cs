using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.SiteResponse;

namespace GeoPipeline.Engineering.Tests.SiteResponse;

public class PeakTransformTests
{
    [Theory] // The forward transform is FftFlat's, so the peak must be the sample that was put in.
    [InlineData(80)]
    [InlineData(170)]
    [InlineData(600)]
    public void The_peak_of_noise_is_found_wherever_it_lies(int points)
    {
        var random = new CounterRandom(points);
        for (var at = 0; at < points; at++)
        {
            double[] samples = [.. Enumerable.Range(0, points).Select(i => i == at ? -1.5 : random.Uniform(i))];
            var motion = new RecordedMotion(new Accelerogram(samples, 0.01));
            Assert.Equal(1.5, motion.Peak(motion.AccelerationG), 1e-12);
        }
    }

    [Fact]
    public void A_bin_that_is_not_a_number_is_not_lost()
    {
        var bins = new ComplexSeries(129);
        bins.Imaginary[37] = double.NaN;
        Assert.Equal(double.NaN, new PeakTransform(256).Peak(bins));
    }
}
