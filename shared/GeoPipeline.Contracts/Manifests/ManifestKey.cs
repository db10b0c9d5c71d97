using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>What a C# type looks like in the manifest.</summary>
internal enum ValueShape { Number, Integer, Flag, Text, Choice, List, Map, Record, Either }

/// <summary>One key of a manifest record: what the binder, the JSON Schema and the reference all read.</summary>
internal sealed record ManifestKey(string Name, PropertyInfo Property, KeyAttribute Rules, bool Required)
{
    private static readonly ConcurrentDictionary<Type, ManifestKey[]> Known = new();

    public static IReadOnlyList<ManifestKey> Of(Type record) => Known.GetOrAdd(record, type =>
    [
        .. from property in type.GetProperties()
           let rules = property.GetCustomAttribute<KeyAttribute>()
           where rules is not null
           orderby rules.Line, property.Name
           select new ManifestKey(
               rules.Name ?? Names.SnakeCase(property.Name), property, rules, property.IsDefined(typeof(RequiredMemberAttribute))),
    ]);

    /// <summary>The value that the key has when it is left out.</summary>
    public object? Default => Property.GetValue(Activator.CreateInstance(Property.ReflectedType!));

    /// <summary>The allowed range in words, such as "above 0 and at most 2"; empty without limits.</summary>
    public string Range => string.Join(" and ",
        new[] { ("at least", Rules.Min), ("above", Rules.Above), ("at most", Rules.Max), ("below", Rules.Below) }
            .Where(limit => !double.IsNaN(limit.Item2)).Select(limit => $"{limit.Item1} {limit.Item2}"));

    public bool Allows(double value) => !(value < Rules.Min || value <= Rules.Above || value > Rules.Max || value >= Rules.Below);

    public static string[]? ChoicesOf(Type? source) => source is null ? null : [.. ((IChoices)Activator.CreateInstance(source)!).Choices];

    public static Type Bare(Type type) => Nullable.GetUnderlyingType(type) ?? type;

    /// <summary>The type of a list's items or a map's values.</summary>
    public static Type ItemType(Type type) => type.GetElementType() ?? type.GenericTypeArguments[^1];

    public static ValueShape ShapeOf(Type type) => Bare(type) switch
    {
        var t when t == typeof(double) => ValueShape.Number,
        var t when t == typeof(int) || t == typeof(long) => ValueShape.Integer,
        var t when t == typeof(bool) => ValueShape.Flag,
        var t when t == typeof(string) => ValueShape.Text,
        { IsEnum: true } => ValueShape.Choice,
        var t when t.IsAssignableTo(typeof(IEither)) => ValueShape.Either,
        { IsArray: true } => ValueShape.List,
        { IsGenericType: true } t when t.GetGenericTypeDefinition() == typeof(IReadOnlyList<>) => ValueShape.List,
        { IsGenericType: true } t when t.GetGenericTypeDefinition() == typeof(IReadOnlyDictionary<,>) => ValueShape.Map,
        _ => ValueShape.Record,
    };
}
