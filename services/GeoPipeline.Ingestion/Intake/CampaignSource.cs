using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>A file of a campaign that has not been stored yet.</summary>
internal sealed record SourceFile(string Path, long Length, Func<Stream> Open);

/// <summary>The files of a folder or a zip, within the limits.</summary>
internal sealed class CampaignSource : IDisposable
{
    private readonly IDisposable? archive;
    private readonly IntakeLimits limits;

    public CampaignSource(string name, IEnumerable<SourceFile> files, IntakeLimits limits, IDisposable? archive = null)
    {
        (Name, this.limits, this.archive) = (name, limits, archive);
        Files = [.. files.OrderBy(file => file.Path, StringComparer.Ordinal)];
        limits.Require([.. Files.Select(file => (file.Path, file.Length))]);
    }

    /// <summary>The campaign's name if its manifest gives none.</summary>
    public string Name { get; }

    public IntakeLimits Limits => limits;

    /// <summary>In ordinal order of their paths, the manifest among them.</summary>
    public IReadOnlyList<SourceFile> Files { get; }

    public static bool IsManifest(string path) => path.Equals(Manifest.FileName, StringComparison.OrdinalIgnoreCase);

    public static CampaignSource Open(string path, IntakeLimits limits) =>
        Directory.Exists(path) ? FolderSource.Open(path, limits)
        : File.Exists(path) ? ZipSource.Open(File.OpenRead(path), Path.GetFileNameWithoutExtension(path), limits)
        : throw new RefusalException(RefusalException.NotFound,
            $"There is no folder or zip at {path}. `geopipeline example {path}` writes a campaign to try.");

    public static RefusalException NoManifest(IEnumerable<string> paths) => new("no_manifest",
        $"The campaign has no {Manifest.FileName} at its root. "
        + (paths.FirstOrDefault(path => Path.GetFileName(path).StartsWith("campaign.y", StringComparison.OrdinalIgnoreCase)) is { } near
            ? $"If {near} is meant, rename it or name its folder."
            : "`geopipeline init FOLDER` writes one."));

    /// <summary>The same files under another manifest, or under one where they had none.</summary>
    public CampaignSource WithManifest(byte[] manifest) => new(Name,
        Files.Where(file => !IsManifest(file.Path))
            .Append(new SourceFile(Manifest.FileName, manifest.Length, () => new MemoryStream(manifest))), limits);

    public byte[] ReadManifest()
    {
        var file = Files.LastOrDefault(file => IsManifest(file.Path)) ?? throw NoManifest(Files.Select(file => file.Path));
        limits.RequireManifest(file.Length);
        var content = new byte[file.Length];
        using var stream = file.Open();
        stream.ReadExactly(content);
        return content;
    }

    /// <summary>Hashes every file. One that cannot be opened is listed as such, and stops none of the others.</summary>
    public async Task<List<StoredFile>> Hash(CancellationToken cancellation)
    {
        var hashed = new List<StoredFile>(Files.Count);
        foreach (var file in Files)
        {
            try
            {
                await using var stream = file.Open();
                hashed.Add(new StoredFile(
                    file.Path, await Spool.Fill(Stream.Null, stream, file.Length, cancellation) ?? throw Changed(file.Path)));
            }
            catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
            {
                var cause = fault switch
                {
                    UnauthorizedAccessException => "permission was denied",
                    FileNotFoundException or DirectoryNotFoundException => "it is gone, or is a link to nothing",
                    _ => "another program holds it, or the disk failed",
                };
                hashed.Add(new StoredFile(file.Path, Artifact.Empty) { Unreadable = cause });
            }
        }
        return hashed;
    }

    public static RefusalException Changed(string path) =>
        new("file_changed", $"{path} changed while it was being read. Wait until it has been saved or copied, and start again.");

    public void Dispose() => archive?.Dispose();
}
