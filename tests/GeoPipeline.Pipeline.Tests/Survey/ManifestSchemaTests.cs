extern alias SchemaLibrary;

using System.Globalization;
using System.Text.Json;
using System.Text.Json.Nodes;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Manifests.Yaml;
using GeoPipeline.Formats.Text;
using GeoPipeline.Pipeline.Tests.Support;
using SchemaLibrary::Json.Schema;

namespace GeoPipeline.Pipeline.Tests.Survey;

// JsonSchema.Net is the judge of the schema.
public class ManifestSchemaTests
{
    private static readonly JsonSchema Schema = JsonSchema.FromText(ManifestSchema.Text());

    [Fact]
    public void Schema_is_valid_draft_7() => Assert.True(MetaSchemas.Draft7.Evaluate(JsonElement.Parse(ManifestSchema.Text())).IsValid);

    [Fact]
    public void Every_manifest_of_the_examples_and_cases_that_the_program_accepts_is_valid()
    {
        var accepted = new[] { "examples", "tests/GeoPipeline.Pipeline.Tests/Cases" }
            .SelectMany(folder => Directory.GetFiles(Repository.PathOf(folder), Manifest.FileName, SearchOption.AllDirectories))
            .Select(path => TextDecoder.Decode(File.ReadAllBytes(path)))
            .Where(text => Record.Exception(() => ManifestDocument.Parse(text)) is not ManifestException).ToList();
        Assert.NotEmpty(accepted);
        Assert.All(accepted, text => Assert.True(IsValid(text), text));
    }

    [Theory]
    [InlineData("scenaros: []")]
    [InlineData("scenarios: [{ id: a, pga_g: 0.2 }]")]
    [InlineData("scenarios: [{ id: a, magnitude: 6, pga_g: 0 }]")]
    [InlineData("ground: { water_depth_m: deep }")]
    [InlineData("locations: { A: { area_ratio: 1.2 } }")]
    [InlineData("files: [{ match: a, columns: { qcc: 1 } }]")]
    [InlineData("files: [{ match: a, decimal: ';' }]")]
    public void Schema_and_program_refuse_the_same_fault(string manifest)
    {
        Assert.False(IsValid(manifest));
        Assert.Throws<ManifestException>(() => ManifestDocument.Parse(manifest));
    }

    private static bool IsValid(string manifest) =>
        Schema.Evaluate(JsonSerializer.SerializeToElement(ToJson(YamlTree.Parse(manifest)))).IsValid;

    // Plain scalars take their types by YAML's core schema, as they do in an editor.
    private static JsonNode? ToJson(YamlNode node) => node switch
    {
        YamlMap map => new JsonObject(map.Entries.Select(entry => KeyValuePair.Create(entry.Key, ToJson(entry.Value)))),
        YamlList list => new JsonArray([.. list.Items.Select(ToJson)]),
        YamlScalar { IsEmpty: true } => null,
        YamlScalar { Quoted: false } plain when bool.TryParse(plain.Text, out var flag) => flag,
        YamlScalar { Quoted: false } plain when double.TryParse(plain.Text, NumberStyles.Float, CultureInfo.InvariantCulture,
            out var number) => number,
        _ => ((YamlScalar)node).Text,
    };
}
