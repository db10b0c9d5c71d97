using GeoPipeline.Platform;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Workers;

internal static class WorkerRole
{
    /// <summary>Runs the analyses of the given queues, or all of them.</summary>
    public static IServiceCollection AddWorkers(this IServiceCollection services, PipelineOptions options, IReadOnlyCollection<string>? queues = null) =>
        services.AddTaskHandlers(typeof(WorkerRole).Assembly, options, queues);
}
