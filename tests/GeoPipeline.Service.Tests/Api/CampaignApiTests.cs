using System.Net.Http.Json;
using System.Text.Json.Nodes;
using static System.Net.HttpStatusCode;
using static GeoPipeline.Service.Tests.Api.EmbeddedService;

namespace GeoPipeline.Service.Tests.Api;

public sealed class CampaignApiTests(EmbeddedService service) : IClassFixture<EmbeddedService>
{
    private ServerProcess Server => service.Server;

    [Fact]
    public async Task Submit_downloads_what_run_writes_and_exits_as_run_does()
    {
        using var campaign = Soundings.Campaign(1, "A", "B").With("empty.gef", "").With("units.csv", "depth,qc\n1,2\n");
        var folder = Path.Combine(campaign.Root, "submitted");

        var submitted = await TestRun.Of("submit", campaign.Folder, "--server", Server.Url, "--out", folder) with { Folder = folder };

        var local = await campaign.Run();
        Assert.Equal((1, 1), (local.Status, submitted.Status));
        Assert.Equal(local.Tables, submitted.Tables);
        Assert.Equal(local.Report, submitted.Report);
        Assert.StartsWith((string)submitted.RunJson["campaign"]!, submitted.Output);
    }

    [Fact]
    public async Task Submit_sends_no_file_that_the_service_already_has()
    {
        using var campaign = Soundings.Campaign(2, "A", "B");
        var content = File.ReadAllBytes(Path.Combine(campaign.Folder, "A.csv"));
        var sha256 = Contracts.Tasks.Artifact.HashOf(content);
        Assert.Equal(Created, (await Server.Http.PutAsync($"files/{sha256}", new ByteArrayContent(content))).StatusCode);
        var stored = Path.Combine(service.Data.Path, "objects", sha256[..2], sha256);
        File.SetLastWriteTimeUtc(stored, DateTime.UnixEpoch);

        var id = (await TestRun.Of("submit", campaign.Folder, "--server", Server.Url)).Output.Trim();

        Assert.Equal("completed", (string?)(await Server.Ended(id))["state"]);
        Assert.Equal(DateTime.UnixEpoch, File.GetLastWriteTimeUtc(stored));
    }

    [Fact]
    public async Task Submit_takes_a_zip()
    {
        using var campaign = Soundings.Campaign(10, "A");
        for (var i = 0; i < 12; i++)
            campaign.With($"photo-{i}.bin", string.Join(' ', Enumerable.Range(i, 100_000)));
        var zip = Path.Combine(campaign.Root, "campaign.zip");
        File.WriteAllBytes(zip, ServerProcess.Zip(campaign));

        var submitted = await TestRun.Of("submit", zip, "--server", Server.Url);

        Assert.Equal(0, submitted.Status);
        Assert.Equal("completed", (string?)(await Server.Ended(submitted.Output.Trim()))["state"]);
    }

    [Fact]
    public async Task An_idempotency_key_gives_the_same_campaign_again_and_no_other()
    {
        using TestCampaign campaign = Soundings.Campaign(3, "A"), other = Soundings.Campaign(4, "A");
        Task<HttpResponseMessage> Post(TestCampaign files) => Server.Http.SendAsync(
            new(HttpMethod.Post, "campaigns")
            {
                Headers = { { "Idempotency-Key", "once" } },
                Content = new ByteArrayContent(ServerProcess.Zip(files)),
            });

        Assert.Equal((await Post(campaign)).Headers.Location, (await Post(campaign)).Headers.Location);
        await Refused(Post(other), Conflict, "conflict");
        await Server.Ended((await Post(campaign)).Headers.Location!.OriginalString.Split('/')[^1]);
    }

    [Fact]
    public async Task Progress_streams_until_the_end_and_the_feed_has_each_result()
    {
        using var campaign = Soundings.Campaign(5, "SLOW-1", "SLOW-2");
        var id = await Server.Submit(campaign);

        var states = (await Server.Http.GetStringAsync($"campaigns/{id}/progress")).Split("\n\n", StringSplitOptions.RemoveEmptyEntries)
            .Select(message => (string?)JsonNode.Parse(message["data: ".Length..])!["state"]).ToList();

        Assert.Contains("running", states);
        Assert.Equal("completed", states[^1]);
        var events = await Server.Events(id);
        Assert.Equal(["campaign.submitted", "analysis.completed.liquefaction", "analysis.completed.liquefaction", "campaign.completed"],
            events.Select(item => (string?)item["type"]));
        var row = events.Single(item => (string?)item["subject"] == "SLOW-1")["data"]!["tables"]!["liquefaction_summary"]![0]!;
        Assert.Equal((await campaign.Run()).Rows("liquefaction_summary")[0].Number("lpi"), (double?)row["lpi"]);
    }

    [Fact]
    public async Task A_cancelled_campaign_has_no_results_until_it_is_retried()
    {
        using var campaign = Soundings.Campaign(6, Soundings.Ids("SLOW", 3 * Environment.ProcessorCount));
        var id = await Server.Submit(campaign);
        await Server.MidRun(id);

        Assert.Equal(
            "cancelled",
            (string?)(await (await Server.Http.PostAsync($"campaigns/{id}/cancel", null)).Content.ReadFromJsonAsync<JsonNode>())!["state"]);
        await Refused(Server.Http.GetAsync($"campaigns/{id}/report"), Conflict, "conflict");
        Assert.Equal(Accepted, (await Server.Http.PostAsync($"campaigns/{id}/retry", null)).StatusCode);

        Assert.Equal("completed", (string?)(await Server.Ended(id))["state"]);
        Assert.Equal((await campaign.Run()).Tables, await Server.Tables(id));
        await Refused(Server.Http.PostAsync($"campaigns/{id}/retry", null), Conflict, "conflict");
    }

    [Fact]
    public async Task Deleting_frees_a_campaigns_objects_and_leaves_its_neighbour_whole()
    {
        using TestCampaign kept = Soundings.Campaign(7, "A"), deleted = Soundings.Campaign(7, "A", "B");
        var keptId = await Server.Submit(kept);
        await Server.Ended(keptId);
        await Server.Http.DeleteAsync($"campaigns/{await Server.Submit(kept)}");
        var before = service.Data.Objects;
        var deletedId = await Server.Submit(deleted);
        Assert.NotEqual(0, (int)(await Server.Ended(deletedId))["tasks"]!["reused"]!);

        Assert.Equal(NoContent, (await Server.Http.DeleteAsync($"campaigns/{deletedId}")).StatusCode);

        Assert.Empty(service.Data.Objects.Except(before));
        await Refused(Server.Http.GetAsync($"campaigns/{deletedId}"), NotFound, "not_found");
        Assert.Equal((await kept.Run()).Tables, await Server.Tables(keptId));
    }

    [Fact]
    public async Task Tasks_come_in_pages_and_results_with_their_types()
    {
        using var campaign = Soundings.Campaign(8, "A", "B");
        var id = await Server.Submit(campaign);
        var total = (int)(await Server.Ended(id))["tasks"]!["total"]!;

        var first = await Server.Get($"campaigns/{id}/tasks?limit=3");
        var rest = await Server.Get($"campaigns/{id}/tasks?after={first["next"]}");

        Assert.Equal((3, total - 3), (first["items"]!.AsArray().Count, rest["items"]!.AsArray().Count));
        Assert.Null(rest["next"]);
        Assert.StartsWith("location,", await Server.Http.GetStringAsync($"campaigns/{id}/tables/locations.csv"));
        Assert.Contains(
            "default-src 'none'",
            (await Server.Http.GetAsync($"campaigns/{id}/report")).Headers.GetValues("Content-Security-Policy").Single());
        Assert.Contains(
            "tables/problems.csv",
            await Refused(Server.Http.GetAsync($"campaigns/{id}/tables/problem.csv"), NotFound, "not_found"));
    }

    [Fact]
    public async Task Metrics_show_queue_depth_task_time_and_failures()
    {
        using var campaign = Soundings.Campaign(9, "THROWS");
        await Server.Ended(await Server.Submit(campaign));
        var metrics = await Server.Http.GetStringAsync("/metrics");
        Assert.All(
            ["geopipeline_queue_depth{", "geopipeline_task_duration_seconds_count{", "geopipeline_task_failures_total{"],
            name => Assert.Contains(name, metrics));
    }
}
