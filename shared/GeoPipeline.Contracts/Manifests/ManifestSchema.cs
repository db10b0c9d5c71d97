using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace GeoPipeline.Contracts.Manifests;

/// <summary>
/// The manifest as a JSON Schema, made from the same keys that validate it, so that editors complete and check it.
/// Rules across keys are beyond it: only the program checks those.
/// </summary>
internal static class ManifestSchema
{
    /// <summary>Hidden, so that it is no input of the campaign that it lies in.</summary>
    public const string FileName = ".campaign.schema.json";

    private static readonly JsonSerializerOptions Readable =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Text()
    {
        // Draft 7 is the newest that the YAML support of every common editor knows.
        var schema = Record(typeof(Manifest));
        schema.Insert(0, "$schema", "http://json-schema.org/draft-07/schema#");
        schema.Insert(1, "title", $"GeoPipeline {Manifest.FileName}");
        return schema.ToJsonString(Readable) + "\n";
    }

    private static JsonObject Record(Type type)
    {
        var keys = ManifestKey.Of(type);
        var required = keys.Where(key => key.Required).Select(key => key.Name).ToList();
        var schema = new JsonObject
        {
            // A section may be opened and left empty.
            ["type"] = required.Count == 0 ? ListOf(["object", "null"]) : "object",
            ["properties"] = new JsonObject(keys.Select(key => KeyValuePair.Create(key.Name, (JsonNode?)Property(key)))),
            ["additionalProperties"] = false,
        };
        if (required.Count > 0)
            schema["required"] = ListOf(required);
        return schema;
    }

    private static JsonObject Property(ManifestKey key)
    {
        var schema = Value(key.Property.PropertyType, key, isOutermost: true);
        var byDefault = key.Required ? null : key.Default;
        if (!key.Required && byDefault is not (ValueType or string))
            AllowEmpty(schema);
        schema.Insert(0, "description", key.Rules.Description);
        if (byDefault is ValueType or string or IEither or IEnumerable<double> or IEnumerable<string>)
            schema["default"] = JsonSerializer.SerializeToNode(byDefault, Json.Options);
        return schema;
    }

    private static JsonObject Value(Type type, ManifestKey key, bool isOutermost) => ManifestKey.ShapeOf(type) switch
    {
        ValueShape.Number => Number("number", key.Rules),
        ValueShape.Integer => Number("integer", key.Rules),
        ValueShape.Flag => new() { ["type"] = "boolean" },
        ValueShape.Choice => Choice(Names.Members(ManifestKey.Bare(type)).Select(member => member.Name)),
        ValueShape.Text when ManifestKey.ChoicesOf(key.Rules.Choices) is { } choices => Choice(choices),
        // To YAML an id such as 475 is a number.
        ValueShape.Text => new() { ["type"] = ListOf(["string", "number"]) },
        ValueShape.List => List(type, key, isOutermost),
        ValueShape.Map => Map(type, key),
        ValueShape.Either =>
            new() { ["anyOf"] = new JsonArray([.. type.GenericTypeArguments.Select(form => Value(form, key, isOutermost))]) },
        _ => Record(type),
    };

    private static JsonObject Number(string type, KeyAttribute rules)
    {
        var schema = new JsonObject { ["type"] = type };
        (string Keyword, double Limit)[] limits =
            [("minimum", rules.Min), ("exclusiveMinimum", rules.Above), ("maximum", rules.Max), ("exclusiveMaximum", rules.Below)];
        foreach (var (keyword, limit) in limits.Where(limit => double.IsFinite(limit.Limit)))
            schema[keyword] = limit;
        return schema;
    }

    private static JsonObject Choice(IEnumerable<string> names) => new() { ["enum"] = new JsonArray([.. names.SelectMany(Spellings)]) };

    // Without quotes, YAML makes a number or a flag of a choice such as 2 or false.
    private static JsonNode[] Spellings(string name) =>
        int.TryParse(name, out var number) ? [number, name] : bool.TryParse(name, out var flag) ? [flag, name] : [name];

    private static JsonObject List(Type type, ManifestKey key, bool isOutermost)
    {
        var schema = new JsonObject { ["type"] = "array", ["items"] = Value(ManifestKey.ItemType(type), key, isOutermost: false) };
        if (isOutermost && key.Rules.MinItems > 0)
            schema["minItems"] = key.Rules.MinItems;
        if (isOutermost && key.Rules.MaxItems < int.MaxValue)
            schema["maxItems"] = key.Rules.MaxItems;
        return schema;
    }

    private static JsonObject Map(Type type, ManifestKey key)
    {
        var schema = new JsonObject { ["type"] = "object" };
        var known = ManifestKey.ChoicesOf(key.Rules.KeyChoices);
        if (known is not null)
            schema["properties"] = new JsonObject(known.Select(name => KeyValuePair.Create(name, (JsonNode?)Item())));
        schema["additionalProperties"] = known is null ? Item() : false;
        return schema;

        JsonObject Item() => Value(ManifestKey.ItemType(type), key, isOutermost: false);
    }

    private static void AllowEmpty(JsonObject schema)
    {
        if (schema["enum"] is JsonArray choices)
            choices.Add(null);
        else if (schema["anyOf"] is JsonArray forms)
            forms.Add(new JsonObject { ["type"] = "null" });
        else
            schema["type"] =
                ListOf((schema["type"] as JsonArray ?? [(string?)schema["type"]]).Select(type => (string)type!).Union(["null"]));
    }

    private static JsonArray ListOf(IEnumerable<string> texts) => [.. texts.Select(text => (JsonNode)text)];
}
