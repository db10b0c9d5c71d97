using System.Buffers;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Platform.Objects;

/// <summary>Immutable objects, addressed by SHA-256. A fault of the store itself is an <see cref="OutageException"/>.</summary>
internal interface IObjectStore
{
    /// <summary>Creates the folder or bucket if need be, and proves that it can be reached.</summary>
    Task Prepare(CancellationToken cancellation);

    /// <summary>The object's length, or null if it is absent.</summary>
    Task<long?> LengthOf(string sha256, CancellationToken cancellation);

    /// <summary>Stores an object whole or not at all. The caller has hashed it.</summary>
    Task Put(Artifact artifact, Stream content, CancellationToken cancellation);

    /// <summary>The unchecked bytes, or null. Read through <see cref="ObjectStores"/>, which checks them.</summary>
    Task<Stream?> Open(Artifact artifact, CancellationToken cancellation);

    Task Delete(string sha256, CancellationToken cancellation);

    /// <summary>Whether this very command stored the object, so that hashing it again would only check the system's cache.</summary>
    bool IsFresh(string sha256) => false;
}

/// <summary>An object is gone, or is not what its hash says.</summary>
internal sealed class DamagedObjectException(string sha256) : Exception($"The stored object {sha256} is missing or damaged.")
{
    public string Sha256 => sha256;
}

internal static class ObjectStores
{
    /// <summary>The object with this hash, or null. The empty object is in every store.</summary>
    public static async Task<Artifact?> Find(this IObjectStore store, string sha256, CancellationToken cancellation) =>
        sha256 == Artifact.Empty.Sha256 ? Artifact.Empty
        : await store.LengthOf(sha256, cancellation) is { } length ? new Artifact(sha256, length) : null;

    public static async Task<byte[]> Read(this IObjectStore store, Artifact artifact, CancellationToken cancellation)
    {
        var content = GC.AllocateUninitializedArray<byte>(checked((int)artifact.Length));
        await store.ReadInto(content, artifact, cancellation);
        return content;
    }

    /// <summary>The start of an object that is longer than <paramref name="length"/>. All of it is checked, in constant memory.</summary>
    public static async Task<byte[]> ReadStart(this IObjectStore store, Artifact artifact, int length, CancellationToken cancellation)
    {
        await using var stream = await store.Open(artifact, cancellation);
        if (stream is null || await Spool.Fill(Stream.Null, stream, artifact.Length, cancellation) != artifact)
            throw new DamagedObjectException(artifact.Sha256);
        var start = new byte[length];
        stream.Position = 0;
        stream.ReadExactly(start);
        return start;
    }

    /// <summary>Copies an object after checking all of it, so that no damaged byte is passed on.</summary>
    public static async Task CopyTo(this IObjectStore store, Artifact artifact, Stream destination, CancellationToken cancellation)
    {
        var buffer = ArrayPool<byte>.Shared.Rent(checked((int)artifact.Length));
        try
        {
            var content = buffer.AsMemory(0, (int)artifact.Length);
            await store.ReadInto(content, artifact, cancellation);
            await destination.WriteAsync(content, cancellation);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }

    public static Task Put(this IObjectStore store, Artifact artifact, ArraySegment<byte> content, CancellationToken cancellation) =>
        store.Put(artifact,
            new MemoryStream(content.Array!, content.Offset, content.Count, writable: false, publiclyVisible: true), cancellation);

    private static async Task ReadInto(this IObjectStore store, Memory<byte> content, Artifact artifact, CancellationToken cancellation)
    {
        if (artifact == Artifact.Empty)
            return;
        await using var stream = await store.Open(artifact, cancellation);
        if (stream?.Length != artifact.Length)
            throw new DamagedObjectException(artifact.Sha256);
        // Every store hands over a local stream, for which an asynchronous read is only a change of thread.
        stream.ReadExactly(content.Span);
        if (!store.IsFresh(artifact.Sha256) && Artifact.HashOf(content.Span) != artifact.Sha256)
            throw new DamagedObjectException(artifact.Sha256);
    }
}
