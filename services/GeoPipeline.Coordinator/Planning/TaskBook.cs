using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>The tasks of one pass over the plan, matched by key with those that the ledger already has.</summary>
internal sealed class TaskBook(string campaignId, TaskLedger ledger, IEnumerable<TaskRecord> recorded, Provenance provenance)
{
    // Enough batches to keep a few workers busy, even when a small campaign would fit into one.
    private const int FewestBatches = 8;

    private readonly Dictionary<string, TaskRecord> unclaimed = recorded.ToDictionary(task => task.Key);
    private readonly Dictionary<string, PlannedTask> planned = [];
    private readonly List<(PlannedTask Task, PlannedTask[] After)> unregistered = [];
    private long nextSeq = recorded.Select(task => task.Seq + 1).DefaultIfEmpty().Max();

    public Provenance Provenance => provenance;

    public bool AllEnded => planned.Values.All(task => task.HasEnded);

    /// <summary>Tasks in the ledger that this plan did not ask for.</summary>
    public IEnumerable<string> StaleKeys => unclaimed.Keys;

    /// <summary>Asking twice for the same key gives the same task.</summary>
    public PlannedTask<TOutput> Add<TInput, TOutput>(
        TaskKind<TInput, TOutput> kind, string subject, string? scenario, TInput input, PlannedTask[] after, out bool isNew)
    {
        var json = Json.Text(input);
        var key = kind.KeyFor(json);
        isNew = !planned.TryGetValue(key, out var known);
        if (known is not null)
            return (PlannedTask<TOutput>)known;
        var task = new PlannedTask<TOutput>(unclaimed.Remove(key, out var record) ? record : new TaskRecord
        {
            CampaignId = campaignId,
            Key = key,
            Seq = nextSeq++,
            Kind = kind.Name,
            Queue = kind.Queue,
            // PostgreSQL refuses a NUL in text, and an id from a damaged file may hold one.
            Subject = subject.Replace('\0', ' '),
            Scenario = scenario?.Replace('\0', ' '),
            Input = json,
        });
        if (record is null)
            unregistered.Add((task, after));
        planned[key] = task;
        provenance.Note(task.Record);
        return task;
    }

    /// <summary>Puts the new tasks into the ledger, which queues them or finds that they were done before.</summary>
    public async Task Register(CancellationToken cancellation)
    {
        if (unregistered.Count == 0)
            return;
        var records = unregistered.GroupBy(item => item.Task.Record.Kind).SelectMany(group =>
            group.Chunk(Math.Clamp(group.Count() / FewestBatches, 1, Catalog.Kinds[group.Key].BatchSize)).SelectMany(batch =>
                batch.Select(item => item.Task.Record with
                {
                    Batch = batch[0].Task.Record.Key,
                    Reads = Json.Text(provenance.ReadsOf(item.Task.Record, item.After.Select(task => task.Record.Key))),
                }))).ToList();
        unregistered.Clear();
        foreach (var reused in await ledger.Register(campaignId, records, cancellation))
        {
            planned[reused.Key].Record = reused;
            provenance.Note(reused);
        }
    }
}
