using static System.Buffers.Binary.BinaryPrimitives;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>
/// Measures a zip's central directory in constant memory. The framework loads all of it before it gives a count, and the count that
/// the zip declares may be false. The offsets are those of PKWARE's APPNOTE, 4.3.12 to 4.3.16.
/// </summary>
internal static class ZipDirectory
{
    private const int EndBytes = 22, LocatorBytes = 20, End64Bytes = 56, HeaderBytes = 46;

    /// <summary>Whatever is no whole zip passes, and is left to the framework to refuse.</summary>
    public static void RequireWithin(Stream zip, IntakeLimits limits)
    {
        Span<byte> header = stackalloc byte[HeaderBytes];
        foreach (var start in Starts(zip))
        {
            for (long at = start, count = 1; TryRead(zip, at, header) && header.StartsWith("PK\u0001\u0002"u8); count++)
            {
                // The name, the extra field and the comment follow.
                at += HeaderBytes + ReadUInt16LittleEndian(header[28..]) + ReadUInt16LittleEndian(header[30..])
                    + ReadUInt16LittleEndian(header[32..]);
                limits.RequireCount(count);
                limits.RequireListing(at - start);
            }
        }
    }

    // A ZIP64 archive states the place twice.
    private static HashSet<long> Starts(Stream zip)
    {
        var tail = new byte[Math.Min(zip.Length, LocatorBytes + EndBytes + ushort.MaxValue)];
        if (tail.Length < EndBytes || !TryRead(zip, zip.Length - tail.Length, tail))
            return [];
        var end = tail.AsSpan(..^(EndBytes - 4)).LastIndexOf("PK\u0005\u0006"u8);
        if (end < 0)
            return [];
        HashSet<long> starts = [ReadUInt32LittleEndian(tail.AsSpan(end + 16))];
        Span<byte> end64 = stackalloc byte[End64Bytes];
        if (end >= LocatorBytes && tail.AsSpan(end - LocatorBytes) is var locator && locator.StartsWith("PK\u0006\u0007"u8)
            && TryRead(zip, ReadInt64LittleEndian(locator[8..]), end64))
        {
            starts.Add(ReadInt64LittleEndian(end64[48..]));
        }
        return starts;
    }

    private static bool TryRead(Stream zip, long at, Span<byte> bytes)
    {
        if (at < 0 || at > zip.Length - bytes.Length)
            return false;
        zip.Position = at;
        zip.ReadExactly(bytes);
        return true;
    }
}
