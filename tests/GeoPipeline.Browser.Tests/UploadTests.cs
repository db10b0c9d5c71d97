namespace GeoPipeline.Browser.Tests;

public sealed class UploadTests(Chromium chromium) : DashboardTest(chromium)
{
    [Fact]
    public async Task A_faulty_manifest_shows_its_line_before_anything_runs_and_is_mended_in_place()
    {
        await Choose("Choose a zip or files", Survey.LooseAndDense(SurveyFolder.Manifest.Replace("pga_g", "pga")).Zip());

        await Expect(Page.Locator("#faults")).ToContainTextAsync("pga_g");
        await Press("Line 5");
        Assert.Equal("    pga: 0.3",
            await Page.Locator("#manifest").EvaluateAsync<string>("area => area.value.slice(area.selectionStart, area.selectionEnd)"));
        Assert.Contains("\"items\":[]", await Service.Http.GetStringAsync("/api/v1/campaigns"));
        await Page.Keyboard.TypeAsync("    pga_g: 0.3");
        await Inspect("faulty-manifest");

        await Press("Start");
        await ExpectState("completed");
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("LOOSE");
    }

    [Fact]
    public async Task A_dropped_folder_without_a_manifest_gets_one_from_the_short_form()
    {
        Survey.LooseAndDense(manifest: null).File("out/.geopipeline/ledger.db", "old").File("out/report.html", "old");
        var devTools = await Page.Context.NewCDPSessionAsync(Page);
        foreach (var type in new[] { "dragEnter", "dragOver", "drop" })
        {
            var data = new { items = Array.Empty<object>(), files = new[] { Survey.Root }, dragOperationsMask = 1 };
            await devTools.SendAsync("Input.dispatchDragEvent", new() { ["type"] = type, ["x"] = 600, ["y"] = 180, ["data"] = data });
        }

        await Page.GetByLabel("Moment magnitude").FillAsync("6.5");
        await Page.GetByLabel("Surface PGA").FillAsync("0.25");
        await Page.GetByLabel("Water depth").FillAsync("1.5");
        await Inspect("short-form");
        await Press("Start");

        await ExpectState("completed");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("north quay");
        var api = "/api/v1" + new Uri(Page.Url).AbsolutePath;
        var files = (await Service.Http.GetStringAsync($"{api}/tables/files.csv")).Split('\n', StringSplitOptions.RemoveEmptyEntries);
        Assert.Equal(["file", "cpt/DENSE.csv", "cpt/LOOSE.csv"], files.Select(line => line.Split(',')[0]));
        await Follow("Manifest");
        await Expect(Page.Locator("#manifest")).ToHaveValueAsync(
            "name: \"north quay\"\nscenarios:\n  - id: design\n    magnitude: 6.5\n    pga_g: 0.25\nground:\n  water_depth_m: 1.5\n");
    }

    [Fact]
    public async Task An_upload_shows_its_progress_and_outlasts_a_broken_connection()
    {
        var (requests, mayGoOn) = (0, new TaskCompletionSource());
        await Page.RouteAsync("**/api/v1/files", async route =>
        {
            if (++requests == 2)
            {
                await mayGoOn.Task;
                await route.AbortAsync();
            }
            else
            {
                await route.ContinueAsync();
            }
        });
        foreach (var i in Enumerable.Range(1, 110))
            Survey.File($"photos/{i}.jpg", new string('x', 20_000));
        await Upload(Survey.LooseAndDense());

        await Page.WaitForFunctionAsync("() => { const { value } = document.getElementById('sent'); return value > 0.8 && value < 1; }");
        await Inspect("uploading");
        mayGoOn.SetResult();
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Harbour");
        Assert.Equal(3, requests);
        await Expect(Link("Downloads")).ToBeVisibleAsync();
    }

    [Fact]
    public async Task What_cannot_be_a_campaign_is_refused_with_the_cause()
    {
        await Choose("Choose a zip or files", Path.Combine(Survey.File("cut.zip", "PK, and no more").Root, "cut.zip"));
        await Expect(Page.Locator("#upload-alert")).ToContainTextAsync("not a whole zip");

        await Upload(Survey.File("cpt/huge.csv", new string('1', (1 << 20) + 1)));
        await Expect(Page.Locator("#upload-alert")).ToContainTextAsync("cpt/huge.csv is larger than 1 MB");
        await Expect(Button("Choose a folder")).ToBeFocusedAsync();
    }

    [Fact]
    public async Task Names_that_look_like_markup_stay_text_on_every_page()
    {
        const string Name = "</title></textarea><i id=injected>\"Q&A\"</i>";
        const string Location = "../<i id=injected>&amp;?#'", Scenario = "<i id=injected>\"";
        await Upload(Survey.LooseAndDense($$"""

            name: '{{Name}}'
            scenarios: [{ id: '{{Scenario}}', magnitude: 7, pga_g: 0.3 }]
            files: [{ match: cpt/LOOSE.csv, location: "{{Location}}" }]
            locations: { "{{Location.Replace('?', '*')}}": { x: 0, y: 0 }, DENSE: { x: 30, y: 40 } }
            """).File("R&amp;D é.gef", "no GEF"));
        await ExpectState("completed with errors");
        var injected = Page.Locator("#injected");

        foreach (var (link, text) in new[]
        {
            ("Overview", Name), ("Problems", "R&amp;D é.gef"), ("Downloads", Name), ("Locations", Scenario), (Location, Location),
            ("Manifest", Name), ("Campaigns", Name), (Name, Name), ("Open the report", Name),
        })
        {
            await Follow(link);
            await Expect(Page.Locator("body")).ToContainTextAsync(text);
            await Expect(injected).ToHaveCountAsync(0);
        }
    }
}
