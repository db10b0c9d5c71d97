using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Buildings;

[Definitions]
internal static class BuildingTasks
{
    private const string Queue = "buildings";

    public static readonly TaskKind<ReadExportInput, ReadExportOutput> ReadExport =
        new("buildings.read_export", 1, Queue) { BatchSize = 8 };

    public static readonly TaskKind<VerifyBuildingInput, NoOutput> Verify = new("buildings.verify", 1, Queue) { Announced = true };
}

internal sealed record ReadExportInput(Artifact File);

/// <summary>The stored tables of an export, or why it was rejected.</summary>
internal sealed record ReadExportOutput(string Format, Artifact? Results, Finding? Rejection);

/// <param name="Building">As the manifest describes it.</param>
/// <param name="Exports">The stored tables of its <c>results.files</c>.</param>
/// <param name="Scenario">The scenario's id.</param>
/// <param name="GroundType">Its own, or its site's.</param>
/// <param name="Spectrum">With the building's importance factor in a_g.</param>
/// <param name="Beta">The lower bound of the design spectrum.</param>
internal sealed record VerifyBuildingInput(
    BuildingEntry Building, IReadOnlyList<Artifact> Exports, string Scenario, GroundType GroundType, Ec8Spectrum Spectrum, double Beta);

/// <summary>What the report shows of a building beside its tables. It is the same for every scenario.</summary>
/// <param name="LevelsM">The height of each floor.</param>
/// <param name="Modes">The first few of each model.</param>
/// <param name="Remarks">Where the analysis departs from what was declared, or leaves part of it out.</param>
internal sealed record BuildingSketch(double[] LevelsM, IReadOnlyList<ModeSketch> Modes, IReadOnlyList<string> Remarks)
{
    public const string AttachmentName = "building_sketch";
}

/// <summary>A mode's shape, with a largest ordinate of 1. The twist is the rotation times the floor's radius of gyration.</summary>
internal sealed record ModeSketch(int Number, double PeriodS, double[]? X, double[]? Y, double[]? Twist);
