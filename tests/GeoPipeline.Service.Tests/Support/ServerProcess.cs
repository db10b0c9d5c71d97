using System.IO.Compression;
using System.Net;
using System.Net.Http.Json;
using System.Net.Sockets;
using System.Text.Json.Nodes;

namespace GeoPipeline.Service.Tests.Support;

/// <summary><c>geopipeline serve</c> as a process on loopback, and a client of it.</summary>
internal sealed class ServerProcess : Child
{
    private ServerProcess(string url, IEnumerable<string> arguments, Dictionary<string, string> environment)
        : base(Dotnet, arguments, environment.Append(new("GEOPIPELINE_URLS", url)))
    {
        Url = url;
        Http = Client(environment.GetValueOrDefault("GEOPIPELINE_ADMIN_KEY"));
    }

    public string Url { get; }

    /// <summary>With the admin key, if there is one.</summary>
    public HttpClient Http { get; }

    public static ServerProcess Start(Dictionary<string, string> environment, params string[] flags) =>
        new($"http://127.0.0.1:{FreePort()}", [Product, "serve", .. flags], environment);

    /// <summary>The same service, whose tasks throw, hang, dawdle or kill it for locations named so.</summary>
    public static ServerProcess StartFaulty(Dictionary<string, string> environment, string roles = "") =>
        new($"http://127.0.0.1:{FreePort()}", [Path.Combine(AppContext.BaseDirectory, "GeoPipeline.FaultyHost.dll")],
            new(environment) { ["GEOPIPELINE_ROLES"] = roles });

    // Below the range that outgoing connections take their ports from.
    public static int FreePort()
    {
        while (true)
        {
            using var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp);
            var port = Random.Shared.Next(10_000, 20_000);
            try
            {
                socket.Bind(new IPEndPoint(IPAddress.Loopback, port));
                return port;
            }
            catch (SocketException)
            {
                // Taken.
            }
        }
    }

    public static byte[] Zip(TestCampaign campaign)
    {
        using var zip = new MemoryStream();
        ZipFile.CreateFromDirectory(campaign.Folder, zip);
        return zip.ToArray();
    }

    public HttpClient Client(string? key) => new(new SocketsHttpHandler { AllowAutoRedirect = false, UseProxy = false })
    {
        BaseAddress = new Uri($"{Url}/api/v1/"),
        DefaultRequestHeaders = { Authorization = key is null ? null : new("Bearer", key) },
    };

    public async Task<ServerProcess> Ready()
    {
        await Wait.Until(async () => HasExited || (await Http.GetAsync("/health/ready")).IsSuccessStatusCode, () => $"Never ready:\n{Log}");
        Assert.False(HasExited, Log);
        return this;
    }

    public async Task<JsonNode> Get(string route) => (await Http.GetFromJsonAsync<JsonNode>(route))!;

    public async Task<string> Submit(TestCampaign campaign)
    {
        var response = await Http.PostAsync("campaigns", new ByteArrayContent(Zip(campaign)));
        Assert.True(response.StatusCode == HttpStatusCode.Accepted, await response.Content.ReadAsStringAsync());
        return (string)(await response.Content.ReadFromJsonAsync<JsonNode>())!["id"]!;
    }

    public async Task<JsonNode> When(string id, Func<JsonNode, bool> condition)
    {
        JsonNode? status = null;
        await Wait.Until(async () => condition(status = await Get($"campaigns/{id}")), () => $"The campaign stayed at {status}\n{Log}");
        return status!;
    }

    public Task<JsonNode> Ended(string id) => When(id, status => status["ended_at"] is not null);

    /// <summary>Waits until some of the slow tasks are done, and checks that others are not.</summary>
    public async Task MidRun(string id)
    {
        await Wait.Until(
            async () => (await Get($"campaigns/{id}/tasks?state=done&limit=1000"))["items"]!.AsArray()
                .Any(task => task!["scenario"] is not null),
            () => Log);
        Assert.Equal("running", (string?)(await Get($"campaigns/{id}"))["state"]);
    }

    /// <summary>Every table's text by its file name, as <see cref="TestRun.Tables"/> has them.</summary>
    public async Task<SortedDictionary<string, string>> Tables(string id)
    {
        using var zip = new ZipArchive(new MemoryStream(await Http.GetByteArrayAsync($"campaigns/{id}/results.zip")));
        return new(zip.Entries.Where(entry => entry.FullName.StartsWith("tables/"))
            .ToDictionary(entry => entry.Name, entry => new StreamReader(entry.Open()).ReadToEnd()), StringComparer.Ordinal);
    }

    public async Task<List<JsonNode>> Events(string campaignId)
    {
        var events = new List<JsonNode>();
        for (var page = await Get("events?limit=50");
            page["items"]!.AsArray().Count > 0;
            page = await Get($"events?limit=50&after={page["next"]}"))
        {
            events.AddRange(page["items"]!.AsArray().Where(item => (string?)item!["data"]!["campaign"] == campaignId)!);
        }
        return events;
    }

    public override void Dispose()
    {
        Http.Dispose();
        base.Dispose();
    }
}
