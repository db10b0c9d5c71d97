using GeoPipeline.Contracts.Buildings;
using GeoPipeline.Contracts.Piles;
using GeoPipeline.Contracts.Sites;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Reporting.Report;
using GeoPipeline.Reporting.Sites;

namespace GeoPipeline.Reporting.Verdicts;

/// <summary>What one verdict covers: a site with all that belongs to it, or, without a site, all that belongs to none.</summary>
internal sealed record Scope(
    SiteEntry? Site, IReadOnlyList<string> Locations, IReadOnlyList<PileEntry> Piles, IReadOnlyList<BuildingEntry> Buildings)
{
    /// <summary>The sites in the manifest's order, and then the rest if there is any.</summary>
    public static List<Scope> AllOf(ReportData data)
    {
        var manifest = data.Manifest;
        string? SiteOf(string? location) =>
            location is null ? null : SiteMembership.SiteOf(location, manifest.Sites, site => site.Locations)?.Id;
        var typed = manifest.Reliability is { Enabled: true } reliability ? reliability.Layers.Select(layer => layer.Location) : [];
        var locations = data.Rows(SurveyTables.Locations).Select(row => row.Text("location")).Union(typed).ToLookup(SiteOf);
        var piles = manifest.Piles.ToLookup(pile => SiteOf(pile.Ground()?.From));
        var buildings = manifest.Buildings.ToLookup(building => building.Site);
        return
        [
            .. manifest.Sites.Append(null)
                .Select(site => new Scope(site, [.. locations[site?.Id]], [.. piles[site?.Id]], [.. buildings[site?.Id]]))
                .Where(scope => scope.Site is not null || scope.Locations.Count + scope.Piles.Count + scope.Buildings.Count > 0),
        ];
    }

    /// <summary>The subjects in <c>problems</c> that its results rest on, from the top of the chain down.</summary>
    public IEnumerable<string> Subjects(ReportData data) => (Site is null ? [] : Upstream.OfShaking(data, Site))
        .Union(Locations)
        .Union(Locations.SelectMany(location => data.Rows(SurveyTables.Locations, location)).Select(row => row.Text("file")))
        .Union(Piles.Select(pile => pile.Id))
        .Union(Buildings.Select(building => building.Id));
}
