using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Coordinator.Upkeep;
using GeoPipeline.Engineering;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Service.Tests.Stores;

/// <summary>One suite for both databases.</summary>
public abstract class LedgerTests : IAsyncLifetime
{
    private static readonly TaskResult Result = new(JsonSerializer.SerializeToElement(42), [], [], [], []);
    private static readonly PipelineOptions Options = new() { IsService = true, QueuedBatches = 2 };

    private readonly TempFolder folder = new();
    private Database database = null!;

    private static CancellationToken None => CancellationToken.None;

    private CampaignLedger Campaigns => new(database, new Outbox(Options));

    private TaskLedger Tasks => new(database, new Outbox(Options), Options);

    public async ValueTask InitializeAsync()
    {
        database = await NewDatabase(folder.Path);
        await Task.WhenAll(Enumerable.Range(0, 4).Select(_ => Task.Run(() => Schema.Migrate(database, None))));
    }

    public async ValueTask DisposeAsync()
    {
        if (database is not null)
            await database.DisposeAsync();
        folder.Dispose();
        GC.SuppressFinalize(this);
    }

    [Fact]
    public async Task A_ledger_from_a_newer_release_is_refused()
    {
        await database.Write(sql => sql.Execute($"insert into schema_versions values ({Schema.Version + 1}, 0)"), None);
        Assert.Contains("Upgrade", (await Assert.ThrowsAsync<InvalidDataException>(() => Schema.Migrate(database, None))).Message);
    }

    [Fact]
    public async Task Of_sixteen_racing_claims_one_wins()
    {
        var id = await Planned("a");
        var claims = await Task.WhenAll(
            Enumerable.Range(0, 16).Select(i => Task.Run(() => Tasks.Claim(new(id, "a"), $"worker {i}", None))));
        Assert.Single(claims.SelectMany(tasks => tasks));
    }

    [Fact]
    public async Task Only_a_few_batches_are_queued_and_each_claim_releases_the_next()
    {
        var id = await Planned("a", "b", "c", "d");
        Assert.Equal(["a", "b"], await Keys(id, TaskStates.Queued));
        await Tasks.Claim(new(id, "a"), "worker", None);
        Assert.Equal(["b", "c"], await Keys(id, TaskStates.Queued));
    }

    [Fact]
    public async Task The_coordinator_is_woken_once_when_racing_tasks_end()
    {
        var id = await Planned("a", "b");
        await database.Write(sql => sql.Execute("delete from outbox"), None);
        await Task.WhenAll(Task.Run(() => Do(id, "a")), Task.Run(() => Do(id, "b")));
        Assert.Equal([AdvanceCampaign.Queue], await database.Read(sql => sql.Query<string>("select queue from outbox"), None));
    }

    [Fact]
    public async Task A_task_done_in_one_campaign_is_reused_by_the_next()
    {
        await Do(await Planned("a"), "a");
        var second = await Planned("a", "b");
        Assert.Equal(new TaskCounts(Total: 2, Done: 1, Failed: 0, Reused: 1), (await Campaigns.Progress(second, None))["queue"]);
        var outcome = (await Tasks.Outcomes(second, None)).Single(task => task.Key == "a");
        Assert.Equal(42, Json.Read<TaskResult>(outcome.Result!).Output.GetInt32());
    }

    [Fact]
    public async Task Two_coordinators_that_count_differently_give_each_task_a_place_of_its_own()
    {
        await Do(await Planned("a"), "a");
        var id = await Planned("a");

        await Tasks.Register(id, [NewTask(id, "b", 0)], None);
        var done = await Tasks.Register(id, [NewTask(id, "a", 5)], None);

        Assert.Distinct((await Tasks.Outcomes(id, None)).Select(task => task.Seq));
        Assert.Equal("a", Assert.Single(done).Key);
    }

    [Fact]
    public async Task While_nothing_is_relayed_the_sweep_adds_nothing_to_the_outbox()
    {
        await Planned("a", "b");
        await Planned("c");
        await Campaigns.Submit(NewCampaign(), [], null, None);
        Task<long> Unsent() => database.Read(sql => sql.First<long>("select count(*) from outbox"), None);
        var before = await Unsent();

        await Tasks.Sweep(everything: true, None);
        Assert.Equal(before, await Unsent());

        await database.Write(sql => sql.Execute("delete from outbox"), None);
        await Tasks.Sweep(everything: true, None);
        Assert.Equal(4, await Unsent());
    }

    [Fact]
    public async Task An_error_in_a_step_is_announced_by_each_campaign_that_has_it()
    {
        var first = await Planned("a");
        var failed = Result with { Problems = [new(Severity.Error, "S", null, "code", ""), new(Severity.Warning, "S", null, "other", "")] };
        var task = Assert.Single(await Tasks.Claim(new(first, "a"), "worker", None));

        await Tasks.Finish(first, "worker", [new TaskAttempt(task, failed)], None);
        await Planned("a");

        Assert.Equal(["campaign.submitted", "analysis.failed.queue", "campaign.submitted", "analysis.failed.queue"],
            (await new EventFeed(database).After(0, 100, None)).Select(stored => stored.Type));
    }

    [Fact]
    public async Task Retention_deletes_what_ended_long_ago_with_its_objects_and_events()
    {
        var store = new FolderObjectStore(Path.Combine(folder.Path, "objects"), flushToDisk: false);
        await store.Prepare(None);
        var (objects, feed) = (new ObjectLedger(database, store), new EventFeed(database));
        var (old, retried) = (await Planned("old"), await Planned("retried"));
        await objects.Hold([("old", Artifact.HashOf([1]))], None);
        await store.Put(Artifact.Of([1]), new byte[] { 1 }, None);
        await Task.WhenAll(Campaigns.Cancel(old, None), Campaigns.Cancel(retried, None));
        await database.Write(sql => sql.Execute("update campaigns set ended_ms = 0; update events set at_ms = 0"), None);
        await Campaigns.Retry(retried, None);
        var recent = await Planned("recent");
        await Campaigns.Cancel(recent, None);

        await new UpkeepJobs(Tasks, Campaigns, objects, feed, new Retention(null)).Retain(None);
        Assert.Single(folder.Objects);
        await new UpkeepJobs(Tasks, Campaigns, objects, feed, new Retention(TimeSpan.FromDays(1))).Retain(None);

        Assert.Equal(new[] { retried, recent }.Order(), (await Campaigns.List(null, 10, None)).Select(campaign => campaign.Id).Order());
        Assert.Empty(folder.Objects);
        Assert.Equal(3, (await feed.After(0, 100, None)).Count);
    }

    [Fact]
    public async Task A_task_whose_worker_is_lost_three_times_fails_and_a_retry_forgets_that()
    {
        var id = await Planned("a");
        foreach (var batch in new[] { "a", "retry a", "retry a" })
        {
            Assert.Single(await Tasks.Claim(new(id, batch), "worker", None));
            await Tasks.Sweep(everything: false, None);
            Assert.Equal(["a"], await Keys(id, TaskStates.Running));
            await Tasks.Sweep(everything: true, None);
        }
        Assert.Equal(["a"], await Keys(id, TaskStates.Failed));

        await Campaigns.End((await Campaigns.Find(id, None))!, new CampaignOutcome { Delivery = Artifact.Empty, Errors = 1 }, [], [], None);
        Assert.True(await Campaigns.Retry(id, None));
        Assert.Empty(await Tasks.Outcomes(id, None));
    }

    [Fact]
    public async Task A_worker_given_up_for_dead_can_deliver_but_not_fail_its_successors_task()
    {
        var id = await Planned("a");
        var task = Assert.Single(await Tasks.Claim(new(id, "a"), "first", None));
        await Tasks.Sweep(everything: true, None);
        await Tasks.Claim(new(id, "retry a"), "second", None);

        Assert.False(await Tasks.Renew(new(id, "a"), "first", None));
        await Tasks.Finish(id, "first", [new TaskAttempt(task, Error: "late") { IsFinal = true }], None);
        Assert.Equal(["a"], await Keys(id, TaskStates.Running));
        await Tasks.Finish(id, "first", [new TaskAttempt(task, Result)], None);
        Assert.Equal(["a"], await Keys(id, TaskStates.Done));
    }

    [Fact]
    public async Task A_task_that_is_handed_back_loses_no_attempt()
    {
        var id = await Planned("a");
        await Tasks.Finish(id, "worker", [new TaskAttempt(Assert.Single(await Tasks.Claim(new(id, "a"), "worker", None)))], None);
        Assert.Equal(1, Assert.Single(await Tasks.Claim(new(id, "retry a"), "worker", None)).Attempts);
    }

    [Fact]
    public async Task A_cancelled_campaign_gives_out_no_more_work()
    {
        var id = await Planned("a", "b");
        await Tasks.Claim(new(id, "a"), "worker", None);
        Assert.True(await Campaigns.Cancel(id, None));
        Assert.False(await Tasks.Renew(new(id, "a"), "worker", None));
        Assert.Empty(await Tasks.Claim(new(id, "b"), "worker", None));
    }

    [Fact]
    public async Task Racing_submissions_with_one_idempotency_key_give_one_campaign()
    {
        var campaigns = await Task.WhenAll(
            Enumerable.Range(0, 8).Select(_ => Task.Run(() => Campaigns.Submit(NewCampaign(), [], "key", None))));
        Assert.Single(campaigns.Select(campaign => campaign.Id).Distinct());
    }

    [Fact]
    public async Task A_reader_of_the_feed_misses_no_event_under_concurrent_commits()
    {
        var writers = Task.WhenAll(Enumerable.Range(0, 6).Select(_ => Task.Run(async () =>
        {
            for (var i = 0; i < 25; i++)
                await Campaigns.Submit(NewCampaign(), [], null, None);
        })));
        var (feed, read) = (new EventFeed(database), new List<StoredEvent>());
        for (var last = false; !last; await Task.Yield())
        {
            last = writers.IsCompleted;
            read.AddRange(await feed.After(read.LastOrDefault()?.Seq ?? 0, 1000, None));
        }
        await writers;
        Assert.Equal(150, read.Count);
    }

    [Fact]
    public async Task Deleting_a_campaign_frees_only_the_objects_that_no_other_uses()
    {
        var store = new FolderObjectStore(Path.Combine(folder.Path, "objects"), flushToDisk: false);
        await store.Prepare(None);
        var objects = new ObjectLedger(database, store);
        async Task<string> Stored(string owner)
        {
            var content = System.Text.Encoding.UTF8.GetBytes(owner);
            await objects.Hold([(owner, Artifact.HashOf(content))], None);
            await store.Put(Artifact.Of(content), content, None);
            return Artifact.HashOf(content);
        }
        var (first, second) = (await Planned("own", "shared"), await Planned("shared"));
        string[] freed = [await Stored(first), await Stored("own")];
        string[] kept = [await Stored(second), await Stored("shared"), await Stored(ObjectLedger.Upload("file"))];

        await Campaigns.Delete([first], None);
        await objects.Collect(None);

        Assert.Equal(kept.Order(), folder.Objects);
        Assert.Empty(freed.Intersect(folder.Objects));
    }

    [Fact]
    public async Task A_revoked_key_ends_its_sessions_and_still_counts_as_defined()
    {
        var keys = new ApiKeys(database);
        var secret = (await keys.Create("ci", KeyScope.Read, None))!;
        Assert.Null(await keys.Create("ci", KeyScope.Write, None));
        var session = await keys.OpenSession((await keys.Find(secret, None))!, None);

        Assert.True(await keys.Revoke("ci", None));

        Assert.NotNull((await keys.FindBySession(session, None))!.RevokedMs);
        Assert.True(await keys.AnyDefined(None));
        Assert.DoesNotContain(secret, Json.Text(await keys.List(None)));
    }

    [Fact]
    public async Task Queue_depths_and_workers_are_reported()
    {
        var (operations, queue) = (new OperationsLedger(database), ReportTasks.Queue);
        var id = (await Campaigns.Submit(NewCampaign(), [], null, None)).Id;
        await Tasks.Register(id, [.. "abc".Select(key => NewTask(id, $"{key}", key) with { Queue = queue })], None);
        await operations.NoteWorker("host:1", [queue], 2, None);

        Assert.Contains(new QueueDepth(queue, Waiting: 1, Queued: 2, Running: 0), await operations.QueueDepths(None));
        Assert.Equal("host:1", Assert.Single(await operations.Workers(None)).Id);
    }

    private protected abstract Task<Database> NewDatabase(string folder);

    private static Campaign NewCampaign() =>
        new(CampaignLedger.NewId(), "Test", CampaignState.Queued,
            new CampaignInput(Artifact.Empty, Artifact.Empty, new()), DateTimeOffset.UtcNow);

    private static TaskRecord NewTask(string campaignId, string key, int seq) =>
        new() { CampaignId = campaignId, Key = key, Batch = key, Seq = seq, Kind = "kind", Queue = "queue" };

    /// <summary>A campaign with these tasks, each a batch of its own.</summary>
    private async Task<string> Planned(params string[] keys)
    {
        var id = (await Campaigns.Submit(NewCampaign(), [], null, None)).Id;
        await Tasks.Register(id, [.. keys.Select((key, seq) => NewTask(id, key, seq))], None);
        return id;
    }

    private async Task Do(string id, string batch) =>
        await Tasks.Finish(id, batch,
            [.. (await Tasks.Claim(new(id, batch), batch, None)).Select(task => new TaskAttempt(task, Result))], None);

    private async Task<IEnumerable<string>> Keys(string id, string state) =>
        (await Tasks.List(id, state, -1, 100, None)).Select(task => task.Key);
}

public sealed class SqliteLedgerTests : LedgerTests
{
    private protected override Task<Database> NewDatabase(string folder) =>
        Task.FromResult<Database>(new SqliteDatabase(Path.Combine(folder, "ledger.db"), flushToDisk: false));
}

public sealed class PostgresLedgerTests : LedgerTests
{
    private protected override async Task<Database> NewDatabase(string folder) => new PostgresDatabase(await Servers.NewDatabase());
}
