namespace GeoPipeline.Pipeline.Tests.Support;

/// <summary>
/// Files of the repository that follow from the code. With <c>GEOPIPELINE_RECORD=1</c> the tests write them instead of checking them.
/// </summary>
internal static class Recorded
{
    private const string HowTo = "Run the tests once with GEOPIPELINE_RECORD=1, and commit the change.";

    public static bool IsRecording => Environment.GetEnvironmentVariable("GEOPIPELINE_RECORD") == "1";

    public static void Generated(string path, string text)
    {
        path = Repository.PathOf(path);
        if (IsRecording)
            Write(path, text);
        Assert.True(File.Exists(path) && File.ReadAllText(path).ReplaceLineEndings("\n") == text, $"{path} is out of date. {HowTo}");
    }

    /// <summary>A list of what users may rely on. Recording only ever adds to it.</summary>
    public static void Promised(string name, IEnumerable<string> offered)
    {
        var path = $"tests/Promised/{name}.txt";
        var current = new SortedSet<string>(offered, StringComparer.Ordinal);
        var broken = File.Exists(Repository.PathOf(path)) ? File.ReadLines(Repository.PathOf(path)).Except(current).ToList() : [];
        Assert.True(broken.Count == 0, $"A released program may rely on these, so they must stay:\n{string.Join('\n', broken)}");
        Generated(path, string.Concat(current.Select(line => line + "\n")));
    }

    private static void Write(string path, string text)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        File.WriteAllText(path, text);
    }
}
