using System.Security.Cryptography;
using System.Text.Json.Serialization;

namespace GeoPipeline.Contracts.Tasks;

/// <summary>Bytes in the object store, known by their content.</summary>
internal sealed record Artifact(string Sha256, long Length)
{
    public static Artifact Empty { get; } = Of([]);

    public static Artifact Of(ReadOnlySpan<byte> content) => new(HashOf(content), content.Length);

    public static string HashOf(ReadOnlySpan<byte> content) => Convert.ToHexStringLower(SHA256.HashData(content));

    public static bool IsHash(string? text) => text is { Length: 64 } && text.All(char.IsAsciiHexDigitLower);
}

/// <summary>A file of a campaign or of its results.</summary>
internal sealed record StoredFile(string Path, Artifact Content)
{
    /// <summary>Why an input file could not be opened. Its content is then empty.</summary>
    [JsonIgnore(Condition = JsonIgnoreCondition.WhenWritingNull)]
    public string? Unreadable { get; init; }
}
