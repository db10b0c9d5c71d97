using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Buildings.Pushover;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>What resists the earthquake in one direction: a model, or the engineer's results, or neither.</summary>
internal sealed record LateralSystem(Direction Direction, SwayModel? Model, double?[]? StiffnessesKnM)
{
    public StoreyEffects? GivenEffects { get; init; }
    public double[]? GivenForcesKn { get; init; }
    public double? WallShearPct { get; init; }
    public IReadOnlyList<FloorTorsion>? Torsion { get; init; }
}

/// <summary>A direction's system, behaviour factor and fundamental period.</summary>
internal sealed record Classification(
    LateralSystem Lateral, StructuralSystem System, BehaviourFactor Behaviour, double PeriodS, bool PeriodEstimated)
{
    public Direction Direction => Lateral.Direction;
}

/// <summary>
/// Everything about a building that does not depend on the earthquake: its models, regularity, q, periods and capacity curves.
/// </summary>
internal sealed class Structure
{
    /// <exception cref="BuildingRejectedException">An input is missing, or the model cannot be analysed.</exception>
    public Structure(Building building, CancellationToken cancellation = default)
    {
        Building = building;
        Stack = new(building);
        Frame = building.Frame is { } frame ? new(frame, Stack, building.Materials.FckMpa, cancellation) : null;
        List<LateralSystem> laterals = [.. Directions.Both.Select(direction => Lateral(direction, cancellation)).OfType<LateralSystem>()];

        var torsion = laterals.SelectMany(lateral => lateral.Torsion ?? []).ToList();
        Screened = new(
            torsion.Count == 0 || Regularity.IsBalancedInPlan(building.Frame!, torsion),
            Regularity.IsSmoothInElevation(Stack.MassesT, laterals.Select(lateral => lateral.StiffnessesKnM).OfType<double?[]>()));
        Regularity = new(building.RegularInPlan ?? Screened.InPlan, building.RegularInElevation ?? Screened.InElevation);
        Classifications = [.. laterals.Select(lateral => Classify(lateral, torsionallyFlexible: torsion.Any(floor => floor.IsFlexible)))];

        if (building.Ductility != DuctilityClass.DCL) // Bending alone needs neither q nor a period.
            RequireDirectionsOfMembers();
        Capacities = [.. building.Pushovers.Select(pushover =>
            Capacity.Of(pushover, building.Level, Stack, In(pushover.Direction)?.Lateral.Model, Frame, cancellation))];
    }

    public Building Building { get; }
    public StoreyStack Stack { get; }
    public FrameModel? Frame { get; }

    /// <summary>As declared, or else as screened.</summary>
    public Regularity Regularity { get; }

    /// <summary>What the rules alone find. The plan is screened only in a spatial frame.</summary>
    public Regularity Screened { get; }

    /// <summary>One for each direction that the building has.</summary>
    public IReadOnlyList<Classification> Classifications { get; }
    public IReadOnlyList<Capacity> Capacities { get; }

    public IEnumerable<SwayModel> Models => Classifications.Select(direction => direction.Lateral.Model).OfType<SwayModel>().Distinct();

    public Classification? In(Direction direction) => Classifications.FirstOrDefault(candidate => candidate.Direction == direction);

    public ModeSummary Summarise(SwayModel model, Mode mode)
    {
        double? MassPct(Direction direction) =>
            model.Diaphragms.SwayDirections.Contains(direction)
                ? 100 * Math.Pow(mode.Participation[direction], 2) / Stack.TotalMassT
                : null;
        return new(mode.PeriodS, new(MassPct(Direction.X), MassPct(Direction.Y)));
    }

    private LateralSystem? Lateral(Direction direction, CancellationToken cancellation)
    {
        var name = direction.Name();
        var forcesKn = Stack.AllOrNone($"force_{name}_kn", storey => storey.ForceKn[direction]);
        if (forcesKn?[^1] == 0 && Building.Method == AnalysisMethod.LateralForce && Building.Level != InputLevel.Results)
            throw BuildingRejectedException.MissingInput(
                $"The roof has a `force_{name}_kn` of 0, so the top storey has no shear to check. Give it a force.");
        _ = Stack.AllOrNone($"yield_shear_{name}_kn", storey => storey.YieldShearKn[direction]);

        if (Frame is not null)
            return Frame.Frame.SwayDirections.Contains(direction) ? OfFrame(Frame, direction, forcesKn, cancellation) : null;
        if (Building.Level == InputLevel.Results)
        {
            var effects = StoreyEffects.Given(Stack, direction);
            return new(direction, Model: null, effects?.StiffnessesKnM()) { GivenEffects = effects };
        }
        return Stack.AllOrNone($"stiffness_{name}_kn_m", storey => storey.StiffnessKnM[direction]) is { } springs
            ? new(direction, SwayModel.Chain(direction, Stack.MassesT, springs), [.. springs.Cast<double?>()]) { GivenForcesKn = forcesKn }
            : null;
    }

    private LateralSystem OfFrame(FrameModel frame, Direction direction, double[]? forcesKn, CancellationToken cancellation)
    {
        var model = frame.Stiffness.Floors;
        var unitShear = model.Diaphragms.Forces(direction, Stack.Distribute(1, Stack.LevelsM));
        return new(direction, model, StoreyEffects.Of(model, Response.Static(model, unitShear), direction, cancellation).StiffnessesKnM())
        {
            GivenForcesKn = forcesKn,
            WallShearPct = 100 * frame.WallBaseShearKn(model.Solve(unitShear), direction),
            Torsion = frame.Frame.IsPlanar ? null : [.. Enumerable.Range(0, Stack.Count).Select(floor => model.Torsion(floor, direction))],
        };
    }

    private Classification Classify(LateralSystem lateral, bool torsionallyFlexible)
    {
        var direction = lateral.Direction;
        var system = Building.System[direction] ?? (lateral.WallShearPct is { } wallShearPct
            ? BehaviourFactor.SystemOf(wallShearPct)
            : throw BuildingRejectedException.MissingInput(
                $"The building has no system in {direction.Name()}, which its behaviour factor needs. Give one, such as `system: frame`."));
        if (torsionallyFlexible && system != StructuralSystem.InvertedPendulum) // 5.2.2.1(6).
            system = StructuralSystem.TorsionallyFlexible;

        var periodS = Building.PeriodS[direction]
            ?? lateral.Model?.Fundamental(direction).PeriodS
            ?? Building.Modes.Where(mode => mode.MassPct[direction] > 0).MaxBy(mode => mode.MassPct[direction])?.PeriodS;
        var estimateS = (system == StructuralSystem.Frame ? 0.075 : 0.05) * Math.Pow(Building.HeightM, 0.75); // Eq. 4.6.
        return new(lateral, system, BehaviourFactor.Of(Building, direction, system, Regularity), periodS ?? estimateS, periodS is null);
    }

    private void RequireDirectionsOfMembers()
    {
        foreach (var member in Building.Members)
        {
            if (((member as Beam)?.Direction ?? (member as Wall)?.Direction) is { } direction && In(direction) is null)
                throw BuildingRejectedException.MissingInput(
                    $"Member {member.Id} works in {direction.Name()}, where the building has no model and so no q and no period.",
                    $"Model that direction too, or leave the member out.");
        }
    }
}
