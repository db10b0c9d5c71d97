using System.Diagnostics.Metrics;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Running;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Diagnostics.HealthChecks;
using Microsoft.Extensions.Logging;
using OpenTelemetry;
using OpenTelemetry.Metrics;
using OpenTelemetry.Resources;
using OpenTelemetry.Trace;

namespace GeoPipeline.Platform.Web;

/// <summary>Health, metrics, traces and logs, the same for every role.</summary>
internal static class Observability
{
    private const string MassTransitName = "MassTransit";

    private static readonly TimeSpan ProbeTimeout = TimeSpan.FromSeconds(5);

    public static void AddLogs(this ILoggingBuilder logging, bool asJson)
    {
        if (asJson)
            logging.AddJsonConsole(json => (json.IncludeScopes, json.UseUtcTimestamp, json.TimestampFormat) = (true, true, "O"));
        else
            logging.AddSimpleConsole(text => (text.SingleLine, text.TimestampFormat) = (true, "HH:mm:ss "));
        logging.SetMinimumLevel(LogLevel.Warning).AddFilter(Telemetry.Name, LogLevel.Information);
    }

    public static void AddObservability(this WebApplicationBuilder builder, IEnumerable<string> roles)
    {
        var telemetry = builder.Services.AddOpenTelemetry()
            .ConfigureResource(resource => resource.AddService("geopipeline", serviceVersion: Product.Version)
                .AddAttributes([new("geopipeline.roles", string.Join(',', roles))]).AddEnvironmentVariableDetector())
            .WithTracing(tracing => tracing.AddSource(Telemetry.Name, MassTransitName).AddAspNetCoreInstrumentation(web =>
                web.Filter = context => !context.Request.Path.StartsWithSegments("/health") && context.Request.Path != "/metrics"))
            .WithMetrics(metrics => metrics.AddMeter(Telemetry.Name, MassTransitName, "System.Runtime")
                .AddAspNetCoreInstrumentation()
                .AddPrometheusExporter());
        // Left unset, the exporter would try a default address that nobody configured.
        if (builder.Configuration["OTEL_EXPORTER_OTLP_ENDPOINT"] is { Length: > 0 })
            telemetry.UseOtlpExporter();
        // MassTransit adds its own check of the broker.
        builder.Services.AddHealthChecks()
            .AddCheck<LedgerCheck>("ledger", timeout: ProbeTimeout)
            .AddCheck<StoreCheck>("objects", timeout: ProbeTimeout);
        builder.Services.AddHostedService<WorkerPresence>();
    }

    public static void MapObservability(this WebApplication app)
    {
        app.MapMethods("/health/live", [HttpMethods.Get, HttpMethods.Head], () => TypedResults.Ok(new Health("live", [])))
            .WithTags("Operations")
            .WithSummary("The process runs.");
        app.MapMethods("/health/ready", [HttpMethods.Get, HttpMethods.Head], Ready)
            .WithTags("Operations")
            .WithSummary("The process can reach its ledger, object store and bus.")
            .Produces<Health>().Produces<Health>(StatusCodes.Status503ServiceUnavailable);
        app.MapPrometheusScrapingEndpoint("/metrics");
        var operations = app.Services.GetRequiredService<OperationsLedger>();
        Telemetry.Meter.CreateObservableGauge(
            "geopipeline.queue.depth", () => Depths(operations), description: "Outstanding tasks, by queue and state.");
    }

    // The route is open to all, so it names what is away and keeps the cause for the log.
    private static async Task<IResult> Ready(HealthCheckService health, CancellationToken cancellation)
    {
        var away = (await health.CheckHealthAsync(cancellation)).Entries
            .Where(check => check.Value.Status != HealthStatus.Healthy)
            .Select(check => check.Key)
            .ToList();
        return away.Count == 0
            ? TypedResults.Ok(new Health("ready", []))
            : TypedResults.Json(new Health("waiting", away), statusCode: StatusCodes.Status503ServiceUnavailable);
    }

    private static List<Measurement<long>> Depths(OperationsLedger operations)
    {
        try
        {
            return
            [
                .. from depth in operations.QueueDepths(CancellationToken.None).GetAwaiter().GetResult()
                   from state in new[]
                   {
                       (TaskStates.Waiting, depth.Waiting),
                       (TaskStates.Queued, depth.Queued),
                       (TaskStates.Running, depth.Running),
                   }
                   select new Measurement<long>(state.Item2, new("queue", depth.Queue), new("state", state.Item1)),
            ];
        }
        catch (OutageException)
        {
            // No value is truer than a zero.
            return [];
        }
    }

    private sealed record Health(string Status, List<string> Unreachable);

    private sealed class LedgerCheck(Database database) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            await database.Read(sql => sql.First<long>("select max(version) from schema_versions"), cancellationToken);
            return HealthCheckResult.Healthy();
        }
    }

    private sealed class StoreCheck(IObjectStore store) : IHealthCheck
    {
        public async Task<HealthCheckResult> CheckHealthAsync(HealthCheckContext context, CancellationToken cancellationToken)
        {
            await store.LengthOf(Artifact.Empty.Sha256, cancellationToken);
            return HealthCheckResult.Healthy();
        }
    }
}
