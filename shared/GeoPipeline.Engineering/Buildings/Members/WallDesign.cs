namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The base section of a ductile wall, EN 1998-1, 5.4.3.4 and 5.5.3.4.</summary>
internal sealed class WallDesign(Wall wall, DesignBasis basis)
{
    private readonly MomentRange moments = MomentsOf(wall, basis.Materials);

    private Materials Materials => basis.Materials;

    private double AreaMm2 => wall.LengthMm * wall.ThicknessMm;

    private double AxialRatio => Materials.AxialRatio(wall.AxialKn.Greatest, AreaMm2);

    /// <summary>ν_d + ω_v.</summary>
    private double Compression => AxialRatio + wall.WebVertical.AreaMm2Mm / wall.ThicknessMm * Materials.FydMpa / Materials.FcdMpa;

    /// <summary>Spare bending resistance lowers the demand, 5.4.3.4.2(2).</summary>
    private double CurvatureDuctility =>
        basis.CurvatureDuctility(wall.Direction, wall.MomentKnm < moments.LeastKnm ? wall.MomentKnm / moments.LeastKnm : 1);

    private ShearWeb Web => new(wall.ThicknessMm, 0.8 * wall.LengthMm, wall.WebHorizontal.AreaMm2Mm, Materials);

    private double ConcreteShearKn =>
        ShearWeb.ConcreteKn(wall.ThicknessMm, 0.8 * wall.LengthMm, wall.Bars.AreaMm2, 1000 * wall.AxialKn.Least / AreaMm2, Materials);

    private double ShearDemandKn => ShearMagnification() * wall.ShearKn;

    public MemberResult Result()
    {
        var result = new MemberResult(wall.Id, wall.Direction, moments.LeastKnm);
        return basis.IsLow ? result : result with
        {
            ShearDemandKn = ShearDemandKn,
            ShearResistanceKn = ShearResistanceKn(),
            ConcreteShearKn = ConcreteShearKn,
            CotTheta = basis.ByClass(Web.BestCotTheta, 1),
            CurvatureDuctility = CurvatureDuctility,
            Effectiveness = wall.Core.Effectiveness,
            HoopRatio = wall.Core.HoopRatio(Materials),
            CriticalLengthMm = CriticalLengthMm(),
        };
    }

    public IEnumerable<Check> Checks()
    {
        var resistance = basis.ByClass("5.4.3.4.1", "5.5.3.4.1");
        var bending = new Check("bending", resistance, wall.Id, wall.Direction, wall.MomentKnm, moments.LeastKnm, "kNm")
        {
            BeyondAxialCapacity = !moments.CarriesAxialForce,
        };
        if (basis.IsLow)
            return [bending];

        var core = wall.Core;
        var confinement = core.Effectiveness * core.HoopRatio(Materials);
        static string Ductility(DesignBasis basis, string paragraph) => basis.ByClass($"5.4.3.4.2({paragraph})", "5.5.3.4.5");
        return
        [
            bending,
            new("shear", basis.ByClass("5.4.2.4", "5.5.2.4"), wall.Id, wall.Direction, ShearDemandKn, ShearResistanceKn(), "kN"),
            new("confinement", Ductility(basis, "4"), wall.Id, wall.Direction,
                core.RequiredConfinement(CurvatureDuctility, Compression, Materials), confinement),
            new("axial_ratio", resistance, wall.Id, null, AxialRatio, basis.ByClass(0.40, 0.35)),
            .. CageChecks.SteelRatio(wall.Id, Ductility(basis, "8"), core, least: 0.005),
            .. CageChecks.Hoops(wall.Id, core, basis),
            CageChecks.LeastHoopRatio(wall.Id, core, atBase: true, basis),
            new("boundary_length", Ductility(basis, "6"), wall.Id, null, RequiredBoundaryMm(confinement), core.Core1Mm, "mm"),
            new("thickness", Ductility(basis, "10"), wall.Id, null, RequiredThicknessMm(), wall.ThicknessMm, "mm"),
        ];
    }

    private static MomentRange MomentsOf(Wall wall, Materials materials)
    {
        var (bars, insetMm) = (wall.Bars, wall.InsetMm(wall.Bars.DiameterMm));
        var near = RectangularSection.CageLayers(insetMm, wall.BoundaryMm - insetMm, bars.Count1, bars.Count2, bars.BarAreaMm2).ToList();
        var far = near.Select(layer => layer with { DepthMm = wall.LengthMm - layer.DepthMm });
        var section = new RectangularSection(wall.ThicknessMm, wall.LengthMm, [.. near, .. far], materials)
        {
            Web = (wall.BoundaryMm, wall.WebVertical.AreaMm2Mm),
        };
        return section.Over(wall.AxialKn);
    }

    /// <summary>ε: 5.4.2.4(7) for DCM; for DCH eq. 5.25 in a slender wall and eq. 5.26 in a squat one.</summary>
    private double ShearMagnification()
    {
        if (!basis.IsHigh)
            return 1.5;
        var (_, q, periodS, _) = basis.Directions[wall.Direction];
        var overstrength = wall.MomentKnm > 0 ? 1.2 * moments.GreatestKnm / wall.MomentKnm : q;
        if (1000 * basis.Building.HeightM <= 2 * wall.LengthMm)
            return Math.Min(q, overstrength);
        var shape = basis.Action with { Spectrum = basis.Action.Spectrum with { AgG = 1 } }; // The ratio exists even without shaking.
        var higherModes = q * shape.ElasticG(shape.TcS) / shape.ElasticG(periodS);
        return Math.Min(q, Math.Max(1.5, Math.Sqrt(overstrength * overstrength + 0.1 * higherModes * higherModes)));
    }

    /// <summary>For DCH, 5.5.3.4.2(1) and, below a shear ratio of 2, eq. 5.38.</summary>
    private double ShearResistanceKn()
    {
        if (!basis.IsHigh)
            return Web.ResistanceKn(Web.BestCotTheta);
        var shearSpanMm = ShearDemandKn > 0 ? 1000 * wall.MomentKnm / ShearDemandKn : double.PositiveInfinity;
        var tensionKn = shearSpanMm < 2 * wall.LengthMm
            ? ConcreteShearKn + 0.75 * wall.WebHorizontal.AreaMm2Mm * Materials.FydMpa * shearSpanMm / 1000
            : Web.SteelKn(cotTheta: 1);
        return Math.Min(tensionKn, 0.4 * Web.CrushingKn(cotTheta: 1));
    }

    /// <summary>The length over which the strain passes that at which the cover spalls, eq. 5.21.</summary>
    private double RequiredBoundaryMm(double confinement)
    {
        var neutralAxisMm = Compression * wall.LengthMm * wall.Core.GrossToCore;
        var spalledMm = neutralAxisMm * (1 - 0.0035 / (0.0035 + 0.1 * confinement));
        return Math.Max(Math.Max(0.15 * wall.LengthMm, 1.5 * wall.ThicknessMm), spalledMm);
    }

    private double RequiredThicknessMm()
    {
        var shortBoundary = wall.Core.Core1Mm <= Math.Max(2 * wall.ThicknessMm, 0.2 * wall.LengthMm);
        return Math.Max(200, 1000 * wall.ClearLengthM / (shortBoundary ? 15 : 10));
    }

    /// <summary>Eqs. 5.19a and 5.19b.</summary>
    private double CriticalLengthMm()
    {
        var storeysMm = (basis.Building.Storeys.Count > 6 ? 2 : 1) * 1000 * wall.ClearLengthM;
        return Math.Min(Math.Max(wall.LengthMm, 1000 * basis.Building.HeightM / 6), Math.Min(2 * wall.LengthMm, storeysMm));
    }
}
