using GeoPipeline.Contracts;
using GeoPipeline.Coordinator.Planning;
using GeoPipeline.Platform.Bus;
using Microsoft.Extensions.DependencyInjection;

namespace GeoPipeline.Coordinator;

internal static class CoordinatorRole
{
    // Two, so that planning a huge campaign does not hold up a small one.
    private const int PlansAtOnce = 2;

    public static IServiceCollection AddCoordinator(this IServiceCollection services) =>
        services.AddSingleton<CampaignPlanner>().AddSingleton<PlanningTurns>()
            .AddSingleton(new Subscription(AdvanceCampaign.Queue, typeof(AdvanceCampaignConsumer), PlansAtOnce));
}
