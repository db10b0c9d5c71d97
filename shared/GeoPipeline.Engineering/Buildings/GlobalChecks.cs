using System.Globalization;
using GeoPipeline.Engineering.Numerics;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>The checks of EN 1998-1, section 4, on a building and its storeys in one direction.</summary>
internal static class GlobalChecks
{
    public static IEnumerable<Check> Of(Structure structure, DirectionResult result, SeismicAction action)
    {
        var (building, direction, behaviour) = (structure.Building, result.Direction, result.Classification.Behaviour);
        if (building.BehaviourFactor[direction] is not null)
            yield return new("behaviour_factor", "5.2.2.2", building.Id, direction, behaviour.Q, behaviour.MaxQ);
        if (building is { Level: InputLevel.Results, Modes.Count: > 0 })
            yield return new(
                "modal_mass", "4.3.3.3.1", building.Id, direction, 90, building.Modes.Sum(mode => mode.MassPct[direction] ?? 0), "%");
        if (building.Method == AnalysisMethod.LateralForce)
            yield return new("lateral_force_period", "4.3.3.2.1", building.Id, direction, result.Classification.PeriodS,
                Math.Min(4 * action.TcS, 2), "s");
        if (result.Storeys.Count == 0)
            yield break;

        foreach (var storey in result.Storeys)
        {
            var number = storey.Number.ToString(CultureInfo.InvariantCulture);
            var drift = building.Importance.DamageReduction() * storey.DriftMm / 1000 / structure.Stack.HeightsM[storey.Number - 1];
            yield return new("damage_limitation", "4.4.3.2", number, direction, drift, building.Partitions.DriftLimit());
            yield return new("p_delta", "4.4.2.2", number, direction, storey.Theta, StoreyResult.MaxTheta);
        }
        foreach (var neighbour in building.Neighbours.Where(neighbour => neighbour.Direction == direction))
            yield return SeismicJoint(neighbour, structure.Stack, result.Storeys);
    }

    private static Check SeismicJoint(Neighbour neighbour, StoreyStack stack, IReadOnlyList<StoreyResult> storeys)
    {
        var floorsMm = storeys.Select(storey => storey.EdgeMm ?? storey.DesignMm);
        var ownMm = Interpolation.Linear([0, .. stack.LevelsM], [0, .. floorsMm], neighbour.HeightM ?? stack.LevelsM[^1]);
        var neededMm = double.Hypot(ownMm, neighbour.DisplacementMm) * (neighbour.LevelFloors ? 0.7 : 1);
        return new("seismic_joint", "4.4.2.7", neighbour.Id, neighbour.Direction, neededMm, neighbour.GapMm, "mm");
    }
}
