using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.DependencyInjection.Extensions;

namespace GeoPipeline.Ingestion;

internal static class IngestionRole
{
    public static IServiceCollection AddIngestion(this IServiceCollection services, PipelineOptions options) =>
        services.AddIntake().AddTaskHandlers(typeof(IngestionRole).Assembly, options);

    /// <summary>What accepting a campaign needs, without reading its files.</summary>
    public static IServiceCollection AddIntake(this IServiceCollection services)
    {
        services.TryAddSingleton<CampaignIntake>();
        services.TryAddSingleton<UploadedCampaign>();
        return services;
    }
}
