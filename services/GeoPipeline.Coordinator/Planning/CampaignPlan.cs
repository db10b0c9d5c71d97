using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Engineering;
using GeoPipeline.Formats;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>
/// One pass over a campaign's plan: what planners ask for, what they deliver themselves, and what each hands to the next.
/// </summary>
internal sealed class CampaignPlan(ManifestDocument document, IEnumerable<StoredFile> files, TaskBook tasks, CancellationToken cancellation)
{
    private readonly List<Action<DeliveryBuilder>> deliveries = [];
    private readonly List<PlannedTask> awaited = [];
    private readonly Dictionary<Type, object> links = [];
    private Analysis current;

    public ManifestDocument Document => document;

    public Manifest Manifest => document.Manifest;

    /// <summary>Every input file but the manifest, in ordinal order of their paths. Ingestion adds the members of archives.</summary>
    public List<CampaignFile> Files { get; } =
        [.. files.Select(file => new CampaignFile(file.Path, file.Content) { Unreadable = file.Unreadable })];

    /// <summary>The errors that planners found, for the events.</summary>
    public List<(Analysis Analysis, Problem Problem)> Errors { get; } = [];

    /// <summary>Whether a planner had to wait.</summary>
    public bool IsBlocked { get; private set; }

    /// <summary>Asks for a task, and delivers its rows, problems and files at this place in the plan.</summary>
    /// <param name="kind">What to do.</param>
    /// <param name="subject">The id of the file, location, site, pile or building. The report finds the task's rows by it.</param>
    /// <param name="scenario">The scenario's id, if it belongs to one.</param>
    /// <param name="input">All that the result depends on, and nothing else: it makes the key.</param>
    /// <param name="after">For <c>run.json</c>: tasks whose output was copied into the input. Those behind its artifacts are known.</param>
    public PlannedTask<TOutput> Add<TInput, TOutput>(
        TaskKind<TInput, TOutput> kind, string subject, string? scenario, TInput input, params IEnumerable<PlannedTask> after)
    {
        var task = tasks.Add(kind, subject, scenario, input, [.. after], out var isNew);
        if (isNew)
            deliveries.Add(delivery => delivery.Add(task));
        awaited.Add(task);
        return task;
    }

    /// <summary>For <c>run.json</c>: whichever task reads this artifact is also given values from that task's output.</summary>
    public void Accompany(Artifact artifact, PlannedTask source) => tasks.Provenance.NoteBeside(artifact, source.Record);

    /// <summary>
    /// Whether every task that this planner has added has ended. If not, return at once: the plan is made again when they have.
    /// </summary>
    public async Task<bool> Settled()
    {
        await tasks.Register(cancellation);
        var settled = awaited.TrueForAll(task => task.HasEnded);
        IsBlocked |= !settled;
        return settled;
    }

    /// <summary>Delivers a few rows that need no task. They are read only when the campaign ends.</summary>
    public void Write<TRow>(Table<TRow> table, string subject, params IEnumerable<TRow> rows) =>
        deliveries.Add(delivery => delivery.Add(table, subject, rows));

    public void Report(string subject, string? scenario, params IEnumerable<Finding> findings)
    {
        foreach (var problem in findings.Select(finding => Problem.Of(subject, scenario, finding)))
        {
            deliveries.Add(delivery => delivery.Add(problem));
            if (problem.Severity == Severity.Error)
                Errors.Add((current, problem));
        }
    }

    /// <summary>Gives a file its status and reports its reader's findings, with the file's path put into their messages.</summary>
    public void Settle(CampaignFile file, FileStatus status, params IEnumerable<Finding> findings)
    {
        var named = findings
            .Select(finding => finding with { Message = finding.Message.Replace(FileRejectedException.PathPlaceholder, file.Path) })
            .ToList();
        file.Status = status;
        file.Message = status == FileStatus.Read ? null : named.MaxBy(finding => finding.Severity)?.Message ?? file.Message;
        Report(file.Path, null, named);
    }

    /// <summary>Hands a value to later planners, which ask for it by its type.</summary>
    public void Publish<TLink>(TLink link) where TLink : class => links[typeof(TLink)] = link;

    /// <summary>What an earlier planner published, or an empty one if it had nothing to say.</summary>
    public TLink Link<TLink>() where TLink : class, new() => links.GetValueOrDefault(typeof(TLink)) as TLink ?? new TLink();

    /// <summary>Starts one step of one planner.</summary>
    public Task Step(Planner planner, Func<CampaignPlan, Task> step)
    {
        current = planner.Analysis;
        awaited.Clear();
        return step(this);
    }

    /// <summary>Everything delivered so far. Every task must have ended.</summary>
    public DeliveryBuilder Deliver()
    {
        var delivery = new DeliveryBuilder();
        deliveries.ForEach(add => add(delivery));
        return delivery;
    }
}
