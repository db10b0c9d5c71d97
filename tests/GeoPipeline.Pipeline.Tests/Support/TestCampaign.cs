using System.Text.Json.Nodes;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Host;

namespace GeoPipeline.Pipeline.Tests.Support;

/// <summary>A campaign in a temporary folder, run through the real command line in this process.</summary>
internal sealed class TestCampaign : IDisposable
{
    public TestCampaign(string? manifest = null)
    {
        Directory.CreateDirectory(Folder);
        if (manifest is not null)
            With("campaign.yaml", manifest);
    }

    public string Root { get; } = Directory.CreateTempSubdirectory("geopipeline-test-").FullName;

    public string Folder => Path.Combine(Root, "campaign");

    public TestCampaign With(string path, string text) => With(path, System.Text.Encoding.UTF8.GetBytes(text));

    public TestCampaign With(string path, byte[] content)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.Combine(Folder, path))!);
        File.WriteAllBytes(Path.Combine(Folder, path), content);
        return this;
    }

    /// <summary>Copies in a folder of the repository, such as an example.</summary>
    public TestCampaign WithFolder(string folder)
    {
        folder = Repository.PathOf(folder);
        var files = Directory.EnumerateFiles(folder, "*", SearchOption.AllDirectories);
        foreach (var file in files.Where(file => Path.GetFileName(file) != "expected.csv"))
            With(Path.GetRelativePath(folder, file), File.ReadAllBytes(file));
        return this;
    }

    /// <summary>A second run into the same <paramref name="output"/> reuses the first's results.</summary>
    public async Task<TestRun> Run(string output = "out", params string[] flags) =>
        await TestRun.Of(["run", Folder, "--out", Path.Combine(Root, output), .. flags]) with { Folder = Path.Combine(Root, output) };

    public void Dispose() => Directory.Delete(Root, recursive: true);
}

internal sealed record TestRun(int Status, string Output, string Error)
{
    public string Folder { get; init; } = "";

    public string Report => File.ReadAllText(Path.Combine(Folder, "report.html"));

    public JsonNode RunJson => JsonNode.Parse(File.ReadAllText(Path.Combine(Folder, "run.json")))!;

    /// <summary>"kind subject" of each task that was not reused.</summary>
    public IEnumerable<string> Computed =>
        RunJson["provenance"]!.AsArray()
            .Where(task => (string?)task!["status"] == "computed")
            .Select(task => $"{task!["kind"]} {task["subject"]}");

    /// <summary>Every table's text by its file name, for comparing two runs.</summary>
    public SortedDictionary<string, string> Tables =>
        new(Directory.GetFiles(Path.Combine(Folder, "tables")).ToDictionary(file => Path.GetFileName(file), File.ReadAllText),
            StringComparer.Ordinal);

    public static async Task<TestRun> Of(params string[] args)
    {
        using StringWriter output = new(), error = new();
        var status = await CommandLine.Run(args, output, error, TestContext.Current.CancellationToken);
        return new TestRun(status, output.ToString(), error.ToString());
    }

    public List<TableRow> Rows(string table)
    {
        Assert.True(Status != ExitStatus.NotStarted, Error);
        var parts = File.ReadAllText(Path.Combine(Folder, "tables", $"{table}.csv")).Split('\n', 2);
        return [.. TableRow.Parse(TableRow.Index(parts[0]), parts[1])];
    }
}
