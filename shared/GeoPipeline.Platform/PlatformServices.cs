using System.Reflection;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Bus;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Results;
using GeoPipeline.Platform.Running;
using MassTransit;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Platform;

/// <summary>Where a process keeps its ledger and objects, and how it passes messages.</summary>
internal sealed record Backing(Database Database, IObjectStore Store, Topology Topology)
{
    public const string LedgerFile = "ledger.db", ObjectsFolder = "objects";

    public static Backing Embedded(string folder, bool flushToDisk) => new(
        new SqliteDatabase(Path.Combine(folder, LedgerFile), flushToDisk),
        new FolderObjectStore(Path.Combine(folder, ObjectsFolder), flushToDisk),
        new InMemoryTopology());

    /// <summary>Creates the schema, the bucket and the queues where they are missing.</summary>
    public async Task Prepare(CancellationToken cancellation)
    {
        await Store.Prepare(cancellation);
        await Schema.Migrate(Database, cancellation);
        await Topology.Prepare(cancellation);
    }
}

internal static class PlatformServices
{
    /// <summary>Call it last: it listens on the queues that the roles before it subscribed to.</summary>
    public static IServiceCollection AddPlatform(this IServiceCollection services, Backing backing, PipelineOptions options)
    {
        // Tasks compute on pool threads. Without spare ones, messages and heartbeats would wait behind them.
        ThreadPool.GetMinThreads(out var threads, out var completionPorts);
        ThreadPool.SetMinThreads(Math.Max(threads, 2 * options.Concurrency + 4), completionPorts);

        services.AddSingleton(options).AddSingleton(_ => backing.Database).AddSingleton(_ => backing.Store).AddSingleton(backing.Topology);
        services.AddSingleton<Outages>().AddSingleton<Outbox>().AddSingleton<BatchRunner>().AddSingleton<ResultFiles>();
        services.AddSingleton<CampaignLedger>().AddSingleton<TaskLedger>().AddSingleton<ObjectLedger>();
        services.AddSingleton<EventFeed>().AddSingleton<ApiKeys>().AddSingleton<OperationsLedger>().AddSingleton<ActivityLedger>();

        var subscriptions = services.Select(service => service.ImplementationInstance).OfType<Subscription>().ToList();
        services.AddMassTransit(bus =>
        {
            // Left on, it posts to its vendor and asks the cloud's metadata service.
            bus.DisableUsageTelemetry();
            foreach (var consumer in subscriptions.Select(subscription => subscription.Consumer).Distinct())
                bus.AddConsumer(consumer);
            bus.AddConsumeObserver<FaultWatcher>();
            backing.Topology.Configure(bus, subscriptions);
        });
        services.Configure<MassTransitHostOptions>(host => host.WaitUntilStarted = true);
        return services.AddHostedService<OutboxRelay>();
    }

    /// <summary>Runs the task handlers of a service's assembly, each on its kind's queue.</summary>
    /// <param name="services">The process's services.</param>
    /// <param name="assembly">Where the handlers are.</param>
    /// <param name="options">Sets how many messages are taken at once.</param>
    /// <param name="onlyQueues">If not empty, the other queues are left to other processes.</param>
    public static IServiceCollection AddTaskHandlers(
        this IServiceCollection services, Assembly assembly, PipelineOptions options, IReadOnlyCollection<string>? onlyQueues = null)
    {
        var handlers = Catalog.Implementations<ITaskHandler>(assembly)
            .Where(handler => onlyQueues is not { Count: > 0 } || onlyQueues.Contains(handler.Kind.Queue)).ToList();
        foreach (var handler in handlers)
            services.AddSingleton(handler);
        foreach (var queue in handlers.Select(handler => handler.Kind.Queue).Distinct())
            services.AddSingleton(new Subscription(queue, typeof(RunBatchConsumer), options.Concurrency));
        return services;
    }
}
