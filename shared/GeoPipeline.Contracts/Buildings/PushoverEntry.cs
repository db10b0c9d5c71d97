using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;
using GeoPipeline.Engineering.Buildings.Pushover;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record PushoverEntry : IIdentified, IChecked
{
    [Key("Its name in the tables.")]
    public required string Id { get; init; }

    [Key("The direction of the push.")]
    public required Direction Direction { get; init; }

    [Key("The displacement shape Φ: that of the fundamental mode (z/H at the results level), or 1 on every floor.")]
    public PushoverPattern Pattern { get; init; } = PushoverPattern.Modal;

    [Key("Φ of each floor, from the ground up, in place of the pattern's.", Min = -1e6, Max = 1e6, MaxItems = 1000)]
    public IReadOnlyList<double>? Shape { get; init; }

    [Key("Pairs of [roof displacement in mm, base shear in kN] from [0, 0]. Without it the model is pushed.",
        Min = -1e9, Max = 1e9, MaxItems = 10_000)]
    public IReadOnlyList<IReadOnlyList<double>>? Curve { get; init; }

    public void Check(ManifestCheck check)
    {
        if (Curve?.Any(point => point.Count != 2) == true)
            check.Fault(nameof(Curve), "each point takes two numbers, as in [[0, 0], [80, 1100]].");
    }

    public PushoverCase ToCase() =>
        new(Id, Direction, Pattern) { Shape = Shape, Curve = Curve?.Select(point => new CapacityPoint(point[0], point[1])).ToList() };
}
