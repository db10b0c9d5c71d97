using System.Runtime.CompilerServices;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>The seismic end forces of a member in one storey. Moments are those of the larger end; null does not apply.</summary>
internal sealed record MemberForces(
    string Member, int Storey, double? AxialKn, PerDirection<double?> ShearKn, PerDirection<double?> MomentKnm);

/// <summary>One direction's action on a frame, and the factors that its effects take before the directions are combined.</summary>
internal sealed record FrameAction(Direction Direction, Response Response, double[] LateralForcesKn, double Q, double Amplification);

/// <summary>A linear frame with rigid floors, factorised and ready for any number of actions.</summary>
internal sealed class FrameModel
{
    public const int MaxStoreys = 60;
    public const int MaxGridNodes = 256;
    public const int MaxNodes = 6000;

    private const double AccidentalEccentricity = 0.05;
    private const double OtherDirection = 0.3;

    // The axial force, then the shear and the two end moments of each plane.
    private const int EffectsPerElement = 7;

    public FrameModel(Frame frame, StoreyStack stack, double fckMpa, CancellationToken cancellation)
    {
        RequireTractable(frame.LinesM.X.Count, frame.LinesM.Y.Count, stack.Count);
        Frame = frame;
        Mesh = new(frame, stack, fckMpa);
        Stiffness = new(Mesh, cancellation);
    }

    public Frame Frame { get; }
    public FrameMesh Mesh { get; }
    public CondensedStiffness Stiffness { get; }

    /// <exception cref="BuildingRejectedException">A frame of this size would take too long or too much memory.</exception>
    public static void RequireTractable(int linesX, int linesY, int storeys)
    {
        var gridNodes = (long)linesX * linesY;
        if (storeys > MaxStoreys || gridNodes > MaxGridNodes || gridNodes * storeys > MaxNodes)
            throw BuildingRejectedException.TooLarge(
                $"The frame has {storeys} storeys of {gridNodes} grid nodes.",
                $"The limits are {MaxStoreys} storeys, {MaxGridNodes} nodes a floor and {MaxNodes} nodes in all.");
    }

    /// <summary>The base shear in the walls that run in a direction, with its sign.</summary>
    public double WallBaseShearKn(double[] floorDisplacements, Direction direction)
    {
        var all = Stiffness.Expand(floorDisplacements);
        return Mesh.Elements.Where(wall => wall.Storey == 1 && wall.WallAlong == direction)
            .Sum(wall => wall.Bending[direction]!.ShearKn(all));
    }

    /// <summary>The design displacement of each floor in a direction: the larger of its two outer grid lines'.</summary>
    public double[] EdgeDisplacementsM(IReadOnlyList<FrameAction> actions, Direction direction, CancellationToken cancellation)
    {
        var corners = new[] { Frame.PositionM(Frame.Nodes.First()), Frame.PositionM(Frame.Nodes.Last()) };
        var edges =
            Mesh.Diaphragms.Floors.SelectMany((_, floor) => corners.Select(at => Mesh.Diaphragms.Sway(floor, direction, at))).ToList();
        var combined = CombineDirections(actions, action => action.Q, state => [.. edges.Select(edge => edge.At(state))], cancellation);
        return [.. combined.Chunk(corners.Length).Select(pair => pair.Max())];
    }

    public IReadOnlyList<MemberForces> Forces(IReadOnlyList<FrameAction> actions, CancellationToken cancellation)
    {
        var combined = CombineDirections(actions, action => action.Amplification, EndForces, cancellation);
        return [.. Mesh.Elements.Zip(combined.Chunk(EffectsPerElement), ForcesOf)];

        static MemberForces ForcesOf(Element element, double[] effects)
        {
            double? Shear(Direction plane) => element.Bending[plane] is null ? null : effects[Offset(plane)];
            double? Moment(Direction plane) =>
                element.Bending[plane] is null ? null : Math.Max(effects[Offset(plane) + 1], effects[Offset(plane) + 2]);
            return new(element.Name, element.Storey, element.Axial is null ? null : effects[0],
                new(Shear(Direction.X), Shear(Direction.Y)), new(Moment(Direction.X), Moment(Direction.Y)));
        }
    }

    private static int Offset(Direction plane) => 1 + 3 * (int)plane;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private double[] EndForces(double[] floorDisplacements)
    {
        var all = Stiffness.Expand(floorDisplacements);
        var effects = new double[Mesh.Elements.Count * EffectsPerElement];
        for (var i = 0; i < Mesh.Elements.Count; i++)
        {
            var element = Mesh.Elements[i];
            effects[i * EffectsPerElement] = element.Axial?.Force(all) ?? 0;
            foreach (var plane in (ReadOnlySpan<Direction>)[Direction.X, Direction.Y])
            {
                if (element.Bending[plane] is not { } bending)
                    continue;
                var (start, end) = bending.MomentsKnm(all);
                var at = i * EffectsPerElement + Offset(plane);
                (effects[at], effects[at + 1], effects[at + 2]) = ((start + end) / bending.LengthM, start, end);
            }
        }
        return effects;
    }

    /// <summary>Accidental torsion (EN 1998-1, 4.3.3.3.3), then the 100/30 rule (eqs. 4.18 and 4.19).</summary>
    private double[] CombineDirections(
        IReadOnlyList<FrameAction> actions, Func<FrameAction, double> factorOf, Func<double[], double[]> effectsOf,
        CancellationToken cancellation)
    {
        var byDirection = actions.Select(action => WithTorsion(action).Select(effect => factorOf(action) * effect).ToArray()).ToList();
        return byDirection is [var ofX, var ofY]
            ? [.. ofX.Zip(ofY, (x, y) => Math.Max(x + OtherDirection * y, OtherDirection * x + y))]
            : byDirection[0];

        IEnumerable<double> WithTorsion(FrameAction action)
        {
            var sway = action.Response.Combine(effectsOf, cancellation);
            if (Frame.IsPlanar)
                return sway;
            var armM = AccidentalEccentricity * Frame.ExtentM(action.Direction.Across());
            var torques = Mesh.Diaphragms.Torques([.. action.LateralForcesKn.Select(force => armM * force)]);
            return sway.Zip(effectsOf(Stiffness.Floors.Solve(torques)), (effect, torsion) => effect + Math.Abs(torsion));
        }
    }
}
