using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Engineering.Tests.Buildings;

internal static class Samples
{
    public static SeismicAction Action(double agG = 0.25) => new(Ec8Spectrum.Recommended(agG, Ec8SpectrumType.Type1, GroundType.C));

    public static Verification Verify(Building building, double agG = 0.25) => Verification.Of(new(building), Action(agG));

    public static Building Plain(int storeys = 4, StructuralSystem system = StructuralSystem.Frame) =>
        new("plain", [.. Enumerable.Repeat(new Storey(3, 200), storeys)]) { System = new(system) };

    public static Building Framed(Frame frame, params Storey[] storeys) => new("framed", storeys) { Frame = frame };

    public static Frame Grid(double[] xM, double[] yM) => new(new(xM, yM))
    {
        Columns = [new(FrameSection.Column(450, 450))],
        Beams = [new(FrameSection.Beam(300, 550))],
    };

    public static string RejectionOf(Building building) =>
        Assert.Throws<BuildingRejectedException>(() => new Structure(building)).Finding.Code;

    public static void AssertClose(double expected, double? actual, double relative = 1e-6) =>
        Assert.Equal(expected, actual!.Value, relative * Math.Abs(expected) + 1e-7);
}
