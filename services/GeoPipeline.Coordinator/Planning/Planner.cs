namespace GeoPipeline.Coordinator.Planning;

/// <summary>The analyses, in the order in which each may use the results of those before it. In snake case, they name the queues.</summary>
internal enum Analysis { Ingestion, Masw, SiteResponse, Liquefaction, Reliability, Piles, Buildings, Verdict }

/// <summary>
/// Says which tasks one analysis needs. The whole plan is made again, with new planners, each time the outstanding tasks have ended, so
/// a planner must be quick, and must ask for the same tasks whenever it sees the same results. It does no engineering of any weight.
/// </summary>
internal abstract class Planner
{
    public abstract Analysis Analysis { get; }

    /// <summary>
    /// Reads this analysis's own files and settles their rows. Every planner's reading comes first, and is all that `check` runs.
    /// </summary>
    public virtual Task ReadFiles(CampaignPlan plan) => Task.CompletedTask;

    /// <summary>Called once every file is read and every earlier planner has returned without having to wait.</summary>
    public virtual Task Plan(CampaignPlan plan) => Task.CompletedTask;

    /// <summary>
    /// For `check`: a line for each thing that <see cref="Plan"/> would run, from the manifest, the files and the locations alone.
    /// </summary>
    public virtual IEnumerable<string> Describe(CampaignPlan plan) => [];
}
