using System.Buffers;
using System.Security.Cryptography;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Platform.Objects;

/// <summary>Takes in a stream of unknown length and hashes it, in constant memory.</summary>
internal static class Spool
{
    private const int MostInMemory = 4 << 20;

    /// <summary>A place for so many bytes: memory if they are few, else a temporary file that vanishes with the process.</summary>
    public static Stream For(long? length)
    {
        if (length <= MostInMemory)
            return new MemoryStream((int)length);
        var path = Path.GetTempFileName();
        var file = new FileStream(path, FileMode.Open, FileAccess.ReadWrite, FileShare.Delete, 1 << 16, FileOptions.DeleteOnClose);
        // Elsewhere than on Windows, deleting on close does not happen after kill -9; an open file without a name needs no deleting.
        if (!OperatingSystem.IsWindows())
            File.Delete(path);
        return file;
    }

    /// <summary>
    /// Copies to <paramref name="spool"/> and rewinds it. Null as soon as the source proves longer than <paramref name="maxBytes"/>.
    /// </summary>
    public static async Task<Artifact?> Fill(Stream spool, Stream source, long maxBytes, CancellationToken cancellation)
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        var buffer = ArrayPool<byte>.Shared.Rent(1 << 17);
        try
        {
            long length = 0;
            // For a local file an asynchronous read is only a change of thread.
            while ((source is FileStream ? source.Read(buffer) : await source.ReadAsync(buffer, cancellation)) is > 0 and var count)
            {
                cancellation.ThrowIfCancellationRequested();
                if ((length += count) > maxBytes)
                    return null;
                hash.AppendData(buffer, 0, count);
                spool.Write(buffer, 0, count);
            }
            spool.Position = 0;
            return new Artifact(Convert.ToHexStringLower(hash.GetHashAndReset()), length);
        }
        finally
        {
            ArrayPool<byte>.Shared.Return(buffer);
        }
    }
}
