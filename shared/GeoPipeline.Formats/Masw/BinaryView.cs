using System.Buffers.Binary;

namespace GeoPipeline.Formats.Masw;

internal enum SampleEncoding
{
    Int16,
    Int32,
    Float32,
    Float64,
    IbmFloat,
    Packed20Bit,
}

/// <summary>A file's bytes in one byte order. Callers check <see cref="Holds"/> before they read or allocate.</summary>
internal readonly ref struct BinaryView(ReadOnlySpan<byte> bytes, bool bigEndian)
{
    public ReadOnlySpan<byte> Bytes { get; } = bytes;

    public static long SizeOf(SampleEncoding encoding, long samples) => encoding switch
    {
        SampleEncoding.Int16 => 2 * samples,
        SampleEncoding.Float64 => 8 * samples,
        SampleEncoding.Packed20Bit => 10 * ((samples + 3) / 4),
        _ => 4 * samples,
    };

    public bool Holds(long offset, long length) => offset >= 0 && offset + length <= Bytes.Length;

    public ushort UInt16(int offset) =>
        bigEndian ? BinaryPrimitives.ReadUInt16BigEndian(Bytes[offset..]) : BinaryPrimitives.ReadUInt16LittleEndian(Bytes[offset..]);

    public uint UInt32(int offset) =>
        bigEndian ? BinaryPrimitives.ReadUInt32BigEndian(Bytes[offset..]) : BinaryPrimitives.ReadUInt32LittleEndian(Bytes[offset..]);

    public short Int16(int offset) => (short)UInt16(offset);

    public int Int32(int offset) => (int)UInt32(offset);

    public double[] Samples(int offset, int count, SampleEncoding encoding, double scale = 1)
    {
        var samples = new double[count];
        for (var i = 0; i < count; i++)
        {
            samples[i] = scale * encoding switch
            {
                SampleEncoding.Int16 => Int16(offset + 2 * i),
                SampleEncoding.Int32 => Int32(offset + 4 * i),
                SampleEncoding.Float32 => BitConverter.UInt32BitsToSingle(UInt32(offset + 4 * i)),
                SampleEncoding.Float64 => Float64(offset + 8 * i),
                SampleEncoding.IbmFloat => IbmFloat(UInt32(offset + 4 * i)),
                _ => Packed20Bit(offset + 10 * (i / 4), i % 4),
            };
        }

        return samples;
    }

    private static double IbmFloat(uint bits) =>
        (bits >> 31 == 0 ? 1 : -1) * Math.ScaleB(bits & 0xFFFFFF, 4 * ((int)(bits >> 24 & 0x7F) - 64) - 24);

    private double Float64(int offset) =>
        bigEndian ? BinaryPrimitives.ReadDoubleBigEndian(Bytes[offset..]) : BinaryPrimitives.ReadDoubleLittleEndian(Bytes[offset..]);

    /// <summary>A word of four exponents, then four mantissas in one's complement.</summary>
    private double Packed20Bit(int group, int place)
    {
        var mantissa = Int16(group + 2 + 2 * place);
        return Math.ScaleB(mantissa < 0 ? mantissa + 1 : mantissa, UInt16(group) >> 4 * place & 0xF);
    }
}
