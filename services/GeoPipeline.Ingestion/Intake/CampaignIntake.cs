using System.Diagnostics;
using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>A campaign that has passed every check that needs no store.</summary>
internal sealed record CheckedCampaign(string Name, IReadOnlyList<StoredFile> Files)
{
    /// <summary>The stored form of its files other than the manifest.</summary>
    public byte[] Listing => field ??= Json.Bytes(Files.Except([Manifest]));

    private StoredFile Manifest => Files.Last(file => CampaignSource.IsManifest(file.Path));

    public CampaignInput Input(CampaignOptions options) => new(Manifest.Content, Artifact.Of(Listing), options);

    /// <exception cref="ManifestException">The manifest is faulty.</exception>
    public static async Task<CheckedCampaign> Of(CampaignSource source, CancellationToken cancellation) =>
        new(NameOf(source), await source.Hash(cancellation));

    /// <summary>Validates the source's manifest, and returns the campaign's name.</summary>
    public static string NameOf(CampaignSource source) =>
        NameIn(source.ReadManifest(), [.. source.Files.Select(file => file.Path)], source.Limits) ?? source.Name;

    /// <summary>Validates a manifest against the campaign's paths and the limits, and returns the name that it gives.</summary>
    public static string? NameIn(byte[] manifest, IReadOnlyCollection<string> paths, IntakeLimits limits)
    {
        var document = ManifestDocument.Parse(manifest);
        limits.RequireWork(document.Manifest);
        // A named file may be inside an archive, which only the plan opens; it makes this check again.
        if (!paths.Any(path => path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase)))
            document.RequireNamedFiles(paths);
        return document.Manifest.Name;
    }
}

/// <summary>
/// Stores a campaign's raw files and enters it in the ledger. Everything is checked first, so a refusal leaves nothing behind.
/// </summary>
internal sealed class CampaignIntake(IObjectStore store, ObjectLedger objects, CampaignLedger campaigns)
{
    public Task<Campaign> Submit(
        CampaignSource source, CheckedCampaign campaign, CampaignOptions options, string? idempotencyKey, CancellationToken cancellation) =>
        Holding(campaign.Files.Select(file => file.Content), async () =>
        {
            foreach (var (file, hashed) in source.Files.Zip(campaign.Files).DistinctBy(pair => pair.Second.Content))
            {
                if (await store.Find(hashed.Content.Sha256, cancellation) != hashed.Content)
                    await Store(file, hashed.Content, cancellation);
            }
            return await Record(campaign, options, idempotencyKey, cancellation);
        }, cancellation);

    /// <summary>Enters a campaign whose files are stored and held.</summary>
    public async Task<Campaign> Record(
        CheckedCampaign campaign, CampaignOptions options, string? idempotencyKey, CancellationToken cancellation)
    {
        var input = campaign.Input(options);
        var entry = new Campaign(
            CampaignLedger.NewId(), campaign.Name.Replace('\0', ' '), CampaignState.Queued, input, DateTimeOffset.UtcNow)
        {
            TraceParent = Activity.Current?.Id,
        };
        var recorded = await Holding([input.Files], async () =>
        {
            await store.Put(input.Files, campaign.Listing, cancellation);
            return await campaigns.Submit(
                entry, campaign.Files.Select(file => file.Content.Sha256).Append(input.Files.Sha256), idempotencyKey, cancellation);
        }, cancellation);
        return recorded.Input == input
            ? recorded
            : throw new RefusalException(RefusalException.Conflict,
                $"The Idempotency-Key belongs to the campaign {recorded.Id}, which has other files. Use a new key.");
    }

    private async Task<Campaign> Holding(IEnumerable<Artifact> artifacts, Func<Task<Campaign>> step, CancellationToken cancellation)
    {
        var holder = ObjectLedger.Upload(CampaignLedger.NewId());
        var holds = artifacts.Select(artifact => (holder, artifact.Sha256)).ToList();
        await objects.Hold(holds, cancellation);
        try
        {
            return await step();
        }
        finally
        {
            // If the process dies before this, the holds expire by themselves.
            await objects.Release(holds, CancellationToken.None);
        }
    }

    private async Task Store(SourceFile file, Artifact expected, CancellationToken cancellation)
    {
        await using var content = file.Open();
        await using var spool = Spool.For(expected.Length);
        if (await Spool.Fill(spool, content, expected.Length, cancellation) != expected)
            throw CampaignSource.Changed(file.Path);
        await store.Put(expected, spool, cancellation);
    }
}
