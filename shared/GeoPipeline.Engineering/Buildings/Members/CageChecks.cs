namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The detailing that a column and a wall's boundary element share, EN 1998-1, 5.4.3.2.2 and 5.5.3.2.2.</summary>
internal static class CageChecks
{
    public static IEnumerable<Check> Hoops(string subject, ConfinedCore core, DesignBasis basis)
    {
        var (hoops, barMm) = (core.Hoops, core.Bars.DiameterMm);
        var maxSpacingMm = basis.ByClass<double[]>([core.WidthMm / 2, 175, 8 * barMm], [core.WidthMm / 3, 125, 6 * barMm]).Min();
        yield return Length("hoop_spacing", "5.4.3.2.2(11)", hoops.SpacingMm, maxSpacingMm);
        yield return Length("held_bar_spacing", "5.4.3.2.2(11)", core.HeldBarSpacingMm, basis.ByClass(200, 150));
        yield return Length("hoop_diameter", "5.4.3.2.2(10)", Math.Max(6, basis.ByClass(0.25, 0.4) * barMm), hoops.DiameterMm);

        Check Length(string name, string mediumClause, double demandMm, double limitMm) =>
            new(name, basis.ByClass(mediumClause, "5.5.3.2.2"), subject, null, demandMm, limitMm, "mm");
    }

    public static IEnumerable<Check> SteelRatio(string subject, string clause, ConfinedCore core, double least) =>
        [new("rho_min", clause, subject, null, least, core.SteelRatio), new("rho_max", clause, subject, null, core.SteelRatio, 0.04)];

    public static Check LeastHoopRatio(string subject, ConfinedCore core, bool atBase, DesignBasis basis) => new(
        "omega_min", basis.ByClass("5.4.3.2.2(9)", "5.5.3.2.2"), subject, null,
        basis.IsHigh && atBase ? 0.12 : 0.08, core.HoopRatio(basis.Materials));
}
