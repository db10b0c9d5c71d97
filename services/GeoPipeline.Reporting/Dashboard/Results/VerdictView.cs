using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Reporting.Markup;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>The head of a finished campaign's overview.</summary>
internal static class VerdictView
{
    /// <summary>The report's own first chapter, so that the two cannot disagree.</summary>
    public static Html Opening(ReportData data)
    {
        var section = ReportDocument.Sections[0];
        return section.Write(data) is { IsEmpty: false } body
            ? Html.Of($"<section id=\"verdict\"><h2>{section.Title}</h2>{body}</section>")
            : new Html();
    }

    public static Html Write(Campaign campaign, CampaignResults results)
    {
        var (errors, warnings) = (campaign.Outcome!.Errors, campaign.Outcome.Warnings);
        Html see = $"<a href=\"{CampaignFrame.AddressOf(campaign, CampaignTab.Problems)}\">See the problems</a>";
        var problems = errors > 0
            ? Show.Callout(Tone.Bad,
                $"<strong>The results are incomplete:</strong> {Show.Counted(errors, "error")}, {Show.Counted(warnings, "warning")}. {see}")
            : warnings > 0 ? Show.Callout(Tone.Caution, $"The results come with {Show.Counted(warnings, "warning")}. {see}") : null;
        return $"{DownloadsView.Buttons(campaign)}{problems}{results.Verdict}";
    }
}
