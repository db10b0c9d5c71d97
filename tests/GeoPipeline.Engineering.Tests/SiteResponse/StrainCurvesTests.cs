using GeoPipeline.Engineering.Numerics;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Tests.SiteResponse;

public class StrainCurvesTests
{
    [Theory] // pystrata 461b3ca, site.DarendeliSoilType
    [InlineData(0, 1, 101.325, 0.01, 0.760701, 3.95633)]
    [InlineData(30, 2, 400, 0.1, 0.536783, 7.88853)]
    [InlineData(15, 1, 25, 1, 0.0392653, 21.5161)]
    public void Darendeli_matches_pystrata(
        double pi, double ocr, double stressKpa, double strainPct, double modulusRatio, double dampingPct)
    {
        var state = new Darendeli2001(pi, ocr, stressKpa).At(strainPct);
        Assert.Equal(modulusRatio, state.ModulusRatio, 1e-5);
        Assert.Equal(dampingPct, state.DampingPct, 0.005);
    }

    [Fact]
    public void Darendeli_damping_never_falls_with_strain()
    {
        var curves = new Darendeli2001(10, 1, 50);
        var damping = LogSpacing.Between(1e-7, 100, 500).Select(strainPct => curves.At(strainPct).DampingPct).ToList();
        Assert.All(damping.Zip(damping.Skip(1)), pair => Assert.True(pair.Second >= pair.First - 1e-6));
    }

    [Theory]
    [InlineData(0, 1, 2)]
    [InlineData(0.01, 0.6, 11)]
    [InlineData(5, 0.2, 20)]
    public void A_table_is_linear_in_log_strain_and_constant_outside(double strainPct, double modulusRatio, double dampingPct)
    {
        var state = new TabulatedCurves(new CurveTable([0.001, 0.1], [1, 0.2], [2, 20])).At(strainPct);
        Assert.Equal(modulusRatio, state.ModulusRatio, 1e-12);
        Assert.Equal(dampingPct, state.DampingPct, 1e-12);
    }

    [Theory] // Vucetic and Dobry (1991) at 0.1 %: 0.53 for PI 30, 0.67 for PI 50, 0.89 for PI 200
    [InlineData(40, 0.60)]
    [InlineData(300, 0.89)]
    public void Vucetic_Dobry_is_linear_in_plasticity(double pi, double modulusRatio) =>
        Assert.Equal(modulusRatio, new TabulatedCurves(PublishedCurves.VuceticDobry1991(pi)).At(0.1).ModulusRatio, 1e-12);
}
