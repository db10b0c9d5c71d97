using System.Text;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Results;
using GeoPipeline.Reporting.Liquefaction;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Report;

/// <summary>The pages of a large campaign as files of their own, since no browser opens ten thousand of them as one.</summary>
internal static class LocationFiles
{
    public const string Folder = "locations";
    public const string IndexPath = $"{Folder}/index.html";

    /// <summary>The hash keeps apart ids that have one safe name, or that differ only in letter case.</summary>
    public static string NameOf(string location) =>
        $"{CampaignPath.SafeName(location).Replace('.', '_')}-{Artifact.HashOf(Encoding.UTF8.GetBytes(location))[..10]}.html";

    public static Html Page(ReportData data, string location) => ReportDocument.Page(
        location, $"{ReportLink(data)} · <a href=\"index.html\">All locations</a>", LocationPages.Page(data, location));

    public static Html Index(ReportData data)
    {
        var worst = Severities.Leading(data).WorstFirst().DistinctBy(row => row.Text("location")).ToDictionary(row => row.Text("location"));
        var locations = LocationPages.WorstFirst(data).Select(id => (Id: id, Result: worst.GetValueOrDefault(id)));
        var grid = new Grid<(string Id, TableRow? Result)>(locations)
        {
            Caption = "From the worst down, each in its worst scenario. A dash means that there is no result.",
            MaxRows = int.MaxValue,
        };
        grid.Markup("Location", row => $"<a href=\"{NameOf(row.Id)}\">{row.Id}</a>")
            .Text("Scenario", row => row.Result?.Text("scenario"))
            .Number("LPI", row => Severities.Lpi(row.Result?.Number("lpi")))
            .Markup("Severity", row => row.Result is null ? Html.Text(Show.Absent) : Severities.LpiBadge(row.Result))
            .Number("Settlement, mm", row => row.Result?.Number("settlement_mm"), 0)
            .Number("Problems", row => data.Problems(row.Id).Count(), 0);
        return ReportDocument.Page("All locations", ReportLink(data), grid.ToHtml());
    }

    private static Html ReportLink(ReportData data) => $"<a href=\"../{ResultFiles.ReportPath}\">{data.Name}</a>";
}

internal sealed class LocationFilesHandler() : TaskHandler<LocationFilesInput, NoOutput>(ReportTasks.LocationFiles)
{
    protected override NoOutput Run(LocationFilesInput input, TaskContext context)
    {
        var data = ReportData.Of(input.Report, context, LocationFiles.NameOf);
        // Dealt out in turn, so that every share has as much to draw.
        foreach (var location in LocationPages.WorstFirst(data).Where((_, rank) => rank % input.Shares == input.Share))
            context.Export($"{LocationFiles.Folder}/{LocationFiles.NameOf(location)}", LocationFiles.Page(data, location).ToUtf8());
        if (input.Share == 0)
            context.Export(LocationFiles.IndexPath, LocationFiles.Index(data).ToUtf8());
        return NoOutput.Value;
    }
}
