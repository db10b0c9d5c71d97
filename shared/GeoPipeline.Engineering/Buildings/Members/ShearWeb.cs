namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The variable-angle truss of EN 1992-1-1, 6.2.3, with α_cw = 1.</summary>
/// <param name="WidthMm">b_w.</param>
/// <param name="LeverArmMm">z.</param>
/// <param name="SteelMm2Mm">A_sw/s.</param>
/// <param name="Materials">The concrete and the steel.</param>
internal sealed record ShearWeb(double WidthMm, double LeverArmMm, double SteelMm2Mm, Materials Materials)
{
    /// <summary>Where the steel and the struts fail together, within the limits of eq. 6.7N.</summary>
    public double BestCotTheta => Math.Sqrt(Math.Clamp(WidthMm * StrutMpa / (SteelMm2Mm * Materials.FydMpa) - 1, 1, 2.5 * 2.5));

    private double StrutMpa => 0.6 * (1 - Materials.FckMpa / 250) * Materials.FcdMpa;

    /// <summary>V_Rd,c without shear reinforcement, eqs. 6.2a and 6.2b. Tension can take it to 0 but not below.</summary>
    public static double ConcreteKn(
        double widthMm, double effectiveDepthMm, double tensionSteelMm2, double axialStressMpa, Materials materials)
    {
        var k = Math.Min(2, 1 + Math.Sqrt(200 / effectiveDepthMm));
        var rho = Math.Min(0.02, tensionSteelMm2 / (widthMm * effectiveDepthMm));
        var stressMpa =
            Math.Max(0.12 * k * Math.Cbrt(100 * rho * materials.FckMpa), 0.035 * Math.Pow(k, 1.5) * Math.Sqrt(materials.FckMpa));
        return Math.Max(0, stressMpa + 0.15 * Math.Min(axialStressMpa, 0.2 * materials.FcdMpa)) * widthMm * effectiveDepthMm / 1000;
    }

    /// <summary>V_Rd,s, eq. 6.8.</summary>
    public double SteelKn(double cotTheta) => SteelMm2Mm * LeverArmMm * Materials.FydMpa * cotTheta / 1000;

    /// <summary>V_Rd,max, eq. 6.9.</summary>
    public double CrushingKn(double cotTheta) => WidthMm * LeverArmMm * StrutMpa / (cotTheta + 1 / cotTheta) / 1000;

    public double ResistanceKn(double cotTheta) => Math.Min(SteelKn(cotTheta), CrushingKn(cotTheta));
}
