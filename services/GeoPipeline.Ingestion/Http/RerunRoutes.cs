using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Routing;

namespace GeoPipeline.Ingestion.Http;

/// <summary>A campaign's files under another manifest. The result is a new campaign, so that a signed report never changes.</summary>
internal static class RerunRoutes
{
    public static void MapRerun(this IEndpointRouteBuilder api) => api.MapPost("/campaigns/{id}/rerun", Rerun)
        .WithTags("Uploads").WithSummary("Submit a campaign's files again, with the body as their manifest.")
        .WithDescription("The answer is a new campaign, which computes only what the change affects.")
        .ProducesProblem(StatusCodes.Status404NotFound).ProducesProblem(StatusCodes.Status413PayloadTooLarge)
        .ProducesProblem(StatusCodes.Status422UnprocessableEntity).Accepts<Stream>("*/*");

    private static async Task<Accepted<CampaignStatus>> Rerun(
        string id, HttpRequest request, [AsParameters] Intakes with, CancellationToken cancellation)
    {
        var earlier = await with.Campaigns.Require(id, cancellation);
        var manifest = await StoreManifest(request, with, cancellation);
        var files = Json.Read<List<StoredFile>>(await with.Store.Read(earlier.Input.Files, cancellation))
            .Where(file => !CampaignSource.IsManifest(file.Path))
            .Select(file => new UploadedFile(file.Path, file.Content.Sha256, file.Unreadable))
            .Append(new UploadedFile(Manifest.FileName, manifest.Sha256));
        var campaign = await with.Uploads.Submit(
            new CampaignRequest([.. files], earlier.Name), with.Limits, earlier.Input.Options, idempotencyKey: null, cancellation);
        return TypedResults.Accepted(CampaignLinks.Of(campaign).Self, await with.Campaigns.StatusOf(campaign, cancellation));
    }

    private static async Task<Artifact> StoreManifest(HttpRequest request, Intakes with, CancellationToken cancellation)
    {
        using var text = new MemoryStream();
        var manifest = await UploadRoutes.Receive(request, text, with.Limits.MaxManifestKb * 1024, cancellation);
        with.Limits.RequireManifest(manifest?.Length ?? long.MaxValue);
        if (manifest is not { Length: > 0 })
            throw new ManifestException(1, "the manifest is empty. Send its whole text, not only the change.");
        await with.Objects.Hold([(UploadedCampaign.Owner, manifest.Sha256)], cancellation);
        await with.Store.Put(manifest, text, cancellation);
        return manifest;
    }

    private sealed record Intakes(
        UploadedCampaign Uploads, CampaignLedger Campaigns, ObjectLedger Objects, IObjectStore Store, IntakeLimits Limits);
}
