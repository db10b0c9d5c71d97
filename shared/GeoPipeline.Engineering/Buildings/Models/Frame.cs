using System.Globalization;

namespace GeoPipeline.Engineering.Buildings.Models;

/// <summary>Columns, beams and walls on a rectangular grid. Of two layouts that cover a place, the later one counts.</summary>
/// <param name="LinesM">The coordinates of the grid lines, rising. One line in y makes a planar frame.</param>
internal sealed record Frame(PerDirection<IReadOnlyList<double>> LinesM)
{
    public IReadOnlyList<ColumnLayout> Columns { get; init; } = [];
    public IReadOnlyList<BeamLayout> Beams { get; init; } = [];
    public IReadOnlyList<FrameWall> Walls { get; init; } = [];
    public double CrackedStiffness { get; init; } = 0.5;
    public double TorsionStiffness { get; init; } = 0.1;
    public bool ShearDeformation { get; init; } = true;

    public bool IsPlanar => LinesM.Y.Count == 1;

    public IReadOnlyList<Direction> SwayDirections => IsPlanar ? [Direction.X] : Directions.Both;

    public IEnumerable<GridNode> Nodes => GridNode.All(LinesM.X.Count, LinesM.Y.Count);

    public double ExtentM(Direction direction) => LinesM[direction][^1] - LinesM[direction][0];

    public PerDirection<double> PositionM(GridNode node) => new(LinesM.X[node.X], LinesM.Y[node.Y]);

    public PerDirection<double> MiddleM(GridNode from, GridNode to) =>
        new((LinesM.X[from.X] + LinesM.X[to.X]) / 2, (LinesM.Y[from.Y] + LinesM.Y[to.Y]) / 2);

    public double LengthM(FrameWall wall) => Math.Abs(PositionM(wall.To)[wall.Along] - PositionM(wall.From)[wall.Along]);

    /// <summary>α0 = Σh_w/Σl_w, eq. 5.3; null without walls that way.</summary>
    public double? WallAspectRatio(Direction direction, double heightM) =>
        Walls.Where(wall => wall.Along == direction).ToList() is { Count: > 0 } walls ? walls.Count * heightM / walls.Sum(LengthM) : null;
}

/// <summary>Where two grid lines cross, by their indices from 0.</summary>
internal readonly record struct GridNode(int X, int Y)
{
    /// <summary>A letter for the line in x (A to Z, then AA) and a number for that in y: B2.</summary>
    public string Name => Letters(X) + (Y + 1).ToString(CultureInfo.InvariantCulture);

    public static IEnumerable<GridNode> All(int linesX, int linesY) =>
        Enumerable.Range(0, linesX).SelectMany(x => Enumerable.Range(0, linesY).Select(y => new GridNode(x, y)));

    public int Index(Direction direction) => direction == Direction.X ? X : Y;

    public GridNode Step(Direction direction, int bays = 1) => direction == Direction.X ? new(X + bays, Y) : new(X, Y + bays);

    private static string Letters(int index) => (index >= 26 ? Letters(index / 26 - 1) : "") + (char)('A' + index % 26);
}

/// <summary>The section at some nodes in some storeys, numbered from 1. A null filter means all.</summary>
internal sealed record ColumnLayout(FrameSection Section, IReadOnlySet<GridNode>? At = null, IReadOnlySet<int>? Storeys = null);

/// <summary>The section of the beams on top of some storeys. A null filter means all.</summary>
internal sealed record BeamLayout(FrameSection Section, Direction? Along = null, IReadOnlySet<int>? Storeys = null);

/// <summary>A wall on one grid line, over the building's full height.</summary>
internal sealed record FrameWall(string Id, GridNode From, GridNode To, double ThicknessMm, double? ModulusMpa = null)
{
    public Direction Along => From.Y == To.Y ? Direction.X : Direction.Y;

    /// <summary>The grid nodes on the wall, in rising order.</summary>
    public IEnumerable<GridNode> Nodes()
    {
        var bays = To.Index(Along) - From.Index(Along);
        return Enumerable.Range(Math.Min(0, bays), Math.Abs(bays) + 1).Select(step => From.Step(Along, step));
    }
}
