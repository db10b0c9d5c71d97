using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Events;

namespace GeoPipeline.Platform.Ledger;

/// <summary>A message on its way to the bus. Without a batch, it is for the coordinator.</summary>
internal sealed record OutboxRow
{
    public long Id { get; init; }

    public string Queue { get; init; } = "";

    public string CampaignId { get; init; } = "";

    public string? Batch { get; init; }

    public string? TraceParent { get; init; }
}

/// <summary>Writes messages and events in the transaction that causes them. A relay sends them afterwards.</summary>
internal sealed class Outbox(PipelineOptions options)
{
    public static Task Wake(Transaction sql, Campaign campaign) => Send(sql, campaign, AdvanceCampaign.Queue, batch: null);

    /// <summary>Tops up one queue with a campaign's waiting batches.</summary>
    public async Task Release(Transaction sql, Campaign campaign, string queue)
    {
        var scope = new { campaign.Id, queue };
        var queued = await sql.First<long>(
            "select count(distinct batch) from tasks where campaign_id = @Id and state = 'queued' and queue = @queue", scope);
        for (; queued < options.QueuedBatches; queued++)
        {
            var batch = await sql.First<string>(
                "select batch from tasks where campaign_id = @Id and state = 'waiting' and queue = @queue order by seq limit 1", scope);
            if (batch is null)
                return;
            await Queue(sql, campaign, queue, batch);
        }
    }

    /// <summary>Queues a batch, or sends its message again. If nobody has claimed it a lease later, the sweep repeats this.</summary>
    public async Task Queue(Transaction sql, Campaign campaign, string queue, string batch)
    {
        await sql.Execute(
            "update tasks set state = 'queued', due_ms = @due "
            + "where campaign_id = @Id and batch = @batch and state in ('waiting', 'queued')",
            new { campaign.Id, batch, due = sql.NowMs + (long)options.Lease.TotalMilliseconds });
        await Send(sql, campaign, queue, batch);
    }

    /// <summary>Call it last: the lock, which makes the order of events the order of their commits, is held from here on.</summary>
    public async Task Announce(Transaction sql, IEnumerable<CloudEvent> events)
    {
        if (!options.IsService)
            return;
        var rows = events.Select(happened => new { happened.Id, happened.Type, sql.NowMs, Body = Json.Text(happened) }).ToList();
        if (rows.Count == 0)
            return;
        await sql.Lock(LedgerLock.Events);
        await sql.Execute(
            "insert into events (id, type, at_ms, body) values (@Id, @Type, @NowMs, @Body) on conflict (id) do nothing", rows);
        sql.HasOutgoing = true;
    }

    private static async Task Send(Transaction sql, Campaign campaign, string queue, string? batch)
    {
        await sql.Execute("insert into outbox (queue, campaign_id, batch, trace_parent) values (@queue, @Id, @batch, @TraceParent)",
            new { queue, campaign.Id, batch, campaign.TraceParent });
        sql.HasOutgoing = true;
    }
}
