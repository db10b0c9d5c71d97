using GeoPipeline.Engineering.Reliability;
using MathNet.Numerics.Distributions;
using static GeoPipeline.Engineering.Tests.Reliability.Layers;

namespace GeoPipeline.Engineering.Tests.Reliability;

public class LayerProbabilityTests
{
    [Fact] // OpenTURNS 1.20: FORM, Hohenbichler's SORM, and Monte Carlo with a million samples.
    public void A_sheet_of_the_Golem_study_matches_OpenTURNS()
    {
        var result = Analyse(SheetB1, Juang2012, Golem);
        Assert.Equal(0.321087, result.Form!.DesignPoint!.Beta, 1e-4);
        Assert.Equal(0.341312, result.Sorm!.Value, 1e-4);
        Assert.Equal(0.338216, result.Probability!.Value, 0.006);
        Assert.Null(result.Importance);
    }

    [Theory]
    [InlineData(0.02)]
    [InlineData(0.15)]
    [InlineData(0.4)]
    public void With_only_the_model_uncertain_every_method_gives_Boulanger_and_Idrisss_own_probability(double pgaG)
    {
        var result = Analyse(CertainSand, Bi2014, new(new(pgaG, 0), new(7, 0)));
        var expected = Normal.CDF(0, 1, -(Math.Log(result.Model.FactorOfSafety!.Value) + 0.2) / 0.2);
        var tail = Math.Min(expected, 1 - expected);
        Assert.Equal(expected, result.Form!.DesignPoint!.Probability, 1e-3 * tail);
        Assert.Equal(expected, result.Sorm!.Value, 1e-3 * tail);
        Assert.Equal(expected, result.Probability!.Value, 0.05 * tail);
        Assert.Equal([0, 0, 0, 0, 0, 0, -1], result.Form.DesignPoint.Gamma);
    }

    [Fact]
    public void Sand_too_dense_for_the_curve_is_still_analysed()
    {
        var result = Analyse(CertainSand with { QcMpa = new(60, 0) }, Bi2014, new(new(0.3, 0), new(7, 0)));
        Assert.Equal((LayerState.Analysed, null, 0), (result.Model.State, result.Model.FactorOfSafety, result.Probability));
        Assert.True(result.Form!.DesignPoint!.Beta > 100);
    }

    [Fact]
    public void Clay_gets_the_screened_probability_only()
    {
        var result = Analyse(new(7, new(1.2, 0.3), new(25, 0.3), new(70, 0.05), new(125, 0.05)), Bi2014, Golem);
        Assert.Equal((LayerState.ClayLike, null, null, null),
            (result.Model.State, result.Model.FactorOfSafety, result.Form, result.Probability));
        Assert.InRange(result.Screened!.Value, 1e-3, 1 - result.ClayLikePct!.Value / 100);
    }

    [Fact] // With one lognormal uncertain, each share is Φ of a logarithm.
    public void Unphysical_samples_are_counted_and_not_dropped()
    {
        static double PctBelow(double ratio, double cov) =>
            100 * LogNormal.WithMeanVariance(1, cov * cov).CumulativeDistribution(ratio);

        var inverted = Analyse(CertainSand with { SigmaVKpa = new(74, 0.4) }, Bi2014, Golem);
        var soft = Analyse(CertainSand with { QcMpa = new(0.15, 0.6) }, Bi2014, Golem);
        Assert.Equal(PctBelow(45.0 / 74, 0.4), inverted.StressInvertedPct!.Value, 0.5);
        Assert.Equal(PctBelow(74.0 / 150, 0.6), soft.InvalidPct!.Value, 0.5);
        Assert.Equal(100, soft.InvalidPct.Value + soft.ClayLikePct!.Value, 0.1);
    }

    [Fact]
    public void A_pore_pressure_above_the_cone_resistance_is_invalid_for_the_piezocone_method_only()
    {
        var layer = Of(CertainSand with { QcMpa = new(0.3, 0), U2Kpa = 500 });
        Assert.Equal(LayerState.Invalid, LayerModel.Of(layer, Juang2012, Golem).State);
        Assert.Equal(LayerState.ClayLike, LayerModel.Of(layer, Bi2014, Golem).State);
    }

    [Theory] // ln(1 + 0.9·δ·0.017)/(ξ·0.017) passes 1 at δ = 0.735.
    [InlineData(0.73, null)]
    [InlineData(0.74, "pga_magnitude")]
    public void Correlations_that_cannot_be_had_fail_the_layer(double pgaCov, string? pair)
    {
        var model = LayerModel.Of(Of(SheetB1), Bi2014, Golem with { PgaG = new(0.273, pgaCov) });
        Assert.Equal((pair is null ? LayerState.Analysed : LayerState.Failed, pair), (model.State, model.StrainedPair));
        Assert.NotNull(model.FactorOfSafety);
    }

    [Fact]
    public void A_higher_acceleration_never_liquefies_fewer_samples()
    {
        var counts = Enumerable.Range(0, 20)
            .Select(step => Count(Golem with { PgaG = new(0.27 + 1e-4 * step, 0.267) }, new(0, 5000)).Liquefied);
        Assert.Equal(counts.Order(), counts);
    }

    [Fact]
    public void The_counts_do_not_depend_on_where_the_samples_are_split() =>
        Assert.Equal(Count(Golem, new(0, 10_000)),
            Count(Golem, new(0, 3_333)) + Count(Golem, new(3_333, 1)) + Count(Golem, new(3_334, 6_666)));

    [Fact]
    public void Memory_does_not_grow_with_the_number_of_samples()
    {
        static long AllocatedBytes(int samples)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            Count(Golem, new(0, samples));
            return GC.GetAllocatedBytesForCurrentThread() - before;
        }

        var few = AllocatedBytes(1000);
        Assert.InRange(AllocatedBytes(300_000), 0, few + 20_000);
    }

    [Fact]
    public void Findings_list_each_layer_once_however_many_scenarios_show_it()
    {
        SoilLayer[] layers = [new(0, 1, LayerSource.Boundaries, 2, null), Of(SheetB1 with { SigmaVKpa = new(25, 0.179) })];
        var findings = new LocationFindings(layers);
        foreach (var scenario in new[] { "a", "b" })
        {
            findings.Add(0, scenario, "bi2014", new(LayerModel.Of(layers[0], Bi2014, Golem), default));
            findings.Add(1, scenario, "bi2014", Analyse(layers[1].Statistics!, Bi2014, Golem));
        }
        Assert.Collection(
            findings.Findings(),
            skipped => Assert.Contains("layer 1 (0 to 1 m: 2 of the 3", skipped.Message),
            unphysical => Assert.Equal("unphysical_samples", unphysical.Code));
    }

    private static SampleTally Count(UncertainShaking shaking, SampleBlock block) =>
        LayerSampler.Count(LayerModel.Of(Of(SheetB1), Bi2014, shaking).LimitState!, seed: 1, block, CancellationToken.None);
}
