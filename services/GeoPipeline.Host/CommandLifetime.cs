using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Host;

/// <summary>Leaves Ctrl-C and SIGTERM to the command line, which turns them into a cancellation.</summary>
internal sealed class CommandLifetime : IHostLifetime
{
    public Task WaitForStartAsync(CancellationToken cancellationToken) => Task.CompletedTask;

    public Task StopAsync(CancellationToken cancellationToken) => Task.CompletedTask;
}
