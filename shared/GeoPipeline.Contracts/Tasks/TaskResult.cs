using System.Text.Json;
using System.Text.Json.Serialization;
using GeoPipeline.Contracts.Tables;

namespace GeoPipeline.Contracts.Tasks;

/// <summary>Rows of one table as CSV without a header: in <paramref name="Rows"/> if they are few, else in the object store.</summary>
internal sealed record TablePart(string Table, [property: JsonConverter(typeof(Utf8TextConverter))] byte[]? Rows, Artifact? Stored);

/// <summary>Something for the report that is no table, such as a dispersion image.</summary>
internal sealed record Attachment(string Name, Artifact Content);

/// <summary>All that a task produced, as the ledger keeps it.</summary>
internal sealed record TaskResult(
    JsonElement Output,
    IReadOnlyList<TablePart> Parts,
    IReadOnlyList<Problem> Problems,
    IReadOnlyList<Attachment> Attachments,
    IReadOnlyList<StoredFile> Files);
