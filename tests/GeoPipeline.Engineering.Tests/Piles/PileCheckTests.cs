using GeoPipeline.Engineering.Piles;
using GeoPipeline.Engineering.Piles.Checks;
using GeoPipeline.Engineering.Piles.Springs;
using static GeoPipeline.Engineering.Tests.Piles.MadePiles;

namespace GeoPipeline.Engineering.Tests.Piles;

public class PileCheckTests
{
    private static readonly ConcretePileSection Reinforced = Study with { Bars = new(8, 16, 53) };

    [Theory] // structuralcodes (fib), bending strength
    [InlineData(0.3, 25, true, 8, 16, 53, 607.5, 59.9854)]
    [InlineData(0.6, 35, true, 10, 20, 75, 2800, 490.87)]
    [InlineData(0.3, 25, false, 8, 16, 53, 607.5, 50.381)]
    [InlineData(0.6, 30, false, 10, 20, 75, 2000, 383.7)]
    [InlineData(1.2, 30, false, 16, 25, 90, 6000, 2802.9)]
    public void Moment_resistance_matches_structuralcodes(
        double diameterM, double fckMpa, bool cased, int count, double barMm, double axisMm, double axialKn, double expectedKnm)
    {
        var circle = ReinforcedCircle.Of(new() { DiameterM = diameterM, FckMpa = fckMpa, Cased = cased }, new(count, barMm, axisMm));
        AssertClose(expectedKnm, circle.ResistanceKnm(axialKn), 5e-3);
    }

    [Fact]
    public void The_resistance_falls_to_zero_at_the_squash_load()
    {
        var circle = ReinforcedCircle.Of(Reinforced, Reinforced.Bars!);
        AssertClose(0.85 * 25 / 1.5 * Math.PI * 22.5 + 8 * Math.PI * 64 * 0.4, circle.SquashLoadKn, 1e-9);
        Assert.InRange(circle.ResistanceKnm(0.9999 * circle.SquashLoadKn), 1e-6, 0.1);
        Assert.Equal(0, circle.ResistanceKnm(1.1 * circle.SquashLoadKn));
    }

    [Theory]
    [InlineData(100, 60)]
    [InlineData(1500, 40)]
    public void The_required_steel_just_carries_the_forces(double axialKn, double momentKnm)
    {
        var circle = ReinforcedCircle.Of(Reinforced, Reinforced.Bars!);
        var required = circle with { SteelMm2 = circle.RequiredSteelMm2(axialKn, momentKnm)!.Value };
        AssertClose(momentKnm, required.ResistanceKnm(axialKn), 1e-5);
        Assert.Equal(0, circle.RequiredSteelMm2(500, 1));
        Assert.Null(circle.RequiredSteelMm2(axialKn, 10 * momentKnm));
    }

    [Fact] // Shatri (2022), section 4.5.2, with its Kr and effective depth
    public void Nominal_curvature_matches_the_study()
    {
        var pile = Pinned(25, PileSoil.None, Reinforced) with { AxialLoadKn = 607.5, Design = new(Kr: 1, EffectiveDepthMm: 247) };
        var design = ConcreteDesign.Of(pile, 5.4, 0)!;
        AssertClose(12.15, design.M0EdKnm, 1e-6);
        AssertClose(47.58, design.MEdKnm, 0.02);
        Assert.True(design.Ok);
    }

    [Fact] // A cantilever of 3 m carries H·L, to which N·αh·L0/400 is added
    public void The_design_takes_the_lateral_moment_even_without_a_path()
    {
        var pile = Of(3, PileEnd.Free, PileEnd.Fixed, PileSoil.None, Reinforced) with { AxialLoadKn = 200, LateralLoadKn = 5 };
        AssertClose(15 + 200 * 6.0 / 400, pile.Linear().Design!.M0EdKnm, 1e-5);
    }

    [Theory]
    [InlineData(6, 16, true)]
    [InlineData(5, 20, false)]
    [InlineData(10, 14, false)]
    public void Too_few_or_too_thin_bars_fail_the_design(int count, double barMm, bool ok) => Assert.Equal(
        ok, ConcreteDesign.Of(Pinned(5, PileSoil.None, Study with { Bars = new(count, barMm, 53) }) with { AxialLoadKn = 100 }, 1, 0)!.Ok);

    [Fact] // Shatri (2022), section 4.5.1
    public void Axial_resistance_matches_the_study()
    {
        var soil = Soil(new(7.3) { CuKpa = 25 }, new(9.6) { CuKpa = 30 }, new(12.8) { CuKpa = 35.71 }, new(30) { CuKpa = 88.4 });
        var axial = AxialResistance.Of(Pinned(25, soil), new(ModelFactor: 1, IgnoreTopM: 0));
        AssertClose(748.3, axial.ShaftKn, 2e-3);
        AssertClose(53.34, axial.BaseKn, 2e-3);
        AssertClose(495.6, axial.MaxPermanentLoadKn, 2e-3);
        Assert.Null(axial.Partial);
    }

    [Fact]
    public void A_tip_on_a_boundary_bears_on_the_layer_below()
    {
        var axial = AxialResistance.Of(Pinned(10, Soil(new(10) { CuKpa = 50 }, new(12) { PhiDeg = 35 })), new());
        Assert.Equal((0, "pile_axial_partial"), (axial.BaseKn, axial.Partial?.Code));
        AssertClose(0.55 * 50 * Math.PI * 0.3 * 8.5, axial.ShaftKn, 1e-9);
    }

    [Theory] // The program micropile_buckling, for the bar of Vogt and Vogt (2013)
    [InlineData(5, 301.174, 2.006, 208.244)]
    [InlineData(60, 1789.97, 0.822, 624.236)]
    public void The_closed_form_matches_micropile_buckling(double cuKpa, double loadKn, double halfWaveM, double resistanceKn)
    {
        var bar = Tube(0.05, 25) with { ShaftDiameterM = 0.27, EMpa = 200_000, FyMpa = 500 };
        var pile = Pinned(10, Soil(new PileLayer(12) { CuKpa = cuKpa, Py = PyModel.Vogt }), bar);
        var vogt = Vogt2013.Of(pile, new SpringProfile(pile), 200)!;
        AssertClose(loadKn, vogt.LoadKn, 1e-3);
        AssertClose(halfWaveM, vogt.HalfWaveM, 1e-2);
        AssertClose(resistanceKn, vogt.ResistanceKn, 1e-3);
    }

    [Theory]
    [InlineData(10, 0.5, true, true)]
    [InlineData(10, 0.4, false, false)]
    [InlineData(14, 3, false, true)]
    [InlineData(15, 3, false, false)]
    public void The_codes_ask_for_a_check_in_half_a_metre_of_soft_clay(double cuKpa, double thicknessM, bool en1997, bool din1054)
    {
        var soil = Soil(new(thicknessM) { CuKpa = cuKpa }, new(10) { PhiDeg = 30 }, new(20) { CuKpa = 5 });
        Assert.Equal(new(en1997, din1054), CodeScreens.Of(Pinned(10, soil), 0));
    }

    [Theory]
    [InlineData("guided", "free", 0, 5, true)]
    [InlineData("free", "pinned", 7, 12, true)]
    [InlineData("free", "pinned", 12, 14, false)]
    [InlineData("pinned", "pinned", 2, 8, false)]
    public void An_end_that_is_held_in_liquefied_ground_is_warned_of(string head, string tip, double topM, double bottomM, bool warned)
    {
        var pile = Of(12, End(head), End(tip), new() { K0Kpa = 8000 }) with { Nonlinear = null };
        var findings = PileBuckling.Analyse(pile, new([new(topM, bottomM)])).Findings;
        Assert.Equal(warned, findings.Any(finding => finding.Code == "pile_end_in_liquefied"));
    }

    [Fact]
    public void A_pile_that_floats_in_liquefied_ground_carries_nothing_and_fails_its_design()
    {
        var pile = Of(8, PileEnd.Free, PileEnd.Free, new() { K0Kpa = 8000 }, Reinforced) with { AxialLoadKn = 100 };
        var result = PileBuckling.Analyse(pile, new([new(0, 10)]));
        Assert.Equal((0, 0, 8, false), (result.CriticalLoadKn, result.Path!.LimitLoadKn, result.LiquefiedThicknessM, result.Design!.Ok));
        Assert.Equal(["pile_mechanism", "pile_overloaded"], result.Findings.Select(finding => finding.Code));
    }

    [Fact]
    public void An_impossible_pile_is_refused_by_name()
    {
        var good = Pinned(10, new() { K0Kpa = 100 });
        (Pile Pile, string Key)[] faulty =
        [
            (good with { FreeLengthM = 11 }, "free_length_m"),
            (good with { LateralLoadKn = 1 }, "lateral_load_kn"),
            (good with { Section = Tube(0.1, 51) }, "wall_mm"),
            (good with { Section = Study with { Bars = new(8, 16, 150) } }, "axis_distance_mm"),
            (good with { Nonlinear = new() { ImperfectionMm = 0 } }, "imperfection_mm"),
            (good with { Soil = new() { DepthM = [0, 5, 5], KKpa = [1, 2, 3] } }, "depth_m"),
            (good with { Soil = Soil(new PileLayer(10) { PuKnM = 5 }) }, "layers[0]"),
            (good with { Soil = Soil(new PileLayer(10) { PhiDeg = 30, Py = PyModel.Vogt }) }, "layers[0].py"),
            (good with { LengthM = double.NaN }, "length_m"),
        ];
        Assert.All(faulty,
            each => Assert.Contains(each.Key, Assert.Throws<ArgumentException>(() => PileBuckling.Analyse(each.Pile)).Message));
    }
}
