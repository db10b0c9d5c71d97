using GeoPipeline.Contracts.Sites;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.Reliability;

/// <summary>What a location's probabilities rest on besides itself, so that a weak link shows beside them.</summary>
internal static class SiteSources
{
    /// <summary>Its site and all that the site's shaking rests on, if a scenario or a hazard curve is on rock.</summary>
    public static IEnumerable<string> Of(ReportData data, string location)
    {
        var manifest = data.Manifest;
        var isOnRock = manifest.Scenarios.Any(scenario => scenario.PgaG is null)
            || manifest.Reliability?.Hazard?.Curves.Any(curve => curve.PgaG is null) == true;
        var site = isOnRock ? SiteMembership.SiteOf(location, manifest.Sites, entry => entry.Locations) : null;
        return site is null ? [] : Upstream.OfShaking(data, site).Where(source => source != location);
    }
}
