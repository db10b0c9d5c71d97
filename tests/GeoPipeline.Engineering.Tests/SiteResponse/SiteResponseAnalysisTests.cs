using System.Numerics;
using CsCheck;
using GeoPipeline.Engineering.SiteResponse;
using GeoPipeline.Engineering.Sites;
using GeoPipeline.Engineering.Tests.Motions;
using GeoPipeline.Tests;

namespace GeoPipeline.Engineering.Tests.SiteResponse;

public class SiteResponseAnalysisTests
{
    private static readonly SiteResponseSettings Brief = new() { PeriodsS = [0.3, 0.5, 1], FrequenciesHz = [0, 1, 2.5, 7, 20] };

    private static readonly SoilProfile Alluvium = new(
        [
            new(4, 175, 17.5),
            new(12, 180, 18) { PlasticityIndexPct = 25, Ocr = 1.5 },
            new(14, 290, 19),
            new(18, 350, 19.5) { PlasticityIndexPct = 15, Ocr = 2 },
            new(12, 450, 20.5),
        ],
        new HalfSpace(800, 22))
    { WaterDepthM = 3 };

    [Fact] // pystrata 461b3ca on the same profile and record, iterated to 0.01 %
    public void Equivalent_linear_response_matches_pystrata()
    {
        var response = SiteResponseAnalysis.Run(Alluvium, MadeRecords.Sweep, Brief with { TolerancePct = 0.01, MaxIterations = 200 });

        Assert.True(response.Convergence.Converged);
        AssertClose([0.260682, 1.40527, 0.849110, 0.141984], [response.SurfacePgaG, .. response.SurfacePsaG], 0.01);
        AssertClose([0.00765617, 0.726303, 5.38583], State(response.Sublayers[0]), 0.005);
        AssertClose([0.130798, 0.408439, 11.0313], State(response.Sublayers[7]), 0.005);
        AssertClose([0.0185465, 0.803732, 3.04374], State(response.Sublayers[29]), 0.005);

        static double[] State(SublayerResponse sublayer) => [sublayer.MaxStrainPct, sublayer.ModulusRatio, sublayer.DampingPct];
    }

    [Theory] // Kramer (1996), 7.2.1: 1/|cos kH + iα·sin kH| on outcrop, 1/|cos kH| within. G*/G at D = 0.2 by hand.
    [InlineData(InputLocation.Outcrop, ComplexModulus.Dormieux, 0.916515139, 0.4)]
    [InlineData(InputLocation.Outcrop, ComplexModulus.Shake91, 0.92, 0.391918359)]
    [InlineData(InputLocation.Within, ComplexModulus.Kramer, 0.96, 0.4)]
    [InlineData(InputLocation.Within, ComplexModulus.Simple, 1, 0.4)]
    public void A_uniform_layer_has_the_closed_form_transfer_function(
        InputLocation input, ComplexModulus form, double real, double imaginary)
    {
        var velocity = 200 * Complex.Sqrt(new Complex(real, imaginary));
        var alpha = input == InputLocation.Outcrop ? 18 * velocity / (22 * 1000) : 0;
        var expected = Brief.FrequenciesHz.Select(f => 2 * Math.PI * f * 20 / velocity)
            .Select(kh => 1 / (Complex.Cos(kh) + Complex.ImaginaryOne * alpha * Complex.Sin(kh)).Magnitude);

        var response = SiteResponseAnalysis.Run(Uniform(20, 200, 20), MadeRecords.Sweep,
            Brief with { Input = input, ComplexModulus = form });

        AssertClose([.. expected], response.Transfer, 1e-7);
    }

    [Fact] // Without damping the surface moves as 2/(1 + α)·Σ(−r)ⁿ·a(t − (2n + 1)H/Vs), r = (1 − α)/(1 + α).
    public void The_surface_record_of_an_undamped_layer_is_a_sum_of_echoes()
    {
        const double Alpha = 18.0 * 200 / (22 * 1000);
        var input = MadeRecords.Sweep.AccelerationG;

        var surface = SiteResponseAnalysis.Run(Uniform(20, 200, 0), MadeRecords.Sweep, Brief).SurfaceRecord!.AccelerationG;

        for (var i = 0; i < input.Length; i += 7)
        {
            var echoes = Enumerable.Range(0, (i + 10) / 20).Sum(n => Math.Pow((Alpha - 1) / (1 + Alpha), n) * input[i - 10 * (2 * n + 1)]);
            Assert.Equal(2 / (1 + Alpha) * echoes, surface[i], 1e-9);
        }
    }

    [Fact]
    public void A_deep_damped_column_stays_finite_at_high_frequency()
    {
        var profile = new SoilProfile([new(900, 100, 18) { Curves = SoilCurves.Linear, DampingPct = 40, Sublayers = 4 }], new(1000, 22));
        var response = SiteResponseAnalysis.Run(profile, MadeRecords.Sweep with { TimeStepS = 0.001 }, Brief);

        Assert.InRange(response.SurfacePgaG, 1e-12, 0.01);
        Assert.InRange(response.BasePgaG, 0.1, 0.16);
    }

    [Fact]
    public void An_iteration_that_is_stopped_early_says_so()
    {
        var convergence = SiteResponseAnalysis.Run(Alluvium, MadeRecords.Sweep, Brief with { MaxIterations = 2 }).Convergence;
        Assert.Equal((false, 2), (convergence.Converged, convergence.Iterations));
        Assert.True(convergence.ChangePct > 1);
    }

    [Fact]
    public void A_linear_run_has_no_iterations_and_keeps_the_small_strain_modulus()
    {
        var response = SiteResponseAnalysis.Run(Alluvium, MadeRecords.Sweep, Brief with { Method = ResponseMethod.Linear });
        Assert.Equal(new Convergence(true, 0, 0, 0), response.Convergence);
        Assert.All(response.Sublayers, sublayer => Assert.Equal(1, sublayer.ModulusRatio));
    }

    [Fact]
    public void Further_iterations_allocate_nothing()
    {
        var settings = Brief with { TolerancePct = 1e-12 };
        _ = Allocated(2);
        Assert.InRange(Allocated(22) - Allocated(2), long.MinValue, 200);

        long Allocated(int iterations)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            SiteResponseAnalysis.Run(Alluvium, MadeRecords.Sweep, settings with { MaxIterations = iterations });
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }
    }

    [Fact]
    public void Cutting_a_linear_layer_finer_changes_nothing_at_the_surface()
    {
        foreach (var (thicknessM, vsMS, dampingPct) in Gen.Select(Gen.Double[2, 60], Gen.Double[80, 700], Gen.Double[0, 30]).Examples(15))
        {
            var profile = Uniform(thicknessM, vsMS, dampingPct);
            var coarse = SiteResponseAnalysis.Run(profile, MadeRecords.Sweep, Brief with { MaxFrequencyHz = 0.01 });
            var fine = SiteResponseAnalysis.Run(profile, MadeRecords.Sweep, Brief);
            AssertClose([coarse.SurfacePgaG, coarse.BasePgaG], [fine.SurfacePgaG, fine.BasePgaG], 1e-9);
        }
    }

    [Fact]
    public void Soil_lighter_than_water_has_no_stress_ratio()
    {
        var peat = new SoilProfile([new(2, 60, 9.5)], new(400, 20)) { WaterDepthM = 0 };
        Assert.All(SiteResponseAnalysis.Run(peat, MadeRecords.Sweep, Brief).Sublayers, sublayer => Assert.Null(sublayer.Csr));
    }

    [Fact]
    public void An_unphysical_profile_is_refused() =>
        Assert.Throws<ArgumentException>(() => SiteResponseAnalysis.Run(Uniform(10, -200, 5), MadeRecords.Sweep));

    private static SoilProfile Uniform(double thicknessM, double vsMS, double dampingPct) =>
        new([new(thicknessM, vsMS, 18) { Curves = SoilCurves.Linear, DampingPct = dampingPct }], new HalfSpace(1000, 22, DampingPct: 0));

    private static void AssertClose(double[] expected, IReadOnlyList<double> actual, double relative) =>
        Assert.Equal(expected, actual, (a, b) => Math.Abs(a - b) <= relative * Math.Abs(a));
}
