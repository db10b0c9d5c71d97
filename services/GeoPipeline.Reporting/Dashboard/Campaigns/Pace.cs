using GeoPipeline.Contracts.Campaigns;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>How fast a campaign runs, and how long the tasks planned so far would take at that rate.</summary>
internal sealed record Pace(double TasksPerSecond, double? SecondsLeft)
{
    public static readonly TimeSpan Window = TimeSpan.FromSeconds(20);

    /// <param name="status">The campaign.</param>
    /// <param name="computedLately">Its tasks that were computed within <see cref="Window"/>.</param>
    /// <param name="now">The present.</param>
    public static Pace Of(CampaignStatus status, long computedLately, DateTimeOffset now)
    {
        var rate = computedLately / Math.Clamp((now - status.SubmittedAt).TotalSeconds, 1, Window.TotalSeconds);
        var left = status.Tasks.Total - status.Tasks.Done - status.Tasks.Failed;
        return new Pace(rate, rate > 0 && left > 0 ? left / rate : null);
    }
}
