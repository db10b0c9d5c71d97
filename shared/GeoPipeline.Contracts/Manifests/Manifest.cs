namespace GeoPipeline.Contracts.Manifests;

/// <summary>The root of <c>campaign.yaml</c>. Each analysis adds its own section from its own folder.</summary>
internal sealed partial record Manifest
{
    public const string FileName = "campaign.yaml";

    [Key("The campaign's title in the report.")]
    public string? Name { get; init; }

    [Key("The earthquakes. Every analysis that depends on shaking runs once for each.", MaxItems = 100)]
    public IReadOnlyList<Scenario> Scenarios { get; init; } = [];

    [Key("What holds where a location's own file is silent.")]
    public GroundDefaults Ground { get; init; } = new();

    [Key("`false` leaves out the tables with a row for each reading, `cpt_readings`, `cpt_profile` and `liquefaction_profile`, and the "
        + "report's plots of them. They are most of a large campaign's time and size.")]
    public bool ReadingTables { get; init; } = true;
}

internal sealed record Scenario : IIdentified, IChecked
{
    [Key("Its name in the tables, such as `475y`.")]
    public required string Id { get; init; }

    [Key("Moment magnitude.", Min = 3, Max = 10)]
    public required double Magnitude { get; init; }

    [Key("Peak acceleration at the ground surface.", Above = 0, Max = 3)]
    public double? PgaG { get; init; }

    [Key("Peak acceleration on outcropping rock (agR); the site then gives the surface value.", Above = 0, Max = 3)]
    public double? RockPgaG { get; init; }

    public void Check(ManifestCheck check)
    {
        if (PgaG is null && RockPgaG is null)
            check.Fault(null, $"the scenario `{Id}` needs `pga_g` (at the surface) or `rock_pga_g` (on rock).");
    }
}

internal sealed record GroundDefaults
{
    [Key("Depth of the water table.", Min = 0, Max = 500)]
    public double? WaterDepthM { get; init; }

    [Key("Total unit weight. Without it, a cone sounding's is estimated from its readings.", Min = 5, Max = 30)]
    public double? UnitWeightKnM3 { get; init; }

    [Key("The cone's net area ratio. Without it the analyses use 0.8.", Min = 0.3, Max = 1)]
    public double? AreaRatio { get; init; }
}
