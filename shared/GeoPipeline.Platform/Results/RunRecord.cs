using System.Text.Json;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Platform.Results;

/// <summary><c>run.json</c>: what was computed, from what, and with which settings.</summary>
internal static class RunRecord
{
    private const int Format = 1;
    private const int PageSize = 2000;

    public static async Task Write(
        Campaign campaign, bool isRepeat, CampaignLedger campaigns, TaskLedger tasks, Stream destination, CancellationToken cancellation)
    {
        var counts = TaskCounts.Sum((await campaigns.Progress(campaign.Id, cancellation)).Values);
        counts = isRepeat ? counts with { Reused = counts.Done } : counts;
        await using var json = new Utf8JsonWriter(destination, new JsonWriterOptions { Indented = true, NewLine = "\n" });
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("version", Product.Version);
        json.WriteString("campaign", campaign.Id);
        json.WriteString("name", campaign.Name);
        json.WriteString("state", Names.Of(campaign.State));
        json.WriteString("manifest_sha256", campaign.Input.Manifest.Sha256);
        json.WriteString("started", campaign.SubmittedAt);
        json.WriteString("ended", campaign.EndedAt ?? campaign.SubmittedAt);
        json.WriteStartObject("tasks");
        json.WriteNumber("computed", counts.Done - counts.Reused);
        json.WriteNumber("reused", counts.Reused);
        json.WriteNumber("failed", counts.Failed);
        json.WriteEndObject();
        json.WriteStartArray("provenance");
        for (long after = -1; await tasks.List(campaign.Id, null, after, PageSize, cancellation) is [.., var last] page; after = last.Seq)
        {
            page.ForEach(task => Write(json, isRepeat ? task with { Reused = 1 } : task));
            await json.FlushAsync(cancellation);
        }
        json.WriteEndArray();
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, TaskRecord task)
    {
        json.WriteStartObject();
        json.WriteString("kind", task.Kind);
        json.WriteString("subject", task.Subject);
        json.WriteString("scenario", task.Scenario);
        json.WriteString("key", task.Key);
        json.WriteString("status", task.State != TaskStates.Done ? task.State : task.Reused == 1 ? "reused" : "computed");
        if (task.State == TaskStates.Failed)
            json.WriteString("error", task.Error);
        json.WritePropertyName("reads");
        json.WriteRawValue(task.Reads, skipInputValidation: true);
        json.WritePropertyName("settings");
        json.WriteRawValue(task.Input, skipInputValidation: true);
        json.WriteEndObject();
    }
}
