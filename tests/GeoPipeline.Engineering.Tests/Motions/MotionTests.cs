using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Tests.Motions;

public class MotionTests
{
    private const double G = 9.80665;

    [Fact]
    public void Measures_of_a_sine_match_their_closed_forms()
    {
        var measures = IntensityMeasures.Of(MadeRecords.Of(10_001, 0.001, t => 0.2 * Math.Sin(4 * Math.PI * t)));

        Assert.Equal(0.2, measures.PgaG, 1e-9);
        Assert.Equal(2 * 0.2 * G / (4 * Math.PI), measures.PgvMS, 1e-4);
        Assert.Equal(Math.PI / 2 * G * 0.04 * 5, measures.AriasMS, 1e-6);
        Assert.Equal(0.2 * G * 10 * 2 / Math.PI, measures.CavMS, 1e-3);
        Assert.Equal(9, measures.SignificantDurationS, 0.01);
    }

    [Theory] // The steady state at resonance is 1/(2ξ) times the load. At 0.05 s a cycle has five samples.
    [InlineData(0.05)]
    [InlineData(0.11)]
    [InlineData(0.5)]
    public void Resonance_amplifies_by_the_closed_form_even_near_the_sampling_rate(double periodS)
    {
        var sine = MadeRecords.Of(4000, 0.01, t => 0.1 * Math.Sin(2 * Math.PI * t / periodS));
        Assert.Equal(1, ResponseSpectrum.PsaG(sine, [periodS])[0], 0.01);
    }

    [Theory] // An impulse I gives ωI·exp(−ξ·arccos ξ/√(1 − ξ²)).
    [InlineData(0.0, 2.0)]
    [InlineData(0.05, 2.0)]
    [InlineData(0.3, 20.0)]
    public void An_impulse_gives_the_closed_form(double xi, double periodS)
    {
        var impulse = MadeRecords.Of(8000, 0.001, t => Math.Abs(t - 0.1) < 1e-6 ? 1 : 0);
        var expectedG = 2 * Math.PI / periodS * 0.001 * Math.Exp(-xi * Math.Acos(xi) / Math.Sqrt(1 - xi * xi));
        Assert.Equal(1, ResponseSpectrum.PsaG(impulse, [periodS], 100 * xi)[0] / expectedG, 1e-4);
    }

    [Fact]
    public void Period_zero_gives_the_peak_and_no_oscillator_feels_its_neighbours()
    {
        double[] periodsS = [1, 0, 0.02, 3, 0.3, 0.021, 0.5, 0.7, 2, 4, 5, 6, 7];
        var together = ResponseSpectrum.PsaG(MadeRecords.Sweep, periodsS);

        Assert.Equal(MadeRecords.Sweep.PgaG, together[1], 1e-12);
        Assert.Equal(periodsS.Select(periodS => ResponseSpectrum.PsaG(MadeRecords.Sweep, [periodS])[0]), together);
    }

    [Theory]
    [InlineData(3, 0.2, 0.91, true, 1.0)]
    [InlineData(2, 0.2, 0.91, false, 1.0)]
    [InlineData(3, 0.2, 0.6, false, 1.5)]
    [InlineData(3, 0.1, 1.0, false, 2.0)]
    public void A_suite_needs_three_records_the_peak_and_90_per_cent(int count, double pgaG, double share, bool compliant, double factor)
    {
        var target = Ec8Spectrum.Recommended(0.2, Ec8SpectrumType.Type1, GroundType.A);
        var member = new SuiteMember(pgaG, [.. SuiteCheck.PeriodsS(0.5).Select(periodS => share * target.ElasticHorizontalG(periodS))]);

        var check = SuiteCheck.Of([.. Enumerable.Repeat(member, count)], 0.2, Ec8SpectrumType.Type1, 0.5);

        Assert.Equal(compliant, check.Compliant);
        Assert.Equal(factor, check.FactorNeeded, 1e-9);
    }
}
