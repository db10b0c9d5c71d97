using GeoPipeline.Platform.Ledger;
using Hangfire;

namespace GeoPipeline.Coordinator.Upkeep;

/// <summary>How long ended campaigns and events are kept. Null keeps them until somebody deletes them.</summary>
internal sealed record Retention(TimeSpan? Period);

/// <summary>The recurring jobs. One that fails is not retried, because the next is already scheduled.</summary>
[Queue(Queue)]
[AutomaticRetry(Attempts = 0, OnAttemptsExceeded = AttemptsExceededAction.Delete)]
internal sealed class UpkeepJobs(TaskLedger tasks, CampaignLedger campaigns, ObjectLedger objects, EventFeed events, Retention retention)
{
    public const string Queue = "upkeep";

    [JobDisplayName("Queue lost and expired tasks again")]
    public Task Sweep(CancellationToken cancellation) => tasks.Sweep(everything: false, cancellation);

    [JobDisplayName("Delete old campaigns and unused objects")]
    public async Task Retain(CancellationToken cancellation)
    {
        if (DateTimeOffset.UtcNow - retention.Period is { } oldest)
        {
            await campaigns.DeleteEndedBefore(oldest, cancellation);
            await events.DeleteBefore(oldest, cancellation);
        }
        await objects.Collect(cancellation);
    }
}
