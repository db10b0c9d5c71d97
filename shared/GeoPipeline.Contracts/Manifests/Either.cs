using System.Text.Json;
using System.Text.Json.Serialization;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>
/// A key that takes two forms, such as a number or a map. The form is chosen by the value's shape, the first winning a tie.
/// </summary>
[JsonConverter(typeof(EitherConverterFactory))]
internal sealed record Either<TFirst, TSecond>(object Value) : IEither
{
    // The argument is named, or the copy constructor would be chosen and call the conversion again.
    public static implicit operator Either<TFirst, TSecond>(TFirst value) => new(Value: value!);

    public static implicit operator Either<TFirst, TSecond>(TSecond value) => new(Value: value!);

    public TResult Match<TResult>(Func<TFirst, TResult> first, Func<TSecond, TResult> second) =>
        Value is TFirst value ? first(value) : second((TSecond)Value);
}

internal interface IEither
{
    object Value { get; }
}

/// <summary>Writes the bare value, as the manifest has it.</summary>
internal sealed class EitherConverterFactory : JsonConverterFactory
{
    public override bool CanConvert(Type typeToConvert) => typeToConvert.IsAssignableTo(typeof(IEither));

    public override JsonConverter CreateConverter(Type typeToConvert, JsonSerializerOptions options) =>
        (JsonConverter)Activator.CreateInstance(typeof(Converter<,>).MakeGenericType(typeToConvert.GenericTypeArguments))!;

    private sealed class Converter<TFirst, TSecond> : JsonConverter<Either<TFirst, TSecond>>
    {
        public override Either<TFirst, TSecond> Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var element = JsonElement.ParseValue(ref reader);
            try
            {
                return new(Value: element.Deserialize<TFirst>(options)!);
            }
            catch (JsonException)
            {
                return new(Value: element.Deserialize<TSecond>(options)!);
            }
        }

        public override void Write(Utf8JsonWriter writer, Either<TFirst, TSecond> value, JsonSerializerOptions options) =>
            JsonSerializer.Serialize(writer, value.Value, value.Value is TFirst ? typeof(TFirst) : typeof(TSecond), options);
    }
}
