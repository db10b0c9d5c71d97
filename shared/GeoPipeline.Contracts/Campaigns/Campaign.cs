using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts.Campaigns;

internal enum CampaignState { Queued, Running, Completed, CompletedWithErrors, Failed, Cancelled }

/// <summary>What was asked for besides the manifest.</summary>
internal sealed record CampaignOptions
{
    /// <summary>Read the files and say what would run, but analyse nothing.</summary>
    public bool CheckOnly { get; init; }

    /// <summary>Give every location a page, however many there are.</summary>
    public bool AllLocations { get; init; }
}

/// <summary>
/// A campaign as it was handed over. <paramref name="Files"/> is a stored list of <see cref="StoredFile"/>, without the manifest.
/// </summary>
internal sealed record CampaignInput(Artifact Manifest, Artifact Files, CampaignOptions Options);

/// <summary>How a campaign ended.</summary>
internal sealed record CampaignOutcome
{
    /// <summary>The stored <see cref="Campaigns.Delivery"/>; null if the campaign failed.</summary>
    public Artifact? Delivery { get; init; }

    /// <summary>The report and whatever else Reporting made of the delivery.</summary>
    public IReadOnlyList<StoredFile> Reports { get; init; } = [];

    /// <summary>The program that planned it.</summary>
    public string? Build { get; init; }

    public int Errors { get; init; }

    public int Warnings { get; init; }

    /// <summary>Under <see cref="CampaignOptions.CheckOnly"/>, the analyses that would run.</summary>
    public IReadOnlyList<string> WouldRun { get; init; } = [];

    /// <summary>Why the campaign failed.</summary>
    public string? Failure { get; init; }

    /// <summary>Faults of the manifest that showed only once the files were read.</summary>
    public IReadOnlyList<ManifestFault> ManifestFaults { get; init; } = [];
}

internal sealed record Campaign(string Id, string Name, CampaignState State, CampaignInput Input, DateTimeOffset SubmittedAt)
{
    /// <summary>1, and one more for each retry.</summary>
    public int Round { get; init; } = 1;

    public DateTimeOffset? EndedAt { get; init; }

    public CampaignOutcome? Outcome { get; init; }

    /// <summary>The W3C trace context of the upload, which every later step continues.</summary>
    public string? TraceParent { get; init; }

    public bool HasEnded => State is not (CampaignState.Queued or CampaignState.Running);
}
