using GeoPipeline.Ingestion.Intake;
using GeoPipeline.Reporting.Dashboard;

namespace GeoPipeline.Host.Service;

/// <summary>Tells Reporting's pages what only the Host and Ingestion know.</summary>
internal static class DashboardSetup
{
    public static UploadOffer Offer(IntakeLimits limits) => new(
        [.. Examples.Names.OrderBy(name => name != Examples.Default)],
        new UploadLimit(limits.MaxFileBytes, limits.FileTooLarge(UploadLimit.PathMark).Message),
        new UploadLimit(limits.MaxCampaignBytes, limits.CampaignTooLarge().Message));
}
