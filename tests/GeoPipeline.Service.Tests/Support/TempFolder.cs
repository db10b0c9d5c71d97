namespace GeoPipeline.Service.Tests.Support;

internal sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("geopipeline-test-").FullName;

    /// <summary>The settings of an embedded service that keeps its data here.</summary>
    public Dictionary<string, string> Embedded => new() { ["GEOPIPELINE_DATA"] = Path };

    /// <summary>The hashes in an embedded service's store, and any half-written files.</summary>
    public List<string> Objects =>
        [.. Directory.EnumerateFiles(System.IO.Path.Combine(Path, "objects"), "*", SearchOption.AllDirectories)
            .Select(file => System.IO.Path.GetFileName(file))
            .Order()];

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
