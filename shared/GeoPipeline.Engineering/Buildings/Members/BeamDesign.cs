namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>A primary seismic beam, EN 1998-1, 5.4.3.1 and 5.5.3.1.</summary>
internal sealed class BeamDesign(Beam beam, DesignBasis basis)
{
    public Beam Beam => beam;

    public double HoggingKnm { get; } = MomentKnm(beam, tension: beam.Top, compression: beam.Bottom, basis.Materials);

    public double SaggingKnm { get; } = MomentKnm(beam, tension: beam.Bottom, compression: beam.Top, basis.Materials);

    /// <summary>ρ_max of the top steel, eq. 5.11.</summary>
    public double MaxSteelRatio => beam.SteelRatio(beam.Bottom)
        + 0.0018 * Materials.FcdMpa / (basis.CurvatureDuctility(beam.Direction) * Materials.YieldStrain * Materials.FydMpa);

    private Materials Materials => basis.Materials;

    private double EffectiveDepthMm => beam.EffectiveDepthMm(beam.Top);

    private ShearWeb Web => new(beam.WidthMm, 0.9 * EffectiveDepthMm, beam.Hoops.ShearSteelMm2Mm, Materials);

    private double CotTheta => basis.ByClass(Web.BestCotTheta, 1);

    /// <summary>With a hinge at each end, eq. 5.8. Weak columns give no relief.</summary>
    private double ShearDemandKn =>
        basis.ByClass(1.0, 1.2) * (HoggingKnm + SaggingKnm) / beam.ClearLengthM + beam.GravityKnM * beam.ClearLengthM / 2;

    public MemberResult Result()
    {
        var result = new MemberResult(beam.Id, beam.Direction, HoggingKnm) { SaggingKnm = SaggingKnm };
        return basis.IsLow ? result : result with
        {
            ShearDemandKn = ShearDemandKn,
            ShearResistanceKn = Web.ResistanceKn(CotTheta),
            ConcreteShearKn = ShearWeb.ConcreteKn(beam.WidthMm, EffectiveDepthMm, beam.Top.AreaMm2, axialStressMpa: 0, Materials),
            CotTheta = CotTheta,
            CurvatureDuctility = basis.CurvatureDuctility(beam.Direction),
            CriticalLengthMm = basis.ByClass(1.0, 1.5) * beam.DepthMm,
        };
    }

    public IEnumerable<Check> Checks()
    {
        var bending = basis.ByClass("5.4.3.1.1", "5.5.3.1.1");
        yield return new("bending_hogging", bending, beam.Id, beam.Direction, beam.HoggingKnm, HoggingKnm, "kNm");
        yield return new("bending_sagging", bending, beam.Id, beam.Direction, beam.SaggingKnm, SaggingKnm, "kNm");
        if (basis.IsLow)
            yield break;

        yield return new(
            "shear", basis.ByClass("5.4.2.2", "5.5.2.1"), beam.Id, beam.Direction, ShearDemandKn, Web.ResistanceKn(CotTheta), "kN");
        var reversal = (beam.GravityKnM * beam.ClearLengthM - ShearDemandKn) / ShearDemandKn;
        if (basis.IsHigh && reversal < -0.5)
        {
            var limitKn = (2 + reversal) * Materials.FctdMpa * beam.WidthMm * EffectiveDepthMm / 1000;
            yield return new("shear_reversal", "5.5.3.1.2", beam.Id, beam.Direction, ShearDemandKn, limitKn, "kN");
        }

        var (top, bottom) = (beam.SteelRatio(beam.Top), beam.SteelRatio(beam.Bottom));
        yield return Detail("rho_min", "5.4.3.1.2(5)", 0.5 * Materials.FctmMpa / Materials.FykMpa, Math.Min(top, bottom));
        yield return Detail("rho_max", "5.4.3.1.2(4)", top, MaxSteelRatio);
        yield return Detail("compression_steel", "5.4.3.1.2(4)", beam.Top.AreaMm2 / 2, beam.Bottom.AreaMm2, "mm2");
        yield return Detail("hoop_spacing", "5.4.3.1.2(6)", beam.Hoops.SpacingMm, MaxHoopSpacingMm(), "mm");
        yield return Detail("hoop_diameter", "5.4.3.1.2(6)", 6, beam.Hoops.DiameterMm, "mm");
    }

    private static double MomentKnm(Beam beam, BarRow tension, BarRow compression, Materials materials)
    {
        SteelLayer[] layers =
            [new(beam.InsetMm(compression.DiameterMm), compression.AreaMm2), new(beam.EffectiveDepthMm(tension), tension.AreaMm2)];
        return new RectangularSection(beam.WidthMm, beam.DepthMm, layers, materials).MomentKnm(axialKn: 0) ?? 0;
    }

    /// <summary>Eqs. 5.13 and 5.29.</summary>
    private double MaxHoopSpacingMm()
    {
        var thinnestMm = Math.Min(beam.Top.DiameterMm, beam.Bottom.DiameterMm);
        return new[] { beam.DepthMm / 4, 24 * beam.Hoops.DiameterMm, basis.ByClass(225, 175), basis.ByClass(8, 6) * thinnestMm }.Min();
    }

    private Check Detail(string name, string mediumClause, double demand, double limit, string unit = "") =>
        new(name, basis.ByClass(mediumClause, "5.5.3.1.3"), beam.Id, null, demand, limit, unit);
}
