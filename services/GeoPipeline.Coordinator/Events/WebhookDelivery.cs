using System.Text;
using GeoPipeline.Contracts.Events;
using GeoPipeline.Platform.Ledger;
using Hangfire;

namespace GeoPipeline.Coordinator.Events;

/// <summary>Posts one event to one webhook. The job's arguments show in Hangfire's pages, so they hold no address and no secret.</summary>
internal sealed class WebhookDelivery(IEnumerable<Webhook> webhooks, Database database) : IDisposable
{
    public const string Queue = "webhooks";

    // A redirect would send the event to an address that the operator never named.
    private readonly HttpClient client =
        new(new SocketsHttpHandler { AllowAutoRedirect = false, PooledConnectionLifetime = TimeSpan.FromMinutes(5) })
        {
            Timeout = TimeSpan.FromSeconds(15),
        };

    [Queue(Queue)]
    [JobDisplayName("Event {1} to the webhook {0}")]
    [AutomaticRetry(Attempts = 12, DelaysInSeconds = [1, 5, 15, 60, 300, 900, 1800, 3600, 7200, 14400, 28800, 43200])]
    public async Task Deliver(string name, long seq, CancellationToken cancellation)
    {
        var body = await database.Read(sql => sql.First<string>(
            "select body from webhook_deliveries join events using (seq) where webhook = @name and seq = @seq",
            new { name, seq }), cancellation);
        if (body is null)
            return;
        var webhook = webhooks.FirstOrDefault(webhook => webhook.Name == name)
            ?? throw new InvalidOperationException($"This coordinator has no webhook `{name}` in its settings.");
        var timestamp = $"{DateTimeOffset.UtcNow.ToUnixTimeSeconds()}";
        using var request = new HttpRequestMessage(HttpMethod.Post, webhook.Url)
        {
            Content = new StringContent(body, Encoding.UTF8, CloudEvent.MediaType),
            Headers = { { "X-GeoPipeline-Timestamp", timestamp }, { "X-GeoPipeline-Signature", webhook.Signature(timestamp, body) } },
        };
        using var response = await client.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancellation);
        response.EnsureSuccessStatusCode();
        await database.Write(sql => sql.Execute(
            "delete from webhook_deliveries where webhook = @name and seq = @seq", new { name, seq }), cancellation);
    }

    public void Dispose() => client.Dispose();
}
