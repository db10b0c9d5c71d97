using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoPipeline.Contracts;

/// <summary>The one JSON dialect of stored forms, task inputs and the HTTP API.</summary>
internal static class Json
{
    public static JsonSerializerOptions Options { get; } = Configure(new JsonSerializerOptions());

    public static JsonSerializerOptions Configure(JsonSerializerOptions options)
    {
        options.PropertyNamingPolicy = new SnakeCase();
        options.NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals;
        options.Converters.Add(new JsonStringEnumConverter(options.PropertyNamingPolicy));
        return options;
    }

    public static byte[] Bytes<T>(T value) => JsonSerializer.SerializeToUtf8Bytes(value, Options);

    public static string Text<T>(T value) => JsonSerializer.Serialize(value, Options);

    public static T Read<T>(ReadOnlySpan<byte> json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw NullFor<T>();

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Options) ?? throw NullFor<T>();

    private static JsonException NullFor<T>() => new($"Expected a {typeof(T).Name}, found null.");

    private sealed class SnakeCase : JsonNamingPolicy
    {
        public override string ConvertName(string name) => Names.SnakeCase(name);
    }
}
