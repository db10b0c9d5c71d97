using System.Security.Cryptography;
using System.Text;
using System.Text.Json.Nodes;
using GeoPipeline.Host;
using GeoPipeline.Host.Service;
using Microsoft.Extensions.Configuration;

namespace GeoPipeline.Service.Tests.Api;

/// <summary>Starting, stopping and killing an embedded service.</summary>
public sealed class ServiceLifeTests : IDisposable
{
    private readonly TempFolder data = new();

    public void Dispose() => data.Dispose();

    [Theory]
    [InlineData("BROKER=amqp://127.0.0.1", "needs PostgreSQL")]
    [InlineData("BROKER=amqp://127.0.0.1 DATABASE=Host=127.0.0.1", "one object store")]
    [InlineData("ROLES=worker", "Without a broker")]
    [InlineData("ROLES=wroker", "Choose from ingestion, coordinator, worker, reporting")]
    [InlineData("S3_BUCKET=b", "GEOPIPELINE_S3_ENDPOINT")]
    [InlineData("DATABASE=postgresql://user:hunter2@127.0.0.1", "must look like Host=")]
    public void A_mix_that_cannot_work_is_refused_with_the_reason(string settings, string reason)
    {
        var values = settings.Split(' ').Select(setting => setting.Split('=', 2)).ToDictionary(pair => pair[0], string? (pair) => pair[1]);
        var configuration = new ConfigurationBuilder().AddInMemoryCollection(values).Build();
        var refusal = Assert.Throws<CommandException>(new ServiceSettings(new Settings(configuration)).OpenBacking);
        Assert.Contains(reason, refusal.Message);
        Assert.DoesNotContain("hunter2", refusal.Message);
    }

    [Fact]
    public async Task Without_a_key_an_address_beyond_loopback_is_refused_before_it_is_opened()
    {
        // Only the check is run, so that nothing listens there even if it were broken.
        var settings = ServiceSettings.Read(("URLS", "http://0.0.0.0:5080"), ("DATA", data.Path));
        var backing = settings.OpenBacking();
        await using var database = backing.Database;
        Assert.Contains(
            "No key is defined",
            (await Assert.ThrowsAsync<CommandException>(() => ServiceStart.Prepare(settings, backing, default))).Message);
    }

    [Fact]
    public async Task A_campaign_and_its_webhooks_survive_kill_9()
    {
        const string Secret = "0123456789abcdef";
        await using var receiver = await Receiver.Start();
        receiver.Answer = 500;
        var settings = new Dictionary<string, string>(data.Embedded)
        {
            ["GEOPIPELINE_WEBHOOKS__GIS__URL"] = $"{receiver.Url}/hook",
            ["GEOPIPELINE_WEBHOOKS__GIS__SECRET"] = Secret,
            ["GEOPIPELINE_WEBHOOKS__GIS__TYPES"] = "campaign.*",
        };
        using var campaign = Soundings.Campaign(1, Soundings.Ids("SLOW", 4 * Environment.ProcessorCount));
        using var first = await ServerProcess.StartFaulty(settings).Ready();
        var id = await first.Submit(campaign);
        await first.MidRun(id);
        first.Kill();

        using var second = await ServerProcess.Start(settings).Ready();
        await second.Ended(id);
        await Wait.Until(
            () => receiver.Requests.Any(request => (string?)JsonNode.Parse(request.Body)!["type"] == "campaign.completed"),
            () => second.Log);
        receiver.Answer = 200;
        await Wait.Until(() => receiver.Requests.Count(request => request.Answer == 200) == 2, () => second.Log);

        Assert.Equal((await campaign.Run()).Tables, await second.Tables(id));
        var expected = (await second.Events(id))
            .Where(item => ((string)item["type"]!).StartsWith("campaign."))
            .Select(item => (string)item["id"]!);
        Assert.Equal(
            expected.Order(),
            receiver.Requests.Select(request => (string)JsonNode.Parse(request.Body)!["id"]!).Distinct().Order());
        Assert.All(receiver.Requests, request =>
        {
            byte[] signed = [.. Encoding.ASCII.GetBytes(request.Headers["X-GeoPipeline-Timestamp"] + "."), .. request.Body];
            Assert.Equal(
                "sha256=" + Convert.ToHexStringLower(HMACSHA256.HashData(Encoding.ASCII.GetBytes(Secret), signed)),
                request.Headers["X-GeoPipeline-Signature"]);
        });
        Assert.DoesNotContain(Secret, first.Log + second.Log);
    }

    [Fact]
    public async Task Sigterm_hands_back_the_running_tasks_at_no_cost_to_them()
    {
        using var campaign = Soundings.Campaign(2, Soundings.Ids("SLOW", 4 * Environment.ProcessorCount));
        using var first = await ServerProcess.StartFaulty(data.Embedded).Ready();
        var id = await first.Submit(campaign);
        await first.MidRun(id);

        Assert.Equal(0, await first.Signal("TERM"));

        using var second = await ServerProcess.Start(data.Embedded).Ready();
        Assert.Equal("completed", (string?)(await second.Ended(id))["state"]);
        Assert.All(
            (await second.Get($"campaigns/{id}/tasks?limit=1000"))["items"]!.AsArray(),
            task => Assert.Equal(1, (int)task!["attempts"]!));
        Assert.Equal(0, await second.Signal("TERM"));
    }

    [Fact]
    public async Task An_upload_of_500_MB_does_not_grow_the_servers_memory_with_it()
    {
        using var server = await ServerProcess.Start(data.Embedded).Ready();
        using var campaign = Soundings.Campaign(3, "A");
        await server.Ended(await server.Submit(campaign));
        var before = server.PeakMemoryBytes;
        await using (var large = File.Create(Path.Combine(campaign.Folder, "rig-video.bin")))
            large.SetLength(500 << 20);

        var id = (await TestRun.Of("submit", campaign.Folder, "--server", server.Url)).Output.Trim();
        await server.Ended(id);

        Assert.Contains("rig-video.bin,,,ignored", await server.Http.GetStringAsync($"campaigns/{id}/tables/files.csv"));
        Assert.InRange(server.PeakMemoryBytes - before, 0, 125 << 20);
    }
}
