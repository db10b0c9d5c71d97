using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings.Members;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record BarRowEntry
{
    [Key("The bars' diameter.", Min = 1, Max = 100)]
    public required double DiameterMm { get; init; }

    [Key("How many, in one layer.", Min = 2, Max = 100)]
    public required int Count { get; init; }

    public BarRow ToRow() => new(DiameterMm, Count);
}

internal sealed record BarCageEntry
{
    [Key("The bars' diameter.", Min = 1, Max = 100)]
    public required double DiameterMm { get; init; }

    [Key("The bars on a face parallel to the first size and to the second, corners included.",
        MinItems = 2, MaxItems = 2, Min = 2, Max = 100)]
    public required IReadOnlyList<int> Count { get; init; }

    public BarCage ToCage() => new(DiameterMm, Count[0], Count[1]);
}

internal sealed record HoopsEntry
{
    [Key("The hoops' diameter.", Min = 1, Max = 50)]
    public required double DiameterMm { get; init; }

    [Key("Their spacing along the member.", Min = 10, Max = 2000)]
    public required double SpacingMm { get; init; }

    [Key("A beam's vertical legs; else the legs parallel to the first size and to the second.",
        MinItems = 2, MaxItems = 2, Min = 2, Max = 100)]
    public required Either<int, IReadOnlyList<int>> Legs { get; init; }

    public Hoops ToHoops() => new(DiameterMm, SpacingMm, Legs.AsPair().First, Legs.AsPair().Second);
}

internal sealed record WebEntry
{
    [Key("The bars' diameter.", Min = 1, Max = 100)]
    public required double DiameterMm { get; init; }

    [Key("Their spacing.", Min = 10, Max = 2000)]
    public required double SpacingMm { get; init; }
}

internal static class OneOrTwo
{
    /// <summary>A single value stands for both of a pair.</summary>
    public static (T First, T Second) AsPair<T>(this Either<T, IReadOnlyList<T>> value) =>
        value.Match(both => (both, both), pair => (pair[0], pair[1]));
}
