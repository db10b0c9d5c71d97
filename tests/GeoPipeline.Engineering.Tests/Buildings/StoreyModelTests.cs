using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using static GeoPipeline.Engineering.Tests.Buildings.Samples;

namespace GeoPipeline.Engineering.Tests.Buildings;

public class StoreyModelTests
{
    [Fact] // ω_j = 2·√(k/m)·sin((2j − 1)π/(2(2n + 1)))
    public void A_uniform_chain_has_the_periods_of_the_closed_form()
    {
        var periods = new ShearBuilding([.. Enumerable.Repeat(40.0, 7)], [.. Enumerable.Repeat(9000.0, 7)]).PeriodsS;

        for (var j = 1; j <= 7; j++)
            AssertClose(2 * Math.PI / (2 * 15 * Math.Sin((2 * j - 1) * Math.PI / 30)), periods[j - 1]);
    }

    [Fact] // One degree of freedom: V = m·a and d = V/k.
    public void One_storey_responds_as_an_oscillator()
    {
        var storey = Assert.Single(new ShearBuilding([100], [40_000]).Respond(_ => 0.5));

        AssertClose(490.3325, storey.ShearKn);
        AssertClose(12.2583125, storey.DriftMm);
    }

    [Theory] // Der Kiureghian's formula at 5 % damping, worked by hand.
    [InlineData(1, 1)]
    [InlineData(0.9, 0.47303)]
    [InlineData(2, 0.018486)]
    public void Modes_correlate_by_their_frequencies(double ratio, double expected) =>
        AssertClose(expected, Response.Correlation(ratio), 1e-4);

    [Fact] // Statics: F_b = 0.25·1.15·2.5/3.9·g·400 t, a third of it on the first floor; θ = q·P/(k·h).
    public void Lateral_forces_give_the_shears_and_theta_of_statics()
    {
        var storey = new Storey(3, 200) { StiffnessKnM = new(40_000, null) };
        var building = Plain() with { Storeys = [storey, storey], Method = AnalysisMethod.LateralForce, PeriodS = new(0.5) };

        var result = Assert.Single(Verify(building).Directions);

        AssertClose(722.9261, result.BaseShearKn);
        AssertClose(481.9507, result.Storeys[1].ShearKn);
        AssertClose(0.12748645, result.Storeys[0].Theta);
        AssertClose(1 / (1 - 0.12748645), result.Storeys[0].Amplification);
    }

    [Fact]
    public void A_gap_in_the_storeys_values_is_refused()
    {
        Assert.Equal("missing_input", RejectionOf(Plain() with { Storeys = [new(3, 100) { StiffnessKnM = new(1e4, null) }, new(3, 100)] }));
        Assert.Equal("missing_input", RejectionOf(Plain() with { Storeys = [new(3, 100) { DisplacementMm = new(5, null) }] }));
        Assert.Equal("missing_input", RejectionOf(Plain() with { Storeys = [new(3, null)] }));
        Assert.Equal("missing_input", RejectionOf(Plain() with { System = default }));
        Assert.Throws<ArgumentException>(() => new ShearBuilding([1, 2], [1]));
    }

    [Fact]
    public void A_joint_that_cannot_be_checked_is_reported()
    {
        var structure = new Structure(Plain() with { Neighbours = [new("gym", Direction.X, GapMm: 50)] });

        Assert.Contains(BuildingWarnings.Of(structure), finding => finding.Code == "joint_not_checked" && finding.Message.Contains("gym"));
    }

    [Theory]
    [InlineData(new[] { 200.0, 200, 100 }, true)]
    [InlineData(new[] { 200.0, 100, 100 }, false)]
    [InlineData(new[] { 100.0, 100, 200 }, false)]
    public void Only_the_roof_may_be_much_lighter(double[] massesT, bool regular) =>
        Assert.Equal(regular, Regularity.IsSmoothInElevation(massesT, []));
}
