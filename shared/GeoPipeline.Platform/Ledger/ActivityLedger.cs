namespace GeoPipeline.Platform.Ledger;

/// <summary>What has happened lately, for people who watch. Nothing is decided by it.</summary>
internal sealed class ActivityLedger(Database database)
{
    /// <summary>How many tasks each queue has computed within the period, for one campaign or for all. Reused tasks do not count.</summary>
    public async Task<Dictionary<string, long>> Computed(TimeSpan period, string? campaignId, CancellationToken cancellation)
    {
        // Grouped by campaign, not filtered, so that the cost follows the period rather than the campaign's size.
        var counts = await database.Read(sql => sql.Query<(string Queue, string CampaignId, long Count)>(
            "select queue, campaign_id, count(*) from tasks where ended_ms > @sinceMs and state = 'done' group by queue, campaign_id",
            new { sinceMs = sql.NowMs - (long)period.TotalMilliseconds }), cancellation);
        return counts.Where(row => campaignId is null || row.CampaignId == campaignId)
            .AggregateBy(row => row.Queue, 0L, (sum, row) => sum + row.Count).ToDictionary();
    }

    /// <summary>A campaign's tasks whose results hold a warning or an error, those with errors first.</summary>
    public Task<List<TaskRecord>> WithFindings(string campaignId, int limit, CancellationToken cancellation) =>
        // The first pattern is that of the index tasks_with_findings, and must stay so to the letter.
        database.Read(sql => sql.Query<TaskRecord>("""
            select kind, subject, scenario, result from tasks where campaign_id = @campaignId and result like '%"severity":%'
            order by case when result like '%"severity":"error"%' then 0 else 1 end, seq limit @limit
            """, new { campaignId, limit }), cancellation);

    /// <summary>The tasks that were given up most recently, over all campaigns.</summary>
    public Task<List<TaskRecord>> GivenUp(int limit, CancellationToken cancellation) => database.Read(sql => sql.Query<TaskRecord>("""
        select campaign_id, kind, subject, scenario, attempts, error from tasks
        where campaign_id in (select id from campaigns) and state = 'failed' order by ended_ms desc limit @limit
        """, new { limit }), cancellation);
}
