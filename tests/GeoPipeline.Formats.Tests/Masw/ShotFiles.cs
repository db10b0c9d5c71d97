using System.Text;

namespace GeoPipeline.Formats.Tests.Masw;

/// <summary>Writes small binary records field by field, from the layouts of SEG-2 (Pullan 1990) and SEG-Y revision 1.</summary>
internal sealed class ShotFiles(bool bigEndian)
{
    public const int Traces = 3;

    public byte[] Word(int value) => Ordered(BitConverter.GetBytes((short)value));

    public byte[] Long(long value) => Ordered(BitConverter.GetBytes((int)value));

    public byte[] Floats(params float[] values) => [.. values.SelectMany(value => Ordered(BitConverter.GetBytes(value)))];

    public byte[] Doubles(params double[] values) => [.. values.SelectMany(value => Ordered(BitConverter.GetBytes(value)))];

    /// <summary>Every trace holds the same data; receivers stand 2 units apart and the source at −10.</summary>
    public byte[] Seg2(byte code, int samples, byte[] data, string units = "METERS", params string[] firstStrings)
    {
        var fileStrings = Strings($"UNITS {units}", "NOTE \n two\n lines");
        var traces = Enumerable.Range(0, Traces).Select(j =>
        {
            var strings = Strings(
                [.. firstStrings, "SAMPLE_INTERVAL 0.00025", $"RECEIVER_LOCATION  {2 * j} 0 31.5", "SOURCE_LOCATION -10.00"]);
            return (byte[])[.. Word(0x4422), .. Word(32 + strings.Length), .. Long(data.Length), .. Long(samples), code, .. new byte[19],
                .. strings, .. data];
        }).ToList();
        var pointers = Enumerable.Range(0, Traces).SelectMany(j => Long(32 + 16 + fileStrings.Length + j * traces[0].Length));
        return [.. Word(0x3A55), .. Word(1), .. Word(16), .. Word(Traces), 1, 0, 0, 1, 10, .. new byte[19], .. pointers, 0, 0, 0, 0,
            .. fileStrings, .. traces.SelectMany(trace => trace)];
    }

    public byte[] Segy(int code, int samples, byte[] data, int scalar = 1, int units = 1, int textBlocks = 0)
    {
        var header = new byte[3600 + 3200 * textBlocks];
        foreach (var (byteNumber, value) in new[] { (3217, 500), (3221, samples), (3225, code), (3255, units), (3505, textBlocks) })
            Word(value).CopyTo(header, byteNumber - 1);
        return [.. header, .. Su(samples, data, scalar, intervalMicroseconds: 0)];
    }

    /// <summary>Receivers stand 200 stored units apart and the source at −1000.</summary>
    public byte[] Su(int samples, byte[] data, int scalar = 0, int intervalMicroseconds = 500) =>
        [.. Enumerable.Range(0, Traces).SelectMany(j =>
    {
        var header = new byte[240];
        foreach (var (byteNumber, value) in new[] { (71, scalar), (109, -20), (115, samples), (117, intervalMicroseconds) })
            Word(value).CopyTo(header, byteNumber - 1);
        Long(-1000).CopyTo(header, 72);
        Long(200 * j).CopyTo(header, 80);
        return header.Concat(data);
    })];

    private byte[] Strings(params string[] strings) =>
        [.. strings.SelectMany(text => (byte[])[.. Word(text.Length + 3), .. Encoding.ASCII.GetBytes(text), 0]), 0, 0];

    private byte[] Ordered(byte[] bytes) => bigEndian == BitConverter.IsLittleEndian ? [.. bytes.Reverse()] : bytes;
}
