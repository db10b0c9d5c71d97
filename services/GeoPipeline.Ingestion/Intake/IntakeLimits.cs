using GeoPipeline.Contracts;
using GeoPipeline.Contracts.Manifests;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>How much one campaign may bring. Each refusal names the setting that raises the limit.</summary>
internal sealed record IntakeLimits
{
    private const long Megabyte = 1 << 20;

    public long MaxFileMb { get; init; } = 512;

    public long MaxCampaignMb { get; init; } = 20 * 1024;

    public long MaxFiles { get; init; } = 200_000;

    public long MaxManifestKb { get; init; } = 1024;

    // Unless the operator sets these three, only the ranges of the manifest's keys bound the work.
    public long? MaxSamples { get; init; }

    public long? MaxSweep { get; init; }

    public long? MaxRealisations { get; init; }

    /// <summary>A task reads a file whole, into one array.</summary>
    public long MaxFileBytes => Math.Min(MaxFileMb * Megabyte, Array.MaxLength);

    public long MaxCampaignBytes => MaxCampaignMb * Megabyte;

    /// <summary>For the list of a campaign's files, as JSON or as a zip's directory.</summary>
    public long MaxListingBytes => Megabyte + MaxFiles * 512;

    public RefusalException FileTooLarge(string path) => Exceeded($"{path} is larger than {MaxFileBytes / Megabyte} MB", "MAX_FILE_MB");

    public RefusalException CampaignTooLarge() => Exceeded($"The campaign is larger than {MaxCampaignMb} MB", "MAX_CAMPAIGN_MB");

    public void RequireCount(long files)
    {
        if (files > MaxFiles)
            throw Exceeded($"The campaign has more than {MaxFiles} files", "MAX_FILES");
    }

    public void RequireListing(long length)
    {
        if (length > MaxListingBytes)
            throw Exceeded($"The list of the campaign's files is larger than {MaxListingBytes / Megabyte} MB", "MAX_FILES");
    }

    public void RequireManifest(long length)
    {
        if (length > MaxManifestKb * 1024)
            throw Exceeded($"The manifest is larger than {MaxManifestKb} KB", "MAX_MANIFEST_KB");
    }

    public void RequireWork(Manifest manifest)
    {
        if (manifest.Reliability is { Enabled: true } reliability && reliability.Samples > MaxSamples)
            throw Exceeded($"`reliability.samples` asks for more than {MaxSamples} samples", "MAX_SAMPLES");
        if (MaxSweep is not null && manifest.Piles.FirstOrDefault(pile => pile.Sweep?.ToSweep().Count > MaxSweep) is { } swept)
            throw Exceeded($"The `sweep` of the pile {swept.Id} has more than {MaxSweep} combinations", "MAX_SWEEP");
        if (manifest.SiteResponse is { Enabled: true, Randomise: { } randomise } && randomise.Realisations > MaxRealisations)
            throw Exceeded($"`site_response.randomise` asks for more than {MaxRealisations} realisations", "MAX_REALISATIONS");
    }

    public void Require(IReadOnlyCollection<(string Path, long Length)> files)
    {
        RequireCount(files.Count);
        if (files.FirstOrDefault(file => file.Length > MaxFileBytes).Path is { } path)
            throw FileTooLarge(path);
        if (files.Sum(file => file.Length) > MaxCampaignBytes)
            throw CampaignTooLarge();
    }

    private static RefusalException Exceeded(string what, string setting) =>
        new(RefusalException.TooLarge, $"{what}. Leave it out, split it, or raise the limit GEOPIPELINE_{setting}.");
}
