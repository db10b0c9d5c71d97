using System.Collections.Concurrent;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Platform.Objects;

/// <summary>Objects as files, in a local folder or one that a cluster shares.</summary>
/// <param name="root">The folder.</param>
/// <param name="flushToDisk">True for a service, whose objects must survive a power cut. False for the length of one command.</param>
internal sealed class FolderObjectStore(string root, bool flushToDisk) : IObjectStore
{
    private static readonly TimeSpan AbandonedAfter = TimeSpan.FromHours(1);

    private readonly ConcurrentDictionary<string, bool> fresh = [];

    private string Incoming => Path.Combine(root, "incoming");

    public Task Prepare(CancellationToken cancellation) => Guarded(() =>
    {
        foreach (var file in Directory.CreateDirectory(Incoming).EnumerateFiles()
            .Where(file => file.LastWriteTimeUtc < DateTime.UtcNow - AbandonedAfter))
            file.Delete();
        return true;
    });

    public Task<long?> LengthOf(string sha256, CancellationToken cancellation) =>
        Guarded(() => new FileInfo(PathOf(sha256)) is { Exists: true } file ? file.Length : (long?)null);

    public Task Put(Artifact artifact, Stream content, CancellationToken cancellation) => Guarded(() =>
    {
        var (partial, path) = (Path.Combine(Incoming, Guid.NewGuid().ToString("N")), PathOf(artifact.Sha256));
        try
        {
            using (var file = new FileStream(partial, FileMode.CreateNew, FileAccess.Write, FileShare.None, bufferSize: 0))
            {
                content.CopyTo(file);
                file.Flush(flushToDisk);
            }
            Directory.CreateDirectory(Path.GetDirectoryName(path)!);
            // The rename is atomic: a crash before it leaves only a stray file in `incoming`.
            File.Move(partial, path, overwrite: true);
            if (!flushToDisk)
                fresh[artifact.Sha256] = true;
            return true;
        }
        catch (IOException)
        {
            File.Delete(partial);
            throw;
        }
    });

    public Task<Stream?> Open(Artifact artifact, CancellationToken cancellation) => Guarded<Stream?>(() =>
    {
        try
        {
            return new FileStream(
                PathOf(artifact.Sha256), FileMode.Open, FileAccess.Read, FileShare.Read | FileShare.Delete, bufferSize: 0);
        }
        // Without `incoming` the whole store is away, as when a share is not mounted: that is an outage, not a lost object.
        catch (IOException fault) when (fault is FileNotFoundException or DirectoryNotFoundException && Directory.Exists(Incoming))
        {
            return null;
        }
    });

    public Task Delete(string sha256, CancellationToken cancellation) => Guarded(() =>
    {
        if (File.Exists(PathOf(sha256)))
            File.Delete(PathOf(sha256));
        return true;
    });

    public bool IsFresh(string sha256) => fresh.ContainsKey(sha256);

    private string PathOf(string sha256) =>
        Artifact.IsHash(sha256)
            ? Path.Combine(root, sha256[..2], sha256)
            : throw new ArgumentException($"{sha256} is not a SHA-256.", nameof(sha256));

    private Task<T> Guarded<T>(Func<T> step)
    {
        try
        {
            return Task.FromResult(step());
        }
        catch (Exception fault) when (fault is IOException or UnauthorizedAccessException)
        {
            var advice = $"The folder {root} cannot be used. See that it is there, has free space and may be written to";
            return Task.FromException<T>(new OutageException(advice, fault));
        }
    }
}
