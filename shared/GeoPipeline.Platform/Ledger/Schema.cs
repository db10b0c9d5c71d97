namespace GeoPipeline.Platform.Ledger;

/// <summary>The ledger's tables. A released migration is never edited: a change is a new one at the end.</summary>
internal static class Schema
{
    public static long Version => Migrations("").Length;

    public static Task Migrate(Database database, CancellationToken cancellation) => database.Write(async sql =>
    {
        await sql.Lock(LedgerLock.Schema);
        await sql.Execute("create table if not exists schema_versions (version bigint primary key, applied_ms bigint not null)");
        var stored = await sql.First<long>("select coalesce(max(version), 0) from schema_versions");
        var migrations = Migrations(database.SerialKey);
        if (stored > migrations.Length)
            throw new InvalidDataException(
                $"The ledger has schema {stored}, and this GeoPipeline knows only up to {migrations.Length}. Upgrade it.");
        for (var version = stored + 1; version <= migrations.Length; version++)
        {
            await sql.Execute(migrations[version - 1]);
            await sql.Execute("insert into schema_versions values (@version, @NowMs)", new { version, sql.NowMs });
        }
    }, cancellation);

    private static string[] Migrations(string serialKey) =>
    [
        $"""
        create table campaigns (
            id text primary key,
            name text not null,
            state text not null,
            input text not null,
            round bigint not null,
            submitted_ms bigint not null,
            touched_ms bigint not null,
            ended_ms bigint,
            outcome text,
            trace_parent text,
            idempotency_key text unique);
        create index campaigns_by_state on campaigns (state);

        create table tasks (
            campaign_id text not null,
            key text not null,
            seq bigint not null,
            kind text not null,
            queue text not null,
            batch text not null,
            state text not null,
            reused bigint not null,
            reusable bigint not null,
            attempts bigint not null,
            due_ms bigint,
            ended_ms bigint,
            claim text,
            subject text not null,
            scenario text,
            error text,
            reads text not null,
            input text not null,
            result text,
            primary key (campaign_id, key));
        create index tasks_by_state on tasks (campaign_id, state, queue, seq, reused);
        create index tasks_by_batch on tasks (campaign_id, batch, state);
        create index tasks_by_key on tasks (key, reusable);
        create index tasks_by_due on tasks (due_ms) where due_ms is not null;
        create index tasks_by_end on tasks (ended_ms, state, queue, campaign_id) where ended_ms is not null;
        create index tasks_with_findings on tasks (campaign_id, seq) where result like '%"severity":%';

        create table object_uses (owner text not null, sha256 text not null, since_ms bigint not null, primary key (owner, sha256));
        create index object_uses_by_object on object_uses (sha256);
        create table garbage (sha256 text primary key);

        create table outbox (id {serialKey}, queue text not null, campaign_id text not null, batch text, trace_parent text);
        create table events (seq {serialKey}, id text not null unique, type text not null, at_ms bigint not null, body text not null);
        create table cursors (name text primary key, position bigint not null);
        create table webhook_deliveries (webhook text not null, seq bigint not null, enqueued bigint not null, primary key (webhook, seq));

        create table facts (name text primary key, value text not null);
        create table api_keys (
            name text primary key, sha256 text not null, scope text not null, created_ms bigint not null, revoked_ms bigint);
        create table sessions (sha256 text primary key, key_sha256 text not null, expires_ms bigint not null);
        create table workers (id text primary key, queues text not null, concurrency bigint not null, seen_ms bigint not null);
        """,
    ];
}
