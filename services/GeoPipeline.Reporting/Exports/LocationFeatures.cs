using System.Buffers;
using System.Text.Json;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Verdicts;

namespace GeoPipeline.Reporting.Exports;

/// <summary>
/// Each location as a point of RFC 7946, with flat properties that a GIS can colour by. Every feature has every property.
/// </summary>
internal sealed class LocationFeatures
{
    private static readonly string[] Facts = ["x", "y", "elevation_m", "water_depth_m", "max_depth_m"];
    private static readonly string[] Headlines = ["lpi", "min_factor_of_safety", "liquefied_thickness_m", "settlement_mm", "lsn"];

    private readonly ReportData data;
    private readonly Utf8JsonWriter json;
    private readonly ILookup<string, TableRow> worstFirst;
    private readonly ILookup<string, TableRow> layers;

    private LocationFeatures(ReportData data, Utf8JsonWriter json)
    {
        (this.data, this.json) = (data, json);
        worstFirst = Severities.Leading(data).WorstFirst().ToLookup(row => row.Text("location"));
        layers = GroundStatements.LeadingLayers(data).ToLookup(row => row.Text("location"));
    }

    public static ReadOnlyMemory<byte> Of(ReportData data)
    {
        var bytes = new ArrayBufferWriter<byte>();
        using (var json = new Utf8JsonWriter(bytes))
        {
            var features = new LocationFeatures(data, json);
            json.WriteStartObject();
            json.WriteString("type", "FeatureCollection");
            json.WriteStartArray("features");
            foreach (var location in data.Rows(SurveyTables.Locations))
                features.Write(location);
            json.WriteEndArray();
            json.WriteEndObject();
        }
        return bytes.WrittenMemory;
    }

    private void Write(TableRow location)
    {
        json.WriteStartObject();
        json.WriteString("type", "Feature");
        WriteGeometry(location);
        json.WriteStartObject("properties");
        var id = location.Text("location");
        Text("location", id);
        Text("kind", location.Text("kind"));
        Text("site", SiteMembership.SiteOf(id, data.Manifest.Sites, site => site.Locations)?.Id);
        Text("crs", location.Text("crs"));
        foreach (var column in Facts)
            Number(column, location.Number(column));
        WriteResults([.. worstFirst[id]]);
        Number("max_pl", layers[id].Max(row => row.Number("pl")));
        Number("errors", data.Problems(id).Count(ProblemRows.IsError));
        Number("warnings", data.Problems(id).Count(problem => !problem.IsError()));
        json.WriteEndObject();
        json.WriteEndObject();
    }

    private void WriteGeometry(TableRow location)
    {
        if ((location.Number("longitude_deg"), location.Number("latitude_deg")) is not ({ } longitude, { } latitude))
        {
            json.WriteNull("geometry");
            return;
        }
        json.WriteStartObject("geometry");
        json.WriteString("type", "Point");
        json.WriteStartArray("coordinates");
        json.WriteNumberValue(longitude);
        json.WriteNumberValue(latitude);
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private void WriteResults(List<TableRow> results)
    {
        var worst = results.FirstOrDefault();
        Text("worst_scenario", worst?.Text("scenario"));
        Text("method", worst?.Text("method"));
        Text("lpi_class", worst?.Text("lpi_class"));
        foreach (var column in Headlines)
            Number(column, worst?.Number(column));
        // A pass needs a result in every scenario.
        if (results.Exists(row => row.Flag("ec8_ok") != true))
            json.WriteBoolean("ec8_ok", false);
        else if (worst is not null && results.Count == data.Manifest.Scenarios.Count)
            json.WriteBoolean("ec8_ok", true);
        else
            json.WriteNull("ec8_ok");
        foreach (var scenario in data.Manifest.Scenarios)
            Number($"lpi_in_{scenario.Id}", results.Find(row => row.Text("scenario") == scenario.Id)?.Number("lpi"));
    }

    private void Text(string name, string? value) => json.WriteString(name, value is "" ? null : value);

    private void Number(string name, double? value)
    {
        if (value is { } number)
            json.WriteNumber(name, number);
        else
            json.WriteNull(name);
    }
}
