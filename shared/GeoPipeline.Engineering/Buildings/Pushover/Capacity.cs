using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Engineering.Buildings.Pushover;

internal enum PushoverPattern
{
    Modal,
    Uniform,
}

/// <summary>A pushover that the engineer asks for. A shape replaces the pattern's; without a curve the model is pushed.</summary>
internal sealed record PushoverCase(string Id, Direction Direction, PushoverPattern Pattern = PushoverPattern.Modal)
{
    public IReadOnlyList<double>? Shape { get; init; }
    public IReadOnlyList<CapacityPoint>? Curve { get; init; }
}

/// <summary>The state at the target. It is unknown beyond the curve's end, and the drifts are known only for our own curves.</summary>
internal sealed record PushoverResult(Capacity Capacity, N2Target Target, double? BaseShearKn, double? MaxDriftPct, int? CriticalStorey)
{
    /// <summary>A given curve must reach 150 % of the target.</summary>
    public Check? Check => Capacity.Case is { Curve: { } curve, Id: var id, Direction: var direction }
        ? new("capacity_curve", "4.3.3.4.2.3", id, direction, 1.5 * Target.TargetMm, curve[^1].RoofMm, "mm")
        : null;
}

/// <summary>A capacity curve with its shape. It does not depend on the earthquake. The path is null for a given curve.</summary>
internal sealed record Capacity(PushoverCase Case, double[] Shape, IReadOnlyList<CapacityPoint> Curve, PushoverPath? Path)
{
    private const double LastRoofDrift = 0.1;

    /// <param name="pushover">What is asked.</param>
    /// <param name="level">The building's.</param>
    /// <param name="stack">Its storeys.</param>
    /// <param name="model">Its model in the pushover's direction, if it has one.</param>
    /// <param name="frame">Its frame, if it has one.</param>
    /// <param name="cancellation">Stops the work.</param>
    public static Capacity Of(
        PushoverCase pushover, InputLevel level, StoreyStack stack, SwayModel? model, FrameModel? frame, CancellationToken cancellation)
    {
        double[] shape = pushover switch
        {
            { Shape: { } given } => [.. given],
            { Pattern: PushoverPattern.Uniform } => [.. stack.LevelsM.Select(_ => 1.0)],
            _ when level == InputLevel.Results => stack.LevelsM,
            _ when model is not null => model.Diaphragms.Translations(model.Fundamental(pushover.Direction).Shape, pushover.Direction),
            _ => throw BuildingRejectedException.MissingInput(
                $"Pushover {pushover.Id} is in {pushover.Direction.Name()}, where the building has no model.",
                $"Give its shape and its curve."),
        };
        if ((N2Method.ShapeFault(stack.MassesT, shape)
            ?? (pushover.Curve is null ? null : N2Method.CurveFault(pushover.Curve))) is { } fault)
            throw BuildingRejectedException.BadCurve($"Pushover {pushover.Id}: {fault}");
        if (pushover.Curve is { } curve)
            return new(pushover, shape, curve, Path: null);

        var path = Push(pushover, stack, stack.Distribute(1, shape), model is null ? null : frame, cancellation);
        return new(pushover, shape, path.Curve, path);
    }

    public PushoverResult At(SeismicAction action, StoreyStack stack)
    {
        var target = N2Method.Target(Curve, stack.MassesT, Shape, action.Spectrum);
        if (target.TargetMm > Curve[^1].RoofMm)
            return new(this, target, null, null, null);

        var end = Enumerable.Range(1, Curve.Count - 1).First(i => Curve[i].RoofMm >= target.TargetMm);
        var fraction = (target.TargetMm - Curve[end - 1].RoofMm) / (Curve[end].RoofMm - Curve[end - 1].RoofMm);
        var shearKn = double.Lerp(Curve[end - 1].BaseShearKn, Curve[end].BaseShearKn, fraction);
        if (Path?.FloorDisplacementsM.Skip(end - 1).Take(2).ToList() is not [var before, var after])
            return new(this, target, shearKn, null, null);

        var driftsM = StoreyStack.Differences([.. before.Zip(after, (first, second) => double.Lerp(first, second, fraction))]);
        var (critical, driftPct) =
            driftsM.Zip(stack.HeightsM, (drift, height) => 100 * Math.Abs(drift) / height).Index().MaxBy(storey => storey.Item);
        return new(this, target, shearKn, driftPct, critical + 1);
    }

    private static PushoverPath Push(
        PushoverCase pushover, StoreyStack stack, double[] unitForces, FrameModel? frame, CancellationToken cancellation)
    {
        var (direction, lastRoofM) = (pushover.Direction, LastRoofDrift * stack.LevelsM[^1]);
        if (StoreyStack.SumFromAbove(unitForces).Any(share => share <= 0))
            throw BuildingRejectedException.BadCurve(
                $"Pushover {pushover.Id}: the shape pushes a storey backwards. Give one that does not.");

        if (frame is null && stack.Storeys.All(storey => storey.StiffnessKnM[direction] > 0 && storey.YieldShearKn[direction] > 0))
        {
            var springs = stack.Storeys.Select(storey =>
                new BilinearSpring(
                    storey.StiffnessKnM[direction]!.Value, storey.YieldShearKn[direction]!.Value, storey.HardeningPct / 100));
            return SpringPushover.Push([.. springs], unitForces, lastRoofM);
        }
        if (frame is not { Frame: { IsPlanar: true, Walls.Count: 0 }, Mesh.Elements: var elements })
            throw BuildingRejectedException.MissingInput(
                $"Pushover {pushover.Id} has no curve.",
                $"Give one, or `stiffness_{direction.Name()}_kn_m` and `yield_shear_{direction.Name()}_kn` on every storey,",
                $"or a planar frame without walls whose members have `yield_moment_knm`.");
        if (elements.FirstOrDefault(element => element.Section.YieldMomentKnm is null) is { } lacking)
            throw BuildingRejectedException.MissingInput(
                $"Pushover {pushover.Id} has no curve, and {lacking.Name} in storey {lacking.Storey} has no `yield_moment_knm`.",
                $"Give it on every entry of columns and beams.");
        if (2 * elements.Count > HingePushover.MaxHinges)
            throw BuildingRejectedException.TooLarge(
                $"Pushover {pushover.Id} has {elements.Count} members; the limit is {HingePushover.MaxHinges / 2}.");
        return HingePushover.Push(frame, unitForces, lastRoofM, cancellation);
    }
}
