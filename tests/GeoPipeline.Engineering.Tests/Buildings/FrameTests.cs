using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using static GeoPipeline.Engineering.Tests.Buildings.Samples;

namespace GeoPipeline.Engineering.Tests.Buildings;

public class FrameTests
{
    [Fact] // A Timoshenko cantilever: 1/k = h³/3EI + h/(G·A_s), here with half of E = 30 GPa.
    public void A_wall_is_a_cantilever_in_bending_and_shear()
    {
        var frame = new Frame(new([0, 4], [0])) { Walls = [new("W", new(0, 0), new(1, 0), 300, ModulusMpa: 30_000)] };

        var lateral = Assert.Single(new Structure(Framed(frame, new Storey(3, 100))).Classifications).Lateral;

        AssertClose(1 / (27 / (3 * 15e6 * 1.6) + 3 / (15e6 / 2.4)), lateral.StiffnessesKnM![0]);
        AssertClose(100, lateral.WallShearPct);
    }

    [Fact] // Slope-deflection for a portal: k = 24EI/h³·(12ρ + 1)/(12ρ + 4), ρ = (I_b/L)/(2I_c/h).
    public void A_portal_has_the_stiffness_of_the_closed_form()
    {
        var section = new FrameSection(AreaM2: 1e4, new(0.002)) { ModulusMpa = 30_000 };
        var frame = new Frame(new([0, 6], [0])) { Columns = [new(section)], Beams = [new(section)], CrackedStiffness = 1 };

        var lateral = new Structure(Framed(frame, new Storey(3, 100))).Classifications[0].Lateral;

        AssertClose(24 * 60_000 / 27.0 * 4 / 7, lateral.StiffnessesKnM![0]);
    }

    [Fact] // Four equal cantilevers at the corners of a square of side a: r = a/√2, whatever the centre of mass.
    public void Eccentricity_and_torsional_radius_follow_from_the_columns_places()
    {
        var frame = new Frame(new([0, 6], [0, 6])) { Columns = [new(new(0.2, new(0.002)))] };

        var torsion = new Structure(Framed(frame, new Storey(3, 100) { CentreOfMassM = new(3, 4) })).In(Direction.X)!.Lateral.Torsion![0];

        AssertClose(1, torsion.EccentricityM);
        AssertClose(6 / Math.Sqrt(2), torsion.RadiusM);
    }

    [Fact]
    public void The_equal_modes_of_a_square_plan_sway_one_way_each()
    {
        var structure = new Structure(Framed(Grid([0, 5, 10], [0, 5, 10]), new(3, 100), new(3, 100)));

        var modes = structure.Models.Single().Modes;

        Assert.Equal(0, modes[0].Participation.Y, 1e-6);
        Assert.Equal(0, modes[1].Participation.X, 1e-6);
    }

    [Fact]
    public void A_flexible_plan_overrules_the_declared_system()
    {
        var building =
            Framed(Grid([0, 6], [0, 6]), new Storey(3, 100) { GyrationRadiusM = 9 }) with { System = new(StructuralSystem.Frame) };

        Assert.All(new Structure(building).Classifications,
            direction => Assert.Equal(StructuralSystem.TorsionallyFlexible, direction.System));
    }

    [Fact]
    public void A_mechanism_is_refused()
    {
        var grid = Grid([0, 5], [0, 5]);
        var stepped = grid with
        {
            Beams = [],
            Columns = [grid.Columns[0] with { At = new HashSet<GridNode> { new(0, 0) } },
                grid.Columns[0] with { Storeys = new HashSet<int> { 2 } }],
        };
        var untwistable = grid with { Columns = [new(new(0.2, new(0.002)), At: new HashSet<GridNode> { new(0, 0) })], Beams = [] };

        Assert.Equal("unstable_model", RejectionOf(Framed(grid with { Columns = [] }, new Storey(3, 100))));
        Assert.Equal("unstable_model", RejectionOf(Framed(stepped, new(3, 100), new(3, 100))));
        Assert.Equal("unstable_model", RejectionOf(Framed(untwistable, new Storey(3, 100))));
    }

    [Fact]
    public void A_frame_beyond_the_limit_is_refused()
    {
        double[] lines = [.. Enumerable.Range(0, 500).Select(line => 5.0 * line)];

        Assert.Equal("model_too_large", RejectionOf(Framed(Grid(lines, lines), new Storey(3, 100))));
    }

    [Theory]
    [InlineData(1, 1, "B2")]
    [InlineData(26, 9, "AA10")]
    public void Nodes_are_named_like_the_cells_of_a_spreadsheet(int x, int y, string name) => Assert.Equal(name, new GridNode(x, y).Name);
}
