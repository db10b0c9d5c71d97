using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Models;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record FrameEntry : IChecked
{
    private const double LeastBayM = 0.01;

    [Key("The grid lines A, B, C and so on, rising.", MinItems = 1, MaxItems = 1000, Min = -1e4, Max = 1e4)]
    public required IReadOnlyList<double> XM { get; init; }

    [Key("The grid lines 1, 2, 3 and so on, rising. A single line makes a planar frame in x.",
        MinItems = 1, MaxItems = 1000, Min = -1e4, Max = 1e4)]
    public required IReadOnlyList<double> YM { get; init; }

    [Key("Column sections. A later entry replaces an earlier one.", MaxItems = 2000)]
    public IReadOnlyList<FrameColumnEntry> Columns { get; init; } = [];

    [Key("Beam sections, between adjacent nodes. A later entry replaces an earlier one.", MaxItems = 500)]
    public IReadOnlyList<FrameBeamEntry> Beams { get; init; } = [];

    [Key("Walls over the full height. They replace the columns at their nodes and the beams along them.", MaxItems = 500)]
    public IReadOnlyList<FrameWallEntry> Walls { get; init; } = [];

    [Key("Multiplies EI and G·As of every member, and EA of walls.", Min = 0.01, Max = 1)]
    public double CrackedStiffness { get; init; } = 0.5;

    [Key("Multiplies GJ of every member.", Min = 0, Max = 1)]
    public double TorsionStiffness { get; init; } = 0.1;

    [Key("Whether members with a size deform in shear too.")]
    public bool ShearDeformation { get; init; } = true;

    private IEnumerable<GridNode> Nodes => GridNode.All(XM.Count, YM.Count);

    private string NodeRange => $"The nodes run from A1 to {new GridNode(XM.Count - 1, YM.Count - 1).Name}.";

    public void Check(ManifestCheck check)
    {
        foreach (var (property, lines) in new[] { (nameof(XM), XM), (nameof(YM), YM) })
        {
            if (lines.Zip(lines.Skip(1)).Any(bay => bay.Second - bay.First < LeastBayM))
                check.Fault(property, $"the lines must rise by at least {LeastBayM} m each. Give coordinates, not the widths of bays.");
        }
        if (XM.Count * YM.Count > FrameModel.MaxGridNodes)
            return; // It is refused when its turn comes, and the other buildings are delivered.

        foreach (var column in Columns)
        {
            foreach (var pattern in (column.At ?? []).Where(pattern => !Matching(pattern).Any()))
                check.Fault(column, nameof(column.At), $"`{pattern}` is no node of the grid. {NodeRange}");
        }
        CheckWalls(check);
    }

    public void CheckStoreys(ManifestCheck check, int storeys)
    {
        foreach (var entry in Columns.Concat<FrameSectionEntry>(Beams).Where(entry => entry.Storeys?.Max() > storeys))
            check.Fault(entry, nameof(entry.Storeys), $"there is no storey {entry.Storeys!.Max()}: the building has {storeys}.");
    }

    /// <exception cref="BuildingRejectedException">The frame is too large.</exception>
    public Frame ToFrame(int storeys)
    {
        FrameModel.RequireTractable(XM.Count, YM.Count, storeys);
        return new(new(XM, YM))
        {
            Columns = [.. Columns.Select(column =>
                new ColumnLayout(column.ToSection(), column.At?.SelectMany(Matching).ToHashSet(), column.Storeys?.ToHashSet()))],
            Beams = [.. Beams.Select(beam => new BeamLayout(beam.ToSection(), beam.Along, beam.Storeys?.ToHashSet()))],
            Walls = [.. Walls.Select(wall => ToWall(wall)!)],
            CrackedStiffness = CrackedStiffness,
            TorsionStiffness = TorsionStiffness,
            ShearDeformation = ShearDeformation,
        };
    }

    private void CheckWalls(ManifestCheck check)
    {
        var builtBy = new Dictionary<(GridNode Start, Direction Along), string>();
        foreach (var entry in Walls)
        {
            if (ToWall(entry) is not { } wall)
                check.Fault(entry, null, $"`{(Named(entry.From) is null ? entry.From : entry.To)}` is no node of the grid. {NodeRange}");
            else if (wall.From.X == wall.To.X == (wall.From.Y == wall.To.Y))
                check.Fault(entry, null,
                    $"the wall `{entry.Id}` must run between two nodes of one grid line, but has {entry.From} and {entry.To}.");
            else if (wall.Nodes().SkipLast(1).Where(node => !builtBy.TryAdd((node, wall.Along), wall.Id)).ToList() is [var shared, ..])
                check.Fault(
                    entry, null, $"the wall `{entry.Id}` overlaps `{builtBy[(shared, wall.Along)]}`, and both would count. Shorten one.");
        }
    }

    private FrameWall? ToWall(FrameWallEntry wall) =>
        Named(wall.From) is { } from && Named(wall.To) is { } to ? new(wall.Id, from, to, wall.ThicknessMm, wall.ModulusMpa) : null;

    private GridNode? Named(string name) =>
        Nodes.Where(node => node.Name.Equals(name, StringComparison.OrdinalIgnoreCase)).Cast<GridNode?>().FirstOrDefault();

    private IEnumerable<GridNode> Matching(string pattern) => Nodes.Where(node => Glob.MatchesId(pattern, node.Name));
}

internal sealed record FrameWallEntry : IIdentified
{
    [Key("Its name in `building_forces`.")]
    public required string Id { get; init; }

    [Key("The node at one end, such as A1.")]
    public required string From { get; init; }

    [Key("The node at the other end, on the same grid line.")]
    public required string To { get; init; }

    [Key("Its thickness.", Min = 10, Max = 5000)]
    public required double ThicknessMm { get; init; }

    [Key("Young's modulus. Without it, Ecm of the building's concrete.", Min = 100, Max = 1e9)]
    public double? ModulusMpa { get; init; }
}
