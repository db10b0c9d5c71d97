using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Events;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;

namespace GeoPipeline.Platform.Ledger;

/// <summary>A task's life in the ledger. Every step is one transaction, and repeating any step changes nothing.</summary>
internal sealed class TaskLedger(Database database, Outbox outbox, PipelineOptions options)
{
    private const string Outcome = "key, seq, kind, queue, subject, scenario, state, reused, attempts, error, result";

    /// <summary>What the plan needs of every task that a campaign has so far.</summary>
    public Task<List<TaskRecord>> Outcomes(string campaignId, CancellationToken cancellation) =>
        database.Read(sql => sql.Query<TaskRecord>(
            $"select {Outcome} from tasks where campaign_id = @campaignId", new { campaignId }), cancellation);

    /// <summary>A page of tasks in the order of the plan, without their results.</summary>
    public Task<List<TaskRecord>> List(string campaignId, string? state, long afterSeq, int limit, CancellationToken cancellation) =>
        database.Read(sql => sql.Query<TaskRecord>($"""
            select key, seq, kind, queue, subject, scenario, state, reused, attempts, error, reads, input from tasks
            where campaign_id = @campaignId and seq > @afterSeq {(state is null ? "" : "and state = @state")} order by seq limit @limit
            """, new { campaignId, state, afterSeq, limit }), cancellation);

    public Task<bool> HasOutstanding(string campaignId, CancellationToken cancellation) =>
        database.Read(sql => HasOutstanding(sql, campaignId), cancellation);

    /// <summary>Adds tasks to a campaign. Returns those that some campaign has already done: they are done here too.</summary>
    public Task<List<TaskRecord>> Register(string campaignId, IReadOnlyList<TaskRecord> tasks, CancellationToken cancellation) =>
        database.Write(async sql =>
        {
            // While this is held, nothing frees the objects of a result that is being reused.
            await sql.Lock(LedgerLock.Objects, shared: true);
            if (await CampaignRow.LockActive(sql, campaignId) is not { } campaign)
                return [];
            await sql.Execute("update campaigns set state = 'running' where id = @campaignId", new { campaignId });
            // Another coordinator may have added tasks since this one counted them, and paging needs every place to be unique.
            var free = await sql.First<long>(
                "select coalesce(max(seq) + 1, 0) from tasks where campaign_id = @campaignId", new { campaignId });
            var shift = Math.Max(0, free - tasks.Min(task => task.Seq));
            var added = await sql.Execute("""
                insert into tasks
                    (campaign_id, key, seq, kind, queue, batch, subject, scenario, reads, input, attempts, state, reused, reusable, result)
                select @CampaignId, @Key, @Seq, @Kind, @Queue, @Batch, @Subject, @Scenario, @Reads, @Input, 0,
                    case when earlier.result is null then 'waiting' else 'done' end,
                    coalesce(earlier.reusable, 0), coalesce(earlier.reusable, 0), earlier.result
                from (select 1) as one
                left join (select result, reusable from tasks where key = @Key and reusable = 1 limit 1) as earlier on true
                where true on conflict do nothing
                """, tasks.Select(task => task with { Seq = task.Seq + shift }).ToList());
            foreach (var queue in tasks.Select(task => task.Queue).Distinct())
                await outbox.Release(sql, campaign, queue);
            var keys = tasks.Select(task => task.Key).ToHashSet();
            var done = await sql.Query<TaskRecord>(
                $"select {Outcome} from tasks where campaign_id = @campaignId and state = 'done' and seq >= @first",
                new { campaignId, first = added == tasks.Count ? free : 0 });
            done.RemoveAll(task => !keys.Contains(task.Key));
            await outbox.Announce(sql, done.SelectMany(task => EventsOf(sql, campaign, task, Json.Read<TaskResult>(task.Result!))));
            return done;
        }, cancellation);

    /// <summary>Takes a batch's queued tasks, and releases the next batch in its place. A repeated or stale message finds none.</summary>
    public Task<List<TaskRecord>> Claim(RunBatch message, string claim, CancellationToken cancellation) => database.Write(async sql =>
    {
        if (await CampaignRow.LockActive(sql, message.CampaignId) is not { } campaign)
            return [];
        var tasks = await sql.Query<TaskRecord>("""
            update tasks set state = 'running', attempts = attempts + 1, claim = @claim, due_ms = @due
            where campaign_id = @CampaignId and batch = @Batch and state = 'queued'
            returning campaign_id, key, seq, kind, queue, batch, subject, scenario, attempts, input
            """, new { message.CampaignId, message.Batch, claim, due = LeaseEnd(sql) });
        if (tasks.Count > 0)
            await outbox.Release(sql, campaign, tasks[0].Queue);
        return tasks.OrderBy(task => task.Seq).ToList();
    }, cancellation);

    /// <summary>Sends a batch's message again if it is still queued: a stopping worker had taken it off the bus.</summary>
    public Task Resend(RunBatch message, CancellationToken cancellation) => database.Write(async sql =>
    {
        if (await CampaignRow.LockActive(sql, message.CampaignId) is { } campaign && await sql.First<string>(
            "select queue from tasks where campaign_id = @CampaignId and batch = @Batch and state = 'queued' limit 1",
            message) is { } queue)
        {
            await outbox.Queue(sql, campaign, queue, message.Batch);
        }
    }, cancellation);

    /// <summary>Extends a claim. False if it is void: the campaign was cancelled, or the tasks went to another worker.</summary>
    public Task<bool> Renew(RunBatch message, string claim, CancellationToken cancellation) => database.Write(async sql =>
        await CampaignRow.LockActive(sql, message.CampaignId) is not null && await sql.Execute(
            "update tasks set due_ms = @due where campaign_id = @CampaignId and batch = @Batch and state = 'running' and claim = @claim",
            new { message.CampaignId, message.Batch, claim, due = LeaseEnd(sql) }) > 0, cancellation);

    /// <summary>Records how a claim's tasks ended, with their events, and wakes the coordinator if they were the last.</summary>
    /// <returns>False if the campaign has ended or is gone, so that nothing was recorded.</returns>
    public Task<bool> Finish(string campaignId, string claim, IReadOnlyList<TaskAttempt> attempts, CancellationToken cancellation) =>
        database.Write(async sql =>
        {
            if (await CampaignRow.LockActive(sql, campaignId) is not { } campaign)
                return false;
            await Record(sql, campaign, claim, attempts);
            return true;
        }, cancellation);

    /// <summary>Takes back the tasks of silent workers, and sends again the messages that nobody answered.</summary>
    /// <param name="everything">Treat all as overdue: the only process has just started, so nothing is running or on the bus.</param>
    /// <param name="cancellation">Stops the sweep between campaigns.</param>
    public async Task Sweep(bool everything, CancellationToken cancellation)
    {
        var active = await database.Read(sql => sql.Query<string>(
            "select id from campaigns where state in ('queued', 'running')"), cancellation);
        foreach (var id in active)
            await database.Write(sql => Sweep(sql, id, everything ? long.MaxValue : sql.NowMs), cancellation);
    }

    /// <summary>The broker gave up on a message, because it killed every worker that took it. That counts as an attempt.</summary>
    public Task FailUndeliverable(RunBatch message, CancellationToken cancellation) => database.Write(async sql =>
    {
        if (await CampaignRow.LockActive(sql, message.CampaignId) is not { } campaign)
            return;
        const string Claim = "dead letter";
        var tasks = await sql.Query<TaskRecord>($"""
            update tasks set state = 'running', attempts = attempts + 1, claim = @Claim
            where campaign_id = @CampaignId and batch = @Batch and state = 'queued' returning {Outcome}
            """, new { message.CampaignId, message.Batch, Claim });
        await Record(sql, campaign, Claim,
            [.. tasks.Select(task => new TaskAttempt(task, Error: "The broker could not deliver it to any worker."))]);
    }, cancellation);

    private async Task Sweep(Transaction sql, string id, long dueMs)
    {
        if (await CampaignRow.LockActive(sql, id) is not { } campaign)
            return;
        // A message that is still in the outbox is not lost. Repeating it would fill the outbox for as long as the broker is away.
        var unsent = await sql.Query<OutboxRow>("select queue, batch from outbox where campaign_id = @id", new { id });
        var unanswered = await sql.Query<TaskRecord>(
            "select distinct queue, batch from tasks where campaign_id = @id and state = 'queued' and due_ms < @dueMs", new { id, dueMs });
        foreach (var batch in unanswered.ExceptBy(unsent.Select(row => row.Batch), task => task.Batch))
            await outbox.Queue(sql, campaign, batch.Queue, batch.Batch);
        const string Claim = "sweep";
        var lost = await sql.Query<TaskRecord>(
            $"update tasks set claim = @Claim where campaign_id = @id and state = 'running' and due_ms < @dueMs returning {Outcome}",
            new { id, dueMs, Claim });
        if (lost.Count > 0 || !unsent.Exists(row => row.Queue == AdvanceCampaign.Queue))
            await Record(sql, campaign, Claim, [.. lost.Select(task => new TaskAttempt(task, Error: "Its worker died or fell silent."))]);
    }

    private async Task Record(Transaction sql, Campaign campaign, string claim, IReadOnlyList<TaskAttempt> attempts)
    {
        var events = new List<Func<IEnumerable<CloudEvent>>>();
        foreach (var attempt in attempts)
        {
            var task = attempt.Task;
            if (attempt.Result is { } result)
            {
                if (await Succeed(sql, campaign.Id, task.Key, result))
                    events.Add(() => EventsOf(sql, campaign, task, result));
            }
            else if (await TakeBack(sql, campaign.Id, claim, attempt) == TaskStates.Failed)
            {
                events.Add(() => [CloudEvent.OfFailure(campaign, task.Queue, (task with { Error = attempt.Error }).AsProblem(), sql.Now)]);
            }
        }
        foreach (var queue in attempts.Where(attempt => attempt.Result is null).Select(attempt => attempt.Task.Queue).Distinct())
            await outbox.Release(sql, campaign, queue);
        if (!await HasOutstanding(sql, campaign.Id))
            await Outbox.Wake(sql, campaign);
        await outbox.Announce(sql, events.SelectMany(create => create()));
    }

    // Any attempt's result will do, even that of a worker given up for dead: they are all the same bytes. The first one counts.
    private static async Task<bool> Succeed(Transaction sql, string campaignId, string key, TaskResult result) => await sql.Execute("""
        update tasks set state = 'done', reusable = 1, result = @result, error = null, due_ms = null, ended_ms = @NowMs
        where campaign_id = @campaignId and key = @key and state not in ('done', 'failed')
        """, new { campaignId, key, result = Json.Text(result), sql.NowMs }) > 0;

    // A task that is tried again becomes a batch of its own, so that one bad task cannot take its neighbours down twice.
    private async Task<string?> TakeBack(Transaction sql, string campaignId, string claim, TaskAttempt attempt)
    {
        var (task, tried) = (attempt.Task, attempt.Error is not null);
        if (tried)
            Telemetry.TaskFailures.Add(1, KeyValuePair.Create<string, object?>("queue", task.Queue));
        var state = tried && (attempt.IsFinal || task.Attempts >= options.MaxAttempts) ? TaskStates.Failed : TaskStates.Waiting;
        return await sql.First<string>("""
            update tasks set state = @state, batch = @batch, attempts = @attempts, error = @Error, due_ms = null, ended_ms = @NowMs
            where campaign_id = @campaignId and key = @Key and state = 'running' and claim = @claim returning state
            """,
            new
            {
                campaignId,
                task.Key,
                claim,
                state,
                batch = $"retry {task.Key}",
                attempts = task.Attempts - (tried ? 0 : 1),
                attempt.Error,
                sql.NowMs,
            });
    }

    private static async Task<bool> HasOutstanding(Transaction sql, string campaignId) => await sql.First<string>(
        "select state from tasks where campaign_id = @campaignId and state in ('waiting', 'queued', 'running') limit 1",
        new { campaignId }) is not null;

    // A step on the way to a result is not announced, but its errors are: they may be all that is ever heard of its subject.
    private static IEnumerable<CloudEvent> EventsOf(Transaction sql, Campaign campaign, TaskRecord task, TaskResult result) =>
        Catalog.Kinds.GetValueOrDefault(task.Kind)?.Announced == true
            ? [CloudEvent.OfResult(campaign, task.Queue, task.Subject, task.Scenario, task.Key, result, sql.Now)]
            : result.Problems.Where(problem => problem.Severity == Severity.Error)
                .Select(problem => CloudEvent.OfFailure(campaign, task.Queue, problem, sql.Now));

    private long LeaseEnd(Transaction sql) => sql.NowMs + (long)options.Lease.TotalMilliseconds;
}
