using System.Collections;
using System.Globalization;
using GeoPipeline.Contracts.Manifests.Yaml;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>Where a record was typed.</summary>
internal sealed record RecordSource(string Path, YamlMap Node);

/// <summary>A path or glob by which a section claims files.</summary>
internal sealed record NamedPath(string Pattern, FileClaim Claim, int Line, string Key);

/// <summary>Turns YAML into manifest records by their <see cref="KeyAttribute"/>s, and gathers every fault on the way.</summary>
internal sealed class ManifestBinder
{
    public List<ManifestFault> Faults { get; } = [];

    public OrderedDictionary<object, RecordSource> Sources { get; } = new(ReferenceEqualityComparer.Instance);

    public List<NamedPath> NamedPaths { get; } = [];

    public object? Record(Type type, YamlNode node, string path)
    {
        if ((node is YamlScalar { IsEmpty: true } ? new YamlMap(node.Line, []) : node) is not YamlMap map)
            return Fault(node.Line, path,
                $"expected keys and values, such as `{ManifestKey.Of(type)[0].Name}: …`, but found {Shown(node)}.");
        var record = Activator.CreateInstance(type)!;
        var keys = ManifestKey.Of(type);
        foreach (var entry in map.Entries)
        {
            if (keys.FirstOrDefault(key => key.Name == entry.Key) is { } known)
                Assign(record, known, entry, Child(path, entry.Key));
            else
                Fault(entry.Line, Child(path, entry.Key), UnknownKey(entry, keys.Select(key => key.Name)));
        }
        foreach (var key in keys.Where(key => key.Required && map.Entries.All(entry => entry.Key != key.Name)))
            Fault(map.Line, path, $"`{key.Name}` is required. {key.Rules.Description}");
        Sources[record] = new RecordSource(path, map);
        return record;
    }

    public static string Child(string path, string key) => path.Length == 0 ? key : $"{path}.{key}";

    private void Assign(object record, ManifestKey key, YamlEntry entry, string path)
    {
        var type = key.Property.PropertyType;
        // An empty value is an absent one, unless it opens a section or would stand for a number that nobody chose.
        if (entry.Value is YamlScalar { IsEmpty: true } && !IsSection(type))
        {
            if (key.Required || key.Default is ValueType or string)
                Fault(entry.Line, path, key.Required ? "has no value. Give one." : "has no value. Give one, or remove the key.");
            return;
        }
        if (entry.Value is YamlList list && (list.Items.Count < key.Rules.MinItems || list.Items.Count > key.Rules.MaxItems))
        {
            var limit = list.Items.Count < key.Rules.MinItems ? $"at least {key.Rules.MinItems}" : $"at most {key.Rules.MaxItems}";
            Fault(entry.Line, path, $"has {list.Items.Count} items; it takes {limit}.");
        }
        else if (Value(type, key, entry.Value, path) is { } value)
        {
            key.Property.SetValue(record, value);
        }
    }

    private static bool IsSection(Type type) =>
        ManifestKey.ShapeOf(type) == ValueShape.Record && !ManifestKey.Of(type).Any(key => key.Required);

    private object? Value(Type type, ManifestKey key, YamlNode node, string path) => (ManifestKey.ShapeOf(type), node) switch
    {
        (ValueShape.Record, _) => Record(type, node, path),
        (ValueShape.Either, _) => Either(type, key, node, path),
        (ValueShape.List, YamlList list) => List(ManifestKey.ItemType(type), key, list, path),
        (ValueShape.Map, YamlMap map) => Map(ManifestKey.ItemType(type), key, map, path),
        (ValueShape.Number or ValueShape.Integer, YamlScalar scalar) => Number(ManifestKey.Bare(type), key, scalar, path),
        (ValueShape.Flag, YamlScalar scalar) when Flag(scalar.Text) is { } flag => flag,
        (ValueShape.Choice, YamlScalar scalar) => Choice([.. Names.Members(ManifestKey.Bare(type))], scalar, path),
        (ValueShape.Text, YamlScalar { IsEmpty: false } scalar) => Text(key, scalar, path),
        _ => Fault(node.Line, path, $"expected {Expected(type)}, but found {Shown(node)}."),
    };

    private object? Either(Type type, ManifestKey key, YamlNode node, string path)
    {
        var before = Faults.Count;
        var forms = type.GenericTypeArguments.Where(form => Fits(form, node)).ToList();
        foreach (var form in forms)
        {
            Faults.RemoveRange(before, Faults.Count - before);
            if (Value(form, key, node, path) is { } value && Faults.Count == before)
                return Activator.CreateInstance(type, value);
            // A number out of range is that fault, not a misspelt word.
            if (ManifestKey.ShapeOf(form) == ValueShape.Number && node is YamlScalar scalar && Parse(scalar.Text) is not null)
                break;
        }
        return forms.Count > 0 ? null : Fault(node.Line, path, $"expected {Expected(type)}, but found {Shown(node)}.");
    }

    private static bool Fits(Type type, YamlNode node) => ManifestKey.ShapeOf(type) switch
    {
        ValueShape.Either => type.GenericTypeArguments.Any(form => Fits(form, node)),
        ValueShape.List => node is YamlList,
        ValueShape.Map or ValueShape.Record => node is YamlMap,
        _ => node is YamlScalar,
    };

    private Array List(Type itemType, ManifestKey key, YamlList list, string path)
    {
        var items = Array.CreateInstance(itemType, list.Items.Count);
        var ids = new Dictionary<string, int>();
        for (var i = 0; i < items.Length; i++)
        {
            var (item, line) = (Value(itemType, key, list.Items[i], $"{path}[{i}]"), list.Items[i].Line);
            items.SetValue(item, i);
            if (item is IIdentified { Id: { } id } && !ids.TryAdd(id, line))
                Fault(line, $"{path}[{i}].id", $"the id `{id}` is already used on line {ids[id]}. Give each entry its own.");
        }
        return items;
    }

    private IDictionary Map(Type valueType, ManifestKey key, YamlMap map, string path)
    {
        var values = (IDictionary)Activator.CreateInstance(typeof(OrderedDictionary<,>).MakeGenericType(typeof(string), valueType))!;
        var known = ManifestKey.ChoicesOf(key.Rules.KeyChoices);
        foreach (var entry in map.Entries)
        {
            if (known is not null && !known.Contains(entry.Key))
                Fault(entry.Line, Child(path, entry.Key), UnknownKey(entry, known));
            else if (Value(valueType, key, entry.Value, Child(path, entry.Key)) is { } value)
                values[entry.Key] = value;
        }
        return values;
    }

    private object? Number(Type type, ManifestKey key, YamlScalar scalar, string path)
    {
        if (Parse(scalar.Text) is not { } value)
        {
            var hint = scalar.Text.Contains(',')
                ? " Write decimals with a point."
                : " The unit is in the key's name; write the number alone.";
            return Fault(scalar.Line, path, $"expected {Expected(type)}, but found {Shown(scalar)}.{hint}");
        }
        if (!key.Allows(value))
            return Fault(scalar.Line, path, $"{scalar.Text} is out of range: it must be {key.Range}.");
        if (type == typeof(double))
            return value;
        // Beyond 2^53 a double no longer tells neighbouring whole numbers apart.
        var most = type == typeof(int) ? int.MaxValue : 1L << 53;
        return double.IsInteger(value) && Math.Abs(value) <= most
            ? Convert.ChangeType(value, type, CultureInfo.InvariantCulture)
            : Fault(scalar.Line, path, $"expected a whole number up to {most}, but found {Shown(scalar)}.");
    }

    private static double? Parse(string text) =>
        double.TryParse(text.Replace('−', '-'), NumberStyles.Float, CultureInfo.InvariantCulture, out var value) && double.IsFinite(value)
            ? value
            : null;

    private static bool? Flag(string text) => text.ToLowerInvariant() switch
    {
        "true" or "yes" => true,
        "false" or "no" => false,
        _ => null,
    };

    private object? Choice(List<(string Name, object Value)> choices, YamlScalar scalar, string path)
    {
        var matches = choices.FindAll(choice => choice.Name.Equals(scalar.Text, StringComparison.OrdinalIgnoreCase));
        if (matches.Count > 0)
            return matches.MaxBy(choice => choice.Name == scalar.Text).Value;
        var names = choices.ConvertAll(choice => choice.Name);
        return Fault(scalar.Line, path,
            $"{Shown(scalar)} is not known. The nearest is `{Names.Nearest(scalar.Text, names)}`; "
                + $"the choices are {string.Join(", ", names)}.");
    }

    private object? Text(ManifestKey key, YamlScalar scalar, string path)
    {
        if (ManifestKey.ChoicesOf(key.Rules.Choices) is { } choices)
            return Choice([.. choices.Select(choice => (choice, (object)choice))], scalar, path);
        if (key.Rules.Path != FileClaim.NotAPath && CampaignPath.Escapes(scalar.Text))
            return Fault(scalar.Line, path,
                $"{Shown(scalar)} is outside the campaign. Copy the file in, and give its path from the campaign's root.");
        if (key.Name == "id" && string.IsNullOrWhiteSpace(scalar.Text))
            return Fault(scalar.Line, path, "is blank. Give the entry a name.");
        if (key.Rules.Path > FileClaim.None)
            NamedPaths.Add(new NamedPath(scalar.Text, key.Rules.Path, scalar.Line, path));
        return scalar.Text;
    }

    private static string UnknownKey(YamlEntry entry, IEnumerable<string> known) =>
        entry.Value is YamlScalar { IsEmpty: true } && entry.Key.Length > 0 && entry.Key.All(char.IsAsciiDigit)
            ? $"`{entry.Key}` is not a key. If it is the end of a number with a decimal comma, write a point."
            : $"unknown key `{entry.Key}`. The nearest known key is `{Names.Nearest(entry.Key, known)}`.";

    private static string Expected(Type type) => ManifestKey.ShapeOf(type) switch
    {
        ValueShape.Number => "a number",
        ValueShape.Integer => "a whole number",
        ValueShape.Flag => "true or false",
        ValueShape.Text => "a text",
        ValueShape.Choice => "one of " + string.Join(", ", Names.Members(ManifestKey.Bare(type)).Select(member => member.Name)),
        ValueShape.List => "a list, such as [a, b]",
        ValueShape.Either => string.Join(", or ", type.GenericTypeArguments.Select(Expected)),
        _ => "keys and values",
    };

    private static string Shown(YamlNode node) => node switch
    {
        YamlScalar { IsEmpty: true } => "nothing",
        YamlScalar scalar => $"`{(scalar.Text.Length > 80 ? scalar.Text[..80] + "…" : scalar.Text)}`",
        YamlList => "a list",
        _ => "keys and values",
    };

    private object? Fault(int line, string path, string message)
    {
        Faults.Add(new ManifestFault(line, path, message));
        return null;
    }
}
