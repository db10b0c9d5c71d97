using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Events;

namespace GeoPipeline.Platform.Ledger;

/// <summary>A campaign's life in the ledger.</summary>
internal sealed class CampaignLedger(Database database, Outbox outbox)
{
    /// <summary>Ids sort by time, and cannot be guessed.</summary>
    public static string NewId() => Guid.CreateVersion7().ToString("N");

    /// <summary>
    /// Records a campaign whose objects are stored and held. If the idempotency key is taken, returns the campaign that has it.
    /// </summary>
    public Task<Campaign> Submit(Campaign campaign, IEnumerable<string> objects, string? idempotencyKey, CancellationToken cancellation) =>
        database.Write(async sql =>
        {
            await sql.Lock(LedgerLock.Objects, shared: true);
            var added = await sql.Execute("""
                insert into campaigns (id, name, state, input, round, submitted_ms, touched_ms, trace_parent, idempotency_key)
                values (@Id, @Name, 'queued', @input, 1, @submitted, @submitted, @TraceParent, @idempotencyKey) on conflict do nothing
                """, new
            {
                campaign.Id,
                campaign.Name,
                input = Json.Text(campaign.Input),
                submitted = campaign.SubmittedAt.ToUnixTimeMilliseconds(),
                campaign.TraceParent,
                idempotencyKey,
            });
            if (added == 0)
                return (await sql.First<CampaignRow>(
                    "select * from campaigns where idempotency_key = @idempotencyKey", new { idempotencyKey }))!.ToCampaign();
            await ObjectLedger.Hold(sql, objects.Select(sha256 => (campaign.Id, sha256)));
            await Outbox.Wake(sql, campaign);
            await Announce(sql, campaign, []);
            return campaign;
        }, cancellation);

    public Task<Campaign?> Find(string id, CancellationToken cancellation) => database.Read(async sql =>
        (await sql.First<CampaignRow>("select * from campaigns where id = @id", new { id }))?.ToCampaign(), cancellation);

    /// <summary>Newest first, starting after the campaign <paramref name="afterId"/>.</summary>
    public Task<List<Campaign>> List(string? afterId, int limit, CancellationToken cancellation) => database.Read(async sql =>
        (await sql.Query<CampaignRow>(
            $"select * from campaigns {(afterId is null ? "" : "where id < @afterId")} order by id desc limit @limit",
            new { afterId, limit })).ConvertAll(row => row.ToCampaign()), cancellation);

    /// <summary>The counts of each analysis.</summary>
    public Task<SortedDictionary<string, TaskCounts>> Progress(string id, CancellationToken cancellation) =>
        database.Read(sql => Progress(sql, id), cancellation);

    /// <summary>Ends a campaign. Of two coordinators that get here, the second changes nothing.</summary>
    /// <param name="planned">The campaign as it was when planning began.</param>
    /// <param name="outcome">Its results, or why it has none.</param>
    /// <param name="staleKeys">Tasks of an earlier round that the final plan no longer has.</param>
    /// <param name="failures">Events for errors that the plan found, rather than a task.</param>
    /// <param name="cancellation">Stops the wait for the ledger.</param>
    public Task End(
        Campaign planned, CampaignOutcome outcome, IEnumerable<string> staleKeys, IEnumerable<CloudEvent> failures,
        CancellationToken cancellation) =>
        database.Write(async sql =>
        {
            if (await CampaignRow.LockActive(sql, planned.Id) is not { } campaign || campaign.Round != planned.Round)
                return;
            // Their objects pass to the campaign, and are freed with it.
            var stale = staleKeys.Select(key => new { campaign.Id, key }).ToList();
            await sql.Execute(
                "insert into object_uses select @Id, sha256, since_ms from object_uses where owner = @key on conflict do nothing", stale);
            await sql.Execute("delete from tasks where campaign_id = @Id and key = @key", stale);
            var state = outcome.Delivery is null ? CampaignState.Failed
                : outcome.Errors > 0 ? CampaignState.CompletedWithErrors
                : CampaignState.Completed;
            await Close(sql, campaign with { State = state, Outcome = outcome }, failures);
        }, cancellation);

    /// <summary>False if it had already ended. Running tasks stop when their workers next renew them.</summary>
    public Task<bool> Cancel(string id, CancellationToken cancellation) => database.Write(async sql =>
    {
        if (await CampaignRow.LockActive(sql, id) is not { } campaign)
            return false;
        await Close(sql, campaign with { State = CampaignState.Cancelled }, []);
        return true;
    }, cancellation);

    /// <summary>
    /// Starts an ended campaign again, keeping the tasks that were done. False if it has not ended or has nothing to retry.
    /// </summary>
    public Task<bool> Retry(string id, CancellationToken cancellation) => database.Write(async sql =>
    {
        // A collection must not see the tasks vanish between listing orphaned objects and forgetting their owners.
        await sql.Lock(LedgerLock.Objects, shared: true);
        var row = await sql.First<CampaignRow>("""
            update campaigns set state = 'queued', round = round + 1, ended_ms = null, outcome = null
            where id = @id and state in ('completed_with_errors', 'failed', 'cancelled') returning *
            """, new { id });
        if (row is null)
            return false;
        await sql.Execute("delete from tasks where campaign_id = @id and reusable = 0", new { id });
        await Outbox.Wake(sql, row.ToCampaign());
        await Announce(sql, row.ToCampaign(), []);
        return true;
    }, cancellation);

    /// <summary>Forgets campaigns. <see cref="ObjectLedger.Collect"/> then frees the objects that only they used.</summary>
    public Task Delete(IEnumerable<string> ids, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Objects);
        var campaigns = ids.Select(id => new { id }).ToList();
        await sql.Execute("delete from campaigns where id = @id", campaigns);
        await sql.Execute("delete from tasks where campaign_id = @id", campaigns);
    }, cancellation);

    /// <summary>The same for those that ended before a time. One that is retried meanwhile stays.</summary>
    public Task DeleteEndedBefore(DateTimeOffset time, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Objects);
        var before = new { ms = time.ToUnixTimeMilliseconds() };
        var ids = await sql.Query<string>("delete from campaigns where ended_ms < @ms returning id", before);
        await sql.Execute("delete from tasks where campaign_id = @id", ids.ConvertAll(id => new { id }));
    }, cancellation);

    private async Task Close(Transaction sql, Campaign campaign, IEnumerable<CloudEvent> failures)
    {
        await sql.Execute("update campaigns set state = @state, outcome = @outcome, ended_ms = @NowMs where id = @Id",
            new
            {
                campaign.Id,
                state = Names.Of(campaign.State),
                outcome = campaign.Outcome is null ? null : Json.Text(campaign.Outcome),
                sql.NowMs,
            });
        await sql.Execute("update tasks set state = 'waiting', due_ms = null where campaign_id = @Id and state in ('queued', 'running')",
            new { campaign.Id });
        await Announce(sql, campaign, failures);
    }

    private async Task Announce(Transaction sql, Campaign campaign, IEnumerable<CloudEvent> before)
    {
        var counts = TaskCounts.Sum((await Progress(sql, campaign.Id)).Values);
        await outbox.Announce(sql, before.Concat(Enumerable.Repeat(campaign, 1).Select(it => CloudEvent.OfCampaign(it, counts, sql.Now))));
    }

    private static async Task<SortedDictionary<string, TaskCounts>> Progress(Transaction sql, string id)
    {
        var rows = await sql.Query<(string Queue, long Total, long Done, long Failed, long Reused)>("""
            select queue, count(*), count(*) filter (where state = 'done'),
                count(*) filter (where state = 'failed'), count(*) filter (where reused = 1)
            from tasks where campaign_id = @id group by queue
            """, new { id });
        return new(
            rows.ToDictionary(row => row.Queue, row => new TaskCounts(row.Total, row.Done, row.Failed, row.Reused)),
            StringComparer.Ordinal);
    }
}
