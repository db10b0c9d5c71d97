using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Results;
using GeoPipeline.Reporting.Markup;

namespace GeoPipeline.Reporting.Dashboard;

internal static class DownloadsView
{
    public static Html Buttons(Campaign campaign)
    {
        var links = CampaignLinks.Of(campaign);
        var report = campaign.Outcome!.Reports.Any(file => file.Path == ResultFiles.ReportPath)
            ? Html.Of($"<a class=\"button primary\" href=\"{links.Report}\">Open the report</a>")
            : null;
        return $"<p class=\"buttons\">{report}<a class=\"button\" href=\"{links.Results}\" download>Download everything (zip)</a></p>";
    }

    public static Html Write(Campaign campaign, CampaignResults results)
    {
        Html Link(string path, string text) => $"<a href=\"{Addresses.Download(campaign.Id, path)}\" download>{text}</a>";

        var paths = campaign.Outcome!.Reports.Select(file => file.Path).Append("run.json")
            .Concat(results.Delivery.Files.Select(file => file.Path)).ToList();
        var files = paths.Take(Paging.PageSize).Select(path => Html.Of($"<li>{Link(path, path)}</li>"));
        var more = paths.Count > Paging.PageSize
            ? Html.Of($"<p class=\"note\">The zip has {paths.Count - Paging.PageSize:N0} more.</p>")
            : null;
        var tables = new Grid<DeliveredTable>(results.Delivery.Tables.Where(table => table.Parts.Any(part => part.Rows is not [])))
            .Markup("Table", table => Link(ResultFiles.TablePath(table.Name), $"{table.Name}.csv"))
            .Markup("One row for", table =>
                Html.Prose(Catalog.Tables.FirstOrDefault(known => known.Name == table.Name)?.Description ?? ""));
        return $"""
            {Buttons(campaign)}
            <h2>Files</h2><ul class="files">{files}</ul>{more}
            <h2>Tables</h2>{tables.ToHtml()}<p class="note">Tables without rows are in the zip too.</p>
            """;
    }
}
