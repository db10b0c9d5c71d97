using Microsoft.Extensions.Logging;

namespace GeoPipeline.Platform;

/// <summary>The ledger or the object store cannot be used just now. It is never a task's fault, and never counts as an attempt.</summary>
internal sealed class OutageException(string message, Exception cause) : Exception($"{message}: {cause.Message}", cause)
{
    /// <summary>Waiting will not help, as with a wrong password. A process that is starting stops instead.</summary>
    public bool IsRefusal { get; init; }
}

/// <summary>The one owner of retries against our own servers.</summary>
internal sealed partial class Outages(PipelineOptions options, ILogger<Outages> log)
{
    private static readonly TimeSpan LongestPause = TimeSpan.FromSeconds(3);

    private readonly TaskCompletionSource<Exception> fatal = new(TaskCreationOptions.RunContinuationsAsynchronously);

    /// <summary>Outside a service there is no sweep to pick up after a fault, so the command watches this and stops.</summary>
    public Task<Exception> Fatal => fatal.Task;

    public void GiveUp(Exception fault) => fatal.TrySetResult(fault);

    /// <summary>Repeats an idempotent step until the servers are back.</summary>
    public async Task<T> Ride<T>(Func<Task<T>> step, CancellationToken cancellation)
    {
        for (var pause = TimeSpan.FromMilliseconds(200); ; pause = pause * 2 < LongestPause ? pause * 2 : LongestPause)
        {
            try
            {
                return await step();
            }
            catch (OutageException outage) when (options.IsService)
            {
                Waiting(outage.Message);
            }
            await Task.Delay(pause, cancellation);
        }
    }

    public Task Ride(Func<Task> step, CancellationToken cancellation) => Ride(async () =>
    {
        await step();
        return true;
    }, cancellation);

    [LoggerMessage(LogLevel.Warning, "Waiting for a server. {Cause}")]
    private partial void Waiting(string cause);
}
