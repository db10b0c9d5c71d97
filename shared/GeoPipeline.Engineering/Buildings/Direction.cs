namespace GeoPipeline.Engineering.Buildings;

/// <summary>A horizontal axis of a building.</summary>
internal enum Direction
{
    X,
    Y,
}

/// <summary>A value for each horizontal axis.</summary>
internal readonly record struct PerDirection<T>(T X, T Y)
{
    public PerDirection(T both) : this(both, both)
    {
    }

    public T this[Direction direction] => direction == Direction.X ? X : Y;
}

internal static class Directions
{
    public static IReadOnlyList<Direction> Both { get; } = [Direction.X, Direction.Y];

    public static Direction Across(this Direction direction) => direction == Direction.X ? Direction.Y : Direction.X;

    public static string Name(this Direction direction) => direction == Direction.X ? "x" : "y";
}
