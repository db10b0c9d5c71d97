using System.Buffers.Binary;
using System.IO.Compression;
using System.IO.Hashing;
using OxyPlot;

namespace GeoPipeline.Reporting.Masw;

/// <summary>A PNG with a palette. OxyPlot's own encoder does not compress, which would put 400 kB into the report for each line.</summary>
internal static class IndexedPng
{
    private const byte BitsPerPixel = 8, PaletteColourType = 3, NoFilter = 0;

    public static byte[] Encode(byte[] pixels, int width, IEnumerable<OxyColor> palette)
    {
        using var rows = new MemoryStream();
        using (var deflate = new ZLibStream(rows, CompressionLevel.Optimal))
            deflate.Write([.. pixels.Chunk(width).SelectMany(row => row.Prepend(NoFilter))]);
        byte[] size = [.. BigEndian((uint)width), .. BigEndian((uint)(pixels.Length / width))];
        return
        [
            0x89, .. "PNG\r\n\u001A\n"u8,
            .. Chunk([.. "IHDR"u8, .. size, BitsPerPixel, PaletteColourType, 0, 0, 0]),
            .. Chunk([.. "PLTE"u8, .. palette.SelectMany(colour => new[] { colour.R, colour.G, colour.B })]),
            .. Chunk([.. "IDAT"u8, .. rows.ToArray()]),
            .. Chunk([.. "IEND"u8]),
        ];
    }

    private static byte[] Chunk(byte[] typeAndData) =>
        [.. BigEndian((uint)typeAndData.Length - 4), .. typeAndData, .. BigEndian(Crc32.HashToUInt32(typeAndData))];

    private static byte[] BigEndian(uint value)
    {
        var bytes = new byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(bytes, value);
        return bytes;
    }
}
