using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Objects;
using GeoPipeline.Reporting.Report;

namespace GeoPipeline.Reporting.Dashboard;

/// <summary>
/// The results that were looked at most recently. Only a campaign's index and summary tables are held; readings are loaded for each
/// page. An entry never goes stale, because its key is the content of the delivery.
/// </summary>
internal sealed class ResultCache(IObjectStore store)
{
    private const int MostCampaigns = 8;
    private const long MostIndexBytes = 64 << 20;

    private readonly OrderedDictionary<(string CampaignId, Artifact Delivery), CampaignResults> oldestFirst = [];
    private readonly Lock gate = new();

    /// <summary>Null if the campaign has not delivered.</summary>
    public async Task<CampaignResults?> Of(Campaign campaign, CancellationToken cancellation)
    {
        if (campaign.Outcome?.Delivery is not { } delivery)
            return null;
        var key = (campaign.Id, delivery);
        CampaignResults? results;
        lock (gate)
            results = oldestFirst.GetValueOrDefault(key);
        results ??= await Load(campaign, delivery, cancellation);
        lock (gate)
        {
            oldestFirst.Remove(key);
            oldestFirst.Add(key, results);
            // The one in use stays, whatever its size.
            while (oldestFirst.Count > MostCampaigns
                || (oldestFirst.Count > 1 && oldestFirst.Keys.Sum(held => held.Delivery.Length) > MostIndexBytes))
                oldestFirst.RemoveAt(0);
        }
        return results;
    }

    private async Task<CampaignResults> Load(Campaign campaign, Artifact stored, CancellationToken cancellation)
    {
        var delivery = Delivery.Parse(await store.Read(stored, cancellation));
        var document = ManifestDocument.Parse(await store.Read(campaign.Input.Manifest, cancellation));
        // The report's code reads synchronously, and the data outlives this request and its token.
        var data = new ReportData(
            campaign.Name, document, delivery, part => store.Read(part, CancellationToken.None).GetAwaiter().GetResult())
        {
            AddressOfLocation = location => Addresses.Location(campaign.Id, location),
        };
        return new CampaignResults(data, delivery);
    }
}
