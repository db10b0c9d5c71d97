using System.IO.Compression;
using GeoPipeline.Contracts;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Results;
using GeoPipeline.Platform.Web;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;

namespace GeoPipeline.Reporting.Http;

/// <summary>Downloads of what a campaign delivered.</summary>
internal static class ResultRoutes
{
    private const string Csv = "text/csv; charset=utf-8";
    private const string Page = "text/html; charset=utf-8";

    private static readonly Dictionary<string, string> MediaTypes = new()
    {
        [".csv"] = Csv,
        [".json"] = "application/json",
        [".geojson"] = "application/geo+json",
        [".xlsx"] = "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    };

    public static void MapResults(this IEndpointRouteBuilder api)
    {
        var routes = api.MapGroup("/campaigns/{id}").WithTags("Results")
            .ProducesProblem(StatusCodes.Status404NotFound)
            .ProducesProblem(StatusCodes.Status409Conflict);
        routes.MapGet("/tables/{name}.csv", (string name, [AsParameters] Download download) => download.One(ResultFiles.TablePath(name)))
            .WithSummary("One result table.").Produces<string>(contentType: "text/csv");
        routes.MapGet("/report", ([AsParameters] Download download) => download.One(ResultFiles.ReportPath))
            .WithSummary("The report.").Produces<string>(contentType: "text/html");
        routes.MapGet("/results.zip", ([AsParameters] Download download) => download.All())
            .WithSummary("Everything that `geopipeline run` would write.").Produces<Stream>(contentType: "application/zip");
        routes.MapGet("/{**path}", (string path, [AsParameters] Download download) => download.One(path))
            .WithSummary("Any other file of the results by its path in the output folder, such as `run.json`.")
            .Produces<Stream>(contentType: "application/octet-stream");
    }

    private sealed record Download(string Id, HttpContext Context, CampaignLedger Campaigns, ResultFiles Results, ObjectLedger Objects)
    {
        private CancellationToken Cancellation => Context.RequestAborted;

        public Task One(string path) => With(async files =>
        {
            var file = files.FirstOrDefault(file => file.Path == path) ?? throw new RefusalException(RefusalException.NotFound,
                $"The campaign has no {path}. The nearest is {Names.Nearest(path, files.Select(file => file.Path))}.");
            if (Path.GetExtension(path) == ".html")
            {
                await SendPage(file);
                return;
            }
            Context.Response.ContentType = MediaTypes.GetValueOrDefault(Path.GetExtension(path), "application/octet-stream");
            await file.WriteTo(Context.Response.Body, Cancellation);
        });

        public Task All() => With(async files =>
        {
            Context.Response.ContentType = "application/zip";
            Context.Response.Headers.ContentDisposition = $"attachment; filename=results-{Id}.zip";
            // The archive writes its headers synchronously.
            Context.Features.GetRequiredFeature<IHttpBodyControlFeature>().AllowSynchronousIO = true;
            var zip = new ZipArchive(Context.Response.Body, ZipArchiveMode.Create, leaveOpen: true);
            foreach (var file in files)
            {
                await using var member = zip.CreateEntry(file.Path, CompressionLevel.Fastest).Open();
                await file.WriteTo(member, Cancellation);
            }
            // Closed only on success: after a fault, the download must not look like a whole zip.
            await zip.DisposeAsync();
        });

        private async Task SendPage(ResultFile file)
        {
            using var buffer = new MemoryStream();
            await file.WriteTo(buffer, Cancellation);
            var page = buffer.GetBuffer().AsMemory(0, (int)buffer.Length);
            (Context.Response.ContentType, Context.Response.ContentLength) = (Page, page.Length);
            Context.Response.Headers.ContentSecurityPolicy = ContentPolicy.ForStaticPage(page.Span);
            await Context.Response.Body.WriteAsync(page, Cancellation);
        }

        private async Task With(Func<IReadOnlyList<ResultFile>, Task> send)
        {
            var campaign = await Campaigns.Require(Id, Cancellation);
            try
            {
                await send(await Results.Of(campaign, Cancellation) is { Count: > 0 } files
                    ? files
                    : throw new RefusalException(RefusalException.Conflict,
                        $"The campaign is {Names.Of(campaign.State)}, so it has no results."));
            }
            catch (DamagedObjectException damaged)
            {
                await Objects.Condemn(damaged.Sha256, CancellationToken.None);
                throw;
            }
        }
    }
}
