namespace GeoPipeline.Pipeline.Tests.Support;

internal static class Repository
{
    public static string Root { get; } = Find(new DirectoryInfo(AppContext.BaseDirectory));

    public static string PathOf(string relativePath) => Path.Combine(Root, relativePath);

    private static string Find(DirectoryInfo folder) =>
        File.Exists(Path.Combine(folder.FullName, "GeoPipeline.sln"))
            ? folder.FullName
            : Find(folder.Parent ?? throw new FileNotFoundException("GeoPipeline.sln"));
}
