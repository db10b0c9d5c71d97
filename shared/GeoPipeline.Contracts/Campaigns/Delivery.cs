using System.Text.Json.Serialization;
using GeoPipeline.Contracts.Tasks;

namespace GeoPipeline.Contracts.Campaigns;

/// <summary>
/// The index of a campaign's results. A table is never stored whole: it is its header and its parts, streamed together on demand.
/// It holds its own headers, so that it opens unchanged in a release whose tables have grown.
/// </summary>
internal sealed record Delivery(
    IReadOnlyList<DeliveredTable> Tables, IReadOnlyList<DeliveredAttachment> Attachments, IReadOnlyList<StoredFile> Files)
{
    public const int CurrentFormat = 1;

    public int Format { get; init; } = CurrentFormat;

    public static Delivery Parse(ReadOnlySpan<byte> json) => Json.Read<Delivery>(json) is { Format: <= CurrentFormat } delivery
        ? delivery
        : throw new InvalidDataException("These results were stored by a newer GeoPipeline. Upgrade to open them.");
}

internal sealed record DeliveredTable(string Name, string Header, IReadOnlyList<DeliveredPart> Parts);

internal sealed record DeliveredPart(string Subject, [property: JsonConverter(typeof(Utf8TextConverter))] byte[]? Rows, Artifact? Stored);

internal sealed record DeliveredAttachment(string Subject, string Name, Artifact Content);
