using GeoPipeline.Contracts;

namespace GeoPipeline.Ingestion.Intake;

/// <summary>How much one campaign may bring. Each refusal names the setting that raises the limit.</summary>
internal sealed record IntakeLimits
{
    private const long Megabyte = 1 << 20;

    public long MaxFileMb { get; init; } = 512;

    public long MaxCampaignMb { get; init; } = 20 * 1024;

    public long MaxFiles { get; init; } = 200_000;

    public long MaxManifestKb { get; init; } = 1024;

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
