namespace GeoPipeline.Engineering.Buildings;

/// <summary>The behaviour factor of a concrete building in one direction, EN 1998-1, 5.2.2.2.</summary>
/// <param name="Q0">The basic value, after the reduction for irregularity in elevation.</param>
/// <param name="Kw">The factor for the failure mode of walls.</param>
/// <param name="Q">What the analysis uses.</param>
/// <param name="MaxQ">The most that the standard allows.</param>
/// <param name="KwAssumed">k_w applies, but no wall aspect ratio is known.</param>
internal sealed record BehaviourFactor(double Q0, double Kw, double Q, double MaxQ, bool KwAssumed)
{
    public const double IrregularElevation = 0.8;
    private const double Least = 1.5;

    public static BehaviourFactor Of(Building building, Direction direction, StructuralSystem system, Regularity regularity)
    {
        var (q0, kw, kwAssumed) = (Least, 1.0, false);
        if (building.Ductility != DuctilityClass.DCL)
        {
            var usual = DefaultOverstrength(building, direction, system);
            var overstrength = building.OverstrengthRatio[direction] ?? (regularity.InPlan ? usual : (usual + 1) / 2);
            q0 = BasicValue(system, building.Ductility, overstrength) * (regularity.InElevation ? 1 : IrregularElevation);
            if (system is not (StructuralSystem.Frame or StructuralSystem.DualFrame or StructuralSystem.InvertedPendulum))
            {
                var aspectRatio = building.WallAspectRatio[direction] ?? building.Frame?.WallAspectRatio(direction, building.HeightM);
                (kw, kwAssumed) = aspectRatio is { } ratio ? (Math.Clamp((1 + ratio) / 3, 0.5, 1), false) : (1, true);
            }
        }
        var maxQ = Math.Max(Least, q0 * kw);
        return building.BehaviourFactor[direction] is { } q ? new(q / kw, kw, q, maxQ, kwAssumed) : new(q0, kw, maxQ, maxQ, kwAssumed);
    }

    /// <summary>The system by the share of the base shear that its walls take, 5.1.2.</summary>
    public static StructuralSystem SystemOf(double wallShearPct) => wallShearPct switch
    {
        > 65 => StructuralSystem.Walls,
        > 50 => StructuralSystem.DualWall,
        > 35 => StructuralSystem.DualFrame,
        _ => StructuralSystem.Frame,
    };

    /// <summary>q0, Table 5.1.</summary>
    private static double BasicValue(StructuralSystem system, DuctilityClass ductility, double overstrength)
    {
        var (medium, high) = system switch
        {
            StructuralSystem.Walls => (3.0, 4.0 * overstrength),
            StructuralSystem.TorsionallyFlexible => (2.0, 3.0),
            StructuralSystem.InvertedPendulum => (1.5, 2.0),
            _ => (3.0 * overstrength, 4.5 * overstrength),
        };
        return ductility == DuctilityClass.DCH ? high : medium;
    }

    /// <summary>αu/α1, 5.2.2.2(5).</summary>
    private static double DefaultOverstrength(Building building, Direction direction, StructuralSystem system) => system switch
    {
        StructuralSystem.Frame or StructuralSystem.DualFrame when building.Storeys.Count == 1 => 1.1,
        StructuralSystem.Frame when building.Frame?.LinesM[direction].Count <= 2 => 1.2,
        StructuralSystem.Frame or StructuralSystem.DualFrame => 1.3,
        StructuralSystem.Walls => building.Frame?.Walls.Count(wall => wall.Along == direction) <= 2 ? 1.0 : 1.1,
        _ => 1.2,
    };
}
