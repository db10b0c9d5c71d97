using System.Text.RegularExpressions;

namespace GeoPipeline.Browser.Tests;

public sealed class SteeringTests(Chromium chromium) : DashboardTest(chromium)
{
    [Fact]
    public async Task A_running_campaign_is_cancelled_retried_and_deleted()
    {
        Service.Liquefaction.Reset();
        await Upload(Survey.LooseAndDense());
        await Expect(Page.Locator("#progress")).ToContainTextAsync("Liquefaction");
        var address = Page.Url;
        await Follow("Operations");
        await Expect(Fact("Active workers")).ToHaveTextAsync("1");
        await Expect(Fact("Outstanding tasks")).Not.ToHaveTextAsync("0");
        await Expect(Fact("Computed in the last minute")).Not.ToHaveTextAsync("0");

        await Page.GotoAsync(address);
        await Press("Cancel");
        await ExpectState("cancelled");
        await Expect(Link("Downloads")).ToHaveCountAsync(0);
        await Inspect("cancelled");
        Service.Liquefaction.Set();
        await Press("Retry");
        await ExpectState("completed");

        // A dialog that nobody handles is dismissed.
        await Press("Delete");
        await Page.ReloadAsync();
        await ExpectState("completed");
        Page.Dialog += async (_, dialog) => await dialog.AcceptAsync();
        await Press("Delete");
        await Expect(Page.GetByText("There are no campaigns yet.")).ToBeVisibleAsync();
        Assert.Equal(404, (await Page.GotoAsync(address))!.Status);
        await Expect(Page.Locator("h1")).ToHaveTextAsync("Not found");
    }

    [Fact]
    public async Task A_failed_task_shows_its_cause_attempts_and_trace_id()
    {
        Service.Fault = "The <disk> is on fire.";
        await Upload(Survey.LooseAndDense());
        await ExpectState("completed with errors");

        await Expect(Page.Locator(".failure").First)
            .ToContainTextAsync(new Regex(@"The <disk> is on fire\.[\s\S]*3 attempts · trace id [0-9a-f]{32}"));
        await Inspect("failed-task");
        await Follow("Locations");
        await Expect(Page.Locator("#locations").GetByText("no result")).ToHaveCountAsync(2);
        await Follow("Operations");
        await Expect(Page.Locator("#dead-letters")).ToContainTextAsync("The <disk> is on fire.");
        await Inspect("operations");

        Service.Fault = null;
        await Page.Locator("#dead-letters a").First.ClickAsync();
        await ExpectState("completed with errors");
        await Press("Retry");
        await ExpectState("completed");
        await Expect(Page.Locator(".failure")).ToHaveCountAsync(0);
    }

    [Fact]
    public async Task A_fault_that_shows_only_once_the_files_are_read_fails_the_campaign_and_leads_to_its_line()
    {
        // The named file might be inside the archive, so the upload cannot know that it is missing.
        var manifest = SurveyFolder.Manifest + "masw: [{ id: line, files: [absent.sg2] }]\n";
        await Upload(Survey.LooseAndDense(manifest).File("more.zip", "no zip"));
        await ExpectState("failed");
        await Inspect("failed");

        await Follow("Open the manifest");
        await Expect(Button("Line 7")).ToBeVisibleAsync();
        await Expect(Page.Locator("#faults")).ToContainTextAsync("absent.sg2");
    }
}
