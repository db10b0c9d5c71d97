using System.ComponentModel;
using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Contracts.Campaigns;

// The bodies of the HTTP API. Their keys are promised to users: add to them, and rename none.

internal sealed record UploadedFile(
    [property: Description("Its path in the campaign, with forward slashes. One must be campaign.yaml.")] string Path,
    [property: Description("The hash under which it was uploaded.")] string Sha256,
    [property: Description("Why the client could not open it. It is then listed as rejected, and needs no upload.")]
    string? Unreadable = null);

internal sealed record CampaignRequest(
    IReadOnlyList<UploadedFile> Files,
    [property: Description("The campaign's name if its manifest gives none.")] string? Name = null);

internal sealed record CampaignStatus(
    string Id,
    string Name,
    CampaignState State,
    TaskCounts Tasks,
    [property: Description("The task counts of each analysis.")] IReadOnlyDictionary<string, TaskCounts> Analyses,
    [property: Description("Rows of the table `problems` that are errors, once the campaign has delivered.")] int? Errors,
    int? Warnings,
    [property: Description("Why the campaign failed.")] string? Failure,
    [property: Description("Faults of the manifest that showed only once the files were read.")]
    IReadOnlyList<ManifestFault> ManifestFaults,
    DateTimeOffset SubmittedAt,
    DateTimeOffset? EndedAt,
    string? TraceId,
    CampaignLinks Links)
{
    public static CampaignStatus Of(Campaign campaign, IReadOnlyDictionary<string, TaskCounts> analyses)
    {
        var delivered = campaign.Outcome is { Delivery: not null } outcome ? outcome : null;
        return new(
            campaign.Id, campaign.Name, campaign.State, TaskCounts.Sum(analyses.Values), analyses, delivered?.Errors, delivered?.Warnings,
            campaign.Outcome?.Failure, campaign.Outcome?.ManifestFaults ?? [], campaign.SubmittedAt, campaign.EndedAt,
            campaign.TraceParent?.Split('-').ElementAtOrDefault(1), CampaignLinks.Of(campaign));
    }
}

internal sealed record TaskSummary(
    string Key,
    string Kind,
    string Analysis,
    string Subject,
    string? Scenario,
    [property: Description("waiting, queued, running, done or failed.")] string State,
    bool Reused,
    long Attempts,
    [property: Description("Why its last attempt failed.")] string? Error);

/// <summary>One page of a list.</summary>
internal sealed record Page<T>(
    IReadOnlyList<T> Items,
    [property: Description("Pass it as `after` for the next page. Null at the end of a list; the event feed has no end.")] string? Next);
