using System.Collections;
using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Pipeline.Tests.Support;

namespace GeoPipeline.Pipeline.Tests.Promises;

/// <summary>The reference pages are written from the definitions, so they cannot drift from the program.</summary>
public sealed class ReferenceTests
{
    private const string Origin = "<!-- Written from the definitions in GeoPipeline.Contracts: see CONTRIBUTING.md. -->\n";

    [Fact]
    public void The_manifest_reference_is_current()
    {
        var bySection = ManifestKeys.All.GroupBy(entry => entry.Path.Split('.', '[')[0]);
        var sections = bySection.OrderBy(section => section.Key, StringComparer.Ordinal).Select(section =>
            $"\n## {section.Key}\n\n| Key | Value | Default | Meaning |\n| --- | --- | --- | --- |\n"
            + string.Concat(section.Select(entry =>
                Row($"`{entry.Path}`", ValueOf(entry.Key), DefaultOf(entry.Key), entry.Key.Rules.Description))));
        Recorded.Generated("docs/reference/manifest.md",
            $"{Origin}# Manifest keys\n\nEvery key of `campaign.yaml`. `[]` is an item of a list, and `NAME` a name of your own.\n"
            + string.Concat(sections));
    }

    [Fact]
    public void The_table_reference_is_current()
    {
        var tables = Catalog.Tables.Select(table =>
            $"\n## {table.Name}\n\n{table.Description}\n\n| Column | Type | Meaning |\n| --- | --- | --- |\n"
            + string.Concat(table.Columns.Select(column => Row($"`{column.Name}`", Names.Of(column.Type), column.Description))));
        Recorded.Generated("docs/reference/tables.md",
            $"{Origin}# Tables\n\nEvery file under `tables/`. [Campaigns](../campaigns.md#the-results) describes their format.\n"
            + string.Concat(tables));
    }

    private static string Row(params string[] cells) => $"| {string.Join(" | ", cells.Select(cell => cell.Replace("|", "\\|")))} |\n";

    private static string ValueOf(ManifestKey key)
    {
        // "list of `a`, list of `b`" reads better as "list of `a`, `b`".
        var forms = ManifestKeys.Forms(key, key.Property.PropertyType).Distinct()
            .GroupBy(form => form.Contains('`') ? form[..form.IndexOf('`')] : form)
            .Select(group => group.Key + string.Join(", ", group.Select(form => form[group.Key.Length..])));
        var items = key.Rules.MaxItems < int.MaxValue ? $"up to {key.Rules.MaxItems} items" : "";
        return string.Join("; ", new[] { string.Join(" or ", forms), key.Range, items }.Where(part => part.Length > 0));
    }

    private static string DefaultOf(ManifestKey key) => key.Required ? "required" : ((key.Default as IEither)?.Value ?? key.Default) switch
    {
        null or ICollection { Count: 0 or > 8 } => "",
        var value when JsonSerializer.Serialize(value, Json.Options) is var json && !json.Contains('{') =>
            $"`{json.Replace("\"", "").Replace(",", ", ")}`",
        _ => "",
    };
}
