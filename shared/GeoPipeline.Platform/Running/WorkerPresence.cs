using GeoPipeline.Contracts;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Platform.Running;

/// <summary>Tells the ledger that this process takes tasks, for the operator's eyes only: nothing is decided by it.</summary>
internal sealed class WorkerPresence(
    IEnumerable<Subscription> subscriptions, OperationsLedger operations, Outages outages, PipelineOptions options)
    : BackgroundService
{
    public static readonly TimeSpan Interval = TimeSpan.FromSeconds(10);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var id = $"{Environment.MachineName}:{Environment.ProcessId}";
        var queues = Catalog.Queues.Intersect(subscriptions.Select(subscription => subscription.Queue)).ToList();
        while (queues.Count > 0)
        {
            await outages.Ride(() => operations.NoteWorker(id, queues, options.Concurrency, stoppingToken), stoppingToken);
            await Task.Delay(Interval, stoppingToken);
        }
    }
}
