using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>The upload, and the campaigns from the newest down.</summary>
internal sealed class HomePage(CampaignLedger campaigns, UploadOffer offer)
{
    private const int PageSize = 20;

    public async Task<WebPage> Write(HttpContext context, string? after, CancellationToken cancellation)
    {
        after = after is { Length: > 0 } && after.All(char.IsAsciiLetterOrDigit) ? after : null;
        var found = await campaigns.List(after, PageSize + 1, cancellation);
        var shown = new List<CampaignStatus>();
        foreach (var campaign in found.Take(PageSize))
            shown.Add(await campaigns.StatusOf(campaign, cancellation));

        var canWrite = Caller.Of(context).CanWrite;
        var upload = canWrite
            ? UploadPanel.Write(offer)
            : Show.Callout(Tone.Neutral, $"Your key can only read. Uploading needs a write key.");
        var list = shown.Count > 0
            ? List(shown)
            : Html.Of($"<p class=\"empty\">There are no {(after is null ? "campaigns yet" : "older campaigns")}.</p>");
        var newest = after is null ? null : Html.Of($"<a href=\"/\">Newest</a>");
        var older = found.Count > PageSize ? Html.Of($"<a href=\"/?after={shown[^1].Id}\">Older</a>") : null;
        var pager = (newest ?? older) is null ? null : Html.Of($"<nav class=\"pager\" aria-label=\"Pages\">{newest}{older}</nav>");
        return new WebPage("Campaigns", $"<h1>Campaigns</h1>{upload}<div id=\"campaigns\" data-live>{list}{pager}</div>")
        {
            Refresh = TimeSpan.FromSeconds(found.TrueForAll(campaign => campaign.HasEnded) ? 10 : 2),
        };
    }

    private static Html List(List<CampaignStatus> shown) => $"""
        <ul class="campaigns">{shown.Select(campaign => Html.Of($"""
            <li><div><a href="{Addresses.Campaign(campaign.Id)}">{CampaignFrame.NameOf(campaign.Name)}</a>
            <div class="note">{Widgets.Time(campaign.SubmittedAt)}</div></div>
            <div>{Widgets.Badge(campaign.State)}<div class="note">{Problems(campaign)}</div></div>
            <div>{Widgets.Progress(campaign.Tasks, "Tasks")}
            <div class="note">{campaign.Tasks.Done:N0} of {Show.Counted(campaign.Tasks.Total, "task")} done</div></div></li>
            """))}</ul>
        """;

    private static string Problems(CampaignStatus campaign) => campaign is { Errors: { } errors, Warnings: { } warnings }
        ? $"{Show.Counted(errors, "error")}, {Show.Counted(warnings, "warning")}"
        : "";
}
