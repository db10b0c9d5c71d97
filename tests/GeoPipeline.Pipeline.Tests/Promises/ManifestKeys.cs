using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Pipeline.Tests.Promises;

/// <summary>Every key of the manifest by its path, such as <c>sites[].profile.from</c>.</summary>
internal static class ManifestKeys
{
    public static IEnumerable<(string Path, ManifestKey Key)> All => Under("", typeof(Manifest));

    /// <summary>The forms that a key's value may take, in words.</summary>
    public static IEnumerable<string> Forms(ManifestKey key, Type type) => ManifestKey.ShapeOf(type) switch
    {
        ValueShape.Either => type.GenericTypeArguments.SelectMany(form => Forms(key, form)),
        ValueShape.List => Forms(key, ManifestKey.ItemType(type)).Select(item => $"list of {item}"),
        ValueShape.Map => (ManifestKey.ChoicesOf(key.Rules.KeyChoices)?.Select(name => $"map with `{name}`") ?? ["map by name"]),
        ValueShape.Choice => Names.Members(ManifestKey.Bare(type)).Select(member => $"`{member.Name}`"),
        ValueShape.Text => ManifestKey.ChoicesOf(key.Rules.Choices)?.Select(choice => $"`{choice}`") ?? ["text"],
        ValueShape.Flag => ["`true`", "`false`"],
        ValueShape.Integer => ["whole number"],
        ValueShape.Number => ["number"],
        _ => ["keys"],
    };

    private static IEnumerable<(string, ManifestKey)> Under(string path, Type type) => ManifestKey.ShapeOf(type) switch
    {
        ValueShape.Record => ManifestKey.Of(type).SelectMany(key =>
            Under(ManifestBinder.Child(path, key.Name), key.Property.PropertyType).Prepend((ManifestBinder.Child(path, key.Name), key))),
        ValueShape.Either => type.GenericTypeArguments.SelectMany(form => Under(path, form)),
        ValueShape.List => Under(path + "[]", ManifestKey.ItemType(type)),
        ValueShape.Map => Under(path + ".NAME", ManifestKey.ItemType(type)),
        _ => [],
    };
}
