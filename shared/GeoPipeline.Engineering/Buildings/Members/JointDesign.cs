namespace GeoPipeline.Engineering.Buildings.Members;

/// <summary>The capacity design of a beam–column joint in one direction. It has at least one beam.</summary>
internal sealed record JointDesign(
    string Id, Direction Direction, ColumnDesign Below, ColumnDesign? Above, BeamDesign? Left, BeamDesign? Right, DesignBasis Basis)
{
    public IEnumerable<ColumnDesign> Columns => new[] { Below, Above }.OfType<ColumnDesign>();

    /// <summary>κ of eq. 5.9: the part of the columns' resistance that the beams can call on.</summary>
    public double ColumnMomentShare =>
        Columns.Sum(column => column.Moments[Direction].GreatestKnm) is var columnsKnm && columnsKnm > BeamsKnm ? BeamsKnm / columnsKnm : 1;

    /// <summary>ΣM_Rb, for the worse sense of sway.</summary>
    private double BeamsKnm =>
        Math.Max((Left?.HoggingKnm ?? 0) + (Right?.SaggingKnm ?? 0), (Left?.SaggingKnm ?? 0) + (Right?.HoggingKnm ?? 0));

    /// <summary>Eq. 4.29; null where it is not required: at the roof, and where walls prevent a soft storey.</summary>
    public Check? StrongColumn()
    {
        if (Above is null || Basis.Directions[Direction].System is not (StructuralSystem.Frame or StructuralSystem.DualFrame))
            return null;
        var columnsKnm = Columns.Sum(column => column.Moments[Direction].LeastKnm);
        return new("strong_column", "4.4.2.3(4)", Id, Direction, 1.3 * BeamsKnm, columnsKnm, "kNm");
    }

    public IEnumerable<Check> Checks()
    {
        if (StrongColumn() is { } strongColumn)
            yield return strongColumn;
        foreach (var design in new[] { Left, Right }.OfType<BeamDesign>().Distinct())
        {
            var (beam, subject) = (design.Beam, $"{Id}/{design.Beam.Id}");
            var columnMm = Below.Column.SizeMm[Direction.Across()];
            yield return new("beam_width", Basis.ByClass("5.4.1.2.1(3)", "5.5.1.2.1"), subject, Direction,
                beam.WidthMm, Math.Min(columnMm + beam.DepthMm, 2 * columnMm), "mm");
            yield return new("bar_bond", "5.6.2.2(2)", subject, Direction,
                Math.Max(beam.Top.DiameterMm, beam.Bottom.DiameterMm), ThickestBarMm(design), "mm");
        }
    }

    /// <summary>Eq. 5.50a in an interior joint, 5.50b in an exterior one.</summary>
    private double ThickestBarMm(BeamDesign design)
    {
        var materials = Basis.Materials;
        var axialRatio = Columns.Min(column => materials.AxialRatio(column.Column.AxialKn.Least, column.AreaMm2));
        var exteriorMm = Below.Column.SizeMm[Direction] * 7.5 * materials.FctmMpa * Math.Max(0, 1 + 0.8 * axialRatio)
            / (Basis.ByClass(1.0, 1.2) * materials.FydMpa);
        return Left is null || Right is null
            ? exteriorMm
            : exteriorMm / (1 + 0.75 * Basis.ByClass(2.0 / 3, 1) * design.Beam.SteelRatio(design.Beam.Bottom) / design.MaxSteelRatio);
    }
}
