using GeoPipeline.Contracts;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Platform;
using MassTransit;
using Microsoft.Extensions.Hosting;

namespace GeoPipeline.Coordinator;

internal sealed class AdvanceCampaignConsumer(CampaignPlanner planner, Outages outages, IHostApplicationLifetime lifetime) : IConsumer<AdvanceCampaign>
{
    public async Task Consume(ConsumeContext<AdvanceCampaign> context)
    {
        using var stopping = CancellationTokenSource.CreateLinkedTokenSource(context.CancellationToken, lifetime.ApplicationStopping);
        // If this message dies with the process, the sweep finds a campaign with nothing outstanding and sends another.
        await outages.Ride(() => planner.Advance(context.Message.CampaignId, stopping.Token), stopping.Token);
    }
}
