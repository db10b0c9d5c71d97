using System.IO.Compression;

namespace GeoPipeline.Service.Tests.Api;

/// <summary>
/// What a release stored opens whole in this one. Each zip under <c>Fixtures</c> holds a made-up <c>campaign</c>, the <c>data</c> of the
/// embedded service that ran it, and the <c>results</c> that it downloaded. Add one for each new format, and never change one.
/// </summary>
public sealed class StoredFormatTests : IDisposable
{
    private const string Fixtures = "tests/GeoPipeline.Service.Tests/Fixtures";

    private readonly TestCampaign scratch = new();

    public static TheoryData<string> Formats => [.. Directory.GetFiles(Repository.PathOf(Fixtures)).Select(path => Path.GetFileName(path))];

    public void Dispose() => scratch.Dispose();

    [Theory, MemberData(nameof(Formats))]
    public async Task A_stored_campaign_is_served_as_it_was(string fixture)
    {
        ZipFile.ExtractToDirectory(Repository.PathOf($"{Fixtures}/{fixture}"), scratch.Root);
        var then = new TestRun(0, "", "") { Folder = Path.Combine(scratch.Root, "results") };
        var id = (string)then.RunJson["campaign"]!;

        using var server = await ServerProcess.Start([], "--data", Path.Combine(scratch.Root, "data")).Ready();

        Assert.Equal(then.Tables, await server.Tables(id));
        Assert.Equal(then.Report, await server.Http.GetStringAsync($"campaigns/{id}/report"));
        Assert.Equal(then.RunJson["tasks"]!.ToJsonString(), (await server.Get($"campaigns/{id}/run.json"))["tasks"]!.ToJsonString());
        Assert.Equal("campaign.completed", (string?)(await server.Events(id))[^1]["type"]);
        Assert.Contains("CPT-1", await server.Http.GetStringAsync($"/campaigns/{id}/locations"));
    }

    // Fails when a result has changed and its task kind's version has not.
    [Theory, MemberData(nameof(Formats))]
    public async Task Reusing_stored_results_gives_what_computing_them_gives(string fixture)
    {
        ZipFile.ExtractToDirectory(Repository.PathOf($"{Fixtures}/{fixture}"), scratch.Root);
        Directory.CreateDirectory(Path.Combine(scratch.Root, "out"));
        Directory.Move(Path.Combine(scratch.Root, "data"), Path.Combine(scratch.Root, "out", ".geopipeline"));

        var (reused, fresh) = ((await scratch.Run()).Tables, (await scratch.Run("fresh")).Tables);

        Assert.Equal(fresh.Keys, reused.Keys);
        Assert.All(fresh, table => Assert.Equal(table.Value.Split(',', '\n'), reused[table.Key].Split(',', '\n'), AreAlike));
    }

    // The fixture may come from another machine, whose last digits differ.
    private static bool AreAlike(string a, string b) =>
        a == b || (double.TryParse(a, out var x) && double.TryParse(b, out var y) && Math.Abs(x - y) <= 1e-4 * Math.Abs(x) + 1e-6);
}
