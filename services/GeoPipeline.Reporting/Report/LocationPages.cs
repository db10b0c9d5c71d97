using System.Runtime.CompilerServices;
using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>A page for each location, or for the worst of a large campaign.</summary>
internal sealed class LocationPages : ReportSection
{
    private const int MostPages = 20;

    private static readonly LocationPanel[] Panels = [.. Catalog.Implementations<LocationPanel>(typeof(LocationPanel).Assembly).OrderBy(panel => panel.Place)];
    private static readonly ConditionalWeakTable<ReportData, List<string>> Ranked = [];

    public override ReportPlace Place => ReportPlace.Locations;

    public override string Title => "Locations";

    /// <summary>A location's id, as a link if it has a page.</summary>
    public static Html Link(ReportData data, string location) =>
        data.AddressOfLocation is { } address ? Html.Of($"<a href=\"{address(location)}\">{location}</a>")
        : WorstFirst(data).Take(MostPages).Contains(location) ? Html.Of($"<a href=\"#{Anchor(location)}\">{location}</a>")
        : Html.Text(location);

    public static Html Page(ReportData data, string location) =>
        $"{ProblemsSection.Beside(data, location)}{Panels.Select(panel => panel.Write(data, location))}";

    public override Html Write(ReportData data)
    {
        var (html, locations) = (new Html(), WorstFirst(data));
        if (locations.Count > MostPages)
            html.Add($"<p class=\"note\">Of {locations.Count:N0} locations, the worst {MostPages} have a page here. The tables have them all.</p>");
        foreach (var location in locations.Take(MostPages))
            html.Add($"<article class=\"page\" id=\"{Anchor(location)}\"><h3>{location}</h3>{Page(data, location)}</article>\n");
        return html;
    }

    private static List<string> WorstFirst(ReportData data) => Ranked.GetValue(data, _ =>
        [.. ReportDocument.Sections.SelectMany(section => section.WorstLocations(data)).Union(data.Rows("locations").Select(row => row.Text("location")))]);

    private static string Anchor(string location) => "location-" + Convert.ToHexStringLower(Encoding.UTF8.GetBytes(location));
}
