namespace GeoPipeline.Platform.Ledger;

/// <summary>A queue's outstanding tasks over all campaigns. Waiting ones have not been released to the bus yet.</summary>
internal sealed record QueueDepth(string Queue, long Waiting, long Queued, long Running);

internal sealed record WorkerSighting(string Id, string Queues, long Concurrency, long SeenMs);

/// <summary>What an operator asks of the ledger.</summary>
internal sealed class OperationsLedger(Database database)
{
    private static readonly TimeSpan ForgottenAfter = TimeSpan.FromHours(1);

    public async Task<List<QueueDepth>> QueueDepths(CancellationToken cancellation)
    {
        var counts = await database.Read(sql => sql.Query<(string Queue, string State, long Count)>("""
            select queue, state, count(*) from tasks
            where campaign_id in (select id from campaigns where state in ('queued', 'running'))
                and state in ('waiting', 'queued', 'running')
            group by queue, state
            """), cancellation);
        long Count(string queue, string state) => counts.Find(row => row.Queue == queue && row.State == state).Count;
        return [.. Contracts.Catalog.Queues.Select(queue =>
            new QueueDepth(queue, Count(queue, TaskStates.Waiting), Count(queue, TaskStates.Queued), Count(queue, TaskStates.Running)))];
    }

    public Task NoteDeadLetter(CancellationToken cancellation) => database.Write(sql => sql.Execute(
        "insert into cursors values ('dead letters', 1) on conflict (name) do update set position = cursors.position + 1"), cancellation);

    /// <summary>How many messages the broker has given up on, ever.</summary>
    public Task<long> DeadLetters(CancellationToken cancellation) =>
        database.Read(sql => sql.First<long>("select position from cursors where name = 'dead letters'"), cancellation);

    public Task NoteWorker(string id, IEnumerable<string> queues, int concurrency, CancellationToken cancellation) =>
        database.Write(async sql =>
        {
            await sql.Execute(
                "insert into workers values (@id, @queues, @concurrency, @NowMs) on conflict (id) do update set seen_ms = @NowMs",
                new { id, queues = string.Join(", ", queues), concurrency, sql.NowMs });
            await sql.Execute("delete from workers where seen_ms < @ms", new { ms = sql.NowMs - (long)ForgottenAfter.TotalMilliseconds });
        }, cancellation);

    /// <summary>The processes that took tasks within the last hour.</summary>
    public Task<List<WorkerSighting>> Workers(CancellationToken cancellation) =>
        database.Read(sql => sql.Query<WorkerSighting>(
            "select id, queues, concurrency, seen_ms as SeenMs from workers order by id"), cancellation);
}
