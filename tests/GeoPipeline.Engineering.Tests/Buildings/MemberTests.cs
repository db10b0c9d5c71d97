using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Members;
using static GeoPipeline.Engineering.Tests.Buildings.Samples;

namespace GeoPipeline.Engineering.Tests.Buildings;

public class MemberTests
{
    private static readonly Materials C30 = new(30, 500, SteelClass.B);

    private static readonly Column Square = new(new(500), new(20, 4, 4), new(1125.49, 1125.49))
    {
        Id = "C1",
        ClearLengthM = 3,
        CoverMm = 25,
        Hoops = new(10, 100, 2, 2),
    };

    [Fact] // The parabola-rectangle block: C = 17/21·b·x·f_cd, acting 99/238·x below the top.
    public void A_singly_reinforced_beam_matches_the_closed_form()
    {
        var tensionN = 1000 * 500 / 1.15;
        var neutralAxisMm = tensionN / (17.0 / 21 * 300 * 20);

        AssertClose(tensionN * (450 - 99.0 / 238 * neutralAxisMm) / 1e6,
            new RectangularSection(300, 500, [new(450, 1000)], C30).MomentKnm(0));
    }

    [Fact] // structuralcodes (fib), commit a038654
    public void A_column_matches_structuralcodes()
    {
        var result = Verify(Plain() with { Members = [Square] }).Members[0];

        AssertClose(492.455, result.MomentKnm, 1e-4);
        AssertClose(699.154, result.ShearResistanceKn, 1e-4);
        AssertClose(252.245, result.ConcreteShearKn, 1e-4);
    }

    [Theory] // It carries from −A_s·f_yd = −1639 kN to A_c·f_cd + A_s·400 MPa = 6508 kN.
    [InlineData(-1640, false)]
    [InlineData(-1638, true)]
    [InlineData(6507, true)]
    [InlineData(6509, false)]
    public void A_column_beyond_its_axial_capacity_fails_even_without_a_moment(double axialKn, bool pass)
    {
        var checks = Verify(Plain() with { Members = [Square with { AxialKn = new(axialKn, axialKn) }] }).Checks;

        Assert.Equal([pass, pass], checks.Where(check => check.Name == "bending").Select(check => check.Pass));
    }

    [Fact]
    public void Tension_leaves_no_negative_shear_resistance() =>
        Assert.Equal(0, ShearWeb.ConcreteKn(300, 450, 600, axialStressMpa: -10, C30));

    [Theory]
    [InlineData(0.1, 2.5)]
    [InlineData(20, 1)]
    public void The_strut_angle_stays_in_its_range(double steelMm2Mm, double cotTheta) =>
        Assert.Equal(cotTheta, new ShearWeb(300, 400, steelMm2Mm, C30).BestCotTheta);

    [Fact] // EN 1998-1, eqs. 5.26 and 5.38 by hand: ε = q = 4.4, M/V = 1000/2200 m, two 10 mm bars at 200 mm.
    public void A_squat_DCH_wall_resists_shear_over_its_shear_span()
    {
        var wall = new Wall(Direction.X, 4000, 300, 800, new(20, 6, 2), new(1000, 1000))
        {
            Id = "W1",
            ClearLengthM = 3,
            Hoops = new(10, 80, 2, 6),
            WebVertical = new(10, 200),
            WebHorizontal = new(10, 200),
            MomentKnm = 1000,
            ShearKn = 500,
        };

        var result = Verify(Plain(2, StructuralSystem.Walls) with { Ductility = DuctilityClass.DCH, Members = [wall] }).Members[0];

        AssertClose(2200, result.ShearDemandKn);
        AssertClose(116.413, result.ShearResistanceKn - result.ConcreteShearKn, 1e-5);
    }

    [Fact]
    public void A_member_in_a_direction_without_a_model_is_refused()
    {
        var beam = new Beam(Direction.Y, 300, 500, new(16, 4), new(16, 3)) { Id = "B1", ClearLengthM = 5, Hoops = new(8, 100, 2) };

        Assert.Equal(
            "missing_input", RejectionOf(Plain() with { Storeys = [new(3, 100) { StiffnessKnM = new(1e4, null) }], Members = [beam] }));
    }
}
