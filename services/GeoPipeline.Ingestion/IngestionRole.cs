using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Ingestion;

internal static class IngestionRole
{
    public static IServiceCollection AddIngestion(this IServiceCollection services, PipelineOptions options) =>
        services.AddSingleton<CampaignIntake>().AddTaskHandlers(typeof(IngestionRole).Assembly, options);
}
