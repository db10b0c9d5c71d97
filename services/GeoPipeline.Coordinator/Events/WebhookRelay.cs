using GeoPipeline.Platform;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using Hangfire;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Coordinator.Events;

/// <summary>
/// Turns the feed into one Hangfire job for each webhook and event. A delivery stays in the ledger until its receiver has taken it.
/// </summary>
internal sealed class WebhookRelay(
    IEnumerable<Webhook> webhooks, Database database, EventFeed feed, IBackgroundJobClient jobs, Outages outages, ILogger<WebhookRelay> log)
    : Relay(database, outages, log)
{
    private const int AtOnce = 100;

    private readonly Outages outages = outages;

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        // Beside SQLite, Hangfire keeps its jobs in memory, and they died with the last process.
        if (Database is SqliteDatabase)
            await outages.Ride(
                () => Database.Write(sql => sql.Execute("update webhook_deliveries set enqueued = 0"), stoppingToken),
                stoppingToken);
        await base.ExecuteAsync(stoppingToken);
    }

    protected override async Task<bool> SendSome(CancellationToken cancellation)
    {
        var more = false;
        foreach (var webhook in webhooks)
        {
            more |= await feed.Follow($"webhook {webhook.Name}", AtOnce, (sql, events) => sql.Execute(
                "insert into webhook_deliveries values (@Name, @Seq, 0) on conflict do nothing",
                events.Where(stored => webhook.Wants(stored.Type)).Select(stored => new { webhook.Name, stored.Seq }).ToList()),
                cancellation);
        }
        return await Enqueue(cancellation) || more;
    }

    // A crash before the commit enqueues a job twice. The second finds its delivery done, or repeats it with the same id.
    private Task<bool> Enqueue(CancellationToken cancellation) => Database.Write(async sql =>
    {
        var pending = await sql.Query<(string Webhook, long Seq)>(
            $"select webhook, seq from webhook_deliveries where enqueued = 0 order by seq limit {AtOnce} {Database.SkipLocked}");
        foreach (var (webhook, seq) in pending)
        {
            jobs.Enqueue<WebhookDelivery>(delivery => delivery.Deliver(webhook, seq, CancellationToken.None));
            await sql.Execute("update webhook_deliveries set enqueued = 1 where webhook = @webhook and seq = @seq", new { webhook, seq });
        }
        return pending.Count == AtOnce;
    }, cancellation);
}
