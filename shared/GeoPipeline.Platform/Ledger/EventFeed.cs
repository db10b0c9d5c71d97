namespace GeoPipeline.Platform.Ledger;

/// <summary>A recorded event. <see cref="Body"/> is the CloudEvent as JSON.</summary>
internal sealed record StoredEvent
{
    public long Seq { get; init; }

    public string Type { get; init; } = "";

    public string Body { get; init; } = "";
}

/// <summary>The events in the order of their commits, so that a reader who remembers one position misses none.</summary>
internal sealed class EventFeed(Database database)
{
    public Task<List<StoredEvent>> After(long position, int limit, CancellationToken cancellation) =>
        database.Read(sql => After(sql, position, limit), cancellation);

    /// <summary>
    /// Hands a named reader the events that it has not had, and moves its position if it returns. Of several processes one reads at a time.
    /// </summary>
    /// <returns>Whether it had a full page, so that more may be waiting.</returns>
    public async Task<bool> Follow(
        string reader, int limit, Func<Transaction, IReadOnlyList<StoredEvent>, Task> handle, CancellationToken cancellation)
    {
        const string Unread = "select seq from events where seq > coalesce((select position from cursors where name = @reader), 0) limit 1";
        if (await database.Read(sql => sql.First<long?>(Unread, new { reader }), cancellation) is null)
            return false;
        return await database.Write(async sql =>
        {
            await sql.Execute(
                "insert into cursors select @reader, 0 where not exists (select 1 from cursors where name = @reader) "
                + "on conflict do nothing",
                new { reader });
            if (await sql.First<long?>($"select position from cursors where name = @reader {database.SkipLocked}", new { reader })
                    is not { } position
                || await After(sql, position, limit) is not [.., var last] events)
            {
                return false;
            }
            await handle(sql, events);
            await sql.Execute("update cursors set position = @Seq where name = @reader", new { reader, last.Seq });
            return events.Count == limit;
        }, cancellation);
    }

    public Task DeleteBefore(DateTimeOffset time, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Execute("delete from events where at_ms < @ms", new { ms = time.ToUnixTimeMilliseconds() });
        await sql.Execute("delete from webhook_deliveries where not exists (select 1 from events where seq = webhook_deliveries.seq)");
    }, cancellation);

    private static Task<List<StoredEvent>> After(Transaction sql, long position, int limit) =>
        sql.Query<StoredEvent>("select seq, type, body from events where seq > @position order by seq limit @limit",
            new { position, limit });
}
