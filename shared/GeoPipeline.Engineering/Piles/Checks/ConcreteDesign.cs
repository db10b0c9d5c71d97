using GeoPipeline.Engineering.Concrete;

namespace GeoPipeline.Engineering.Piles.Checks;

/// <summary>The effective creep ratio, and values that replace the standard's Kr and effective depth.</summary>
internal sealed record DesignSettings(double Creep = DesignSettings.DefaultCreep, double? Kr = null, double? EffectiveDepthMm = null)
{
    public const double DefaultCreep = 2;
}

/// <summary>
/// A reinforced pile checked by nominal curvature, EN 1992-1-1:2004, 5.8.8. What needs an effective length or the moment
/// under the lateral load is null without it, and the check then fails.
/// </summary>
internal sealed record ConcreteDesign
{
    public double? Slenderness { get; init; }

    public double SlendernessLimit { get; init; }

    public double? EiMm { get; init; }

    public double? M0EdKnm { get; init; }

    public double Kr { get; init; }

    public double? Kphi { get; init; }

    public double? E2Mm { get; init; }

    public double? MEdKnm { get; init; }

    public double MRdKnm { get; init; }

    public double NRdKn { get; init; }

    public double AsMm2 { get; init; }

    public double? AsRequiredMm2 { get; init; }

    public double AsMinMm2 { get; init; }

    /// <summary>Whether the bars meet 9.8.5.</summary>
    public bool Detailed { get; init; }

    public double? Utilisation => MRdKnm > 0 ? MEdKnm / MRdKnm : null;

    public bool Ok => MEdKnm <= MRdKnm && Detailed;

    /// <summary>Null for a pile without bars or without an axial load.</summary>
    public static ConcreteDesign? Of(Pile pile, double? effectiveLengthM, double? lateralMomentKnm)
    {
        if (pile is not { Section: ConcretePileSection { Bars: { } bars } section, AxialLoadKn: { } axialKn })
            return null;
        var (circle, creep) = (ReinforcedCircle.Of(section, bars), pile.Design.Creep);
        var n = axialKn / circle.ConcreteForceKn;
        var omega = circle.SteelMm2 * circle.FydMpa / 1000 / circle.ConcreteForceKn;
        var minimumMm2 = MinimumSteelMm2(section.AreaM2);
        var design = new ConcreteDesign
        {
            SlendernessLimit = 20 * Math.Sqrt(1 + 2 * omega) * 0.7 / ((1 + 0.2 * creep) * Math.Sqrt(n)), // 5.13N with C = 0.7
            Kr = pile.Design.Kr ?? Math.Clamp((1 + omega - n) / (0.6 + omega), 0, 1), // 5.36
            MRdKnm = circle.ResistanceKnm(axialKn),
            NRdKn = circle.SquashLoadKn,
            AsMm2 = circle.SteelMm2,
            AsMinMm2 = minimumMm2,
            Detailed = circle.SteelMm2 >= minimumMm2 && bars.Count >= 6 && bars.DiameterMm >= 16,
        };
        if (effectiveLengthM is not { } l0)
            return design;

        var slenderness = l0 / (section.DiameterM / 4);
        var imperfectionM = Math.Clamp(2 / Math.Sqrt(pile.LengthM), 2.0 / 3, 1) * l0 / 400; // 5.1 and 5.2
        var kphi = Math.Max(1, 1 + (0.35 + section.FckMpa / 200 - slenderness / 150) * creep); // 5.37
        var depthM = pile.Design.EffectiveDepthMm / 1000 ?? circle.DiameterM / 2 + circle.RingRadiusM / Math.Sqrt(2); // 5.35
        var curvature = design.Kr * kphi * (circle.FydMpa / Reinforcement.ModulusMpa) / (0.45 * depthM); // 5.34
        var e2M = slenderness <= design.SlendernessLimit ? 0 : curvature * l0 * l0 / 10; // 5.33
        design = design with { Slenderness = slenderness, EiMm = 1000 * imperfectionM, Kphi = kphi, E2Mm = 1000 * e2M };
        if (lateralMomentKnm is not { } mh)
            return design;

        var firstOrderKnm = Math.Max(mh + axialKn * imperfectionM, axialKn * Math.Max(circle.DiameterM / 30, 0.02)); // 6.1(4)
        var totalKnm = firstOrderKnm + axialKn * e2M;
        return design with { M0EdKnm = firstOrderKnm, MEdKnm = totalKnm, AsRequiredMm2 = circle.RequiredSteelMm2(axialKn, totalKnm) };
    }

    /// <summary>Table 9.6N.</summary>
    public static double MinimumSteelMm2(double areaM2) => areaM2 switch
    {
        <= 0.5 => 0.005e6 * areaM2,
        <= 1 => 2500,
        _ => 0.0025e6 * areaM2,
    };
}
