using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;

namespace GeoPipeline.Platform.Ledger;

/// <summary>A row of <c>campaigns</c>, in the types that both databases return.</summary>
internal sealed class CampaignRow
{
    public string Id { get; init; } = "";

    public string Name { get; init; } = "";

    public string State { get; init; } = "";

    public string Input { get; init; } = "";

    public long Round { get; init; }

    public long SubmittedMs { get; init; }

    public long? EndedMs { get; init; }

    public string? Outcome { get; init; }

    public string? TraceParent { get; init; }

    /// <summary>
    /// Locks a campaign that has not ended, or returns null. Every change to a campaign's tasks starts here, so that such changes happen
    /// one at a time: exactly one of them sees the last task end, and none follows a cancellation.
    /// </summary>
    public static async Task<Campaign?> LockActive(Transaction sql, string id) => (await sql.First<CampaignRow>(
        "update campaigns set touched_ms = @NowMs where id = @id and state in ('queued', 'running') returning *",
        new { id, sql.NowMs }))?.ToCampaign();

    public Campaign ToCampaign() =>
        new(Id, Name, Names.Parse<CampaignState>(State), Json.Read<CampaignInput>(Input),
            DateTimeOffset.FromUnixTimeMilliseconds(SubmittedMs))
        {
            Round = (int)Round,
            EndedAt = EndedMs is { } ended ? DateTimeOffset.FromUnixTimeMilliseconds(ended) : null,
            Outcome = Outcome is null ? null : Json.Read<CampaignOutcome>(Outcome),
            TraceParent = TraceParent,
        };
}
