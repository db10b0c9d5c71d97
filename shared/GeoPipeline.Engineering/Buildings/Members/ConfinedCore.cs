namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The core of a column or a boundary element, to the hoops' centre line, EN 1998-1, 5.4.3.2.2(8).</summary>
internal sealed record ConfinedCore(double Size1Mm, double Size2Mm, BarCage Bars, Hoops Hoops, double CoverMm)
{
    public double Core1Mm => Size1Mm - 2 * CoverMm - Hoops.DiameterMm;
    public double Core2Mm => Size2Mm - 2 * CoverMm - Hoops.DiameterMm;

    /// <summary>b0.</summary>
    public double WidthMm => Math.Min(Core1Mm, Core2Mm);

    /// <summary>b_c/b0.</summary>
    public double GrossToCore => Math.Min(Size1Mm, Size2Mm) / WidthMm;

    public double SteelRatio => Bars.AreaMm2 / (Size1Mm * Size2Mm);

    public double HeldBarSpacingMm => Math.Max(Pitch1Mm, Pitch2Mm);

    /// <summary>α = α_n·α_s, eqs. 5.16a and 5.17a.</summary>
    public double Effectiveness
    {
        get
        {
            var arches = 2 * ((Hoops.Legs2 - 1) * Pitch1Mm * Pitch1Mm + (Hoops.Legs1 - 1) * Pitch2Mm * Pitch2Mm);
            double Between(double coreMm) => Math.Max(0, 1 - Hoops.SpacingMm / (2 * coreMm));
            return Math.Max(0, 1 - arches / (6 * Core1Mm * Core2Mm)) * Between(Core1Mm) * Between(Core2Mm);
        }
    }

    // The legs parallel to one side hold the bars along the other.
    private double Pitch1Mm => (Core1Mm - Hoops.DiameterMm - Bars.DiameterMm) / (Hoops.Legs2 - 1);
    private double Pitch2Mm => (Core2Mm - Hoops.DiameterMm - Bars.DiameterMm) / (Hoops.Legs1 - 1);

    /// <summary>ω_wd, the mechanical volumetric ratio of the hoops.</summary>
    public double HoopRatio(Materials materials) =>
        Hoops.LegAreaMm2 * (Hoops.Legs1 * Core1Mm + Hoops.Legs2 * Core2Mm) / (Core1Mm * Core2Mm * Hoops.SpacingMm)
        * materials.FydMpa / materials.FcdMpa;

    /// <summary>The α·ω_wd that a curvature ductility needs, eqs. 5.15 and 5.20. <paramref name="compression"/> is ν_d + ω_v.</summary>
    public double RequiredConfinement(double curvatureDuctility, double compression, Materials materials) =>
        Math.Max(0, 30 * curvatureDuctility * compression * materials.YieldStrain * GrossToCore - 0.035);
}
