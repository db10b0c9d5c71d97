using GeoPipeline.Engineering.Piles;
using static GeoPipeline.Engineering.Tests.Piles.MadePiles;

namespace GeoPipeline.Engineering.Tests.Piles;

public class LinearBucklingTests
{
    private static readonly double Ei = Study.BendingStiffnessKnm2;

    [Theory] // Euler: N = (u/L)²·EI, where u = 4.493409 solves tan u = u
    [InlineData("pinned", "pinned", Math.PI)]
    [InlineData("fixed", "fixed", 2 * Math.PI)]
    [InlineData("pinned", "fixed", 4.493409)]
    [InlineData("free", "fixed", Math.PI / 2)]
    [InlineData("fixed", "free", Math.PI / 2)]
    [InlineData("guided", "fixed", Math.PI)]
    [InlineData("guided", "pinned", Math.PI / 2)]
    public void A_column_without_soil_has_Eulers_load(string head, string tip, double u) =>
        AssertClose(Ei * Math.Pow(u / 25, 2), Of(25, End(head), End(tip), PileSoil.None).CriticalKn(), 1e-5);

    [Fact] // u·tan u = kr·L/EI = 2 has the root 1.076874
    public void A_rotational_spring_matches_its_characteristic_equation() => AssertClose(
        1e4 * Math.Pow(1.076874 / 10, 2), Of(10, PileEnd.Free, new(double.PositiveInfinity, 2000), PileSoil.None, Elastic(1e4))
            .CriticalKn(), 1e-5);

    [Fact] // The straight bar tips over at N = spring·L
    public void A_weak_lateral_spring_gives_rigid_sway() =>
        AssertClose(500, Of(10, new(50, 0), PileEnd.Pinned, PileSoil.None, Elastic(1e4)).CriticalKn(), 1e-6);

    [Theory] // N = EI·a² + k/a² with a = mπ/L, or (m − ½)π/L under a guided head
    [InlineData("pinned", 15, 12127, 400)]
    [InlineData("guided", 12, 12127, 1000)]
    [InlineData("pinned", 40, 60, 20000)]
    public void In_uniform_soil_no_load_is_missed_however_close(string head, double lengthM, double eiKnm2, double kKpa)
    {
        var expected = Enumerable.Range(1, 200).Select(m => Math.Pow((head == "guided" ? m - 0.5 : m) * Math.PI / lengthM, 2))
            .Select(a2 => eiKnm2 * a2 + kKpa / a2).Order().Take(20);
        var pile = Of(lengthM, End(head), PileEnd.Pinned, new() { K0Kpa = kKpa }, Elastic(eiKnm2)) with { Modes = 20 };
        var loadsKn = pile.Linear().CriticalLoadsKn;
        Assert.Equal(20, loadsKn.Count);
        Assert.All(expected.Zip(loadsKn), pair => AssertClose(pair.First, pair.Second, 2e-5));
    }

    [Fact]
    public void Each_free_end_of_a_long_pile_buckles_at_the_root_of_k_EI_in_a_mode_of_its_own()
    {
        var result = Of(150, PileEnd.Free, PileEnd.Free, new() { K0Kpa = 1000 }).Linear();
        Assert.All(result.CriticalLoadsKn.Take(2), loadKn => AssertClose(Math.Sqrt(1000 * Ei), loadKn, 2e-5));
        var (first, second) = (result.Modes[0].Shape, result.Modes[1].Shape);
        Assert.Equal(0, first.At(0) * second.At(0) + first.At(150) * second.At(150), 1e-4);
    }

    [Fact]
    public void The_modes_of_a_pinned_column_are_sines_that_start_positive()
    {
        var result = Pinned(25, PileSoil.None).Linear();
        for (var m = 1; m <= 3; m++)
        {
            Assert.Equal(12.5 / m, result.Modes[m - 1].CrestDepthM, 0.01);
            Assert.All(result.ProfileDepthsM(), z => Assert.Equal(Math.Sin(m * Math.PI * z / 25), result.Modes[m - 1].Shape.At(z), 1e-4));
        }
    }

    [Fact] // Shatri (2022), Figure 2.23 and equation 2.90
    public void The_cross_checks_match_the_study()
    {
        var result = (Pinned(8, new() { K0Kpa = 1000, NhKnM3 = 1000 }) with { FdSegments = 8 }).Linear();
        AssertClose(14060, result.CriticalLoadKn, 1e-3);
        AssertClose(13860, result.FiniteDifferenceKn, 1e-3);
        AssertClose(15586, result.EnergyKn, 1e-4);
    }

    [Theory]
    [InlineData("free", "free")]
    [InlineData("guided", "fixed")]
    [InlineData("fixed", "guided")]
    public void Finite_differences_converge_on_the_elements_for_other_ends(string head, string tip)
    {
        var result = (Of(15, End(head), End(tip), new() { NhKnM3 = 1000 }) with { FreeLengthM = 2.1, FdSegments = 400 }).Linear();
        AssertClose(result.CriticalLoadsKn[0], result.FiniteDifferenceKn, 3e-4);
        Assert.Null(result.EnergyKn);
    }

    [Theory]
    [InlineData("free", "pinned")]
    [InlineData("guided", "guided")]
    public void A_mechanism_is_an_error_without_a_load(string head, string tip)
    {
        var result = Of(10, End(head), End(tip), new() { K0Kpa = 0 }).Linear();
        Assert.Equal((Severity.Error, "pile_mechanism"), (result.Findings.Single().Severity, result.Findings.Single().Code));
        Assert.Empty(result.CriticalLoadsKn);
    }

    [Fact]
    public void A_load_that_the_finest_mesh_cannot_settle_is_not_given()
    {
        var result = PileBuckling.Analyse(Pinned(100, new() { K0Kpa = 1e7 }, Elastic(0.01)) with { Modes = 1 });
        Assert.Equal("pile_not_converged", result.Findings.Single().Code);
        Assert.Empty(result.CriticalLoadsKn);
        Assert.Null(result.Path);
    }

    [Fact] // A rigid bar on uniform springs tips over at k·L²/12
    public void Modes_that_cannot_settle_do_not_take_the_least_load_with_them()
    {
        var result = (Of(3, PileEnd.Free, PileEnd.Free, new() { K0Kpa = 100 }, Elastic(2.6e7)) with { Modes = 20 }).Linear();
        AssertClose(75, result.CriticalLoadKn, 1e-3);
        Assert.Equal("pile_not_converged", result.Findings.Single().Code);
    }

    [Fact]
    public void The_profile_has_the_ends_and_each_quarter_metre() => Assert.Equal(
        [-0.3, -0.25, 0, 0.25, 0.5, 0.6], (Pinned(0.9, PileSoil.None) with { FreeLengthM = 0.3 }).Linear().ProfileDepthsM());

    [Fact]
    public void A_sweep_visits_every_combination_and_keeps_what_it_does_not_vary()
    {
        var (sweep, pile) = (new PileSweep([4, 6], [], [500, 1000, 2000], []), Pinned(10, new() { K0Kpa = 1, NhKnM3 = 7 }));
        Assert.Equal(
            [(4, 500), (4, 1000), (4, 2000), (6, 500), (6, 1000), (6, 2000)],
            Enumerable.Range(0, sweep.Count).Select(i => sweep.Variant(pile, i)).Select(each => (each.LengthM, each.Soil.K0Kpa ?? 0)));
        Assert.Equal(7, sweep.Variant(pile, 5).Soil.NhKnM3);
        Assert.Null(PileSweep.CriticalLoadKn(Pinned(10, Soil(new PileLayer(9) { CuKpa = 20 })), default));
    }
}
