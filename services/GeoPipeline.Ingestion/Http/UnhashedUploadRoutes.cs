using System.ComponentModel;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Formats.Text;
using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.Http.Extensions;
using Microsoft.AspNetCore.Http.Features;
using Microsoft.AspNetCore.Routing;
using Microsoft.AspNetCore.WebUtilities;

namespace GeoPipeline.Ingestion.Http;

/// <summary>The answer to an upload of several files.</summary>
internal sealed record ReceivedFiles(
    [property: Description("As POST /campaigns takes them. The parts of a form keep their order.")] IReadOnlyList<UploadedFile> Files,
    [property: Description("The text of campaign.yaml, unchecked, if it is among them.")] string? Manifest);

/// <summary>Uploads for a client that cannot hash, as a browser on plain HTTP cannot.</summary>
internal static class UnhashedUploadRoutes
{
    public static void MapUnhashedUploads(this IEndpointRouteBuilder api) => api
        .MapPost("/files", ([AsParameters] Upload upload) => upload.Receive())
        .WithTags("Uploads").WithSummary("Upload the members of a zip or the parts of a form, and learn their hashes.")
        .WithDescription("A part's file name is its path. Nothing runs until POST /campaigns lists the files; they are kept for a day.")
        .ProducesProblem(StatusCodes.Status413PayloadTooLarge).ProducesProblem(StatusCodes.Status422UnprocessableEntity)
        .Accepts<IFormFileCollection>("multipart/form-data", "*/*");

    private sealed record Upload(HttpContext Context, IObjectStore Store, ObjectLedger Objects, IntakeLimits Limits)
    {
        private CancellationToken Cancellation => Context.RequestAborted;

        public async Task<ReceivedFiles> Receive()
        {
            var files = Context.Request.GetMultipartBoundary() is { Length: > 0 } boundary ? await Parts(boundary) : await Members();
            var manifest = files.FindLast(file => CampaignSource.IsManifest(file.Path))?.Content;
            Limits.RequireManifest(manifest?.Length ?? 0);
            return new ReceivedFiles(
                files.ConvertAll(file => new UploadedFile(file.Path, file.Content.Sha256)),
                manifest is null ? null : TextDecoder.Decode(await Store.Read(manifest, Cancellation)));
        }

        private async Task<List<StoredFile>> Members()
        {
            await using var spool = Spool.For(Context.Request.ContentLength);
            _ = await UploadRoutes.Receive(Context.Request, spool, Limits.MaxCampaignBytes, Cancellation)
                ?? throw Limits.CampaignTooLarge();
            using var source = ZipSource.Open(spool, UploadedCampaign.Unnamed, Limits);
            var files = new List<StoredFile>();
            foreach (var file in source.Files)
            {
                await using var member = file.Open();
                files.Add(await Keep(file.Path, member, file.Length));
            }
            return files;
        }

        private async Task<List<StoredFile>> Parts(string boundary)
        {
            Context.Features.GetRequiredFeature<IHttpMaxRequestBodySizeFeature>().MaxRequestBodySize = Limits.MaxCampaignBytes;
            var files = new List<StoredFile>();
            try
            {
                var form = new MultipartReader(boundary, Context.Request.Body, bufferSize: 1 << 16);
                while (await form.ReadNextSectionAsync(Cancellation) is { } part)
                {
                    Limits.RequireCount(files.Count + 1);
                    var path = part.AsFileSection()?.FileName ?? throw new InvalidDataException("A part has no file name.");
                    files.Add(await Keep(path, part.Body, length: null));
                }
            }
            // The reader reports a form that is cut short as an IOException.
            catch (Exception fault)
                when (fault is InvalidDataException || (fault is IOException && fault.Source == typeof(MultipartReader).Namespace))
            {
                throw new RefusalException(RefusalException.BadRequest, $"The body is not a whole form of files. {fault.Message}");
            }
            return files;
        }

        private async Task<StoredFile> Keep(string path, Stream content, long? length)
        {
            await using var spool = Spool.For(length);
            var artifact = await Spool.Fill(spool, content, Limits.MaxFileBytes, Cancellation) ?? throw Limits.FileTooLarge(path);
            await Objects.Hold([(UploadedCampaign.Owner, artifact.Sha256)], Cancellation);
            await Store.Put(artifact, spool, Cancellation);
            return new StoredFile(path, artifact);
        }
    }
}
