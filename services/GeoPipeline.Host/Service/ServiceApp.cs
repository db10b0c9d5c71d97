using GeoPipeline.Contracts;
using GeoPipeline.Coordinator;
using GeoPipeline.Coordinator.Http;
using GeoPipeline.Coordinator.Upkeep;
using GeoPipeline.Ingestion;
using GeoPipeline.Ingestion.Http;
using GeoPipeline.Platform;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting;
using GeoPipeline.Reporting.Dashboard;
using GeoPipeline.Reporting.Http;
using GeoPipeline.Workers;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Routing;
using Microsoft.Extensions.Configuration;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;
using Microsoft.Extensions.Logging;

namespace GeoPipeline.Host.Service;

/// <summary>Puts one process together from its roles.</summary>
internal static partial class ServiceApp
{
    /// <param name="settings">The roles and the servers.</param>
    /// <param name="cancellation">Stops the service in good order: running tasks are finished or handed back.</param>
    /// <param name="adjust">Lets a test replace a service.</param>
    public static async Task Run(ServiceSettings settings, CancellationToken cancellation, Action<IServiceCollection>? adjust = null)
    {
        var backing = settings.OpenBacking();
        var builder = NewBuilder(settings);
        AddRoles(builder, settings, backing);
        adjust?.Invoke(builder.Services);
        using var soleUser = settings.HasSqlite ? FolderLock.Take(settings.DataFolder, settings.DataFolder, "--data") : null;
        await ServiceStart.Prepare(settings, backing, cancellation);

        await using var app = builder.Build();
        MapRoutes(app, settings);
        // The in-memory bus forgot its messages, and no worker of the last process is left. Nothing need wait for a lease.
        if (settings.HasSqlite)
            await app.Services.GetRequiredService<TaskLedger>().Sweep(everything: true, cancellation);
        await app.StartAsync(cancellation);
        var (urls, roles) = (string.Join(' ', app.Urls), string.Join(", ", settings.Roles.Select(Names.Of)));
        Listening(app.Logger, urls, roles);
        await app.WaitForShutdownAsync(cancellation);
    }

    /// <summary>An empty builder, so that no stray ASP.NET setting can open an address that the start did not check.</summary>
    public static WebApplicationBuilder NewBuilder(ServiceSettings settings)
    {
        var builder = WebApplication.CreateEmptyBuilder(new WebApplicationOptions { ApplicationName = "geopipeline" });
        builder.Configuration.AddInMemoryCollection(new ConfigurationBuilder().AddEnvironmentVariables().Build().AsEnumerable()
            .Where(variable => variable.Key.StartsWith("OTEL_", StringComparison.Ordinal)));
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel => kestrel.AddServerHeader = false).UseUrls(settings.Urls);
        builder.Logging.AddLogs(settings.JsonLogs);
        builder.Logging.AddConfiguration(settings.General.Configuration.GetSection("Logging"));
        builder.Services.AddRouting().AddSingleton<IHostLifetime, CommandLifetime>();
        builder.Services.Configure<HostOptions>(host =>
            (host.ShutdownTimeout, host.ServicesStopConcurrently) = (TimeSpan.FromSeconds(15), true));
        builder.Services.Configure<RouteHandlerOptions>(routes => routes.ThrowOnBadRequest = true);
        builder.Services.ConfigureHttpJsonOptions(json => Json.Configure(json.SerializerOptions).NumberHandling = default);
        return builder;
    }

    private static void AddRoles(WebApplicationBuilder builder, ServiceSettings settings, Backing backing)
    {
        var (services, roles, options) = (builder.Services, settings.Roles, settings.General.Pipeline with { IsService = true });
        if (roles.Contains(Role.Ingestion))
            services.AddIngestion(options);
        if (roles.Contains(Role.Worker))
            services.AddWorkers(options, settings.Queues);
        if (roles.Contains(Role.Reporting))
            services.AddReporting(options);
        if (HasRoutes(settings))
            services.AddIntake().AddSingleton(settings.General.Limits).AddHangfireStorage(backing.Database, options).AddApiDescription();
        if (roles.Contains(Role.Coordinator))
            services.AddCoordinator().AddUpkeep(backing.Topology, settings.Retention, settings.Webhooks);
        services.AddPlatform(backing, options);
        builder.AddObservability(roles.Select(Names.Of));
    }

    // The routes need only the ledger and the store. Every role but the worker answers them all, so a cluster needs no gateway.
    private static bool HasRoutes(ServiceSettings settings) => settings.Roles.Any(role => role != Role.Worker);

    private static void MapRoutes(WebApplication app, ServiceSettings settings)
    {
        app.UseProblemAnswers();
        app.UseAccess();
        app.MapObservability();
        if (!HasRoutes(settings))
            return;
        var api = app.MapGroup("/api/v1")
            .ProducesProblem(StatusCodes.Status401Unauthorized)
            .ProducesProblem(StatusCodes.Status403Forbidden);
        api.MapUploads();
        api.MapCampaigns();
        api.MapResults();
        api.MapUnhashedUploads();
        api.MapRerun();
        api.MapExamples();
        app.MapOpenApi();
        app.MapSignIn();
        app.MapDashboard(DashboardSetup.Offer(settings.General.Limits));
        app.MapHangfire();
    }

    [LoggerMessage(LogLevel.Information, "Listening on {Urls} as {Roles}.")]
    private static partial void Listening(ILogger log, string urls, string roles);
}
