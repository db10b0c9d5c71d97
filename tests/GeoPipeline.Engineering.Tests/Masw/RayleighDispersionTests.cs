using System.Numerics;
using CsCheck;
using GeoPipeline.Engineering.Masw;
using GeoPipeline.Tests;

namespace GeoPipeline.Engineering.Tests.Masw;

public class RayleighDispersionTests
{
    private static readonly Gen<ElasticLayer[]> ModelsOnRock = Gen
        .Select(Gen.Double[0.3, 15], Gen.Double[60, 700], Gen.Double[0, 0.49], Gen.Double[12, 24])
        .Select((thickness, vs, poisson, weight) => new ElasticLayer(thickness, vs, ElasticLayer.VpFromPoisson(vs, poisson), weight))
        .Array[1, 7].Select(layers => layers.Append(new ElasticLayer(null, 900, 1900, 24)).ToArray());

    [Theory] // Roots of Rayleigh's equation in closed form: (c/Vs)² = 3 − √5 for ν = 0, and 2 − 2/√3 for ν = 1/4.
    [InlineData(0, 0.8740320489)]
    [InlineData(0.25, 0.9194016868)]
    public void A_half_space_has_Rayleighs_velocity_however_it_is_cut(double poisson, double ratio)
    {
        var rock = new ElasticLayer(null, 200, ElasticLayer.VpFromPoisson(200, poisson));
        ElasticLayer[][] models = [[rock], [rock with { ThicknessM = 0.2 }, rock with { ThicknessM = 40 }, rock]];
        Assert.All(models.SelectMany(model => RayleighDispersion.FundamentalMode(model, [0.5, 10, 200])), c =>
            AssertNear(200 * ratio, c, 1e-6));
    }

    [Theory] // The water table can cut a sliver off a layer.
    [InlineData(1e-12)]
    [InlineData(1e-6)]
    [InlineData(1e-5)]
    [InlineData(1e-4)]
    [InlineData(1e-3)]
    public void A_sliver_cut_from_a_layer_changes_nothing(double thicknessM)
    {
        ElasticLayer soil = new(4, 120, 240), rock = new(null, 900, 1800);
        double[] frequenciesHz = [1, 3, 10, 30, 100];
        var cut = RayleighDispersion.FundamentalMode([soil, rock with { ThicknessM = thicknessM }, rock], frequenciesHz);
        Assert.All(RayleighDispersion.FundamentalMode([soil, rock], frequenciesHz).Zip(cut), c =>
            AssertNear(c.First!.Value, c.Second, 1e-5));
    }

    [Fact] // k·h is 7000, where cosh overflows; the wave sees the top layer alone.
    public void A_very_thick_layer_has_its_own_Rayleigh_velocity() => AssertNear(
        91.94016868, RayleighDispersion.FundamentalMode([new(200, 100, 100 * Math.Sqrt(3)), new(null, 1500, 2600, 24)], [500])[0], 1e-6);

    [Theory] // swprocess, benchmarks/model_1/mod1_dc.txt
    [InlineData(3, 313.5054)]
    [InlineData(5.99234, 206.2615)]
    [InlineData(11.9694, 111.1896)]
    [InlineData(47.7554, 76.44464)]
    public void A_normal_profile_matches_the_curve_published_with_swprocess(double frequencyHz, double expectedMS)
    {
        ElasticLayer[] model = [new(2, 80, 360), new(4, 120, 1000), new(8, 180, 1400), new(null, 360, 1400)];
        AssertNear(expectedMS, RayleighDispersion.FundamentalMode(model, [frequencyHz])[0], 1e-5);
    }

    [Theory] // disba, Dunkin's method with a root step of 0.01 m/s
    [InlineData(3, 539.6089)]
    [InlineData(8, 191.7864)]
    [InlineData(16, 144.9508)]
    [InlineData(30, 138.9512)]
    [InlineData(100, 111.233)]
    public void Two_buried_channels_with_close_roots_match_disba(double frequencyHz, double expectedMS)
    {
        ElasticLayer[] model =
            [new(2, 240, 500, 19), new(4, 110, 1500, 17), new(5, 330, 1550, 20.5), new(4, 112, 1500, 17), new(null, 600, 2000, 22)];
        AssertNear(expectedMS, RayleighDispersion.FundamentalMode(model, [frequencyHz])[0], 1e-5);
    }

    [Fact]
    public void Stiff_ground_over_soft_has_no_mode_at_high_frequency()
    {
        var velocities = RayleighDispersion.FundamentalMode([new(5, 400, 700), new(null, 150, 260)], [0.01, 60]);
        Assert.InRange(velocities[0]!.Value, 137, 139);
        Assert.Null(velocities[1]);
    }

    [Fact]
    public void The_root_is_where_the_mode_count_leaves_zero()
    {
        foreach (var (model, frequencyHz) in Gen.Select(ModelsOnRock, Gen.Double[1, 150]).Examples(2000))
        {
            var root = RayleighDispersion.FundamentalMode(model, [frequencyHz])[0]!.Value;
            double Modes(double c) => new RayleighStiffness(model).Evaluate(Vector.Create(frequencyHz), Vector.Create(c)).Modes[0];
            Assert.Equal(0, Modes(root * (1 - 2e-6)));
            Assert.NotEqual(0, Modes(root * (1 + 2e-6)));
        }
    }

    [Fact]
    public void Doubling_lengths_and_velocities_doubles_the_root()
    {
        foreach (var (model, frequencyHz) in Gen.Select(ModelsOnRock, Gen.Double[1, 150]).Examples(200))
        {
            var doubled = Array.ConvertAll(model, l => new ElasticLayer(2 * l.ThicknessM, 2 * l.VsMS, 2 * l.VpMS, 3 * l.UnitWeightKnM3));
            var root = RayleighDispersion.FundamentalMode(model, [frequencyHz])[0]!.Value;
            AssertNear(2 * root, RayleighDispersion.FundamentalMode(doubled, [frequencyHz])[0], 2e-6);
        }
    }

    [Fact]
    public void A_root_does_not_depend_on_its_neighbours_in_the_vector()
    {
        foreach (var (model, frequenciesHz) in Gen.Select(ModelsOnRock, Gen.Double[1, 150].Array[11]).Examples(100))
        {
            var singly = frequenciesHz.Select(f => RayleighDispersion.FundamentalMode(model, [f])[0]);
            Assert.Equal(singly, RayleighDispersion.FundamentalMode(model, frequenciesHz));
        }
    }

    [Fact]
    public void Impossible_models_are_refused()
    {
        ElasticLayer[][] models =
            [[], [new(3, 200, 400)], [new(null, 200, 250)], [new(null, 100, 200), new(null, 200, 400)], [new(null, double.NaN, 400)]];
        Assert.All(models, model => Assert.Throws<ArgumentException>(() => RayleighDispersion.FundamentalMode(model, [10])));
    }

    private static void AssertNear(double expected, double? actual, double relative) =>
        Assert.Equal(expected, actual!.Value, relative * expected);
}
