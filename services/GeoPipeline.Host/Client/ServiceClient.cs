using System.Diagnostics;
using System.Net;
using System.Net.Http.Headers;
using System.Net.Http.Json;
using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Host.Terminal;
using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host.Client;

/// <summary>The HTTP API as <c>submit</c> uses it. Every request can be repeated safely, and is while the service is away.</summary>
internal sealed class ServiceClient : IDisposable
{
    private static readonly TimeSpan Patience = TimeSpan.FromMinutes(5);

    private readonly HttpClient http;
    private bool hasAnswered;

    public ServiceClient(string server, string? key)
    {
        if (!Uri.TryCreate(server.TrimEnd('/') + "/api/v1/", UriKind.Absolute, out var address)
            || address.Scheme is not ("http" or "https"))
            throw new CommandException($"--server takes an address such as {Service.ServiceSettings.DefaultUrl}, not {server}.");
        // A redirect would take the files to an address that the user never named.
        var handler = new SocketsHttpHandler { AllowAutoRedirect = false, ConnectTimeout = TimeSpan.FromSeconds(15) };
        http = new HttpClient(handler) { BaseAddress = address, Timeout = TimeSpan.FromHours(1) };
        if (key is not null)
            http.DefaultRequestHeaders.Authorization = new AuthenticationHeaderValue("Bearer", key.Trim());
    }

    /// <summary>
    /// Fails with the service's own reason if it cannot be reached or the key is refused. A HEAD would not carry that reason.
    /// </summary>
    public Task Greet(CancellationToken cancellation) => Get<Page<CampaignStatus>>("campaigns?limit=1", cancellation);

    public Task<bool> Has(string sha256, CancellationToken cancellation) => Send(
        () => new(HttpMethod.Head, $"files/{sha256}"),
        response => Task.FromResult(response.IsSuccessStatusCode),
        cancellation, HttpStatusCode.NotFound);

    public Task Upload(SourceFile file, string sha256, CancellationToken cancellation) => Send(() =>
    {
        // The service can then refuse a file that is too large, or a read key, before the file is sent.
        var request = new HttpRequestMessage(HttpMethod.Put, $"files/{sha256}") { Content = new StreamContent(file.Open()) };
        request.Headers.ExpectContinue = file.Length > 1 << 16;
        return request;
    }, _ => Task.FromResult(true), cancellation);

    public Task<CampaignStatus> Submit(
        CampaignRequest campaign, CampaignOptions options, string idempotencyKey, CancellationToken cancellation) => Send(
        () => new(HttpMethod.Post, options.AllLocations ? "campaigns?all_locations=true" : "campaigns")
        {
            Content = JsonContent.Create(campaign, options: Json.Options),
            Headers = { { "Idempotency-Key", idempotencyKey } },
        },
        response => Read<CampaignStatus>(response, cancellation), cancellation);

    public Task<CampaignStatus> Status(string id, CancellationToken cancellation) => Get<CampaignStatus>($"campaigns/{id}", cancellation);

    public Task Download(string id, Stream zip, CancellationToken cancellation) =>
        Send(() => new(HttpMethod.Get, $"campaigns/{id}/results.zip"), async response =>
        {
            zip.SetLength(0);
            await response.Content.CopyToAsync(zip, cancellation);
            return true;
        }, cancellation);

    public void Dispose() => http.Dispose();

    private Task<T> Get<T>(string route, CancellationToken cancellation) =>
        Send(() => new(HttpMethod.Get, route), response => Read<T>(response, cancellation), cancellation);

    private async Task<T> Read<T>(HttpResponseMessage response, CancellationToken cancellation) =>
        response.Content.Headers.ContentType?.MediaType == "application/json"
            ? Json.Read<T>(await response.Content.ReadAsByteArrayAsync(cancellation))
            : throw new CommandException($"{http.BaseAddress} does not answer as GeoPipeline does. Check --server.");

    private async Task<T> Send<T>(
        Func<HttpRequestMessage> create, Func<HttpResponseMessage, Task<T>> read,
        CancellationToken cancellation, HttpStatusCode? alsoFine = null)
    {
        for (long? awaySince = null; ; await Task.Delay(TimeSpan.FromSeconds(1), cancellation))
        {
            try
            {
                using var request = create();
                using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
                hasAnswered = true;
                if (response.StatusCode is HttpStatusCode.BadGateway or HttpStatusCode.ServiceUnavailable or HttpStatusCode.GatewayTimeout)
                    throw new HttpRequestException($"It answered {(int)response.StatusCode}.");
                return response.IsSuccessStatusCode || response.StatusCode == alsoFine
                    ? await read(response)
                    : throw await Refusal(response, cancellation);
            }
            catch (Exception fault) when (fault is HttpRequestException or HttpIOException
                || (fault is OperationCanceledException && !cancellation.IsCancellationRequested))
            {
                // A service that never answered is most likely a mistyped address.
                if (!hasAnswered || Stopwatch.GetElapsedTime(awaySince ??= Stopwatch.GetTimestamp()) > Patience)
                    throw new CommandException(
                        $"The service at {http.BaseAddress?.Authority} cannot be reached: {fault.Message} "
                        + "The same command takes up where this one stopped.");
            }
        }
    }

    private static async Task<RefusalException> Refusal(HttpResponseMessage response, CancellationToken cancellation)
    {
        var hasProblem = response.Content.Headers.ContentType?.MediaType == "application/problem+json"
            && response.RequestMessage?.Method != HttpMethod.Head;
        var problem = hasProblem ? await response.Content.ReadFromJsonAsync<Refused>(JsonSerializerOptions.Web, cancellation) : null;
        return new RefusalException(
            problem?.Code ?? "refused",
            RunSummary.Printable(problem?.Detail ?? $"The service answered {(int)response.StatusCode} {response.ReasonPhrase}."));
    }

    private sealed record Refused(string? Code, string? Detail);
}
