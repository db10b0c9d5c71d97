using System.Runtime.InteropServices;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Engineering.Motions;
using GeoPipeline.Engineering.Sites;

namespace GeoPipeline.Contracts.Motions;

/// <summary>A record in the object store, as its samples in g, eight bytes each.</summary>
internal sealed record RecordRef(Artifact Samples, double TimeStepS)
{
    public static RecordRef Store(Accelerogram record, TaskContext context) =>
        new(context.Store(MemoryMarshal.AsBytes(record.AccelerationG.AsSpan()).ToArray()), record.TimeStepS);

    public int Points() => (int)(Samples.Length / sizeof(double));

    public Accelerogram Load(TaskContext context) => new(MemoryMarshal.Cast<byte, double>(context.Read(Samples)).ToArray(), TimeStepS);
}

internal sealed record ScaledRecord(RecordRef Record, double Scale)
{
    public Accelerogram Load(TaskContext context) => Record.Load(context).Scaled(Scale);
}

internal sealed record ReadMotionInput(Artifact Content, string? Units, double? DtS);

internal sealed record MeasuredMotion(RecordRef Record, bool IsVertical, IntensityMeasures Measures);

/// <summary>A motion, or the reason why the file was refused.</summary>
internal sealed record ReadMotionOutput(string Format, MeasuredMotion? Motion, Finding? Refusal);

internal sealed record MotionSpectrumInput(string Motion, RecordRef Record, IReadOnlyList<double> PeriodsS, double DampingPct);

internal sealed record SuiteInput(
    string Scenario, IReadOnlyList<ScaledRecord> Records, double AgG, Ec8SpectrumType Type, double StructurePeriodS);

[Definitions]
internal static class MotionTasks
{
    /// <summary>The <see cref="SuiteMember"/>s of a scenario as JSON, for the report.</summary>
    public const string SuiteAttachment = "motion_suite";

    public static readonly TaskKind<ReadMotionInput, ReadMotionOutput> Read =
        new("motion.read", Version: 1, SiteTasks.Queue) { BatchSize = 16 };

    public static readonly TaskKind<MotionSpectrumInput, NoOutput> Spectrum =
        new("motion.spectrum", Version: 1, SiteTasks.Queue) { BatchSize = 16 };

    public static readonly TaskKind<SuiteInput, NoOutput> Suite = new("motion.suite", Version: 1, SiteTasks.Queue);
}
