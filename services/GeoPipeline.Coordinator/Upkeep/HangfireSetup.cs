using GeoPipeline.Coordinator.Events;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using Hangfire;
using Hangfire.Dashboard;
using Hangfire.InMemory;
using Hangfire.PostgreSql;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Coordinator.Upkeep;

/// <summary>Hangfire runs the sweep, retention and webhooks. It never runs an analysis.</summary>
internal static class HangfireSetup
{
    private static readonly TimeSpan Poll = TimeSpan.FromSeconds(1);

    /// <summary>Creates Hangfire's own tables. Its installer does not wait for another process's, so our lock does that.</summary>
    public static Task Prepare(Database database, CancellationToken cancellation) => database is not PostgresDatabase postgres
        ? Task.CompletedTask
        : database.Write(async sql =>
        {
            await sql.Lock(LedgerLock.Schema);
            await using var connection = new Npgsql.NpgsqlConnection(postgres.ConnectionString);
            await connection.OpenAsync(cancellation);
            PostgreSqlObjectsInstaller.Install(connection);
        }, cancellation);

    /// <summary>The storage, which is all that the pages need.</summary>
    public static IServiceCollection AddHangfireStorage(this IServiceCollection services, Database database, PipelineOptions options) =>
        services.AddHangfire(hangfire =>
        {
            hangfire.SetDataCompatibilityLevel(CompatibilityLevel.Version_180)
                .UseSimpleAssemblyNameTypeSerializer()
                .UseRecommendedSerializerSettings();
            if (database is not PostgresDatabase postgres)
            {
                hangfire.UseInMemoryStorage(new InMemoryStorageOptions { MaxExpirationTime = TimeSpan.FromHours(1) });
                return;
            }
            hangfire.UsePostgreSqlStorage(storage => storage.UseNpgsqlConnection(postgres.ConnectionString), new PostgreSqlStorageOptions
            {
                PrepareSchemaIfNecessary = false,
                QueuePollInterval = Poll,
                // Otherwise a long job starts again beside itself, and a dead server's job waits half an hour.
                UseSlidingInvisibilityTimeout = true,
                InvisibilityTimeout = TimeSpan.FromMinutes(1),
                // A coordinator killed while it holds the scheduler's lock stops all sweeps for this long.
                DistributedLockTimeout = options.Lease,
            });
        });

    /// <summary>What a coordinator does in a service, besides planning.</summary>
    public static IServiceCollection AddUpkeep(
        this IServiceCollection services, Topology topology, Retention retention, IReadOnlyList<Webhook> webhooks)
    {
        services.AddSingleton(retention).AddSingleton<UpkeepJobs>().AddHostedService<UpkeepSchedule>()
            .AddServer(UpkeepJobs.Queue, workers: 2);
        if (topology.IsShared)
            services.AddHostedService<ExchangeRelay>().AddSingleton(new Subscription(Topology.DeadLetters, typeof(DeadLetterConsumer), 1));
        foreach (var webhook in webhooks)
            services.AddSingleton(webhook);
        // A server of their own, so that a slow receiver cannot hold up the sweep.
        return webhooks.Count == 0
            ? services
            : services.AddSingleton<WebhookDelivery>().AddHostedService<WebhookRelay>().AddServer(WebhookDelivery.Queue, workers: 4);
    }

    public static void MapHangfire(this WebApplication app) => app.MapHangfireDashboard("/hangfire", new DashboardOptions
    {
        // Hangfire's own guard admits any peer on loopback and nobody else. Ours has already run.
        Authorization = [],
        IsReadOnlyFunc = context => !Caller.Of(context.GetHttpContext()).CanWrite,
        DisplayStorageConnectionString = false,
        DashboardTitle = "GeoPipeline upkeep",
    });

    private static IServiceCollection AddServer(this IServiceCollection services, string queue, int workers) =>
        services.AddHangfireServer(server =>
            (server.Queues, server.WorkerCount, server.SchedulePollingInterval, server.ShutdownTimeout) =
                ([queue], workers, Poll, TimeSpan.FromSeconds(5)));
}
