using System.Globalization;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using Microsoft.Extensions.Configuration;

namespace GeoPipeline.Host;

/// <summary>The operator's settings: <c>GEOPIPELINE_NAME</c> in the environment, else <c>NAME</c> in <c>appsettings.json</c>.</summary>
internal sealed class Settings(IConfiguration configuration)
{
    public const string Prefix = "GEOPIPELINE_";

    public IConfiguration Configuration => configuration;

    public IntakeLimits Limits
    {
        get
        {
            var limits = new IntakeLimits();
            return limits with
            {
                MaxFileMb = Count("MAX_FILE_MB") ?? limits.MaxFileMb,
                MaxCampaignMb = Count("MAX_CAMPAIGN_MB") ?? limits.MaxCampaignMb,
                MaxFiles = Count("MAX_FILES") ?? limits.MaxFiles,
                MaxManifestKb = Count("MAX_MANIFEST_KB") ?? limits.MaxManifestKb,
                MaxSamples = Count("MAX_SAMPLES", most: 1_000_000_000),
                MaxSweep = Count("MAX_SWEEP"),
                MaxRealisations = Count("MAX_REALISATIONS"),
            };
        }
    }

    public PipelineOptions Pipeline
    {
        get
        {
            var options = new PipelineOptions();
            return options with
            {
                Build = BuildId(),
                Concurrency = Count("CONCURRENCY") ?? options.Concurrency,
                Lease = Seconds("LEASE_S") ?? options.Lease,
                TaskTimeout = Seconds("TASK_TIMEOUT_S") ?? options.TaskTimeout,
                MaxAttempts = Count("MAX_ATTEMPTS") ?? options.MaxAttempts,
            };
        }
    }

    public static Settings FromEnvironment() => new(new ConfigurationBuilder().AddEnvironmentVariables(Prefix).Build());

    public string? Text(string name) => configuration[name] is { Length: > 0 } value ? value : null;

    public int? Count(string name, int most = 2_000_000) => Text(name) is not { } text ? null
        : int.TryParse(text, NumberStyles.None, CultureInfo.InvariantCulture, out var count) && count > 0 && count <= most ? count
        : throw new CommandException($"{Prefix}{name} is `{text}`; it must be a whole number from 1 to {most}.");

    public TimeSpan? Seconds(string name) => Count(name) is { } seconds ? TimeSpan.FromSeconds(seconds) : null;

    // The compiler derives a module's id from its code.
    private static string BuildId()
    {
        Type[] fromEachProject =
        [
            typeof(Engineering.Finding), typeof(Formats.FileRejectedException), typeof(Contracts.Catalog), typeof(PipelineOptions),
            typeof(Ingestion.IngestionRole), typeof(Coordinator.CoordinatorRole), typeof(Workers.WorkerRole),
            typeof(Reporting.ReportingRole),
        ];
        return Contracts.Tasks.Artifact.HashOf([.. fromEachProject.SelectMany(type => type.Module.ModuleVersionId.ToByteArray())])[..16];
    }
}
