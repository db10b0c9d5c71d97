using System.Globalization;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Platform.Ledger;

namespace GeoPipeline.Platform.Web;

/// <summary>What the routes of several services ask of a request.</summary>
internal static class Requests
{
    private const int DefaultLimit = 100;
    private const int MostItems = 1000;

    public static int PageSize(int? limit) => limit switch
    {
        null => DefaultLimit,
        >= 1 and <= MostItems => limit.Value,
        _ => throw new RefusalException(RefusalException.BadRequest, $"`limit` is {limit}; it must be from 1 to {MostItems}."),
    };

    public static long? Position(string? after) => string.IsNullOrEmpty(after) ? null
        : long.TryParse(after, NumberStyles.None, CultureInfo.InvariantCulture, out var position) ? position
        : throw new RefusalException(RefusalException.BadRequest, "`after` must be the `next` of an earlier page.");

    public static async Task<Campaign> Require(this CampaignLedger campaigns, string id, CancellationToken cancellation) =>
        (id.All(char.IsAsciiLetterOrDigit) ? await campaigns.Find(id, cancellation) : null)
        ?? throw new RefusalException(RefusalException.NotFound, $"There is no campaign {id}. GET /api/v1/campaigns lists them.");

    public static async Task<CampaignStatus> StatusOf(this CampaignLedger campaigns, Campaign campaign, CancellationToken cancellation) =>
        CampaignStatus.Of(campaign, await campaigns.Progress(campaign.Id, cancellation));
}
