namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>The gross properties of a member's section.</summary>
/// <param name="AreaM2">For axial stiffness.</param>
/// <param name="InertiaM4">For bending in the x–z and in the y–z plane.</param>
/// <param name="TorsionM4">Saint-Venant's constant.</param>
/// <param name="ShearAreaM2">Null for no shear deformation.</param>
internal sealed record FrameSection(double AreaM2, PerDirection<double> InertiaM4, double TorsionM4 = 0, double? ShearAreaM2 = null)
{
    /// <summary>Null for that of the building's concrete.</summary>
    public double? ModulusMpa { get; init; }

    /// <summary>The plastic moments of the hinges in a pushover. A column's two are equal.</summary>
    public (double Sagging, double Hogging)? YieldMomentKnm { get; init; }

    public static FrameSection Column(double alongXMm, double alongYMm)
    {
        var (x, y) = (alongXMm / 1000, alongYMm / 1000);
        return new(x * y, new(y * x * x * x / 12, x * y * y * y / 12), TorsionConstantM4(Math.Max(x, y), Math.Min(x, y)), 5 * x * y / 6);
    }

    /// <summary>A beam in a rigid floor bends only vertically, whichever way it runs.</summary>
    public static FrameSection Beam(double widthMm, double depthMm)
    {
        var rectangle = Column(depthMm, widthMm);
        return rectangle with { InertiaM4 = new(rectangle.InertiaM4.X) };
    }

    /// <summary>Roark's formula for a solid rectangle with sides a ≥ b.</summary>
    private static double TorsionConstantM4(double a, double b) =>
        a * b * b * b * (1.0 / 3 - 0.21 * (b / a) * (1 - Math.Pow(b / a, 4) / 12));
}
