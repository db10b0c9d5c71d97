using System.Collections.Concurrent;
using System.Diagnostics;

namespace GeoPipeline.Service.Tests.Support;

/// <summary>A process that a test started, with all that it printed. It inherits none of our settings.</summary>
internal class Child : IDisposable
{
    private readonly ConcurrentQueue<string> lines = new();
    private readonly Process process;

    public Child(string program, IEnumerable<string> arguments, IEnumerable<KeyValuePair<string, string>>? environment = null)
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = Path.GetTempPath(),
        };
        foreach (var name in start.Environment.Keys.Where(name => name.StartsWith("GEOPIPELINE_") || name.StartsWith("OTEL_")).ToList())
            start.Environment.Remove(name);
        foreach (var (name, value) in environment ?? [])
            start.Environment[name] = value;
        process = Process.Start(start)!;
        process.OutputDataReceived += Keep;
        process.ErrorDataReceived += Keep;
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
    }

    public static string Dotnet => Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet";

    public static string Product => Path.Combine(AppContext.BaseDirectory, "geopipeline.dll");

    public string Log => string.Join('\n', lines);

    public bool HasExited => process.HasExited;

    public long PeakMemoryBytes
    {
        get
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
    }

    public static async Task<(int Status, string Log)> RunProduct(
        IEnumerable<KeyValuePair<string, string>> environment, params string[] arguments)
    {
        using var child = new Child(Dotnet, [Product, .. arguments], environment);
        return (await child.Exit(), child.Log);
    }

    public async Task<int> Exit()
    {
        await process.WaitForExitAsync().WaitAsync(TimeSpan.FromMinutes(4));
        return process.ExitCode;
    }

    public Task Prints(string text) =>
        Wait.Until(() => Log.Contains(text, StringComparison.Ordinal), () => $"Never printed `{text}`:\n{Log}");

    public async Task<int> Signal(string name)
    {
        Assert.SkipWhen(OperatingSystem.IsWindows(), "Windows has no signals.");
        using var kill = new Child("/bin/sh", ["-c", $"kill -{name} {process.Id}"]);
        await kill.Exit();
        return await Exit();
    }

    /// <summary>SIGKILL.</summary>
    public void Kill()
    {
        process.Kill();
        process.WaitForExit();
    }

    public virtual void Dispose()
    {
        Kill();
        process.Dispose();
    }

    private void Keep(object sender, DataReceivedEventArgs line) => lines.Enqueue(line.Data ?? "");
}
