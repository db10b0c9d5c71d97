using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Buildings.Pushover;
using GeoPipeline.Engineering.Numerics;
using MathNet.Numerics.LinearAlgebra;
using static GeoPipeline.Engineering.Tests.Buildings.Samples;

namespace GeoPipeline.Engineering.Tests.Buildings;

public class PushoverTests
{
    private static readonly PushoverCase Uniform = new("push", Direction.X, PushoverPattern.Uniform);

    [Theory] // EN 1998-1, eqs. B.8 to B.11 by hand, for 100 t on an elastic–plastic spring, S_e = 0.71875 g on the plateau.
    [InlineData(1000, 10, 7.0231)] // Elastic, T = 0.199 s.
    [InlineData(250, 10, 37.4619)] // Short period, T = 0.397 s.
    [InlineData(250, 100, 134.6168)] // Equal displacements, T = 1.257 s.
    public void The_target_of_an_oscillator_matches_Annex_B(double yieldKn, double yieldMm, double targetMm)
    {
        var target = N2Method.Target([new(0, 0), new(yieldMm, yieldKn), new(500, yieldKn)], [100], [1], Action().Spectrum);

        AssertClose(targetMm, target.TargetMm, 1e-3);
    }

    [Fact]
    public void A_short_curve_is_not_passed_off_as_the_target()
    {
        var verification = Verify(Plain(1) with { Pushovers = [Uniform with { Curve = [new(0, 0), new(10, 250), new(12, 250)] }] });

        Assert.True(verification.Pushovers[0].Target.TargetMm > 12);
        Assert.Null(verification.Pushovers[0].BaseShearKn);
        Assert.False(verification.Checks.Single(check => check.Name == "capacity_curve").Pass);
    }

    [Fact]
    public void A_faulty_pushover_is_refused()
    {
        CapacityPoint[] sound = [new(0, 0), new(10, 250)];

        Assert.Equal("bad_capacity_curve", RejectionOf(Plain() with { Pushovers = [Uniform with { Curve = sound[1..] }] }));
        Assert.Equal("bad_capacity_curve", RejectionOf(Plain() with { Pushovers = [Uniform with { Curve = [.. sound, new(20, 0)] }] }));
        Assert.Equal("bad_capacity_curve", RejectionOf(Plain() with { Pushovers = [Uniform with { Curve = sound, Shape = [1] }] }));
        Assert.Equal("bad_capacity_curve", RejectionOf(Plain(2) with { Pushovers = [Uniform with { Curve = sound, Shape = [1, 0] }] }));
        Assert.Equal("missing_input", RejectionOf(Plain() with { Pushovers = [Uniform] }));
        Assert.Equal("missing_input", RejectionOf(Framed(Grid([0, 5], [0]), new Storey(3, 50)) with { Pushovers = [Uniform] }));
    }

    [Theory] // Virtual work on the sway mechanism of a portal 4 m high: V·h = 2·M_column + the weaker of column and beam at each corner.
    [InlineData(100, 300, 300, 100)]
    [InlineData(100, 40, 70, 77.5)]
    [InlineData(100, 100, 100, 100)] // Both members of a joint yield at once.
    public void A_portal_collapses_at_its_limit_load(double columnKnm, double saggingKnm, double hoggingKnm, double collapseKn)
    {
        var curve = Push(Hinged([0, 6], columnKnm, saggingKnm, hoggingKnm), new Storey(4, 50));

        AssertClose(collapseKn, curve[^1].BaseShearKn);
        AssertClose(400, curve[^1].RoofMm);
    }

    [Fact] // With equal strengths the first storey's mechanism governs: V·h = 6 M.
    public void Fully_yielded_joints_are_not_a_mechanism() =>
        AssertClose(6 * 100 / 3.0, Push(Hinged([0, 5, 10], 100, 100, 100), new(3, 50), new(3, 50))[^1].BaseShearKn);

    [Fact] // SciPy: the limit load by linprog, and the roof by 500 load steps, each a least-squares problem (nnls) in the hinge rotations.
    public void A_frame_whose_hinge_locks_again_matches_an_incremental_analysis()
    {
        static ColumnLayout Column(int line, double depthMm, double yieldKnm) => new(
            FrameSection.Column(depthMm, 400) with { ModulusMpa = 30_000, YieldMomentKnm = (yieldKnm, yieldKnm) },
            new HashSet<GridNode> { new(line, 0) });
        var frame = new Frame(new([0, 3, 7], [0]))
        {
            Columns = [Column(0, 341, 107), Column(1, 343, 51), Column(2, 566, 82)],
            Beams = [new(FrameSection.Beam(300, 736) with { ModulusMpa = 30_000, YieldMomentKnm = (33, 276) })],
            CrackedStiffness = 1,
            ShearDeformation = false,
        };

        var rising = Push(frame, new Storey(3, 48)).SkipLast(1).ToList();

        AssertClose(135.333333, rising[^1].BaseShearKn);
        var roofMm =
            Interpolation.Linear([.. rising.Select(point => point.BaseShearKn)], [.. rising.Select(point => point.RoofMm)], 135.06267);
        AssertClose(6.78567, roofMm, 1e-3);
    }

    [Fact]
    public void A_factor_that_lost_a_row_still_solves_its_system()
    {
        var full = Matrix<double>.Build.RandomPositiveDefinite(6, 1998);
        var factor = new GrowingCholesky();
        for (var i = 0; i < 6; i++)
        {
            var row = factor.Solve([.. full.Row(i).Take(i)]);
            factor.Append(row, full[i, i] - row.Sum(entry => entry * entry));
        }
        double[] loads = [1, 2, 3, 4, 5];

        factor.Remove(2);

        var expected = full.RemoveRow(2).RemoveColumn(2).Solve(Vector<double>.Build.Dense(loads));
        Assert.Equal(expected, factor.SolveTransposed(factor.Solve(loads)), (a, b) => Math.Abs(a - b) < 1e-9);
    }

    private static Frame Hinged(double[] xM, double columnKnm, double saggingKnm, double hoggingKnm) => new(new(xM, [0]))
    {
        Columns = [new(FrameSection.Column(400, 400) with { YieldMomentKnm = (columnKnm, columnKnm) })],
        Beams = [new(FrameSection.Beam(300, 500) with { YieldMomentKnm = (saggingKnm, hoggingKnm) })],
    };

    private static IReadOnlyList<CapacityPoint> Push(Frame frame, params Storey[] storeys) =>
        new Structure(Framed(frame, storeys) with { Pushovers = [Uniform] }).Capacities[0].Curve;
}
