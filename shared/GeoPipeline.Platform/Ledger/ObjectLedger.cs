using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Platform.Ledger;

/// <summary>
/// Who uses each stored object: a campaign, a task key, or an upload that awaits its campaign. An object is held before it is written,
/// and freed only under a lock that holding shares, so the collector can never take what somebody is about to rely on.
/// </summary>
internal sealed class ObjectLedger(Database database, IObjectStore store)
{
    private const string UploadPrefix = "upload ";
    private const int FreedAtOnce = 50;

    /// <summary>How long a broken upload can be resumed.</summary>
    public static readonly TimeSpan UploadLifetime = TimeSpan.FromHours(24);

    /// <summary>The owner of an object that no campaign has yet. Its hold ends by itself.</summary>
    public static string Upload(string id) => UploadPrefix + id;

    public Task Hold(IEnumerable<(string Owner, string Sha256)> uses, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Objects, shared: true);
        await Hold(sql, uses);
    }, cancellation);

    // Sorted, so that two transactions that hold the same objects cannot deadlock.
    public static Task Hold(Transaction sql, IEnumerable<(string Owner, string Sha256)> uses) => sql.Execute(
        "insert into object_uses values (@Owner, @Sha256, @NowMs) on conflict (owner, sha256) do update set since_ms = @NowMs",
        uses.Distinct().Order().Select(use => new { use.Owner, use.Sha256, sql.NowMs }).ToList());

    /// <summary>Ends holds. An object that nobody else uses is freed by the next collection.</summary>
    public Task Release(IEnumerable<(string Owner, string Sha256)> uses, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Objects);
        var rows = uses.Select(use => new { use.Owner, use.Sha256 }).ToList();
        await sql.Execute("delete from object_uses where owner = @Owner and sha256 = @Sha256", rows);
        await sql.Execute("""
            insert into garbage select @Sha256 where not exists (select 1 from object_uses where sha256 = @Sha256) on conflict do nothing
            """, rows);
    }, cancellation);

    /// <summary>Drops a damaged object, and stops the results that contain it from being reused.</summary>
    public async Task Condemn(string sha256, CancellationToken cancellation)
    {
        await database.Write(sql => sql.Execute(
            "update tasks set reusable = 0 where key in (select owner from object_uses where sha256 = @sha256)",
            new { sha256 }), cancellation);
        await store.Delete(sha256, cancellation);
    }

    /// <summary>Frees every object whose owners are gone. A crash part-way leaves the rest listed for next time.</summary>
    public async Task Collect(CancellationToken cancellation)
    {
        await database.Write(async sql =>
        {
            await sql.Lock(LedgerLock.Objects);
            const string Orphaned = $"""
                not exists (select 1 from campaigns where id = owner) and not exists (select 1 from tasks where key = owner)
                and not (owner like '{UploadPrefix}%' and since_ms > @expiredMs)
                """;
            var values = new { expiredMs = sql.NowMs - (long)UploadLifetime.TotalMilliseconds };
            await sql.Execute(
                $"insert into garbage select distinct sha256 from object_uses where {Orphaned} on conflict do nothing", values);
            await sql.Execute($"delete from object_uses where {Orphaned}", values);
        }, cancellation);
        while (await database.Write(sql => FreeSome(sql, cancellation), cancellation))
            cancellation.ThrowIfCancellationRequested();
    }

    private async Task<bool> FreeSome(Transaction sql, CancellationToken cancellation)
    {
        await sql.Lock(LedgerLock.Objects);
        var listed = await sql.Query<(string Sha256, long Uses)>(
            $"select sha256, (select count(*) from object_uses where sha256 = garbage.sha256) from garbage limit {FreedAtOnce}");
        foreach (var (sha256, _) in listed.Where(item => item.Uses == 0))
            await store.Delete(sha256, cancellation);
        await sql.Execute("delete from garbage where sha256 = @Sha256", listed.Select(item => new { item.Sha256 }).ToList());
        return listed.Count == FreedAtOnce;
    }
}
