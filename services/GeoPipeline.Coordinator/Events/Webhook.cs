using System.Security.Cryptography;
using System.Text;
using GeoPipeline.Contracts;

namespace GeoPipeline.Coordinator.Events;

/// <summary>An address that the operator configured. <paramref name="Types"/> are globs over event types.</summary>
internal sealed record Webhook(string Name, Uri Url, string Secret, IReadOnlyList<string> Types)
{
    public bool Wants(string type) => Types.Any(pattern => Glob.MatchesId(pattern, type));

    /// <summary>The timestamp is signed too, so that a receiver can refuse a replay.</summary>
    public string Signature(string timestamp, string body) =>
        "sha256=" + Convert.ToHexStringLower(HMACSHA256.HashData(
            Encoding.UTF8.GetBytes(Secret), Encoding.UTF8.GetBytes($"{timestamp}.{body}")));

    // The address may hold a token.
    public override string ToString() => Name;
}
