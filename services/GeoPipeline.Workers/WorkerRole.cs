using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Workers;

internal static class WorkerRole
{
    public static IEnumerable<string> Queues =>
        Catalog.Implementations<ITaskHandler>(typeof(WorkerRole).Assembly).Select(handler => handler.Kind.Queue).Distinct();

    /// <summary>Runs the analyses of the given queues, or all of them.</summary>
    public static IServiceCollection AddWorkers(
        this IServiceCollection services, PipelineOptions options, IReadOnlyCollection<string>? queues = null) =>
        services.AddTaskHandlers(typeof(WorkerRole).Assembly, options, queues);
}
