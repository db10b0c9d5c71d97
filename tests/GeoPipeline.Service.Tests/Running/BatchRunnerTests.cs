using System.Buffers;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Running;
using Microsoft.Extensions.Logging.Abstractions;

namespace GeoPipeline.Service.Tests.Running;

/// <summary>A worker whose surroundings change at the worst moment.</summary>
public sealed class BatchRunnerTests : IAsyncDisposable
{
    private static readonly TaskKind<int, NoOutput> Kind = new("test", 1, "queue");
    private static readonly PipelineOptions Options = new() { IsService = true };
    private readonly TempFolder folder = new();
    private readonly Outages outages = new(Options, NullLogger<Outages>.Instance);
    private readonly SqliteDatabase database;
    private readonly InterruptedStore store;

    public BatchRunnerTests()
    {
        database = new SqliteDatabase(Path.Combine(folder.Path, "ledger.db"), flushToDisk: false);
        store = new InterruptedStore(new FolderObjectStore(Path.Combine(folder.Path, "objects"), flushToDisk: false));
    }

    private static CancellationToken None => CancellationToken.None;

    private CampaignLedger Campaigns => new(database, new Outbox(Options));

    private TaskLedger Tasks => new(database, new Outbox(Options), Options);

    private ObjectLedger Objects => new(database, store);

    public async ValueTask DisposeAsync()
    {
        await database.DisposeAsync();
        folder.Dispose();
    }

    [Fact]
    public async Task An_outage_longer_than_a_tasks_time_limit_costs_it_no_attempt()
    {
        var id = await Planned();
        store.Before = () => throw new OutageException("The store is away", new IOException());

        await Run(id, context => context.Read(Artifact.Of([1])), Options with { TaskTimeout = TimeSpan.FromSeconds(2) });

        var task = Assert.Single(await Tasks.Outcomes(id, None));
        Assert.Equal((TaskStates.Queued, 0), (task.State, task.Attempts));
    }

    [Fact]
    public async Task An_object_that_is_written_just_after_its_campaign_was_deleted_is_still_freed()
    {
        var id = await Planned();
        store.Before = async () =>
        {
            await Campaigns.Delete([id], None);
            await Objects.Collect(None);
        };

        await Run(id, context => context.Store("result"u8.ToArray()), Options);
        Assert.Single(folder.Objects);
        await Objects.Collect(None);

        Assert.Empty(folder.Objects);
    }

    [Fact]
    public async Task A_task_that_was_left_behind_while_it_wrote_damages_no_object()
    {
        await Planned();
        var (storage, slow) = (new BatchStorage(store, Objects, outages), new TaskCompletionSource());
        var content = "result"u8.ToArray();
        var artifact = storage.For("key", None).Store(content);
        store.Before = () => slow.Task;
        var leftBehind = storage.Flush(None);

        store.Before = () => Task.CompletedTask;
        await storage.Flush(None);
        Array.Clear(ArrayPool<byte>.Shared.Rent(content.Length));
        slow.SetResult();
        await leftBehind;

        Assert.Equal(content, await store.Read(artifact, None));
    }

    private async Task<string> Planned()
    {
        await Schema.Migrate(database, None);
        await store.Prepare(None);
        var (id, input) = (CampaignLedger.NewId(), new CampaignInput(Artifact.Empty, Artifact.Empty, new()));
        await Campaigns.Submit(new Campaign(id, "Test", CampaignState.Queued, input, DateTimeOffset.UtcNow), [], null, None);
        var task = new TaskRecord { CampaignId = id, Kind = Kind.Name, Queue = Kind.Queue, Batch = "batch", Input = "0" };
        await Tasks.Register(id, [task with { Key = Kind.KeyFor(task.Input) }], None);
        return id;
    }

    private async Task Run(string id, Action<TaskContext> work, PipelineOptions options)
    {
        using var runner = new BatchRunner([new Handler(work)], Tasks, Objects, store, outages, options, NullLogger<BatchRunner>.Instance);
        await runner.Run(new(id, "batch"), None);
    }

    private sealed class Handler(Action<TaskContext> work) : TaskHandler<int, NoOutput>(BatchRunnerTests.Kind)
    {
        protected override NoOutput Run(int input, TaskContext context)
        {
            work(context);
            return NoOutput.Value;
        }
    }

    private sealed class InterruptedStore(IObjectStore inner) : IObjectStore
    {
        /// <summary>Happens before each object is read or written.</summary>
        public Func<Task> Before { get; set; } = () => Task.CompletedTask;

        public Task Prepare(CancellationToken cancellation) => inner.Prepare(cancellation);

        public Task<long?> LengthOf(string sha256, CancellationToken cancellation) => inner.LengthOf(sha256, cancellation);

        public Task Delete(string sha256, CancellationToken cancellation) => inner.Delete(sha256, cancellation);

        public async Task Put(Artifact artifact, Stream content, CancellationToken cancellation)
        {
            await Before();
            await inner.Put(artifact, content, cancellation);
        }

        public async Task<Stream?> Open(Artifact artifact, CancellationToken cancellation)
        {
            await Before();
            return await inner.Open(artifact, cancellation);
        }
    }
}
