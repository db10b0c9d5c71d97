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
    private readonly List<(string Key, string Sha256)> held = [];
    private List<(string Key, Artifact Artifact, byte[] Buffer)> pending = [];
    private int flushing;
    private bool hasWaited;

    /// <summary>Whether a server was away during some call since this was last asked.</summary>
    public bool TakeOutage() => Interlocked.Exchange(ref hasWaited, false);

    public ITaskStorage For(string taskKey, CancellationToken cancellation) => new TaskStorage(this, taskKey, cancellation);

    public async Task Flush(CancellationToken cancellation)
    {
        List<(string Key, Artifact Artifact, byte[] Buffer)> objects;
        lock (gate)
        {
            if (pending.Count == 0)
                return;
            objects = [.. pending];
            flushing++;
        }
        var uses = objects.ConvertAll(item => (item.Key, item.Artifact.Sha256));
        await Ride(() => ledger.Hold(uses, cancellation), cancellation);
        foreach (var (_, artifact, buffer) in objects.DistinctBy(item => item.Artifact))
            await Ride(() => store.Put(artifact, new ArraySegment<byte>(buffer, 0, (int)artifact.Length), cancellation), cancellation);
        // Only now do they stop being pending: an interrupted flush must not lose the objects of the batch's earlier tasks.
        lock (gate)
        {
            var written = pending.Intersect(objects).ToList();
            pending = [.. pending.Except(written)];
            held.AddRange(uses);
            // A task that was left behind may still be writing from the same buffers.
            if (--flushing == 0)
                written.ForEach(item => ArrayPool<byte>.Shared.Return(item.Buffer));
        }
    }

    /// <summary>
    /// Deleting the campaign may have dropped a hold before its object was written, and nothing would then know of that object.
    /// Held again, it is freed by the next collection.
    /// </summary>
    public Task HoldAgain(CancellationToken cancellation)
    {
        List<(string Key, string Sha256)> uses;
        lock (gate)
            uses = [.. held];
        return Ride(() => ledger.Hold(uses, cancellation), cancellation);
    }

    private Task Ride(Func<Task> step, CancellationToken cancellation) => outages.Ride(() => Watched(step()), cancellation);

    private byte[] Fetch(Func<Task<byte[]>> read, CancellationToken cancellation) => outages.Ride(async () =>
    {
        var reading = read();
        await Watched(reading);
        return await reading;
    }, cancellation).GetAwaiter().GetResult();

    private async Task Watched(Task call)
    {
        try
        {
            await call;
        }
        catch (OutageException)
        {
            Volatile.Write(ref hasWaited, true);
            throw;
        }
    }

    private byte[] Read(Artifact artifact, CancellationToken cancellation)
    {
        lock (gate)
        {
            if (pending.Find(item => item.Artifact == artifact).Buffer is { } buffer)
                return buffer[..(int)artifact.Length];
        }
        return Fetch(() => store.Read(artifact, cancellation), cancellation);
    }

    private byte[] ReadStart(Artifact artifact, int length, CancellationToken cancellation) =>
        Fetch(() => store.ReadStart(artifact, length, cancellation), cancellation);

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
