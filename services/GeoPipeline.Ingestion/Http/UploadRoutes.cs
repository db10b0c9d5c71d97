using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Http.HttpResults;
using Microsoft.AspNetCore.Mvc;
using Microsoft.AspNetCore.Routing;

namespace GeoPipeline.Ingestion.Http;

/// <summary>Uploads. A body goes to a temporary file and is checked there, so a broken or wrong one never reaches the store.</summary>
internal static class UploadRoutes
{
    private const string HowToSend = "Send the zip itself, as `curl --data-binary @campaign.zip` does.";

    public static void MapUploads(this IEndpointRouteBuilder api)
    {
        var routes = api.MapGroup("").WithTags("Uploads");
        routes.MapPost("/campaigns", Submit).WithSummary("Submit a campaign: a zip, or a list of files that were uploaded.")
            .WithDescription("The body's content tells which it is. The answer comes once the files and the ledger are durable.")
            .ProducesProblem(StatusCodes.Status409Conflict)
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .Accepts<CampaignRequest>("application/json", "*/*");
        routes.MapMethods("/files/{sha256}", [HttpMethods.Head], Has).WithSummary("Whether a file is stored already.");
        routes.MapPut("/files/{sha256}", Put)
            .WithSummary("Upload a file under its SHA-256. Unless a campaign lists it, it is kept for a day.")
            .ProducesProblem(StatusCodes.Status413PayloadTooLarge)
            .ProducesProblem(StatusCodes.Status422UnprocessableEntity)
            .Accepts<Stream>("*/*");
    }

    private static async Task<Results<Ok, NotFound>> Has(string sha256, IObjectStore store, CancellationToken cancellation) =>
        await store.Find(UploadedCampaign.RequireHash(sha256), cancellation) is null ? TypedResults.NotFound() : TypedResults.Ok();

    private static async Task<Created> Put(
        string sha256, HttpRequest request, IObjectStore store, ObjectLedger objects, IntakeLimits limits, CancellationToken cancellation)
    {
        sha256 = UploadedCampaign.RequireHash(sha256);
        await using var spool = Spool.For(request.ContentLength);
        var received = await Receive(request, spool, limits.MaxFileBytes, cancellation) ?? throw limits.FileTooLarge("The file");
        if (received.Sha256 != sha256)
            throw new RefusalException("hash_mismatch",
                $"The {received.Length} bytes received have the SHA-256 {received.Sha256}, not {sha256}. Send the file again.");
        await objects.Hold([(UploadedCampaign.Owner, sha256)], cancellation);
        await store.Put(received, spool, cancellation);
        return TypedResults.Created($"/api/v1/files/{sha256}");
    }

    private static async Task<Accepted<CampaignStatus>> Submit(
        HttpRequest request,
        [FromHeader(Name = "Idempotency-Key")] string? idempotencyKey,
        [AsParameters] Intakes with,
        [FromQuery(Name = "all_locations")] bool allLocations = false,
        CancellationToken cancellation = default)
    {
        if (idempotencyKey is { Length: 0 or > 255 })
            throw new RefusalException(RefusalException.BadRequest, "Idempotency-Key must have 1 to 255 characters.");
        var options = new CampaignOptions { AllLocations = allLocations };
        if (request.GetMultipartBoundary().Length > 0)
            throw new RefusalException(RefusalException.BadRequest, $"The body is a form. {HowToSend}");
        await using var body = Spool.For(request.ContentLength);
        if (request.HasJsonContentType())
            with.Limits.RequireListing(request.ContentLength ?? 0);
        _ = await Receive(request, body, with.Limits.MaxCampaignBytes, cancellation) ?? throw with.Limits.CampaignTooLarge();
        if (body.Length == 0)
            throw new RefusalException(RefusalException.BadRequest, $"The body is empty. {HowToSend}");
        var campaign = IsList(request, body)
            ? await SubmitList(body, options, idempotencyKey, with, cancellation)
            : await SubmitZip(body, options, idempotencyKey, with, cancellation);
        return TypedResults.Accepted(CampaignLinks.Of(campaign).Self, await with.Campaigns.StatusOf(campaign, cancellation));
    }

    // The content goes before the declared type, because curl calls every body a form unless it is told otherwise.
    private static bool IsList(HttpRequest request, Stream body)
    {
        var first = body.ReadByte();
        body.Position = 0;
        return first is '{' || (first is not 'P' && request.HasJsonContentType());
    }

    private static async Task<Campaign> SubmitList(
        Stream body, CampaignOptions options, string? idempotencyKey, Intakes with, CancellationToken cancellation)
    {
        with.Limits.RequireListing(body.Length);
        var list = await JsonSerializer.DeserializeAsync<CampaignRequest>(body, Json.Options, cancellation);
        return await with.Uploads.Submit(list, with.Limits, options, idempotencyKey, cancellation);
    }

    private static async Task<Campaign> SubmitZip(
        Stream body, CampaignOptions options, string? idempotencyKey, Intakes with, CancellationToken cancellation)
    {
        using var source = ZipSource.Open(body, UploadedCampaign.Unnamed, with.Limits);
        return await with.Intake.Submit(source, await CheckedCampaign.Of(source, cancellation), options, idempotencyKey, cancellation);
    }

    /// <summary>Null if the body is too long; one that says so is not read at all.</summary>
    public static async Task<Artifact?> Receive(HttpRequest request, Stream spool, long maxBytes, CancellationToken cancellation)
    {
        request.HttpContext.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = null;
        return request.ContentLength > maxBytes ? null : await Spool.Fill(spool, request.Body, maxBytes, cancellation);
    }

    private sealed record Intakes(CampaignIntake Intake, UploadedCampaign Uploads, CampaignLedger Campaigns, IntakeLimits Limits);
}
