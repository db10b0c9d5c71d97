namespace GeoPipeline.Ingestion.Intake;

/// <summary>A campaign on disk.</summary>
internal static class FolderSource
{
    /// <summary>Where a run keeps its ledger and objects. A folder that has one holds our results, and is no input.</summary>
    public const string StateFolder = ".geopipeline";

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    public static CampaignSource Open(string folder, IntakeLimits limits)
    {
        var root = new DirectoryInfo(Path.TrimEndingDirectorySeparator(Path.GetFullPath(folder)));
        var files = new List<SourceFile>();
        Walk(root, "", [], files, limits);
        return new CampaignSource(root.Name, files, limits);
    }

    private static void Walk(DirectoryInfo folder, string prefix, HashSet<string> above, List<SourceFile> files, IntakeLimits limits)
    {
        // Links are followed, except back into a folder that is being walked.
        folder = (DirectoryInfo?)folder.ResolveLinkTarget(returnFinalTarget: true) ?? folder;
        if (!above.Add(Path.TrimEndingDirectorySeparator(folder.FullName)))
            return;
        try
        {
            foreach (var entry in folder.EnumerateFileSystemInfos("*", Everything))
            {
                if (entry is FileInfo file)
                    files.Add(Describe(file, prefix + file.Name));
                else if (entry.Name != StateFolder && !Directory.Exists(Path.Combine(entry.FullName, StateFolder)))
                    Walk((DirectoryInfo)entry, $"{prefix}{entry.Name}/", above, files, limits);
                limits.RequireCount(files.Count);
            }
        }
        catch (UnauthorizedAccessException denied) when (prefix.Length > 0)
        {
            files.Add(new SourceFile(prefix.TrimEnd('/'), 0, () => throw denied));
        }
        above.Remove(Path.TrimEndingDirectorySeparator(folder.FullName));
    }

    private static SourceFile Describe(FileInfo file, string path)
    {
        try
        {
            var length = ((FileInfo?)file.ResolveLinkTarget(returnFinalTarget: true) ?? file).Length;
            // A pipe or a device has no length either, and opening one could wait for ever.
            return new SourceFile(path, length, () => length == 0
                ? Stream.Null
                : new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete, bufferSize: 0));
        }
        catch (IOException fault)
        {
            return new SourceFile(path, 0, () => throw fault);
        }
    }
}
