using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts.Campaigns;

/// <summary>The report prints the program's version, so a new version makes a new report.</summary>
internal sealed record ReportInput(string ProgramVersion, string Name, Artifact Manifest, Artifact Delivery, CampaignOptions Options);

[Definitions]
internal static class ReportTasks
{
    public const string Queue = "reporting";

    public static readonly TaskKind<ReportInput, NoOutput> Report = new("reporting.report", 1, Queue);
}
