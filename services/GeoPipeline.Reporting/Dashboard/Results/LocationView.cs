using GeoPipeline.Contracts;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>Any location's page of the report, drawn when it is asked for.</summary>
internal static class LocationView
{
    public static Html Write(CampaignResults results, string location)
    {
        var (index, page) = (results.Locations.IndexOf(location), LocationPages.Page(results.Data, location));
        // A location that only the manifest describes has results, but no row in `locations`.
        if (index < 0 && page.IsEmpty)
            throw new RefusalException(RefusalException.NotFound, $"The campaign has no location {location}.");
        Html? Neighbour(string label, int at) => index < 0 || at < 0 || at >= results.Locations.Count
            ? null
            : Html.Of($"<span>{label}: {LocationPages.Link(results.Data, results.Locations.GetAt(at).Key)}</span>");
        return $"""
            <div class="heading"><h2>{location}</h2>
            <nav class="pager" aria-label="Other locations">{Neighbour("Previous", index - 1)}{Neighbour("Next", index + 1)}</nav></div>
            <article class="page">{(page.IsEmpty ? Html.Of($"<p class=\"empty\">No analysis ran on this location.</p>") : page)}</article>
            """;
    }
}
