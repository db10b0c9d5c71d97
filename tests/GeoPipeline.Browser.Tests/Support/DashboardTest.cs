using System.Collections.Concurrent;

namespace GeoPipeline.Browser.Tests.Support;

/// <summary>
/// A new service and a new browser tab. Every test also fails if a script throws, if the content security policy blocks anything, or if
/// a page asks anything of another server.
/// </summary>
public abstract class DashboardTest(Chromium chromium) : IAsyncLifetime
{
    public const int PatienceMs = 60_000;

    private readonly ConcurrentQueue<string> offences = new();
    private readonly string folder = Path.Combine(Path.GetTempPath(), $"geopipeline-{Guid.NewGuid():N}");

    internal TestService Service { get; private set; } = null!;

    internal SurveyFolder Survey => new(Path.Combine(folder, "north quay"));

    protected IPage Page { get; private set; } = null!;

    public async ValueTask InitializeAsync()
    {
        var browser = await chromium.Open();
        Service = new TestService(Path.Combine(folder, "data"));
        Page = await browser.NewPageAsync(new() { BaseURL = Service.Url, ViewportSize = new() { Width = 1200, Height = 800 } });
        Page.SetDefaultTimeout(PatienceMs);
        Page.PageError += (_, error) => offences.Enqueue(error);
        Page.Console += (_, message) => Note(message.Text.Contains("Content Security Policy"), message.Text);
        Page.Request += (_, request) => Note(request.Url.StartsWith("http", StringComparison.Ordinal)
            && !request.Url.StartsWith(Service.Url, StringComparison.Ordinal), request.Url);
        await Service.Ready();
        await Page.GotoAsync("/");
    }

    public async ValueTask DisposeAsync()
    {
        GC.SuppressFinalize(this);
        if (Page is null)
            return;
        await Page.CloseAsync();
        await Service.DisposeAsync();
        Directory.Delete(folder, recursive: true);
        Assert.Empty(offences);
    }

    protected ILocator Button(string name) => Page.GetByRole(AriaRole.Button, new() { Name = name, Exact = true });

    protected ILocator Link(string name) => Page.GetByRole(AriaRole.Link, new() { Name = name, Exact = true });

    /// <summary>One of the headline values.</summary>
    protected ILocator Fact(string label) => Page.Locator($"dt:text-is('{label}') + dd");

    protected Task ExpectState(string state) => Expect(Page.Locator("#state")).ToHaveTextAsync(state);

    /// <summary>Waits for the page's script too, which a click does not.</summary>
    protected async Task Follow(string link)
    {
        var address = await Link(link).First.EvaluateAsync<string>("link => link.href");
        await Link(link).First.ClickAsync();
        await Page.WaitForFunctionAsync("address => location.href === address", address);
        await Loaded();
    }

    // Asks the page, because Playwright's own wait can miss a load event that fires just as it subscribes.
    protected Task Loaded() => Page.WaitForFunctionAsync("() => document.readyState === 'complete'");

    protected async Task Press(string button)
    {
        await Loaded();
        await Button(button).ClickAsync();
    }

    protected async Task Choose(string button, string path) =>
        await (await Page.RunAndWaitForFileChooserAsync(() => Press(button))).SetFilesAsync(path);

    internal Task Upload(SurveyFolder survey) => Choose("Choose a folder", survey.Root);

    /// <summary>Checks that the page fits a phone. With <c>GEOPIPELINE_SCREENSHOTS</c> set to a folder, saves both widths there.</summary>
    protected async Task Inspect(string name)
    {
        foreach (var width in new[] { 360, 1200 })
        {
            await Page.SetViewportSizeAsync(width, 800);
            if (Environment.GetEnvironmentVariable("GEOPIPELINE_SCREENSHOTS") is { Length: > 0 } pictures)
            {
                var path = Path.Combine(pictures, $"{name}-{width}.png");
                await Page.ScreenshotAsync(new() { Path = path, FullPage = true });
            }
            Assert.InRange(await Page.EvaluateAsync<int>("document.documentElement.scrollWidth"), 0, width);
        }
    }

    private void Note(bool isOffence, string text)
    {
        if (isOffence)
            offences.Enqueue(text);
    }
}
