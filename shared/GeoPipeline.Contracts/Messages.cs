namespace GeoPipeline.Contracts;

// The ledger is the truth, and a message only says where to look in it. Losing or repeating one changes nothing.

/// <summary>A batch of tasks is ready for a worker.</summary>
internal sealed record RunBatch(string CampaignId, string Batch);

/// <summary>A campaign is new, or its last outstanding task has ended: plan further.</summary>
internal sealed record AdvanceCampaign(string CampaignId)
{
    public const string Queue = "coordinator";
}
