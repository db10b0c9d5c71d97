using System.Net;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Browser.Tests;

public sealed class AccessTests(Chromium chromium) : DashboardTest(chromium)
{
    [Fact]
    public async Task A_read_key_sees_everything_and_changes_nothing()
    {
        await Upload(Survey.LooseAndDense());
        await ExpectState("completed");
        var (campaign, key) = (new Uri(Page.Url).AbsolutePath, await Service.CreateKey("visitor", KeyScope.Read));

        await Page.ReloadAsync();
        await SignIn("not a key");
        await Expect(Page.GetByRole(AriaRole.Alert)).ToHaveTextAsync("That is not a key of this service.");
        await Inspect("sign-in");
        await SignIn(key);

        await Expect(Page.Locator("#verdict")).ToContainTextAsync("LOOSE");
        await Expect(Page.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Sign out"]);
        await Follow("Manifest");
        await Expect(Page.Locator("#manifest")).Not.ToBeEditableAsync();
        await Follow("Campaigns");
        await Expect(Page.GetByRole(AriaRole.Button)).ToHaveTextAsync(["Sign out"]);
        await Inspect("read-only");
        foreach (var change in new[] { $"DELETE {campaign}", $"POST {campaign}/rerun", "POST /files", "POST /examples/golem" })
        {
            const string Call = "([method, route]) => fetch('/api/v1' + route, { method }).then(answer => answer.status)";
            Assert.Equal(403, await Page.EvaluateAsync<int>(Call, change.Split(' ')));
        }

        await Press("Sign out");
        await Expect(Button("Sign in")).ToBeVisibleAsync();
        await Page.GotoAsync(campaign);
        await Expect(Button("Sign in")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task A_write_key_works_as_a_cookie_or_a_bearer_but_not_from_another_site()
    {
        var key = await Service.CreateKey("engineer", KeyScope.Write);
        await Page.ReloadAsync();
        await SignIn(key);
        await Upload(Survey.LooseAndDense());
        await ExpectState("completed");
        var campaign = new Uri(Page.Url).AbsolutePath;

        var cookie = Assert.Single(await Page.Context.CookiesAsync());
        using var foreign = new HttpRequestMessage(HttpMethod.Post, "/api/v1/examples/golem")
        {
            Headers = { { "Cookie", $"{cookie.Name}={cookie.Value}" }, { "Origin", "http://elsewhere.example" } },
        };
        Assert.Equal(HttpStatusCode.Forbidden, (await Service.Http.SendAsync(foreign)).StatusCode);

        Service.Http.DefaultRequestHeaders.Authorization = new("Bearer", key);
        foreach (var page in new[] { "/", "/operations", campaign, $"{campaign}/location?name=LOOSE", $"/api/v1{campaign}/report" })
        {
            var policy = (await Service.Http.GetAsync(page)).EnsureSuccessStatusCode()
                .Headers.GetValues("Content-Security-Policy").Single();
            Assert.StartsWith("default-src 'none';", policy);
            Assert.DoesNotContain("unsafe", policy);
        }
    }

    private async Task SignIn(string key)
    {
        await Page.GetByLabel("API key").FillAsync(key);
        await Page.Keyboard.PressAsync("Enter");
    }
}
