using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts.Campaigns;

/// <summary>The report prints the program's version, so a new version makes a new report.</summary>
internal sealed record ReportInput(
    string ProgramVersion, string Build, string Name, Artifact Manifest, Artifact Delivery, CampaignOptions Options);

/// <summary>One of several equal shares of the locations, counted from 0.</summary>
internal sealed record LocationFilesInput(ReportInput Report, int Share, int Shares);

[Definitions]
internal static class ReportTasks
{
    public const string Queue = "reporting";

    /// <summary>With more locations than this, the report itself has pages only for the worst.</summary>
    public const int MostPagesInReport = 20;

    public static readonly TaskKind<ReportInput, NoOutput> Report = new("reporting.report", 1, Queue);

    public static readonly TaskKind<ReportInput, NoOutput> Export = new("reporting.export", 1, Queue);

    public static readonly TaskKind<LocationFilesInput, NoOutput> LocationFiles = new("reporting.location_pages", 1, Queue);
}
