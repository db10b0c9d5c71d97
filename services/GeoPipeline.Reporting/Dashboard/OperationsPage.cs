using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Running;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

internal sealed class OperationsPage(OperationsLedger operations, ActivityLedger activity)
{
    private const int MostGivenUp = 20;

    private static readonly TimeSpan SilentAfter = 3 * WorkerPresence.Interval;

    public async Task<WebPage> Write(CancellationToken cancellation)
    {
        var depths = await operations.QueueDepths(cancellation);
        var workers = await operations.Workers(cancellation);
        var lastMinute = await activity.Computed(TimeSpan.FromMinutes(1), campaignId: null, cancellation);
        var lastHour = await activity.Computed(TimeSpan.FromHours(1), campaignId: null, cancellation);
        var deadLetters = await operations.DeadLetters(cancellation);
        var givenUp = await activity.GivenUp(MostGivenUp, cancellation);
        var active = workers.FindAll(IsActive);

        var facts = Show.Facts(
            ("Outstanding tasks", $"{depths.Sum(Outstanding):N0}"), ("Computed in the last minute", $"{lastMinute.Values.Sum():N0}"),
            ("Active workers", $"{active.Count}"), ("Dead letters", $"{deadLetters:N0}"));
        var queues = new Grid<QueueDepth>(depths)
            .Text("Queue", depth => depth.Queue)
            .Markup("Workers", depth => Served(depth, active))
            .Number("Waiting", depth => $"{depth.Waiting:N0}")
            .Number("Queued", depth => $"{depth.Queued:N0}")
            .Number("Running", depth => $"{depth.Running:N0}")
            .Number("Last minute", depth => $"{lastMinute.GetValueOrDefault(depth.Queue):N0}")
            .Number("Last hour", depth => $"{lastHour.GetValueOrDefault(depth.Queue):N0}");
        return new WebPage("Operations", $"""
            <h1>Operations</h1>
            <p><a href="/hangfire">Hangfire</a> shows the sweeps, retention and webhooks.
            <a href="/metrics">Metrics</a> are for Prometheus.</p>
            <div id="totals" data-live>{facts}</div>
            <h2>Queues and throughput</h2>
            <div id="queues" data-live>{queues.ToHtml()}</div>
            <p class="note">A task waits in the ledger until its queue has room.
            The last two columns count the tasks that were computed.</p>
            <h2>Workers seen in the last hour</h2>
            <div id="workers" data-live>{Workers(workers)}</div>
            <h2>Dead letters</h2>
            <div id="dead-letters" data-live>{DeadLetters(deadLetters, givenUp)}</div>
            """)
        { Refresh = TimeSpan.FromSeconds(3) };
    }

    private static long Outstanding(QueueDepth depth) => depth.Waiting + depth.Queued + depth.Running;

    private static TimeSpan Silence(WorkerSighting worker) =>
        DateTimeOffset.UtcNow - DateTimeOffset.FromUnixTimeMilliseconds(worker.SeenMs);

    private static bool IsActive(WorkerSighting worker) => Silence(worker) < SilentAfter;

    private static Html Served(QueueDepth depth, List<WorkerSighting> active) =>
        active.Count(worker => worker.Queues.Split(", ").Contains(depth.Queue)) is > 0 and var count
            ? Html.Text($"{count}")
            : Show.Badge(Outstanding(depth) > 0 ? Tone.Bad : Tone.Caution, "none");

    private static Html Workers(List<WorkerSighting> workers) => workers.Count == 0
        ? Html.Of($"<p>No process has taken tasks. Start one with <code>geopipeline serve --role worker</code>.</p>")
        : new Grid<WorkerSighting>(workers)
            .Text("Process", worker => worker.Id)
            .Markup("State", worker => IsActive(worker) ? Show.Badge(Tone.Good, "active") : Show.Badge(Tone.Caution, "silent"))
            .Text("Queues", worker => worker.Queues)
            .Number("Tasks at once", worker => $"{worker.Concurrency}")
            .Number("Last seen", worker => $"{Widgets.Duration(Silence(worker).TotalSeconds)} ago")
            .ToHtml();

    private static Html DeadLetters(long count, List<TaskRecord> givenUp)
    {
        var tasks = new Grid<TaskRecord>(givenUp) { Caption = "The latest tasks that failed in every attempt" }
            .Markup("Task", task => $"<a href=\"{Addresses.Campaign(task.CampaignId)}\">{task.Kind}</a>")
            .Text("Subject", task => task.Subject)
            .Number("Attempts", task => $"{task.Attempts}")
            .Text("Cause", task => task.Error);
        return $"""
            <p>The broker has given up on {Show.Counted(count, "message")}.{(givenUp.Count == 0 ? " No task has failed for good." : "")}</p>
            {tasks.ToHtml()}
            """;
    }
}
