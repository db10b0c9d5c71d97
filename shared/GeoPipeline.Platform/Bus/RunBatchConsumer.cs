using GeoPipeline.Contracts;
using GeoPipeline.Platform.Running;
using MassTransit;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Platform.Bus;

internal sealed class RunBatchConsumer(BatchRunner runner, IHostApplicationLifetime lifetime) : IConsumer<RunBatch>
{
    public async Task Consume(ConsumeContext<RunBatch> context)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        await runner.Run(context.Message, stopping.Token);
    }
}
