using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Engineering.Buildings;

namespace GeoPipeline.Contracts.Buildings;

internal sealed record StoreyEntry
{
    [Key("Its name in the exports of `results`.")]
    public string? Name { get; init; }

    [Key("From floor to floor.", Min = 0.01, Max = 100)]
    public required double HeightM { get; init; }

    [Key("The seismic mass G + ψE·Q, on the storey's top floor. At the results level it may follow from `total_gravity_kn`.",
        Min = 1e-6, Max = 1e6)]
    public double? MassT { get; init; }

    [Key("How many such storeys stand on each other.", Min = 1, Max = BuildingEntry.MaxStoreys)]
    public int Repeat { get; init; } = 1;

    [Key("P_tot, the gravity load at and above this storey. Without it, the weight of the masses.", Above = 0, Max = 1e9)]
    public double? TotalGravityKn { get; init; }

    [Key("Results level: d_e of the floor in x from the design spectrum, not yet multiplied by q.", Min = -1e5, Max = 1e5)]
    public double? DisplacementXMm { get; init; }

    [Key("Results level: d_e of the floor in y from the design spectrum, not yet multiplied by q.", Min = -1e5, Max = 1e5)]
    public double? DisplacementYMm { get; init; }

    [Key("Results level: the storey's drift in x, not yet multiplied by q. Without it, the difference of displacements.",
        Min = -1e5, Max = 1e5)]
    public double? DriftXMm { get; init; }

    [Key("Results level: the storey's drift in y, not yet multiplied by q. Without it, the difference of displacements.",
        Min = -1e5, Max = 1e5)]
    public double? DriftYMm { get; init; }

    [Key("Results level: the storey's shear in x.", Min = -1e9, Max = 1e9)]
    public double? ShearXKn { get; init; }

    [Key("Results level: the storey's shear in y.", Min = -1e9, Max = 1e9)]
    public double? ShearYKn { get; init; }

    [Key("Storeys level: the storey's cracked stiffness in x.", Min = 1e-3, Max = 1e13)]
    public double? StiffnessXKnM { get; init; }

    [Key("Storeys level: the storey's cracked stiffness in y.", Min = 1e-3, Max = 1e13)]
    public double? StiffnessYKnM { get; init; }

    [Key("The floor's lateral force in x, in place of its share of F_b.", Min = 0, Max = 1e9)]
    public double? ForceXKn { get; init; }

    [Key("The floor's lateral force in y, in place of its share of F_b.", Min = 0, Max = 1e9)]
    public double? ForceYKn { get; init; }

    [Key("Storeys level: the storey's strength in x, for a pushover.", Min = 1e-3, Max = 1e9)]
    public double? YieldShearXKn { get; init; }

    [Key("Storeys level: the storey's strength in y, for a pushover.", Min = 1e-3, Max = 1e9)]
    public double? YieldShearYKn { get; init; }

    [Key("Storeys level: the stiffness after yielding, as a share of the first.", Min = 0, Max = 100)]
    public double HardeningPct { get; init; }

    [Key("Frame level: [x, y] of the floor's centre of mass. Without it, the middle of the grid.",
        MinItems = 2, MaxItems = 2, Min = -1e4, Max = 1e4)]
    public IReadOnlyList<double>? CentreOfMassM { get; init; }

    [Key("Frame level: l_s of the floor's mass. Without it, that of a uniform rectangle over the grid.", Min = 0.001, Max = 1000)]
    public double? GyrationRadiusM { get; init; }

    public Storey ToStorey() => new(HeightM, MassT)
    {
        Name = Name,
        TotalGravityKn = TotalGravityKn,
        DisplacementMm = new(DisplacementXMm, DisplacementYMm),
        DriftMm = new(DriftXMm, DriftYMm),
        ShearKn = new(ShearXKn, ShearYKn),
        StiffnessKnM = new(StiffnessXKnM, StiffnessYKnM),
        ForceKn = new(ForceXKn, ForceYKn),
        YieldShearKn = new(YieldShearXKn, YieldShearYKn),
        HardeningPct = HardeningPct,
        CentreOfMassM = CentreOfMassM is [var x, var y] ? new(x, y) : null,
        GyrationRadiusM = GyrationRadiusM,
    };
}

internal sealed record ModeEntry
{
    [Key("The mode's period.", Min = 1e-6, Max = 100)]
    public required double PeriodS { get; init; }

    [Key("Its effective mass in x.", Min = 0, Max = 100)]
    public double? MassXPct { get; init; }

    [Key("Its effective mass in y.", Min = 0, Max = 100)]
    public double? MassYPct { get; init; }
}

internal sealed record ResultsEntry
{
    [Key("Workbooks or text files with the exported tables.", MinItems = 1, MaxItems = 50, Path = FileClaim.BuildingResults)]
    public required IReadOnlyList<string> Files { get; init; }

    [Key("The output case of the earthquake in x.")]
    public string? X { get; init; }

    [Key("The output case of the earthquake in y.")]
    public string? Y { get; init; }

    [Key("The output case of the gravity load in the seismic situation, G + ψ2·Q.")]
    public string? Gravity { get; init; }
}

internal sealed record NeighbourEntry : IIdentified
{
    [Key("Its name in the checks.")]
    public required string Id { get; init; }

    [Key("The direction in which the gap closes.")]
    public required Direction Direction { get; init; }

    [Key("The width of the joint, or the distance to the property line.", Min = 0, Max = 1e6)]
    public required double GapMm { get; init; }

    [Key("The height at which the two could touch. Without it, and at most, our roof.", Above = 0, Max = 2000)]
    public double? HeightM { get; init; }

    [Key("The neighbour's design displacement at that height; 0 for the property line.", Min = 0, Max = 1e5)]
    public double DisplacementMm { get; init; }

    [Key("Whether the floors of both are at the same levels, which allows 0.7 of the gap.")]
    public bool LevelFloors { get; init; }

    public Neighbour ToNeighbour() => new(Id, Direction, GapMm, HeightM, DisplacementMm, LevelFloors);
}
