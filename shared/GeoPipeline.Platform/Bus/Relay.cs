using System.Threading.Channels;
using GeoPipeline.Platform.Ledger;
using MassTransit;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Platform.Bus;

/// <summary>
/// Moves what transactions left in the ledger to the bus: at once after this process's commits, and each second for everyone else's.
/// </summary>
internal abstract partial class Relay(Database database, Outages outages, ILogger log) : BackgroundService
{
    private static readonly TimeSpan PollInterval = TimeSpan.FromSeconds(1);

    // Sending waits for as long as the broker is down, and must not hold a transaction open for that long.
    private static readonly TimeSpan SendTimeout = TimeSpan.FromSeconds(10);

    protected Database Database => database;

    /// <summary>Sends some, and says whether more may be waiting. What it does not mark as sent is sent again.</summary>
    protected abstract Task<bool> SendSome(CancellationToken cancellation);

    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var wakeUps = Channel.CreateBounded<bool>(new BoundedChannelOptions(1) { FullMode = BoundedChannelFullMode.DropWrite });
        database.HasOutgoing += () => wakeUps.Writer.TryWrite(true);
        await using var poll = new Timer(_ => wakeUps.Writer.TryWrite(true), null, TimeSpan.Zero, PollInterval);
        await foreach (var _ in wakeUps.Reader.ReadAllAsync(stoppingToken))
        {
            using var limit = CancellationTokenSource.CreateLinkedTokenSource(stoppingToken);
            limit.CancelAfter(SendTimeout);
            try
            {
                if (await SendSome(limit.Token))
                    wakeUps.Writer.TryWrite(true);
            }
            catch (Exception fault) when (!stoppingToken.IsCancellationRequested)
            {
                if (fault is not (OperationCanceledException or MassTransitException))
                    outages.GiveUp(fault);
                CouldNotSend(fault.Message);
                await Task.Delay(PollInterval, stoppingToken);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Could not relay to the bus, and will try again. {Cause}")]
    private partial void CouldNotSend(string cause);
}
