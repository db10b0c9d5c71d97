using CsCheck;
using GeoPipeline.Engineering.Liquefaction;
using GeoPipeline.Engineering.Reliability;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Tests;

namespace GeoPipeline.Engineering.Tests.Reliability;

/// <summary>Made soundings with a reading every 0.1 m from 1 m down, whose layers can be worked out by hand.</summary>
public class SoundingLayersTests
{
    [Fact]
    public void A_step_in_resistance_is_where_the_cut_falls() =>
        Assert.Equal([(1, 1.8, 8), (1.8, 3, 13)],
            Outline(Sounding([.. Enumerable.Repeat(2.0, 8), .. Enumerable.Repeat(9.0, 13)]).Automatic(new())));

    [Fact] // Every cut is as good. The middle, 3.05 m, lies between two readings, and the shallower wins.
    public void A_uniform_stretch_that_is_too_thick_is_halved() =>
        Assert.Equal([(1, 3, 20), (3, 5.1, 22)], Outline(Sounding([.. Enumerable.Repeat(5.0, 42)]).Automatic(new())));

    [Fact]
    public void Layers_share_out_all_readings_and_none_is_too_thin() => Gen.Double[0.5, 20].Array[6, 200].Examples(100).ForEach(qcMpa =>
    {
        var layers = Sounding(qcMpa).Automatic(new()).ToList();
        Assert.Equal(Math.Min(qcMpa.Length, 191), layers.Sum(layer => layer.Readings)); // 191 readings reach 20 m.
        Assert.Equal(layers.Skip(1).Select(layer => layer.TopM), layers.SkipLast(1).Select(layer => layer.BottomM));
        Assert.All(layers, layer => Assert.InRange(layer.BottomM - layer.TopM, 0.5 - 1e-6, 19));
    });

    [Fact]
    public void A_layer_holds_its_top_and_only_the_last_its_bottom()
    {
        var layers = Sounding([.. Enumerable.Repeat(5.0, 12)]).Between([0, 1, 1.2, 1.7, 2]);
        Assert.Equal([0, 2, 5, 4], layers.Select(layer => layer.Readings));
        Assert.Equal([false, false, true, true], layers.Select(layer => layer.Statistics is not null));
    }

    [Fact]
    public void Dry_deep_and_faulty_readings_are_not_used() => Assert.Equal(
        [(1.1, 1.6, 3)],
        Outline(Sounding([5, 5, 0, double.NaN, 0.01, 5, 5, 5], new() { DesignWaterDepthM = 1.1, MaxDepthM = 1.6 }).Automatic(new())));

    [Fact]
    public void Statistics_are_those_of_the_test_and_the_design_water_table_is_a_ratio()
    {
        var layer = Sounding([4, 5, 6], new() { DesignWaterDepthM = 0 }).Automatic(new()).Single().Statistics!;
        Assert.Equal((new Spread(5, 0.2), new Spread(30, 0), null), (layer.QcMpa, layer.FsKpa, layer.U2Kpa));
        Assert.Equal(22 - 0.981, layer.SigmaVEffKpa.Mean, 1e-9);
        Assert.Equal((22 - 10.791) / (22 - 0.981), layer.DesignStressRatio, 1e-9);
    }

    private static IEnumerable<(double, double, int)> Outline(IEnumerable<SoilLayer> layers) =>
        layers.Select(layer => (layer.TopM, layer.BottomM, layer.Readings!.Value));

    private static SoundingLayers Sounding(double[] qcMpa, LiquefactionSettings? settings = null)
    {
        var cone = new ConeReadings
        {
            DepthM = [.. qcMpa.Select((_, i) => (10 + i) / 10.0)],
            QcMpa = qcMpa,
            FsKpa = [.. qcMpa.Select(_ => 30.0)],
            U2Kpa = [.. qcMpa.Select(_ => double.NaN)],
        };
        return new(ConeProfile.Of(new() { Cone = cone }, new() { WaterDepthM = 1, UnitWeightKnM3 = 20 })!, 0.8, settings ?? new());
    }
}
