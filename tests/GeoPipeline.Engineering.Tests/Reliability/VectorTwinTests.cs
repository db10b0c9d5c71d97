using System.Numerics;
using CsCheck;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;
using GeoPipeline.Tests;

namespace GeoPipeline.Engineering.Tests.Reliability;

/// <summary>Holds the vector twins to the equations of the deterministic methods, from soft clay to gravel and on every cap.</summary>
public class VectorTwinTests
{
    private static readonly Gen<LayerStatistics> AnyLayer = Gen.Select(
        Gen.Double[0.2, 40], Gen.Double[0.5, 35], Gen.Double[0.05, 6], Gen.Double[-60, 400].Nullable(), Gen.Double[0.6, 1.3],
        (depthM, qcMpa, frictionPct, u2Kpa, ratio) =>
            new LayerStatistics(depthM, new(qcMpa, 0.9), new(10 * qcMpa * frictionPct, 0.7), new(9 * depthM, 0.2), new(18 * depthM, 0.3))
            {
                U2Kpa = u2Kpa,
                DesignStressRatio = ratio,
            });

    private static readonly Gen<LiquefactionSettings> AnySettings = Gen.Select(
        Gen.Double[-0.3, 0.3], Gen.Int[0, 2].Select(step => 0.175 * step),
            (cFc, alpha) => new LiquefactionSettings { CFc = cFc, StaticShearRatio = alpha });

    private static readonly Gen<double[]> AnyPoint = Gen.Double[-3.5, 3.5].Array[7];
    private static readonly Gen<double[][]> AnyPoints = AnyPoint.Array[Vector<double>.Count];

    [Theory]
    [InlineData("bi2014")]
    [InlineData("juang2012")]
    public void Each_lane_equals_the_scalar_equations_whatever_its_neighbours_hold(string id) =>
        Gen.Select(AnyLayer, AnySettings, AnyPoints).Examples(3000).ForEach(example =>
        {
            var (layer, settings, points) = example;
            var assumptions = new LayerAssumptions(ConeLimitState.Named(id)) { Liquefaction = settings };
            if (LayerModel.Of(Layers.Of(layer), assumptions, Layers.Golem).LimitState is not { } g)
                return;
            var together = g.At([.. Enumerable.Range(0, 7).Select(i => new Vector<double>([.. points.Select(u => u[i])]))]);
            foreach (var (lane, u) in points.Index())
            {
                var scalar = g.At(u);
                Assert.Equal(scalar, together[lane], double.IsFinite(scalar) ? 1e-8 * Math.Max(1, Math.Abs(scalar)) : 0);
                Assert.Equal(g.At([.. u.Select(value => Vector.Create(value))])[0], together[lane]);
            }
        });

    [Theory]
    [InlineData("bi2014")]
    [InlineData("juang2012")]
    public void The_factor_of_safety_at_the_means_is_that_of_the_deterministic_method(string id) =>
        Gen.Select(AnyLayer, AnySettings).Examples(500).ForEach(example =>
        {
            var (layer, settings) = example;
            var limitState = ConeLimitState.Named(id);
            var model = LayerModel.Of(Layers.Of(layer), new(limitState) { Liquefaction = settings }, Layers.Golem);
            if (model.FactorOfSafety is not { } actual)
                return;
            var soil = new LayerEquations(layer, limitState, settings).MeanSoil();
            var resistance = limitState.Method.Resist(soil, limitState.Method.Ic(soil), 6.6, settings);
            var rd = limitState.Method.Rd(layer.DepthM, new(6.6, 0.273), settings);
            var csr = StressReduction.CyclicStressRatio(0.273, soil.SigmaVKpa, soil.SigmaVEffKpa, rd);
            Assert.Equal(resistance.Crr * resistance.Msf * resistance.KSigma * resistance.KAlpha / csr, actual, 1e-4 * Math.Max(1, actual));
        });

    [Fact]
    public void The_twins_soil_index_is_the_stepped_one() => Gen.Select(AnyLayer, AnyPoint).Examples(1000).ForEach(example =>
    {
        var (layer, u) = example;
        if (LayerModel.Of(Layers.Of(layer), Layers.Bi2014, Layers.Golem).LimitState is not { Transform: var x } g)
            return;
        var soil = g.Equations.Soil(x.Physical(0, u), x.Physical(1, u), x.Physical(2, u), x.Physical(3, u));
        var lanes = new SoilLanes(g.Equations, x, [.. u.Select(value => Vector.Create(value))]);
        Assert.Equal(soil.Behaviour.SteppedIc(), lanes.SteppedIc[0], 1e-9);
    });
}
