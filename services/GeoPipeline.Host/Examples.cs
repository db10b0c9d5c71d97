using GeoPipeline.Ingestion.Intake;

namespace GeoPipeline.Host;

/// <summary>The example campaigns, which travel inside the executable.</summary>
internal static class Examples
{
    public const string Default = "harbour";

    private static readonly ILookup<string, SourceFile> FilesByName = (
        from resource in typeof(Examples).Assembly.GetManifestResourceNames()
        let parts = resource.Replace('\\', '/').Split('/', 3)
        where parts is ["examples", _, _]
        select (Name: parts[1], File: new SourceFile(parts[2], Open(resource).Length, () => Open(resource))))
            .ToLookup(item => item.Name, item => item.File);

    public static IEnumerable<string> Names => FilesByName.Select(example => example.Key).Order(StringComparer.Ordinal);

    public static IEnumerable<SourceFile> Files(string name) => FilesByName.Contains(name)
        ? FilesByName[name]
        : throw new CommandException($"There is no example `{name}`. Choose from {string.Join(", ", Names)}.");

    private static Stream Open(string resource) => typeof(Examples).Assembly.GetManifestResourceStream(resource)!;
}
