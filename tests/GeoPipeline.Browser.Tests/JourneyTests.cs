using System.IO.Compression;
using System.Text.RegularExpressions;

namespace GeoPipeline.Browser.Tests;

public sealed class JourneyTests(Chromium chromium) : DashboardTest(chromium)
{
    [Fact]
    public async Task A_folder_goes_from_upload_through_live_progress_to_a_plot_and_a_download()
    {
        await Expect(Page.GetByText("There are no campaigns yet.")).ToBeVisibleAsync();
        await Inspect("empty");
        Service.Liquefaction.Reset();
        await Upload(Survey.LooseAndDense().File("cut.gef", "#GEFID= 1, 1, 0\n#COLUMN= 3\n"));

        await ExpectState("running");
        await Expect(Page.Locator("#problems")).ToContainTextAsync("cut.gef");
        await Expect(Page.GetByRole(AriaRole.Progressbar, new() { Name = "Liquefaction" })).ToHaveAttributeAsync("value", "0");
        await Expect(Fact("Rate")).ToHaveTextAsync(new Regex(@"^\d+\.\d tasks/s$"));
        await Inspect("running");
        await Page.EvaluateAsync("window.neverReloaded = true");
        Service.Liquefaction.Set();

        await ExpectState("completed with errors");
        Assert.True(await Page.EvaluateAsync<bool>("window.neverReloaded === true"));
        await Expect(Page.Locator("#verdict")).ToContainTextAsync("LOOSE");
        await Inspect("finished");
        await Follow("See the problems");
        await Expect(Page.Locator(".problems li").First).ToContainTextAsync("cut.gef");
        await Inspect("problems");

        await Follow("Locations");
        await Follow("LOOSE");
        await Expect(Page.Locator("svg.chart").First).ToContainTextAsync("Depth, m");
        await Inspect("location");

        await Follow("Downloads");
        await Inspect("downloads");
        var table = await Page.RunAndWaitForDownloadAsync(() => Link("liquefaction_summary.csv").ClickAsync());
        Assert.Equal("liquefaction_summary.csv", table.SuggestedFilename);
        Assert.Equal(["location", "DENSE", "LOOSE"], File.ReadLines(await table.PathAsync()).Select(line => line.Split(',')[0]));
        var everything = await Page.RunAndWaitForDownloadAsync(() => Link("Download everything (zip)").ClickAsync());
        using var zip = ZipFile.OpenRead(await everything.PathAsync());
        Assert.NotNull(zip.GetEntry("report.html"));
        await Follow("Open the report");
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Harbour");
    }

    [Fact]
    public async Task The_example_runs_and_opens_by_keyboard_alone()
    {
        Service.Liquefaction.Reset();
        await TabTo(Button("Run the example"));
        await Page.Keyboard.PressAsync("Enter");
        await ExpectState("running");

        // The end of the run renews the whole page, and the focus must survive that.
        await TabTo(Link("Manifest"));
        Service.Liquefaction.Set();
        await ExpectState("completed");
        await Expect(Link("Manifest")).ToBeFocusedAsync();
        await Expect(Page.Locator("#announcement")).ToContainTextAsync("completed");
        await Inspect("example");

        await TabTo(Link("Locations"), "Shift+Tab");
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("#locations")).ToBeVisibleAsync();
        await TabTo(Page.Locator("#locations td a").First);
        await Page.Keyboard.PressAsync("Enter");
        await Expect(Page.Locator("article svg.chart").First).ToBeVisibleAsync();
    }

    [Fact]
    public async Task An_edited_manifest_runs_without_an_upload_and_reuses_what_did_not_change()
    {
        await Upload(Survey.LooseAndDense());
        await ExpectState("completed");
        await Expect(Fact("Reused")).ToHaveTextAsync("0");
        await Follow("Manifest");
        await Expect(Page.Locator("#manifest")).ToHaveValueAsync(SurveyFolder.Manifest);

        await Page.Locator("#manifest").FillAsync(SurveyFolder.Manifest.Replace("0.3", "30"));
        await Press("Run again");
        await Expect(Button("Line 5")).ToBeVisibleAsync();
        await Page.Locator("#manifest").FillAsync(SurveyFolder.Manifest.Replace("0.3", "0.2").Replace("Harbour", "Weaker"));
        await Press("Run again");

        await Expect(Page.Locator("h1")).ToHaveTextAsync("Weaker");
        await ExpectState("completed");
        await Expect(Page.Locator("#progress tr:has-text('Reading files') td").Nth(3)).ToHaveTextAsync("0");
        await Expect(Page.Locator("#progress tr:has-text('Liquefaction') td").Nth(3)).Not.ToHaveTextAsync("0");
        await Follow("Campaigns");
        await Expect(Page.Locator(".campaigns a")).ToHaveTextAsync(["Weaker", "Harbour"]);
        await Inspect("campaigns");
    }

    [Fact]
    public async Task Locations_are_sorted_filtered_paged_and_opened_from_the_plan()
    {
        // The higher its number, the denser the sand, from 3.4 to 27 MPa.
        var numbers = Enumerable.Range(1, 60).ToList();
        numbers.ForEach(i => Survey.Sounding($"S-{i}", 3 + 0.4 * i));
        var positions = numbers.Select(i => $"  S-{i}: {{ x: {400_000 + i % 10 * 40}, y: {4_500_000 + i / 10 * 30} }}\n");
        await Upload(Survey.File("campaign.yaml", $"{SurveyFolder.Manifest}crs: EPSG:32634\nlocations:\n{string.Concat(positions)}"));
        await ExpectState("completed");
        await Follow("Locations");
        var ids = Page.Locator("#locations td:first-child");
        await Expect(ids).ToHaveCountAsync(50);
        await Expect(ids.First).ToHaveTextAsync("S-1");
        await Inspect("locations");

        await Page.Locator("th a:text-is('Location')").ClickAsync();
        await Page.Locator("th[aria-sort=ascending] a:text-is('Location')").ClickAsync();
        await Expect(ids.First).ToHaveTextAsync("S-60");
        await Follow("Next");
        await Expect(ids).ToHaveTextAsync(numbers.Take(10).Reverse().Select(i => $"S-{i}"));

        await Page.GetByRole(AriaRole.Searchbox).FillAsync("s-6");
        await Press("Filter");
        await Expect(ids).ToHaveTextAsync(["S-60", "S-6"]);
        await Page.GetByRole(AriaRole.Combobox, new() { Name = "Show" }).SelectOptionAsync("liquefied");
        await Press("Filter");
        await Expect(ids).ToHaveTextAsync(["S-6"]);

        // The report has pages for the worst 20 only.
        await Page.Locator("svg a[href$='=S-59']").ClickAsync();
        await Expect(Page.Locator("h2")).ToHaveTextAsync("S-59");
        await Expect(Page.Locator("article svg.chart").First).ToBeVisibleAsync();
    }

    private async Task TabTo(ILocator target, string key = "Tab")
    {
        await Loaded();
        for (var presses = 0; presses < 60 && !await target.EvaluateAsync<bool>("element => element === document.activeElement"); presses++)
            await Page.Keyboard.PressAsync(key);
        await Expect(target).ToBeFocusedAsync();
    }
}
