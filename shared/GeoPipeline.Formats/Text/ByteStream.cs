using System.Runtime.InteropServices;

namespace GeoPipeline.Formats.Text;

internal static class ByteStream
{
    /// <summary>A read-only stream over the bytes, copied only if they do not lie in an array.</summary>
    public static MemoryStream Open(ReadOnlyMemory<byte> content) => MemoryMarshal.TryGetArray(content, out var segment)
        ? new MemoryStream(segment.Array!, segment.Offset, segment.Count, writable: false)
        : new MemoryStream(content.ToArray(), writable: false);
}
