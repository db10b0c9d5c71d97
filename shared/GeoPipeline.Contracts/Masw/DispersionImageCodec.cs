using GeoPipeline.Engineering.Masw;

namespace GeoPipeline.Contracts.Masw;

/// <summary>An image as little-endian bytes: its 73,000 values would be slow and large as JSON.</summary>
internal static class DispersionImageCodec
{
    public static byte[] Encode(DispersionImage image)
    {
        using var stream = new MemoryStream();
        using var writer = new BinaryWriter(stream);
        writer.Write(image.Aperture.Channels);
        writer.Write(image.Aperture.LengthM);
        writer.Write(image.Aperture.MinWavelengthM);
        writer.Write(image.Aperture.MaxWavelengthM);
        writer.Write(image.FrequenciesHz.Length);
        Array.ForEach(image.FrequenciesHz, writer.Write);
        Array.ForEach(image.Coherence, writer.Write);
        return stream.ToArray();
    }

    public static DispersionImage Decode(byte[] bytes)
    {
        using var reader = new BinaryReader(new MemoryStream(bytes));
        var aperture = new Aperture(reader.ReadInt32(), reader.ReadDouble(), reader.ReadDouble(), reader.ReadDouble());
        var frequenciesHz = Enumerable.Range(0, reader.ReadInt32()).Select(_ => reader.ReadDouble()).ToArray();
        var coherence = Enumerable.Range(0, frequenciesHz.Length * ImageGrid.Velocities).Select(_ => reader.ReadSingle()).ToArray();
        return new DispersionImage(frequenciesHz, coherence, aperture);
    }
}
