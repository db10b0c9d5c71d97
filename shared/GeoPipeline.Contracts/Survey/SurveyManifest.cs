using GeoPipeline.Contracts.Survey;
using GeoPipeline.Engineering.Survey;
using GeoPipeline.Formats.Survey;

namespace GeoPipeline.Contracts.Manifests;

internal sealed partial record Manifest : IChecked
{
    [Key("The coordinate system, such as `EPSG:32634`, for coordinates whose file names none.")]
    public string? Crs { get; init; }

    [Key("Facts that replace a location's own and those of `ground`, by id or glob. The later entry wins, key by key.")]
    public IReadOnlyDictionary<string, LocationOverride> Locations { get; init; } = new OrderedDictionary<string, LocationOverride>();

    [Key("What files do not say about themselves. Every entry that matches applies, key by key, the later winning.", MaxItems = 5000)]
    public IReadOnlyList<FileOverride> Files { get; init; } = [];

    public void Check(ManifestCheck check) => Epsg.Check(check, nameof(Crs), Crs);

    /// <summary>The entries of <c>locations</c> that match an id, merged.</summary>
    public LocationOverride OverrideAt(string id) => Locations.Where(entry => Glob.MatchesId(entry.Key, id))
        .Aggregate(new LocationOverride(), (earlier, entry) => entry.Value.Over(earlier));

    /// <summary>The conditions in force: <c>locations</c>, else what the location's files state, else <c>ground</c>.</summary>
    public GroundConditions ConditionsAt(string id, LocationFacts? stated = null)
    {
        var own = OverrideAt(id);
        return new GroundConditions
        {
            WaterDepthM = own.WaterDepthM ?? stated?.WaterDepthM ?? Ground.WaterDepthM,
            AreaRatio = own.AreaRatio ?? stated?.AreaRatio ?? Ground.AreaRatio,
            UnitWeightKnM3 = own.UnitWeightKnM3,
            FallbackUnitWeightKnM3 = Ground.UnitWeightKnM3,
        };
    }
}
