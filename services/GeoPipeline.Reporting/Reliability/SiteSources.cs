using GeoPipeline.Contracts.Sites;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>What a location's probabilities rest on besides itself, so that a weak link shows beside them.</summary>
internal static class SiteSources
{
    /// <summary>Its site and the survey behind that site's profile, if a scenario or a hazard curve is on rock.</summary>
    public static IEnumerable<string> Of(ReportData data, string location)
    {
        var manifest = data.Manifest;
        var isOnRock = manifest.Scenarios.Any(scenario => scenario.PgaG is null)
            || manifest.Reliability?.Hazard?.Curves.Any(curve => curve.PgaG is null) == true;
        var site = isOnRock ? SiteMembership.SiteOf(location, manifest.Sites, entry => entry.Locations) : null;
        return new[] { site?.Id, site?.Profile?.From }.OfType<string>().Where(source => source != location);
    }
}
