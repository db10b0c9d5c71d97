using GeoPipeline.Contracts.Liquefaction;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.Liquefaction;

/// <summary>What a location's shaking rests on, so that a weak link shows beside the results that follow from it.</summary>
internal static class ShakingSources
{
    /// <summary>Its site and all that the site's shaking rests on; nothing if every scenario gives all of the demand itself.</summary>
    public static IEnumerable<string> Of(ReportData data, string location)
    {
        var manifest = data.Manifest;
        var needsSite = manifest.Liquefaction.Demand == DemandSource.SiteResponse
            || manifest.Scenarios.Any(scenario => scenario.PgaG is null);
        var site = needsSite ? SiteMembership.SiteOf(location, manifest.Sites, entry => entry.Locations) : null;
        return site is null ? [] : Upstream.OfShaking(data, site).Where(source => source != location);
    }
}
