using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Contracts.Masw;

internal sealed record MaswReadInput(Artifact File, ShotGeometry Geometry, ImageLimits Limits);

/// <summary>A record has a <see cref="Summary"/>, and a <see cref="Shot"/> if it can be used. A rejected file has neither.</summary>
internal sealed record MaswReadOutput(string? Kind, string? Format, IReadOnlyList<Finding> Findings)
{
    public bool IsRejected { get; init; }

    public ShotSummary? Summary { get; init; }

    /// <summary>What tells one spread in a folder from another.</summary>
    public IReadOnlyList<PlanPoint?> Receivers { get; init; } = [];

    public StoredShot? Shot { get; init; }
}

/// <summary>
/// A <see cref="ShotImage"/> in the object store: its places as JSON, its image as <see cref="DispersionImageCodec"/> writes it.
/// </summary>
internal sealed record StoredShot(Artifact Places, Artifact Image);

internal sealed record ShotPlaces(PlanPoint Source, IReadOnlyList<PlanPoint?> Receivers);

internal sealed record MaswPickInput(string Line, IReadOnlyList<StoredShot> Shots, Artifact? CurveFile);

/// <summary>A <see cref="MeasuredCurve"/>, and its extent if it has points.</summary>
internal sealed record MaswPickOutput(Artifact Curve, CurveExtent? Extent);

internal sealed record MaswSampleInput(Artifact Curve, int Layers, bool Reversals, double? WaterDepthM, long Seed);

internal sealed record MaswSampleOutput(Artifact Ensemble, double LeastMisfit);

internal sealed record MaswInversion(IReadOnlyList<Artifact> Ensembles, long Seed, double UnitWeightKnM3);

internal sealed record MaswProfileInput(
    string Line, Artifact? Curve, MaswInversion? Inversion, IReadOnlyList<ElasticLayer>? Model, IReadOnlyList<double> FrequenciesHz);

/// <summary>The inverted profile, else the model, else null.</summary>
internal sealed record MaswProfileOutput(IReadOnlyList<ElasticLayer>? Layers, bool Vs30Extrapolated);

[Definitions]
internal static class MaswTasks
{
    /// <summary>The attachment that holds a line's joint image.</summary>
    public const string JointImage = "masw_image";

    private const string Queue = "masw";

    public static readonly TaskKind<MaswReadInput, MaswReadOutput> Read = new("masw.read", Version: 1, Queue) { BatchSize = 8 };
    public static readonly TaskKind<MaswPickInput, MaswPickOutput> Pick = new("masw.pick", Version: 1, Queue) { BatchSize = 4 };
    public static readonly TaskKind<MaswSampleInput, MaswSampleOutput> Sample = new("masw.sample", Version: 1, Queue);
    public static readonly TaskKind<MaswProfileInput, MaswProfileOutput> Profile =
        new("masw.profile", Version: 1, Queue) { Announced = true };
}
