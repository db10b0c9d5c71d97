using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;

namespace GeoPipeline.Platform.Ledger;

/// <summary>
/// A task waits in the ledger until its queue has room, is queued until a worker claims it, and then runs until it is done or has failed.
/// </summary>
internal static class TaskStates
{
    public const string Waiting = "waiting", Queued = "queued", Running = "running", Done = "done", Failed = "failed";
}

/// <summary>What a task read: the keys of other tasks, and the hashes of input files.</summary>
internal sealed record TaskReads(IReadOnlyList<string> Tasks, IReadOnlyList<string> Files);

/// <summary>A row of the ledger's <c>tasks</c>. A query fills only the columns that it selects.</summary>
internal sealed record TaskRecord
{
    public string CampaignId { get; init; } = "";

    public string Key { get; init; } = "";

    /// <summary>Its place in the plan.</summary>
    public long Seq { get; init; }

    public string Kind { get; init; } = "";

    public string Queue { get; init; } = "";

    public string Batch { get; init; } = "";

    public string State { get; init; } = TaskStates.Waiting;

    public long Reused { get; init; }

    public long Attempts { get; init; }

    public string Subject { get; init; } = "";

    public string? Scenario { get; init; }

    public string? Error { get; init; }

    /// <summary>A <see cref="TaskReads"/> as JSON.</summary>
    public string Reads { get; init; } = "";

    public string Input { get; init; } = "";

    /// <summary>A <see cref="TaskResult"/> as JSON.</summary>
    public string? Result
    {
        get => ResultUtf8 is null ? null : Encoding.UTF8.GetString(ResultUtf8);
        init => ResultUtf8 = value is null ? null : Encoding.UTF8.GetBytes(value);
    }

    /// <summary>The same at half the size: a plan holds the result of every task of its campaign.</summary>
    public byte[]? ResultUtf8 { get; private init; }

    public Problem AsProblem() => new(Severity.Error, Subject, Scenario, "task_failed",
        $"The task {Kind} failed after {Names.Counted(Attempts, "attempt")}: {Error} "
            + "Run it again; if it fails again, report it with the input.");
}

/// <summary>How one attempt at a task ended. With neither a result nor an error, it was handed back untried.</summary>
internal sealed record TaskAttempt(TaskRecord Task, TaskResult? Result = null, string? Error = null)
{
    /// <summary>Another attempt could not go better.</summary>
    public bool IsFinal { get; init; }
}
