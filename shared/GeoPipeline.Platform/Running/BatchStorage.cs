using System.Buffers;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Platform.Running;

/// <summary>Gathers the objects that a batch makes, so that one transaction holds them all before they are written.</summary>
internal sealed class BatchStorage(IObjectStore store, ObjectLedger ledger, Outages outages)
{
    private const long MostPendingBytes = 16 << 20;

    private readonly Lock gate = new();
    private List<(string Key, Artifact Artifact, byte[] Buffer)> pending = [];

    public ITaskStorage For(string taskKey, CancellationToken cancellation) => new TaskStorage(this, taskKey, cancellation);

    public async Task Flush(CancellationToken cancellation)
    {
        List<(string Key, Artifact Artifact, byte[] Buffer)> objects;
        lock (gate)
            objects = [.. pending];
        if (objects.Count == 0)
            return;
        await outages.Ride(() => ledger.Hold(objects.Select(item => (item.Key, item.Artifact.Sha256)), cancellation), cancellation);
        foreach (var (_, artifact, buffer) in objects.DistinctBy(item => item.Artifact))
            await outages.Ride(() => store.Put(artifact, new ArraySegment<byte>(buffer, 0, (int)artifact.Length), cancellation), cancellation);
        // Only now do they stop being pending: an interrupted flush must not lose the objects of the batch's earlier tasks.
        lock (gate)
        {
            var written = pending.Intersect(objects).ToList();
            pending = [.. pending.Except(written)];
            written.ForEach(item => ArrayPool<byte>.Shared.Return(item.Buffer));
        }
    }

    private byte[] Read(Artifact artifact, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (pending.Find(item => item.Artifact == artifact).Buffer is { } buffer)
                return buffer[..(int)artifact.Length];
        }
        return outages.Ride(() => store.Read(artifact, cancellation), cancellation).GetAwaiter().GetResult();
    }

    private byte[] ReadStart(Artifact artifact, int length, CancellationToken cancellation) =>
        outages.Ride(() => store.ReadStart(artifact, length, cancellation), cancellation).GetAwaiter().GetResult();

    private Artifact Store(string taskKey, ReadOnlyMemory<byte> content, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var (artifact, buffer) = (Artifact.Of(content.Span), ArrayPool<byte>.Shared.Rent(Math.Max(1, content.Length)));
        content.CopyTo(buffer);
        bool full;
        lock (gate)
        {
            pending.Add((taskKey, artifact, buffer));
            full = pending.Count > 500 || pending.Sum(item => item.Artifact.Length) > MostPendingBytes;
        }
        if (full)
            Flush(cancellation).GetAwaiter().GetResult();
        return artifact;
    }

    private sealed class TaskStorage(BatchStorage batch, string taskKey, CancellationToken cancellation) : ITaskStorage
    {
        public byte[] Read(Artifact artifact) => batch.Read(artifact, cancellation);

        public byte[] ReadStart(Artifact artifact, int length) => batch.ReadStart(artifact, length, cancellation);

        public Artifact Store(ReadOnlyMemory<byte> content) => batch.Store(taskKey, content, cancellation);
    }
}
