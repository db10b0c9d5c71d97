using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace GeoPipeline.Host.Service;

internal static class ExampleRoutes
{
    public static void MapExamples(this IEndpointRouteBuilder api) => api.MapPost("/examples/{name}", Submit)
        .WithTags("Uploads").WithSummary($"Submit one of the campaigns that `geopipeline example` writes, such as `{Examples.Default}`.")
        .ProducesProblem(StatusCodes.Status404NotFound);

    private static async Task<Accepted<CampaignStatus>> Submit(
        string name, CampaignIntake intake, CampaignLedger campaigns, IntakeLimits limits, CancellationToken cancellation)
    {
        if (!Examples.Names.Contains(name))
            throw new RefusalException(RefusalException.NotFound,
                $"There is no example `{name}`. Choose from {string.Join(", ", Examples.Names)}.");
        using var source = new CampaignSource(name, Examples.Files(name), limits);
        var example = await CheckedCampaign.Of(source, cancellation);
        var campaign = await intake.Submit(source, example, new CampaignOptions(), idempotencyKey: null, cancellation);
        return TypedResults.Accepted(CampaignLinks.Of(campaign).Self, await campaigns.StatusOf(campaign, cancellation));
    }
}
