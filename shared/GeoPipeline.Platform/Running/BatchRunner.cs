using System.Diagnostics;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Platform.Running;

/// <summary>What every worker does with a message: claim the batch, run its tasks, store their objects, record them.</summary>
internal sealed partial class BatchRunner(
    IEnumerable<ITaskHandler> handlers,
    TaskLedger tasks,
    ObjectLedger objects,
    IObjectStore store,
    Outages outages,
    PipelineOptions options,
    ILogger<BatchRunner> log) : IDisposable
{
    public const string DamagedAdvice = "Submit the campaign again, which stores it anew.";

    private static readonly TimeSpan HandBackTime = TimeSpan.FromSeconds(5);

    private readonly Dictionary<string, ITaskHandler> handlerOf = handlers.ToDictionary(handler => handler.Kind.Name);

    // One limit across all queues, or seven analyses would each take every core.
    private readonly SemaphoreSlim slots = new(options.Concurrency);

    public async Task Run(RunBatch message, CancellationToken stopping)
    {
        await slots.WaitAsync(stopping);
        try
        {
            var claim = Guid.NewGuid().ToString("N");
            // If the process dies from here on, the claim's lease runs out and the sweep queues the tasks again.
            var claimed = await outages.Ride(() => tasks.Claim(message, claim, stopping), stopping);
            if (claimed.Count > 0)
                await RunClaimed(message, claim, claimed, stopping);
        }
        finally
        {
            slots.Release();
        }
    }

    public void Dispose() => slots.Dispose();

    private async Task RunClaimed(RunBatch message, string claim, List<TaskRecord> claimed, CancellationToken stopping)
    {
        using var working = CancellationTokenSource.CreateLinkedTokenSource(stopping);
        using var recording = new CancellationTokenSource();
        using var grace = stopping.Register(() => recording.CancelAfter(HandBackTime));
        using var heartbeat = new PeriodicTimer(options.Lease / 4);
        var renewing = KeepClaim(heartbeat, message, claim, working);
        try
        {
            var storage = new BatchStorage(store, objects, outages);
            var attempts = new List<TaskAttempt>();
            var started = Stopwatch.GetTimestamp();
            foreach (var task in claimed)
            {
                // A batch of slow tasks hands the rest back, so that the broker's own time limit is never near.
                var goOn = !working.IsCancellationRequested && Stopwatch.GetElapsedTime(started) < options.TaskTimeout / 2;
                attempts.Add(goOn ? await Attempt(task, storage, working.Token) : new TaskAttempt(task));
            }
            // A crash before the ledger has them repeats the tasks, which write the same bytes again.
            await storage.Flush(recording.Token);
            if (!await outages.Ride(() => tasks.Finish(message.CampaignId, claim, attempts, recording.Token), recording.Token))
                await storage.HoldAgain(recording.Token);
        }
        finally
        {
            heartbeat.Dispose();
            await renewing;
        }
    }

    private async Task KeepClaim(PeriodicTimer heartbeat, RunBatch message, string claim, CancellationTokenSource working)
    {
        while (await heartbeat.WaitForNextTickAsync())
        {
            try
            {
                if (!await tasks.Renew(message, claim, CancellationToken.None))
                    await working.CancelAsync();
            }
            catch (OutageException)
            {
                // While the ledger is away nobody can take the claim either. The next beat tries again.
            }
        }
    }

    private async Task<TaskAttempt> Attempt(TaskRecord task, BatchStorage storage, CancellationToken working)
    {
        using var span = Telemetry.Spans.StartActivity(task.Kind)
            ?.SetTag("geopipeline.campaign", task.CampaignId)
            .SetTag("geopipeline.subject", task.Subject);
        using var limit = CancellationTokenSource.CreateLinkedTokenSource(working);
        limit.CancelAfter(options.TaskTimeout);
        var (started, token) = (Stopwatch.GetTimestamp(), limit.Token);
        try
        {
            // Waiting on the token, not only passing it, leaves behind a task that ignores it.
            return new TaskAttempt(task, await Task.Run(() => Execute(task, storage, token), token).WaitAsync(token));
        }
        // Being stopped is not the task's fault, whatever it throws then, and neither is running out of time behind an absent server.
        catch (Exception) when (working.IsCancellationRequested || (token.IsCancellationRequested && storage.TakeOutage()))
        {
            return new TaskAttempt(task);
        }
        catch (OperationCanceledException fault) when (token.IsCancellationRequested)
        {
            // On a laptop nothing would be different next time, and the user would wait three times as long.
            return Failed(task, span, fault, $"It was stopped after {options.TaskTimeout.TotalSeconds:0} s.") with
            {
                IsFinal = !options.IsService,
            };
        }
        catch (DamagedObjectException fault)
        {
            await outages.Ride(() => objects.Condemn(fault.Sha256, working), working);
            return Failed(task, span, fault, $"{fault.Message} {DamagedAdvice}") with { IsFinal = true };
        }
        catch (Exception fault) when (fault is not OutageException)
        {
            return Failed(task, span, fault, $"{fault.GetType().Name}: {fault.Message}");
        }
        finally
        {
            Telemetry.TaskSeconds.Record(Stopwatch.GetElapsedTime(started).TotalSeconds, new("queue", task.Queue), new("kind", task.Kind));
        }
    }

    private TaskResult Execute(TaskRecord task, BatchStorage storage, CancellationToken cancellation)
    {
        // A worker of another release would store its own numbers under this release's key.
        if (!handlerOf.TryGetValue(task.Kind, out var handler) || handler.Kind.KeyFor(task.Input) != task.Key)
            throw new InvalidOperationException("This worker is of another version than the coordinator that planned the task.");
        using var context = new TaskContext(storage.For(task.Key, cancellation), cancellation);
        return handler.Execute(task.Input, context);
    }

    private TaskAttempt Failed(TaskRecord task, Activity? span, Exception fault, string error)
    {
        span?.SetStatus(ActivityStatusCode.Error, error);
        AttemptFailed(fault, task.Kind, task.Subject, task.CampaignId, task.Attempts);
        return new TaskAttempt(task, Error: error.Replace('\0', ' '));
    }

    [LoggerMessage(LogLevel.Error, "The task {Kind} for {Subject} of campaign {Campaign} failed at attempt {Attempt}.")]
    private partial void AttemptFailed(Exception fault, string kind, string subject, string campaign, long attempt);
}
