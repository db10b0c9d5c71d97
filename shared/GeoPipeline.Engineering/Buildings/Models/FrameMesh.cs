using GeoPipeline.Engineering.Concrete;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>
/// The elements of a frame and the numbering of its degrees of freedom. On each floor a node, or the rigid body that joined walls
/// form, has a vertical displacement and a slope in each direction of sway. The ground fixes them all.
/// </summary>
internal sealed class FrameMesh
{
    private const double ShearModulusRatio = 1 / 2.4; // Poisson's ratio 0.2.

    private readonly Frame frame;
    private readonly double concreteModulusMpa;
    private readonly List<Element> elements = [];

    // The node that stands for each node's rigid body.
    private readonly Dictionary<GridNode, GridNode> bodyOf;
    private readonly Dictionary<(int Floor, GridNode Body), int> firstDofOf = [];

    public FrameMesh(Frame frame, StoreyStack stack, double fckMpa)
    {
        this.frame = frame;
        concreteModulusMpa = ConcreteClass.EcmMpa(fckMpa);
        bodyOf = JoinWalls(frame);
        Diaphragms = new([.. stack.Storeys.Select((storey, i) => FloorOf(storey, stack.MassesT[i]))], frame.SwayDirections);

        // Every body is numbered, floor by floor, to keep the band narrow. One that no member meets stays out of the solution.
        DofCount = Diaphragms.DofCount;
        for (var floor = 0; floor < stack.Count; floor++)
        {
            foreach (var body in frame.Nodes.Where(node => bodyOf[node] == node))
            {
                firstDofOf[(floor, body)] = DofCount;
                DofCount += 1 + frame.SwayDirections.Count;
            }
        }
        for (var floor = 0; floor < stack.Count; floor++)
            AddStorey(floor, stack.HeightsM[floor]);
    }

    public Diaphragms Diaphragms { get; }
    public int DofCount { get; }
    public IReadOnlyList<Element> Elements => elements;

    public string PlaceOf(int nodeDof)
    {
        var (floor, body) = firstDofOf.Where(entry => entry.Value <= nodeDof).MaxBy(entry => entry.Value).Key;
        return FormattableString.Invariant($"node {body.Name} on floor {floor + 1}");
    }

    private static Dictionary<GridNode, GridNode> JoinWalls(Frame frame)
    {
        var bodyOf = frame.Nodes.ToDictionary(node => node, node => node);
        foreach (var wall in frame.Walls)
        {
            var joined = wall.Nodes().Select(node => bodyOf[node]).ToHashSet();
            var body = bodyOf[wall.From];
            foreach (var node in frame.Nodes.Where(node => joined.Contains(bodyOf[node])))
                bodyOf[node] = body;
        }
        return bodyOf;
    }

    private Floor FloorOf(Storey storey, double massT) => new(
        massT,
        storey.CentreOfMassM ?? frame.MiddleM(frame.Nodes.First(), frame.Nodes.Last()),
        storey.GyrationRadiusM ?? double.Hypot(frame.ExtentM(Direction.X), frame.ExtentM(Direction.Y)) / Math.Sqrt(12));

    private void AddStorey(int floor, double heightM)
    {
        var before = elements.Count;
        foreach (var node in frame.Nodes.Except(frame.Walls.SelectMany(wall => wall.Nodes())))
        {
            if (frame.Columns.LastOrDefault(column => column.At?.Contains(node) != false && In(column.Storeys)) is { } layout)
                elements.Add(Upright(node.Name, ElementKind.Column, layout.Section, node, frame.PositionM(node), floor, heightM));
        }
        foreach (var wall in frame.Walls)
        {
            var lengthMm = 1000 * frame.LengthM(wall);
            var (xMm, yMm) = wall.Along == Direction.X ? (lengthMm, wall.ThicknessMm) : (wall.ThicknessMm, lengthMm);
            var section = FrameSection.Column(xMm, yMm) with { ModulusMpa = wall.ModulusMpa };
            var element = Upright(wall.Id, ElementKind.Wall, section, wall.From, frame.MiddleM(wall.From, wall.To), floor, heightM);
            elements.Add(element with { WallAlong = wall.Along });
        }
        if (elements.Count == before)
            throw BuildingRejectedException.Unstable(
                $"Storey {floor + 1} has no column and no wall. Check the storeys of `frame.columns`.");

        foreach (var along in frame.SwayDirections)
        {
            if (frame.Beams.LastOrDefault(beam => (beam.Along ?? along) == along && In(beam.Storeys)) is not { } layout)
                continue;
            var walled = frame.Walls.Where(wall => wall.Along == along).SelectMany(wall => wall.Nodes().SkipLast(1));
            var starts = frame.Nodes.Where(node => bodyOf.ContainsKey(node.Step(along))).Except(walled);
            elements.AddRange(starts.Select(start => Beam(layout.Section, start, along, floor)));
        }

        bool In(IReadOnlySet<int>? storeys) => storeys?.Contains(floor + 1) != false;
    }

    private Element Upright(
        string name, ElementKind kind, FrameSection section, GridNode node, PerDirection<double> axisM, int floor, double heightM)
    {
        var axialKn = ModulusKpa(section) * section.AreaM2 * (kind == ElementKind.Wall ? frame.CrackedStiffness : 1);
        var axial = new Spring(Lift(floor, node, axisM) - Lift(floor - 1, node, axisM), axialKn / heightM);
        var torsion = Torsion(section, Diaphragms.Twist(floor) - Diaphragms.Twist(floor - 1), heightM);
        return new(name, floor + 1, kind, section, new(InPlane(Direction.X), frame.IsPlanar ? null : InPlane(Direction.Y)), axial, torsion);

        Bending InPlane(Direction direction)
        {
            var chord = 1 / heightM * (Diaphragms.Sway(floor - 1, direction, axisM) - Diaphragms.Sway(floor, direction, axisM));
            return Bend(section, direction, Slope(floor - 1, node, direction) - chord, Slope(floor, node, direction) - chord, heightM);
        }
    }

    private Element Beam(FrameSection section, GridNode start, Direction along, int floor)
    {
        var end = start.Step(along);
        var lengthM = frame.PositionM(end)[along] - frame.PositionM(start)[along];
        var chord = 1 / lengthM * (Lift(floor, end, frame.PositionM(end)) - Lift(floor, start, frame.PositionM(start)));
        var bending = Bend(section, along, Slope(floor, start, along) - chord, Slope(floor, end, along) - chord, lengthM);
        var torsion = Torsion(section, Slope(floor, end, along.Across()) - Slope(floor, start, along.Across()), lengthM);
        PerDirection<Bending?> planes = along == Direction.X ? new(bending, null) : new(null, bending);
        return new($"{start.Name}-{end.Name}", floor + 1, ElementKind.Beam, section, planes, Axial: null, torsion);
    }

    private Bending Bend(FrameSection section, Direction plane, Deformation start, Deformation end, double lengthM)
    {
        var crackedKpa = frame.CrackedStiffness * ModulusKpa(section);
        var shearRigidityKn = frame.ShearDeformation ? ShearModulusRatio * crackedKpa * section.ShearAreaM2 : null;
        return Bending.Of(start, end, lengthM, crackedKpa * section.InertiaM4[plane], shearRigidityKn);
    }

    private Spring? Torsion(FrameSection section, Deformation twist, double lengthM) =>
        frame.IsPlanar ? null : new(twist, frame.TorsionStiffness * ShearModulusRatio * ModulusKpa(section) * section.TorsionM4 / lengthM);

    private double ModulusKpa(FrameSection section) => 1000 * (section.ModulusMpa ?? concreteModulusMpa);

    /// <summary>∂u_z/∂x or ∂u_z/∂y of a node's body.</summary>
    private Deformation Slope(int floor, GridNode node, Direction direction) => floor >= 0 && frame.SwayDirections.Contains(direction)
        ? Deformation.Of(firstDofOf[(floor, bodyOf[node])] + 1 + (int)direction)
        : Deformation.Fixed;

    /// <summary>u_z of a point of a node's body.</summary>
    private Deformation Lift(int floor, GridNode node, PerDirection<double> pointM)
    {
        if (floor < 0)
            return Deformation.Fixed;
        var originM = frame.PositionM(bodyOf[node]);
        return Deformation.Of(firstDofOf[(floor, bodyOf[node])])
            + (pointM.X - originM.X) * Slope(floor, node, Direction.X)
            + (pointM.Y - originM.Y) * Slope(floor, node, Direction.Y);
    }
}
