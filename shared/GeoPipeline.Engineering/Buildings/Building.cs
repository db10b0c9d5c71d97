using GeoPipeline.Engineering.Buildings.Members;
using GeoPipeline.Engineering.Buildings.Models;
using GeoPipeline.Engineering.Buildings.Pushover;

namespace GeoPipeline.Engineering.Buildings;

/// <summary>A reinforced-concrete building as the engineer describes it. A null is derived, or does not apply.</summary>
/// <param name="Id">The subject of the checks on the whole building.</param>
/// <param name="Storeys">From the ground up.</param>
internal sealed record Building(string Id, IReadOnlyList<Storey> Storeys)
{
    public ImportanceClass Importance { get; init; } = ImportanceClass.II;
    public DuctilityClass Ductility { get; init; } = DuctilityClass.DCM;
    public Materials Materials { get; init; } = new(30, 500, SteelClass.B);
    public Partitions Partitions { get; init; }
    public AnalysisMethod Method { get; init; }
    public bool? RegularInPlan { get; init; }
    public bool? RegularInElevation { get; init; }
    public PerDirection<StructuralSystem?> System { get; init; }
    public PerDirection<double?> BehaviourFactor { get; init; }
    public PerDirection<double?> OverstrengthRatio { get; init; }
    public PerDirection<double?> WallAspectRatio { get; init; }
    public PerDirection<double?> PeriodS { get; init; }
    public IReadOnlyList<ModeSummary> Modes { get; init; } = [];
    public Frame? Frame { get; init; }
    public IReadOnlyList<Neighbour> Neighbours { get; init; } = [];
    public IReadOnlyList<Member> Members { get; init; } = [];
    public IReadOnlyList<Joint> Joints { get; init; } = [];
    public IReadOnlyList<PushoverCase> Pushovers { get; init; } = [];

    public double HeightM => Storeys.Sum(storey => storey.HeightM);

    public InputLevel Level => Frame is not null ? InputLevel.Frame
        : Storeys.Any(storey => Directions.Both.Any(direction => storey.StiffnessKnM[direction] is not null)) ? InputLevel.Storeys
        : InputLevel.Results;
}

/// <summary>A storey, with the mass of the floor on top of it.</summary>
internal sealed record Storey(double HeightM, double? MassT)
{
    public string? Name { get; init; }

    /// <summary>P_tot: the gravity load at and above this storey.</summary>
    public double? TotalGravityKn { get; init; }

    /// <summary>d_e from the design spectrum, not yet multiplied by q.</summary>
    public PerDirection<double?> DisplacementMm { get; init; }
    public PerDirection<double?> DriftMm { get; init; }
    public PerDirection<double?> ShearKn { get; init; }
    public PerDirection<double?> StiffnessKnM { get; init; }
    public PerDirection<double?> ForceKn { get; init; }
    public PerDirection<double?> YieldShearKn { get; init; }
    public double HardeningPct { get; init; }
    public PerDirection<double>? CentreOfMassM { get; init; }
    public double? GyrationRadiusM { get; init; }
}

/// <summary>A mode's period and effective masses. A model that moves one way only has no mass the other way.</summary>
internal sealed record ModeSummary(double PeriodS, PerDirection<double?> MassPct);

/// <summary>What lies beyond a seismic joint. Without a displacement it is the property line.</summary>
internal sealed record Neighbour(
    string Id, Direction Direction, double GapMm, double? HeightM = null, double DisplacementMm = 0, bool LevelFloors = false);
