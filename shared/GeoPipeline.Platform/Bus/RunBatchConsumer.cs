using GeoPipeline.Contracts;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Running;
using MassTransit;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Platform.Bus;

internal sealed class RunBatchConsumer(BatchRunner runner, TaskLedger tasks, IHostApplicationLifetime lifetime) : IConsumer<RunBatch>
{
    public async Task Consume(ConsumeContext<RunBatch> context)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        try
        {
            await runner.Run(context.Message, stopping.Token);
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // Otherwise the batch would wait a whole lease for the sweep.
            await tasks.Resend(context.Message, context.CancellationToken);
        }
    }
}
