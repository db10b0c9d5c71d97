using GeoPipeline.Contracts;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Platform;
using MassTransit;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Coordinator;

internal sealed class AdvanceCampaignConsumer(
    CampaignPlanner planner, PlanningTurns turns, Outages outages, IHostApplicationLifetime lifetime) : IConsumer<AdvanceCampaign>
{
    public async Task Consume(ConsumeContext<AdvanceCampaign> context)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        var id = context.Message.CampaignId;
        try
        {
            await turns.Take(id, () => outages.Ride(() => planner.Advance(id, stopping.Token), stopping.Token));
        }
        catch (OperationCanceledException) when (lifetime.ApplicationStopping.IsCancellationRequested)
        {
            // As after a crash, the sweep finds a campaign with nothing outstanding and sends another message.
        }
    }
}
