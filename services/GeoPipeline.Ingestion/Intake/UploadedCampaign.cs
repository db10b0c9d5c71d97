using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Campaigns;
using GeoPipeline.Contracts.Tasks;
using GeoPipeline.Platform.Ledger;
using GeoPipeline.Platform.Objects;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>Makes a campaign of files that are in the store already.</summary>
internal sealed class UploadedCampaign(CampaignIntake intake, IObjectStore store, ObjectLedger objects)
{
    public const string Unnamed = "Untitled campaign";
    public const string MissingFiles = "missing_files";

    /// <summary>Holds a file between its upload and its campaign.</summary>
    public static readonly string Owner = ObjectLedger.Upload("file");

    public static string RequireHash(string? sha256) => sha256?.ToLowerInvariant() is { } hash && Artifact.IsHash(hash)
        ? hash
        : throw new RefusalException(RefusalException.BadRequest, "A `sha256` must be 64 hexadecimal digits.");

    public async Task<Campaign> Submit(
        CampaignRequest? request, IntakeLimits limits, CampaignOptions options, string? idempotencyKey, CancellationToken cancellation)
    {
        if (request?.Files is null || request.Files.Any(file => file?.Path is null))
            throw new RefusalException(RefusalException.BadRequest, """The body must be {"files": [{"path": …, "sha256": …}]}.""");
        limits.RequireCount(request.Files.Count);
        var listed = Normalised(request.Files);
        var hashes = listed.Select(file => file.Sha256).Distinct().ToList();
        var holder = ObjectLedger.Upload(CampaignLedger.NewId());
        // Held before they are looked for, so that none is freed between that and the campaign's own hold.
        await objects.Hold(hashes.Select(sha256 => (holder, sha256)), cancellation);
        var ended = new List<string> { holder };
        try
        {
            var files = await Stored(listed, cancellation);
            limits.Require([.. files.Select(file => (file.Path, file.Content.Length))]);
            var manifest = files.LastOrDefault(file => CampaignSource.IsManifest(file.Path))
                ?? throw CampaignSource.NoManifest(files.Select(file => file.Path));
            limits.RequireManifest(manifest.Content.Length);
            var typed = await store.Read(manifest.Content, cancellation);
            var name = CheckedCampaign.NameIn(typed, [.. files.Select(file => file.Path)], limits);
            var campaign = await intake.Record(
                new CheckedCampaign(name ?? request.Name ?? Unnamed, files), options, idempotencyKey, cancellation);
            ended.Add(Owner);
            return campaign;
        }
        finally
        {
            await objects.Release(ended.SelectMany(owner => hashes.Select(sha256 => (owner, sha256))), CancellationToken.None);
        }
    }

    private static List<UploadedFile> Normalised(IReadOnlyList<UploadedFile> files)
    {
        if (files.FirstOrDefault(file => CampaignPath.Escapes(file.Path) || file.Path.Split('/').Contains("")) is { } unsafeFile)
            throw new RefusalException("unsafe_path",
                $"The path `{unsafeFile.Path}` does not name a file inside the campaign. Give paths from its root.");
        if (files.CountBy(file => file.Path).FirstOrDefault(path => path.Value > 1).Key is { } repeated)
            throw new RefusalException("repeated_path", $"The path `{repeated}` is listed twice.");
        return
        [
            .. files.Select(file => file with { Sha256 = file.Unreadable is null ? RequireHash(file.Sha256) : Artifact.Empty.Sha256 })
                .OrderBy(file => file.Path, StringComparer.Ordinal),
        ];
    }

    private async Task<StoredFile[]> Stored(List<UploadedFile> listed, CancellationToken cancellation)
    {
        var found = new Artifact?[listed.Count];
        await Parallel.ForAsync(0, listed.Count, new ParallelOptions { MaxDegreeOfParallelism = 8, CancellationToken = cancellation },
            async (i, token) => found[i] = await store.Find(listed[i].Sha256, token));
        if (listed.Where((_, i) => found[i] is null).ToList() is [var first, ..] missing)
            throw new RefusalException(MissingFiles,
                $"{missing.Count} of the files were not uploaded, `{first.Path}` among them. "
                + "PUT them to /api/v1/files/{sha256} first.");
        return [.. listed.Select((file, i) => new StoredFile(file.Path, found[i]!) { Unreadable = file.Unreadable })];
    }
}
