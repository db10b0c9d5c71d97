using GeoPipeline.Platform;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Reporting;

internal static class ReportingRole
{
    public static IServiceCollection AddReporting(this IServiceCollection services, PipelineOptions options) =>
        services.AddTaskHandlers(typeof(ReportingRole).Assembly, options);
}
