using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts.Events;

/// <summary>A CloudEvents 1.0 event. Its id follows from what happened, so recording it twice gives one event.</summary>
internal sealed record CloudEvent(string Id, string Source, string Type, string Subject, DateTimeOffset Time, JsonObject Data)
{
    public const string MediaType = "application/cloudevents+json";

    public string Specversion { get; init; } = "1.0";

    public string Datacontenttype { get; init; } = "application/json";

    public static CloudEvent OfCampaign(Campaign campaign, TaskCounts tasks, DateTimeOffset time)
    {
        var type = campaign.State switch
        {
            CampaignState.Completed or CampaignState.CompletedWithErrors => "campaign.completed",
            CampaignState.Failed => "campaign.failed",
            CampaignState.Cancelled => "campaign.cancelled",
            _ => "campaign.submitted",
        };
        return Of(campaign, type, campaign.Id, cause: $"round {campaign.Round}", time, new JsonObject
        {
            ["campaign"] = campaign.Id,
            ["name"] = campaign.Name,
            ["state"] = Names.Of(campaign.State),
            ["tasks"] = JsonSerializer.SerializeToNode(tasks, Json.Options),
            ["errors"] = campaign.Outcome?.Errors,
            ["warnings"] = campaign.Outcome?.Warnings,
            ["failure"] = campaign.Outcome?.Failure,
            ["links"] = JsonSerializer.SerializeToNode(CampaignLinks.Of(campaign), Json.Options),
        });
    }

    /// <summary>A task's result: completed with its summary rows, or failed with its first error.</summary>
    public static CloudEvent OfResult(
        Campaign campaign, string analysis, string subject, string? scenario, string key, TaskResult result, DateTimeOffset time)
    {
        var summaries = result.Parts.Select(part => (Table: Catalog.Tables.First(table => table.Name == part.Table), part.Rows))
            .Where(part => part.Table.IsSummary).ToList();
        var error = result.Problems.FirstOrDefault(problem => problem.Severity == Engineering.Severity.Error);
        var data = About(campaign, subject, scenario);
        // A summary too large to travel is null: the consumer fetches the table.
        data["tables"] = new JsonObject(
            summaries.Select(part => KeyValuePair.Create(part.Table.Name, (JsonNode?)Rows(part.Table, part.Rows))));
        data["problems"] = JsonSerializer.SerializeToNode(result.Problems, Json.Options);
        var failed = error is not null && summaries.Count == 0;
        if (failed)
            data["problem"] = JsonSerializer.SerializeToNode(error, Json.Options);
        return Of(campaign, $"analysis.{(failed ? "failed" : "completed")}.{analysis}", subject, key, time, data);
    }

    public static CloudEvent OfFailure(Campaign campaign, string analysis, Problem problem, DateTimeOffset time)
    {
        var data = About(campaign, problem.Subject, problem.Scenario);
        data["problem"] = JsonSerializer.SerializeToNode(problem, Json.Options);
        return Of(campaign, $"analysis.failed.{analysis}", problem.Subject, Json.Text(problem), time, data);
    }

    private static JsonObject About(Campaign campaign, string subject, string? scenario) =>
        new() { ["campaign"] = campaign.Id, ["subject"] = subject, ["scenario"] = scenario };

    private static CloudEvent Of(Campaign campaign, string type, string subject, string cause, DateTimeOffset time, JsonObject data) =>
        new(Artifact.HashOf(Encoding.UTF8.GetBytes($"{campaign.Id}\n{type}\n{cause}"))[..32], CampaignLinks.Of(campaign).Self, type,
            subject.Length > 0 ? subject : campaign.Id, time, data);

    private static JsonArray? Rows(Table table, byte[]? rows) => rows is null ? null :
    [
        .. TableRow.Parse(TableRow.Index(table.Header), rows).Select(row =>
            new JsonObject(table.Columns.Select(column => KeyValuePair.Create<string, JsonNode?>(column.Name, column.Type switch
            {
                ColumnType.Text => row.Text(column.Name) is { Length: > 0 } text ? (JsonNode)text : null,
                ColumnType.Flag => row.Flag(column.Name),
                _ => row.Number(column.Name),
            })))),
    ];
}
