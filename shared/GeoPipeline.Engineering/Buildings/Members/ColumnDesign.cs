namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>A primary seismic column, EN 1998-1, 5.4.3.2 and 5.5.3.2.</summary>
internal sealed class ColumnDesign(Column column, DesignBasis basis)
{
    /// <summary>Biaxial bending as two uniaxial checks, 5.4.3.2.1(2).</summary>
    private const double BiaxialReduction = 0.7;

    public Column Column => column;

    public PerDirection<MomentRange> Moments { get; } =
        new(MomentsOf(column, Direction.X, basis.Materials), MomentsOf(column, Direction.Y, basis.Materials));

    public double AreaMm2 => column.SizeMm.X * column.SizeMm.Y;

    private Materials Materials => basis.Materials;

    private IEnumerable<Direction> Analysed => Directions.Both.Where(basis.Directions.ContainsKey);

    /// <param name="joints">Those that name this column.</param>
    public IEnumerable<MemberResult> Results(IReadOnlyList<JointDesign> joints) => Analysed.Select(direction => Result(direction, joints));

    /// <param name="joints">Those that name this column.</param>
    public IEnumerable<Check> Checks(IReadOnlyList<JointDesign> joints)
    {
        var (core, resistance) = (column.Core, basis.ByClass("5.4.3.2.1", "5.5.3.2.1"));
        var axialRatio = Materials.AxialRatio(column.AxialKn.Greatest, AreaMm2);
        var reduction = column.MomentKnm is { X: > 0, Y: > 0 } ? BiaxialReduction : 1;
        var confined = basis.IsHigh || column.AtBase;
        foreach (var result in Results(joints))
        {
            var direction = result.Direction;
            yield return new("bending", resistance, column.Id, direction, column.MomentKnm[direction], reduction * result.MomentKnm, "kNm")
            {
                BeyondAxialCapacity = !Moments[direction].CarriesAxialForce,
            };
            if (result is not { ShearDemandKn: { } demandKn, ShearResistanceKn: { } resistanceKn, CurvatureDuctility: { } ductility })
                continue;
            yield return new("shear", basis.ByClass("5.4.2.3", "5.5.2.2"), column.Id, direction, demandKn, resistanceKn, "kN");
            if (confined)
            {
                yield return new("confinement", basis.ByClass("5.4.3.2.2(8)", "5.5.3.2.2"), column.Id, direction,
                    core.RequiredConfinement(ductility, axialRatio, Materials), core.Effectiveness * core.HoopRatio(Materials));
            }
        }
        if (basis.IsLow)
            yield break;

        yield return new("axial_ratio", resistance, column.Id, null, axialRatio, basis.ByClass(0.65, 0.55));
        var steel = CageChecks.SteelRatio(column.Id, basis.ByClass("5.4.3.2.2(1)", "5.5.3.2.2"), core, least: 0.01);
        foreach (var check in steel.Concat(CageChecks.Hoops(column.Id, core, basis)))
            yield return check;
        if (confined)
            yield return CageChecks.LeastHoopRatio(column.Id, core, column.AtBase, basis);
    }

    private static PerDirection<int> BarCounts(Column column) => new(column.Bars.Count1, column.Bars.Count2);

    private static MomentRange MomentsOf(Column column, Direction direction, Materials materials)
    {
        var (depthMm, insetMm, counts) = (column.SizeMm[direction], column.InsetMm(column.Bars.DiameterMm), BarCounts(column));
        var layers = RectangularSection.CageLayers(
            insetMm, depthMm - insetMm, counts[direction], counts[direction.Across()], column.Bars.BarAreaMm2);
        return new RectangularSection(column.SizeMm[direction.Across()], depthMm, [.. layers], materials).Over(column.AxialKn);
    }

    private MemberResult Result(Direction direction, IReadOnlyList<JointDesign> joints)
    {
        var result = new MemberResult(column.Id, direction, Moments[direction].LeastKnm);
        if (basis.IsLow)
            return result;

        // A column that stands for several may have several joints at one end; the worst counts.
        var ends = joints.Where(joint => joint.Direction == direction).ToList();
        var top = ends.Where(joint => joint.Below == this).Max(joint => (double?)joint.ColumnMomentShare) ?? 1;
        var bottom = ends.Where(joint => joint.Above == this).Max(joint => (double?)joint.ColumnMomentShare) ?? 1;
        var protectedFromHinging =
            basis.IsHigh && !column.AtBase && ends.Count > 0 && ends.All(joint => joint.StrongColumn()?.Pass == true);

        var (widthMm, effectiveDepthMm) =
            (column.SizeMm[direction.Across()], column.SizeMm[direction] - column.InsetMm(column.Bars.DiameterMm));
        var legs = direction == Direction.X ? column.Hoops.Legs1 : column.Hoops.Legs2;
        var web = new ShearWeb(widthMm, 0.9 * effectiveDepthMm, legs * column.Hoops.LegAreaMm2 / column.Hoops.SpacingMm, Materials);
        var faceSteelMm2 = BarCounts(column)[direction.Across()] * column.Bars.BarAreaMm2;
        return result with
        {
            ShearDemandKn = basis.ByClass(1.1, 1.3) * Moments[direction].GreatestKnm * (top + bottom) / column.ClearLengthM, // Eq. 5.9.
            ShearResistanceKn = web.ResistanceKn(web.BestCotTheta),
            ConcreteShearKn =
                ShearWeb.ConcreteKn(widthMm, effectiveDepthMm, faceSteelMm2, 1000 * column.AxialKn.Least / AreaMm2, Materials),
            CotTheta = web.BestCotTheta,
            CurvatureDuctility = basis.CurvatureDuctility(direction, protectedFromHinging ? 2.0 / 3 : 1),
            Effectiveness = column.Core.Effectiveness,
            HoopRatio = column.Core.HoopRatio(Materials),
            CriticalLengthMm = CriticalLengthMm(),
        };
    }

    /// <summary>Eqs. 5.14 and 5.30; a short column is critical throughout.</summary>
    private double CriticalLengthMm()
    {
        var (sideMm, lengthMm) = (Math.Max(column.SizeMm.X, column.SizeMm.Y), 1000 * column.ClearLengthM);
        return lengthMm < 3 * sideMm ? lengthMm : Math.Max(lengthMm / 6, basis.ByClass(Math.Max(sideMm, 450), Math.Max(1.5 * sideMm, 600)));
    }
}
