using GeoPipeline.Platform;
using Hangfire;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Coordinator.Upkeep;

/// <summary>Registers the recurring jobs at each start, since embedded mode keeps them in memory.</summary>
internal sealed partial class UpkeepSchedule(IRecurringJobManager jobs, PipelineOptions options, ILogger<UpkeepSchedule> log)
    : BackgroundService
{
    protected override async Task ExecuteAsync(CancellationToken stoppingToken)
    {
        var sweepSeconds = Math.Clamp((int)options.Lease.TotalSeconds / 3, 1, 10);
        while (true)
        {
            try
            {
                jobs.AddOrUpdate<UpkeepJobs>("sweep", upkeep => upkeep.Sweep(CancellationToken.None), $"*/{sweepSeconds} * * * * *");
                jobs.AddOrUpdate<UpkeepJobs>("retention", upkeep => upkeep.Retain(CancellationToken.None), Cron.Hourly());
                return;
            }
            // The database is away, or a killed coordinator's lock has yet to expire.
            catch (Exception fault)
                when (fault is System.Data.Common.DbException or TimeoutException or Hangfire.PostgreSql.PostgreSqlDistributedLockException)
            {
                CouldNotSchedule(fault.Message);
                await Task.Delay(TimeSpan.FromSeconds(2), stoppingToken);
            }
        }
    }

    [LoggerMessage(LogLevel.Warning, "Could not schedule the sweep, and will try again. {Cause}")]
    private partial void CouldNotSchedule(string cause);
}
