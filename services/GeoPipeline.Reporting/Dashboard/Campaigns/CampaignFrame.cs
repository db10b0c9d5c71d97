using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

internal enum CampaignTab { Overview, Locations, Problems, Downloads, Manifest }

/// <summary>The heading, buttons and tabs that every page of a campaign has.</summary>
internal static class CampaignFrame
{
    // A link needs something to click on.
    public static string NameOf(string name) => string.IsNullOrWhiteSpace(name) ? "Untitled campaign" : name;

    public static WebPage Around(HttpContext context, Campaign campaign, CampaignTab current, Html content, string? title = null)
    {
        var tabs = Enum.GetValues<CampaignTab>()
            .Where(tab => campaign.Outcome?.Delivery is not null || tab is CampaignTab.Overview or CampaignTab.Manifest)
            .Select(tab => Widgets.Tab(AddressOf(campaign, tab), $"{tab}", tab == current));
        var buttons = Caller.Of(context).CanWrite && current == CampaignTab.Overview ? Buttons(campaign) : null;
        return new WebPage($"{title ?? current.ToString()} · {NameOf(campaign.Name)}", $"""
            <div class="heading"><div><h1>{NameOf(campaign.Name)}</h1>
            <p class="note"><span id="state" data-live>{Widgets.Badge(campaign.State)}</span>
            Submitted {Widgets.Time(campaign.SubmittedAt)}</p></div>
            {buttons}</div>
            {Widgets.Alert("action-alert")}
            <nav class="tabs" aria-label="Campaign">{tabs}</nav>
            {content}
            """);
    }

    public static string AddressOf(Campaign campaign, CampaignTab tab) =>
        Addresses.Campaign(campaign.Id) + (tab == CampaignTab.Overview ? "" : $"/{Names.Of(tab)}");

    private static Html Buttons(Campaign campaign)
    {
        var route = CampaignLinks.Of(campaign).Self;
        var steer = !campaign.HasEnded ? Widgets.Action("Cancel", "POST", $"{route}/cancel", AfterAction.Reload)
            : campaign.State != CampaignState.Completed ? Widgets.Action("Retry", "POST", $"{route}/retry", AfterAction.Reload)
            : null;
        var question = $"Delete “{NameOf(campaign.Name)}” with its files and results? This cannot be undone.";
        return $"<p class=\"buttons\">{steer}{Widgets.Action("Delete", "DELETE", route, AfterAction.Home, question)}</p>";
    }
}
