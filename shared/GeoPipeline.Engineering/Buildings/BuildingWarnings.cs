namespace GeoPipeline.Engineering.Buildings;

/// <summary>What an engineer has to know before relying on a verification. There is at most one finding for each code.</summary>
internal static class BuildingWarnings
{
    /// <summary>Those that hold for every earthquake.</summary>
    public static IEnumerable<Finding> Of(Structure structure)
    {
        var building = structure.Building;
        var low = building.Ductility == DuctilityClass.DCL;
        if (DirectionsWhere(structure, direction => direction.PeriodEstimated) is { } estimated)
            yield return Finding.Warning("period_estimated",
                $"T1 in {estimated} was estimated from the height, as Ct·H^0.75. Give `period_s` or the modes of your analysis.");
        if (DirectionsWhere(structure, direction => direction.Behaviour.KwAssumed) is { } assumed)
            yield return Finding.Warning("kw_assumed",
                $"The factor kw in {assumed} was taken as 1, so q may be twice too high if the walls are squat. Give `wall_aspect_ratio`.");
        if (!low && building.RegularInPlan is null && building.Frame is not { IsPlanar: false })
            yield return Finding.Warning("regularity_assumed",
                $"The plan was taken as regular, which only a 3D frame can show. Check EN 1998-1, 4.2.3.2, and give `regular_in_plan`.");
        if (building.Method == AnalysisMethod.LateralForce && !structure.Regularity.InElevation)
            yield return Finding.Warning("lateral_force_irregular",
                $"The lateral force method is not allowed for a building that is irregular in elevation. Use `method: modal`.");
        if (low && building.Members.Count > 0)
            yield return Finding.Warning("shear_not_checked",
                $"DCL members are checked in bending only. Design them for shear to EN 1992-1-1.");

        var open = building.Neighbours.Where(
            neighbour => structure.In(neighbour.Direction)?.Lateral is not ({ Model: not null } or { GivenEffects: not null }));
        if (string.Join(", ", open.Select(neighbour => neighbour.Id)) is { Length: > 0 } neighbours)
            yield return Finding.Warning("joint_not_checked",
                $"The seismic joint to {neighbours} was not checked: the building has no displacements that way. Give them, or a model.");
        if (DirectionsWhere(structure, direction => building.Modes.Sum(mode => mode.MassPct[direction.Direction]) > 101) is { } excessive)
            yield return Finding.Warning("modal_mass_implausible",
                $"The effective masses in {excessive} add up to over 100 %, so `modal_mass` proves nothing. Give one modal case only.");
        var level = building.Level.ToString().ToLowerInvariant();
        if (string.Join(", ", UnusedKeys(building)) is { Length: > 0 } unused)
            yield return Finding.Warning("input_ignored",
                $"The {level} level has no use for: {unused}. Remove them, or the input that sets the level.");
    }

    /// <summary>Those of one earthquake.</summary>
    public static IEnumerable<Finding> Of(Structure structure, SeismicAction action, Verification verification)
    {
        var surfaceG = action.Spectrum.AgG * action.Spectrum.Shape.SoilFactor;
        if (structure.Building.Ductility == DuctilityClass.DCL && surfaceG > 0.1 + 1e-12)
            yield return Finding.Warning("low_ductility",
                $"ag·S is {surfaceG:0.###} g, and DCL is recommended only up to 0.1 g. Design for DCM or DCH.");

        var doubts = structure.Building.Level == InputLevel.Results
            ? string.Join(" ", verification.Directions.Select(direction => DoubtOfBaseShear(structure, action, direction)).OfType<string>())
            : "";
        if (doubts.Length > 0)
            yield return Finding.Warning(
                "base_shear_implausible", $"{doubts} Check q, the spectrum's scale and the units of your analysis.");
    }

    private static IEnumerable<string> UnusedKeys(Building building)
    {
        var level = building.Level;
        bool Given(Func<Storey, PerDirection<double?>> valueOf) => building.Storeys.Any(storey => valueOf(storey) != default);
        if (level != InputLevel.Results
            && (Given(storey => storey.DisplacementMm) || Given(storey => storey.DriftMm) || Given(storey => storey.ShearKn)))
            yield return "the storeys' displacements, drifts and shears";
        if (level != InputLevel.Results && building.Modes.Count > 0)
            yield return "modes";
        if (level != InputLevel.Storeys && (Given(storey => storey.StiffnessKnM) || Given(storey => storey.YieldShearKn)))
            yield return "the storeys' stiffnesses and yield shears";
        if (level == InputLevel.Results && Given(storey => storey.ForceKn))
            yield return "the floors' forces";
        if (level != InputLevel.Frame
            && building.Storeys.Any(storey => storey.CentreOfMassM is not null || storey.GyrationRadiusM is not null))
            yield return "centre_of_mass_m and gyration_radius_m";
    }

    private static string? DoubtOfBaseShear(Structure structure, SeismicAction action, DirectionResult result)
    {
        var ratio = result.BaseShearKn / (Constants.GravityMS2 * structure.Stack.TotalMassT);
        var (leastG, greatestG) = (0.4 * result.DesignG, 1.05 * action.GreatestDesignG(result.Classification.Behaviour.Q));
        return ratio < leastG || ratio > greatestG
            ? FormattableString.Invariant(
                $"The base shear in {result.Direction.Name()} is {ratio:G3} of the weight, outside {leastG:G3} to {greatestG:G3}.")
            : null;
    }

    private static string? DirectionsWhere(Structure structure, Func<Classification, bool> holds)
    {
        var names = string.Join(" and ", structure.Classifications.Where(holds).Select(found => found.Direction.Name()));
        return names.Length > 0 ? names : null;
    }
}
