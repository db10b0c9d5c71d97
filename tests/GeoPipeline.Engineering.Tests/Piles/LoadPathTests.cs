using GeoPipeline.Engineering.Piles;
using static GeoPipeline.Engineering.Tests.Piles.MadePiles;

namespace GeoPipeline.Engineering.Tests.Piles;

public class LoadPathTests
{
    [Fact] // y = e0·N/(Ncr − N) and M = N·(e0 + y)
    public void A_bowed_column_follows_the_amplification_formula_to_the_deflection_limit()
    {
        var path = (Pinned(10, PileSoil.None, Elastic(1e4)) with { AxialLoadKn = 600 }).Path();
        var eulerKn = 100 * Math.PI * Math.PI;
        Assert.All(path.Points.Skip(1), point =>
        {
            AssertClose(50 * point.LoadKn / (eulerKn - point.LoadKn), point.DeflectionMm, 1e-4);
            AssertClose(point.LoadKn * (50 + point.DeflectionMm) / 1000, point.MomentKnm, 1e-4);
        });
        AssertClose(600, path.AtAxialLoad?.LoadKn, 1e-5);
        AssertClose(eulerKn * 500 / 550, path.LimitLoadKn, 1e-5);
        Assert.Equal((LimitCause.Deflection, null), (path.GovernedBy, path.Peak));
    }

    [Theory] // Perry: (fy − σ)·(σE − σ) = η·σE·σ with η = e0·c/i²
    [InlineData(6, 20)]
    [InlineData(0.5, 0.01)]
    public void A_steel_strut_first_yields_at_Perrys_load(double lengthM, double bowMm)
    {
        var tube = Tube(0.1683, 8);
        var path = (Pinned(lengthM, PileSoil.None, tube) with { Nonlinear = new() { ImperfectionMm = bowMm } }).Path();
        var eulerKn = tube.BendingStiffnessKnm2 * Math.Pow(Math.PI / lengthM, 2);
        var eta = bowMm / 1000 * 0.1683 / 2 / Math.Pow(tube.RadiusOfGyrationM!.Value, 2);
        var mean = (tube.SquashLoadKn + (1 + eta) * eulerKn) / 2;
        AssertClose(mean - Math.Sqrt(mean * mean - tube.SquashLoadKn * eulerKn), path.LimitLoadKn, 1e-5);
        Assert.Equal(LimitCause.Section, path.GovernedBy);
    }

    [Fact] // Hetényi's endless beam with β = (k/4EI)^¼: y = 2Hβ/k at the head and M = 0.3224·H/β at its largest
    public void A_lateral_load_alone_matches_Hetenyi()
    {
        var start = (Of(40, PileEnd.Free, PileEnd.Free, new() { K0Kpa = 5000 }, Elastic(2e4)) with { LateralLoadKn = -50 }).Path()
            .Points[0];
        const double Beta = 0.5;
        AssertClose(1000 * 2 * 50 * Beta / 5000, start.DeflectionMm, 1e-5);
        AssertClose(Math.Exp(-Math.PI / 4) * Math.Sqrt(0.5) * 50 / Beta, start.MomentKnm, 1e-5);
    }

    [Fact]
    public void The_bow_leans_with_the_lateral_load_whichever_way_that_acts()
    {
        var pile = Of(10, PileEnd.Free, PileEnd.Free, Soil(new PileLayer(12) { CuKpa = 20 }), Tube(0.2, 8)) with { LateralLoadKn = 10 };
        AssertClose(pile.Path().LimitLoadKn!.Value, (pile with { LateralLoadKn = -10 }).Path().LimitLoadKn, 1e-6);
        Assert.True(pile.Path().LimitLoadKn < (pile with { Nonlinear = new() { ImperfectionMm = 0 } }).Path().LimitLoadKn);
    }

    [Theory] // CalculiX 2.20 with NLGEOM, a solid strip on nonlinear springs
    [InlineData(PyModel.Bilinear, 1824.9, 1786.1, 8.127, 11.82)]
    [InlineData(PyModel.ApiClay, 1979.6, 1829.6, 3.024, 8.762)]
    [InlineData(PyModel.Matlock, 1994.6, 1841.1, 2.946, 8.62)]
    public void A_tube_in_soft_clay_matches_CalculiX(PyModel curve, double peakKn, double sectionKn, double deflectionMm, double momentKnm)
    {
        var soil = Soil(new(8) { UnitWeightKnM3 = 16, CuKpa = 7, Py = curve }, new(16) { UnitWeightKnM3 = 19, PhiDeg = 33 });
        var path = (Pinned(14, soil with { WaterDepthM = 1 }, Tube(0.1683, 10) with { FyMpa = 550 }) with { AxialLoadKn = 1000 }).Path();
        AssertClose(peakKn, path.Peak?.LoadKn, 0.01);
        AssertClose(sectionKn, path.SectionLoadKn, 0.01);
        AssertClose(deflectionMm, path.AtAxialLoad?.DeflectionMm, 0.02);
        AssertClose(momentKnm, path.AtAxialLoad?.MomentKnm, 0.02);
        AssertClose(0.8 * path.Peak!.Value.LoadKn, path.Points[^1].LoadKn, 1e-5);
    }

    [Fact] // CalculiX 2.20 with NLGEOM
    public void The_peak_is_found_where_one_wave_of_several_takes_over()
    {
        var path = Pinned(12, Soil(new PileLayer(20) { K0Kpa = 1000, PuKnM = 11.43 }), Tube(0.1143, 8)).Path();
        AssertClose(983.62, path.Peak?.LoadKn, 0.01);
        AssertClose(983.62, path.Points.Max(point => point.LoadKn), 0.01);
        Assert.Contains(path.Points, point => !point.Stable);
    }

    [Fact]
    public void A_bow_in_the_second_mode_does_not_carry_the_pile_past_its_first_critical_load()
    {
        var path = (Pinned(10, PileSoil.None, Elastic(1e4)) with { Nonlinear = new() { Mode = 2 } }).Path();
        AssertClose(100 * Math.PI * Math.PI, path.LimitLoadKn, 1e-3);
    }

    [Fact]
    public void A_straight_pile_that_is_only_shifted_sideways_buckles_at_its_critical_load()
    {
        var pile = Of(10, new(1000, double.PositiveInfinity), PileEnd.Free, PileSoil.None, Elastic(1e4)) with { LateralLoadKn = 1 };
        AssertClose(25 * Math.PI * Math.PI, (pile with { Nonlinear = new() { ImperfectionMm = 0 } }).Path().LimitLoadKn, 1e-3);
    }

    [Fact] // openpile 0.7.1, Euler-Bernoulli elements of 0.1 m
    public void A_thrust_adds_to_the_lateral_response_as_in_openpile()
    {
        var soil = Soil(new PileLayer(20) { UnitWeightKnM3 = 19, PhiDeg = 33, NhKnM3 = 14568 });
        var pile =
            Of(20, PileEnd.Free, PileEnd.Free, soil, Tube(0.61, 12.5)) with { FreeLengthM = 2, AxialLoadKn = 2000, LateralLoadKn = 150 };
        var path = (pile with { Nonlinear = new() { ImperfectionMm = 0 } }).Path();
        AssertClose(45.11, path.Points[0].DeflectionMm, 0.01);
        AssertClose(54.17, path.AtAxialLoad?.DeflectionMm, 0.01);
        AssertClose(613.7, path.AtAxialLoad?.MomentKnm, 0.01);
    }

    [Theory] // A rigid pile in uniform plastic soil carries (√2 − 1)·pu·L = 33.1 kN
    [InlineData(32, false)]
    [InlineData(34, true)]
    public void A_lateral_load_beyond_the_soils_capacity_leaves_no_axial_capacity(double lateralKn, bool fails)
    {
        var pile =
            Of(4, PileEnd.Free, PileEnd.Free, Soil(new PileLayer(5) { K0Kpa = 2000, PuKnM = 20 })) with { LateralLoadKn = lateralKn };
        var result = PileBuckling.Analyse(pile);
        Assert.Equal(fails, result.Path is { LimitLoadKn: 0, GovernedBy: LimitCause.Lateral });
        Assert.Equal(fails, result.Findings.Any(finding => finding.Code == "pile_lateral_failure"));
    }

    [Fact]
    public void A_section_that_yields_under_the_lateral_load_has_a_limit_of_zero_and_no_utilisation()
    {
        var pile = Of(1, PileEnd.Free, PileEnd.Fixed, PileSoil.None, Tube(0.1, 5)) with { LateralLoadKn = 15, AxialLoadKn = 10 };
        var result = PileBuckling.Analyse(pile);
        Assert.Equal((0, LimitCause.Section, null), (result.Path!.LimitLoadKn, result.Path.GovernedBy, result.Utilisation));
        Assert.Equal("pile_overloaded", result.Findings.Single().Code);
    }

    [Fact]
    public void A_load_above_the_critical_one_is_warned_of_even_without_a_path() =>
        Assert.Equal("pile_overloaded", (Pinned(25, PileSoil.None) with { AxialLoadKn = 300 }).Linear().Findings.Single().Code);

    [Fact]
    public void Cancelling_stops_the_analysis() =>
        Assert.Throws<OperationCanceledException>(() => PileBuckling.Analyse(Pinned(25, PileSoil.None), null, new(canceled: true)));
}
