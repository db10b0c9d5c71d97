namespace GeoPipeline.Contracts.Campaigns;

/// <summary>
/// <paramref name="Done"/> includes <paramref name="Reused"/>. The total grows while a campaign runs, as results reveal further work.
/// </summary>
internal sealed record TaskCounts(long Total, long Done, long Failed, long Reused)
{
    public static TaskCounts Sum(IEnumerable<TaskCounts> counts) => counts.Aggregate(new TaskCounts(0, 0, 0, 0), (sum, more) =>
        new(sum.Total + more.Total, sum.Done + more.Done, sum.Failed + more.Failed, sum.Reused + more.Reused));
}

/// <summary>Routes of the service, relative to its address. Results are linked once they exist.</summary>
internal sealed record CampaignLinks(string Self, string Progress, string Tasks, string? Report, string? Results)
{
    public static CampaignLinks Of(Campaign campaign)
    {
        var self = $"/api/v1/campaigns/{campaign.Id}";
        var delivered = campaign.Outcome?.Delivery is not null;
        return new(
            self, $"{self}/progress", $"{self}/tasks", delivered ? $"{self}/report" : null, delivered ? $"{self}/results.zip" : null);
    }
}
