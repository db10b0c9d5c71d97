using static System.Net.HttpStatusCode;
using static GeoPipeline.Service.Tests.Api.EmbeddedService;

namespace GeoPipeline.Service.Tests.Api;

public sealed class AccessTests(EmbeddedService service) : IClassFixture<EmbeddedService>
{
    [Theory]
    [InlineData("campaigns")]
    [InlineData("events")]
    [InlineData("/metrics")]
    [InlineData("/hangfire")]
    [InlineData("/openapi/v1.json")]
    public async Task Once_a_key_exists_only_health_and_sign_in_are_open(string route)
    {
        using var anonymous = service.Server.Client(null);
        using var stranger = service.Server.Client("gp_guess");
        using var reader = service.Server.Client(await NewKey("read"));
        await Refused(anonymous.GetAsync(route), Unauthorized, "missing_key");
        await Refused(stranger.GetAsync(route), Unauthorized, "unknown_key");
        Assert.Equal(OK, (await reader.GetAsync(route)).StatusCode);
        Assert.Equal(OK, (await anonymous.GetAsync("/health/ready")).StatusCode);
        Assert.Equal(OK, (await anonymous.GetAsync("/signin")).StatusCode);
    }

    [Fact]
    public async Task A_missing_a_read_only_and_a_revoked_key_upload_nothing()
    {
        using var campaign = Soundings.Campaign(1, "A");
        var (reader, revoked, before) = (await NewKey("read"), await NewKey("write", "former"), service.Data.Objects);
        Assert.Equal(0, (await TestRun.Of("keys", "revoke", "former", "--data", service.Data.Path)).Status);

        foreach (var (key, reason) in new[] { ("", "GEOPIPELINE_API_KEY"), (reader, "can only read"), (revoked, "was revoked") })
        {
            var (status, log) = await Child.RunProduct(
                [new("GEOPIPELINE_API_KEY", key)], "submit", campaign.Folder, "--server", service.Server.Url);
            Assert.Equal(2, status);
            Assert.Contains(reason, log);
        }

        Assert.Equal(before, service.Data.Objects);
        Assert.DoesNotContain(revoked, service.Server.Log + (await TestRun.Of("keys", "list", "--data", service.Data.Path)).Output);
    }

    [Fact]
    public async Task A_browser_trades_its_key_for_a_cookie_that_another_site_cannot_use()
    {
        var key = await NewKey("write");
        using var browser = service.Server.Client(null);
        browser.DefaultRequestHeaders.Accept.ParseAdd("text/html");
        Assert.Equal("/signin?next=%2Fhangfire", (await browser.GetAsync("/hangfire")).Headers.Location?.OriginalString);

        var signedIn = await browser.PostAsync("/signin", new FormUrlEncodedContent([new("key", key), new("next", "//other.example")]));

        Assert.Equal("/", signedIn.Headers.Location?.OriginalString);
        Assert.DoesNotContain(key, signedIn.Headers.GetValues("Set-Cookie").Single());
        Assert.Equal(OK, (await browser.GetAsync("/hangfire")).StatusCode);
        await Refused(
            browser.SendAsync(new(HttpMethod.Post, "campaigns/none/cancel") { Headers = { { "Origin", "http://other.example" } } }),
            Forbidden, "foreign_origin");
    }

    private async Task<string> NewKey(string scope, string? name = null) =>
        (await TestRun.Of("keys", "create", name ?? $"{Guid.NewGuid():N}", "--scope", scope, "--data", service.Data.Path)).Output.Trim();
}
