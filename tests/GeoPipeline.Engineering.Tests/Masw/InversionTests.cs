using GeoPipeline.Engineering.Masw;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Tests.Masw;

public class InversionTests
{
    // 5 m at 150 m/s and 10 m at 250 m/s over 400 m/s: Vs30 = 30 / (5/150 + 10/250 + 15/400).
    private const double TrueVs30MS = 270.677;

    private static readonly ElasticLayer[] Ground = [new(5, 150, 300), new(10, 250, 1500), new(null, 400, 1500)];
    private static readonly InversionSettings ThreeLayers = new() { LayerCounts = [3], WaterDepthM = 5 };
    private static readonly CurveExtent Extent = new(2, 60, 140, 350);

    [Fact]
    public void The_ground_that_made_a_curve_is_recovered_within_the_range()
    {
        var profile = MaswSurvey.Invert(CurveOf(Ground, fromHz: 4), ThreeLayers);
        Assert.Equal(TrueVs30MS, profile.Vs30MS, 0.03 * TrueVs30MS);
        Assert.InRange(TrueVs30MS, profile.Vs30LowMS, profile.Vs30HighMS);
        Assert.InRange(150, profile.Band[2].LowMS, profile.Band[2].HighMS);
        Assert.InRange(profile.Misfit, 0, 0.3);
        Assert.False(profile.Reversals);
    }

    [Fact]
    public void A_buried_soft_layer_calls_up_reversals()
    {
        ElasticLayer[] crust = [new(4, 220, 440), new(6, 130, 260), new(null, 380, 760)];
        var profile = MaswSurvey.Invert(CurveOf(crust, fromHz: 4), ThreeLayers with { WaterDepthM = 100 });
        Assert.True(profile.Reversals);
        Assert.Equal(130, profile.Layers[1].VsMS, 10.0);
    }

    [Fact]
    public void The_seed_alone_decides_the_ensemble()
    {
        var curve = CurveOf(Ground, fromHz: 10).Where((_, i) => i % 3 == 0).ToList();
        double[] Members(int seed) =>
            [.. Ensemble.Draw(curve, layers: 2, reversals: false, waterDepthM: null, seed).Members.SelectMany(x => x)];
        var first = Members(seed: 1);
        Assert.Equal(first, Members(seed: 1));
        Assert.NotEqual(first, Members(seed: 2));
    }

    [Theory]
    [InlineData(2, false)]
    [InlineData(10, false)]
    [InlineData(10, true)]
    public void Draws_keep_the_rules_of_the_prior(int layers, bool reversals)
    {
        var (prior, random) = (new LayerPrior(Extent, layers, reversals, waterDepthM: 0), new RandomSequence(new CounterRandom(3)));
        Assert.All(Enumerable.Range(0, 100).Select(_ => prior.Model(prior.Draw(random))), model =>
        {
            var depthsM = Enumerable.Range(1, layers - 1).Select(count => model.Take(count).Sum(layer => layer.ThicknessM!.Value)).ToList();
            Assert.All(depthsM, depthM => Assert.InRange(depthM, 2 / 3.0, 30));
            Assert.All(depthsM.Zip(depthsM.Skip(1)), pair => Assert.True(pair.Second >= 1.2 * pair.First));
            Assert.All(model, layer => Assert.InRange(layer.VsMS, 0.7 * 140, Math.Min(3 * 350, model[^1].VsMS)));
            Assert.All(model.Zip(model.Skip(1)), pair => Assert.True(pair.Second.VsMS >= (reversals ? 0.5 : 1) * pair.First.VsMS));
        });
    }

    [Theory]
    [InlineData(0, new[] { 1500.0, 1800 })]
    [InlineData(2, new[] { 400.0, 1500, 1800 })]
    [InlineData(31, new[] { 400.0, 1800 })]
    public void The_water_table_splits_its_layer_unless_it_lies_deeper_than_the_waves_see(double waterDepthM, double[] expectedVpMS) =>
        Assert.Equal(expectedVpMS, new LayerPrior(Extent, 2, false, waterDepthM)
            .Model([Math.Log(200), Math.Log(900), Math.Log(8)]).Select(layer => Math.Round(layer.VpMS)));

    [Fact]
    public void Layer_counts_that_do_not_fit_are_left_out_and_three_stands_in()
    {
        var narrow = new CurveExtent(10, 12, 200, 200); // depths span a factor of 1.8, under 1.2⁴
        Assert.Equal([3, 4], Ensemble.UsableLayerCounts(narrow, [6, 4, 3]));
        Assert.Equal([3], Ensemble.UsableLayerCounts(narrow, [8]));
    }

    [Theory]
    [InlineData(0.71, new[] { 3, 4 })]
    [InlineData(0.69, new[] { 5 })]
    public void Pooling_takes_the_counts_near_the_best_and_reversals_only_if_clearly_better(double withReversals, int[] expected)
    {
        static Ensemble Fit(int layers, double misfit, bool reversals = false) => new(layers, reversals, null, misfit, []);
        Assert.Equal(expected, Ensemble.Pool([Fit(3, 1.09), Fit(4, 1), Fit(6, 1.1), Fit(5, withReversals, true)]).Select(e => e.Layers));
    }

    [Fact]
    public void A_model_is_judged_where_it_has_a_mode()
    {
        var misfit = CurveMisfit.Of([new(5, 200, 10), new(10, 100, 5), new(20, 90, 5)], [210, 110, null])!;
        Assert.Equal(Math.Sqrt((1 + 4) / 2.0), misfit.InStd, 1e-12);
        Assert.Equal(Math.Sqrt((25 + 100) / 2.0), misfit.InPct, 1e-9);
    }

    [Theory]
    [InlineData(4, "Good", "")]
    [InlineData(8, "Good", "masw_shallow")]
    [InlineData(30, "Poor", "masw_shallow masw_poor_quality")]
    public void Short_and_narrow_curves_are_flagged(double fromHz, string quality, string codes)
    {
        var assessment = LineAssessment.Of(MeasuredCurve.Of(null, CurveOf(Ground, fromHz)), null, null, []);
        Assert.Equal(
            (quality, codes), (assessment.Quality.ToString(), string.Join(' ', assessment.Findings.Select(finding => finding.Code))));
    }

    private static List<DispersionPoint> CurveOf(ElasticLayer[] model, double fromHz)
    {
        double[] frequenciesHz = [.. Enumerable.Range(0, 16).Select(i => fromHz * Math.Pow(60 / fromHz, i / 15.0))];
        return [.. frequenciesHz.Zip(RayleighDispersion.FundamentalMode(model, frequenciesHz), (f, c) =>
            new DispersionPoint(f, c!.Value, 0.02 * c.Value))];
    }
}
