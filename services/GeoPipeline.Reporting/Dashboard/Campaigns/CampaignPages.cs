using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Formats.Text;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Platform.Web;
using GeoPipeline.Reporting.Markup;
using Microsoft.AspNetCore.Http;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>Loads what each page of a campaign shows.</summary>
internal sealed class CampaignPages(
    CampaignLedger campaigns, TaskLedger tasks, ActivityLedger activity, IObjectStore store, ResultCache cache)
{
    public async Task<WebPage> Overview(string id, HttpContext context, CancellationToken cancellation)
    {
        var campaign = await campaigns.Require(id, cancellation);
        var status = await campaigns.StatusOf(campaign, cancellation);
        var results = await cache.Of(campaign, cancellation);
        var failed = status.Tasks.Failed == 0
            ? []
            : await tasks.List(id, TaskStates.Failed, afterSeq: -1, ProgressView.MostListed, cancellation);
        var pace = campaign.HasEnded
            ? null
            : Pace.Of(status, (await activity.Computed(Pace.Window, id, cancellation)).Values.Sum(), DateTimeOffset.UtcNow);
        var found = results is null ? await activity.WithFindings(id, ProgressView.MostListed + 1, cancellation) : null;

        Html content = $"""
            {(results is null ? ProgressView.Ending(campaign) : VerdictView.Write(campaign, results))}
            <div id="progress" data-live>{ProgressView.Tasks(status, pace)}</div>
            <div id="failed-tasks" data-live>{ProgressView.Failed(status, failed)}</div>
            <div id="problems" data-live>{(found is null ? null : ProgressView.ProblemsSoFar(found))}</div>
            """;
        return CampaignFrame.Around(context, campaign, CampaignTab.Overview, content) with
        {
            Refresh = campaign.HasEnded ? null : TimeSpan.FromSeconds(1),
        };
    }

    public Task<IResult> Locations(string id, HttpContext context) =>
        WithResults(id, context, CampaignTab.Locations, (_, results) => LocationsView.Write(results, context.Request));

    public Task<IResult> Location(string id, string? name, HttpContext context) =>
        WithResults(id, context, CampaignTab.Locations, (_, results) => LocationView.Write(results, name ?? ""), title: name);

    public Task<IResult> Problems(string id, HttpContext context) =>
        WithResults(id, context, CampaignTab.Problems, (_, results) => ProblemsView.Write(results, context.Request));

    public Task<IResult> Downloads(string id, HttpContext context) => WithResults(id, context, CampaignTab.Downloads, DownloadsView.Write);

    public async Task<WebPage> Manifest(string id, HttpContext context, CancellationToken cancellation)
    {
        var campaign = await campaigns.Require(id, cancellation);
        var text = TextDecoder.Decode(await store.Read(campaign.Input.Manifest, cancellation));
        var canWrite = Caller.Of(context).CanWrite;
        var advice = canWrite
            ? "Running again makes a new campaign from the same files, and computes only what your change affects. This one stays as it is."
            : "Your key can only read.";
        var editor = ManifestEditor.Write(
            text, campaign.Outcome?.ManifestFaults ?? [], canWrite ? "Run again" : null, $"{CampaignLinks.Of(campaign).Self}/rerun");
        return CampaignFrame.Around(context, campaign, CampaignTab.Manifest, $"<p>{advice}</p>{editor}");
    }

    private async Task<IResult> WithResults(
        string id, HttpContext context, CampaignTab tab, Func<Campaign, CampaignResults, Html> write, string? title = null)
    {
        var campaign = await campaigns.Require(id, context.RequestAborted);
        return await cache.Of(campaign, context.RequestAborted) is { } results
            ? CampaignFrame.Around(context, campaign, tab, write(campaign, results), title)
            : TypedResults.Redirect(Addresses.Campaign(id));
    }
}
