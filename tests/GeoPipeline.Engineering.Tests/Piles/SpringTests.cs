using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Springs;
using GeoPipeline.Engineering.Survey;
using static GeoPipeline.Engineering.Tests.Piles.MadePiles;

namespace GeoPipeline.Engineering.Tests.Piles;

public class SpringTests
{
    [Theory] // openpile 0.7.1, api_sand and api_clay, for a pile of 0.61 m under water
    [InlineData(0.5, 33.7702, 54.193)]
    [InlineData(2, 113.677, 79.5218)]
    [InlineData(15, 3157.77, 137.25)]
    public void Ultimate_reactions_match_openpile(double depthM, double sandKnM, double clayKnM)
    {
        static SpringProfile In(PileLayer layer) => new(Pinned(18, Soil(layer), Tube(0.61, 12.5)));
        AssertClose(sandKnM, In(new(20) { UnitWeightKnM3 = 19, PhiDeg = 33 }).At(depthM).PuKnM, 2e-3);
        AssertClose(clayKnM, In(new(20) { UnitWeightKnM3 = 17, CuKpa = 25 }).At(depthM).PuKnM, 2e-3);
    }

    [Fact]
    public void Every_curve_is_odd_never_softens_and_reports_its_own_slope()
    {
        foreach (var model in Enum.GetValues<PyModel>())
        {
            var curve = new SpringProfile(Pinned(10, Soil(new PileLayer(10) { CuKpa = 20, PhiDeg = 30, Py = model }))).At(3);
            for (var y = 1.3e-5; y < 1; y *= 1.7)
            {
                var (p, slope) = curve.Reaction(y);
                Assert.Equal(-p, curve.Reaction(-y).PKnM);
                Assert.InRange(slope, 0, curve.KKpa());
                Assert.InRange(p, 0, curve.PuKnM ?? double.MaxValue);
                Assert.Equal((curve.Reaction(y + 1e-9).PKnM - p) / 1e-9, slope, 1e-4 * curve.KKpa());
            }
        }
    }

    [Fact]
    public void A_layers_own_k_comes_before_its_method_the_soils_k_and_the_correlations()
    {
        var layer = new PileLayer(10) { ModulusKpa = 1000, OedometerKpa = 700, CuKpa = 10, PhiDeg = 32.5 };
        layer = layer with { K0Kpa = 10, NhKnM3 = 1, KMethod = SubgradeMethod.Poulos };
        static double K(PileLayer layer, double? soilKpa = null) =>
            new SpringProfile(Pinned(10, Soil(layer) with { K0Kpa = soilKpa })).At(2).KKpa();
        Assert.Equal(12, K(layer, 55));
        Assert.Equal(800, K(layer = layer with { K0Kpa = null, NhKnM3 = null }, 55));
        Assert.Equal(55, K(layer = layer with { KMethod = null }, 55));
        Assert.Equal(0.65 * 1000 / 0.91 * Math.Pow(1000 * 0.0081 / 12127.04, 1.0 / 12), K(layer), 1e-3);
        Assert.Equal(700, K(layer = layer with { ModulusKpa = null }));
        Assert.Equal(670, K(layer = layer with { OedometerKpa = null }));
        Assert.Equal(2 * 16500, K(layer with { CuKpa = null }));
    }

    [Fact]
    public void A_boundary_belongs_to_the_layer_below_except_at_the_tip()
    {
        var soil = Soil(new(4) { K0Kpa = 1 }, new(10.2) { K0Kpa = 2 }, new(20) { K0Kpa = 3 });
        var pile = Pinned(10.3, soil) with { FreeLengthM = 0.1 };
        Assert.Equal([0, 1, 2, 2], new[] { -0.1, 0, 4, pile.TipDepthM }.Select(z => new SpringProfile(pile).At(z).KKpa()));
    }

    [Fact]
    public void Liquefaction_scales_k_and_pu_within_its_ranges_only()
    {
        var pile = Pinned(12, Soil(new PileLayer(20) { CuKpa = 30, Py = PyModel.Matlock }));
        var (intact, liquefied) = (new SpringProfile(pile), new SpringProfile(pile, new([new(2, 6)], 0.25)));
        Assert.Equal([1, 0.25, 0.25, 1], new[] { 1.9, 2, 5.9, 6 }.Select(z => liquefied.At(z).KKpa() / intact.At(z).KKpa()));
        Assert.Equal(0.25 * intact.At(3).PuKnM, liquefied.At(3).PuKnM);
    }

    [Fact]
    public void Thin_seams_and_a_thin_crust_are_bridged() => Assert.Equal(
        [new(0, 3), new(3.5, 5)],
        LiquefiedGround.BridgeSeams([new(0.4, 1), new(1.49, 3), new(3.5, 5)], 0.5));

    [Fact]
    public void A_seam_of_just_the_least_thickness_stands_despite_rounding() =>
        Assert.Equal(2, LiquefiedGround.BridgeSeams([new(1, 1.8), new(2.3, 3)], 0.5).Count);

    [Fact]
    public void Blow_counts_become_layers_and_a_missing_one_borrows_from_above()
    {
        var spt = new SptReadings
        {
            DepthM = [10, 12, 14, 16],
            NSpt = [4, double.NaN, 10, 90],
            Refusal = new bool[4],
            EnergyRatioPct = [60, 60, 60, 60],
            Uscs = ["CL", "SP", "SP", "SP"],
        };
        var conditions = new GroundConditions { WaterDepthM = 20, UnitWeightKnM3 = 20 };
        var layers = SoilFromReadings.Of(new() { Spt = spt }, conditions, nkt: 14, new(), PyModel.Matlock).Soil!.Layers;
        Assert.Equal([11, 13, 15, 17], layers.Select(layer => layer.BottomM));
        Assert.Equal([18, 18, null, null], layers.Select(layer => layer.CuKpa));
        Assert.Equal([PyModel.Matlock, PyModel.Matlock, PyModel.ApiSand, PyModel.ApiSand], layers.Select(layer => layer.Model));
        AssertClose(20 + Math.Sqrt(154 * Math.Sqrt(100.0 / 280)), layers[2].PhiDeg, 1e-9);
        Assert.Equal(40, layers[3].PhiDeg);
    }

    [Fact]
    public void A_cone_gives_cu_in_clay_and_phi_in_sand_and_an_invalid_top_borrows_from_below()
    {
        var cone = new ConeReadings { DepthM = [0, 5, 10], QcMpa = [0, 0.38, 10], FsKpa = [0, 20, 40], U2Kpa = [0, 0, 0] };
        var conditions = new GroundConditions { WaterDepthM = 20, UnitWeightKnM3 = 20 };
        var layers = SoilFromReadings.Of(new() { Cone = cone }, conditions, nkt: 14, new(), null).Soil!.Layers;
        Assert.All(layers.Take(2), layer => AssertClose((380 - 100) / 14.0, layer.CuKpa, 1e-9));
        AssertClose(17.6 + 11 * Math.Log10(1e4 / Math.Sqrt(100 * 200)), layers[2].PhiDeg, 1e-9);
    }
}
