using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Buildings.Pushover;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>A building verified to EN 1998-1:2004 for one earthquake.</summary>
internal sealed record Verification(
    IReadOnlyList<DirectionResult> Directions,
    IReadOnlyList<MemberForces> Forces,
    IReadOnlyList<MemberResult> Members,
    IReadOnlyList<PushoverResult> Pushovers,
    IReadOnlyList<Check> Checks)
{
    public static Verification Of(Structure structure, SeismicAction action, CancellationToken cancellation = default)
    {
        List<DirectionResult> directions =
            [.. structure.Classifications.Select(direction => DirectionResult.Of(structure, direction, action, cancellation))];
        IReadOnlyList<MemberForces> forces = [];
        if (structure.Frame is { } frame)
        {
            List<FrameAction> actions = [.. directions.Select(direction => direction.FrameAction!)];
            forces = frame.Forces(actions, cancellation);
            directions =
                directions.ConvertAll(result => result.WithEdges(frame.EdgeDisplacementsM(actions, result.Direction, cancellation)));
        }

        var members = MemberVerification.Of(Basis(structure, action), cancellation);
        List<PushoverResult> pushovers = [.. structure.Capacities.Select(capacity => capacity.At(action, structure.Stack))];
        return new(directions, forces, members.Results, pushovers,
        [
            .. directions.SelectMany(direction => GlobalChecks.Of(structure, direction, action)),
            .. members.Checks,
            .. pushovers.Select(pushover => pushover.Check).OfType<Check>(),
        ]);
    }

    private static DesignBasis Basis(Structure structure, SeismicAction action)
    {
        // A building that is irregular in elevation is designed for larger forces, but detailed for the full ductility.
        var reduction = structure.Regularity.InElevation ? 1 : BehaviourFactor.IrregularElevation;
        return new(structure.Building, action, structure.Classifications.ToDictionary(
            direction => direction.Direction,
            direction =>
                new DirectionBasis(direction.Behaviour.Q0 / reduction, direction.Behaviour.Q, direction.PeriodS, direction.System)));
    }
}
