namespace GeoPipeline.Service.Tests.Api;

/// <summary><c>geopipeline run</c> as a process that is stopped part-way.</summary>
public sealed class InterruptedRunTests
{
    [Theory]
    [InlineData("KILL")]
    [InlineData("TERM")] // Takes the same path as Ctrl-C, whose own signal a background job ignores.
    public async Task The_next_run_resumes_and_gives_the_same_tables(string signal)
    {
        using var campaign = new TestCampaign(Soundings.Manifest);
        foreach (var (seed, id) in Soundings.Ids("CPT", 60).Index())
            campaign.With($"{id}.csv", Soundings.Csv(seed, readings: 2000));
        var output = Path.Combine(campaign.Root, "out");
        using var first = new Child(
            Child.Dotnet, [Child.Product, "run", campaign.Folder, "--out", output], [new("GEOPIPELINE_CONCURRENCY", "1")]);
        // Two objects for each sounding mean that all have been read; more mean that their tables are under way.
        var objects = Path.Combine(output, ".geopipeline", "objects");
        while (!first.HasExited
            && !(Directory.Exists(objects) && Directory.GetFiles(objects, "*", SearchOption.AllDirectories).Length > 130))
            await Task.Delay(2);

        Assert.NotEqual(0, await first.Signal(signal));

        var second = await campaign.Run();
        Assert.NotEqual(0, (int)second.RunJson["tasks"]!["reused"]!);
        Assert.NotEmpty(second.Computed);
        Assert.Equal((await campaign.Run("fresh")).Tables, second.Tables);
    }
}
