using GeoPipeline.Contracts.Manifests;
using GeoPipeline.Contracts.Tables;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Coordinator.Planning;

/// <summary>
/// An input file on its way to a row of <c>files</c>. Ingestion settles what it reads itself. A file that another analysis reads is left
/// with a <see cref="Claim"/> if the manifest names it, or else with the <see cref="Kind"/> and <see cref="Format"/> of its content.
/// </summary>
internal sealed class CampaignFile(string path, Artifact content)
{
    public string Path => path;

    public Artifact Content => content;

    /// <summary>Why it could not be opened. Unless its name has it ignored, ingestion rejects it as <c>unreadable</c>.</summary>
    public string? Unreadable { get; init; }

    public FileClaim Claim { get; set; } = FileClaim.None;

    public string? Kind { get; set; }

    public string? Format { get; set; }

    /// <summary>Null until somebody settles the file.</summary>
    public FileStatus? Status { get; set; }

    public string? Message { get; set; }

    public FileRow ToRow() =>
        new(path, Kind, Format, Status ?? FileStatus.Ignored, content.Sha256,
            Status is null ? "No analysis that is turned on reads it." : Message);
}
