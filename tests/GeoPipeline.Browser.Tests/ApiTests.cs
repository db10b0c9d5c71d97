using System.Net;
using System.Net.Http.Json;
using System.Text.Json;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Reporting.Dashboard;

namespace GeoPipeline.Browser.Tests;

/// <summary>What stands behind the pages, without a browser.</summary>
public sealed class ApiTests
{
    [Fact]
    public async Task The_routes_of_the_pages_hash_what_they_get_and_name_what_they_refuse()
    {
        var folder = Directory.CreateTempSubdirectory("geopipeline-");
        await using (var service = new TestService(folder.FullName))
        {
            await service.Ready();
            Task<HttpResponseMessage> Post(string route, HttpContent? body = null) => service.Http.PostAsync($"/api/v1/{route}", body);
            static async Task<JsonElement> Body(Task<HttpResponseMessage> call) =>
                await (await call).Content.ReadFromJsonAsync<JsonElement>();
            static async Task<string?> Code(Task<HttpResponseMessage> call) => (await Body(call)).GetProperty("code").GetString();

            // The digest of "abc" is the first example of FIPS 180-2.
            var received = await Body(
                Post("files", new MultipartFormDataContent { { new StringContent("abc"), "file", "campaign.yaml" } }));
            Assert.Equal("ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad",
                received.GetProperty("files")[0].GetProperty("sha256").GetString());
            Assert.Equal("abc", received.GetProperty("manifest").GetString());

            var cutShort = new StringContent("--b\r\nContent-Disposition: form-data; name=f; filename=a.csv\r\n\r\nabc");
            cutShort.Headers.ContentType = new("multipart/form-data") { Parameters = { new("boundary", "b") } };
            Assert.Equal("bad_request", await Code(Post("files", cutShort)));
            Assert.Equal("bad_request", await Code(Post("files", new MultipartFormDataContent { { new StringContent("abc"), "field" } })));
            var tooLong = new byte[(1 << 20) + 1];
            Assert.Equal("too_large",
                await Code(Post("files", new MultipartFormDataContent { { new ByteArrayContent(tooLong), "file", "a" } })));
            Assert.Equal("not_found", await Code(Post("examples/absent")));

            var id = (await Body(Post("examples/golem"))).GetProperty("id").GetString();
            Assert.Equal("faulty_manifest", await Code(Post($"campaigns/{id}/rerun")));
            Assert.Equal("too_large", await Code(Post($"campaigns/{id}/rerun", new ByteArrayContent(tooLong))));
            Assert.Equal(HttpStatusCode.Accepted, (await Post($"campaigns/{id}/rerun", new StringContent("name: Again"))).StatusCode);

            var described = (await service.Http.GetFromJsonAsync<JsonElement>("/openapi/v1.json")).GetProperty("paths");
            Assert.All(["files", "campaigns/{id}/rerun", "examples/{name}"],
                route => Assert.True(described.TryGetProperty($"/api/v1/{route}", out _)));
        }
        folder.Delete(recursive: true);
    }

    [Theory] // 100 tasks are left, so by hand: the rate is the count over the time, which is at most the 20 s window.
    [InlineData(5, 50, 10.0, 10.0)]
    [InlineData(600, 50, 2.5, 40.0)]
    [InlineData(600, 0, 0.0, null)]
    public void The_time_left_follows_the_recent_rate(int elapsedS, long computedLately, double rate, double? secondsLeft)
    {
        var input = new CampaignInput(Contracts.Tasks.Artifact.Empty, Contracts.Tasks.Artifact.Empty, new CampaignOptions());
        var campaign = new Campaign("id", "name", CampaignState.Running, input, DateTimeOffset.UnixEpoch);
        var status = CampaignStatus.Of(campaign, new Dictionary<string, TaskCounts> { ["liquefaction"] = new(400, 290, 10, 200) });

        Assert.Equal(new Pace(rate, secondsLeft), Pace.Of(status, computedLately, DateTimeOffset.UnixEpoch.AddSeconds(elapsedS)));
    }
}
