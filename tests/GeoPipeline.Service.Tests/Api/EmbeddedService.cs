using System.Net;
using System.Net.Http.Json;
using System.Text.Json.Nodes;

namespace GeoPipeline.Service.Tests.Api;

/// <summary>One embedded service without keys, for the tests of a class.</summary>
public sealed class EmbeddedService : IAsyncLifetime
{
    internal TempFolder Data { get; } = new();

    internal ServerProcess Server { get; private set; } = null!;

    public async ValueTask InitializeAsync() => Server = await ServerProcess.StartFaulty(Data.Embedded).Ready();

    public ValueTask DisposeAsync()
    {
        Server.Dispose();
        Data.Dispose();
        return ValueTask.CompletedTask;
    }

    /// <returns>The problem's message.</returns>
    internal static async Task<string> Refused(Task<HttpResponseMessage> request, HttpStatusCode status, string code)
    {
        using var response = await request;
        Assert.True(response.StatusCode == status, $"{response.StatusCode}: {await response.Content.ReadAsStringAsync()}");
        Assert.Equal("application/problem+json", response.Content.Headers.ContentType?.MediaType);
        var problem = (await response.Content.ReadFromJsonAsync<JsonNode>())!;
        Assert.Equal(code, (string?)problem["code"]);
        return (string)problem["detail"]!;
    }
}
