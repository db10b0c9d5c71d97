using System.Text.Json.Nodes;

namespace GeoPipeline.Service.Tests.Api;

/// <summary>A program written against a release's routes, events or <c>run.json</c> keeps working.</summary>
public sealed class ApiSurfaceTests(EmbeddedService service) : IClassFixture<EmbeddedService>
{
    [Fact]
    public async Task No_route_parameter_or_field_is_taken_away()
    {
        var api = await service.Server.Get("/openapi/v1.json");
        var routes =
            from path in api["paths"]!.AsObject()
            from method in path.Value!.AsObject()
            from parameter in (method.Value!["parameters"]?.AsArray() ?? [])
                .Select(parameter => $" {parameter!["in"]} {parameter["name"]}")
                .Append("")
            select $"{method.Key.ToUpperInvariant()} {path.Key}{parameter}";
        var fields =
            from schema in api["components"]!["schemas"]!.AsObject()
            from name in (schema.Value!["properties"]?.AsObject().Select(property => property.Key) ?? [])
                .Concat(schema.Value!["enum"]?.AsArray().Select(value => $"{value}") ?? [])
            select $"{schema.Key}.{name}";
        Recorded.Promised("api", routes.Concat(fields));
    }

    [Fact]
    public async Task No_field_of_an_event_or_of_run_json_is_taken_away()
    {
        using var campaign = Soundings.Campaign(1, "A", "THROWS");
        var id = await service.Server.Submit(campaign);
        await service.Server.Ended(id);

        Recorded.Promised("events", (await service.Server.Events(id)).SelectMany(item => Paths($"{item["type"]} ", item)));
        Recorded.Promised("run-json", Paths("", await service.Server.Get($"campaigns/{id}/run.json")));
    }

    // A table's columns are promised with the table, and a task's settings are its own affair.
    private static IEnumerable<string> Paths(string prefix, JsonNode? node) => node switch
    {
        JsonObject fields => fields.SelectMany(field =>
            (field.Key is "tables" or "settings" ? [] : Paths($"{prefix}{field.Key}.", field.Value)).Append(prefix + field.Key)),
        JsonArray items => items.SelectMany(item => Paths(prefix, item)),
        _ => [],
    };
}
