using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Survey;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>A page for each location, or for the worst of a large campaign.</summary>
internal sealed class LocationPages : ReportSection
{
    private const int MostPages = ReportTasks.MostPagesInReport;

    private static readonly LocationPanel[] Panels =
        [.. Catalog.Implementations<LocationPanel>(typeof(LocationPanel).Assembly).OrderBy(panel => panel.Place)];

    public override ReportPlace Place => ReportPlace.Locations;

    public override string Title => "Locations";

    /// <summary>An id, as a link if it is a location that has a page.</summary>
    public static Html Link(ReportData data, string location)
    {
        var address = Ranked(data).IndexOf(location) switch
        {
            < 0 => null,
            _ when data.AddressOfLocation is { } addressOf => addressOf(location),
            < MostPages => $"#{Anchor(location)}",
            _ => data.HasLocationFiles ? $"{LocationFiles.Folder}/{LocationFiles.NameOf(location)}" : null,
        };
        return address is null ? Html.Text(location) : Html.Of($"<a href=\"{address}\">{location}</a>");
    }

    public static Html Page(ReportData data, string location) =>
        $"{ProblemsSection.Beside(data, location)}{Panels.Select(panel => panel.Write(data, location))}";

    /// <summary>Every location, from the worst down.</summary>
    public static IEnumerable<string> WorstFirst(ReportData data) => Ranked(data).Keys;

    public override Html Write(ReportData data)
    {
        var (html, count) = (new Html(), Ranked(data).Count);
        if (count > MostPages)
        {
            var rest = data.HasLocationFiles
                ? Html.Of($"Each has a file of its own as well: see <a href=\"{LocationFiles.IndexPath}\">{LocationFiles.IndexPath}</a>.")
                : Html.Of($"The other {count - MostPages:N0} are in the tables; <code>--all-locations</code> gives each a page.");
            html.Add($"<p>Of {count:N0} locations, the worst {MostPages} have a page here. {rest}</p>");
        }
        foreach (var location in WorstFirst(data).Take(MostPages))
            html.Add($"<article class=\"page\" id=\"{Anchor(location)}\"><h3>{location}</h3>{Page(data, location)}</article>\n");
        return html;
    }

    private static Ranking Ranked(ReportData data) => data.Once(() => new Ranking(ReportDocument.Sections
        .SelectMany(section => section.WorstLocations(data))
        .Union(data.Rows(SurveyTables.Locations).Select(row => row.Text("location")))));

    private static string Anchor(string location) => "location-" + Convert.ToHexStringLower(Encoding.UTF8.GetBytes(location));

    private sealed class Ranking(IEnumerable<string> ids)
        : OrderedDictionary<string, bool>(ids.Select(id => KeyValuePair.Create(id, true)));
}
