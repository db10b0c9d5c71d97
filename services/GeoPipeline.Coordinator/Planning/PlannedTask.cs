using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>A task of the plan. Its result can be read after <see cref="CampaignPlan.Settled"/> has returned true.</summary>
internal class PlannedTask(TaskRecord record)
{
    public TaskRecord Record { get; set; } = record;

    public bool HasEnded => Record.State is TaskStates.Done or TaskStates.Failed;

    /// <summary>It threw or was lost too often. The plan reports that by itself; what depends on it is <c>upstream_failed</c>.</summary>
    public bool Failed => Record.State == TaskStates.Failed;

    /// <summary>Parsed at each call, since keeping every task's would double the plan's memory.</summary>
    public TaskResult Result => Json.Read<TaskResult>(ResultJson);

    protected byte[] ResultJson =>
        Record.ResultUtf8 ?? throw new InvalidOperationException($"{Record.Kind} of {Record.Subject} has no result.");
}

internal sealed class PlannedTask<TOutput>(TaskRecord record) : PlannedTask(record)
{
    public TOutput Output => field ??= Json.Read<WithOutput>(ResultJson).Output;

    private sealed record WithOutput(TOutput Output);
}
