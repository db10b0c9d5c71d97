[assembly: AssemblyFixture(typeof(Chromium))]
// Hangfire keeps its storage in a static, so one process holds one service at a time.
[assembly: CollectionBehavior(CollectionBehavior.CollectionPerAssembly)]

namespace GeoPipeline.Browser.Tests.Support;

/// <summary>The system's browser, started once for all tests. Nothing is downloaded.</summary>
public sealed class Chromium : IAsyncDisposable
{
    private static readonly string[] Names = ["chromium", "chromium-browser", "google-chrome", "chrome.exe", "msedge.exe"];

    private IPlaywright? playwright;
    private IBrowser? browser;

    public async Task<IBrowser> Open()
    {
        if (browser is not null)
            return browser;
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        var path = Names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name))).FirstOrDefault(File.Exists);
        var reason = $"No browser is on PATH. Install one of {string.Join(", ", Names)}.";
        Assert.False(path is null && Environment.GetEnvironmentVariable("CI") == "true", reason);
        // `dotnet test` lists a skipped test without its reason, but prints a diagnostic.
        if (path is null)
            TestContext.Current.SendDiagnosticMessage(reason);
        Assert.SkipWhen(path is null, reason);

        SetDefaultExpectTimeout(DashboardTest.PatienceMs);
        playwright ??= await Playwright.CreateAsync();
        return browser = await playwright.Chromium.LaunchAsync(new() { ExecutablePath = path, Args = ["--disable-quic", "--disable-gpu"] });
    }

    public async ValueTask DisposeAsync()
    {
        if (browser is not null)
            await browser.DisposeAsync();
        playwright?.Dispose();
    }
}
