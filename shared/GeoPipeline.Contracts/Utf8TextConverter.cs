using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoPipeline.Contracts;

/// <summary>A JSON string kept as UTF-8, at half the memory of a .NET string.</summary>
internal sealed class Utf8TextConverter : JsonConverter<byte[]>
{
    public override byte[] Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
    {
        var text = new byte[reader.HasValueSequence ? reader.ValueSequence.Length : reader.ValueSpan.Length];
        return text[..reader.CopyString(text)];
    }

    public override void Write(Utf8JsonWriter writer, byte[] value, JsonSerializerOptions options) => writer.WriteStringValue(value);
}
