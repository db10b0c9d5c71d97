using System.Net;
using GeoPipeline.Contracts.Tasks;
using Minio;
using Minio.DataModel.Args;
using Minio.Exceptions;

namespace GeoPipeline.Platform.Objects;

internal sealed record S3Settings(Uri Endpoint, string Region, string Bucket, string AccessKey, string SecretKey)
{
    public override string ToString() => $"{Endpoint}{Bucket}";
}

/// <summary>Objects in an S3 bucket. This is the only class that knows the Minio SDK.</summary>
internal sealed class S3ObjectStore(S3Settings settings) : IObjectStore, IDisposable
{
    // Endpoint, region and keys are all explicit: a credential provider would ask the cloud's metadata address.
    private readonly IMinioClient client = new MinioClient()
        .WithEndpoint(settings.Endpoint.Authority)
        .WithSSL(settings.Endpoint.Scheme == Uri.UriSchemeHttps)
        .WithRegion(settings.Region)
        .WithCredentials(settings.AccessKey, settings.SecretKey)
        .WithHttpClient(new HttpClient(
            new StatusCheck(new SocketsHttpHandler { AllowAutoRedirect = false, ConnectTimeout = TimeSpan.FromSeconds(10) }))
        {
            Timeout = TimeSpan.FromMinutes(10),
        }, disposeHttpClient: true)
        .Build();

    public Task Prepare(CancellationToken cancellation) => Guarded(async () =>
    {
        // If another process makes the bucket in between, this fails as an outage and the next try finds it.
        if (!await client.BucketExistsAsync(new BucketExistsArgs().WithBucket(settings.Bucket), cancellation))
            await client.MakeBucketAsync(new MakeBucketArgs().WithBucket(settings.Bucket).WithLocation(settings.Region), cancellation);
        return true;
    }, cancellation);

    public Task<long?> LengthOf(string sha256, CancellationToken cancellation) => Guarded<long?>(async () =>
        (await client.StatObjectAsync(new StatObjectArgs().WithBucket(settings.Bucket).WithObject(KeyOf(sha256)), cancellation)).Size,
            cancellation);

    public Task Put(Artifact artifact, Stream content, CancellationToken cancellation)
    {
        // The SDK does not notice a wrong size, and would store a cut object as a success.
        if (content.Length - content.Position != artifact.Length)
            throw new ArgumentException("The stream is not as long as its artifact.", nameof(content));
        var request = new PutObjectArgs().WithBucket(settings.Bucket).WithObject(KeyOf(artifact.Sha256))
            .WithContentType("application/octet-stream");
        // Nor does it take an empty stream, so the empty object is the one that is never stored.
        return artifact.Length == 0
            ? Task.CompletedTask
            : Guarded(() => client.PutObjectAsync(request.WithStreamData(content).WithObjectSize(artifact.Length), cancellation),
                cancellation, absenceIsFault: true);
    }

    public Task<Stream?> Open(Artifact artifact, CancellationToken cancellation) => Guarded<Stream?>(async () =>
    {
        // The callback can be handed an error page before the exception comes, so nothing is passed on until the call has returned.
        var spool = Spool.For(artifact.Length);
        try
        {
            await client.GetObjectAsync(new GetObjectArgs().WithBucket(settings.Bucket).WithObject(KeyOf(artifact.Sha256))
                .WithCallbackStream((stream, token) => stream.CopyToAsync(spool, token)), cancellation);
            spool.Position = 0;
            return spool;
        }
        catch
        {
            await spool.DisposeAsync();
            throw;
        }
    }, cancellation);

    public Task Delete(string sha256, CancellationToken cancellation) => Guarded(async () =>
    {
        await client.RemoveObjectAsync(new RemoveObjectArgs().WithBucket(settings.Bucket).WithObject(KeyOf(sha256)), cancellation);
        return true;
    }, cancellation);

    public void Dispose() => client.Dispose();

    private static string KeyOf(string sha256) => $"objects/{sha256}";

    /// <summary>
    /// The SDK throws many kinds of exception for a server that is away, so whatever is not absence or a refusal is an outage.
    /// </summary>
    private async Task<T?> Guarded<T>(Func<Task<T>> step, CancellationToken cancellation, bool absenceIsFault = false)
    {
        try
        {
            return await step();
        }
        catch (ObjectNotFoundException) when (!absenceIsFault)
        {
            return default;
        }
        catch (Exception fault)
        {
            cancellation.ThrowIfCancellationRequested();
            var refused = fault is AuthorizationException or AccessDeniedException or ForbiddenException or InvalidBucketNameException
                || fault.GetBaseException() is UnauthorizedAccessException;
            var cause = refused ? "refused the GEOPIPELINE_S3_ settings" : "cannot be used";
            throw new OutageException($"S3 at {settings} {cause}", fault) { IsRefusal = refused };
        }
    }

    /// <summary>The SDK turns a 5xx into a null reference, and a refused HEAD into silence.</summary>
    private sealed class StatusCheck(HttpMessageHandler inner) : DelegatingHandler(inner)
    {
        protected override async Task<HttpResponseMessage> SendAsync(HttpRequestMessage request, CancellationToken cancellationToken)
        {
            var response = await base.SendAsync(request, cancellationToken);
            if (response.StatusCode
                is not (HttpStatusCode.Forbidden or HttpStatusCode.TooManyRequests or >= HttpStatusCode.InternalServerError))
                return response;
            response.Dispose();
            throw response.StatusCode == HttpStatusCode.Forbidden
                ? new UnauthorizedAccessException("It answered 403.")
                : new IOException($"It answered {(int)response.StatusCode}.");
        }
    }
}
