using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Tests.Sites;

public class CodeSpectrumTests
{
    private static readonly Ec8Spectrum GroundC = Ec8Spectrum.Recommended(0.2, Ec8SpectrumType.Type1, GroundType.C);

    [Theory] // EN 1998-1, eqs. 3.2 to 3.5 and 3.13 to 3.16 by hand: ag·S = 0.23 g, q = 4
    [InlineData(0.0, 0.23, 0.153333)]
    [InlineData(0.1, 0.4025, 0.148542)]
    [InlineData(0.6, 0.575, 0.14375)]
    [InlineData(1.5, 0.23, 0.0575)]
    [InlineData(3.0, 0.076667, 0.04)]
    public void Horizontal_spectra_follow_the_code(double periodS, double elasticG, double designG)
    {
        Assert.Equal(elasticG, GroundC.ElasticHorizontalG(periodS), 1e-6);
        Assert.Equal(designG, GroundC.DesignHorizontalG(periodS, q: 4), 1e-6);
    }

    [Theory] // The appendix of the seismic report for Lezhë castle (2025), ag = 0.378 g, to its printed digit
    [InlineData(0.0, 0.340)]
    [InlineData(0.1, 1.021)]
    [InlineData(0.75, 0.204)]
    [InlineData(3.0, 0.017)]
    public void Vertical_spectrum_matches_a_published_table(double periodS, double expectedG) =>
        Assert.Equal(expectedG, (GroundC with { AgG = 0.378 }).ElasticVerticalG(periodS), 0.00051);

    [Fact]
    public void Vertical_design_spectrum_holds_q_to_one_and_a_half() =>
        Assert.Equal(0.18 * 2.5 / 1.5, GroundC.DesignVerticalG(0.1, q: 4), 1e-12);

    [Fact]
    public void Damping_correction_stops_at_0_55() => Assert.Equal(0.575 * 0.55, GroundC.ElasticHorizontalG(0.4, dampingPct: 40), 1e-12);

    [Theory] // kE·β by hand, category II at intensity 8.5: kE = 0.29
    [InlineData(0.0, 0.58)]
    [InlineData(1.0, 0.232)]
    [InlineData(3.0, 0.1885)]
    public void Ktp_beta_is_held_between_its_limits(double periodS, double expectedG) =>
        Assert.Equal(expectedG, KtpSpectrum.AtIntensity(KtpCategory.II, 8.5).ElasticG(periodS), 1e-12);
}
