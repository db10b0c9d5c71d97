using System.Collections;
using System.Globalization;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Motions;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>
/// The manifest with its defaults filled in. It follows the keys' own definitions, so a new key appears without more work.
/// </summary>
internal sealed class SettingsSection : ReportSection
{
    private const int MostEntries = 80;
    private const int MostValues = 24;

    private static readonly string[] Chain =
    [
        "scenarios", "crs", "ground", "locations", "files", "masw", "sites", "code_spectra", "site_response", "liquefaction", "reliability",
        "piles", "buildings",
    ];

    public override ReportPlace Place => ReportPlace.Settings;

    public override string Title => "Settings";

    public override Html Write(ReportData data)
    {
        var keys = ManifestKey.Of(typeof(Manifest)).Where(key => key.Name != "name" && IsInUse(data, key)).ToList();
        var rows = keys.OrderBy(key => Array.IndexOf(Chain, key.Name) is >= 0 and var place ? place : Chain.Length)
            .SelectMany(key => Limited(key.Name, [.. Entries(data.Document, key.Name, key.Property.GetValue(data.Manifest))]));
        var grid = new Grid<Entry>(rows) { MaxRows = int.MaxValue }
            .Markup("Section", entry => $"<code class=\"path\">{Breakable(entry.Path)}</code>")
            .Markup("Values", entry => entry.Values);
        return $"""
            <p>Values in <strong>bold</strong> were given in the manifest. Those marked <span class="assumed">like this*</span> are
            assumed: they are the program's defaults. <code>run.json</code> has the settings of every single task.</p>
            {grid.ToHtml()}{Fallbacks(data)}
            """;
    }

    /// <summary>A section that was not typed is listed only if its defaults went into a result.</summary>
    private static bool IsInUse(ReportData data, ManifestKey key) => key.Name switch
    {
        _ when data.Document.IsGiven(data.Manifest, key.Property.Name) => true,
        "liquefaction" => data.HasRows(LiquefactionTables.Cone) || data.HasRows(LiquefactionTables.Summary)
            || data.HasRows(LiquefactionTables.Cases),
        "site_response" => data.HasRows(MotionTables.Motions),
        "code_spectra" => data.Manifest.Sites.Count + data.Manifest.Buildings.Count > 0,
        _ => false,
    };

    private static Html Breakable(string path) => Html.Join(path.Split('.').Select(part => Html.Of($"<wbr>{part}")), ".");

    private static IEnumerable<Entry> Limited(string section, List<Entry> entries) => entries.Count <= MostEntries
        ? entries
        : entries.Take(MostEntries).Append(new(section, $"<em>{entries.Count - MostEntries:N0} more entries are left out here.</em>"));

    /// <summary>One entry for each record: its plain values, and then the records within it.</summary>
    private static IEnumerable<Entry> Entries(ManifestDocument document, string path, object? value)
    {
        if (value is IEither either)
            return Entries(document, path, either.Value);
        if (IsPlain(value))
            return IsEmpty(value) ? [] : [new(path, $"<strong>{Text(value!)}</strong>")];
        if (value is IEnumerable items)
            return Members(items).SelectMany(member => Entries(document, $"{path}[{member.Name}]", member.Value));
        var members = ManifestKey.Of(value!.GetType()).Select(key => (Key: key, Value: key.Property.GetValue(value)))
            .Where(member => !IsEmpty(member.Value) && (value is not IIdentified || member.Key.Name != "id"))
            .ToLookup(member => IsPlain(member.Value));
        var values = Html.Join(members[true].Select(member => document.IsGiven(value, member.Key.Property.Name)
            ? Html.Of($"<span class=\"given\">{member.Key.Name} <strong>{Text(member.Value!)}</strong></span>")
            : Html.Of($"<span class=\"assumed\">{member.Key.Name} {Text(member.Value!)}*</span>")), " ");
        var inner = members[false].SelectMany(member => Entries(document, $"{path}.{member.Key.Name}", member.Value));
        return values.IsEmpty ? inner : inner.Prepend(new(path, values));
    }

    private static IEnumerable<(string Name, object? Value)> Members(IEnumerable items) => items is IDictionary map
        ? map.Keys.Cast<string>().Select(key => (key, map[key]))
        : items.Cast<object?>().Select((item, i) => (item is IIdentified named ? named.Id : $"{i + 1}", item));

    private static bool IsEmpty(object? value) =>
        value is null || (value is IEnumerable items and not string && !items.Cast<object>().Any());

    private static bool IsPlain(object? value) => value switch
    {
        null or string or ValueType => true,
        IEither either => IsPlain(either.Value),
        IEnumerable items => Members(items).All(member => IsPlain(member.Value)),
        _ => false,
    };

    private static string Text(object? value) => value switch
    {
        IEither either => Text(either.Value),
        bool flag => flag ? "true" : "false",
        Enum choice => Names.Members(choice.GetType()).First(member => member.Value.Equals(choice)).Name,
        IDictionary map => $"{{{Listed([.. Members(map).Select(member => $"{member.Name}: {Text(member.Value)}")])}}}",
        IEnumerable items and not string => $"[{Listed([.. items.Cast<object?>().Select(Text)])}]",
        _ => Convert.ToString(value, CultureInfo.InvariantCulture) ?? "",
    };

    private static string Listed(List<string> values) =>
        string.Join(", ", values.Take(MostValues)) + (values.Count > MostValues ? $" and {values.Count - MostValues:N0} more" : "");

    /// <summary>What stands in where neither a file nor the manifest gives a value.</summary>
    private static Html Fallbacks(ReportData data)
    {
        var cones = data.HasRows(LiquefactionTables.Cone)
            ? data.Rows(SurveyTables.Locations).Where(row => row.Text("kind") == "cpt").ToList()
            : [];
        List<(string What, List<string> Where)> assumed =
        [
            ("the cone's net area ratio is taken as 0.8",
                [.. cones.Where(row => row.Number("area_ratio") is null).Select(row => row.Text("location"))]),
            ("unit weights are estimated from the cone, unless a log gives them",
                [.. cones.Select(row => row.Text("location"))
                    .Where(id => (data.Manifest.OverrideAt(id).UnitWeightKnM3 ?? data.Manifest.Ground.UnitWeightKnM3) is null)]),
            .. ProblemRows.ByKind(data.Rows(CampaignTables.Problems))
                .Where(kind => kind.Key.EndsWith("_assumed", StringComparison.Ordinal) || kind.Key == "period_estimated")
                .Select(kind => (ProblemRows.InWords(kind.Key), kind.Select(row => row.Text("subject")).Distinct().ToList())),
        ];
        return new Grid<(string What, List<string> Where)>(assumed.Where(each => each.Where.Count > 0))
        {
            Caption = "Assumed where neither a file nor the manifest gives a value",
        }
            .Markup("Assumption", each => $"<span class=\"assumed\">{each.What}*</span>")
            .Markup("At", each => Show.Some(each.Where, most: 12))
            .ToHtml();
    }

    private sealed record Entry(string Path, Html Values);
}
