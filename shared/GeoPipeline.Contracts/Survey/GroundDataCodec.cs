using System.Runtime.InteropServices;
using GeoPipeline.Engineering.Survey;

namespace GeoPipeline.Contracts.Survey;

/// <summary>
/// The stored form of <see cref="GroundData"/>: a format number, then columns as raw little-endian doubles, so that loading is a copy.
/// </summary>
internal static class GroundDataCodec
{
    private const byte Format = 1;

    public static ReadOnlyMemory<byte> Encode(GroundData data)
    {
        var stream = new MemoryStream(256 + 32 * (data.Cone?.Count ?? 0));
        using var writer = new BinaryWriter(stream);
        writer.Write(Format);
        if (Begin(writer, data.Cone) is { } cone)
            Write(writer, cone.QcMpa, cone.FsKpa, cone.U2Kpa);
        if (Begin(writer, data.Spt) is { } spt)
        {
            Write(writer, spt.NSpt, spt.EnergyRatioPct);
            WriteList(writer, spt.Refusal, writer.Write);
            WriteList(writer, spt.Uscs, symbol => writer.Write(symbol ?? ""));
        }
        if (Begin(writer, data.Vs) is { } vs)
        {
            Write(writer, vs.VsMS);
            WriteList(writer, vs.Uscs, symbol => writer.Write(symbol ?? ""));
        }
        WriteList(writer, data.Layers, layer =>
        {
            Write(writer, [layer.TopM, layer.BottomM, layer.VsMS ?? double.NaN]);
            writer.Write((int?)layer.Soil ?? -1);
            writer.Write(layer.Description);
            WriteProperties(writer, layer.Properties, writer.Write);
        });
        WriteList(writer, data.Lab, result =>
        {
            writer.Write(result.DepthM);
            writer.Write((int)result.Property);
            writer.Write(result.Value);
        });
        return stream.GetBuffer().AsMemory(0, (int)stream.Length);
    }

    public static GroundData Decode(byte[] content)
    {
        using var reader = new BinaryReader(new MemoryStream(content));
        if (reader.ReadByte() != Format)
            throw new InvalidDataException("These readings were stored by a newer GeoPipeline. Upgrade to open them.");
        return new GroundData
        {
            Cone = !reader.ReadBoolean() ? null : new ConeReadings
            {
                DepthM = Column(reader),
                Properties = ReadProperties(reader, () => Column(reader)),
                QcMpa = Column(reader),
                FsKpa = Column(reader),
                U2Kpa = Column(reader),
            },
            Spt = !reader.ReadBoolean() ? null : new SptReadings
            {
                DepthM = Column(reader),
                Properties = ReadProperties(reader, () => Column(reader)),
                NSpt = Column(reader),
                EnergyRatioPct = Column(reader),
                Refusal = ReadList(reader, reader.ReadBoolean),
                Uscs = Symbols(reader),
            },
            Vs = !reader.ReadBoolean() ? null : new VsReadings
            {
                DepthM = Column(reader),
                Properties = ReadProperties(reader, () => Column(reader)),
                VsMS = Column(reader),
                Uscs = Symbols(reader),
            },
            Layers = ReadList(reader, () => Layer(reader)),
            Lab = ReadList(reader, () => new LabResult(reader.ReadDouble(), (SoilProperty)reader.ReadInt32(), reader.ReadDouble())),
        };
    }

    private static T? Begin<T>(BinaryWriter writer, T? readings) where T : Readings
    {
        writer.Write(readings is not null);
        if (readings is not null)
        {
            Write(writer, readings.DepthM);
            WriteProperties(writer, readings.Properties, column => Write(writer, column));
        }
        return readings;
    }

    private static void Write(BinaryWriter writer, params ReadOnlySpan<double[]> columns)
    {
        foreach (var column in columns)
        {
            writer.Write(column.Length);
            writer.Write(MemoryMarshal.AsBytes(column.AsSpan()));
        }
    }

    private static void WriteList<T>(BinaryWriter writer, IReadOnlyCollection<T> items, Action<T> write)
    {
        writer.Write(items.Count);
        foreach (var item in items)
            write(item);
    }

    private static void WriteProperties<T>(BinaryWriter writer, IReadOnlyDictionary<SoilProperty, T> properties, Action<T> write) =>
        WriteList(writer, [.. properties.Keys.Order()], property =>
        {
            writer.Write((int)property);
            write(properties[property]);
        });

    private static double[] Column(BinaryReader reader)
    {
        var column = GC.AllocateUninitializedArray<double>(reader.ReadInt32());
        reader.ReadExactly(MemoryMarshal.AsBytes(column.AsSpan()));
        return column;
    }

    private static T[] ReadList<T>(BinaryReader reader, Func<T> read) => [.. Enumerable.Range(0, reader.ReadInt32()).Select(_ => read())];

    private static Dictionary<SoilProperty, T> ReadProperties<T>(BinaryReader reader, Func<T> read) =>
        new(ReadList(reader, () => KeyValuePair.Create((SoilProperty)reader.ReadInt32(), read())));

    private static string?[] Symbols(BinaryReader reader) =>
        ReadList(reader, () => reader.ReadString() is { Length: > 0 } symbol ? symbol : null);

    private static BoreholeLayer Layer(BinaryReader reader)
    {
        var numbers = Column(reader);
        return new BoreholeLayer(numbers[0], numbers[1])
        {
            VsMS = double.IsNaN(numbers[2]) ? null : numbers[2],
            Soil = reader.ReadInt32() is >= 0 and var soil ? (SoilKind)soil : null,
            Description = reader.ReadString(),
            Properties = ReadProperties(reader, reader.ReadDouble),
        };
    }
}
